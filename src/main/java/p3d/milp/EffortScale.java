package p3d.milp;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import p3d.model.grid.Trade;

/**
 * Turns rates such as 1 / 1.3 into whole numbers: exactly where it can, else rounded one chosen
 * way.
 */
final class EffortScale {
  private static final int MOST = 100_000;

  private final long scale;
  private final boolean exact;

  EffortScale(Trade trade) {
    double[] rates =
        trade.holders().stream()
            .mapToDouble(worker -> trade.rate(worker.index()))
            .distinct()
            .toArray();
    OptionalInt least =
        IntStream.rangeClosed(1, MOST)
            .filter(
                factor ->
                    Arrays.stream(rates)
                        .allMatch(
                            rate ->
                                Math.abs(rate * factor - Math.rint(rate * factor))
                                    <= 1e-14 * rate * factor))
            .findFirst();
    scale = least.orElse(MOST);
    exact = least.isPresent();
  }

  /** Rounding up keeps every valid plan in the model; rounding down keeps every invalid one out. */
  long rate(double rate, boolean roundDown) {
    if (exact) {
      return Math.round(rate * scale);
    }
    return (long) (roundDown ? Math.floor(rate * scale) : Math.ceil(rate * scale));
  }

  long work(double work) {
    return Math.max(1, (long) Math.ceil(work * scale * (1 - 1e-14)));
  }
}
