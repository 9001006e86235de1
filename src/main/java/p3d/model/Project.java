package p3d.model;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A project and its tasks.
 *
 * @param type free text; empty when none is given
 * @param earliestStart how far the start may be brought forward
 * @param due the day after which the project counts as late
 * @param deadline the last day on which it may have work
 * @param priority its weight in lateness and flow, to three decimals
 * @param manager the pinned manager
 * @param value what is lost when an optional project is left out, to three decimals
 */
public record Project(
    String name,
    String type,
    LocalDate start,
    @Nullable LocalDate earliestStart,
    @Nullable LocalDate due,
    @Nullable LocalDate deadline,
    double priority,
    @Nullable String manager,
    boolean optional,
    double value,
    List<Task> tasks) {

  public Project {
    tasks = List.copyOf(tasks);
    Require.that(priority >= 0 && priority <= Limits.PRIORITY, "Priority is out of range");
    Require.that(value >= 0 && value <= Limits.VALUE, "Value is out of range");
    Set<String> names = Require.distinctNames(tasks, Task::name, "Task");
    for (Task task : tasks) {
      Require.that(names.containsAll(task.after()), "After names an unknown task");
    }
    Require.that(inOrder(tasks).size() == tasks.size(), "After forms a cycle");
  }

  /** Returns a project with no due date, deadline or pins. */
  public static Project of(String name, String type, LocalDate start, List<Task> tasks) {
    return new Project(name, type, start, null, null, null, 1, null, false, 1, tasks);
  }

  /** Returns the first day on which the project may have work. */
  public LocalDate firstDay() {
    return earliestStart == null ? start : earliestStart;
  }

  /** Returns the last day on which the project may have work, if there is one. */
  public @Nullable LocalDate lastDay(Settings settings) {
    LocalDate planEnd = settings.planEnd();
    boolean planEndBinds =
        optional && planEnd != null && (deadline == null || planEnd.isBefore(deadline));
    return planEndBinds ? planEnd : deadline;
  }

  /** Returns everyone who is pinned to the project, as manager or on a task. */
  public List<String> pinnedPeople() {
    Stream<String> onTasks =
        tasks.stream()
            .flatMap(task -> task.needs().stream())
            .flatMap(need -> need.people().stream());
    return Stream.concat(Stream.ofNullable(manager), onTasks).distinct().toList();
  }

  /** Returns the project with some people no longer pinned to it, as manager or on a task. */
  public Project withoutPins(Predicate<String> person) {
    List<Task> freed =
        tasks.stream()
            .map(
                task ->
                    new Task(
                        task.name(),
                        task.needs().stream()
                            .map(
                                need ->
                                    new Need(
                                        need.role(),
                                        need.hours(),
                                        need.remaining(),
                                        need.people().stream().filter(person.negate()).toList()))
                            .toList(),
                        task.after(),
                        task.lagHours(),
                        task.maxPeople()))
            .toList();
    String kept = manager == null || person.test(manager) ? null : manager;
    return new Project(
        name, type, start, earliestStart, due, deadline, priority, kept, optional, value, freed);
  }

  /** Returns the tasks, each after all those it follows. */
  public List<Task> tasksInOrder() {
    return inOrder(tasks);
  }

  private static List<Task> inOrder(List<Task> tasks) {
    Map<String, List<Task>> followers = new HashMap<>();
    Map<String, Integer> met = new HashMap<>();
    List<Task> ordered = new ArrayList<>();
    for (Task task : tasks) {
      if (task.after().isEmpty()) {
        ordered.add(task);
      }
      for (String earlier : task.after()) {
        followers.computeIfAbsent(earlier, name -> new ArrayList<>()).add(task);
      }
    }
    for (int next = 0; next < ordered.size(); next++) {
      for (Task follower : followers.getOrDefault(ordered.get(next).name(), List.of())) {
        if (met.merge(follower.name(), 1, Integer::sum) == follower.after().size()) {
          ordered.add(follower);
        }
      }
    }
    return ordered;
  }
}
