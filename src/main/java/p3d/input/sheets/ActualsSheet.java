package p3d.input.sheets;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import p3d.input.table.Column;
import p3d.input.table.EntryDates;
import p3d.input.table.Row;
import p3d.input.table.Table;
import p3d.input.text.Names;
import p3d.model.Actual;
import p3d.model.Need;
import p3d.model.Person;
import p3d.model.Project;
import p3d.model.Task;
import p3d.model.past.TaskIndex;
import p3d.model.text.Notes;
import p3d.model.text.Words;

/**
 * One timesheet. An unknown name is no fault, because a timesheet outlives the people and projects
 * in it, and only the earlier plan can tell those from a slip.
 */
final class ActualsSheet {
  /** A row may hold a whole week. */
  private static final double MOST_HOURS = 7 * 24;

  private static final Pattern SHARE_OF_DAY = Pattern.compile("0[.,]\\d{5,}");
  private static final int MOST_NAMED = 5;
  private static final int MOST_LISTED = 20;

  private final Table table;
  private final boolean isTimed;
  private final EntryNames names;
  private final EntryDates dates;
  private final List<Person> people;
  private final List<Project> projects;
  private final LocalDate planStart;
  private final Set<List<?>> noted = new HashSet<>();
  private final Map<Column, List<String>> unknown = new EnumMap<>(Column.class);
  private final Set<String> projectsWithTasks = new HashSet<>();
  private final Map<String, Double> hoursWithNoTask = new LinkedHashMap<>();

  ActualsSheet(
      Table table,
      EntryNames names,
      List<Person> people,
      List<Project> projects,
      LocalDate planStart) {
    this.table = table;
    this.names = names;
    this.people = people;
    this.projects = projects;
    this.planStart = planStart;
    isTimed = table.isTimed();
    dates = new EntryDates(table);
  }

  List<Entry> read() {
    List<Row> rows = table.rows();
    List<EntryNames.Work> works = rows.stream().map(names::work).toList();
    for (int index = 0; index < rows.size(); index++) {
      Project project = works.get(index).project();
      if (project != null
          && (works.get(index).task() != null || taskName(rows.get(index)) != null)) {
        projectsWithTasks.add(project.name());
      }
    }
    List<Entry> entries = new ArrayList<>();
    for (int index = 0; index < rows.size(); index++) {
      Entry entry = entry(rows.get(index), works.get(index));
      if (entry != null) {
        entries.add(entry);
      }
    }
    report(entries);
    return entries;
  }

  private @Nullable Entry entry(Row row, EntryNames.Work work) {
    List<String> who = EntryNames.personNames(row);
    String projectName = projectName(row);
    String taskName = taskName(row);
    if (who.isEmpty()) {
      row.require(Column.PERSON);
    }
    // A time tracker takes entries with no project or task, but in a typed row they are forgotten.
    boolean isForgotten = !table.isExport() && work.task() == null && !hasNames(row);
    row.require(Column.DATE, Column.HOURS);
    LocalDate date = dates.of(row);
    Double hours = row.entryHours(Column.HOURS, MOST_HOURS);
    String role = row.text(Column.ROLE);
    if (who.isEmpty()
        || isForgotten
        || date == null
        || hours == null
        || Stream.of(Column.PROJECT, Column.TASK, Column.ROLE)
            .anyMatch(column -> row.has(column) && row.text(column) == null)) {
      return null;
    }
    doubtShareOfDay(row, hours);
    Person person = person(row, who);
    Project project = work.project();
    Task task = work.task();
    if (project == null) {
      if (projectName != null) {
        Column column = row.has(Column.PROJECT) ? Column.PROJECT : Column.PROJECT_CODE;
        noteUnknown(
            row,
            column,
            projectName,
            "a project in Projects",
            projects.stream().map(Project::name));
      }
    } else if (task == null && taskName != null) {
      noteUnknown(
          row,
          row.has(Column.ISSUE_KEY) ? Column.ISSUE_KEY : Column.TASK,
          taskName,
          "a task of " + Names.quote(project.name()),
          project.tasks().stream().map(Task::name));
    } else if (task == null) {
      task = onlyTask(row, project);
      if (task == null) {
        // To count for no task would have the project's planned hours worked a second time.
        hoursWithNoTask.merge(project.name(), hours, Double::sum);
        return null;
      }
    }
    Actual actual =
        new Actual(
            person == null ? who.get(0) : person.name(),
            project == null
                ? Objects.requireNonNullElse(projectName, EntryNames.NO_PROJECT)
                : project.name(),
            task == null ? Objects.requireNonNullElse(taskName, EntryNames.NO_TASK) : task.name(),
            date,
            Math.abs(hours),
            role);
    return new Entry(
        row,
        task == null ? actual : withRole(row, actual, person, task),
        hours < 0,
        person != null && task != null);
  }

  /** Reports a missing project or task, unless another cell stands in for it. */
  private static boolean hasNames(Row row) {
    Column[] required =
        Stream.of(Column.PROJECT, Column.TASK)
            .filter(column -> !row.has(column) && !row.has(Column.ISSUE_KEY))
            .toArray(Column[]::new);
    row.require(required);
    return required.length == 0;
  }

  private static @Nullable String projectName(Row row) {
    String name = EntryNames.name(row, Column.PROJECT);
    return name == null ? EntryNames.name(row, Column.PROJECT_CODE) : name;
  }

  /** An issue has the name that an import gives it, by which an earlier plan may know it. */
  private static @Nullable String taskName(Row row) {
    String name = EntryNames.name(row, Column.TASK);
    String key = EntryNames.name(row, Column.ISSUE_KEY);
    return key == null ? name : name == null ? key : key + " " + name;
  }

  private @Nullable Person person(Row row, List<String> who) {
    Person person = names.person(who);
    String name = who.get(0);
    if (person == null) {
      noteUnknown(
          row, Column.PERSON, name, "a person in People", people.stream().map(Person::name));
    } else if (!Names.key(name).equals(Names.key(person.name()))
        && noted.add(List.of(Column.PERSON, name))) {
      row.noteFew(Column.PERSON, name, "is read as " + Names.quote(person.name()));
    }
    return person;
  }

  /**
   * Where a project's rows never name a task, and it has but one with hours, they are that one's.
   */
  private @Nullable Task onlyTask(Row row, Project project) {
    if (projectsWithTasks.contains(project.name())) {
      return null;
    }
    List<Task> worked =
        project.tasks().stream()
            .filter(task -> task.needs().stream().anyMatch(need -> need.hours() > 0))
            .limit(2)
            .toList();
    if (worked.size() != 1) {
      return null;
    }
    if (noted.add(List.of(Column.TASK, project.name()))) {
      row.noteFew(
          Column.PROJECT,
          project.name(),
          "has one task, so its rows with none count for " + Names.quote(worked.get(0).name()));
    }
    return worked.get(0);
  }

  /** A time that has lost its cell's format is a share of 24 hours. */
  private void doubtShareOfDay(Row row, double hours) {
    if (isTimed
        && SHARE_OF_DAY.matcher(row.peek(Column.HOURS)).matches()
        && noted.add(List.of(Column.HOURS))) {
      row.warnFew(
          Column.HOURS,
          "is read as hours, like all its column, but may be a share of a day, "
              + Words.number(24 * hours)
              + " h; if so, format the column as a time");
    }
  }

  private Actual withRole(Row row, Actual actual, @Nullable Person person, Task task) {
    List<String> roles = task.needs().stream().map(Need::role).toList();
    String named = actual.role();
    if (named != null) {
      for (String role : roles) {
        if (Names.key(role).equals(Names.key(named))) {
          return actual.withRole(role);
        }
      }
      for (Need need : task.needs()) {
        if (need.alternatives().stream()
            .anyMatch(role -> Names.key(role).equals(Names.key(named)))) {
          return actual.withRole(need.role());
        }
      }
      if (noted.add(List.of(Column.ROLE, actual.project(), task.name(), named))) {
        row.noteFew(
            Column.ROLE,
            "is not a role of that task, and counts as empty unless an earlier plan had it"
                + Names.suggest(named, roles, ""));
      }
    }
    // For later rows the earlier plan knows better, and the re-plan makes the note.
    List<String> meant = TaskIndex.meant(actual, person, task, roles);
    if (meant.size() > 1 && actual.date().isBefore(planStart)) {
      row.noteFew(
          Column.TASK,
          "has several roles, and the row counts for " + meant.get(0) + "; fill in Role");
    }
    return actual;
  }

  /** Only the first row with an unknown name gets a note, and only the first few such names. */
  private void noteUnknown(Row row, Column column, String name, String what, Stream<String> known) {
    if (!noted.add(List.of(what, Names.key(name)))) {
      return;
    }
    List<String> others = unknown.computeIfAbsent(column, key -> new ArrayList<>());
    others.add(Names.quote(name));
    if (others.size() <= MOST_NAMED) {
      row.note(
          column,
          name,
          "is not "
              + what
              + ", so its rows count only if an earlier plan had it"
              + Names.suggest(name, known.sorted().toList(), ""));
    }
  }

  private void report(List<Entry> entries) {
    unknown.forEach(
        (column, all) -> {
          if (all.size() > MOST_NAMED) {
            table
                .findings()
                .note(
                    table.place(column)
                        + ": the same holds for "
                        + Words.list(all.subList(MOST_NAMED, all.size()), MOST_LISTED));
          }
        });
    List<String> untasked = new ArrayList<>();
    hoursWithNoTask.forEach(
        (project, hours) -> untasked.add(project + " (" + Words.number(hours) + " h)"));
    if (!untasked.isEmpty()) {
      table.note(
          "rows that name no task are passed over: "
              + Words.list(untasked, MOST_LISTED)
              + "; give the task's name as the entry's task or description");
    }
    long later =
        entries.stream().filter(entry -> !entry.actual().date().isBefore(planStart)).count();
    if (entries.stream().noneMatch(Entry::counts)) {
      table.warn(
          "no row counts for a task, because "
              + (entries.isEmpty() && untasked.isEmpty()
                  ? "none can be read"
                  : "none names both a person and a task of this input")
              + " ("
              + Words.count(table.rows().size(), "row")
              + ")");
    } else if (later > 0) {
      table.note(
          "work from Plan start, "
              + planStart
              + ", on ("
              + Words.count(later, "row")
              + ") "
              + Notes.ONLY_IN_A_REPLAN
              + ", up to its as-of day");
    }
  }
}
