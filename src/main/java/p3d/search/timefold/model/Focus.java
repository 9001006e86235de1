package p3d.search.timefold.model;

import java.util.List;
import org.jspecify.annotations.Nullable;
import p3d.bounds.ShadowPrices;
import p3d.model.Level;

/**
 * What one round of the search works on.
 *
 * @param levels the objective, front level first
 * @param level the one to lower. Those before it are held and those after it count a little. Below
 *     flow, the round follows the objective exactly
 * @param targetWeeks work past this week counts against the makespan
 * @param penalty the price of a week past a deadline or the target
 * @param thrift the weight of the scarce hours that a plan uses
 * @param shadow prices those hours on the level; without it, the early hours of scarce roles are
 *     the ones to fill
 */
public record Focus(
    List<Level> levels,
    Level level,
    int targetWeeks,
    double penalty,
    double thrift,
    @Nullable ShadowPrices shadow) {
  /** Makes one that puts no price on hours. */
  public Focus(List<Level> levels, Level level, int targetWeeks, double penalty) {
    this(levels, level, targetWeeks, penalty, 0, null);
  }

  public boolean isExact() {
    return level.compareTo(Level.FLOW) > 0;
  }

  public boolean holds(Level other) {
    return levels.contains(other) && levels.indexOf(other) < levels.indexOf(level);
  }

  /** Returns whether work past the target is paid for. */
  public boolean limitsWeeks() {
    return level == Level.MAKESPAN || holds(Level.MAKESPAN);
  }
}
