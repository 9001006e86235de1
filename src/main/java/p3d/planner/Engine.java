package p3d.planner;

import java.util.Locale;

/** The ways to plan. */
public enum Engine {
  /** The local search and the exact model at once, trading plans and bounds. */
  AUTO,
  /** Priority rules only: an answer at once. */
  DRAFT,
  /** Local search, for any size. */
  TIMEFOLD,
  /** The exact model, for small portfolios. */
  MILP;

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
