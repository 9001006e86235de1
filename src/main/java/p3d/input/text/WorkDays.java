package p3d.input.text;

import java.time.DayOfWeek;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Days of the week, as in Mon-Fri, "Monday to Thursday" or "Mon-Thu; Fri:4".
 *
 * @param hours of the days that state their own
 */
public record WorkDays(Set<DayOfWeek> days, Map<DayOfWeek, Double> hours) {
  public static WorkDays parse(String text) throws BadValue {
    String items =
        text.toLowerCase(Locale.ROOT)
            .replaceAll(" ?(?:[-–—]|\\.\\.+) ?| (?:to|through|thru|a|bis) ", "-")
            .replace(" and ", ";")
            .replaceAll(" ?: ?", ":")
            .replaceAll("(?<=\\d) (?=h)", "")
            .replaceAll("(?<=\\d),(?=\\d)", ".");
    Set<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
    Map<DayOfWeek, Double> hours = new EnumMap<>(DayOfWeek.class);
    for (String item : items.split("[;,/&+ ]+", -1)) {
      if (item.isEmpty()) {
        continue;
      }
      String[] parts = item.split(":", 2);
      Set<DayOfWeek> range = EnumSet.noneOf(DayOfWeek.class);
      addRange(parts[0].split("-", -1), range);
      days.addAll(range);
      if (parts.length > 1) {
        double length = length(parts[1]);
        range.forEach(day -> hours.put(day, length));
      }
    }
    if (days.isEmpty()) {
      throw notDays();
    }
    return new WorkDays(days, hours);
  }

  private static double length(String text) throws BadValue {
    BadValue unclear =
        new BadValue(
            "needs a day's hours after the colon, as in Mon-Thu; Fri:4. Leave a day off out");
    double hours;
    try {
      hours = Numbers.hours(text, mark -> mark);
    } catch (BadValue notHours) {
      throw unclear;
    }
    if (hours < 0.25) {
      throw unclear;
    }
    return hours;
  }

  /** The reverse of {@link #parse}. */
  public String spell() {
    Set<DayOfWeek> usual = EnumSet.copyOf(days);
    usual.removeAll(hours.keySet());
    return Stream.concat(
            usual.isEmpty() ? Stream.of() : Stream.of(spell(usual)),
            days.stream()
                .filter(hours::containsKey)
                .map(
                    day ->
                        shortName(day)
                            + ":"
                            + Numbers.spell(Objects.requireNonNull(hours.get(day)))))
        .collect(Collectors.joining("; "));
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
