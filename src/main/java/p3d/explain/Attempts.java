package p3d.explain;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import p3d.graph.Placements;
import p3d.graph.Schedule;
import p3d.model.Portfolio;
import p3d.planner.Backend;
import p3d.planner.Engine;
import p3d.planner.PlanOptions;
import p3d.search.Goal;
import p3d.search.Search;
import p3d.search.Stopwatch;

/**
 * The short searches behind a diagnosis. Their effort is counted, and their seed and solver are
 * fixed, so they repeat unless the run's time ends first.
 */
final class Attempts {
  private static final int MOVES_A_TASK = 300;
  private static final int MOST_MOVES = 60_000;

  /** In CP-SAT's deterministic seconds. */
  private static final double EFFORT_TO_REFUTE = 2;

  private static final double EFFORT_TO_FIND = 0.3;

  /** Beyond so many possible bookings, the exact model decides nothing with that effort. */
  private static final long LARGEST_TO_FIND = 3000;

  private final PlanOptions options;
  private final Stopwatch watch;

  Attempts(PlanOptions options, Stopwatch watch) {
    this.watch = watch;
    this.options =
        options
            .withEngine(Engine.DRAFT)
            .withBackend(Backend.CP_SAT)
            .withSeed(0)
            .withProgress(progress -> {})
            .withIterations(iteration -> {})
            // The run's own watch is the only one, so it tells whether any attempt was cut short.
            .withTimeLimit(Duration.ofDays(365))
            .withReserve(Duration.ZERO)
            .withCancellation(watch::isUp);
  }

  boolean isTimeUp() {
    return watch.isUp();
  }

  /** Seeks a proof that there is no plan. */
  Search refute(Portfolio portfolio) {
    Search search = draft(portfolio, 0, Goal.ANY_PLAN);
    search.askOnce(Long.MAX_VALUE, EFFORT_TO_REFUTE);
    return search;
  }

  /**
   * Seeks any plan, or else a proof that there is none.
   *
   * @param near a schedule for the same work under other deadlines
   * @param share of the usual moves
   */
  Search find(Portfolio portfolio, @Nullable Schedule near, double share) {
    Search search = draft(portfolio, share, Goal.ANY_PLAN);
    search.askOnce(LARGEST_TO_FIND, EFFORT_TO_FIND);
    return searchOn(search, near);
  }

  /** Improves a schedule, with a share of the usual moves. */
  Search improve(Portfolio portfolio, Schedule start, double share) {
    return searchOn(draft(portfolio, share, Goal.PROOF), start);
  }

  /** Returns a schedule that misses the deadlines by little, in place of one that took its time. */
  Schedule nearest(Schedule timed) {
    if (watch.isUp()) {
      return timed;
    }
    Schedule counted = searchOn(draft(timed.graph().portfolio(), 2, Goal.ANY_PLAN), null).best();
    return watch.isUp()
        ? Collections.min(List.of(timed, counted), Schedule.order(options.levels()))
        : counted;
  }

  private Search draft(Portfolio portfolio, double share, Goal goal) {
    long tasks = portfolio.projects().stream().mapToLong(project -> project.tasks().size()).sum();
    long moves = Math.round(share * Math.min(MOST_MOVES, MOVES_A_TASK * tasks));
    return Search.run(portfolio, options.withMoveLimit(moves), goal);
  }

  private static Search searchOn(Search search, @Nullable Schedule near) {
    Schedule draft = search.best();
    search.searchFrom(
        near == null ? draft : Placements.schedule(draft.graph(), near.toPlan()).orElse(draft));
    return search;
  }
}
