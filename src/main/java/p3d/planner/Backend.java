package p3d.planner;

/** The solvers that can take the exact model. */
public enum Backend {
  CP_SAT,
  SCIP
}
