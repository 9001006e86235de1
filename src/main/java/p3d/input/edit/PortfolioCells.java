package p3d.input.edit;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import p3d.input.InputException;
import p3d.input.table.Book;
import p3d.input.table.Column;
import p3d.input.table.Row;
import p3d.input.table.Sheet;
import p3d.input.table.Table;
import p3d.input.text.Lists;
import p3d.input.text.Names;
import p3d.model.Portfolio;

/** Finds the cells of a book that hold what differs between two portfolios. */
final class PortfolioCells {
  private final Book book;
  private final Portfolio after;
  private final Map<Sheet, TableEdit> edits = new EnumMap<>(Sheet.class);

  /** The projects whose tasks came from their Type, and now get rows. */
  private final Set<Object> speltOut = new HashSet<>();

  private @Nullable Map<Column, Object> lastTask;

  private PortfolioCells(Book book, Portfolio after) {
    this.book = book;
    this.after = after;
  }

  static List<TableEdit> of(Book book, List<RowChange> changes, Portfolio after)
      throws InputException {
    PortfolioCells cells = new PortfolioCells(book, after);
    for (RowChange change : changes) {
      cells.make(change);
    }
    return List.copyOf(cells.edits.values());
  }

  private void make(RowChange change) throws InputException {
    Sheet sheet = change.sheet();
    if (book.hasThesisLayout() && sheet != Sheet.LEAVE && sheet != Sheet.SETTINGS) {
      throw new InputException(
          "p3d cannot write "
              + sheet.title()
              + " into a workbook of the thesis's layout. Make the change in Excel.");
    }
    List<Row> rows =
        change.before().isEmpty() && sheet != Sheet.SETTINGS ? List.of() : rowsOf(change);
    if (change.after().isEmpty()) {
      rows.forEach(row -> edit(sheet).clear(row));
    } else if (!rows.isEmpty()) {
      for (Column column : change.columns()) {
        if (column != Column.SETTING) {
          edit(sheet)
              .set(
                  rows.get(0),
                  column,
                  change.after().get(column),
                  sheet == Sheet.SETTINGS
                      ? change.key().get(0).toString()
                      : column.title()
                          + " of "
                          + change.name().substring(sheet.title().length() + 2));
        }
      }
    } else if (change.before().isEmpty() || sheet == Sheet.SETTINGS) {
      add(sheet, change.after());
    } else if (sheet == Sheet.TASKS && speltOut.add(change.key().get(0))) {
      RowChange.tasksOf(after, change.key().get(0)).forEach(row -> add(sheet, row));
    }
  }

  private List<Row> rowsOf(RowChange change) {
    List<Column> columns = RowChange.keyColumns(change.sheet());
    List<Row> rows = book.table(change.sheet()).rows();
    for (int at = 0; at < columns.size(); at++) {
      Column column = columns.get(at);
      String wanted = Names.key(change.key().get(at).toString());
      // A role may be spelt in other ways, so it only tells a task's rows apart.
      if (column != Column.ROLE || rows.size() > 1) {
        rows =
            rows.stream()
                .filter(
                    row ->
                        column == Column.SETTING
                            ? Names.bare(row.peek(column)).equals(Names.bare(wanted))
                            : Names.key(row.peek(column)).equals(wanted))
                .toList();
      }
    }
    return rows;
  }

  private void add(Sheet sheet, Map<Column, Object> values) {
    Table table = book.table(sheet);
    Map<Column, Object> row = new LinkedHashMap<>(values);
    if (!table.has(Column.FACTOR)) {
      row.remove(Column.FACTOR, 1.0);
    }
    if (!table.has(Column.WEEKLY_HOURS)) {
      row.remove(Column.WEEKLY_HOURS, after.settings().weekHours());
    }
    if (sheet == Sheet.TASKS) {
      // Under another tool's heading, an empty After means none.
      Map<Column, Object> above = lastTask;
      if (table.hasOtherName(Column.AFTER)
          && above != null
          && Objects.equals(above.get(Column.PROJECT), row.get(Column.PROJECT))
          && !Objects.equals(above.get(Column.TASK), row.get(Column.TASK))) {
        row.putIfAbsent(Column.AFTER, Lists.join(List.of(String.valueOf(above.get(Column.TASK)))));
      }
      lastTask = row;
    }
    edit(sheet).add(row);
  }

  private TableEdit edit(Sheet sheet) {
    return edits.computeIfAbsent(sheet, each -> new TableEdit(sheet, book.table(sheet)));
  }
}
