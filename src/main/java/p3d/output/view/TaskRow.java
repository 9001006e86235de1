package p3d.output.view;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import p3d.model.Need;
import p3d.model.ProjectFigures;
import p3d.model.Slot;
import p3d.model.TaskFigures;

/** A task, with its project's name. */
record TaskRow(String project, TaskFigures figures) {
  /** Returns the planned tasks, and the tasks of projects left out that have past work. */
  static List<TaskRow> allOf(PlanView view) {
    List<TaskRow> rows = new ArrayList<>();
    for (ProjectFigures project : view.projects()) {
      for (TaskFigures task : project.tasks()) {
        if (!project.leftOut() || !task.slots().isEmpty()) {
          rows.add(new TaskRow(project.project().name(), task));
        }
      }
    }
    return rows;
  }

  String name() {
    return figures.task().name();
  }

  /** Returns the roles that the task needs, and any other in which it has past work. */
  String roles() {
    return Stream.concat(
            figures.task().needs().stream().map(Need::role),
            figures.slots().stream().map(Slot::role))
        .distinct()
        .collect(Collectors.joining("; "));
  }

  /** Returns null for a task that is no longer in the portfolio. */
  @Nullable Double estimatedHours() {
    return figures.task().needs().isEmpty() ? null : Double.valueOf(figures.estimatedHours());
  }

  @Nullable LocalDate firstDay() {
    return figures.reached() == null ? figures.firstDay() : figures.reached();
  }

  @Nullable LocalDate lastDay() {
    return figures.reached() != null
        ? figures.reached()
        : figures.lastsUntil() != null ? figures.lastsUntil() : figures.lastDay();
  }
}
