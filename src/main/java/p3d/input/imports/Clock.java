package p3d.input.imports;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Counts work days, so that a Friday's evening and the next Monday's morning are the same time. */
final class Clock {
  /** Less of a day than this is rounding. */
  static final double NOISE = 0.01;

  private static final LocalDate ORIGIN = LocalDate.of(1900, 1, 1);
  static final Clock USUAL =
      new Clock(EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY), List.of());

  private final List<DayOfWeek> week;
  private final long[] holidays;

  Clock(Set<DayOfWeek> workDays, Collection<LocalDate> holidays) {
    week = workDays.stream().sorted().toList();
    this.holidays =
        holidays.stream()
            .filter(day -> workDays.contains(day.getDayOfWeek()))
            .mapToLong(this::weekDaysBefore)
            .sorted()
            .toArray();
  }

  static Clock of(@Nullable WorkingTime time) {
    return time == null
        ? USUAL
        : new Clock(
            time.week().keySet(),
            time.off().entrySet().stream()
                .filter(day -> day.getValue() == WorkingTime.Off.DAY)
                .map(Map.Entry::getKey)
                .toList());
  }

  /** Returns the work days that lie before a moment. */
  double at(Moment moment) {
    long days = weekDaysBefore(moment.day());
    int found = Arrays.binarySearch(holidays, days);
    boolean works = found < 0 && week.contains(moment.day().getDayOfWeek());
    return days - (found < 0 ? -found - 1 : found) + (works ? moment.part() : 0);
  }

  double at(LocalDate morning) {
    return at(Moment.morning(morning));
  }

  /** The reverse of {@link #at}. Between two days, it is the later one's morning. */
  Moment moment(double time) {
    long whole = (long) Math.floor(time + NOISE);
    long days = whole;
    for (int index = 0; index < holidays.length && holidays[index] <= days; index++) {
      days++;
    }
    LocalDate monday = ORIGIN.plusWeeks(Math.floorDiv(days, week.size()));
    return new Moment(
        monday.with(week.get(Math.floorMod(days, week.size()))), Math.max(0, time - whole));
  }

  /** Returns this day, or else the next work day. */
  LocalDate workDayFrom(LocalDate day) {
    return moment(at(day)).day();
  }

  private long weekDaysBefore(LocalDate day) {
    long days = Math.floorDiv(day.toEpochDay() - ORIGIN.toEpochDay(), 7) * week.size();
    for (DayOfWeek each : week) {
      days += each.compareTo(day.getDayOfWeek()) < 0 ? 1 : 0;
    }
    return days;
  }
}
