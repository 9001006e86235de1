package p3d.draft;

import p3d.model.grid.Assignment;

/**
 * Preferences for placing one job. Every style gives a valid placement.
 *
 * @param teamSize the most people to use on a demand
 * @param avoid someone to do without, or {@link Assignment#NOBODY}
 * @param notBefore a clock before which not to look
 * @param delay steps to wait after the job is ready
 * @param spareScarce whether to do without people who are kept for a scarcer role
 * @param packed whether to end a little later rather than leave scraps of weeks unusable
 * @param rotation where to begin looking among the role's holders, as a share of them; 0 is the
 *     fastest
 * @param heldBack steps to leave free of each person's first booking, for other jobs
 * @param loyal whether to use only the earlier plan's team, where there was one
 */
public record Style(
    int teamSize,
    int avoid,
    int notBefore,
    int delay,
    boolean spareScarce,
    boolean packed,
    double rotation,
    int heldBack,
    boolean loyal) {

  /** As many people as allowed, as soon as possible. */
  public static final Style FASTEST = of(Integer.MAX_VALUE, false, false);

  /** The same, but sparing those kept for a scarcer role. */
  public static final Style USUAL = of(Integer.MAX_VALUE, true, false);

  public static Style of(int teamSize, boolean spareScarce, boolean packed) {
    return new Style(teamSize, Assignment.NOBODY, 0, 0, spareScarce, packed, 0, 0, false);
  }

  Style asLoyal() {
    return new Style(
        teamSize, avoid, notBefore, delay, spareScarce, packed, rotation, heldBack, true);
  }
}
