package p3d.search.timefold.model;

import java.util.List;
import p3d.model.Level;

/**
 * What one round of the search works on.
 *
 * @param levels the objective, front level first
 * @param level the one to lower. Those before it are held and those after it count a little. Below
 *     flow, the round follows the objective exactly
 * @param targetWeeks work past this week counts against the makespan
 * @param penalty the price of a week past a deadline, and past the target where the makespan is
 *     held
 */
public record Focus(List<Level> levels, Level level, int targetWeeks, double penalty) {
  public boolean isExact() {
    return level.compareTo(Level.FLOW) > 0;
  }

  public boolean holds(Level other) {
    return levels.indexOf(other) < levels.indexOf(level);
  }
}
