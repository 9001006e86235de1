package p3d.input.sheets;

import java.util.ArrayList;
import java.util.List;
import p3d.input.table.Column;
import p3d.input.table.Row;
import p3d.input.table.Table;
import p3d.model.PastEstimate;

/** The History sheet: finished work, with its estimates. */
final class HistorySheet {
  private HistorySheet() {}

  static List<PastEstimate> read(Table table, Staff staff) {
    List<PastEstimate> rows = new ArrayList<>();
    for (Row row : table.rows()) {
      row.require(Column.ESTIMATE, Column.ACTUAL);
      double estimate = positive(row, Column.ESTIMATE);
      double actual = positive(row, Column.ACTUAL);
      if (estimate > 0 && actual > 0) {
        rows.add(
            new PastEstimate(
                row.peek(Column.PROJECT),
                row.peek(Column.TASK),
                staff.spelling(row.peek(Column.ROLE)),
                row.peek(Column.TYPE),
                estimate,
                actual));
      }
    }
    return rows;
  }

  private static double positive(Row row, Column column) {
    Double hours = row.hours(column, -Row.MOST_HOURS, Row.MOST_HOURS);
    if (hours != null && hours <= 0) {
      row.refuse(
          column, "is not above zero; give the hours of work that was finished, or remove the row");
    }
    return hours == null ? 0 : hours;
  }
}
