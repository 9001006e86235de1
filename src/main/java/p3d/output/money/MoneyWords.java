package p3d.output.money;

import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import p3d.model.text.Words;

/** Spells amounts, shares and months for people. */
public final class MoneyWords {
  private static final DateTimeFormatter MONTH =
      DateTimeFormatter.ofPattern("MMM uuuu", Locale.ENGLISH);

  private MoneyWords() {}

  /** Leaves the cents off. */
  public static String amount(double amount) {
    return Words.number(Math.rint(amount) + 0.0);
  }

  public static String percent(@Nullable Double share) {
    return share == null ? "-" : Math.round(100 * share) + "%";
  }

  public static String month(YearMonth month) {
    return MONTH.format(month);
  }

  /** Returns for example "72% to the end of Jun 2027". */
  public static String utilisation(Breakdown all) {
    return percent(all.utilisation()) + " to the end of " + month(all.lastBusy());
  }
}
