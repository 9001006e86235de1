package p3d.placement;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import p3d.graph.Link;
import p3d.graph.Placement;
import p3d.graph.ProjectNode;
import p3d.graph.TaskGraph;
import p3d.graph.TaskNode;

/**
 * Mends tasks in the order of their ends. One that would end too late in the gaps takes hours from
 * tasks that have not had their turn; those, and the successors that no longer follow, are mended
 * next. Unlike {@link Ripple}, it leaves a task its hours until its turn.
 */
public final class Shift {
  private final TaskGraph graph;
  private final WorkingSchedule schedule;
  private final Placer placer;
  private final TaskHeap queue = new TaskHeap();
  private final BitSet waiting = new BitSet();
  private final BitSet hadTurn = new BitSet();
  private final double[] keys;

  /** The choices of one pass. Any give a valid schedule. */
  public interface Policy {
    /** Returns how to place a task that is about to be removed. */
    Preferences preferences(TaskNode task);

    /** Returns whether a task that would end at a clock in the gaps may take hours from others. */
    boolean pushes(TaskNode task, int end);

    /** Returns whether a task gives way to one that pushes. */
    boolean givesWay(TaskNode task);

    /** Returns whether to mend a task that still follows its predecessor, which now ends sooner. */
    boolean pulls(TaskNode task);
  }

  public Shift(WorkingSchedule schedule, Estimates estimates) {
    this.schedule = schedule;
    graph = schedule.graph();
    placer = new Placer(schedule, estimates);
    keys = new double[graph.tasks().size()];
  }

  /** See {@link Placer#reserve}. The task must be given a turn. */
  public void reserve(TaskNode task, Placement wished, int manager) {
    placer.reserve(task, wished, manager);
  }

  /** Gives a task a turn. Turns go by key, lowest first, but predecessors always come before. */
  public void add(TaskNode task, double key) {
    if (!waiting.get(task.index())) {
      waiting.set(task.index());
      keys[task.index()] = key;
      queue.add(task.index(), key);
    }
  }

  /** Takes all turns. A project in which a task finds no place is left out. */
  public void run(Policy policy) {
    while (!queue.isEmpty()) {
      TaskNode task = graph.task(queue.poll());
      if (!waiting.get(task.index())) {
        continue;
      }
      double before = Double.NEGATIVE_INFINITY;
      for (Link link : task.links()) {
        before = waiting.get(link.before()) ? Math.max(before, keys[link.before()]) : before;
      }
      waiting.clear(task.index());
      if (before > Double.NEGATIVE_INFINITY) {
        add(task, Math.nextUp(before));
      } else if (!takeTurn(task, policy)) {
        ProjectNode project = graph.projectOf(task);
        schedule.leaveOut(project);
        graph
            .withFollowers(project)
            .forEach(each -> each.nodes().forEach(node -> waiting.clear(node.index())));
      }
    }
    hadTurn.clear();
  }

  private boolean takeTurn(TaskNode task, Policy policy) {
    for (Link link : task.links()) {
      if (!schedule.placement(link.before()).isPlaced()) {
        return false;
      }
    }
    Placement was = schedule.placement(task.index());
    Preferences preferences = policy.preferences(task);
    schedule.remove(task);
    if (!placer.place(task, preferences)) {
      return false;
    }
    boolean first = !hadTurn.get(task.index());
    hadTurn.set(task.index());
    if (first
        && !task.isMilestone()
        && policy.pushes(task, schedule.placement(task.index()).end())) {
      push(task, preferences, policy);
    }
    Placement now = schedule.placement(task.index());
    for (Link link : graph.successors(task.index())) {
      TaskNode successor = graph.task(link.after());
      Placement later = schedule.placement(link.after());
      boolean sooner =
          link.isToEnd()
              ? link.isEased(was, now)
              : link.ready(now.start(), now.end()) < link.ready(was.start(), was.end());
      if (later.isPlaced()
          && (successor.isMilestone()
              || !link.isKept(now, later)
              || (sooner && policy.pulls(successor)))) {
        add(successor, Math.max(later.end(), now.end()));
      }
    }
    return true;
  }

  /** Places a task again with its rivals out of the way. They keep the hours that it leaves. */
  private void push(TaskNode task, Preferences preferences, Policy policy) {
    Placement inGaps = schedule.placement(task.index());
    List<TaskNode> rivals = rivals(task, inGaps, preferences.base, policy);
    if (rivals.isEmpty()) {
      return;
    }
    // Only their hours are freed: they still tie their projects' managers and teams.
    freeHours(rivals, true);
    schedule.remove(task);
    Placement pushed = placer.place(task, preferences) ? schedule.placement(task.index()) : inGaps;
    schedule.remove(task);
    freeHours(rivals, false);
    List<TaskNode> hit = new ArrayList<>();
    List<Placement> held = new ArrayList<>();
    for (TaskNode rival : rivals) {
      if (schedule.placement(rival.index()).sharesAWeek(pushed)) {
        hit.add(rival);
        held.add(schedule.placement(rival.index()));
        schedule.remove(rival);
      }
    }
    schedule.put(task, pushed);
    for (int at = 0; at < hit.size(); at++) {
      putBack(hit.get(at), held.get(at));
    }
  }

  private void freeHours(List<TaskNode> tasks, boolean free) {
    for (TaskNode task : tasks) {
      schedule.occupancy.book(task, schedule.placement(task.index()), !free);
    }
  }

  private void putBack(TaskNode task, Placement own) {
    for (int at = 0; at < own.size(); at++) {
      if (!schedule.occupancy.fits(task, own, at)) {
        placer.reserve(task, own, task.managerIn(own));
        add(task, own.end());
        return;
      }
    }
    schedule.put(task, own);
  }

  /** Returns the tasks that hold a task's people from its ready hour to its end. */
  private List<TaskNode> rivals(TaskNode task, Placement inGaps, Placement base, Policy policy) {
    BitSet people = inGaps.people();
    people.or(base.people());
    int weeks = graph.weeksUntil(Math.max(inGaps.end(), base.end()));
    int ready = schedule.ready(task);
    BitSet holding = new BitSet();
    for (int person = people.nextSetBit(0); person >= 0; person = people.nextSetBit(person + 1)) {
      for (int week = ready / graph.weekSteps(); week < weeks; week++) {
        schedule.occupancy.addTasks(person, week, holding);
      }
    }
    holding.andNot(hadTurn);
    List<TaskNode> rivals = new ArrayList<>();
    for (int rival = holding.nextSetBit(0); rival >= 0; rival = holding.nextSetBit(rival + 1)) {
      if (schedule.placement(rival).end() > ready && policy.givesWay(graph.task(rival))) {
        rivals.add(graph.task(rival));
      }
    }
    return rivals;
  }
}
