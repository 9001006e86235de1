package p3d.planner;

import java.time.LocalDate;
import p3d.explain.Verdict;
import p3d.model.Portfolio;
import p3d.model.SavedPlan;
import p3d.replan.Replanner;
import p3d.search.Goal;
import p3d.search.Search;

/** Plans portfolios. It holds no state, so any number of plans may run at once. */
public final class Planner {
  private Planner() {}

  /**
   * Returns the best plan found, once it has passed the checker. Interrupting the thread ends the
   * search as cancellation does.
   *
   * @throws NoPlanException if no valid plan exists, or none is found in time
   */
  public static PlanResult plan(Portfolio portfolio, PlanOptions options) throws NoPlanException {
    Search search = Search.first(portfolio, options);
    options.bestSoFar().accept(() -> Verdict.soFar(search));
    search.goOn(Goal.BEST_PLAN);
    return Verdict.of(search);
  }

  /**
   * Plans again from a day on, and carries the earlier plan's past. Unless the options say afresh,
   * it moves as little of the rest as it can.
   *
   * @throws IllegalArgumentException if the earlier plan is of another portfolio, or does not go
   *     with the day
   */
  public static PlanResult replan(
      Portfolio portfolio, SavedPlan earlier, LocalDate asOf, PlanOptions options)
      throws NoPlanException {
    return Replanner.replan(portfolio, earlier, asOf, options);
  }
}
