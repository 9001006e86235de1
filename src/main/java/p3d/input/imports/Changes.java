package p3d.input.imports;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import p3d.model.Person;
import p3d.model.Settings;
import p3d.model.WorkCalendar;
import p3d.model.time.Days;
import p3d.model.time.OwnWeek;

/** Cuts a person's time into periods where their rate or the length of their days changes. */
final class Changes {
  private Changes() {}

  /** Returns the hours of those of some days that are not as long as the firm's. */
  static Map<DayOfWeek, Double> differing(
      Map<DayOfWeek, Double> hours, Set<DayOfWeek> days, Settings settings) {
    Map<DayOfWeek, Double> own = new EnumMap<>(DayOfWeek.class);
    hours.forEach(
        (day, length) -> {
          double kept = Math.max(0.25, Math.min(settings.dayHours(), Math.floor(length * 4) / 4));
          if (days.contains(day)
              && kept != settings.shortDays().getOrDefault(day, settings.dayHours())) {
            own.put(day, kept);
          }
        });
    return own;
  }

  static Person over(Worker worker, Settings settings, Person usual) {
    NavigableMap<LocalDate, Double> shortened =
        worker.time == null ? new TreeMap<>() : worker.time.shortened();
    NavigableSet<LocalDate> cuts = new TreeSet<>(worker.laterRates.keySet());
    shortened
        .keySet()
        .forEach(
            day ->
                cuts.addAll(
                    List.of(WorkCalendar.mondayOf(day), WorkCalendar.mondayOf(day).plusWeeks(1))));
    LocalDate from = usual.from();
    LocalDate until = usual.until();
    LocalDate first =
        from == null || from.isBefore(settings.planStart()) ? settings.planStart() : from;
    List<Person> periods = new ArrayList<>();
    Person terms = on(first, worker, shortened, settings, usual);
    for (LocalDate cut : cuts.tailSet(first, false)) {
      Person next = on(cut, worker, shortened, settings, usual);
      if (!next.equals(terms) && (until == null || !cut.isAfter(until))) {
        periods.add(terms.toBuilder().from(from).until(cut.minusDays(1)).build());
        terms = next;
        from = cut;
      }
    }
    periods.add(terms.toBuilder().from(from).build());
    return Person.of(periods);
  }

  private static Person on(
      LocalDate day,
      Worker worker,
      NavigableMap<LocalDate, Double> shortened,
      Settings settings,
      Person usual) {
    OwnWeek week = new OwnWeek(usual, settings);
    Days days = Days.weekOf(day);
    Map<DayOfWeek, Double> hours = new HashMap<>(usual.shortDays());
    shortened
        .subMap(days.first(), true, days.last(), true)
        .forEach((date, length) -> hours.put(date.getDayOfWeek(), length));
    Map.Entry<LocalDate, Double> rate = worker.laterRates.floorEntry(day);
    Person terms =
        usual.toBuilder()
            .shortDays(differing(hours, week.days(), settings))
            .rate(rate == null ? usual.rate() : rate.getValue())
            .build();
    return terms.toBuilder()
        .weeklyHours(
            Math.rint(4 * usual.weeklyHours() * new OwnWeek(terms, settings).hours() / week.hours())
                / 4)
        .build();
  }
}
