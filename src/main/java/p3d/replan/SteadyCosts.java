package p3d.replan;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import p3d.graph.Bits;
import p3d.graph.Costs;
import p3d.graph.FormerPlan;
import p3d.graph.PersonNode;
import p3d.graph.Placement;
import p3d.graph.ProjectNode;
import p3d.graph.Schedule;
import p3d.graph.TaskGraph;
import p3d.graph.TaskNode;
import p3d.model.History;
import p3d.model.Level;
import p3d.model.Limits;
import p3d.past.News;
import p3d.placement.Estimates;
import p3d.search.timefold.model.ChangePrices;

/**
 * The one weighted cost of a steady re-plan, term by term. Only a project that the news could help
 * gains by ending before its former finish; else any news would be an excuse to improve the whole
 * plan.
 */
public final class SteadyCosts implements ChangePrices {

  /** Keeps the sum over the largest portfolio within 64 bits. */
  private static final double MOST = 1e10;

  private final TaskGraph graph;
  private final FormerPlan former;
  private final SteadyPrices prices;
  private final Level front;
  private final double firmness;
  private final int allowances;
  private final boolean hoursAreFreed;
  private final double stepsPerHour;
  private final int firstWeek;
  private final double[] stepPrices = new double[Limits.WEEKS];
  private final long[] formerTidiness;
  private final long allowedSteps;
  private final double middlingPriority;
  private final double valuePrice;
  private final int formerWeeks;

  // By project.
  private final boolean[] mayGain;
  private final int[] slipsAfter;

  /**
   * @param front the objective's front level
   * @param firmness multiplies the price of a missed deadline
   * @param allowances multiplies the allowance, and the price of a slip beyond the grace
   */
  public SteadyCosts(
      Estimates estimates,
      FormerPlan former,
      News news,
      Level front,
      double firmness,
      int allowances) {
    this.firmness = firmness;
    this.allowances = allowances;
    hoursAreFreed = news.freesHours();
    graph = estimates.graph();
    this.former = former;
    this.front = front;
    prices = SteadyPrices.USUAL;
    stepsPerHour = graph.calendar().stepsPerHour();
    firstWeek = graph.now() / graph.weekSteps();
    Arrays.setAll(
        stepPrices,
        week ->
            Math.max(
                    prices.leastHour(),
                    Math.pow(prices.weeklyDecay(), Math.max(0, week - firstWeek)))
                / stepsPerHour);
    formerTidiness =
        graph.tasks().stream()
            .mapToLong(task -> Costs.tidiness(graph, task, former.placement(task)))
            .toArray();
    allowedSteps = allowances * allowedSteps();
    List<ProjectNode> projects = graph.projects();
    middlingPriority =
        projects.stream()
            .mapToLong(ProjectNode::priority)
            .filter(priority -> priority > 0)
            .sorted()
            .skip(Math.max(0, projects.size() - 1) / 2)
            .findFirst()
            .orElse(ProjectNode.THOUSANDTHS);
    valuePrice =
        graph.hasLateCosts()
            ? prices.meanLateCost() / mean(ProjectNode::lateCost)
            : prices.meanBid() / mean(project -> project.optional() ? project.value() : 0);
    formerWeeks =
        projects.stream()
            .mapToInt(project -> graph.weeksUntil(former.finish(project)))
            .max()
            .orElse(0);

    mayGain = new boolean[projects.size()];
    slipsAfter = new int[projects.size()];
    for (ProjectNode project : projects) {
      mayGain[project.index()] =
          news.freesHours()
              || news.projects().contains(project.name())
              || (!former.has(project) && !project.optional());
      slipsAfter[project.index()] =
          !former.has(project)
              ? Limits.WEEKS
              : Math.max(
                  graph.weeksUntil(former.finish(project)) + ownDelay(project),
                  graph.weeksUntil(estimates.earliest().finish(project)));
    }
  }

  @Override
  public FormerPlan former() {
    return former;
  }

  /**
   * Returns whether a project gains by ending sooner than it was to, or a bid by being taken up.
   */
  public boolean mayGain(ProjectNode project) {
    return mayGain[project.index()];
  }

  @Override
  public long moves(TaskNode task, Placement placement) {
    Placement was = former.placement(task);
    if (task.isMilestone() || placement.equals(was)) {
      return 0;
    }
    double price = was.isPlaced() ? prices.task() : 0;
    boolean sooner = hoursAreFreed && placement.isPlaced() && placement.end() < was.end();
    for (int at = 0; at < was.size(); at++) {
      int same = placement.bookingOf(was.person(at), was.week(at));
      int kept = same < 0 ? 0 : Math.min(was.steps(at), placement.steps(same));
      int unmoved = 0;
      for (int word = 0; same >= 0 && word < Bits.words(graph.weekSteps()); word++) {
        unmoved += Long.bitCount(was.bits(at, word) & placement.bits(same, word));
      }
      double share = sooner && placement.has(was.person(at)) ? prices.broughtForward() : 1;
      price +=
          stepPrices[was.week(at)]
              * (share * (was.steps(at) - kept) + prices.shuffled() * (kept - unmoved));
    }
    for (int at = 0; was.isPlaced() && at < placement.size(); at++) {
      price +=
          placement.joinsAt(at) && Costs.changeByJoining(task.past(), placement.person(at)) > 0
              ? prices.member()
              : 0;
    }
    return scaled(
        price
            + prices.tidiness()
                * Math.max(
                    0, Costs.tidiness(graph, task, placement) - formerTidiness[task.index()]));
  }

  @Override
  public long nearSteps(TaskNode task, Placement placement) {
    Placement was = former.placement(task);
    long steps = 0;
    for (int at = 0; at < was.size(); at++) {
      if (isNear(was.week(at))) {
        int same = placement.bookingOf(was.person(at), was.week(at));
        steps += Math.max(0, was.steps(at) - (same < 0 ? 0 : placement.steps(same)));
      }
    }
    return steps;
  }

  /** Counts them over all tasks. */
  public long nearSteps(Function<TaskNode, Placement> placements) {
    return graph.tasks().stream().mapToLong(task -> nearSteps(task, placements.apply(task))).sum();
  }

  @Override
  public long beyondAllowance(long nearSteps) {
    return scaled(prices.beyondAllowance() * Math.max(0, nearSteps - allowedSteps) / stepsPerHour);
  }

  @Override
  public long manager(ProjectNode project, Placement[] placements) {
    return project.formerManager() != PersonNode.NOBODY
            && former.has(project)
            && project.manager(placements) != project.formerManager()
        ? scaled(prices.manager())
        : 0;
  }

  @Override
  public long overrun(TaskNode task, Placement placement) {
    int steps = Costs.overrun(task, placement);
    return steps == 0
        ? 0
        : scaled(
            firmness
                * prices.overrun()
                * (prices.threshold() + (double) steps / graph.weekSteps()));
  }

  @Override
  public long lateness(ProjectNode project, Placement ofEnd) {
    int end =
        mayGain(project) ? project.end(ofEnd) : Math.max(former.end(project), project.end(ofEnd));
    return !ofEnd.isPlaced() || end == 0
        ? 0
        : scaled(
            weeks(end - project.due())
                * (project.priority() / middlingPriority * price(Level.LATENESS, prices.lateWeek())
                    + valuePrice * (double) project.lateCost()));
  }

  @Override
  public long finish(ProjectNode project, Placement finish) {
    if (!finish.isPlaced()) {
      return !project.optional()
          ? scaled(MOST)
          : former.has(project)
              ? scaled(prices.droppedBid() + valuePrice * (double) project.value())
              : mayGain(project) ? scaled(valuePrice * (double) project.value()) : 0;
    }
    int end =
        mayGain(project)
            ? project.finish(finish)
            : Math.max(former.finish(project), project.finish(finish));
    double priority = project.priority() / middlingPriority;
    double beyond = beyondGrace(project, end);
    double slip = weeks(end - slipsAfter[project.index()] * graph.weekSteps());
    return scaled(
        weeks(end) * priority * price(Level.FLOW, prices.flowWeek())
            + (front == Level.MAKESPAN
                ? prices.lateWeek() * weeks(end - (formerWeeks - 1) * graph.weekSteps())
                : 0)
            + prices.slip() * slip * slip
            + (beyond <= 0
                ? 0
                : allowances * prices.beyondGrace() * (prices.threshold() + beyond)));
  }

  /** Adds up the terms of one project, without the allowance. */
  public long of(ProjectNode project, Placement[] placements) {
    long sum =
        finish(project, placements[project.finish().index()])
            + lateness(project, placements[project.end().index()])
            + manager(project, placements);
    for (TaskNode task : project.nodes()) {
      sum += moves(task, placements[task.index()]) + overrun(task, placements[task.index()]);
    }
    return sum;
  }

  @Override
  public long total(Schedule schedule) {
    Placement[] placements = schedule.placements();
    return graph.projects().stream().mapToLong(project -> of(project, placements)).sum()
        + beyondAllowance(nearSteps(schedule::placement));
  }

  /** Returns whether a schedule misses a deadline, or goes beyond the grace or the allowance. */
  public boolean isStrained(Schedule schedule) {
    return !schedule.isValid()
        || beyondAllowance(nearSteps(schedule::placement)) > 0
        || graph.projects().stream()
            .anyMatch(project -> beyondGrace(project, schedule.finish(project)) > 0);
  }

  /** Returns whether a schedule is strained, drops a bid, or replaces a manager who could stay. */
  public boolean isDisruptive(Schedule schedule) {
    Placement[] placements = schedule.placements();
    return isStrained(schedule)
        || graph.projects().stream()
            .anyMatch(
                project ->
                    schedule.isPlanned(project)
                        ? former.stayingManager(project) != PersonNode.NOBODY
                            && manager(project, placements) > 0
                        : former.has(project));
  }

  private double beyondGrace(ProjectNode project, int end) {
    // Clients count from the date that they were told, so the grace does too while it can be kept.
    int told = graph.weeksUntil(former.finish(project)) + prices.graceWeeks();
    int forced = slipsAfter[project.index()];
    return (double) end / graph.weekSteps()
        - (forced <= told ? told : forced + prices.graceWeeks());
  }

  /**
   * Counts begun weeks, less a little for each hour left in the last, which gives the search a
   * slope.
   */
  private double weeks(int steps) {
    return steps <= 0 ? 0 : 0.8 * graph.weeksUntil(steps) + 0.2 * steps / graph.weekSteps();
  }

  private double price(Level level, double usual) {
    return level == front ? prices.front() * usual : usual;
  }

  /**
   * Hours whose people are away do not count against the allowance, and one week's work always fits
   * it.
   */
  private long allowedSteps() {
    long all = 0;
    long lost = 0;
    for (TaskNode task : graph.tasks()) {
      Placement was = former.placement(task);
      for (int at = 0; at < was.size(); at++) {
        all += isNear(was.week(at)) ? was.steps(at) : 0;
        lost += isNear(was.week(at)) ? former.lostSteps(was, at) : 0;
      }
    }
    return lost
        + cancelledSteps()
        + Math.max(graph.weekSteps(), (long) (prices.allowance() * (double) all));
  }

  /** As much may move as it takes to fill what cancelled projects leave in the next weeks. */
  private long cancelledSteps() {
    History history = Objects.requireNonNull(graph.portfolio().history());
    Set<String> kept = graph.projects().stream().map(ProjectNode::name).collect(Collectors.toSet());
    LocalDate end = history.asOf().plusWeeks(SteadyPrices.NEAR_WEEKS);
    return history.formerFuture().stream()
        .filter(slot -> slot.date().isBefore(end) && !kept.contains(slot.project()))
        .mapToLong(slot -> Math.round(slot.hours() * stepsPerHour))
        .sum();
  }

  /**
   * Returns the whole weeks that a project needs more, by its own growth, absences and later start.
   */
  private int ownDelay(ProjectNode project) {
    double steps = 0;
    int held = 0;
    for (TaskNode task : project.tasks()) {
      Placement was = former.placement(task);
      double missing = task.work();
      for (int at = 0; at < was.size(); at++) {
        missing -=
            (was.steps(at) - former.lostSteps(was, at))
                * task.needs().get(was.need(at)).role().rate(was.person(at));
      }
      steps += Math.max(0, missing) / Math.max(1, was.people().cardinality());
      held = Math.max(held, task.release() - was.start());
    }
    return (int) (Math.max(steps, held) / graph.weekSteps());
  }

  private double mean(ToLongFunction<ProjectNode> figure) {
    return graph.projects().stream().mapToLong(figure).filter(each -> each > 0).average().orElse(1);
  }

  private boolean isNear(int week) {
    return week < graph.weeksUntil(graph.now()) + SteadyPrices.NEAR_WEEKS;
  }

  private static long scaled(double price) {
    return Math.round(UNIT * Math.min(MOST, price));
  }
}
