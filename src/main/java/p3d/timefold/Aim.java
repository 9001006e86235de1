package p3d.timefold;

import java.util.List;
import p3d.model.Level;

/**
 * What one round of the search is after.
 *
 * @param levels the objective, front level first
 * @param targetWeeks work past this week counts against the makespan
 */
public record Aim(Kind kind, List<Level> levels, int targetWeeks) {

  /** Weeks are too coarse to steer by, so all but the last kind score finer stand-ins. */
  public enum Kind {
    /** Finds an order of the projects from which the plan can end soon. */
    SKETCH,
    /** Ends sooner, at almost any cost in flow. */
    SHORTEN,
    /** Lowers the flow. It may pass the target on the way, at a price. */
    HASTEN,
    /** Follows the objective exactly, down to tidiness. */
    TIDY
  }

  /** Returns the position of the level on which the round trades one gain against another. */
  int workingLevel() {
    if (kind == Kind.TIDY) {
      return levels.indexOf(Level.TIDINESS);
    }
    return levels.get(0) == Level.FLOW ? 0 : levels.indexOf(Level.MAKESPAN);
  }
}
