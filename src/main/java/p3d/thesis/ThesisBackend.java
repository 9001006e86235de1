package p3d.thesis;

/** The MILP solver. The thesis used CBC. */
public enum ThesisBackend {
  CBC,
  SCIP
}
