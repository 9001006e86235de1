package p3d.thesis;

/** How a solver's run ended. */
enum Verdict {
  OPTIMAL,
  FEASIBLE,
  INFEASIBLE,
  UNKNOWN,
  /** CBC passed its time limit, and was left to stop by itself. */
  OVERRUN;

  boolean hasSolution() {
    return this == OPTIMAL || this == FEASIBLE;
  }
}
