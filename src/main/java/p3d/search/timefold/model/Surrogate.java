package p3d.search.timefold.model;

import p3d.bounds.ShadowPrices;
import p3d.graph.Costs;
import p3d.graph.Placement;
import p3d.graph.ProjectNode;
import p3d.graph.Schedule;
import p3d.graph.TaskGraph;
import p3d.graph.TaskNode;
import p3d.model.Level;
import p3d.placement.Estimates;
import p3d.tuning.SearchSettings;

/**
 * What a round scores in place of the objective, whose whole weeks give a search nothing to follow.
 * All terms add up on one level, so that the search can pass through a worse plan to reach a better
 * one. In an exact round each term is the objective's own.
 */
public final class Surrogate {
  /** A week of a project of mean priority, on the level in focus. */
  public static final double WEEK = 1000;

  /** Keeps the sum over the largest portfolio within 64 bits. */
  private static final double MOST = 1e13;

  private final Estimates estimates;
  private final TaskGraph graph;
  private final Focus focus;
  private final Schedule start;
  private final SearchSettings.Score settings;
  private final double weekSteps;
  private final double meanPriority;

  /** The mean late cost where there is any, else the mean value of a bid. */
  private final double valueUnit;

  private final double leastValue;
  private final double requiredWeight;
  private final double valueWeight;
  private final double latenessWeight;
  private final double flowWeight;
  private final double makespanWeight;
  private final double shadowWeight;

  /**
   * @param start tells the bids that are taken from those that are not
   */
  public Surrogate(Estimates estimates, Focus focus, Schedule start) {
    this.start = start;
    settings = estimates.settings().score();
    this.estimates = estimates;
    this.focus = focus;
    graph = estimates.graph();
    weekSteps = graph.weekSteps();
    meanPriority =
        Math.max(1, graph.projects().stream().mapToLong(ProjectNode::priority).average().orElse(1));
    double meanValue =
        Math.max(
            1,
            graph.projects().stream()
                .filter(ProjectNode::optional)
                .mapToLong(ProjectNode::value)
                .average()
                .orElse(1));
    boolean lateCosts = graph.hasLateCosts();
    valueUnit =
        graph.projects().stream()
            .mapToLong(ProjectNode::lateCost)
            .filter(cost -> cost > 0)
            .average()
            .orElse(meanValue);
    // Values are traded against late costs, which a large least would distort.
    leastValue = lateCosts ? 0.02 : 0.2;
    Level level = focus.level();
    double held =
        settings.held() * Math.max(1, focus.penalty() / estimates.settings().penalty().least());
    valueWeight =
        level == Level.VALUE_LEFT_OUT
            ? lateCosts ? settings.lateCost() : settings.bid()
            : focus.holds(Level.VALUE_LEFT_OUT)
                ? settings.bid() * settings.held()
                : settings.lower();
    requiredWeight = Math.max(settings.bid(), valueWeight * meanValue / valueUnit);
    latenessWeight =
        focus.holds(Level.LATENESS)
            ? held
            : level == Level.LATENESS || level == Level.VALUE_LEFT_OUT ? 1 : settings.lower();
    flowWeight = focus.holds(Level.FLOW) ? held : level == Level.FLOW ? 1 : settings.lower();
    makespanWeight = focus.limitsWeeks() ? focus.penalty() : 0;
    shadowWeight = level == Level.VALUE_LEFT_OUT ? valueWeight / valueUnit : 1 / meanPriority;
  }

  public Estimates estimates() {
    return estimates;
  }

  public Focus focus() {
    return focus;
  }

  /**
   * Returns whether a schedule is no worse than the start on the levels held, the makespan aside.
   */
  boolean keepsHeld(Schedule schedule) {
    return focus.levels().stream()
        .filter(focus::holds)
        .allMatch(level -> level == Level.MAKESPAN || schedule.cost(level) <= start.cost(level));
  }

  public int targetClock() {
    return focus.targetWeeks() * graph.weekSteps();
  }

  /**
   * Returns what the constraints add up to for a schedule, with a project that is missing as far
   * worse than any other.
   */
  public double total(Schedule schedule) {
    double total = 0;
    for (TaskNode task : graph.tasks()) {
      total +=
          deadline(task, schedule.placement(task))
              + (weighsWork() ? scarceHours(task, schedule.placement(task)) : 0);
    }
    for (ProjectNode project : graph.projects()) {
      Placement finish = schedule.placement(project.finish());
      total += MOST * Costs.unplanned(graph, project, finish);
      for (Level level : focus.levels()) {
        total += byFinish(level, project, schedule.placement(project.deciding(level)));
      }
    }
    return total;
  }

  /**
   * While value is in focus, a bid that overruns costs less than one left out, so that it can get
   * in by degrees.
   */
  long deadline(TaskNode task, Placement placement) {
    int overrun = Costs.overrun(task, placement);
    if (focus.isExact() || overrun == 0) {
      return overrun;
    }
    ProjectNode project = graph.projectOf(task);
    double weeks = overrun / weekSteps;
    if (focus.level() == Level.VALUE_LEFT_OUT) {
      return scaled(
          project.optional()
              ? leftOut(project) * Math.min(1.1, 0.1 + weeks / 10)
              : requiredWeight * (0.5 + weeks));
    }
    // A bid that has no place yet must gain nothing by taking one that it cannot keep.
    return scaled(
        focus.penalty() * (0.3 + weeks) + (start.isPlanned(project) ? 0 : leftOut(project)));
  }

  long byFinish(Level level, ProjectNode project, Placement finish) {
    int end = level.compareTo(Level.LATENESS) <= 0 ? project.end(finish) : project.finish(finish);
    if (level == Level.MAKESPAN) {
      return makespan(end);
    }
    long exact = Costs.byFinish(level, graph, project, finish);
    if (focus.isExact() || exact == 0) {
      return exact;
    }
    double priority = project.priority() / meanPriority;
    return switch (level) {
      case VALUE_LEFT_OUT ->
          scaled(
              !finish.isPlaced()
                  ? leftOut(project)
                  : price(
                      blend(
                          (double) exact,
                          (double) project.lateCost() * (end - project.due()) / weekSteps,
                          focus.holds(level) ? settings.lower() : settings.hours())));
      case LATENESS ->
          scaled(
              latenessWeight
                  * blend(
                      exact / meanPriority,
                      priority * (end - project.due()) / weekSteps,
                      focus.holds(level) ? settings.lower() : settings.hours()));
      case FLOW ->
          scaled(
              flowWeight
                  * blend(
                      exact / meanPriority,
                      priority * end / weekSteps,
                      focus.holds(level) ? settings.lower() : settings.flowHours()));
      default -> 0;
    };
  }

  /** Grows faster than the time past the target, so that the last project matters most. */
  private long makespan(int end) {
    double weeks = Math.max(0, end - targetClock()) / weekSteps;
    return focus.isExact() || weeks == 0
        ? (long) Math.ceil(weeks)
        : scaled(makespanWeight * (0.1 + weeks) * (1 + weeks));
  }

  /**
   * Prices a task's hours, so that a move which frees scarce hours gains though no project ends
   * sooner.
   */
  long scarceHours(TaskNode task, Placement placement) {
    ShadowPrices shadow = focus.shadow();
    return scaled(
        focus.thrift()
            * (shadow == null
                ? scarceWorkEarly(task, placement)
                : shadowWeight * shadow.of(placement)));
  }

  /**
   * Sums each week of scarce work times when it is done. The order of the projects does not change
   * this sum, but every idle hour that gets filled lowers it.
   */
  private double scarceWorkEarly(TaskNode task, Placement placement) {
    double price = 0;
    for (int at = 0; at < task.needs().size(); at++) {
      price += estimates.prices().price(task.needs().get(at).role()) * task.needs().get(at).work();
    }
    double moment = 0;
    double steps = 0;

    for (int at = 0; at < placement.size(); at++) {
      double monday = placement.week(at) * weekSteps;
      moment +=
          placement.steps(at)
              * (Math.max(monday, placement.start())
                  + Math.min(monday + weekSteps, placement.end()))
              / 2;
      steps += placement.steps(at);
    }
    return steps == 0 ? 0 : price * moment / (steps * weekSteps * weekSteps);
  }

  boolean weighsWork() {
    return focus.thrift() > 0;
  }

  private double leftOut(ProjectNode project) {
    return project.value() == 0 ? 0 : price((double) project.value());
  }

  /** Even the least value outweighs weeks of the levels after it. */
  private double price(double value) {
    return valueWeight * (leastValue + value / valueUnit);
  }

  private static double blend(double inWholeWeeks, double inHours, double hourShare) {
    return inWholeWeeks + hourShare * (inHours - inWholeWeeks);
  }

  private static long scaled(double weeks) {
    return (long) Math.ceil(Math.min(MOST, WEEK * weeks));
  }
}
