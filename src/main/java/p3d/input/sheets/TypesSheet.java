package p3d.input.sheets;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import p3d.input.table.Column;
import p3d.input.table.Row;
import p3d.input.table.Table;
import p3d.input.text.Names;
import p3d.input.text.Numbers;
import p3d.model.Need;
import p3d.model.Task;

/** The Types sheet: the tasks of a project that has none of its own. */
final class TypesSheet {
  private static final double TOLERANCE = 1e-6;

  /**
   * A type is read for a project of this size, at which no share is taken for a row's fixed hours.
   */
  private static final int SIZE_DIGITS = 15;

  private final Directory<List<Row>> types = new Directory<>("a type", false);
  private final Map<Row, BigDecimal> shares = new HashMap<>();
  private final Map<String, String> names = new LinkedHashMap<>();
  private final Map<String, List<Task>> read = new HashMap<>();
  private final Staff staff;
  private final TaskRows taskRows;
  private final boolean failed;

  TypesSheet(Table table, Staff staff, TaskRows taskRows) {
    this.staff = staff;
    this.taskRows = taskRows;
    this.failed = table.failed();
    BuiltInType.STEPS.forEach(step -> names.put(Names.key(step.type()), step.type()));
    for (Row row : table.rows()) {
      row.require(Column.TYPE, Column.TASK);
      if (!row.has(Column.HOURS)) {
        row.require(Column.SHARE);
      }
      String type = row.text(Column.TYPE);
      if (type != null) {
        types.obtain(type, row, ArrayList::new).value().add(row);
      }
    }
    for (Directory.Entry<List<Row>> type : types.entries()) {
      names.put(Names.key(type.name()), type.name());
      PartedTasks.note(type.value());
      readShares(type);
    }
  }

  private void readShares(Directory.Entry<List<Row>> type) {
    List<Row> rows =
        type.value().stream()
            .filter(row -> row.has(Column.SHARE) || !row.has(Column.HOURS))
            .toList();
    Map<Row, Double> stated = new LinkedHashMap<>();
    double percentages = 0;
    double plain = 0;
    for (Row row : rows) {
      Double share = row.share(Column.SHARE);
      if (share != null) {
        stated.put(row, share);
        percentages += row.isPercent(Column.SHARE) ? share : 0;
        plain += row.isPercent(Column.SHARE) ? 0 : share;
      }
      if (row.has(Column.HOURS)) {
        row.noteFew(Column.HOURS, "is passed over, because the row has a Share");
      }
    }
    // Only the total tells whether a share with no sign is a fraction (0.2) or a percentage (20).
    boolean fractions =
        Math.abs(percentages + 100 * plain - 100) < Math.abs(percentages + plain - 100);
    double total = percentages + (fractions ? 100 : 1) * plain;
    boolean allFixed = total == 0 && rows.size() < type.value().size();
    if (stated.size() == rows.size() && !allFixed && Math.abs(total - 100) > TOLERANCE) {
      String sum = Numbers.spell(Math.rint(total * 1e6) / 1e6);
      type.row()
          .fault(
              Column.SHARE,
              "the shares of " + Names.quote(type.name()) + " add up to " + sum + "%, not to 100%");
    }
    stated.forEach(
        (row, share) ->
            shares.put(
                row,
                BigDecimal.valueOf(share)
                    .movePointLeft(!fractions || row.isPercent(Column.SHARE) ? 2 : 0)));
  }

  /** A type that is not defined is free text, and keeps its spelling. */
  String spelling(String type) {
    return names.getOrDefault(Names.key(type), type);
  }

  /** Returns whether a type is defined by fixed hours alone. */
  boolean needsNoHours(String type) {
    Directory.Entry<List<Row>> rows = types.get(type);
    return rows != null
        && rows.value().stream()
            .allMatch(row -> shares.getOrDefault(row, BigDecimal.ZERO).signum() == 0);
  }

  /** Returns no tasks for a type that is not defined. */
  Map<String, List<Row>> rowsByTask(String type) {
    Map<String, List<Row>> tasks = new LinkedHashMap<>();
    Directory.Entry<List<Row>> rows = types.get(type);
    if (rows == null) {
      builtIn(type).forEach(step -> tasks.put(step.task(), List.of()));
    } else {
      TaskNames.fromRows(rows).entries().forEach(task -> tasks.put(task.name(), task.value()));
    }
    return tasks;
  }

  private List<BuiltInType.Step> builtIn(String type) {
    return BuiltInType.STEPS.stream().filter(step -> step.type().equals(spelling(type))).toList();
  }

  /** Returns the tasks for a row of Projects, and reports a type that gives none. */
  List<Task> tasks(Row project, String type, double hours) {
    if (types.get(type) == null && !failed) {
      checkBuiltIn(project, type, hours);
    }
    return tasks(type, hours);
  }

  List<Task> tasks(String type, double hours) {
    Directory.Entry<List<Row>> rows = types.get(type);
    if (rows == null) {
      Map<String, Map<String, Need>> needs = new LinkedHashMap<>();
      for (BuiltInType.Step step : builtIn(type)) {
        String role = staff.spelling(step.role());
        needs.put(
            step.task(),
            Map.of(
                role,
                Need.of(
                    role,
                    BigDecimal.valueOf(step.share())
                        .multiply(BigDecimal.valueOf(hours))
                        .doubleValue())));
      }
      return Chain.of(needs);
    }
    TaskNames none =
        new TaskNames(
            new Directory<>("a task of this type, which cannot link to a project", false), this);
    return read
        .computeIfAbsent(type, name -> taskRows.read(rows, LocalDate.MIN, none, this::hoursOf))
        .stream()
        .map(
            task ->
                task.toBuilder()
                    .needs(task.needs().stream().map(need -> sized(need, hours)).toList())
                    .build())
        .toList();
  }

  private @Nullable Double hoursOf(Row row) {
    BigDecimal share = shares.get(row);
    return share == null
        ? row.hours(Column.HOURS)
        : Double.valueOf(share.movePointRight(SIZE_DIGITS).doubleValue());
  }

  private static Need sized(Need need, double hours) {
    return need.hours() <= Row.MOST_HOURS
        ? need
        : need.toBuilder()
            .hours(
                BigDecimal.valueOf(need.hours())
                    .movePointLeft(SIZE_DIGITS)
                    .multiply(BigDecimal.valueOf(hours))
                    .doubleValue())
            .build();
  }

  private void checkBuiltIn(Row project, String type, double hours) {
    if (builtIn(type).isEmpty()) {
      String mend = "; add it to Types, or give the project rows in Tasks";
      project.refuse(
          Column.TYPE,
          "is not a known type"
              + (project.findings().maySuggest()
                  ? Names.suggest(type, names.values(), mend)
                  : mend));
    }
    for (BuiltInType.Step step : builtIn(type)) {
      if (hours > 0 && !staff.isHeld(step.role())) {
        project.refuse(
            Column.TYPE,
            "needs the role '"
                + step.role()
                + "', which nobody holds; give it to someone, or define the type in Types");
      }
      staff.use(step.role(), false, project, Column.TYPE);
    }
  }
}
