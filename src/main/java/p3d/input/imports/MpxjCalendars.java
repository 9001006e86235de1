package p3d.input.imports;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mpxj.DayType;
import org.mpxj.LocalDateRange;
import org.mpxj.LocalTimeRange;
import org.mpxj.ProjectCalendar;
import org.mpxj.ProjectCalendarException;
import org.mpxj.ProjectCalendarHours;
import org.mpxj.ProjectCalendarWeek;
import p3d.model.Limits;
import p3d.model.text.Words;

/** Reads MPXJ's calendars, as far as a plan can reach. */
final class MpxjCalendars {
  private final Source source;
  private final LocalDate first;
  private final LocalDate last;
  private final Notes notes;

  MpxjCalendars(Source source, LocalDate today, Notes notes) {
    this.source = source;
    this.notes = notes;
    // Another file may begin sooner, with the same people.
    first = today.minusYears(2);
    last = today.plusWeeks(Limits.WEEKS);
  }

  /** Returns the day before time off that never ends, which is how plan.xml states Until. */
  static @Nullable LocalDate lastDay(ProjectCalendar calendar, LocalDate endOfTime) {
    return calendar.getCalendarExceptions().stream()
        .filter(each -> each.getRecurring() == null && !each.getWorking())
        .filter(each -> each.getToDate() != null && !each.getToDate().isBefore(endOfTime))
        .map(each -> each.getFromDate().minusDays(1))
        .findFirst()
        .orElse(null);
  }

  /** Returns null for a calendar with no work days. */
  @Nullable WorkingTime read(ProjectCalendar calendar) {
    List<ProjectCalendar> chain = new ArrayList<>();
    for (ProjectCalendar each = calendar; each != null; each = each.getParent()) {
      if (chain.contains(each)) {
        throw new IllegalArgumentException("a calendar is based on itself");
      }
      chain.add(each);
    }
    Map<DayOfWeek, Double> week = new EnumMap<>(DayOfWeek.class);
    for (DayOfWeek day : DayOfWeek.values()) {
      double hours = calendar.isWorkingDay(day) ? length(calendar.getHours(day)) : 0;
      if (hours > 0) {
        week.put(day, hours);
      }
    }
    if (week.isEmpty()) {
      notes.leftOut(place(calendar), "It has no work days, so the usual week counts.");
      return null;
    }
    LocalTime starts = calendar.getHours(week.keySet().iterator().next()).get(0).getStart();
    WorkingTime time = new WorkingTime(week, starts, new TreeMap<>(), new TreeMap<>());
    addExceptions(chain, time);
    return time;
  }

  private void addExceptions(List<ProjectCalendar> chain, WorkingTime time) {
    Set<LocalDate> seen = new HashSet<>();
    for (ProjectCalendar calendar : chain) {
      List<String> inexact = new ArrayList<>();
      ownDays(calendar)
          .forEach(
              (date, hours) -> {
                if (seen.add(date) && !add(date, hours, chain.get(0), time)) {
                  inexact.add(date.toString());
                  source.unusualDays.add(date);
                }
              });
      if (!inexact.isEmpty()) {
        notes.changed(
            place(calendar),
            "Extra work days, and extra hours of a day, are left out:  "
                + Words.list(inexact, 10)
                + ".");
      }
    }
  }

  /**
   * Returns the days that exceptions or else work weeks set. MPXJ fails to expand the latter where
   * tasks have no dates.
   */
  private Map<LocalDate, ProjectCalendarHours> ownDays(ProjectCalendar calendar) {
    Map<LocalDate, ProjectCalendarHours> days = new TreeMap<>();
    for (ProjectCalendarException exception : calendar.getExpandedCalendarExceptions()) {
      within(exception.getFromDate(), exception.getToDate())
          .forEach(date -> days.putIfAbsent(date, exception));
    }
    for (ProjectCalendarWeek week : calendar.getWorkWeeks()) {
      LocalDateRange range = week.getDateRange();
      for (LocalDate date :
          range == null ? List.<LocalDate>of() : within(range.getStart(), range.getEnd())) {
        DayType type = week.getCalendarDayType(date.getDayOfWeek());
        ProjectCalendarHours hours = week.getCalendarHours(date.getDayOfWeek());
        if (type == DayType.NON_WORKING) {
          days.putIfAbsent(date, new ProjectCalendarHours());
        } else if (type == DayType.WORKING && hours != null) {
          days.putIfAbsent(date, hours);
        }
      }
    }
    return days;
  }

  private List<LocalDate> within(@Nullable LocalDate from, @Nullable LocalDate to) {
    return Stream.iterate(
            from == null || from.isBefore(first) ? first : from,
            date -> !date.isAfter(last) && (to == null || !date.isAfter(to)),
            date -> date.plusDays(1))
        .toList();
  }

  /** Returns whether p3d keeps the day's hours exactly. */
  private static boolean add(
      LocalDate date, ProjectCalendarHours hours, ProjectCalendar calendar, WorkingTime time) {
    double usual = time.week().getOrDefault(date.getDayOfWeek(), 0.0);
    double length = length(hours);
    if (usual == 0 || length == usual || length > time.longestDay()) {
      return length == usual;
    }
    if (length == 0) {
      time.off().put(date, WorkingTime.Off.DAY);
      return true;
    }
    if (Math.abs(length - usual / 2) >= 0.25) {
      time.shortened().put(date, length);
      return true;
    }
    LocalTime begins = calendar.getHours(date.getDayOfWeek()).get(0).getStart();
    boolean comesLate = ChronoUnit.MINUTES.between(begins, hours.get(0).getStart()) > usual * 15;
    time.off().put(date, comesLate ? WorkingTime.Off.MORNING : WorkingTime.Off.AFTERNOON);
    return true;
  }

  private Place place(ProjectCalendar calendar) {
    return new Place(source.file, "Calendar " + Objects.requireNonNullElse(calendar.getName(), ""));
  }

  private static double length(@Nullable ProjectCalendarHours hours) {
    return hours == null
        ? 0
        : hours.stream().mapToLong(LocalTimeRange::getDurationAsMilliseconds).sum() / 3.6e6;
  }
}
