package p3d.thesis;

import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import p3d.model.Limits;

/**
 * How to solve the published MILP.
 *
 * @param horizon the weeks in the model; null to pick enough, and more if those prove too few
 * @param timeLimit for the whole run, windows included
 */
public record ThesisOptions(
    Formulation formulation,
    WindowRule windows,
    ThesisBackend backend,
    @Nullable Integer horizon,
    Duration timeLimit) {

  public ThesisOptions {
    Objects.requireNonNull(formulation, "formulation");
    Objects.requireNonNull(windows, "windows");
    Objects.requireNonNull(backend, "backend");
    if (horizon != null && (horizon < 1 || horizon > Limits.WEEKS)) {
      throw new IllegalArgumentException(
          "The horizon must be 1 to " + Limits.WEEKS + " weeks, not " + horizon);
    }
    if (timeLimit.isNegative() || timeLimit.isZero()) {
      throw new IllegalArgumentException("The time limit must be above zero");
    }
  }
}
