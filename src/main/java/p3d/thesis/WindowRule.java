package p3d.thesis;

/** How the week in which each project may finish is narrowed before the MILP is solved. */
public enum WindowRule {
  /** Any week of the horizon. */
  NONE,
  /** Between the earliest finish (Algorithm 1) and the estimated latest (Algorithm 2). */
  C,
  /** As {@link #C} for the last two projects; the others are pinned to their latest finish. */
  C2,
  /** As {@link #C} for the last project; the others are pinned one by one, as early as they fit. */
  CS
}
