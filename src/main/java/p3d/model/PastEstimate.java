package p3d.model;

/**
 * Finished work, with what it was estimated at and what it took. Both are hours for someone of
 * factor 1.
 *
 * @param role empty if it is not known, like the type
 */
public record PastEstimate(
    String project, String task, String role, String type, double estimate, double actual) {
  public PastEstimate {
    Require.that(
        estimate > 0 && actual > 0 && Double.isFinite(estimate + actual),
        "Estimate and Actual must be above zero");
  }
}
