package p3d.output.xlsx;

import java.io.IOException;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import p3d.output.view.Column;
import p3d.output.view.Table;

/**
 * A table under a frozen header with filters. A long one goes on in "Name 2", "Name 3" and so on.
 */
final class TableSheet {
  private TableSheet() {}

  static void write(Workbook workbook, Table<?> table) throws IOException {
    write(workbook, table, Worksheet.MAX_ROWS - 1);
  }

  static <R> void write(Workbook workbook, Table<R> table, int rowsPerSheet) throws IOException {
    List<R> rows = table.rows();
    for (int first = 0; first == 0 || first < rows.size(); first += rowsPerSheet) {
      String name = first == 0 ? table.name() : table.name() + " " + (first / rowsPerSheet + 1);
      List<R> part = rows.subList(first, Math.min(rows.size(), first + rowsPerSheet));
      fill(new Sheet(workbook, name), table.columns(), part);
    }
  }

  private static <R> void fill(Sheet sheet, List<Column<R>> columns, List<R> rows)
      throws IOException {
    sheet.fitWidths(columns, rows);
    sheet.cells.freezePane(0, 1);
    sheet.cells.repeatRows(0);
    sheet.cells.setAutoFilter(0, 0, rows.size(), columns.size() - 1);
    sheet.putHeaders(0, columns);
    for (int first = 0; first < rows.size(); first += Sheet.ROWS_HELD) {
      int end = Math.min(rows.size(), first + Sheet.ROWS_HELD);
      for (int index = first; index < end; index++) {
        sheet.putRow(index + 1, columns, rows.get(index));
      }
      sheet.format(first + 1, end, columns);
      sheet.cells.flush();
    }
    sheet.cells.finish();
  }
}
