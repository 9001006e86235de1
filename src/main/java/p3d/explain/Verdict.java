package p3d.explain;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import p3d.bounds.FinishBound;
import p3d.check.PlanChecker;
import p3d.check.Violation;
import p3d.graph.ProjectNode;
import p3d.graph.Schedule;
import p3d.model.Level;
import p3d.model.Plan;
import p3d.model.Portfolio;
import p3d.ortools.Threads;
import p3d.placement.Throughout;
import p3d.planner.Engine;
import p3d.planner.NoPlanException;
import p3d.planner.PlanResult;
import p3d.planner.SearchReport;
import p3d.search.Search;

/** Turns a search's plan into a result: checked, with its bounds and its bottleneck. */
public final class Verdict {
  /**
   * Needs to price for a bound on flow or lateness: about half a second's worth, and less for a
   * draft.
   */
  private static final long BOUND_EFFORT = 15_000_000;

  private static final long DRAFT_BOUND_EFFORT = 1_000_000;

  /** Keeps the bound in proportion to a short search. */
  private static final double EFFORT_A_MOVE = 200;

  private Verdict() {}

  /**
   * Checks the best plan and returns it, or explains why there is none, or misses deadlines if the
   * options allow it.
   */
  public static PlanResult of(Search search) throws NoPlanException {
    if (search.best().isValid()) {
      return of(search, search.best());
    }
    NoPlanException none = Diagnosis.of(search);
    if (!search.options().allowsLate()) {
      throw none;
    }
    return LateDates.marked(
        search.best().graph().portfolio(),
        LateDates.improved(none.nearestPlan().orElseThrow(() -> none), search));
  }

  /** Returns the best plan of a search that is still running, if that is valid. */
  public static Optional<PlanResult> soFar(Search search) {
    return Optional.of(search.best())
        .filter(Schedule::isValid)
        .map(best -> of(search.aside(), best));
  }

  /** Checks a valid schedule of a search's graph, and returns it with what is proven about it. */
  public static PlanResult of(Search search, Schedule found) {
    Schedule best = Throughout.spread(found);
    search.offer(best);
    SearchReport report = search.report();
    CompletableFuture<Double> lateness =
        Threads.start("p3d-bounds", () -> least(search, best, Level.LATENESS));
    CompletableFuture<Double> flow =
        Threads.start("p3d-bounds", () -> least(search, best, Level.FLOW));
    String bottleneck = Bottleneck.of(search.estimates().earliest(), best, search.bound());
    Plan plan = best.toPlan();
    Portfolio portfolio = best.graph().portfolio();
    List<Violation> violations = PlanChecker.check(portfolio, plan);
    if (!violations.isEmpty() || plan.makespanWeeks() != best.weeks()) {
      throw new IllegalStateException(
          "The plan found is not valid, so nothing is written: "
              + violations.stream().limit(3).toList());
    }
    return new PlanResult(
        portfolio,
        plan,
        search.proves(best, Level.MAKESPAN),
        search.bound().weeks(),
        bottleneck,
        null,
        report,
        Threads.await(lateness),
        Threads.await(flow));
  }

  /**
   * Bounds lateness or flow among the plans that take a schedule's projects; flow only among those
   * that are no longer.
   */
  private static double least(Search search, Schedule best, Level level) {
    List<Level> levels = search.options().levels();
    // Those plans tie with the best on the value left out, and on a proven makespan, but on no
    // other level.
    boolean comparable =
        levels.subList(0, levels.indexOf(level)).stream()
            .allMatch(
                other ->
                    !best.graph().hasDataFor(other)
                        || (other == Level.VALUE_LEFT_OUT && !best.graph().hasLateCosts())
                        || (other == Level.MAKESPAN && level == Level.FLOW));
    long effort =
        search.options().engine() == Engine.DRAFT
            ? DRAFT_BOUND_EFFORT
            : (long)
                Math.max(
                    DRAFT_BOUND_EFFORT,
                    Math.min(
                        BOUND_EFFORT,
                        EFFORT_A_MOVE * search.options().moveLimit().orElse(BOUND_EFFORT)));
    long least =
        best.cost(level) == 0 || (comparable && search.proves(best, level))
            ? best.cost(level)
            : FinishBound.of(level, search.estimates().earliest(), best, effort);
    if (least > best.cost(level)) {
      throw new IllegalStateException("A plan beats a proven bound on " + level.label());
    }
    return (double) least / ProjectNode.THOUSANDTHS;
  }
}
