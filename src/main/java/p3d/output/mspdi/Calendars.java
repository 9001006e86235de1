package p3d.output.mspdi;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mpxj.LocalDateRange;
import org.mpxj.LocalTimeRange;
import org.mpxj.ProjectCalendar;
import org.mpxj.ProjectCalendarDays;
import org.mpxj.ProjectCalendarException;
import org.mpxj.ProjectCalendarHours;
import org.mpxj.ProjectCalendarWeek;
import org.mpxj.ProjectFile;
import org.mpxj.common.LocalDateTimeHelper;
import p3d.model.Leave;
import p3d.model.Limits;
import p3d.model.Person;
import p3d.model.Portfolio;
import p3d.model.Slot;
import p3d.model.WorkCalendar;
import p3d.model.time.OwnWeek;
import p3d.output.view.PlanView;

/**
 * The firm's calendar, with its holidays, and each person's, with their own week and time away.
 * Past work stands, so its hours are working time whatever the input now says.
 */
final class Calendars {
  private final ProjectFile file;
  private final PlanView view;
  private final WorkCalendar clock;
  private final Timeline timeline;
  private final LocalDate lastDay;
  private final ProjectCalendar firm;
  private final List<LocalDate> openDays;
  private final Map<LocalDate, Double> pastHours = new TreeMap<>();

  /** The hour at which each person stopped. */
  private final Map<String, Map<LocalDate, Double>> pastDays = new HashMap<>();

  Calendars(ProjectFile file, PlanView view, Timeline timeline) {
    this.file = file;
    this.view = view;
    this.timeline = timeline;
    clock = view.figures().calendar();
    lastDay = lastDayKnown(view);
    for (Slot slot : view.timetable()) {
      if (timeline.isPast(slot)) {
        pastHours.merge(slot.date(), Math.max(slot.to(), timeline.dayHours()), Math::max);
        pastDays
            .computeIfAbsent(slot.person(), name -> new HashMap<>())
            .merge(slot.date(), slot.to(), Math::max);
      }
    }
    firm = addUsualWeek();
    pastHours.forEach(
        (date, hours) -> {
          if (isUnusual(date)) {
            firm.addCalendarException(date).add(workingTime(0, hours));
          }
        });
    List<LocalDate> days =
        view.monday(1)
            .datesUntil(lastDay.plusDays(1))
            .filter(date -> isWorkDay(date) || pastHours.containsKey(date))
            .toList();
    List<Leave> holidays =
        view.result().portfolio().leave().stream()
            .filter(leave -> leave.person() == null && leave.reservedHours() == null)
            .filter(leave -> leave.halfDay() == null)
            .toList();
    Predicate<LocalDate> closed =
        date ->
            !pastHours.containsKey(date)
                && (holidays.stream().anyMatch(covers(date)) || isHolidayOfAll(date));
    addDaysOff(firm, "Holiday", days, closed);
    openDays = days.stream().filter(closed.negate()).toList();
  }

  ProjectCalendar firm() {
    return firm;
  }

  /** Returns the last week about which the plan or the input says anything. */
  int lastWeek() {
    return view.weekOf(lastDay);
  }

  /** Adds someone's own calendar. Whoever is no longer in the portfolio has only days worked. */
  ProjectCalendar addFor(String name) {
    ProjectCalendar calendar = file.addDefaultDerivedCalendar();
    calendar.setParent(firm);
    Person person = view.person(name);
    Map<LocalDate, Double> worked = pastDays.getOrDefault(name, Map.of());
    List<LocalDate> days = person == null ? openDays : addOwnWeek(calendar, person, worked);
    addDaysOff(
        calendar,
        "Away",
        days,
        date -> !worked.containsKey(date) && (person == null || !clock.isPresent(person, date)));
    LocalDate endOfTime = LocalDateTimeHelper.END_DATE_NA.toLocalDate();
    LocalDate until = person == null ? lastDay : person.until();
    if (until != null && !until.isAfter(lastDay) && lastDay.isBefore(endOfTime)) {
      calendar.addCalendarException(lastDay.plusDays(1), endOfTime).setName("Away");
    }
    return calendar;
  }

  /** Adds someone's fixed days off and half days, and returns the days that are still open. */
  private List<LocalDate> addOwnWeek(
      ProjectCalendar calendar, Person person, Map<LocalDate, Double> worked) {
    Person usualTerms = person.on(LocalDate.MAX);
    clock.workDays().stream()
        .filter(weekday -> hoursOf(usualTerms, weekday) != hoursOf(null, weekday))
        .forEach(weekday -> state(calendar, weekday, hoursOf(usualTerms, weekday)));
    for (Person terms : person.periods()) {
      if (clock.workDays().stream()
          .anyMatch(weekday -> hoursOf(terms, weekday) != hoursOf(usualTerms, weekday))) {
        ProjectCalendarWeek week = calendar.addWorkWeek();
        week.setName("Earlier terms");
        week.setDateRange(
            new LocalDateRange(
                Objects.requireNonNullElse(
                    terms.from(), LocalDateTimeHelper.START_DATE_NA.toLocalDate()),
                terms.until()));
        // MPXJ reads a day that a work week does not state as a day off.
        for (DayOfWeek weekday : DayOfWeek.values()) {
          state(week, weekday, hoursOf(terms, weekday));
        }
      }
    }
    List<LocalDate> open = new ArrayList<>();
    for (LocalDate date : openDays) {
      double own = hoursOf(person.on(date), date.getDayOfWeek());
      boolean usual = own > 0;
      if (worked.containsKey(date)) {
        if (own < timeline.dayHours() && isWorkDay(date)) {
          double hours =
              usual
                  ? Math.max(own, Objects.requireNonNull(worked.get(date)))
                  : Objects.requireNonNull(pastHours.get(date));
          if (hours > own) {
            calendar.addCalendarException(date).add(workingTime(0, hours));
          }
        }
      } else if (clock.halfDayOff(person, date) != null) {
        ProjectCalendarException half = calendar.addCalendarException(date);
        half.setName("Half day");
        half.add(
            workingTime(
                timeline.hours(clock.arrives(person, date)),
                timeline.hours(clock.leaves(person, date))));
      }
      if (usual || worked.containsKey(date) || isUnusual(date)) {
        open.add(date);
      }
    }
    return open;
  }

  /** Returns whether past work needs working time that the firm's week has not. */
  private boolean isUnusual(LocalDate date) {
    Double hours = pastHours.get(date);
    return hours != null && (!isWorkDay(date) || hours > timeline.dayHours());
  }

  private boolean isHolidayOfAll(LocalDate date) {
    return view.result().portfolio().people().stream()
        .allMatch(person -> weekOf(person.on(date)).holidays().days().containsKey(date));
  }

  private OwnWeek weekOf(Person terms) {
    return new OwnWeek(terms, view.result().portfolio().settings());
  }

  /** Returns the hours of a weekday under someone's terms, or the firm's; 0 for a day off. */
  private double hoursOf(@Nullable Person terms, DayOfWeek weekday) {
    OwnWeek week = weekOf(terms == null ? Person.builder("", Map.of()).build() : terms);
    return week.days().contains(weekday) ? Math.floor(week.hoursOf(weekday) * 4) / 4 : 0;
  }

  private void state(ProjectCalendarDays days, DayOfWeek weekday, double hours) {
    days.setWorkingDay(weekday, hours > 0);
    if (hours > 0) {
      days.addCalendarHours(weekday).add(workingTime(0, hours));
    }
  }

  private ProjectCalendar addUsualWeek() {
    ProjectCalendar calendar = file.addCalendar();
    calendar.setName(ProjectCalendar.DEFAULT_BASE_CALENDAR_NAME);
    for (DayOfWeek weekday : DayOfWeek.values()) {
      boolean working = clock.workDays().contains(weekday);
      calendar.setWorkingDay(weekday, working);
      ProjectCalendarHours hours = calendar.addCalendarHours(weekday);
      if (working) {
        hours.add(workingTime(0, hoursOf(null, weekday)));
      }
    }
    return calendar;
  }

  /** Adds one exception for each run of days off, because MS Project refuses any that overlap. */
  private static void addDaysOff(
      ProjectCalendar calendar, String name, List<LocalDate> days, Predicate<LocalDate> isOff) {
    int first = 0;
    for (int next = 0; next <= days.size(); next++) {
      if (next == days.size() || !isOff.test(days.get(next))) {
        if (first < next) {
          calendar.addCalendarException(days.get(first), days.get(next - 1)).setName(name);
        }
        first = next + 1;
      }
    }
  }

  private LocalTimeRange workingTime(double from, double to) {
    return new LocalTimeRange(
        timeline.at(lastDay, from).toLocalTime(), timeline.at(lastDay, to).toLocalTime());
  }

  private boolean isWorkDay(LocalDate date) {
    return clock.workDays().contains(date.getDayOfWeek());
  }

  private static Predicate<Leave> covers(LocalDate date) {
    return leave -> !date.isBefore(leave.from()) && !date.isAfter(leave.to());
  }

  private static LocalDate lastDayKnown(PlanView view) {
    Portfolio portfolio = view.result().portfolio();
    Stream<LocalDate> named =
        Stream.concat(
            portfolio.leave().stream().map(Leave::to),
            portfolio.people().stream()
                .flatMap(person -> person.periods().stream())
                .flatMap(person -> Stream.of(person.from(), person.until()))
                .filter(Objects::nonNull));
    LocalDate latest = named.max(Comparator.naturalOrder()).orElse(view.monday(1));
    int weeks =
        Math.max(view.figures().weeksWithWork(), Math.min(Limits.WEEKS, view.weekOf(latest)));
    return view.monday(Math.max(1, weeks)).plusDays(6);
  }
}
