package p3d.input.text;

import java.time.DayOfWeek;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;

/** Reads days of the week: Mon-Fri, Sun-Thu, "Monday to Thursday" or "Mon; Wed; Fri". */
public final class WorkDays {
  private WorkDays() {}

  public static Set<DayOfWeek> parse(String text) throws BadValue {
    String ranges =
        text.toLowerCase(Locale.ROOT)
            .replaceAll(" ?(?:[-–—]|\\.\\.+) ?| (?:to|through|thru|a|bis) ", "-")
            .replace(" and ", ";");
    Set<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
    for (String item : ranges.split("[;,/&+ ]+", -1)) {
      if (!item.isEmpty()) {
        addRange(item.split("-", -1), days);
      }
    }
    if (days.isEmpty()) {
      throw notDays();
    }
    return days;
  }

  private static void addRange(String[] ends, Set<DayOfWeek> days) throws BadValue {
    DayOfWeek day = CalendarWords.day(Names.bare(ends[0]));
    DayOfWeek last = CalendarWords.day(Names.bare(ends[ends.length - 1]));
    if (day == null || last == null || ends.length > 2) {
      throw notDays();
    }
    for (; day != last; day = day.plus(1)) {
      days.add(day);
    }
    days.add(last);
  }

  /** The reverse of {@link #parse}. */
  public static String spell(Set<DayOfWeek> days) {
    for (DayOfWeek first : days) {
      if (days.size() > 2
          && IntStream.range(0, days.size()).allMatch(step -> days.contains(first.plus(step)))) {
        return shortName(first) + "-" + shortName(first.plus(days.size() - 1L));
      }
    }
    return Lists.join(days.stream().map(WorkDays::shortName).toList());
  }

  private static String shortName(DayOfWeek day) {
    return day.name().charAt(0) + day.name().substring(1, 3).toLowerCase(Locale.ROOT);
  }

  private static BadValue notDays() {
    return new BadValue("does not name days; write for example Mon-Fri or Mon; Wed; Fri");
  }
}
