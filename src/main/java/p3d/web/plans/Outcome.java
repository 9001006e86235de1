package p3d.web.plans;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import p3d.explain.LateDates;
import p3d.model.Portfolio;
import p3d.model.text.Causes;
import p3d.model.text.Notes;
import p3d.planner.NoPlanException;
import p3d.planner.PlanResult;

/**
 * How a search ended.
 *
 * @param plan after a failure, the nearest plan, which misses deadlines, if there is one
 * @param failure a heading; null if there is a valid plan
 */
public record Outcome(@Nullable HeldPlan plan, @Nullable String failure, List<String> reasons) {
  public static Outcome failed(String heading, String reasons) {
    return new Outcome(null, heading, reasons.lines().toList());
  }

  /** A search, or the end of one. */
  public interface Planning {
    PlanResult get() throws NoPlanException;
  }

  /**
   * Runs a search.
   *
   * @param asked the portfolio that is planned
   */
  public static Outcome of(Planning planning, Portfolio asked, List<String> notes)
      throws IOException {
    try {
      return new Outcome(HeldPlan.of(planning.get(), notes), null, List.of());
    } catch (NoPlanException none) {
      PlanResult nearest = none.nearestPlan().orElse(null);
      return new Outcome(
          nearest == null ? null : HeldPlan.of(LateDates.marked(asked, nearest), notes),
          none.isProven() ? "No plan exists" : "No plan was found",
          Causes.of(none).lines().map(Notes::withoutFlags).toList());
    }
  }

  public boolean isFailure() {
    return failure != null;
  }
}
