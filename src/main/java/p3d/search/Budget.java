package p3d.search;

import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import p3d.planner.Engine;
import p3d.planner.PlanOptions;
import p3d.tuning.SearchSettings;

/**
 * The effort that a search has left, in moves for each worker. Under a move limit it is counted, so
 * a run repeats and the clock only guards. Otherwise a second stands for a number of moves.
 */
public final class Budget {
  private static final double SLOW_MACHINE = 0.6;

  private final Stopwatch watch;
  private final SearchSettings.Effort settings;
  private final boolean counted;
  private double countedLeft;

  public Budget(SearchSettings settings, OptionalLong moveLimit, Stopwatch watch) {
    this.settings = settings.effort();
    this.watch = watch;
    counted = moveLimit.isPresent();
    countedLeft = (double) moveLimit.orElse(0) / Workers.COUNT;
  }

  /**
   * Returns the moves of a run that must repeat: the move limit, or else the usual ones, or as many
   * as a slow machine makes within a short time limit. The clock is not read.
   */
  public static long counted(PlanOptions options, SearchSettings settings, double usual) {
    SearchSettings.Effort effort = settings.effort();
    double seconds = options.timeLimit().toMillis() / 1000.0;
    double affordable =
        SLOW_MACHINE
            * Workers.COUNT
            * effort.movesASecond()
            * Math.max(seconds / 4, seconds - effort.warmUpSeconds());
    return options.engine() == Engine.DRAFT
        ? 0
        : options.moveLimit().orElse((long) Math.min(usual, affordable));
  }

  public double left() {
    return counted ? countedLeft : watch.secondsLeft() * settings.movesASecond();
  }

  boolean isCounted() {
    return counted;
  }

  double seconds() {
    return watch.seconds();
  }

  /** Returns whether the Java compiler will have had its time by the end of some moves. */
  boolean isWarmAfter(double moves) {
    return watch.seconds() + moves / settings.movesASecond() > settings.warmUpSeconds();
  }

  /** Takes a round's moves, and returns a test for whether their time is up. */
  BooleanSupplier spend(double moves) {
    countedLeft -= moves;
    double until = watch.seconds() + moves / settings.movesASecond();
    return () -> watch.isUp() || (!counted && watch.seconds() >= until);
  }
}
