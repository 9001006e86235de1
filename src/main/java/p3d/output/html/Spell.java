package p3d.output.html;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import p3d.model.text.Words;

/** Spells dates and figures for the pages. */
public final class Spell {
  private static final String NONE = "–";

  private static final DateTimeFormatter DAY =
      DateTimeFormatter.ofPattern("EEE d MMM", Locale.ENGLISH);

  private Spell() {}

  /** Returns for example "Fri 11 Mar 2022", or a dash. */
  public static String date(@Nullable LocalDate date) {
    return date == null ? NONE : Words.date(date);
  }

  /** Returns for example "Fri 11 Mar". */
  public static String day(LocalDate date) {
    return DAY.format(date);
  }

  /** Returns for example "1,274", or a dash. */
  public static String number(@Nullable Number value) {
    if (value == null) {
      return NONE;
    }
    // The people's pages spell three small numbers for each slot, and formatting is slow.
    int whole = value.intValue();
    boolean plain = whole == value.doubleValue() && Math.abs(whole) < 1000;
    return plain ? Integer.toString(whole) : Words.number(value.doubleValue());
  }

  public static String hours(double hours) {
    return number(hours) + " h";
  }

  /** Returns for example "1.40 s", or a dash. */
  public static String seconds(@Nullable Double seconds) {
    return seconds == null ? NONE : String.format(Locale.ROOT, "%,.2f s", seconds);
  }

  /** Returns for example "3 work days later". */
  public static String shift(
      @Nullable LocalDate before, @Nullable LocalDate after, Set<DayOfWeek> workDays) {
    if (before == null || after == null) {
      return after == null ? "no longer planned" : "new";
    }
    return Words.shift(before, after, workDays);
  }
}
