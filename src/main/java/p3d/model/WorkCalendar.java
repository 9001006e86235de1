package p3d.model;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.IsoFields;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import p3d.model.time.OwnWeek;

/**
 * A portfolio's weeks, its working clock, and who is there when.
 *
 * <p>The clock counts steps of work time from the start of week 1 and skips days that are not work
 * days. Public holidays stay on the clock.
 */
public final class WorkCalendar {
  private static final double ROUNDING = 1e-9;
  private static final int LAST_DAY = Limits.WEEKS * 7 - 1;

  // The halves of a day, as bits.
  private static final int MORNING = 1;
  private static final int AFTERNOON = 2;

  private final Settings settings;
  private final LocalDate weekOne;
  private final List<DayOfWeek> workDays;
  private final int stepsPerHour;

  /** The steps to which capacity is rounded down. Half days and meetings do not make it finer. */
  private final int capacityUnit;

  private final Absence everyone = new Absence();
  private final Map<String, Absence> byName = new HashMap<>();
  private final Map<String, Absence> byRegion = new HashMap<>();

  /** Those of the portfolio's own people, by their terms. */
  private final IdentityHashMap<Person, Presence> presences = new IdentityHashMap<>();

  /** A working week under one period's terms. The arrays go by weekday, from 1. */
  private final class Presence {
    final Person terms;
    final List<Absence> absences = new ArrayList<>(List.of(everyone));
    final int[] steps = new int[8];

    /** The part of the weekly hours that falls on a day. */
    final double[] hours = new double[8];

    Presence(Person terms) {
      this.terms = terms;
      OwnWeek week = new OwnWeek(terms, settings);
      Stream.concat(Stream.of(terms.name()), terms.groups().stream())
          .distinct()
          .map(byName::get)
          .filter(Objects::nonNull)
          .forEach(absences::add);
      Holidays holidays = week.holidays();
      if (!holidays.days().isEmpty()) {
        absences.add(
            Objects.requireNonNullElseGet(
                byRegion.get(holidays.region()), () -> absenceOn(holidays)));
      }
      double all = week.hours();
      for (DayOfWeek day : week.days()) {
        steps[day.getValue()] = workDays.contains(day) ? wholeSteps(week.hoursOf(day)) : 0;
        hours[day.getValue()] = terms.weeklyHours() * week.hoursOf(day) / all;
      }
    }
  }

  /** That of everyone, a group or a person. Days are counted from the Monday of week 1. */
  private static final class Absence {
    final BitSet mornings = new BitSet();
    final BitSet afternoons = new BitSet();
    final Map<Integer, Double> reservedByWeek = new HashMap<>();
  }

  public WorkCalendar(Portfolio portfolio) {
    settings = portfolio.settings();
    workDays = List.copyOf(settings.workDays());
    History history = portfolio.history();
    weekOne = history == null ? mondayOf(settings.planStart()) : history.weekOne();
    int finest = 1;
    List<Person> periods =
        portfolio.people().stream().flatMap(person -> person.periods().stream()).toList();
    List<Double> dayLengths = new ArrayList<>(settings.shortDays().values());
    dayLengths.add(settings.dayHours());
    for (Person terms : periods) {
      finest = Math.max(finest, stepsNeeded(terms.weeklyHours()));
      dayLengths.addAll(terms.shortDays().values());
    }
    finest = dayLengths.stream().mapToInt(WorkCalendar::stepsNeeded).reduce(finest, Math::max);
    for (Slot slot : history == null ? List.<Slot>of() : history.fixed()) {
      finest = Math.max(finest, Math.max(stepsNeeded(slot.from()), stepsNeeded(slot.to())));
    }
    int forCapacity = finest;
    if (portfolio.leave().stream().anyMatch(leave -> leave.halfDay() != null)) {
      finest =
          dayLengths.stream().mapToInt(hours -> stepsNeeded(hours / 2)).reduce(finest, Math::max);
    }
    for (Project project : portfolio.projects()) {
      for (Task task : project.tasks()) {
        finest =
            task.together() && !task.needs().isEmpty()
                ? Math.max(
                    finest, stepsNeeded(Math.ceil(4 * task.needs().get(0).hours() - ROUNDING) / 4))
                : finest;
      }
    }
    stepsPerHour = finest;
    capacityUnit = finest / forCapacity;
    portfolio.leave().forEach(this::add);
    for (Person terms : periods) {
      Holidays holidays = new OwnWeek(terms, settings).holidays();
      byRegion.computeIfAbsent(holidays.region(), region -> absenceOn(holidays));
      presences.put(terms, new Presence(terms));
    }
  }

  public static LocalDate mondayOf(LocalDate date) {
    return date.with(TemporalAdjusters.previousOrSame(DayOfWeek.MONDAY));
  }

  /** Returns the ISO label of a date's week, such as 2026-W53. */
  public static String weekLabel(LocalDate date) {
    int week = date.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR);
    return date.get(IsoFields.WEEK_BASED_YEAR) + (week < 10 ? "-W0" : "-W") + week;
  }

  /** Returns the Monday of a week; the first week is 1. */
  public LocalDate monday(int week) {
    return weekOne.plusWeeks(week - 1L);
  }

  public int weekOf(LocalDate date) {
    return (int) Math.floorDiv(dayOf(date), 7) + 1;
  }

  /** Returns the work days, Monday first. */
  public List<DayOfWeek> workDays() {
    return workDays;
  }

  /** Returns 1, 2 or 4. */
  public int stepsPerHour() {
    return stepsPerHour;
  }

  public int daySteps() {
    return wholeSteps(settings.dayHours());
  }

  public int weekSteps() {
    return daySteps() * workDays.size();
  }

  /** Returns the fewest steps that last at least so many hours. */
  public int stepsCovering(double hours) {
    double most = (double) weekSteps() * (Limits.WEEKS + 1);
    return (int) Math.max(-most, Math.min(most, Math.ceil(hours * stepsPerHour - ROUNDING)));
  }

  /** Returns the clock at the start of a date, or of the next work day. Negative before week 1. */
  public int clockAt(LocalDate date) {
    int daysBefore = 0;
    for (DayOfWeek day : workDays) {
      daysBefore += day.compareTo(date.getDayOfWeek()) < 0 ? 1 : 0;
    }
    return (weekOf(date) - 1) * weekSteps() + daysBefore * daySteps();
  }

  /** Returns the clock so many hours into a work day. */
  public int clockAt(LocalDate date, double hours) {
    // An earlier plan's slot may lie outside today's working day.
    return Math.min(
        clockAt(date) + (int) Math.round(hours * stepsPerHour), clockAt(date.plusDays(1)));
  }

  /** Returns the day of the step that begins at this clock. */
  public LocalDate dateAt(int clock) {
    DayOfWeek day = workDays.get(Math.floorMod(clock, weekSteps()) / daySteps());
    return monday(Math.floorDiv(clock, weekSteps()) + 1).plusDays(day.getValue() - 1L);
  }

  /** Returns whether someone is at work for a day, or for half of it. */
  public boolean isPresent(Person person, LocalDate date) {
    return halvesAtWork(person, date) != 0;
  }

  /**
   * Returns the half of a day that someone is away for, or null if they are there for all of it or
   * none.
   */
  public @Nullable HalfDay halfDayOff(Person person, LocalDate date) {
    int halves = halvesAtWork(person, date);
    return halves == MORNING ? HalfDay.AFTERNOON : halves == AFTERNOON ? HalfDay.MORNING : null;
  }

  /** Returns whether the firm is open on a day, if only for half of it. */
  public boolean isWorkDay(LocalDate date) {
    long day = dayOf(date);
    Holidays holidays = settings.holidays();
    return workDays.contains(date.getDayOfWeek())
        && (holidays == null || !holidays.days().containsKey(date))
        && (day < 0
            || day > LAST_DAY
            || !everyone.mornings.get((int) day)
            || !everyone.afternoons.get((int) day));
  }

  /** Returns the first step of a day at which someone is at work, counted from the day's start. */
  public int arrives(Person person, LocalDate date) {
    return arrives(
        halvesAtWork(person, date),
        presence(person.on(date)).steps[date.getDayOfWeek().getValue()]);
  }

  /** Returns the step of a day at which someone's work ends, which is 0 on a day away. */
  public int leaves(Person person, LocalDate date) {
    return leaves(
        halvesAtWork(person, date),
        presence(person.on(date)).steps[date.getDayOfWeek().getValue()]);
  }

  private static int arrives(int halves, int steps) {
    return halves == AFTERNOON ? (steps + 1) / 2 : 0;
  }

  private static int leaves(int halves, int steps) {
    return halves == 0 ? 0 : halves == MORNING ? steps / 2 : steps;
  }

  private int halvesAtWork(Person person, LocalDate date) {
    return halvesAtWork(
        person, presence(person.on(date)), date.getDayOfWeek().getValue(), dayOf(date));
  }

  private int halvesAtWork(Person person, Presence presence, int weekday, long day) {
    if (presence.steps[weekday] == 0
        || day < Math.max(0, dayOf(settings.planStart()))
        || day > LAST_DAY
        || !isEmployed(person, day)
        || !isEmployed(presence.terms, day)) {
      return 0;
    }
    int halves = MORNING | AFTERNOON;
    for (Absence absence : presence.absences) {
      halves &=
          (absence.mornings.get((int) day) ? 0 : MORNING)
              | (absence.afternoons.get((int) day) ? 0 : AFTERNOON);
    }
    return halves;
  }

  private boolean isEmployed(Person person, long day) {
    LocalDate from = person.from();
    LocalDate until = person.until();
    return (from == null || day >= dayOf(from)) && (until == null || day <= dayOf(until));
  }

  private Presence presence(Person terms) {
    Presence known = presences.get(terms);
    return known == null ? new Presence(terms) : known;
  }

  /** Is told of each of a week's work days. */
  private interface DayVisitor {
    void visit(int index, Presence presence, int weekday, int halves);
  }

  private void visitDays(Person person, int week, DayVisitor visitor) {
    Presence only = person.terms().isEmpty() ? presence(person) : null;
    for (int index = 0; index < workDays.size(); index++) {
      int weekday = workDays.get(index).getValue();
      long day = (week - 1) * 7L + weekday - 1;
      Presence presence = only != null ? only : presence(person.on(weekOne.plusDays(day)));
      visitor.visit(index, presence, weekday, halvesAtWork(person, presence, weekday, day));
    }
  }

  /**
   * Returns a bit for each of a week's {@link #workDays} on which the person is present, if only
   * for half of it.
   */
  public int presentDays(Person person, int week) {
    int[] present = {0};
    visitDays(
        person,
        week,
        (index, presence, weekday, halves) -> present[0] |= halves == 0 ? 0 : 1 << index);
    return present[0];
  }

  /** Returns a bit for each step of a week at which someone is at work. */
  public BitSet openSteps(Person person, int week) {
    BitSet open = new BitSet();
    int daySteps = daySteps();
    visitDays(
        person,
        week,
        (index, presence, weekday, halves) ->
            open.set(
                index * daySteps + arrives(halves, presence.steps[weekday]),
                index * daySteps + leaves(halves, presence.steps[weekday])));
    return open;
  }

  /** Returns the whole steps that a person can be booked in a week. */
  public int capacitySteps(Person person, int week) {
    int[] open = {0};
    double[] hours = {0};
    List<Absence> reserving = new ArrayList<>();
    visitDays(
        person,
        week,
        (index, presence, weekday, halves) -> {
          open[0] += Integer.bitCount(halves) * presence.steps[weekday] / 2;
          hours[0] += Integer.bitCount(halves) * presence.hours[weekday] / 2;
          for (Absence absence : presence.absences) {
            if (!absence.reservedByWeek.isEmpty() && !reserving.contains(absence)) {
              reserving.add(absence);
              hours[0] -= absence.reservedByWeek.getOrDefault(week, 0.0);
            }
          }
        });
    return stepsWithin(Math.min((double) open[0] / stepsPerHour, hours[0]));
  }

  /** Returns the most steps that a weekly limit of so many hours allows. */
  public int stepsWithin(double hours) {
    int steps = Math.max(0, wholeSteps(hours));
    return steps - steps % capacityUnit;
  }

  public double capacityHours(Person person, int week) {
    return (double) capacitySteps(person, week) / stepsPerHour;
  }

  private void add(Leave leave) {
    String person = leave.person();
    Absence absence =
        person == null ? everyone : byName.computeIfAbsent(person, name -> new Absence());
    Double reserved = leave.reservedHours();
    long last = Math.min(LAST_DAY, dayOf(leave.to()));
    int lastWeekReserved = 0;
    for (long day = Math.max(0, dayOf(leave.from())); day <= last; day++) {
      int week = (int) (day / 7) + 1;
      if (reserved == null) {
        if (leave.halfDay() != HalfDay.AFTERNOON) {
          absence.mornings.set((int) day);
        }
        if (leave.halfDay() != HalfDay.MORNING) {
          absence.afternoons.set((int) day);
        }
      } else if (week > lastWeekReserved && workDays.contains(DayOfWeek.MONDAY.plus(day))) {
        absence.reservedByWeek.merge(week, reserved, Double::sum);
        lastWeekReserved = week;
      }
    }
  }

  private Absence absenceOn(Holidays holidays) {
    Absence absence = new Absence();
    holidays
        .days()
        .subMap(weekOne, true, weekOne.plusDays(LAST_DAY), true)
        .keySet()
        .forEach(date -> absence.mornings.set((int) dayOf(date)));
    absence.afternoons.or(absence.mornings);
    return absence;
  }

  private long dayOf(LocalDate date) {
    return date.toEpochDay() - weekOne.toEpochDay();
  }

  private int wholeSteps(double hours) {
    return (int) Math.floor(hours * stepsPerHour + ROUNDING);
  }

  private static int stepsNeeded(double hours) {
    long quarters = (long) Math.floor(hours * 4 + ROUNDING);
    if (quarters % 4 == 0) {
      return 1;
    }
    return quarters % 2 == 0 ? 2 : 4;
  }
}
