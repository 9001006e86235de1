package p3d.analysis;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import p3d.model.Portfolio;
import p3d.planner.Engine;
import p3d.planner.PlanOptions;
import p3d.search.Stopwatch;

/** Gives each of a number of searches the same time, so that their results can be compared. */
final class EvenRuns {
  private static final double WARM_UP_SHARE = 0.12;

  private final PlanOptions options;
  private final BiFunction<Portfolio, PlanOptions, Outcome> planner;
  private final Stopwatch watch;
  private final int count;
  private double evenSeconds;
  private int done;

  /** What the runs took beyond their limits, as for checking their plans. */
  private double overtime;

  EvenRuns(PlanOptions options, int count, BiFunction<Portfolio, PlanOptions, Outcome> planner) {
    this.options = options;
    this.count = count;
    this.planner = planner;
    watch = new Stopwatch(options);
    evenSeconds = watch.secondsLeft() / count;
  }

  /**
   * Plans once outside the count, where runs go by time. A cold JVM is so slow that the first run
   * would pass for noise.
   */
  Optional<Outcome> warmUp(Portfolio portfolio) {
    if (!isTimed()) {
      return Optional.empty();
    }
    Outcome outcome = planner.apply(portfolio, watch.within(options, WARM_UP_SHARE));
    evenSeconds = watch.secondsLeft() / count;
    return Optional.of(outcome);
  }

  /** Moves are even already, and a share of the time would only keep them from repeating. */
  private boolean isTimed() {
    return options.engine() == Engine.MILP
        || (options.engine() != Engine.DRAFT && options.moveLimit().isEmpty());
  }

  /**
   * Returns nothing once the time is up, except for the first run.
   *
   * @param seed is added to that of the options
   */
  Optional<Outcome> next(Supplier<Portfolio> portfolio, int seed) {
    if (done > 0 && watch.isUp()) {
      return Optional.empty();
    }
    double left = watch.secondsLeft();
    double seconds =
        !isTimed()
            ? left
            : Math.max(
                0, Math.min(evenSeconds, left / (count - done) - overtime / Math.max(1, done)));
    Outcome outcome =
        planner.apply(
            portfolio.get(), watch.within(options, seconds / left).withSeed(options.seed() + seed));
    overtime += Math.max(0, left - watch.secondsLeft() - seconds);
    done++;
    return Optional.of(outcome);
  }
}
