package p3d.timefold;

import java.util.List;
import p3d.model.Level;

/**
 * What one round of the search is after. Weeks are too coarse to steer by, so the first two aims
 * add a finer guide to their level.
 *
 * @param levels the objective, front level first
 * @param targetWeeks work past this week counts against the makespan
 */
public record Aim(Kind kind, List<Level> levels, int targetWeeks) {

  /** The level that a round presses on. */
  public enum Kind {
    /** Ends sooner, at any cost in flow. */
    SHORTEN,
    /** Lowers the flow within the target. */
    HASTEN,
    /** Follows the objective exactly, down to tidiness. */
    TIDY
  }
}
