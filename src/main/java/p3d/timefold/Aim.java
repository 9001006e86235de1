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

  /**
   * Weeks are too coarse to steer by, so all but the last kind score the stand-ins of {@link
   * Guides}, with these weights.
   */
  public enum Kind {
    /** Finds an order of the projects from which the plan can end soon. */
    SKETCH(0.05, 0.5, 1),
    /** Ends sooner, at almost any cost in flow. */
    SHORTEN(0.02, 0.5, 3),
    /** Lowers the flow. It may pass the target on the way, at a price. */
    HASTEN(1, 0.5, 0.4),
    /** The same at a higher price, to get back within the target. */
    SETTLE(1, 0.15, 0.15),
    /** Follows the objective exactly, down to tidiness. */
    TIDY(1, 0, 0);

    final double flowWeight;

    /** The share of the flow that counts the hour of a finish rather than its week. */
    final double hourShare;

    final double scarceWorkWeight;

    Kind(double flowWeight, double hourShare, double scarceWorkWeight) {
      this.flowWeight = flowWeight;
      this.hourShare = hourShare;
      this.scarceWorkWeight = scarceWorkWeight;
    }
  }

  /** Returns the position of the level on which the round trades one gain against another. */
  int workingLevel() {
    if (kind == Kind.TIDY) {
      return levels.indexOf(Level.TIDINESS);
    }
    return flowLeads() ? 0 : levels.indexOf(Level.MAKESPAN);
  }

  boolean flowLeads() {
    return levels.get(0) == Level.FLOW;
  }
}
