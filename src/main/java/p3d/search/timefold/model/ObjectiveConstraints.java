package p3d.search.timefold.model;

import ai.timefold.solver.core.api.score.buildin.bendablelong.BendableLongScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintCollectors;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.api.score.stream.uni.UniConstraintStream;
import p3d.graph.Costs;
import p3d.model.Level;
import p3d.model.Rule;

/**
 * The objective itself, for a benchmark's report: value lost, lateness, weeks and flow, each on a
 * soft level. All but the weeks are in thousandths.
 */
public final class ObjectiveConstraints implements ConstraintProvider {
  @Override
  public Constraint[] defineConstraints(ConstraintFactory factory) {
    UniConstraintStream<PlannedTask> tasks = factory.forEach(PlannedTask.class);
    return new Constraint[] {
      tasks
          .penalizeLong(
              BendableLongScore.ofHard(1, Weights.SOFT_LEVELS, 0, 1),
              task ->
                  Costs.overrun(task.task(), task.getPlacement())
                      + (task.isFinish()
                          ? Costs.unplanned(task.graph(), task.project(), task.getPlacement())
                          : 0))
          .asConstraint(Rule.DEADLINE.label()),
      level(tasks, Level.VALUE_LEFT_OUT, 0),
      level(tasks, Level.LATENESS, 1),
      tasks
          .filter(PlannedTask::isFinish)
          .groupBy(
              ConstraintCollectors.<PlannedTask, Integer>max(
                  task -> task.graph().weeksUntil(task.project().finish(task.getPlacement()))))
          .penalizeLong(soft(2), weeks -> weeks)
          .asConstraint(Level.MAKESPAN.label()),
      level(tasks, Level.FLOW, 3),
    };
  }

  private static Constraint level(
      UniConstraintStream<PlannedTask> tasks, Level level, int position) {
    return tasks
        .filter(task -> task.project().deciding(level).equals(task.task()))
        .penalizeLong(
            soft(position),
            task -> Costs.byFinish(level, task.graph(), task.project(), task.getPlacement()))
        .asConstraint(level.label());
  }

  private static BendableLongScore soft(int position) {
    return BendableLongScore.ofSoft(1, Weights.SOFT_LEVELS, position, 1);
  }
}
