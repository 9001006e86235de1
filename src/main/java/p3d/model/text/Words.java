package p3d.model.text;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Spells numbers, counts and dates for messages. */
public final class Words {
  private static final DateTimeFormatter DAY =
      DateTimeFormatter.ofPattern("EEE uuuu-MM-dd", Locale.ENGLISH);

  private static final DateTimeFormatter DATE =
      DateTimeFormatter.ofPattern("EEE d MMM uuuu", Locale.ENGLISH);

  private Words() {}

  /** Returns for example "1,274" or "37.5": at most two decimals. */
  public static String number(double value) {
    String text = String.format(Locale.ROOT, "%,.2f", value);
    return text.replaceFirst("\\.?0+$", "");
  }

  /** Returns for example "1 week" or "3 weeks". */
  public static String count(long count, String noun) {
    if (count == 1) {
      return "1 " + noun;
    }
    return number((double) count) + " " + (noun.equals("person") ? "people" : noun + "s");
  }

  /** Returns for example "Fri 2022-03-11". */
  public static String day(LocalDate date) {
    return DAY.format(date);
  }

  /** Returns for example "Fri 11 Mar 2022". */
  public static String date(LocalDate date) {
    return DATE.format(date);
  }

  /** Returns for example "3 work days later". Holidays count, as they do on the plan's clock. */
  public static String shift(LocalDate before, LocalDate after, Set<DayOfWeek> workDays) {
    boolean later = after.isAfter(before);
    long days =
        (later ? before.datesUntil(after) : after.datesUntil(before))
            .filter(day -> workDays.contains(day.plusDays(1).getDayOfWeek()))
            .count();
    return before.equals(after)
        ? "unchanged"
        : count(Math.max(1, days), "work day") + (later ? " later" : " earlier");
  }

  /** Returns the first few names, and how many more there are. */
  public static String list(List<String> names, int most) {
    String shown = String.join(", ", names.subList(0, Math.min(most, names.size())));
    return names.size() <= most ? shown : shown + " and " + (names.size() - most) + " more";
  }
}
