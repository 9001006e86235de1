package p3d.input.sheets;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import p3d.input.InputException;
import p3d.input.table.Book;
import p3d.input.table.Column;
import p3d.input.table.Row;
import p3d.input.table.Sheet;
import p3d.input.table.Table;
import p3d.input.text.Lists;
import p3d.input.text.Names;
import p3d.input.text.YesNo;
import p3d.model.Limits;
import p3d.model.Need;
import p3d.model.Person;
import p3d.model.Project;
import p3d.model.Settings;
import p3d.model.Task;
import p3d.model.text.Words;

/** The Projects sheet, joined with each project's tasks. */
final class ProjectsSheet {
  private final Table table;
  private final Table tasksTable;
  private final Staff staff;
  private final Settings settings;
  private final boolean settingsAreRead;
  private final TypesSheet types;
  private final TaskRows taskRows;
  private final Map<String, String> clients = new HashMap<>();

  ProjectsSheet(Book book, Staff staff, Settings settings, Rounding rounding) {
    this.table = book.table(Sheet.PROJECTS);
    this.tasksTable = book.table(Sheet.TASKS);
    this.staff = staff;
    this.settings = settings;
    this.settingsAreRead = !book.table(Sheet.SETTINGS).failed();
    this.taskRows = new TaskRows(staff, settings, rounding);
    this.types = new TypesSheet(book.table(Sheet.TYPES), staff, taskRows);
  }

  List<Project> read(Starts starts) throws InputException {
    Directory<List<Row>> byName = new Directory<>("a project in " + table.label(), table.failed());
    for (Row row : table.rows()) {
      row.require(Column.PROJECT);
      String name = row.text(Column.PROJECT);
      if (name != null) {
        byName.define(name, row, Column.PROJECT, new ArrayList<>());
      }
    }
    DoneCells.warnOfOnes(tasksTable.rows());
    Directory<List<Row>> strays = new Directory<>("a project", false);
    for (Row row : tasksTable.rows()) {
      row.require(Column.PROJECT, Column.TASK, Column.HOURS);
      Directory.Entry<List<Row>> project = byName.find(row, Column.PROJECT);
      String name = row.text(Column.PROJECT);
      if (project != null) {
        project.value().add(row);
      } else if (name != null) {
        strays.obtain(name, row, ArrayList::new).value().add(row);
      }
    }
    for (Directory.Entry<List<Row>> stray : strays.entries()) {
      checkAlone(stray.value());
    }
    List<Project> projects = new ArrayList<>();
    TaskNames names = new TaskNames(byName, types);
    int tasks = 0;
    for (Directory.Entry<List<Row>> entry : byName.entries()) {
      Project project = project(entry, starts.of(entry.row()), names);
      projects.add(project);
      tasks += project.tasks().size();
      PortfolioSheets.checkTaskCount(tasks);
    }
    ProjectCycles.report(projects, names);
    return projects;
  }

  /** Finds the other faults of rows whose project is unknown. */
  private void checkAlone(List<Row> rows) {
    for (Row row : rows) {
      Double hours = row.hours(Column.HOURS);
      String role = row.text(Column.ROLE);
      if (role != null) {
        staff.need(role, 0, hours != null && hours > 0, row);
      }
    }
  }

  private Project project(
      Directory.Entry<List<Row>> entry, @Nullable LocalDate stated, TaskNames names) {
    Row row = entry.row();
    String type = types.spelling(Objects.requireNonNullElse(row.text(Column.TYPE), ""));
    LocalDate start = stated == null ? settings.planStart() : stated;
    LocalDate earliest = earliestStart(row, stated);
    LocalDate due = row.date(Column.DUE);
    LocalDate deadline = row.date(Column.DEADLINE);
    boolean optional = Boolean.TRUE.equals(row.parsed(Column.OPTIONAL, YesNo::parse));
    Double price = row.amount(Column.PRICE, Limits.VALUE);
    double chance = Objects.requireNonNullElse(row.fraction(Column.CHANCE), 1.0);
    Double billRate = row.amount(Column.BILL_RATE, PeopleSheet.MOST_RATE);
    if (price != null && billRate != null) {
      row.noteFew(Column.BILL_RATE, "has no effect, because the project has a Price");
    }
    List<Task> tasks =
        tasks(entry, type, earliest == null ? start : earliest, names).stream()
            .map(task -> checked(task, entry, names, due != null || deadline != null))
            .toList();
    return Project.builder(entry.name(), start, List.of())
        .client(client(row))
        .price(price)
        .billRate(billRate)
        .chance(chance)
        .type(type)
        .earliestStart(earliest)
        .due(due)
        .deadline(deadline)
        .priority(weight(row, Column.PRIORITY, Limits.PRIORITY, 1))
        .manager(manager(row))
        .optional(optional)
        .value(
            weight(row, Column.VALUE, Limits.VALUE, optional && price != null ? price * chance : 1))
        .lateCost(lateCost(row, due))
        .after(after(row, names.projects()))
        .maxPeople(row.count(Column.MAX_PEOPLE))
        .tasks(tasks)
        .build();
  }

  /** Reports what only a task's project and the staff can show to be wrong. */
  private Task checked(
      Task task, Directory.Entry<List<Row>> project, TaskNames names, boolean hasEnd) {
    if (!task.isStanding() && task.duration() == null) {
      return task;
    }
    TaskCells cells =
        new TaskCells(Objects.requireNonNull(names.of(project).get(task.name())).value());
    TaskKinds.warnIfTooShort(task, cells.firstWith(Column.DURATION), staff.list(), settings);
    if (!task.isStanding() || hasEnd || task.deadline() != null) {
      return task;
    }
    if (project.value().isEmpty()) {
      // The type's other projects keep their standing work.
      project
          .row()
          .warnFew(
              Column.TYPE,
              "has the standing work "
                  + Names.quote(task.name())
                  + ", which is planned once, because the project has no end; give it a Deadline or Due");
    } else {
      cells.refuse(
          Column.REPEAT,
          "makes standing work with no end; give the task or its project a Deadline");
    }
    return task.toBuilder().repeat(null).build();
  }

  /** A client keeps its first spelling. */
  private String client(Row row) {
    String name = row.text(Column.CLIENT);
    return name == null || Lists.isDash(name)
        ? ""
        : clients.computeIfAbsent(Names.key(name), key -> name);
  }

  private static double lateCost(Row row, @Nullable LocalDate due) {
    double cost = weight(row, Column.LATE_COST, Limits.LATE_COST, 0);
    if (cost > 0 && due == null) {
      row.noteFew(Column.LATE_COST, "has no effect, because the project has no Due; give it one");
    }
    return cost;
  }

  private static List<String> after(Row row, Directory<List<Row>> projects) {
    String text = row.text(Column.AFTER);
    return text == null || Lists.isDash(text)
        ? List.of()
        : projects.findAll(row, Column.AFTER).stream().map(Directory.Entry::name).toList();
  }

  private @Nullable LocalDate earliestStart(Row row, @Nullable LocalDate start) {
    LocalDate earliest = row.date(Column.EARLIEST_START);
    if (earliest != null && start != null && earliest.isAfter(start)) {
      row.refuse(
          Column.EARLIEST_START,
          "lies after Start, " + start + "; it says how far the start may be brought forward");
    } else if (earliest != null && earliest.isBefore(settings.planStart())) {
      row.note(
          Column.EARLIEST_START,
          "lies before the plan starts on "
              + settings.planStart()
              + "; to use the days between, set an earlier Plan start in Settings");
    }
    return earliest;
  }

  private static double weight(Row row, Column column, double most, double otherwise) {
    Double weight = row.amount(column, most);
    if (weight == null) {
      return otherwise;
    }
    Rounding.noteDecimals(row, column, weight);
    return weight;
  }

  private @Nullable String manager(Row row) {
    Directory.Entry<Person> manager = staff.people().find(row, Column.MANAGER);
    if (manager != null && settingsAreRead && !manager.value().holds(settings.managerRole())) {
      row.refuse(
          Column.MANAGER,
          "does not hold the role "
              + Names.quote(settings.managerRole())
              + "; add it to their Roles, or name someone else");
    }
    return manager == null ? null : manager.name();
  }

  private List<Task> tasks(
      Directory.Entry<List<Row>> project, String type, LocalDate firstDay, TaskNames names) {
    Row row = project.row();
    Double hours = row.hours(Column.HOURS);
    if (!project.value().isEmpty()) {
      PartedTasks.note(project.value());
      List<Task> tasks = taskRows.read(project, firstDay, names, task -> task.hours(Column.HOURS));
      if (hours != null && !tasks.isEmpty()) {
        noteOtherTotal(row, Column.HOURS, hours, tasks);
      }
      return tasks;
    }
    if (hours == null ? types.needsNoHours(type) : !type.isEmpty()) {
      return types.tasks(row, type, Objects.requireNonNullElse(hours, 0.0));
    }
    if (!tasksTable.failed() && !(row.has(Column.TYPE) && row.has(Column.HOURS))) {
      row.refuse(
          Column.PROJECT,
          "has no tasks; give it rows in " + tasksTable.label() + ", or both a Type and Hours");
    }
    return List.of();
  }

  /** Where a project has both a total and tasks, the tasks count. */
  static void noteOtherTotal(Row row, Column column, double total, List<Task> tasks) {
    double sum =
        tasks.stream().flatMap(task -> task.needs().stream()).mapToDouble(Need::hours).sum();
    if (Math.abs(sum - total) > 0.005) {
      row.note(
          column,
          "is passed over, because the project's tasks add up to " + Words.number(sum) + " hours");
    }
  }
}
