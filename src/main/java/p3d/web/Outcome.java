package p3d.web;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import p3d.model.text.Causes;
import p3d.planner.NoPlanException;
import p3d.planner.PlanResult;

/**
 * How a search ended.
 *
 * @param plan after a failure, the plan for later deadlines, if there is one
 * @param failure a heading; null if there is a valid plan
 */
record Outcome(@Nullable HeldPlan plan, @Nullable String failure, List<String> reasons) {
  static Outcome failed(String heading, String reasons) {
    return new Outcome(null, heading, reasons.lines().toList());
  }

  /** A search, or the end of one. */
  interface Planning {
    PlanResult get() throws NoPlanException;
  }

  static Outcome of(Planning planning, List<String> notes) throws IOException {
    try {
      return new Outcome(HeldPlan.of(planning.get(), notes, List.of()), null, List.of());
    } catch (NoPlanException none) {
      PlanResult nearest = none.nearestPlan().orElse(null);
      return new Outcome(
          nearest == null ? null : HeldPlan.of(nearest, notes, none.brokenDeadlines()),
          none.isProven() ? "No plan exists" : "No plan was found",
          Causes.of(none).lines().toList());
    } catch (IllegalArgumentException refusal) {
      return refused(refusal);
    }
  }

  static Outcome refused(IllegalArgumentException refusal) {
    return failed("This cannot be planned", Causes.of(refusal));
  }

  boolean isFailure() {
    return failure != null;
  }

  @Nullable PlanResult result() {
    return plan == null ? null : plan.result();
  }
}
