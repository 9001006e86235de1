package p3d.input.edit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import p3d.input.table.Column;
import p3d.input.table.Setting;
import p3d.input.table.Sheet;
import p3d.input.write.PortfolioRows;
import p3d.input.write.Sheets;
import p3d.model.Portfolio;

/**
 * One row that differs between two portfolios.
 *
 * @param key the values that tell it from the sheet's other rows
 * @param before empty for a new row, like {@code after} for one that is gone
 */
record RowChange(
    Sheet sheet, List<Object> key, Map<Column, Object> before, Map<Column, Object> after) {
  private static final List<Sheet> COMPARED =
      List.of(Sheet.PEOPLE, Sheet.PROJECTS, Sheet.TASKS, Sheet.LEAVE, Sheet.SETTINGS);

  /**
   * Leaves out timesheets, which outlive their projects, and Plan start, which may follow from the
   * projects.
   */
  static List<RowChange> between(Portfolio before, Portfolio after) {
    Sheets old = sheets(before);
    Sheets now = sheets(after);
    List<RowChange> changes = new ArrayList<>();
    for (Sheet sheet : COMPARED) {
      Map<List<Object>, Map<Column, Object>> gone = byKey(old, sheet);
      byKey(now, sheet)
          .forEach(
              (key, row) ->
                  changes.add(
                      new RowChange(
                          sheet,
                          key,
                          Objects.requireNonNullElse(gone.remove(key), Map.of()),
                          row)));
      gone.forEach((key, row) -> changes.add(new RowChange(sheet, key, row, Map.of())));
    }
    return changes.stream()
        .filter(change -> !change.columns().isEmpty())
        .filter(
            change ->
                change.sheet != Sheet.SETTINGS || !change.key.contains(Setting.PLAN_START.title()))
        .toList();
  }

  /** Returns a portfolio's rows of Tasks for one project. */
  static List<Map<Column, Object>> tasksOf(Portfolio portfolio, Object project) {
    return byKey(sheets(portfolio), Sheet.TASKS).values().stream()
        .filter(row -> project.equals(row.get(Column.PROJECT)))
        .toList();
  }

  private static Sheets sheets(Portfolio portfolio) {
    return PortfolioRows.plain(
        portfolio.toBuilder().actuals(List.of()).pastEstimates(List.of()).build());
  }

  private static Map<List<Object>, Map<Column, Object>> byKey(Sheets sheets, Sheet sheet) {
    Map<List<Object>, Map<Column, Object>> rows = new LinkedHashMap<>();
    for (Sheets.Values values : sheets.rows(sheet)) {
      Map<Column, Object> row = new LinkedHashMap<>();
      sheet
          .columns()
          .forEach(
              column ->
                  Optional.ofNullable(values.get(column))
                      .ifPresent(value -> row.put(column, value)));
      rows.put(
          keyColumns(sheet).stream().map(column -> row.getOrDefault(column, "")).toList(), row);
    }
    return rows;
  }

  static List<Column> keyColumns(Sheet sheet) {
    return switch (sheet) {
      case PEOPLE -> List.of(Column.PERSON, Column.FROM);
      case PROJECTS -> List.of(Column.PROJECT);
      case TASKS -> List.of(Column.PROJECT, Column.TASK, Column.ROLE);
      case SETTINGS -> List.of(Column.SETTING);
      default -> sheet.columns();
    };
  }

  /** Returns the columns whose values differ. */
  List<Column> columns() {
    return sheet.columns().stream()
        .filter(column -> !isSame(before.get(column), after.get(column)))
        .toList();
  }

  private static boolean isSame(@Nullable Object one, @Nullable Object other) {
    return (one instanceof Number first && other instanceof Number second)
        ? Math.abs(first.doubleValue() - second.doubleValue()) < 1e-6
        : Objects.equals(one, other);
  }

  /** Returns for example "Tasks, Shop / Build / Developer". */
  String name() {
    return sheet.title()
        + ", "
        + key.stream()
            .map(String::valueOf)
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining(" / "));
  }
}
