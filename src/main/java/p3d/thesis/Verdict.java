package p3d.thesis;

/** How a solver's run ended. */
enum Verdict {
  OPTIMAL,
  FEASIBLE,
  INFEASIBLE,
  UNKNOWN;

  boolean hasSolution() {
    return this == OPTIMAL || this == FEASIBLE;
  }
}
