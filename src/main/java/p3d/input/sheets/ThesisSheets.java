package p3d.input.sheets;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import p3d.input.InputException;
import p3d.input.table.Book;
import p3d.input.table.Column;
import p3d.input.table.Row;
import p3d.input.table.Sheet;
import p3d.input.table.Table;
import p3d.model.Need;
import p3d.model.Person;
import p3d.model.Project;
import p3d.model.Task;
import p3d.model.ThesisIds;

/** The thesis's layout: six sheets that refer to each other by id. */
final class ThesisSheets {
  private static final int MANAGER_ROLE_ID = 1;

  private final Book book;
  private final Index roles;
  private final Index people;
  private final Index tasks;
  private final Index projects;

  /** A sheet that gives ids their names. Both must be unique. */
  private static final class Index {
    final Directory<String> nameById;
    final Map<String, Integer> idByName = new HashMap<>();

    Index(Table table, Column idColumn, Column nameColumn) {
      nameById = new Directory<>("an id in " + table.label(), table.failed());
      Directory<Row> names = new Directory<>("a name", false);
      for (Row row : table.rows()) {
        row.require(idColumn, nameColumn);
        Integer id = row.whole(idColumn, 0);
        String name = row.text(nameColumn);
        if (id != null && name != null) {
          names.define(name, row, nameColumn, row);
          nameById.define(id.toString(), row, idColumn, name);
          idByName.put(name, id);
        }
      }
    }

    /** Returns the name of the id in a cell. */
    @Nullable String find(Row row, Column column) {
      row.require(column);
      Integer id = row.whole(column, 0);
      Directory.Entry<String> entry = id == null ? null : nameById.find(id.toString(), row, column);
      return entry == null ? null : entry.value();
    }
  }

  ThesisSheets(Book book) {
    this.book = book;
    roles = new Index(book.table(Sheet.ROLES), Column.ID_ROL, Column.ROLES);
    people = new Index(book.table(Sheet.PERSONAS), Column.ID, Column.NOMBRE);
    tasks = new Index(book.table(Sheet.TAREAS), Column.ID_TAR, Column.TAREA);
    projects = new Index(book.table(Sheet.PROYECTOS), Column.ID_PROY, Column.TITULO);
  }

  ThesisIds ids() {
    return new ThesisIds(people.idByName, projects.idByName, tasks.idByName);
  }

  String managerRole(String otherwise) {
    Directory.Entry<String> role = roles.nameById.get(Integer.toString(MANAGER_ROLE_ID));
    return role == null ? otherwise : role.value();
  }

  Staff staff(double weekHours) {
    Table links = book.table(Sheet.ROLES_PERSONAS);
    Staff staff = new Staff(links.failed() ? links : book.table(Sheet.PERSONAS));
    Map<String, List<String>> held = new HashMap<>();
    for (Row row : links.rows()) {
      String person = people.find(row, Column.ID_PER);
      String role = roles.find(row, Column.ID_ROL);
      if (person != null && role != null) {
        held.computeIfAbsent(person, name -> new ArrayList<>())
            .add(staff.hold(role, row, Column.ID_ROL));
      }
    }
    for (Directory.Entry<String> person : people.nameById.entries()) {
      Row row = person.row();
      double factor = Staff.factor(row.smallNumber(Column.FACTOR), row, Column.FACTOR);
      Map<String, Double> factors = new LinkedHashMap<>();
      held.getOrDefault(person.value(), List.of()).forEach(role -> factors.put(role, factor));
      staff
          .people()
          .obtain(
              person.value(),
              row,
              () -> new Person(person.value(), factors, weekHours, null, null));
    }
    return staff;
  }

  List<Project> projects(Staff staff, Starts starts) throws InputException {
    Map<String, Map<String, Map<String, Need>>> needs = needsByProject(staff);
    List<Project> list = new ArrayList<>();
    int taskCount = 0;
    for (Directory.Entry<String> project : projects.nameById.entries()) {
      Row row = project.row();
      List<Task> chain = Chain.of(needs.getOrDefault(project.value(), Map.of()));
      Double total = row.hours(Column.HORAS_TOTALES);
      Table work = book.table(Sheet.PROY_TAREAS);
      if (chain.isEmpty()
          && !work.failed()
          && !tasks.nameById.isIncomplete()
          && !roles.nameById.isIncomplete()) {
        row.refuse(Column.TITULO, "has no tasks; give it rows in " + work.label());
      } else if (total != null && !chain.isEmpty()) {
        ProjectsSheet.noteOtherTotal(row, Column.HORAS_TOTALES, total, chain);
      }
      String type = Objects.requireNonNullElse(row.text(Column.TIPO), "");
      list.add(
          Project.of(
              project.value(),
              type,
              Objects.requireNonNullElse(starts.of(row), LocalDate.EPOCH),
              chain));
      taskCount += chain.size();
      PortfolioSheets.checkTaskCount(taskCount);
    }
    return list;
  }

  /** Returns the needs by project, then by task in order of id, then by role. */
  private Map<String, Map<String, Map<String, Need>>> needsByProject(Staff staff) {
    Map<String, Map<String, Map<String, Need>>> needs = new HashMap<>();
    Comparator<String> byId = Comparator.comparing(task -> tasks.idByName.getOrDefault(task, 0));
    for (Row row : book.table(Sheet.PROY_TAREAS).rows()) {
      row.require(Column.HORAS);
      String project = projects.find(row, Column.ID_PROY);
      String task = tasks.find(row, Column.ID_TAR);
      double hours = Objects.requireNonNullElse(row.hours(Column.HORAS), 0.0);
      if (hours == 0 && "Dummy".equalsIgnoreCase(task)) {
        continue;
      }
      String role = roles.find(row, Column.ID_ROL);
      if (project != null && task != null && role != null) {
        Need earlier =
            needs
                .computeIfAbsent(project, name -> new TreeMap<>(byId))
                .computeIfAbsent(task, name -> new LinkedHashMap<>())
                .put(role, Need.of(staff.use(role, hours > 0, row, Column.ID_ROL), hours));
        if (earlier != null) {
          row.refuse(Column.ID_ROL, "appears twice for this project and task; add up the hours");
        }
      }
    }
    return needs;
  }
}
