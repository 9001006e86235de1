package p3d.planner.replan;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import p3d.model.History;
import p3d.model.Need;
import p3d.model.NeedId;
import p3d.model.Person;
import p3d.model.Portfolio;
import p3d.model.Project;
import p3d.model.Slot;
import p3d.model.Task;
import p3d.model.WorkCalendar;

/**
 * Keeps the hours that bring a booking begun this week up to the minimum. Without them a mid-week
 * re-plan could leave someone with a scrap of a task.
 */
final class BegunBookings {
  private final Portfolio portfolio;
  private final History history;
  private final WorkCalendar calendar;

  private record Begun(String person, NeedId need) {}

  BegunBookings(Portfolio portfolio, History history) {
    this.portfolio = portfolio;
    this.history = history;
    calendar = new WorkCalendar(portfolio);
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
          && begun.containsKey(booking)
          && stillStands(slot, person, project)) {
        double capacity = calendar.capacityHours(person, week);
        double least =
            (double)
                    calendar.stepsCovering(
                        Math.min(portfolio.settings().minBookingHours(), capacity))
                / calendar.stepsPerHour();
        hours =
            Math.max(
                0,
                Math.min(
                    Math.min(slot.hours(), least - begun.getOrDefault(booking, 0.0)),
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
        future);
  }

  private boolean stillStands(Slot slot, Person person, Project project) {
    LocalDate deadline = project.lastDay(portfolio.settings());
    Task task =
        project.tasks().stream()
            .filter(each -> each.name().equals(slot.task()))
            .findFirst()
            .orElse(null);
    if (task == null
        || history.released().contains(slot.person())
        || !calendar.isPresent(person, slot.date())
        || slot.to() * calendar.stepsPerHour() > calendar.daySteps()
        || slot.date().isBefore(project.firstDay())
        || (deadline != null && slot.date().isAfter(deadline))) {
      return false;
    }
    boolean wanted =
        task.needs().stream()
            .anyMatch(need -> need.role().equals(slot.role()) && need.remaining() == null);
    return wanted && !isOverlapped(slot, project) && nothingLeftBefore(project, task);
  }

  /**
   * Only work that is planned afresh can be overlapped, so fixing this slot could delay the task
   * that follows.
   */
  private boolean isOverlapped(Slot slot, Project project) {
    Set<String> overlapping =
        project.tasks().stream()
            .filter(
                task ->
                    task.lagHours() < 0
                        && task.after().contains(slot.task())
                        && hasWorkLeft(project, task))
            .map(Task::name)
            .collect(Collectors.toSet());
    return !overlapping.isEmpty()
        && history.formerFuture().stream()
            .takeWhile(other -> !other.date().isAfter(slot.date()))
            .anyMatch(
                other ->
                    other.project().equals(slot.project()) && overlapping.contains(other.task()));
  }

  private boolean nothingLeftBefore(Project project, Task task) {
    Set<String> before = new HashSet<>(task.after());
    List<Task> inOrder = project.tasksInOrder();
    for (int at = inOrder.size() - 1; at >= 0; at--) {
      Task other = inOrder.get(at);
      if (before.contains(other.name())) {
        before.addAll(other.after());
        if (hasWorkLeft(project, other)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean hasWorkLeft(Project project, Task task) {
    return task.needs().stream()
        .anyMatch(need -> portfolio.hoursLeft(project, task, need) > Need.TOLERANCE);
  }

  private static Slot part(Slot slot, double from, double to) {
    return new Slot(slot.person(), slot.project(), slot.task(), slot.role(), slot.date(), from, to);
  }
}
