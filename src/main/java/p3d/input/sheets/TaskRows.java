package p3d.input.sheets;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import p3d.input.table.Column;
import p3d.input.table.Row;
import p3d.input.text.Names;
import p3d.model.Dependency;
import p3d.model.Limits;
import p3d.model.Need;
import p3d.model.Settings;
import p3d.model.Task;
import p3d.model.text.Words;

/** Reads one project's rows of Tasks, or one type's of Types. */
final class TaskRows {
  private final Staff staff;
  private final Settings settings;
  private final TaskLimits limits;
  private final double longestLag;
  private final Rounding rounding;

  TaskRows(Staff staff, Settings settings, Rounding rounding) {
    this.staff = staff;
    this.settings = settings;
    this.rounding = rounding;
    this.limits = new TaskLimits(settings.planStart());
    this.longestLag = settings.weekHours() * Limits.WEEKS;
  }

  /** Returns no tasks where they would form a cycle. */
  List<Task> read(
      Directory.Entry<List<Row>> project, LocalDate firstDay, TaskNames all, Getter<Double> hours) {
    Directory<List<Row>> byName = TaskNames.fromRows(project);

    AfterCells after = new AfterCells(project.name(), byName, all, rounding, longestLag);
    List<Task> tasks = new ArrayList<>();
    List<Dependency> above = List.of();
    for (Directory.Entry<List<Row>> entry : byName.entries()) {
      TaskCells cells = new TaskCells(entry.value());
      TaskKinds kinds = new TaskKinds(cells, longestLag);
      // Work that runs beside the others is no step of their chain.
      boolean beside = kinds.isStanding() || kinds.isThroughout();
      List<Dependency> links =
          links(cells, cells.agreed(Column.AFTER, after::read), beside ? List.of() : above);
      double lag = lag(cells, links);
      List<Need> needs = needs(cells.rows(), hours);
      Task.Builder task = Task.builder(entry.name(), needs).lagHours(lag);
      addLinks(task, links);
      limits.addTo(task, cells, needs, firstDay);
      tasks.add(kinds.addTo(task.build(), rounding));
      above = beside ? above : List.of(new Dependency(null, entry.name(), false, null));
    }
    beginTogether(tasks, byName);
    List<String> cycle = Cycles.within(tasks);
    if (cycle.isEmpty()) {
      return tasks;
    }
    reportCycle(project.name(), cycle, byName);
    return List.of();
  }

  /**
   * With an empty After, work that runs through a project begins with its first task, if it has but
   * one.
   */
  private static void beginTogether(List<Task> tasks, Directory<List<Row>> rows) {
    List<Task> first =
        tasks.stream()
            .filter(
                task ->
                    !task.isStanding()
                        && !task.throughout()
                        && task.dependencies().stream().allMatch(link -> link.project() != null))
            .toList();
    tasks.replaceAll(
        task ->
            task.throughout()
                    && first.size() == 1
                    && Objects.requireNonNull(rows.get(task.name())).value().stream()
                        .noneMatch(row -> row.has(Column.AFTER))
                ? task.toBuilder()
                    .links(List.of(new Dependency(null, first.get(0).name(), true, null)))
                    .build()
                : task);
  }

  /** Other tools link no tasks by default, while p3d links each to the one above. */
  private static List<Dependency> links(
      TaskCells cells, @Nullable Set<Dependency> stated, List<Dependency> above) {
    boolean followsAbove = stated == null && !cells.rows().get(0).hasOtherName(Column.AFTER);
    for (Row row : cells.rows()) {
      followsAbove |= row.isPassedOver(Column.AFTER);
    }
    if (stated == null) {
      return followsAbove ? above : List.of();
    }
    return followsAbove
        ? Stream.concat(stated.stream(), above.stream()).toList()
        : List.copyOf(stated);
  }

  private static void addLinks(Task.Builder task, List<Dependency> links) {
    List<String> plain = new ArrayList<>();
    List<Dependency> others = new ArrayList<>();
    for (Dependency link : links) {
      if (link.project() == null && link.kind().equals("FS") && link.lagHours() == null) {
        plain.add(link.task());
      } else {
        others.add(link);
      }
    }
    task.after(plain).links(others);
  }

  private double lag(TaskCells cells, List<Dependency> links) {
    Double lag = cells.agreed(Column.LAG, row -> row.hours(Column.LAG, -longestLag, longestLag));
    if (lag == null || lag == 0) {
      return 0;
    }
    Row row = cells.firstWith(Column.LAG);
    rounding.noteSteps(row, Column.LAG, lag);
    if (links.isEmpty()) {
      row.note(Column.LAG, "has no effect, because the task follows no other");
    } else if (links.stream().allMatch(link -> link.lagHours() != null)) {
      row.note(Column.LAG, "has no effect, because each link in After has its own lag");
    }
    return lag;
  }

  private List<Need> needs(List<Row> rows, Getter<Double> hours) {
    Map<Row, Need> needs = new LinkedHashMap<>();
    Map<String, Row> rowByRole = new HashMap<>();
    boolean pinned = false;
    for (Row row : rows) {
      Need need = need(row, hours.from(row));
      Row first = need == null ? null : rowByRole.putIfAbsent(Names.key(need.role()), row);
      if (first != null) {
        row.refuse(
            Column.ROLE,
            "is already in row "
                + first.number()
                + " for the same task; add up the hours, or rename one task");
      } else if (need != null) {
        needs.put(row, need);
        pinned |= row.has(Column.PEOPLE);
      }
    }
    DoneCells.notePartial(needs);
    return pinned ? Pins.apply(needs, staff) : List.copyOf(needs.values());
  }

  private @Nullable Need need(Row row, @Nullable Double hours) {
    Double remaining = row.hours(Column.REMAINING);
    double estimate = hours == null ? 0 : hours;
    Double done = DoneCells.read(row, estimate, remaining);
    boolean hasWork =
        remaining == null
            ? (hours == null || hours > 0) && (done == null || done < 1)
            : remaining > 0;
    if (!hasWork && estimate == 0 && !row.has(Column.ROLE)) {
      // A milestone needs nobody, so its role may be left out.
      return new Need(settings.managerRole(), 0, remaining, List.of(), done);
    }
    row.require(Column.ROLE);
    String role = row.text(Column.ROLE);
    return role == null
        ? null
        : staff
            .need(role, estimate, hasWork, row)
            .remaining(remaining)
            .done(done)
            .low(bound(row, Column.LOW, hours))
            .high(bound(row, Column.HIGH, hours))
            .build();
  }

  private static @Nullable Double bound(Row row, Column column, @Nullable Double hours) {
    Double bound = row.hours(column);
    if (bound == null || hours == null) {
      return null;
    }
    if (column == Column.LOW ? bound > hours : bound < hours) {
      row.refuse(
          column,
          "lies "
              + (column == Column.LOW ? "above" : "below")
              + " the row's "
              + Words.number(hours)
              + " Hours, which are the middle estimate; change one of them");
      return null;
    }
    return bound;
  }

  private static void reportCycle(String project, List<String> cycle, Directory<List<Row>> tasks) {
    List<Row> rows =
        cycle.stream()
            .flatMap(name -> Objects.requireNonNull(tasks.get(name)).value().stream())
            .toList();
    String blank =
        rows.stream().allMatch(row -> row.has(Column.AFTER) || row.hasOtherName(Column.AFTER))
            ? ""
            : " (an empty After means the task above, and '-' means none)";
    new TaskCells(rows)
        .firstWith(Column.AFTER)
        .fault(
            Column.AFTER,
            "the tasks of %s form a cycle: %s; remove one link%s"
                .formatted(Names.quote(project), Cycles.spell(cycle), blank));
  }
}
