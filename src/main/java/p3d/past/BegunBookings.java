package p3d.past;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import p3d.graph.BookingLimits;
import p3d.model.Dependency;
import p3d.model.History;
import p3d.model.Need;
import p3d.model.NeedId;
import p3d.model.Person;
import p3d.model.Portfolio;
import p3d.model.Project;
import p3d.model.Slot;
import p3d.model.Task;
import p3d.model.WorkCalendar;
import p3d.model.links.LinkOrder;

/**
 * Keeps the hours that bring a booking begun this week up to the minimum. Without them a mid-week
 * re-plan could leave someone with a scrap of a task.
 */
final class BegunBookings {
  private final Portfolio portfolio;
  private final History history;
  private final WorkCalendar calendar;

  /**
   * The needs with a new Remaining or Done, or waived hours, whose former bookings no longer hold.
   */
  private final Set<NeedId> overtaken;

  /** The tasks that follow work that is left, directly or not. */
  private final Set<TaskId> waiting = new HashSet<>();

  /** By task, those with work left that may overlap it. */
  private final Map<TaskId, Set<TaskId>> overlapping = new HashMap<>();

  private record Begun(String person, NeedId need) {}

  /** With no task, the end of the project. */
  private record TaskId(String project, @Nullable String task) {}

  BegunBookings(Portfolio portfolio, History history, Set<NeedId> overtaken) {
    this.overtaken = overtaken;
    this.portfolio = portfolio;
    this.history = history;
    calendar = new WorkCalendar(portfolio);
    Set<TaskId> open = new HashSet<>();
    for (LinkOrder.Step step : LinkOrder.of(portfolio.projects())) {
      Project project = portfolio.projects().get(step.project());
      Task task = step.task();
      TaskId id = new TaskId(project.name(), task == null ? null : task.name());
      boolean hasWork = task != null && !task.isStanding() && hasWorkLeft(project, task);
      List<TaskId> before = new ArrayList<>();
      project.after().forEach(other -> before.add(new TaskId(other, null)));
      if (task == null) {
        project.tasks().forEach(each -> before.add(new TaskId(project.name(), each.name())));
      } else {
        for (Dependency link : task.dependencies()) {
          TaskId other =
              new TaskId(Objects.requireNonNullElse(link.project(), project.name()), link.task());
          before.add(other);
          if (hasWork && Objects.requireNonNullElse(link.lagHours(), task.lagHours()) < 0) {
            overlapping.computeIfAbsent(other, key -> new HashSet<>()).add(id);
          }
        }
      }
      if (before.stream().anyMatch(open::contains)) {
        waiting.add(id);
      }
      if (hasWork || waiting.contains(id)) {
        open.add(id);
      }
    }
  }

  /** Returns the history with those hours moved from its former future to its fixed slots. */
  History completed() {
    int week = calendar.weekOf(history.asOf());
    Map<String, Person> people =
        portfolio.people().stream().collect(Collectors.toMap(Person::name, person -> person));
    Map<String, Project> projects =
        portfolio.projects().stream().collect(Collectors.toMap(Project::name, project -> project));
    Map<Begun, Double> begun = new HashMap<>();
    Map<String, Double> worked = new HashMap<>();
    history.fixed().stream()
        .filter(slot -> calendar.weekOf(slot.date()) == week)
        .forEach(
            slot -> {
              begun.merge(new Begun(slot.person(), slot.need()), slot.hours(), Double::sum);
              worked.merge(slot.person(), slot.hours(), Double::sum);
            });
    List<Slot> fixed = new ArrayList<>(history.fixed());
    List<Slot> future = new ArrayList<>();
    for (Slot slot : history.formerFuture()) {
      Begun booking = new Begun(slot.person(), slot.need());
      Person person = people.get(slot.person());
      Project project = projects.get(slot.project());
      double hours = 0;
      if (person != null
          && project != null
          && calendar.weekOf(slot.date()) == week
          && begun.containsKey(booking)) {
        double capacity = calendar.capacityHours(person, week);
        hours =
            Math.max(
                0,
                Math.min(
                    Math.min(
                        slot.hours(),
                        least(slot, person, project, capacity) - begun.getOrDefault(booking, 0.0)),
                    capacity - worked.getOrDefault(slot.person(), 0.0)));
      }
      if (hours > 0) {
        fixed.add(part(slot, slot.from(), slot.from() + hours));
        begun.merge(booking, hours, Double::sum);
        worked.merge(slot.person(), hours, Double::sum);
      }
      if (hours < slot.hours()) {
        future.add(part(slot, slot.from() + hours, slot.to()));
      }
    }
    return new History(
        history.weekOne(),
        history.asOf(),
        fixed,
        history.doneHours(),
        history.released(),
        history.formerManagers(),
        future,
        history.ledger());
  }

  /** Returns the hours of a slot's minimum booking, or 0 if the slot no longer stands. */
  private double least(Slot slot, Person person, Project project, double capacity) {
    for (Task task : project.tasks()) {
      for (Need need : task.needs()) {
        if (task.name().equals(slot.task())
            && need.role().equals(slot.role())
            && need.roleOf(person.inWeekOf(slot.date())) != null
            && !overtaken.contains(slot.need())
            && stillStands(slot, person, project, task)) {
          int steps =
              Math.min(
                  calendar.stepsCovering(
                      Math.min(portfolio.settings().minBookingHours(), capacity)),
                  new BookingLimits(task, need, portfolio.settings(), calendar)
                      .least(person.inWeekOf(slot.date())));
          return (double) steps / calendar.stepsPerHour();
        }
      }
    }
    return 0;
  }

  private boolean stillStands(Slot slot, Person person, Project project, Task task) {
    LocalDate day = slot.date();
    return !task.together()
        && !task.isStanding()
        && !history.released().contains(slot.person())
        && slot.from() * calendar.stepsPerHour() >= calendar.arrives(person, day)
        && slot.to() * calendar.stepsPerHour() <= calendar.leaves(person, day)
        && Stream.of(project.firstDay(), task.start())
            .filter(Objects::nonNull)
            .noneMatch(day::isBefore)
        && Stream.of(project.lastDay(portfolio.settings()), task.deadline())
            .filter(Objects::nonNull)
            .noneMatch(day::isAfter)
        && !isOverlapped(slot)
        && !waiting.contains(new TaskId(slot.project(), slot.task()));
  }

  /**
   * Only work that is planned afresh can be overlapped, so fixing this slot could delay the task
   * that follows.
   */
  private boolean isOverlapped(Slot slot) {
    Set<TaskId> followers = overlapping.get(new TaskId(slot.project(), slot.task()));
    return followers != null
        && history.formerFuture().stream()
            .takeWhile(other -> !other.date().isAfter(slot.date()))
            .anyMatch(other -> followers.contains(new TaskId(other.project(), other.task())));
  }

  private boolean hasWorkLeft(Project project, Task task) {
    return task.needs().stream()
        .anyMatch(need -> portfolio.hoursLeft(project, task, need) > Need.TOLERANCE);
  }

  private static Slot part(Slot slot, double from, double to) {
    return new Slot(slot.person(), slot.project(), slot.task(), slot.role(), slot.date(), from, to);
  }
}
