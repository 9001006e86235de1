package p3d.search.timefold.model;

import ai.timefold.solver.core.api.score.buildin.bendablelong.BendableLongScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintCollectors;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.api.score.stream.uni.UniConstraintStream;
import p3d.graph.Costs;
import p3d.graph.TaskGraph;
import p3d.model.Rule;

/**
 * The prices of a steady re-plan, on one soft level. The placer keeps every rule of {@link
 * PlanConstraints} but the deadline.
 */
public final class SteadyConstraints implements ConstraintProvider {
  private static final BendableLongScore HARD =
      BendableLongScore.ofHard(1, Weights.SOFT_LEVELS, 0, 1);
  private static final BendableLongScore SOFT = soft(1);

  /** Returns an amount on the level of the prices. */
  static BendableLongScore soft(long amount) {
    return BendableLongScore.ofSoft(1, Weights.SOFT_LEVELS, 0, amount);
  }

  @Override
  public Constraint[] defineConstraints(ConstraintFactory factory) {
    UniConstraintStream<PlannedTask> tasks = factory.forEach(PlannedTask.class);
    UniConstraintStream<PlannedTask> finishes = tasks.filter(PlannedTask::isFinish);
    UniConstraintStream<PlannedTask> work = tasks.filter(task -> !task.task().isMilestone());
    return new Constraint[] {
      finishes
          .penalizeLong(
              HARD, task -> Costs.unplanned(task.graph(), task.project(), task.getPlacement()))
          .asConstraint(PlanConstraints.UNPLANNED),
      tasks
          .filter(task -> task.task().deadline() < TaskGraph.NEVER)
          .penalizeLong(SOFT, task -> task.steady().overrun(task.task(), task.getPlacement()))
          .asConstraint(Rule.DEADLINE.label()),
      finishes
          .penalizeLong(SOFT, task -> task.steady().finish(task.project(), task.getPlacement()))
          .asConstraint("finish"),
      tasks
          .filter(PlannedTask::isEnd)
          .penalizeLong(SOFT, task -> task.steady().lateness(task.project(), task.getPlacement()))
          .asConstraint("lateness"),
      work.penalizeLong(SOFT, task -> task.steady().moves(task.task(), task.getPlacement()))
          .asConstraint("moved hours and new people"),
      work.filter(task -> task.graph().hasExternals())
          .penalizeLong(SOFT, task -> task.steady().external(task.task(), task.getPlacement()))
          .asConstraint("external hours"),
      work.groupBy(
              PlannedTask::steady,
              ConstraintCollectors.sumLong(
                  task -> task.steady().nearSteps(task.task(), task.getPlacement())))
          .penalizeLong(SOFT, ChangePrices::beyondAllowance)
          .asConstraint("beyond the allowance"),
      work.groupBy(PlannedTask::project, ConstraintCollectors.toList())
          .penalizeLong(
              SOFT, (project, own) -> own.get(0).steady().manager(project, own.get(0).placements()))
          .asConstraint("new manager"),
    };
  }
}
