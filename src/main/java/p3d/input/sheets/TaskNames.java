package p3d.input.sheets;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import p3d.input.table.Column;
import p3d.input.table.Row;
import p3d.input.text.Names;

/** Every project's tasks by name, for links, which may point to a project that is not read yet. */
final class TaskNames {
  private final Directory<List<Row>> projects;
  private final TypesSheet types;
  private final Map<String, Directory<List<Row>>> linkedTo = new HashMap<>();

  /** Takes each project's rows of Tasks. */
  TaskNames(Directory<List<Row>> projects, TypesSheet types) {
    this.projects = projects;
    this.types = types;
  }

  Directory<List<Row>> projects() {
    return projects;
  }

  /** Returns each task's rows. One of a built-in type has none. */
  Directory<List<Row>> of(Directory.Entry<List<Row>> project) {
    return linkedTo.computeIfAbsent(
        project.name(), name -> project.value().isEmpty() ? fromType(project) : fromRows(project));
  }

  static Directory<List<Row>> fromRows(Directory.Entry<List<Row>> project) {
    Directory<List<Row>> tasks = empty(project, false);
    for (Row row : project.value()) {
      String name = row.text(Column.TASK);
      if (name != null) {
        tasks.obtain(name, row, ArrayList::new).value().add(row);
      }
    }
    return tasks;
  }

  private Directory<List<Row>> fromType(Directory.Entry<List<Row>> project) {
    Map<String, List<Row>> names =
        types.rowsByTask(Objects.requireNonNullElse(project.row().text(Column.TYPE), ""));
    // A project with no tasks is reported in its own row.
    Directory<List<Row>> tasks = empty(project, names.isEmpty());
    names.forEach((name, rows) -> tasks.obtain(name, project.row(), () -> rows));
    return tasks;
  }

  private static Directory<List<Row>> empty(
      Directory.Entry<List<Row>> project, boolean incomplete) {
    return new Directory<>("a task of " + Names.quote(project.name()), incomplete);
  }
}
