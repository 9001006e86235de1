package p3d.search;

/** When a search has done enough. */
public enum Goal {
  /** At the first valid plan. */
  ANY_PLAN,
  /** Once the plan is proven optimal. */
  PROOF,
  /** Once it is proven optimal and the lower levels have stopped improving. */
  BEST_PLAN
}
