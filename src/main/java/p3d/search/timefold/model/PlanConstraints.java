package p3d.search.timefold.model;

import ai.timefold.solver.core.api.score.buildin.bendablelong.BendableLongScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintCollectors;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.api.score.stream.Joiners;
import ai.timefold.solver.core.api.score.stream.bi.BiConstraintStream;
import ai.timefold.solver.core.api.score.stream.uni.UniConstraintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;
import p3d.graph.Costs;
import p3d.graph.Link;
import p3d.graph.Placement;
import p3d.graph.ProjectNode;
import p3d.graph.TaskGraph;
import p3d.model.Level;
import p3d.model.Rule;

/**
 * One hard constraint for each rule, and the soft constraints of each level of the objective.
 * {@link Weights} says which count in a round.
 */
public final class PlanConstraints implements ConstraintProvider {
  /** No move can break these, so they are scored only where a schedule is judged. */
  static final List<Rule> KEPT_BY_PLACER =
      List.of(
          Rule.EFFORT,
          Rule.ROLE,
          Rule.ONE_MANAGER,
          Rule.TEAM_SIZE,
          Rule.TASKS_PER_WEEK,
          Rule.MINIMUM_BOOKING,
          Rule.CAPACITY,
          Rule.LOAD,
          Rule.DURATION,
          Rule.TOGETHER,
          Rule.CALENDAR,
          Rule.ONE_THING_AT_A_TIME,
          Rule.ORDER,
          Rule.START,
          Rule.PINS);

  static final String UNPLANNED = "unplanned";
  static final String PROJECT_CHANGES = "changes to a project";
  static final String PROJECT_TIDINESS = "tidiness of a project";
  static final String EXTERNAL_MARGIN = "margin spent on external hours";
  static final String FALLBACK = "fallback";
  static final String SCARCE_HOURS = "scarce hours";

  private static final BendableLongScore HARD =
      BendableLongScore.ofHard(1, Weights.SOFT_LEVELS, 0, 1);
  private static final BendableLongScore SOFT =
      BendableLongScore.ofSoft(1, Weights.SOFT_LEVELS, 0, 1);

  @Override
  public Constraint[] defineConstraints(ConstraintFactory factory) {
    UniConstraintStream<PlannedTask> tasks = factory.forEach(PlannedTask.class);
    UniConstraintStream<PlannedTask> finishes = tasks.filter(PlannedTask::isFinish);
    UniConstraintStream<PlannedTask> ends = tasks.filter(PlannedTask::isEnd);
    BiConstraintStream<ProjectNode, List<PlannedTask>> projects =
        tasks.groupBy(PlannedTask::project, ConstraintCollectors.toList());
    BiConstraintStream<Integer, List<WeekFaults.Entry>> weeks =
        tasks
            .flattenLast(WeekFaults::entries)
            .groupBy(WeekFaults.Entry::personWeek, ConstraintCollectors.toList());
    return new Constraint[] {
      each(tasks, Rule.EFFORT.label(), HARD, TaskFaults::effort),
      each(tasks, Rule.ROLE.label(), HARD, TaskFaults::role),
      group(projects, Rule.ONE_MANAGER.label(), HARD, TaskFaults::oneManager),
      group(projects, Rule.TEAM_SIZE.label(), HARD, TaskFaults::teamSize),
      group(weeks, Rule.TASKS_PER_WEEK.label(), HARD, WeekFaults::tasksOverLimit),
      each(tasks, Rule.MINIMUM_BOOKING.label(), HARD, TaskFaults::minimumBooking),
      group(weeks, Rule.CAPACITY.label(), HARD, WeekFaults::stepsOverCapacity),
      each(tasks, Rule.LOAD.label(), HARD, TaskFaults::load),
      each(tasks, Rule.DURATION.label(), HARD, TaskFaults::duration),
      each(tasks, Rule.TOGETHER.label(), HARD, TaskFaults::together),
      each(tasks, Rule.CALENDAR.label(), HARD, TaskFaults::calendar),
      group(weeks, Rule.ONE_THING_AT_A_TIME.label(), HARD, WeekFaults::overlaps),
      order(tasks),
      each(tasks, Rule.START.label(), HARD, TaskFaults::start),
      each(
          tasks.filter(task -> task.task().deadline() < TaskGraph.NEVER),
          Rule.DEADLINE.label(),
          HARD,
          task -> task.surrogate().deadline(task.task(), task.getPlacement())),
      each(tasks, Rule.PINS.label(), HARD, TaskFaults::pins),
      each(
          finishes.filter(task -> !task.getPlacement().isPlaced()),
          UNPLANNED,
          HARD,
          task -> Costs.unplanned(task.graph(), task.project(), task.getPlacement())),
      level(ends, Level.MARGIN),
      external(tasks, EXTERNAL_MARGIN, Level.MARGIN),
      level(ends, Level.VALUE_LEFT_OUT),
      level(ends, Level.LATENESS),
      external(tasks, Level.EXTERNAL_COST.label(), Level.EXTERNAL_COST),
      level(ends, Level.TENTATIVE_VALUE),
      level(ends, Level.TENTATIVE_LATENESS),
      external(tasks, Level.TENTATIVE_EXTERNAL_COST.label(), Level.TENTATIVE_EXTERNAL_COST),
      level(finishes, Level.MAKESPAN),
      level(finishes, Level.FLOW),
      each(
          tasks,
          Level.CHANGES.label(),
          SOFT,
          task -> Costs.changes(task.task(), task.getPlacement())),
      group(
          projects,
          PROJECT_CHANGES,
          SOFT,
          own -> Costs.changes(own.get(0).graph(), own.get(0).project(), own.get(0).placements())),
      level(finishes, Level.PROMPTNESS),
      each(
          tasks,
          Level.TIDINESS.label(),
          SOFT,
          task -> Costs.tidiness(task.graph(), task.task(), task.getPlacement())),
      group(projects, PROJECT_TIDINESS, SOFT, own -> Costs.tidiness(placements(own))),
      group(
          weeks,
          FALLBACK,
          SOFT,
          entries -> WeekFaults.hasOneProject(entries) ? Costs.NO_FALLBACK : 0),
      each(
          tasks,
          SCARCE_HOURS,
          SOFT,
          task -> task.surrogate().scarceHours(task.task(), task.getPlacement())),
    };
  }

  private static Constraint order(UniConstraintStream<PlannedTask> tasks) {
    return tasks
        .flattenLast(task -> task.task().links())
        .join(tasks, Joiners.equal(Link::before, PlannedTask::getId))
        .join(tasks, Joiners.equal((link, before) -> link.after(), PlannedTask::getId))
        .filter(TaskFaults::breaksOrder)
        .penalizeLong(HARD)
        .asConstraint(Rule.ORDER.label());
  }

  private static Constraint level(UniConstraintStream<PlannedTask> finishes, Level level) {
    return each(
        finishes,
        level.label(),
        SOFT,
        task -> task.surrogate().byFinish(level, task.project(), task.getPlacement()));
  }

  private static Constraint external(
      UniConstraintStream<PlannedTask> tasks, String name, Level level) {
    return each(
        tasks,
        name,
        SOFT,
        task -> task.surrogate().external(level, task.task(), task.getPlacement()));
  }

  private static Constraint each(
      UniConstraintStream<PlannedTask> tasks,
      String name,
      BendableLongScore weight,
      ToLongFunction<PlannedTask> amount) {
    return tasks.penalizeLong(weight, amount).asConstraint(name);
  }

  private static <K, T> Constraint group(
      BiConstraintStream<K, List<T>> groups,
      String name,
      BendableLongScore weight,
      ToLongFunction<List<T>> amount) {
    return groups
        .penalizeLong(weight, (key, members) -> amount.applyAsLong(members))
        .asConstraint(name);
  }

  private static List<Placement> placements(List<PlannedTask> tasks) {
    List<Placement> placements = new ArrayList<>(tasks.size());
    tasks.forEach(task -> placements.add(task.getPlacement()));
    return placements;
  }
}
