package p3d.search.timefold.model;

import ai.timefold.solver.core.api.domain.solution.ConstraintWeightOverrides;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.cloner.SolutionCloner;
import ai.timefold.solver.core.api.domain.valuerange.ValueRange;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.score.buildin.bendablelong.BendableLongScore;
import java.util.List;
import org.jspecify.annotations.Nullable;
import p3d.graph.Placement;
import p3d.graph.Schedule;

/** The planning solution. */
@PlanningSolution(solutionCloner = PlannedPortfolio.Cloner.class)
public final class PlannedPortfolio {
  private final Round round;
  private final Placement[] placements;
  private @Nullable List<PlannedTask> tasks;
  private final ConstraintWeightOverrides<BendableLongScore> weights;

  @PlanningScore(bendableHardLevelsSize = 1, bendableSoftLevelsSize = Weights.SOFT_LEVELS)
  private @Nullable BendableLongScore score;

  /**
   * @param judged whether to score the rules that the placer keeps by construction too
   */
  public PlannedPortfolio(Round round, Schedule start, boolean judged) {
    this(
        round,
        start.placements(),
        round.objective().prices() == null
            ? Weights.of(round.surrogate(), judged)
            : ConstraintWeightOverrides.none());
  }

  private PlannedPortfolio(
      Round round, Placement[] placements, ConstraintWeightOverrides<BendableLongScore> weights) {
    this.round = round;
    this.weights = weights;
    this.placements = placements;
  }

  @ValueRangeProvider
  public ValueRange<Placement> getPlacementRange() {
    return new OpenRange<>(Placement.NONE, Placement.at(0));
  }

  /**
   * Most copies are best solutions that the next one replaces unread, so entities are made on first
   * use.
   */
  @PlanningEntityCollectionProperty
  public List<PlannedTask> getTasks() {
    if (tasks == null) {
      tasks =
          round.graph().tasks().stream()
              .map(task -> new PlannedTask(round, task, placements))
              .toList();
    }
    return tasks;
  }

  public Round round() {
    return round;
  }

  public Placement[] placements() {
    return placements.clone();
  }

  public Schedule toSchedule() {
    return new Schedule(round.graph(), placements);
  }

  /** Placements are immutable, so a copy can share them. */
  public static final class Cloner implements SolutionCloner<PlannedPortfolio> {
    @Override
    public PlannedPortfolio cloneSolution(PlannedPortfolio original) {
      PlannedPortfolio copy =
          new PlannedPortfolio(original.round, original.placements.clone(), original.weights);
      copy.score = original.score;
      return copy;
    }
  }

  /** Returns a copy for constraints that carry their own weights. */
  public PlannedPortfolio unweighted() {
    return new PlannedPortfolio(round, placements(), ConstraintWeightOverrides.none());
  }
}
