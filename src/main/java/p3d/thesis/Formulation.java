package p3d.thesis;

/** The two published forms of the MILP. */
public enum Formulation {
  /** The model as it was run, from the notebook in annex B. */
  ANNEX,
  /** Equations 2.1a to 2.2n of section 2.4. */
  PRINTED
}
