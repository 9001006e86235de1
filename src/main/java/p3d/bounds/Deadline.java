package p3d.bounds;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import p3d.graph.Costs;
import p3d.graph.ProjectNode;
import p3d.graph.Schedule;
import p3d.graph.TaskGraph;
import p3d.graph.TaskNode;
import p3d.model.Portfolio;
import p3d.model.Project;
import p3d.model.Task;
import p3d.model.time.Standing;

/**
 * A date by which a project, or a task of it, must end.
 *
 * @param task null for the project's own
 */
public record Deadline(String project, @Nullable String task, LocalDate date) {
  /** Returns a project's own deadline, then those of its tasks. */
  public static List<Deadline> of(Project project) {
    List<Deadline> all = new ArrayList<>();
    Optional.ofNullable(project.deadline())
        .ifPresent(date -> all.add(new Deadline(project.name(), null, date)));
    for (Task task : project.tasks()) {
      Optional.ofNullable(task.isStanding() ? null : task.deadline())
          .ifPresent(date -> all.add(new Deadline(project.name(), task.name(), date)));
    }
    return all;
  }

  /** Returns a node's deadline, unless it has none or only the plan's end. */
  public static Optional<Deadline> of(TaskGraph graph, TaskNode node) {
    ProjectNode project = graph.projectOf(node);
    String task = project.isClosedBy(node) ? null : node.name();
    return of(project.input()).stream().filter(each -> Objects.equals(each.task, task)).findFirst();
  }

  /** Returns whose it is, such as "Alpha" or "Alpha / Draft". */
  public String owner() {
    return task == null ? project : project + " / " + task;
  }

  /** Returns a portfolio in which it lies on another day, or on none. */
  public Portfolio movedTo(@Nullable LocalDate day, Portfolio portfolio) {
    return portfolio.withProjects(
        portfolio.projects().stream()
            .map(each -> each.name().equals(project) ? movedTo(day, each) : each)
            .toList());
  }

  /** Returns its own project with the same change. */
  public Project movedTo(@Nullable LocalDate day, Project own) {
    return task == null
        ? own.toBuilder()
            .deadline(day)
            .tasks(own.tasks().stream().map(each -> withOwnEnd(own, each)).toList())
            .build()
        : own.toBuilder()
            .tasks(
                own.tasks().stream()
                    .map(
                        each ->
                            each.name().equals(task)
                                ? each.toBuilder().deadline(day).build()
                                : each)
                    .toList())
            .build();
  }

  /** Standing work ends when it did, wherever its project's deadline goes. */
  private static Task withOwnEnd(Project project, Task task) {
    return task.isStanding() && !Standing.days(project, task).isEmpty()
        ? task.toBuilder().deadline(Standing.days(project, task).last()).build()
        : task.isStanding()
            ? task.toBuilder().start(null).deadline(project.firstDay().minusDays(1)).build()
            : task;
  }

  /** Returns the first day, from its own on, to which it could move for a schedule to meet it. */
  public LocalDate metBy(Schedule schedule) {
    TaskGraph graph = schedule.graph();
    ProjectNode own =
        graph.projects().stream()
            .filter(each -> each.name().equals(project))
            .findFirst()
            .orElseThrow();
    int end =
        task == null
            ? schedule.end(own)
            : own.nodes().stream()
                .filter(node -> node.name().equals(task))
                .mapToInt(node -> schedule.placement(node).end())
                .max()
                .orElse(0);
    LocalDate day = graph.calendar().dateAt(end - 1);
    return end > 0 && day.isAfter(date) ? day : date;
  }

  /** Returns the deadlines that a schedule misses. */
  public static List<Deadline> missedBy(Schedule schedule) {
    TaskGraph graph = schedule.graph();
    return graph.tasks().stream()
        .filter(task -> Costs.overrun(task, schedule.placement(task)) > 0)
        .flatMap(task -> of(graph, task).stream())
        .distinct()
        .toList();
  }
}
