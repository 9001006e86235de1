package p3d.search.timefold.model;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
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

  /**
   * A week of external hours that is held, against a late week that is: even a few hours must
   * outweigh what they gain.
   */
  private static final double HELD_HOURS = 8;

  private final Estimates estimates;
  private final TaskGraph graph;
  private final Focus focus;
  private final Schedule start;
  private final SearchSettings.Score settings;
  private final double weekSteps;
  private final double meanPriority;

  private final Map<Level, Scale> scales = new EnumMap<>(Level.class);
  private final double requiredWeight;
  private final double flowWeight;
  private final double makespanWeight;
  private final double shadowWeight;

  /**
   * How a level above makespan is scored.
   *
   * @param unit the cost that counts as the weight
   * @param least what any cost at all counts, in units
   */
  private record Scale(double weight, double unit, double least) {
    double of(double cost) {
      return weight * (least + cost / unit);
    }
  }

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
    Level level = focus.level();
    double held =
        settings.held() * Math.max(1, focus.penalty() / estimates.settings().penalty().least());
    Arrays.stream(Level.values())
        .filter(Costs::isDated)
        .forEach(each -> scales.put(each, scaleOf(each, held)));
    Level ofValue = Costs.isOfValue(level) ? level : Level.VALUE_LEFT_OUT;
    Scale value = scale(ofValue);
    requiredWeight = Math.max(settings.bid(), value.weight() * meanValue(ofValue) / value.unit());
    flowWeight = focus.holds(Level.FLOW) ? held : level == Level.FLOW ? 1 : settings.lower();
    makespanWeight = focus.limitsWeeks() ? focus.penalty() : 0;
    shadowWeight = level == Level.VALUE_LEFT_OUT ? value.weight() / value.unit() : 1 / meanPriority;
  }

  private Scale scaleOf(Level level, double held) {
    boolean inFocus = level == focus.level();
    // What ranks above a tentative bid must outweigh it.
    double firm = focus.level() == Level.TENTATIVE_VALUE ? held * settings.bid() / 2 : held;
    if (Costs.isOfValue(level)) {
      OptionalDouble lateCost =
          graph.projects().stream()
              .mapToLong(project -> project.stakes().lateWeek(level))
              .filter(cost -> cost > 0)
              .average();
      double weight =
          inFocus
              ? lateCost.isPresent() ? settings.lateCost() : settings.bid()
              : focus.holds(level) ? settings.bid() * settings.held() : settings.lower();
      // Values are traded against late costs and external hours, which a large least would distort.
      return new Scale(
          weight,
          lateCost.orElse(
              level == Level.MARGIN
                  ? Math.max(meanValue(level), externalWeek())
                  : meanValue(level)),
          level == Level.MARGIN ? 0 : lateCost.isPresent() ? 0.02 : 0.2);
    }
    if (Costs.isOfHours(level)) {
      return new Scale(
          focus.holds(level) ? HELD_HOURS * firm : inFocus ? 1 : settings.lower(),
          externalWeek(),
          0);
    }
    Level ofValue = level == Level.LATENESS ? Level.VALUE_LEFT_OUT : Level.TENTATIVE_VALUE;
    return new Scale(
        focus.holds(level) ? firm : inFocus || focus.level() == ofValue ? 1 : settings.lower(),
        meanPriority,
        0);
  }

  private double meanValue(Level level) {
    return Math.max(
        1,
        graph.projects().stream()
            .filter(
                project ->
                    project.optional()
                        && (level == Level.MARGIN || project.stakes().valueLevel() == level))
            .mapToLong(project -> project.stakes().leftOut(level))
            .average()
            .orElse(1));
  }

  /** Returns the mean cost of a subcontractor's week. */
  private double externalWeek() {
    return !graph.hasExternals()
        ? 1
        : ProjectNode.THOUSANDTHS
            * graph.settings().weekHours()
            * graph.people().stream()
                .mapToDouble(person -> person.externalRate(graph.now() / graph.weekSteps()))
                .filter(rate -> rate > 0)
                .average()
                .orElse(1);
  }

  private Scale scale(Level level) {
    return Objects.requireNonNull(scales.get(level));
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
      for (int at = 0; graph.hasExternals() && at < focus.levels().size(); at++) {
        total += external(focus.levels().get(at), task, schedule.placement(task));
      }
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
    if (Costs.isOfValue(focus.level())
        && (!project.optional()
            || focus.level() == Level.MARGIN
            || focus.level() == project.stakes().valueLevel())) {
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
    int end = Costs.isDated(level) ? project.end(finish) : project.finish(finish);
    if (level == Level.MAKESPAN) {
      return makespan(end);
    }
    long exact = Costs.byFinish(level, graph, project, finish);
    if (focus.isExact() || exact == 0) {
      return exact > 0 && Weights.isHeldAsLimit(level)
          ? Math.max(
              0,
              exact
                  - Costs.byFinish(level, graph, project, start.placement(project.deciding(level))))
          : exact;
    }
    double byHour =
        focus.holds(level)
            ? settings.lower()
            : level == Level.FLOW ? settings.flowHours() : settings.hours();
    if (Costs.isDated(level)) {
      return scaled(
          scale(level)
              .of(
                  !finish.isPlaced()
                      ? (double) exact
                      : blend(
                          (double) exact,
                          (double) project.stakes().lateWeek(level)
                              * (end - project.due())
                              / weekSteps,
                          byHour)));
    }
    return level == Level.FLOW
        ? scaled(
            flowWeight
                * blend(
                    exact / meanPriority,
                    project.priority() / meanPriority * end / weekSteps,
                    byHour))
        : 0;
  }

  /** Prices a task's external hours. An exact round may only keep or lessen them. */
  long external(Level level, TaskNode task, Placement placement) {
    long exact = Costs.external(level, graph, task, placement);
    return exact == 0
        ? 0
        : focus.isExact()
            ? Math.max(0, exact - Costs.external(level, graph, task, start.placement(task)))
            : scaled(scale(level).of((double) exact));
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
    Level level =
        focus.level() == Level.MARGIN
                || (focus.holds(Level.MARGIN) && project.stakes().earnings() > 0)
            ? Level.MARGIN
            : project.stakes().valueLevel();
    return project.stakes().leftOut(level) == 0
        ? 0
        : scale(level).of((double) project.stakes().leftOut(level));
  }

  private static double blend(double inWholeWeeks, double inHours, double hourShare) {
    return inWholeWeeks + hourShare * (inHours - inWholeWeeks);
  }

  private static long scaled(double weeks) {
    return (long) Math.ceil(Math.min(MOST, WEEK * weeks));
  }
}
