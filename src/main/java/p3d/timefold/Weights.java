package p3d.timefold;

import ai.timefold.solver.core.api.domain.solution.ConstraintWeightOverrides;
import ai.timefold.solver.core.api.score.buildin.bendablelong.BendableLongScore;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import p3d.model.Level;
import p3d.model.grid.Grid;

/**
 * Puts each soft constraint on its level for a round. Those that the round ignores cost no time.
 */
final class Weights {
  static final int SOFT_LEVELS = 6;

  private final Map<String, BendableLongScore> weights = new HashMap<>();
  private final List<Level> levels;

  private Weights(List<Level> levels) {
    this.levels = levels;
  }

  static ConstraintWeightOverrides<BendableLongScore> of(Round round) {
    Aim aim = round.aim();
    Grid grid = round.grid();
    boolean tidy = aim.kind() == Aim.Kind.TIDY;
    Weights weights = new Weights(aim.levels());
    for (Level level : Level.values()) {
      weights.put(
          level.label(),
          level,
          grid.hasDataFor(level) && (tidy || level.compareTo(Level.FLOW) <= 0));
    }
    weights.put(PlanConstraints.FALLBACK, Level.TIDINESS, tidy && grid.settings().preferFallback());
    weights.put(PlanConstraints.SCARCE_WORK_EARLY, Level.MAKESPAN, !tidy);
    if (!tidy && !aim.flowLeads()) {
      // On one level, a search can pass through a longer plan to reach a better one.
      weights.put(Level.FLOW.label(), Level.MAKESPAN, true);
    }
    return ConstraintWeightOverrides.of(weights.weights);
  }

  private void put(String constraint, Level level, boolean counts) {
    weights.put(
        constraint,
        BendableLongScore.ofSoft(1, SOFT_LEVELS, levels.indexOf(level), counts ? 1 : 0));
  }
}
