package p3d.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import p3d.bounds.ShadowPrices;
import p3d.construction.Drafter;
import p3d.construction.Guide;
import p3d.graph.TaskGraph;
import p3d.milp.PipelineLp;
import p3d.ortools.OrTools;
import p3d.ortools.Threads;
import p3d.placement.Estimates;
import p3d.tuning.SearchSettings;

/**
 * Supplies the guides that drafts and reorders follow: from the pipeline LP where that pays and can
 * be had, else without a solver.
 */
final class Guides {
  private static final int MOST_TRIES = 4;

  private final Estimates estimates;
  private final TaskGraph graph;
  private final SearchSettings.Pipeline settings;
  private final BooleanSupplier stop;
  private final Map<Double, List<PipelineLp.Result>> solved = new HashMap<>();

  Guides(Estimates estimates, BooleanSupplier stop) {
    this.estimates = estimates;
    this.stop = stop;
    graph = estimates.graph();
    settings = estimates.settings().pipeline();
  }

  /** Returns a coarse LP's guide for about the earliest end that it finds, from a bound on. */
  Optional<Guide> forDraft(int boundWeeks) {
    Optional<PipelineLp> lp = estimates.isLarge() ? lp(settings.draftPeriods()) : Optional.empty();
    double span =
        Math.max(graph.weekSteps(), (double) boundWeeks * graph.weekSteps() - graph.now());
    for (int tries = 1; lp.isPresent(); tries++) {
      // One draft is always completed, and a time limit must not change it.
      List<PipelineLp.Result> results =
          solveBoth(
              lp.get(),
              List.of(graph.now() + span, graph.now() + span * (1 + settings.longer())),
              () -> false);
      if (results.isEmpty()) {
        break;
      }
      PipelineLp.Result result =
          results.get(results.get(0).unfinished() < settings.leftOver() ? 0 : results.size() - 1);

      if (result.unfinished() < settings.leftOver() || tries == MOST_TRIES) {
        return Optional.of(result.guide());
      }
      span =
          Math.min(
              graph.lastClock(), (result.guide().end() - graph.now()) * (1 + result.unfinished()));
    }
    return Optional.empty();
  }

  private static List<PipelineLp.Result> solveBoth(
      PipelineLp lp, List<Double> ends, BooleanSupplier stop) {
    List<CompletableFuture<Optional<PipelineLp.Result>>> solving =
        ends.stream().map(end -> Threads.start("p3d-guide", () -> lp.solve(end, stop))).toList();
    return solving.stream().flatMap(each -> Threads.await(each).stream()).toList();
  }

  /**
   * Returns guides for a plan of so many weeks.
   *
   * @param tries the attempts that have had these weeks before
   * @param affordsLp whether there is time to solve it
   * @param shadow where there are prices, guides that they lead are added
   */
  List<Guide> forTarget(int weeks, int tries, boolean affordsLp, @Nullable ShadowPrices shadow) {
    List<PipelineLp.Result> results = affordsLp ? solved(weeks, tries) : List.of();
    List<Guide> guides =
        new ArrayList<>(
            results.isEmpty()
                ? Drafter.plainGuides(estimates, (double) weeks * graph.weekSteps())
                : results.stream().map(PipelineLp.Result::guide).toList());
    if (shadow != null) {
      // The less of its tail a task's key counts, the more nearly do projects go one by one.
      guides.add(guides.get(0).ledBy(estimates, shadow, 2.0 / 3));
      guides.add(guides.get(0).ledBy(estimates, shadow, 1.0 / 3));
    }
    return guides;
  }

  /** Returns whether the LP leaves work over in so many weeks. It is an estimate, and no proof. */
  boolean isTooShort(int weeks) {
    return solved(weeks, 0).stream()
        .limit(1)
        .anyMatch(result -> result.unfinished() > settings.leftOver());
  }

  /**
   * Solves for two ends, the later first. A later end gives less flow, but only a large plan
   * follows its guide closely enough for one past the target. Further tries get earlier ones, in
   * turn.
   */
  private List<PipelineLp.Result> solved(int weeks, int tries) {
    double later =
        weeks + settings.spread() * (estimates.isLarge() ? 1 : -0.5 - 1.5 * (tries % MOST_TRIES));
    List<Double> ends =
        Stream.of(later, later - 2 * settings.spread())
            .map(end -> end * graph.weekSteps())
            .toList();
    return solved.computeIfAbsent(
        later,
        key -> lp(settings.periods()).map(lp -> solveBoth(lp, ends, stop)).orElse(List.of()));
  }

  private Optional<PipelineLp> lp(int periods) {
    return PipelineLp.of(estimates, periods).filter(lp -> OrTools.fault().isEmpty());
  }
}
