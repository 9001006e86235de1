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
    boolean shorten = aim.kind() == Aim.Kind.SHORTEN;
    boolean tidy = aim.kind() == Aim.Kind.TIDY;
    boolean flowCounts = !shorten || aim.levels().get(0) == Level.FLOW;
    Weights weights = new Weights(aim.levels());
    weights.put(Level.VALUE_LEFT_OUT, grid.hasDataFor(Level.VALUE_LEFT_OUT));
    weights.put(Level.LATENESS, grid.hasDataFor(Level.LATENESS));
    weights.put(Level.MAKESPAN, true);
    weights.put(Level.FLOW, flowCounts);
    weights.put(Level.CHANGES, tidy && grid.hasDataFor(Level.CHANGES));
    weights.put(Level.TIDINESS, tidy);
    weights.put(PlanConstraints.FALLBACK, Level.TIDINESS, tidy && grid.settings().preferFallback());
    weights.put(PlanConstraints.SCARCE_WORK_EARLY, shorten ? Level.MAKESPAN : Level.FLOW, !tidy);
    return ConstraintWeightOverrides.of(weights.weights);
  }

  private void put(Level level, boolean counts) {
    put(level.label(), level, counts);
  }

  private void put(String constraint, Level level, boolean counts) {
    weights.put(
        constraint,
        BendableLongScore.ofSoft(1, SOFT_LEVELS, levels.indexOf(level), counts ? 1 : 0));
  }
}
