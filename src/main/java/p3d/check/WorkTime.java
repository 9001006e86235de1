package p3d.check;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.time.temporal.IsoFields;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import p3d.model.HalfDay;
import p3d.model.History;
import p3d.model.Holidays;
import p3d.model.Leave;
import p3d.model.Limits;
import p3d.model.Need;
import p3d.model.Person;
import p3d.model.Portfolio;
import p3d.model.Project;
import p3d.model.Settings;
import p3d.model.Task;

/**
 * The checker's own reading of weeks, the clock, presence and capacity. It counts in hours and
 * dates, where the engines count in steps and bits, so that the two do not share their faults.
 */
final class WorkTime {
  private static final double ROUNDING = 1e-9;

  /** Hours that outlast any plan, and keep sums of lags finite. */
  private static final double FOREVER = 1e9;

  private final Settings settings;
  private final LocalDate weekOne;
  private final double step;

  /** The hours to which capacity and load are rounded down. Half days and meetings leave it be. */
  private final double capacityStep;

  private final double dayHours;

  private final List<Leave> firmLeave = new ArrayList<>();
  private final Map<Integer, List<Leave>> firmLeaveByWeek = new HashMap<>();
  private final Map<String, List<Leave>> leaveByName = new HashMap<>();

  WorkTime(Portfolio portfolio) {
    settings = portfolio.settings();
    History history = portfolio.history();
    weekOne = history == null ? settings.planStart().with(DayOfWeek.MONDAY) : history.weekOne();
    capacityStep = stepOf(daysWeeksAndPast(portfolio));
    step = Math.min(capacityStep, stepOf(halfDaysAndMeetings(portfolio)));
    dayHours = roundedDown(settings.dayHours(), step);

    for (Leave leave : portfolio.leave()) {
      String person = leave.person();
      if (person == null) {
        firmLeave.add(leave);
      } else {
        leaveByName.computeIfAbsent(person, name -> new ArrayList<>()).add(leave);
      }
    }
  }

  /** Returns the hours in which work is booked: 1, 0.5 or 0.25. */
  double step() {
    return step;
  }

  int weekOf(LocalDate date) {
    return weekOf(weekOne, date);
  }

  static int weekOf(LocalDate weekOne, LocalDate date) {
    return (int) Math.floor(ChronoUnit.DAYS.between(weekOne, date) / 7.0) + 1;
  }

  LocalDate monday(int week) {
    return weekOne.plusDays(7 * (week - 1L));
  }

  /** Returns for example 2026-W53. */
  String label(int week) {
    LocalDate monday = monday(week);
    return String.format(
        Locale.ROOT,
        "%d-W%02d",
        monday.get(IsoFields.WEEK_BASED_YEAR),
        monday.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR));
  }

  /** Returns the working hours from the start of week 1 until so many hours into a day. */
  double clock(LocalDate date, double hours) {
    DayOfWeek today = date.getDayOfWeek();
    long days = (weekOf(date) - 1L) * settings.workDays().size();
    for (DayOfWeek day : settings.workDays()) {
      if (day.getValue() < today.getValue()) {
        days++;
      }
    }
    // Past work may lie outside today's working days and hours.
    double mostToday = settings.workDays().contains(today) ? dayHours : 0;
    return days * dayHours + Math.min(mostToday, (double) Math.round(hours / step) * step);
  }

  /** Returns the clock when a day is over. */
  double endOf(LocalDate date) {
    return clock(date, dayHours);
  }

  /** Returns a lag or a length in hours that are whole steps. */
  double roundedUp(double hours) {
    double finite = Math.max(-FOREVER, Math.min(FOREVER, hours));
    return Math.ceil(finite / step - ROUNDING) * step;
  }

  /**
   * Returns the terms that hold on a day. Outside all of someone's periods, those of the next or
   * else the last.
   */
  static Person termsOn(Person person, LocalDate date) {
    List<Person> terms = person.terms();
    return terms.isEmpty()
        ? person
        : terms.stream()
            .filter(each -> each.until() == null || !date.isAfter(each.until()))
            .findFirst()
            .orElse(terms.get(terms.size() - 1));
  }

  /**
   * Returns someone's factor on a need in the week of a day, or null if they then hold none of its
   * roles.
   */
  static @Nullable Double factor(Person person, Need need, LocalDate date) {
    Map<String, Double> factors =
        (person.terms().isEmpty() ? person : termsOn(person, date.with(DayOfWeek.MONDAY)))
            .factors();
    return need.alternatives().isEmpty()
        ? factors.get(need.role())
        : need.alternatives().stream()
            .map(factors::get)
            .filter(Objects::nonNull)
            .min(Double::compare)
            .orElse(null);
  }

  /** Returns the most hours that a person can be booked on a task in a week. */
  double loadLimit(Person person, Task task, int week) {
    Double share = task.maxLoad();
    return share == null
        ? Double.POSITIVE_INFINITY
        : roundedDown(share * termsOn(person, monday(week)).weeklyHours(), capacityStep);
  }

  /** Returns the hours that a need's even share of a week takes someone, or one minimum booking. */
  double evenShare(Person person, Task task, Need need, int week) {
    Double duration = task.duration();
    double weeks =
        duration == null ? 0 : duration / (settings.dayHours() * settings.workDays().size());
    return weeks <= 1 || task.together()
        ? Double.POSITIVE_INFINITY
        : Math.max(
            step,
            roundedUp(
                Math.max(
                    settings.minBookingHours(),
                    need.hours()
                            / weeks
                            * Objects.requireNonNullElse(factor(person, need, monday(week)), 1.0)
                        - Timetable.TOLERANCE)));
  }

  /** Returns whether the firm is open on a day. */
  boolean isWorkDay(LocalDate date) {
    Holidays holidays = settings.holidays();
    return settings.workDays().contains(date.getDayOfWeek())
        && (holidays == null || !holidays.days().containsKey(date))
        && (date.isBefore(weekOne) || !halvesLeft(firmLeave, date).isEmpty());
  }

  private static double roundedDown(double hours, double step) {
    return Math.floor(hours / step + ROUNDING) * step;
  }

  /** Returns the halves of a day for which someone is present. */
  Set<HalfDay> halvesAtWork(Person person, LocalDate date) {
    return halvesAtWork(person, date, leaveIn(termsOn(person, date), weekOf(date)));
  }

  private Set<HalfDay> halvesAtWork(Person person, LocalDate date, List<Leave> leaveThatWeek) {
    return isOwnWorkDay(person, date) ? halvesLeft(leaveThatWeek, date) : Set.of();
  }

  private static Set<HalfDay> halvesLeft(List<Leave> all, LocalDate date) {
    Set<HalfDay> halves = EnumSet.allOf(HalfDay.class);
    for (Leave leave : all) {
      if (leave.reservedHours() == null && touches(leave, date, date)) {
        halves.removeIf(half -> leave.halfDay() == null || leave.halfDay() == half);
      }
    }
    return halves;
  }

  private boolean isOwnWorkDay(Person person, LocalDate date) {
    Person terms = termsOn(person, date);
    Holidays holidays = terms.holidays() == null ? settings.holidays() : terms.holidays();
    int week = weekOf(date);
    return workDaysOf(terms).contains(date.getDayOfWeek())
        && week >= 1
        && week <= Limits.WEEKS
        && !date.isBefore(settings.planStart())
        && isEmployed(person, date)
        && isEmployed(terms, date)
        && (holidays == null || !holidays.days().containsKey(date));
  }

  private static boolean isEmployed(Person person, LocalDate date) {
    LocalDate from = person.from();
    LocalDate until = person.until();
    return (from == null || !date.isBefore(from)) && (until == null || !date.isAfter(until));
  }

  static double lengthOf(DayOfWeek day, Person terms, Settings settings) {
    return terms
        .shortDays()
        .getOrDefault(day, settings.shortDays().getOrDefault(day, settings.dayHours()));
  }

  private Set<DayOfWeek> workDaysOf(Person person) {
    return Objects.requireNonNullElse(person.workDays(), settings.workDays());
  }

  /** Returns the hours into someone's day at which these halves begin. */
  double arrival(Person person, LocalDate date, Set<HalfDay> halves) {
    double length =
        roundedDown(lengthOf(date.getDayOfWeek(), termsOn(person, date), settings), step);
    return halves.contains(HalfDay.MORNING) ? 0 : length - roundedDown(length / 2, step);
  }

  /** Returns the hours into their day at which these halves end. */
  double departure(Person person, LocalDate date, Set<HalfDay> halves) {
    double length =
        roundedDown(lengthOf(date.getDayOfWeek(), termsOn(person, date), settings), step);
    return halves.contains(HalfDay.AFTERNOON) ? length : roundedDown(length / 2, step);
  }

  /** Returns the hours that a person can be booked in a week. */
  double capacity(Person person, int week) {
    List<LocalDate> workDays = settings.workDays().stream().map(monday(week)::with).toList();
    List<Leave> usual = leaveIn(person, week);
    List<Leave> ofWeek = new ArrayList<>();
    double hours = 0;
    double open = 0;
    for (LocalDate day : workDays) {
      Person terms = termsOn(person, day);
      List<Leave> leave = person.terms().isEmpty() ? usual : leaveIn(terms, week);
      ofWeek.addAll(leave);
      Set<HalfDay> halves = halvesAtWork(person, day, leave);
      if (!halves.isEmpty()) {
        double ownWeek = 0;
        for (DayOfWeek each : workDaysOf(terms)) {
          ownWeek += lengthOf(each, terms, settings);
        }
        hours +=
            terms.weeklyHours()
                * lengthOf(day.getDayOfWeek(), terms, settings)
                * halves.size()
                / (2 * ownWeek);
        open += departure(person, day, halves) - arrival(person, day, halves);
      }
    }
    for (Leave leave : usual) {
      Double reserved = leave.reservedHours();
      if (reserved != null
          && ofWeek.contains(leave)
          && workDays.stream().anyMatch(day -> touches(leave, day, day))) {
        hours -= reserved;
      }
    }
    return Math.max(0, roundedDown(Math.min(open, hours), capacityStep));
  }

  private List<Leave> leaveIn(Person person, int week) {
    List<Leave> leave = within(leaveByName.getOrDefault(person.name(), List.of()), week);
    for (String group : person.groups()) {
      if (!group.equals(person.name())) {
        leave.addAll(within(leaveByName.getOrDefault(group, List.of()), week));
      }
    }
    leave.addAll(firmLeaveByWeek.computeIfAbsent(week, key -> within(firmLeave, key)));
    return leave;
  }

  private List<Leave> within(List<Leave> all, int week) {
    LocalDate monday = monday(week);
    LocalDate sunday = monday.plusDays(6);
    List<Leave> found = new ArrayList<>();
    for (Leave leave : all) {
      if (touches(leave, monday, sunday)) {
        found.add(leave);
      }
    }
    return found;
  }

  private static boolean touches(Leave leave, LocalDate first, LocalDate last) {
    return !leave.from().isAfter(last) && !leave.to().isBefore(first);
  }

  private static Stream<Person> periods(Portfolio portfolio) {
    return portfolio.people().stream()
        .flatMap(person -> person.terms().isEmpty() ? Stream.of(person) : person.terms().stream());
  }

  private static List<Double> dayLengths(Portfolio portfolio) {
    List<Double> lengths = new ArrayList<>(portfolio.settings().shortDays().values());
    lengths.add(portfolio.settings().dayHours());
    periods(portfolio).forEach(terms -> lengths.addAll(terms.shortDays().values()));
    return lengths;
  }

  private static List<Double> daysWeeksAndPast(Portfolio portfolio) {
    List<Double> lengths = dayLengths(portfolio);
    periods(portfolio).forEach(terms -> lengths.add(terms.weeklyHours()));
    History history = portfolio.history();
    if (history != null) {
      history.fixed().forEach(slot -> lengths.addAll(List.of(slot.from(), slot.to())));
    }
    return lengths;
  }

  private static List<Double> halfDaysAndMeetings(Portfolio portfolio) {
    List<Double> lengths = new ArrayList<>();
    if (portfolio.leave().stream().anyMatch(leave -> leave.halfDay() != null)) {
      dayLengths(portfolio).forEach(hours -> lengths.add(hours / 2));
    }
    for (Project project : portfolio.projects()) {
      for (Task task : project.tasks()) {
        if (task.together()) {
          task.needs().forEach(need -> lengths.add(Math.ceil(4 * need.hours() - ROUNDING) / 4));
        }
      }
    }
    return lengths;
  }

  /** Returns the longest step that loses no quarter of an hour of any of the lengths. */
  private static double stepOf(List<Double> lengths) {
    for (double step : new double[] {1, 0.5}) {
      if (lengths.stream().allMatch(hours -> roundedDown(hours, 0.25) % step == 0)) {
        return step;
      }
    }
    return 0.25;
  }
}
