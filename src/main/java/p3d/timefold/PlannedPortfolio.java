package p3d.timefold;

import ai.timefold.solver.core.api.domain.solution.ConstraintWeightOverrides;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.cloner.SolutionCloner;
import ai.timefold.solver.core.api.domain.valuerange.ValueRange;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.score.buildin.bendablelong.BendableLongScore;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import p3d.model.grid.Assignment;

/** The planning solution. */
@PlanningSolution(solutionCloner = PlannedPortfolio.Cloner.class)
public final class PlannedPortfolio {
  private final Round round;

  @PlanningEntityCollectionProperty private final List<PlannedProject> projects;

  private final ConstraintWeightOverrides<BendableLongScore> weights;

  @PlanningScore(bendableHardLevelsSize = 1, bendableSoftLevelsSize = Weights.SOFT_LEVELS)
  private @Nullable BendableLongScore score;

  PlannedPortfolio(Round round, List<Assignment> assignments) {
    this(round, assignments, Weights.of(round));
  }

  private PlannedPortfolio(
      Round round,
      List<Assignment> assignments,
      ConstraintWeightOverrides<BendableLongScore> weights) {
    this.round = round;
    this.weights = weights;
    projects = new ArrayList<>(assignments.size());
    for (Assignment assignment : assignments) {
      projects.add(new PlannedProject(round, assignment));
    }
  }

  @ValueRangeProvider
  public ValueRange<Assignment> getAssignmentRange() {
    return new OpenRange(round.grid().ventures().get(0));
  }

  Round round() {
    return round;
  }

  List<PlannedProject> projects() {
    return projects;
  }

  List<Assignment> assignments() {
    List<Assignment> assignments = new ArrayList<>(projects.size());
    for (PlannedProject project : projects) {
      assignments.add(project.getAssignment());
    }
    return assignments;
  }

  /** Assignments are immutable, so a copy needs only new entities. */
  public static final class Cloner implements SolutionCloner<PlannedPortfolio> {
    @Override
    public PlannedPortfolio cloneSolution(PlannedPortfolio original) {
      PlannedPortfolio copy =
          new PlannedPortfolio(original.round, original.assignments(), original.weights);
      copy.score = original.score;
      return copy;
    }
  }
}
