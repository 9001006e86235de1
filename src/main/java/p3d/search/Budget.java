package p3d.search;

import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import p3d.tuning.SearchSettings;

/**
 * The effort that a search has left, in moves for each worker. Under a move limit it is counted, so
 * a run repeats and the clock only guards. Otherwise a second stands for a number of moves.
 */
public final class Budget {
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
