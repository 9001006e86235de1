package p3d.input.edit;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import p3d.input.table.Cell;
import p3d.input.table.Column;
import p3d.input.table.Row;
import p3d.input.table.Sheet;
import p3d.input.table.Table;
import p3d.model.text.Words;

/**
 * The cells to write into one sheet or CSV file, by position. A value of no text empties its cell.
 */
final class TableEdit {
  /** A number that is shown as a percentage. */
  record Share(double value) {}

  final Sheet sheet;
  final Table table;

  /** By row, which counts from 1. New headings are among them. */
  final NavigableMap<Integer, Map<Integer, Object>> changed = new TreeMap<>();

  final List<Map<Integer, Object>> added = new ArrayList<>();

  /** What it does, for the user to approve. */
  final List<String> words = new ArrayList<>();

  private final Map<Column, Integer> newColumns = new EnumMap<>(Column.class);

  TableEdit(Sheet sheet, Table table) {
    this.sheet = sheet;
    this.table = table;
    if (table.headerRow() == 0) {
      (sheet == Sheet.LEAVE ? sheet.columns().subList(0, 3) : sheet.requiredColumns())
          .forEach(this::position);
    }
  }

  /** Returns the sheet's or the file's name. */
  String name() {
    return table.label().replaceFirst("^Sheet ", "");
  }

  int headerRow() {
    return Math.max(1, table.headerRow());
  }

  /** Returns the last row that holds data, or else the header's. */
  int lastRow() {
    return table.rows().isEmpty()
        ? headerRow()
        : table.rows().get(table.rows().size() - 1).number();
  }

  void set(Row row, Column column, @Nullable Object value, String subject) {
    int position = position(column);
    put(row.number(), position, value == null ? "" : stored(column, value));
    words.add(
        name()
            + " "
            + Cell.address(position, row.number())
            + " ("
            + subject
            + "): "
            + (row.has(column) ? row.peek(column) : "empty")
            + " → "
            + (value == null ? "empty" : spell(column, value)));
  }

  void add(Map<Column, Object> values) {
    Map<Integer, Object> cells = new TreeMap<>();
    values.forEach((column, value) -> cells.put(position(column), stored(column, value)));
    added.add(cells);
    words.add(
        name()
            + ", a new row: "
            + values.entrySet().stream()
                .map(each -> each.getKey().title() + " " + spell(each.getKey(), each.getValue()))
                .collect(Collectors.joining(", ")));
  }

  /** Empties the cells that p3d reads. The row stays, so that no formula loses its reference. */
  void clear(Row row) {
    List<Column> filled = sheet.columns().stream().filter(row::has).toList();
    filled.forEach(column -> put(row.number(), position(column), ""));
    words.add(
        name()
            + ", row "
            + row.number()
            + " is emptied: "
            + Words.list(filled.stream().map(row::peek).toList(), filled.size()));
  }

  private void put(int row, int position, Object value) {
    changed.computeIfAbsent(row, number -> new TreeMap<>()).put(position, value);
  }

  private int position(Column column) {
    if (table.has(column)) {
      return table.positionOf(column);
    }
    int next = table.freePosition() + newColumns.size();
    return newColumns.computeIfAbsent(
        column,
        missing -> {
          put(headerRow(), next, column.title());
          if (table.headerRow() > 0) {
            words.add(name() + " gets the column " + column.title());
          }
          return next;
        });
  }

  private Object stored(Column column, Object value) {
    return !(value instanceof Number number)
        ? value
        : column.isShare()
            ? new Share(number.doubleValue())
            : Double.valueOf(number.doubleValue() / table.hoursOfOne(column));
  }

  private static String spell(Column column, Object value) {
    return !(value instanceof Number number)
        ? value.toString()
        : column.isShare()
            ? Words.number(100 * number.doubleValue()) + "%"
            : Words.number(number.doubleValue());
  }
}
