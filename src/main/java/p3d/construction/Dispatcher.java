package p3d.construction;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.Stream;
import p3d.graph.NeedNode;
import p3d.graph.PersonNode;
import p3d.graph.Placement;
import p3d.graph.TaskGraph;
import p3d.graph.TaskNode;
import p3d.placement.Crews;
import p3d.placement.Estimates;
import p3d.placement.Placer;
import p3d.placement.Preferences;
import p3d.placement.TaskHeap;
import p3d.placement.WorkingSchedule;

/**
 * The parallel scheme: time runs forward, and whoever falls free takes the ready task with the
 * lowest key, whole.
 */
final class Dispatcher {

  private static final int QUEUES = Guide.ANY_BAND + 1;

  private final Crews crews;
  private final TaskGraph graph;
  private final WorkingSchedule schedule;
  private final Placer placer;
  private final Precedence precedence;
  private final ManagerChoice managers;
  private final RoleShares shares;
  private final Shortlist shortlist;
  private final Preferences preferences = new Preferences();
  private final double[] keys;
  private final double[] latestEnds;

  /** The tasks whose predecessors are placed, by the clock at which they are ready. */
  private final TaskHeap coming = new TaskHeap();

  /** The ready tasks: by role and band, or by person where only some may lead them. */
  private final TaskHeap[] byRole;

  private final TaskHeap[] byPerson;
  private final int[] freeAt;
  private final int[] fastestFirst;
  private final int[] tried;

  /** The arrays hold each task's key and latest end, and are filled before each pass. */
  Dispatcher(
      WorkingSchedule schedule,
      Placer placer,
      Estimates estimates,
      double[] keys,
      double[] latestEnds) {
    this.schedule = schedule;
    this.placer = placer;
    this.keys = keys;
    this.latestEnds = latestEnds;
    graph = schedule.graph();
    precedence = new Precedence(schedule);
    managers = new ManagerChoice(schedule);
    shares = new RoleShares(estimates);
    crews = estimates.crews();
    byRole =
        Stream.generate(TaskHeap::new)
            .limit((long) graph.roles().size() * QUEUES)
            .toArray(TaskHeap[]::new);
    byPerson = Stream.generate(TaskHeap::new).limit(graph.people().size()).toArray(TaskHeap[]::new);
    freeAt = new int[byPerson.length];
    shortlist = new Shortlist(schedule, freeAt, estimates.settings().placer().mates());
    tried = new int[estimates.settings().placer().tries()];
    double[] rates =
        graph.people().stream()
            .mapToDouble(
                person ->
                    estimates
                        .crews()
                        .all()
                        .get(estimates.crews().indexOf(person.index()))
                        .bestRate(person))
            .toArray();
    fastestFirst =
        graph.people().stream()
            .sorted(Comparator.comparingDouble(person -> -rates[person.index()]))
            .mapToInt(PersonNode::index)
            .toArray();
  }

  /**
   * Places unplaced tasks of the wanted projects, from a clock on. It may leave some that nobody
   * falls free for.
   */
  void place(PriorityRule rule, BitSet wanted, int from) {
    new Pass(rule, wanted, from).run();
  }

  private final class Pass {
    private final PriorityRule rule;
    private final BitSet wanted;

    private int clock;

    Pass(PriorityRule rule, BitSet wanted, int from) {
      this.rule = rule;
      this.wanted = wanted;
      clock = from;
    }

    void run() {
      Arrays.stream(byRole).forEach(TaskHeap::clear);
      Arrays.stream(byPerson).forEach(TaskHeap::clear);
      Arrays.fill(freeAt, -1);
      shares.clear();
      managers.beginPass();
      precedence.begin(wanted, this::await);
      while (clock < TaskGraph.NEVER) {
        admitReady();
        for (int person : fastestFirst) {
          if (freeAt[person] < clock) {
            freeAt[person] = schedule.occupancy.nextFree(person, clock);
          }
        }
        for (int person : fastestFirst) {
          while (freeAt[person] == clock && serve(person)) {
            admitReady();
          }
        }
        clock = nextEvent();
      }
    }

    private void await(int task) {
      coming.add(task, schedule.ready(graph.task(task)));
    }

    private int nextEvent() {
      int next = coming.isEmpty() ? TaskGraph.NEVER : (int) coming.lowestKey();
      for (int person = 0; person < freeAt.length; person++) {
        next = freeAt[person] > clock ? Math.min(next, freeAt[person]) : next;
      }
      boolean anyWaits =
          Arrays.stream(byRole).anyMatch(queue -> !queue.isEmpty())
              || Arrays.stream(byPerson).anyMatch(queue -> first(queue) >= 0);
      return anyWaits ? next : coming.isEmpty() ? TaskGraph.NEVER : (int) coming.lowestKey();
    }

    private void admitReady() {
      while (!coming.isEmpty() && coming.lowestKey() <= clock) {
        TaskNode task = graph.task(coming.poll());
        if (!wanted.get(task.project())) {
          continue;
        }
        if (task.isMilestone()) {
          precedence.settle(task, placer.place(task, preferences), wanted, this::await);
        } else {
          enqueue(task);
        }
      }
    }

    private void enqueue(TaskNode task) {
      NeedNode need = mainNeed(task);
      int manager = schedule.manager(task.project());
      if (need.isForManager() && manager != PersonNode.NOBODY) {
        byPerson[manager].add(task.index(), keys[task.index()]);
      } else if (need.isOpenToAll()) {
        byRole[need.role().index() * QUEUES + rule.guide().bands()[task.index()]].add(
            task.index(), keys[task.index()]);
      } else {
        need.candidates()
            .forEach(person -> byPerson[person.index()].add(task.index(), keys[task.index()]));
      }
    }

    /**
     * Books a task for someone who is free, or for others who are better for it. Returns false if
     * there is none.
     */
    private boolean serve(int person) {
      int[] roles = shares.rolesOf(person);
      int own = first(byPerson[person]);
      for (long passed = 0; ; ) {
        int best = shares.next(person, passed, this::hasWork);
        if (own >= 0 && (best < 0 || keys[own] <= nextQueue(roles[best], person).lowestKey())) {
          bookEarliest(graph.task(byPerson[person].poll()));
          return true;
        }
        if (best < 0 || serveFrom(nextQueue(roles[best], person), person)) {
          return best >= 0;
        }
        passed |= 1L << best;
      }
    }

    private boolean hasWork(int role) {
      for (int band = 0; band < QUEUES; band++) {
        if (first(byRole[role * QUEUES + band]) >= 0) {
          return true;
        }
      }
      return false;
    }

    /** Returns whether a person would turn to a task's role, were they free. */
    private boolean turnsTo(int person, TaskNode task) {
      int[] roles = shares.rolesOf(person);
      int role = task.needs().get(0).role().index();
      return roles.length == 1
          || roles.length > Long.SIZE
          || roles[shares.next(person, 0, each -> each == role || hasWork(each))] == role;
    }

    /**
     * Returns the queue of a role with work from which a person takes: that of their own band,
     * unless another is well behind.
     */
    private TaskHeap nextQueue(int role, int person) {
      TaskHeap next = byRole[role * QUEUES];
      double lowest = Double.MAX_VALUE;
      for (int band = 0; band < QUEUES; band++) {
        TaskHeap queue = byRole[role * QUEUES + band];
        int gap = band == Guide.ANY_BAND ? 0 : Math.abs(band - crews.bandOf(person));
        double key =
            first(queue) < 0
                ? Double.MAX_VALUE
                : queue.lowestKey()
                    + gap * graph.weekSteps() * rule.get(PriorityRule.Weight.BAND_GAP);
        if (key < lowest) {
          lowest = key;
          next = queue;
        }
      }
      return next;
    }

    /** Returns a queue's first task that still waits, or -1. */
    private int first(TaskHeap queue) {
      while (!queue.isEmpty()
          && (schedule.placement(queue.peek()).isPlaced()
              || !wanted.get(graph.task(queue.peek()).project()))) {
        queue.poll();
      }
      return queue.isEmpty() ? -1 : queue.peek();
    }

    private boolean serveFrom(TaskHeap queue, int person) {
      int count = 0;
      int best = -1;
      int last = -1;
      double least = Double.MAX_VALUE;
      boolean byOthers = false;
      for (double firstKey = queue.lowestKey(); count < tried.length && first(queue) >= 0; ) {
        double keyCost = rule.get(PriorityRule.Weight.KEY_PRICE) * (queue.lowestKey() - firstKey);
        if (best >= 0 && keyCost >= least) {
          break;
        }
        TaskNode task = graph.task(queue.poll());
        tried[count++] = task.index();
        if (!mayWorkOn(task, person)) {
          continue;
        }
        last = task.index();
        boolean teamed = isPlain(task) && chooseTeam(task, person);
        boolean overdue = teamed && shortlist.end() > latestEnds[last];
        if (best < 0 && (!teamed || overdue)) {
          best = last;
          byOthers = !teamed || placer.tryOut(task, earliest(task)) < shortlist.end();
          break;
        }
        double cost = keyCost + rule.get(PriorityRule.Weight.WASTE_PRICE) * shortlist.waste();
        if (teamed && !overdue && cost < least) {
          least = cost;
          best = last;
        }
      }
      for (int at = 0; at < count; at++) {
        if (tried[at] != best) {
          enqueue(graph.task(tried[at]));
        }
      }
      if (byOthers) {
        bookEarliest(graph.task(best));
      } else if (best >= 0) {
        TaskNode task = graph.task(best);
        if (best != last) {
          chooseTeam(task, person);
        }
        schedule.put(
            task, shortlist.placement(task, person, clock, rule, schedule.committed(best)));
        settle(task, true);
      }
      return best >= 0;
    }

    private boolean chooseTeam(TaskNode task, int person) {
      return shortlist.choose(
          task,
          person,
          clock,
          latestEnds[task.index()],
          rule,
          mate -> mayWorkOn(task, mate) && turnsTo(mate, task));
    }

    private boolean mayWorkOn(TaskNode task, int person) {
      if (!mainNeed(task).role().manages(person)) {
        return true;
      }
      int manager = schedule.manager(task.project());
      return manager == PersonNode.NOBODY || manager == person;
    }

    /** Returns whether any team from the role, at any hours from now on, keeps the task's rules. */
    private boolean isPlain(TaskNode task) {
      return task.needs().size() == 1
          && !task.isMeeting()
          && !task.needs().get(0).isPaced()
          && !task.needs().get(0).hasExternal()
          && !graph.projectOf(task).team().binds()
          && task.needs().get(0).required().isEmpty()
          && task.past().veterans().isEmpty()
          && schedule.leastEnd(task) <= clock;
    }

    private Preferences earliest(TaskNode task) {
      preferences.notBefore = clock;
      preferences.wastePrice = rule.get(PriorityRule.Weight.WASTE_PRICE);
      preferences.leastMerit = rule.get(PriorityRule.Weight.LEAST_MERIT);
      preferences.manager = rule.managers()[task.project()];
      return preferences;
    }

    private void bookEarliest(TaskNode task) {
      earliest(task).manager = managers.of(task, rule);
      settle(task, placer.place(task, preferences));
    }

    private void settle(TaskNode task, boolean placed) {
      Placement placement = schedule.placement(task.index());
      shares.count(task, placement, rule.guide(), clock);
      for (int at = 0; at < placement.size(); at++) {
        if (placement.joinsAt(at)) {
          freeAt[placement.person(at)] = schedule.occupancy.nextFree(placement.person(at), clock);
        }
      }
      precedence.settle(task, placed, wanted, this::await);
    }
  }

  private static NeedNode mainNeed(TaskNode task) {
    NeedNode main = task.needs().get(0);
    for (int at = 1; at < task.needs().size(); at++) {
      main = task.needs().get(at).work() > main.work() ? task.needs().get(at) : main;
    }
    return main;
  }
}
