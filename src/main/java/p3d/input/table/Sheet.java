package p3d.input.table;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import p3d.model.Limits;

/** A sheet of a workbook, or a file of a CSV folder. */
public enum Sheet {
  PEOPLE("People", Limits.PEOPLE),
  PROJECTS("Projects", Limits.PROJECTS),
  TASKS("Tasks", 3 * Limits.TASKS),
  TYPES("Types", 10_000),
  LEAVE("Leave", 200_000),
  ACTUALS("Actuals", 1_000_000),
  HISTORY("History", 200_000),
  SETTINGS("Settings", 1_000),

  // The thesis's layout.
  PERSONAS("Personas", Limits.PEOPLE),
  ROLES("Roles", Limits.PEOPLE),
  ROLES_PERSONAS("Roles_Personas", Limits.TASKS),
  TAREAS("Tareas", Limits.TASKS),
  PROYECTOS("Proyectos", Limits.PROJECTS),
  PROY_TAREAS("Proy_Tareas", 3 * Limits.TASKS);

  private static final Map<Sheet, List<Column>> COLUMNS = new ConcurrentHashMap<>();
  private static final Map<Sheet, List<Column>> COLUMNS_READ = new ConcurrentHashMap<>();

  private final String title;
  private final int mostRows;

  Sheet(String title, int mostRows) {
    this.title = title;
    this.mostRows = mostRows;
  }

  /** Returns the sheets of p3d's own layout. */
  public static Set<Sheet> ownLayout() {
    return EnumSet.range(PEOPLE, SETTINGS);
  }

  /**
   * Returns the sheets of the thesis's layout, to which Leave, Actuals and Settings may be added.
   */
  static Set<Sheet> thesisLayout() {
    return EnumSet.range(LEAVE, PROY_TAREAS);
  }

  public String title() {
    return title;
  }

  /** Returns its name in a workbook. Excel keeps the plain name History for itself. */
  public String tab() {
    return this == HISTORY ? title + " " : title;
  }

  /** Returns the name of this sheet's file in a CSV folder. */
  public String fileName() {
    return title.toLowerCase(Locale.ROOT) + ".csv";
  }

  int mostRows() {
    return mostRows;
  }

  public boolean isOptional() {
    return this == TASKS || this == TYPES || this == LEAVE || isAddition() || this == SETTINGS;
  }

  /** Returns whether the first release passed this sheet over, so that its faults are warnings. */
  public boolean isAddition() {
    return this == ACTUALS || this == HISTORY;
  }

  public List<Field> fields() {
    return Fields.of(this);
  }

  public List<Column> columns() {
    return COLUMNS.computeIfAbsent(
        this, sheet -> sheet.fields().stream().map(Field::column).toList());
  }

  /** Returns the fields that are written, and those that are only read. */
  List<Field> fieldsRead() {
    return this == ACTUALS
        ? Stream.concat(fields().stream(), Fields.ofTrackers().stream()).toList()
        : fields();
  }

  List<Column> columnsRead() {
    return COLUMNS_READ.computeIfAbsent(
        this, sheet -> sheet.fieldsRead().stream().map(Field::column).toList());
  }

  /** Returns whether the first release passed this column over. */
  public boolean isAddition(Column column) {
    return !FirstRelease.read(this, column);
  }

  public List<Column> requiredColumns() {
    return switch (this) {
      case PEOPLE, PROJECTS, PERSONAS -> columns().subList(0, 2);
      case PROYECTOS -> columns().subList(0, 3);
      case TASKS, TYPES -> columns().subList(0, 4);
      case ACTUALS -> columns().subList(0, 5);
      case LEAVE -> List.of(Column.FROM);
      case HISTORY -> List.of(Column.ESTIMATE, Column.ACTUAL);
      default -> columns();
    };
  }

  /** Returns the column that a heading names, under its own name or that of another tool. */
  public @Nullable Column columnHeaded(String text) {
    Heading heading = Heading.of(this, text);
    return heading == null ? null : heading.column();
  }
}
