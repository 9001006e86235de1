package p3d.model;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.IsoFields;
import java.time.temporal.TemporalAdjusters;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A portfolio's weeks, its working clock, and who is there when.
 *
 * <p>The clock counts steps of work time from the start of week 1 and skips days that are not work
 * days. Public holidays stay on the clock.
 */
public final class WorkCalendar {
  private static final double ROUNDING = 1e-9;
  private static final int LAST_DAY = Limits.WEEKS * 7 - 1;

  private final Settings settings;
  private final LocalDate weekOne;
  private final List<DayOfWeek> workDays;
  private final int stepsPerHour;
  private final Absence everyone = new Absence();
  private final Map<String, Absence> personal = new HashMap<>();

  /** Days are counted from the Monday of week 1. */
  private static final class Absence {
    final BitSet days = new BitSet();
    final Map<Integer, Double> reservedByWeek = new HashMap<>();
  }

  public WorkCalendar(Portfolio portfolio) {
    settings = portfolio.settings();
    workDays = List.copyOf(settings.workDays());
    History history = portfolio.history();
    weekOne = history == null ? mondayOf(settings.planStart()) : history.weekOne();
    int finest = stepsNeeded(settings.dayHours());
    for (Person person : portfolio.people()) {
      finest = Math.max(finest, stepsNeeded(person.weeklyHours()));
    }
    for (Slot slot : history == null ? List.<Slot>of() : history.fixed()) {
      finest = Math.max(finest, Math.max(stepsNeeded(slot.from()), stepsNeeded(slot.to())));
    }
    stepsPerHour = finest;
    portfolio.leave().forEach(this::add);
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

  public boolean isPresent(Person person, LocalDate date) {
    return workDays.contains(date.getDayOfWeek())
        && isPresent(person, personal.get(person.name()), dayOf(date));
  }

  private boolean isPresent(Person person, @Nullable Absence own, long day) {
    LocalDate from = person.from();
    LocalDate until = person.until();
    return day >= Math.max(0, dayOf(settings.planStart()))
        && day <= LAST_DAY
        && (from == null || day >= dayOf(from))
        && (until == null || day <= dayOf(until))
        && !everyone.days.get((int) day)
        && (own == null || !own.days.get((int) day));
  }

  /** Returns a bit for each of a week's {@link #workDays} on which the person is present. */
  public int presentDays(Person person, int week) {
    Absence own = personal.get(person.name());
    int present = 0;
    for (int index = 0; index < workDays.size(); index++) {
      long day = (week - 1) * 7L + workDays.get(index).getValue() - 1;
      present |= isPresent(person, own, day) ? 1 << index : 0;
    }
    return present;
  }

  /** Returns the whole steps that a person can be booked in a week. */
  public int capacitySteps(Person person, int week) {
    int days = Integer.bitCount(presentDays(person, week));
    Absence own = personal.get(person.name());
    double reserved =
        everyone.reservedByWeek.getOrDefault(week, 0.0)
            + (own == null ? 0 : own.reservedByWeek.getOrDefault(week, 0.0));
    double hours = person.weeklyHours() * days / workDays.size() - reserved;
    return Math.max(0, Math.min(days * daySteps(), wholeSteps(hours)));
  }

  public double capacityHours(Person person, int week) {
    return (double) capacitySteps(person, week) / stepsPerHour;
  }

  private void add(Leave leave) {
    String person = leave.person();
    Absence absence =
        person == null ? everyone : personal.computeIfAbsent(person, name -> new Absence());
    Double reserved = leave.reservedHours();
    long last = Math.min(LAST_DAY, dayOf(leave.to()));
    int lastWeekReserved = 0;
    for (long day = Math.max(0, dayOf(leave.from())); day <= last; day++) {
      int week = (int) (day / 7) + 1;
      if (reserved == null) {
        absence.days.set((int) day);
      } else if (week > lastWeekReserved && workDays.contains(DayOfWeek.MONDAY.plus(day))) {
        absence.reservedByWeek.merge(week, reserved, Double::sum);
        lastWeekReserved = week;
      }
    }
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
