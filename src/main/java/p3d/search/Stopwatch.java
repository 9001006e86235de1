package p3d.search;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import p3d.planner.PlanOptions;

/** The time that a search has, and its cancellation. */
public final class Stopwatch {
  private final long start = System.nanoTime();
  private final double limit;
  private final BooleanSupplier cancelled;
  private volatile double reserve;

  /** Starts the watch. Interrupting the calling thread cancels it too. */
  public Stopwatch(PlanOptions options) {
    Thread caller = Thread.currentThread();
    limit = TimeUnit.NANOSECONDS.convert(options.timeLimit().minus(options.reserve())) / 1e9;
    cancelled = () -> options.isCancelled() || caller.isInterrupted();
  }

  public double seconds() {
    return (System.nanoTime() - start) / 1e9;
  }

  public double secondsLeft() {
    return limit - reserve - seconds();
  }

  public boolean isUp() {
    return secondsLeft() <= 0 || cancelled.getAsBoolean();
  }

  /** Keeps some seconds back for the work after the search. */
  void keepBack(double seconds) {
    reserve = seconds;
  }

  /** Returns options for a search within this one, which gets a share of the time left. */
  public PlanOptions within(PlanOptions options, double share) {
    return options
        .withTimeLimit(Duration.ofMillis(Math.max(1, (long) (1000 * share * secondsLeft()))))
        .withReserve(Duration.ZERO)
        .withProgress(progress -> {})
        .withCancellation(cancelled);
  }
}
