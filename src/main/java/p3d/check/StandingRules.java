package p3d.check;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import p3d.model.History;
import p3d.model.Limits;
import p3d.model.Need;
import p3d.model.Person;
import p3d.model.Project;
import p3d.model.Repeat;
import p3d.model.Rule;
import p3d.model.Settings;
import p3d.model.Slot;
import p3d.model.Task;
import p3d.model.text.Words;

/**
 * The rules for one task that is standing work. Rounding to whole steps may add or take off a
 * little.
 */
final class StandingRules {
  private final Timetable timetable;
  private final WorkTime time;
  private final Settings settings;
  private final Project project;
  private final Task task;
  private final List<Slot> coming;
  private final LocalDate first;
  private final LocalDate last;

  StandingRules(Timetable timetable, Project project, Task task) {
    this.timetable = timetable;
    this.project = project;
    this.task = task;
    time = timetable.time;
    settings = timetable.portfolio.settings();
    coming = timetable.of(project, task).stream().filter(timetable::isComing).toList();
    first =
        Collections.max(
            List.of(
                Objects.requireNonNullElse(task.start(), project.start()),
                Objects.requireNonNullElse(project.earliestStart(), project.start())));
    last =
        Stream.of(task.deadline(), project.deadline())
            .filter(Objects::nonNull)
            .min(Comparator.naturalOrder())
            .orElseGet(() -> Objects.requireNonNull(project.due()));
  }

  void check() {
    List<Slot> fresh = coming.stream().filter(timetable::isFresh).toList();
    if (timetable.isLeftOut(project) && !fresh.isEmpty()) {
      report(Rule.EFFORT, "has work, but its project is left out");
    }
    fresh.forEach(this::slot);
    Map<Integer, List<Slot>> weeks =
        coming.stream().collect(Collectors.groupingBy(slot -> time.weekOf(slot.date())));
    weeks.forEach(
        (week, slots) -> {
          if (team(slots).size() > teamLimit() && slots.stream().anyMatch(timetable::isFresh)) {
            report(
                Rule.TEAM_SIZE,
                "has "
                    + team(slots).size()
                    + " people in "
                    + time.label(week)
                    + ", above the limit of "
                    + teamLimit());
          }
        });
    for (Need need : task.needs()) {
      List<Slot> own = coming.stream().filter(slot -> slot.role().equals(need.role())).toList();
      noMoreThanNeeded(need, own);
      // A bid or a tentative project takes its turn after the others, and a bid may be left out.
      if (!project.optional() && project.chance() == 1) {
        staffedFirst(need, own, weeks);
      }
    }
  }

  private void slot(Slot slot) {
    if (timetable.factor(slot) == null) {
      timetable.report(Rule.ROLE, slot.person() + " does not hold the role " + slot.role());
    }
    if (slot.date().isBefore(first)) {
      report(Rule.START, "has work before " + first);
    }
    if (slot.date().isAfter(last)) {
      report(Rule.DEADLINE, "has work after " + last);
    }
    if (!keepsPins(timetable.rowOf(slot).need(), slot.person())) {
      report(Rule.PINS, "is not for " + slot.person());
    }
  }

  /** Management goes to the project's pinned manager, if it has one. */
  private boolean keepsPins(Need need, String person) {
    return need.people().isEmpty()
        ? project.manager() == null
            || !need.role().equals(settings.managerRole())
            || person.equals(project.manager())
        : need.people().contains(person);
  }

  private void noMoreThanNeeded(Need need, List<Slot> own) {
    double most =
        task.repeat() == Repeat.SPREAD ? timetable.hoursLeft(project, task, need) : need.hours();
    Function<Slot, String> period =
        slot ->
            task.repeat() == Repeat.WEEKLY
                ? time.label(time.weekOf(slot.date()))
                : task.repeat() == Repeat.MONTHLY ? YearMonth.from(slot.date()).toString() : "all";
    own.stream()
        .collect(Collectors.groupingBy(period))
        .forEach(
            (name, slots) -> {
              if (effort(slots) > most + rounding(slots)
                  && slots.stream().anyMatch(timetable::isFresh)) {
                report(
                    Rule.STANDING_WORK,
                    "gets "
                        + Words.number(effort(slots))
                        + " h of "
                        + need.role()
                        + " work in "
                        + name
                        + ", where it needs "
                        + Words.number(most));
              }
            });
  }

  /** In a whole week that falls short, nobody who could have covered it has project work. */
  private void staffedFirst(Need need, List<Slot> own, Map<Integer, List<Slot>> weeks) {
    History history = timetable.portfolio.history();
    LocalDate from =
        Collections.max(
            List.of(first, settings.planStart(), history == null ? first : history.thaw()));
    int lastWeek = Math.min(Limits.WEEKS, time.weekOf(last));
    for (int week = task.repeat() == Repeat.SPREAD ? lastWeek : Math.max(1, time.weekOf(from));
        week <= lastWeek && week >= 1;
        week++) {
      List<LocalDate> days = settings.workDays().stream().map(time.monday(week)::with).toList();
      List<Slot> slots = weeks.getOrDefault(week, List.of());
      List<Slot> counted =
          task.repeat() == Repeat.SPREAD
              ? own
              : slots.stream().filter(slot -> slot.role().equals(need.role())).toList();
      if (!days.get(0).isBefore(from)
          && !days.get(days.size() - 1).isAfter(last)
          && effort(counted) < needed(need, days) - time.step() - Timetable.TOLERANCE) {
        int shortWeek = week;
        timetable.portfolio.people().stream()
            .filter(person -> couldCover(person, need, shortWeek, slots))
            .findFirst()
            .ifPresent(
                person ->
                    report(
                        Rule.STANDING_WORK,
                        "falls short in "
                            + time.label(shortWeek)
                            + ", while "
                            + person.name()
                            + " has project work"));
      }
    }
  }

  /**
   * Returns the least that the work days of a whole week need; for spread work, all that is left.
   */
  private double needed(Need need, List<LocalDate> days) {
    if (task.repeat() != Repeat.MONTHLY) {
      return task.repeat() == Repeat.WEEKLY
          ? need.hours()
          : days.stream().anyMatch(time::isWorkDay) ? timetable.hoursLeft(project, task, need) : 0;
    }
    LocalDate month = days.get(0).withDayOfMonth(1);
    return days.get(days.size() - 1).getMonth() != month.getMonth()
        ? 0
        : need.hours()
            * (double) days.stream().filter(time::isWorkDay).count()
            / Math.max(1, month.datesUntil(month.plusMonths(1)).filter(time::isWorkDay).count());
  }

  private boolean couldCover(Person person, Need need, int week, List<Slot> ofTask) {
    Set<String> team = team(ofTask);
    double booked =
        ofTask.stream()
            .filter(slot -> slot.person().equals(person.name()))
            .mapToDouble(Timetable::hours)
            .sum();
    return WorkTime.factor(person, need, time.monday(week)) != null
        && keepsPins(need, person.name())
        && (team.contains(person.name()) || team.size() < teamLimit())
        && booked + time.step() <= time.loadLimit(person, task, week)
        && timetable.of(person).stream()
            .anyMatch(
                slot ->
                    time.weekOf(slot.date()) == week
                        && timetable.isFresh(slot)
                        && !timetable.isStanding(slot));
  }

  private int teamLimit() {
    return Objects.requireNonNullElse(task.maxPeople(), settings.maxPeoplePerTask());
  }

  private static Set<String> team(List<Slot> slots) {
    return slots.stream().map(Slot::person).collect(Collectors.toSet());
  }

  private double effort(List<Slot> slots) {
    return slots.stream().mapToDouble(timetable::effort).sum();
  }

  /** Returns the work of one step of the estimate, and of one step in each slot. */
  private double rounding(List<Slot> slots) {
    return time.step()
        * (1
            + slots.stream()
                .mapToDouble(slot -> timetable.effort(slot) / Timetable.hours(slot))
                .sum());
  }

  private void report(Rule rule, String what) {
    timetable.report(rule, Timetable.place(project, task) + " " + what);
  }
}
