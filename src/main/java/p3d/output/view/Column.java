package p3d.output.view;

import java.time.LocalDate;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A column of a {@link Table}.
 *
 * @param cell gives a row's String, Number or LocalDate, as the kind says; null for a blank
 */
public record Column<R>(String header, Kind kind, Function<R, @Nullable Object> cell) {
  /** What a column holds. */
  public enum Kind {
    TEXT,
    NUMBER,
    DATE
  }

  public static <R> Column<R> text(String header, Function<R, @Nullable String> cell) {
    return new Column<>(header, Kind.TEXT, cell::apply);
  }

  public static <R> Column<R> date(String header, Function<R, @Nullable LocalDate> cell) {
    return new Column<>(header, Kind.DATE, cell::apply);
  }

  public static <R> Column<R> number(String header, Function<R, @Nullable Number> cell) {
    return new Column<>(header, Kind.NUMBER, row -> tidy(cell.apply(row)));
  }

  /** Sums of binary fractions end in noise, such as 0.30000000000000004. */
  private static @Nullable Number tidy(@Nullable Number number) {
    if (!(number instanceof Double exact)) {
      return number;
    }
    long whole = exact.longValue();
    if ((double) whole == exact) {
      return whole;
    }
    return Math.rint(exact * 1e6) / 1e6;
  }
}
