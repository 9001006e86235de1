package p3d.timefold;

import ai.timefold.solver.core.api.score.buildin.bendablelong.BendableLongScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.api.score.stream.uni.UniConstraintStream;
import java.util.function.ToLongFunction;
import p3d.model.Level;
import p3d.model.Rule;
import p3d.model.grid.Costs;

/** One hard constraint for each rule, and one soft constraint for each level of the objective. */
public final class PlanConstraints implements ConstraintProvider {
  static final String SCARCE_WORK_EARLY = "scarce work early";
  static final String FALLBACK = "fallback";

  private static final BendableLongScore HARD =
      BendableLongScore.ofHard(1, Weights.SOFT_LEVELS, 0, 1);

  /** {@link Weights} moves each soft constraint to its level. */
  private static final BendableLongScore SOFT =
      BendableLongScore.ofSoft(1, Weights.SOFT_LEVELS, 0, 1);

  @Override
  public Constraint[] defineConstraints(ConstraintFactory factory) {
    UniConstraintStream<WeekLedger.Faults> weeks =
        factory.forEach(PlannedProject.class).groupBy(WeekLedger.collector());
    return new Constraint[] {
      rule(factory, Rule.EFFORT, ProjectFaults::effort),
      rule(factory, Rule.ROLE, ProjectFaults::role),
      rule(factory, Rule.ONE_MANAGER, ProjectFaults::oneManager),
      rule(factory, Rule.TEAM_SIZE, ProjectFaults::teamSize),
      rule(factory, Rule.MINIMUM_BOOKING, ProjectFaults::minimumBooking),
      rule(factory, Rule.CALENDAR, ProjectFaults::calendar),
      rule(factory, Rule.ORDER, ProjectFaults::order),
      rule(factory, Rule.START, ProjectFaults::start),
      rule(factory, Rule.DEADLINE, project -> project.getAssignment().overrun()),
      rule(factory, Rule.PINS, ProjectFaults::pins),
      weekly(weeks, Rule.CAPACITY.label(), HARD, WeekLedger.Faults::stepsOverCapacity),
      weekly(weeks, Rule.TASKS_PER_WEEK.label(), HARD, WeekLedger.Faults::tasksOverLimit),
      weekly(weeks, Rule.ONE_THING_AT_A_TIME.label(), HARD, WeekLedger.Faults::overlaps),
      level(factory, Level.VALUE_LEFT_OUT, project -> Costs.valueLeftOut(project.getAssignment())),
      level(
          factory,
          Level.LATENESS,
          project -> Costs.lateness(project.grid(), project.getAssignment())),
      level(factory, Level.MAKESPAN, Guides::makespan),
      level(factory, Level.FLOW, Guides::flow),
      level(factory, Level.CHANGES, project -> Costs.changes(project.getAssignment())),
      level(
          factory,
          Level.TIDINESS,
          project -> Costs.tidiness(project.grid(), project.getAssignment())),
      weekly(weeks, FALLBACK, SOFT, faults -> Costs.NO_FALLBACK * faults.weeksWithOneProject()),
      soft(factory, SCARCE_WORK_EARLY, Guides::scarceWorkEarly),
    };
  }

  private static Constraint rule(
      ConstraintFactory factory, Rule rule, ToLongFunction<PlannedProject> faults) {
    return factory
        .forEach(PlannedProject.class)
        .filter(project -> faults.applyAsLong(project) > 0)
        .penalizeLong(HARD, faults)
        .asConstraint(rule.label());
  }

  private static Constraint level(
      ConstraintFactory factory, Level level, ToLongFunction<PlannedProject> cost) {
    return soft(factory, level.label(), cost);
  }

  private static Constraint soft(
      ConstraintFactory factory, String name, ToLongFunction<PlannedProject> amount) {
    return factory.forEach(PlannedProject.class).penalizeLong(SOFT, amount).asConstraint(name);
  }

  private static Constraint weekly(
      UniConstraintStream<WeekLedger.Faults> weeks,
      String name,
      BendableLongScore weight,
      ToLongFunction<WeekLedger.Faults> amount) {
    return weeks
        .filter(faults -> amount.applyAsLong(faults) > 0)
        .penalizeLong(weight, amount)
        .asConstraint(name);
  }
}
