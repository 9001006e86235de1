package p3d.search.timefold.model;

import ai.timefold.solver.core.api.domain.solution.ConstraintWeightOverrides;
import ai.timefold.solver.core.api.score.buildin.bendablelong.BendableLongScore;
import java.util.HashMap;
import java.util.Map;
import p3d.graph.Costs;
import p3d.graph.TaskGraph;
import p3d.model.Level;
import p3d.model.Rule;

/** Puts each constraint on its level for a round. Those of weight zero cost no time. */
public final class Weights {
  static final int SOFT_LEVELS = 6;

  /**
   * Where the surrogate's terms add up. The benchmarker's configurations give their temperatures
   * for it.
   */
  private static final int SURROGATE = 2;

  private static final BendableLongScore OFF = BendableLongScore.zero(1, SOFT_LEVELS);
  private static final BendableLongScore HARD = BendableLongScore.ofHard(1, SOFT_LEVELS, 0, 1);

  private Weights() {}

  /**
   * Returns a temperature, in the unit of the level on which a round trades one gain against
   * another.
   */
  public static BendableLongScore temperature(Focus focus, long amount) {
    return BendableLongScore.ofSoft(
        1, SOFT_LEVELS, focus.isExact() ? position(focus, focus.level()) : SURROGATE, amount);
  }

  static ConstraintWeightOverrides<BendableLongScore> of(Surrogate surrogate, boolean judged) {
    Focus focus = surrogate.focus();
    TaskGraph graph = surrogate.estimates().graph();
    Map<String, BendableLongScore> weights = new HashMap<>();
    PlanConstraints.KEPT_BY_PLACER.forEach(rule -> weights.put(rule.label(), judged ? HARD : OFF));

    weights.put(
        Rule.DEADLINE.label(),
        !graph.hasDeadlines() ? OFF : focus.isExact() ? HARD : soft(SURROGATE));
    for (Level level : Level.values()) {
      boolean counts = graph.hasDataFor(level) && focus.levels().contains(level);
      weights.put(level.label(), counts ? weight(focus, level) : OFF);
    }
    weights.put(
        PlanConstraints.EXTERNAL_MARGIN,
        graph.hasExternals() && focus.levels().contains(Level.MARGIN)
            ? weight(focus, Level.MARGIN)
            : OFF);
    weights.put(
        PlanConstraints.PROJECT_CHANGES,
        graph.hasDataFor(Level.CHANGES) ? weight(focus, Level.CHANGES) : OFF);
    weights.put(PlanConstraints.PROJECT_TIDINESS, weight(focus, Level.TIDINESS));
    weights.put(
        PlanConstraints.FALLBACK,
        graph.settings().preferFallback() ? weight(focus, Level.TIDINESS) : OFF);
    weights.put(PlanConstraints.SCARCE_HOURS, surrogate.weighsWork() ? soft(SURROGATE) : OFF);
    return ConstraintWeightOverrides.of(weights);
  }

  /** An exact round does not try to shorten the plan, so there the makespan is a hard limit. */
  private static BendableLongScore weight(Focus focus, Level level) {
    if (!focus.isExact()) {
      return level.compareTo(Level.FLOW) <= 0 ? soft(SURROGATE) : OFF;
    }
    return level == Level.MAKESPAN || isHeldAsLimit(level)
        ? HARD
        : level.compareTo(focus.level()) > 0 ? OFF : soft(position(focus, level));
  }

  /**
   * Stored configurations fix the number of soft levels, so in an exact round these may only not
   * get worse.
   */
  static boolean isHeldAsLimit(Level level) {
    return Costs.isDated(level) && level != Level.VALUE_LEFT_OUT && level != Level.LATENESS;
  }

  private static int position(Focus focus, Level level) {
    return focus.levels().stream()
        .filter(each -> each != Level.MAKESPAN && !isHeldAsLimit(each))
        .toList()
        .indexOf(level);
  }

  private static BendableLongScore soft(int level) {
    return BendableLongScore.ofSoft(1, SOFT_LEVELS, level, 1);
  }
}
