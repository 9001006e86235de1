package p3d.model.past;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import p3d.model.Actual;
import p3d.model.Need;
import p3d.model.NeedId;
import p3d.model.Person;
import p3d.model.Project;
import p3d.model.Task;

/** Finds tasks by the names that a timesheet or a slot has. */
public final class TaskIndex {
  private final Map<List<String>, Task> tasks = new HashMap<>();

  public TaskIndex(List<Project> projects) {
    for (Project project : projects) {
      project.tasks().forEach(task -> tasks.put(List.of(project.name(), task.name()), task));
    }
  }

  public @Nullable Task get(String project, String task) {
    return tasks.get(List.of(project, task));
  }

  public @Nullable Need get(NeedId id) {
    Task task = get(id.project(), id.task());
    return task == null ? null : needOf(task, id.role());
  }

  private static @Nullable Need needOf(Task task, String role) {
    return task.needs().stream().filter(need -> need.role().equals(role)).findFirst().orElse(null);
  }

  /**
   * Returns someone's factor on a row of a timesheet that has its role, or null if they do not hold
   * it that week.
   */
  public @Nullable Double factor(Person person, Actual row) {
    NeedId id = Effort.needOf(row);
    Person terms = person.inWeekOf(row.date());
    String held = Objects.requireNonNullElseGet(get(id), () -> Need.of(id.role(), 0)).roleOf(terms);
    return held == null ? null : terms.factor(held);
  }

  /** Returns the roles of a row's task; none if it is unknown. */
  public List<String> roles(Actual row) {
    Task task = get(row.project(), row.task());
    return task == null ? List.of() : task.needs().stream().map(Need::role).toList();
  }

  /**
   * Returns those of some roles that a row can be meant for, the likeliest first: the one that it
   * names, else those that its person holds, else all.
   */
  public static List<String> meant(
      Actual row, @Nullable Person person, @Nullable Task task, List<String> roles) {
    List<Need> needs =
        roles.stream()
            .map(
                role ->
                    Objects.requireNonNullElseGet(
                        task == null ? null : needOf(task, role), () -> Need.of(role, 0)))
            .toList();
    return Stream.<Predicate<Need>>of(
            need -> need.role().equalsIgnoreCase(row.role()),
            need ->
                need.alternatives().stream().anyMatch(role -> role.equalsIgnoreCase(row.role())),
            need -> person != null && need.roleOf(person) != null)
        .map(fits -> needs.stream().filter(fits).map(Need::role).toList())
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(roles);
  }
}
