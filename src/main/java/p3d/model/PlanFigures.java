package p3d.model;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import p3d.model.links.Milestones;
import p3d.model.time.Standing;

/** The sums over a plan that people read: by project, task, person and week. */
public final class PlanFigures {
  private final Portfolio portfolio;
  private final Plan plan;
  private final WorkCalendar calendar;
  private final int weeks;
  private final int weeksWithWork;
  private final List<ProjectFigures> projects = new ArrayList<>();
  private final List<Booking> bookings = new ArrayList<>();
  private final Map<String, double[]> loads = new HashMap<>();

  private record TaskId(String project, String task) {}

  private record BookingId(String person, NeedId need, int week) {}

  private record Seat(String person, String project, String task) {}

  public PlanFigures(Portfolio portfolio, Plan plan) {
    this.portfolio = portfolio;
    this.plan = plan;
    calendar = new WorkCalendar(portfolio);
    weeks = plan.makespanWeeks();
    weeksWithWork =
        plan.standing().isEmpty()
            ? weeks
            : plan.timetable().stream().mapToInt(slot -> plan.weekOf(slot.date())).max().orElse(0);
    Map<TaskId, List<Slot>> byTask = new HashMap<>();
    Map<BookingId, Double> hours = new LinkedHashMap<>();
    for (Slot slot : plan.timetable().stream().sorted(Slot.BY_TIME).toList()) {
      int week = plan.weekOf(slot.date());
      byTask
          .computeIfAbsent(new TaskId(slot.project(), slot.task()), id -> new ArrayList<>())
          .add(slot);
      hours.merge(new BookingId(slot.person(), slot.need(), week), slot.hours(), Double::sum);
      loads.computeIfAbsent(slot.person(), name -> new double[weeksWithWork + 1])[week] +=
          slot.hours();
    }
    hours.forEach(
        (id, sum) ->
            bookings.add(
                new Booking(
                    id.person(),
                    id.need().project(),
                    id.need().task(),
                    id.need().role(),
                    id.week(),
                    sum)));
    Set<String> leftOut = Set.copyOf(plan.leftOut());
    Milestones milestones =
        Milestones.anyIn(portfolio) ? new Milestones(portfolio, plan, calendar) : null;
    for (Project project : portfolio.projects()) {
      projects.add(figuresOf(project, leftOut.contains(project.name()), byTask, milestones));
    }
  }

  private ProjectFigures figuresOf(
      Project project,
      boolean leftOut,
      Map<TaskId, List<Slot>> byTask,
      @Nullable Milestones milestones) {
    List<TaskFigures> tasks = new ArrayList<>();
    for (Task task : project.tasks()) {
      List<Slot> slots = byTask.getOrDefault(new TaskId(project.name(), task.name()), List.of());
      LocalDate reached =
          milestones != null && !leftOut && slots.isEmpty() && Milestones.hasNoHours(task)
              ? milestones.of(project, task).date()
              : null;
      LocalDate lastsUntil =
          milestones != null && !leftOut && !slots.isEmpty() && task.duration() != null
              ? milestones.of(project, task).date()
              : null;
      double periods =
          Standing.periods(project, task, Standing.planned(portfolio, calendar), calendar);
      tasks.add(new TaskFigures(task, List.copyOf(slots), reached, lastsUntil, periods));
    }
    List<LocalDate> days =
        tasks.stream()
            .filter(task -> !task.task().isStanding())
            .flatMap(task -> task.slots().stream())
            .map(Slot::date)
            .toList();
    String manager = plan.managers().get(project.name());
    LocalDate last = days.isEmpty() ? null : Collections.max(days);
    LocalDate end = milestones == null || leftOut ? last : milestones.closing(project).orElse(last);
    LocalDate due = project.due();
    long daysLate =
        due == null || end == null || leftOut ? 0 : Math.max(0, ChronoUnit.DAYS.between(due, end));
    return new ProjectFigures(
        project,
        manager,
        leftOut,
        days.isEmpty() ? null : Collections.min(days),
        last,
        last == null ? 0 : plan.weekOf(last),
        (int) ((daysLate + 6) / 7),
        List.copyOf(tasks),
        end);
  }

  public WorkCalendar calendar() {
    return calendar;
  }

  /** Returns the makespan. */
  public int weeks() {
    return weeks;
  }

  /** Returns the number of the last week with any work, standing work included. */
  public int weeksWithWork() {
    return weeksWithWork;
  }

  /** Returns the day on which the last planned project ends, with its milestones. */
  public Optional<LocalDate> end() {
    return Stream.concat(
            plan.finish().stream(),
            projects.stream().map(ProjectFigures::end).filter(Objects::nonNull))
        .max(Comparator.naturalOrder());
  }

  /** Returns every project of the portfolio, in its order. */
  public List<ProjectFigures> projects() {
    return Collections.unmodifiableList(projects);
  }

  /** Returns the bookings, by time. */
  public List<Booking> bookings() {
    return Collections.unmodifiableList(bookings);
  }

  public double bookedHours(String person, int week) {
    double[] load = loads.get(person);
    return load == null || week < 1 || week > weeksWithWork ? 0 : load[week];
  }

  private Stream<ProjectFigures> signed() {
    return projects.stream().filter(each -> !each.project().isTentative());
  }

  /** Like the late cost and the lateness, it leaves tentative projects aside. */
  public double valueLeftOut() {
    return signed()
        .filter(ProjectFigures::leftOut)
        .mapToDouble(each -> each.project().value())
        .sum();
  }

  /** Returns the sum of each project's late cost times its weeks late. */
  public double lateCost() {
    return signed().mapToDouble(ProjectFigures::lateCost).sum();
  }

  /** Returns the objective's first level: the value left out plus the late cost. */
  public double valueLost() {
    return valueLeftOut() + lateCost();
  }

  /** Returns the sum of priority times weeks late. */
  public double lateness() {
    return weighted(signed(), ProjectFigures::weeksLate);
  }

  /** Returns the sum of priority times the week of the last work. */
  public double flow() {
    return weighted(projects.stream(), ProjectFigures::finishWeek);
  }

  private static double weighted(
      Stream<ProjectFigures> some, ToIntFunction<ProjectFigures> weeksOf) {
    return some.filter(each -> !each.leftOut())
        .mapToDouble(each -> each.project().priority() * weeksOf.applyAsInt(each))
        .sum();
  }

  /** Returns the mean team size over the tasks that have work. */
  public double peoplePerTask() {
    return projects.stream()
        .flatMap(project -> project.tasks().stream())
        .mapToInt(task -> task.team().size())
        .filter(size -> size > 0)
        .average()
        .orElse(0);
  }

  /** Returns how often someone goes back to a task after a week or more without it. */
  public int interruptions() {
    Map<Seat, Integer> lastWeeks = new HashMap<>();
    int count = 0;
    for (Booking booking : bookings) {
      Integer last =
          lastWeeks.put(
              new Seat(booking.person(), booking.project(), booking.task()), booking.week());
      count +=
          last != null
                  && booking.week() > last + 1
                  && !plan.standing()
                      .getOrDefault(booking.project(), Set.of())
                      .contains(booking.task())
              ? 1
              : 0;
    }
    return count;
  }

  /** Returns the unbooked capacity of the firm's own people, up to the end of the makespan. */
  public double idleHours() {
    double idle = 0;
    for (Person person : portfolio.people()) {
      for (int week = 1; week <= weeks; week++) {
        idle +=
            person.on(calendar.monday(week)).external()
                ? 0
                : Math.max(
                    0, calendar.capacityHours(person, week) - bookedHours(person.name(), week));
      }
    }
    return idle;
  }
}
