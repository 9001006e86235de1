package p3d.timefold;

import ai.timefold.solver.core.api.domain.solution.ConstraintWeightOverrides;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.cloner.SolutionCloner;
import ai.timefold.solver.core.api.domain.valuerange.ValueRange;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.score.buildin.bendablelong.BendableLongScore;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import p3d.model.grid.Assignment;

/** The planning solution. */
@PlanningSolution(solutionCloner = PlannedPortfolio.Cloner.class)
public final class PlannedPortfolio {
  private final Round round;

  /** The entities write through to this, so that a copy of the solution is one array copy. */
  private final Assignment[] assignments;

  private @Nullable List<PlannedProject> projects;

  private final ConstraintWeightOverrides<BendableLongScore> weights;

  @PlanningScore(bendableHardLevelsSize = 1, bendableSoftLevelsSize = Weights.SOFT_LEVELS)
  private @Nullable BendableLongScore score;

  PlannedPortfolio(Round round, List<Assignment> assignments) {
    this(round, assignments.toArray(new Assignment[0]), Weights.of(round));
  }

  private PlannedPortfolio(
      Round round, Assignment[] assignments, ConstraintWeightOverrides<BendableLongScore> weights) {
    this.round = round;
    this.weights = weights;
    this.assignments = assignments;
  }

  @ValueRangeProvider
  public ValueRange<Assignment> getAssignmentRange() {
    return new OpenRange(round.grid().ventures().get(0));
  }

  Round round() {
    return round;
  }

  /**
   * Most copies are best solutions that the next one replaces unread, so entities are made on first
   * use.
   */
  @PlanningEntityCollectionProperty
  public List<PlannedProject> getProjects() {
    if (projects == null) {
      projects =
          Arrays.stream(assignments)
              .map(
                  assignment ->
                      new PlannedProject(
                          round, assignment, now -> assignments[now.venture().index()] = now))
              .toList();
    }
    return projects;
  }

  List<Assignment> assignments() {
    return List.of(assignments);
  }

  /** Assignments are immutable, so a copy can share them. */
  public static final class Cloner implements SolutionCloner<PlannedPortfolio> {
    @Override
    public PlannedPortfolio cloneSolution(PlannedPortfolio original) {
      PlannedPortfolio copy =
          new PlannedPortfolio(original.round, original.assignments.clone(), original.weights);
      copy.score = original.score;
      return copy;
    }
  }
}
