package p3d.explain;

import java.time.Duration;
import java.util.Optional;
import p3d.graph.Schedule;
import p3d.model.Plan;
import p3d.model.Portfolio;
import p3d.planner.PlanOptions;
import p3d.search.Stopwatch;

/** A local search of a few seconds, whose moves are counted so that it repeats. */
public final class ShortSearch {
  private static final double SHARE_OF_AN_ATTEMPT = 3;

  private ShortSearch() {}

  /**
   * Returns the best valid plan found, if any.
   *
   * @param near a schedule for much the same work, which need not be valid here
   */
  public static Optional<Plan> plan(Portfolio portfolio, Schedule near) {
    PlanOptions untimed = PlanOptions.defaults().withTimeLimit(Duration.ofDays(1));
    Schedule best =
        new Attempts(untimed, new Stopwatch(untimed))
            .improve(portfolio, near, SHARE_OF_AN_ATTEMPT)
            .best();
    return best.isValid() ? Optional.of(best.toPlan()) : Optional.empty();
  }
}
