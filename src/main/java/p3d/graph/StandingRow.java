package p3d.graph;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import p3d.model.Limits;
import p3d.model.Need;
import p3d.model.NeedId;
import p3d.model.Person;
import p3d.model.Portfolio;
import p3d.model.Project;
import p3d.model.Repeat;
import p3d.model.Slot;
import p3d.model.Task;
import p3d.model.WorkCalendar;
import p3d.model.time.Days;
import p3d.model.time.Standing;

/**
 * One role's row of a standing task: what it needs in each week, and who has been doing it. Work is
 * in steps.
 */
final class StandingRow {
  /** Absorbs the rounding of sums, so that a re-plan rounds as the first plan did. */
  static final double NOISE = 1e-6;

  final Project project;
  final Task task;
  final Need need;
  final NeedId id;
  final Days days;
  final List<PersonNode> candidates;

  /** Those who have worked on it, the regular first. */
  final List<PersonNode> team = new ArrayList<>();

  private final WorkCalendar calendar;
  private final Repeat repeat;

  /** Of some days in their period. All rows that repeat alike fill it. */
  private final Map<Days, Double> shares;

  private final NavigableMap<LocalDate, Double> fixedWork = new TreeMap<>();

  /** What spread work has left, and the work days from the current week on. */
  private double left;

  private long daysLeft = -1;

  /** The work that some days of one week still need. */
  static final class Part {
    final Days days;
    double missing;

    Part(Days days, double missing) {
      this.days = days;
      this.missing = missing;
    }
  }

  StandingRow(
      Portfolio portfolio,
      WorkCalendar calendar,
      Project project,
      Task task,
      Need need,
      List<PersonNode> people,
      Map<Days, Double> shares) {
    this.shares = shares;
    this.project = project;
    this.task = task;
    this.need = need;
    this.calendar = calendar;
    repeat = Objects.requireNonNull(task.repeat());
    id = new NeedId(project.name(), task.name(), need.role());
    days =
        Standing.days(project, task)
            .from(portfolio.settings().planStart())
            .until(calendar.monday(Limits.WEEKS).plusDays(6));
    List<String> pinned =
        need.people().isEmpty() && need.role().equals(portfolio.settings().managerRole())
            ? Stream.ofNullable(project.manager()).toList()
            : need.people();
    candidates =
        people.stream()
            .filter(
                person ->
                    need.roleOf(person.input()) != null
                        && (pinned.isEmpty() || pinned.contains(person.name())))
            .toList();
    left = portfolio.hoursLeft(project, task, need) * calendar.stepsPerHour();
  }

  /**
   * @param coming whether the slot is not yet among the hours that are done
   */
  void countFixed(Slot slot, Person person, boolean coming) {
    double work =
        slot.hours() * calendar.stepsPerHour() * need.paceOf(person.inWeekOf(slot.date()));
    fixedWork.merge(slot.date(), work, Double::sum);
    left -= coming ? work : 0;
  }

  /** Returns what a week needs. The weeks must be asked for in order. */
  List<Part> parts(Days week) {
    Days own = week.within(days);
    if (own.isEmpty()) {
      return List.of();
    }
    if (repeat == Repeat.SPREAD) {
      daysLeft = daysLeft < 0 ? workDays(days.from(own.first())) : daysLeft;
      double share = (left + done(own)) * (double) workDays(own) / (double) Math.max(1, daysLeft);
      daysLeft -= workDays(own);
      return List.of(
          new Part(
              own,
              daysLeft == 0 ? left : Math.min(left, Math.floor(share + 0.5 + NOISE) - done(own))));
    }
    return Standing.byPeriod(own, repeat).stream()
        .map(
            part ->
                new Part(
                    part,
                    neededBy(part, part.last())
                        - neededBy(part, part.first().minusDays(1))
                        - done(part)))
        .toList();
  }

  /** Rounds the running sum, so that the weeks of a month add up to its Hours. */
  private double neededBy(Days part, LocalDate day) {
    Days sofar = Standing.periodOf(part.first(), repeat).within(days).until(day);
    return sofar.isEmpty()
        ? 0
        : Math.ceil(
            need.hours()
                    * calendar.stepsPerHour()
                    * shares.computeIfAbsent(sofar, key -> Standing.share(key, repeat, calendar))
                - NOISE);
  }

  private long workDays(Days some) {
    return some.count(calendar::isWorkDay);
  }

  private double done(Days some) {
    return fixedWork.isEmpty()
        ? 0
        : fixedWork.subMap(some.first(), true, some.last(), true).values().stream()
            .mapToDouble(work -> work)
            .sum();
  }

  void count(Part part, PersonNode person, double work) {
    part.missing -= work;
    left -= work;
    if (!team.contains(person)) {
      team.add(person);
    }
  }

  /**
   * Returns the work that is lost at the end of a part. Spread work carries it on for as long as it
   * can.
   */
  double lost(Part part) {
    return repeat == Repeat.SPREAD && part.days.last().isBefore(days.last()) ? 0 : part.missing;
  }
}
