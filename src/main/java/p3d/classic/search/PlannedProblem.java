package p3d.classic.search;

import ai.timefold.solver.core.api.domain.solution.PlanningEntityProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.cloner.SolutionCloner;
import ai.timefold.solver.core.api.domain.valuerange.ValueRange;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.score.buildin.simplelong.SimpleLongScore;
import org.jspecify.annotations.Nullable;
import p3d.search.timefold.model.OpenRange;

/** The planning solution. */
@PlanningSolution(solutionCloner = PlannedProblem.Cloner.class)
public final class PlannedProblem {
  @PlanningEntityProperty final PlannedList entity;
  @PlanningScore private @Nullable SimpleLongScore score;

  PlannedProblem(Neighbourhood neighbourhood, ActivityList start) {
    entity = new PlannedList(neighbourhood, start);
  }

  @ValueRangeProvider
  public ValueRange<ActivityList> getListRange() {
    return new OpenRange<>(entity.getList(), entity.getList());
  }

  /** Lists are immutable, so a copy can share them. */
  public static final class Cloner implements SolutionCloner<PlannedProblem> {
    @Override
    public PlannedProblem cloneSolution(PlannedProblem original) {
      PlannedProblem copy =
          new PlannedProblem(original.entity.neighbourhood(), original.entity.getList());
      copy.score = original.score;
      return copy;
    }
  }
}
