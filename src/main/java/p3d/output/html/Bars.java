package p3d.output.html;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * A table whose rows have bars, all to one scale, in hundredths of the chart's width.
 *
 * @param more the rows that are left off
 */
public record Bars<R>(List<R> rows, int more, double longest) {
  private static final int MOST_ROWS = 24;

  /** Takes the first rows. */
  static <R> Bars<R> of(List<R> all, ToDoubleFunction<R> length) {
    List<R> rows = all.stream().limit(MOST_ROWS).toList();
    return new Bars<>(
        rows, all.size() - rows.size(), rows.stream().mapToDouble(length).reduce(1, Math::max));
  }

  public double at(double value) {
    return Math.rint(1000 * value / longest) / 10;
  }
}
