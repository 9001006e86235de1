package p3d.input.workbook;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import p3d.input.InputException;
import p3d.input.table.Cell;
import p3d.input.table.Lines;

/** Gathers the cells of a sheet, which arrive one by one, into lines for its table. */
final class Line {
  private static final int MOST_COLUMNS = 16_384;

  private final Lines table;
  private final List<@Nullable Cell> cells = new ArrayList<>();
  private int row;

  Line(Lines table) {
    this.table = table;
  }

  /** Moves on to a cell, and returns whether its value can matter. */
  boolean moveTo(int nextRow, int position) throws InputException {
    if (nextRow != row) {
      flush();
      row = nextRow;
    }
    return position < MOST_COLUMNS && table.wants(position);
  }

  void put(int position, @Nullable Cell cell) {
    if (cell != null) {
      while (cells.size() <= position) {
        cells.add(null);
      }
      cells.set(position, cell);
    }
  }

  void flush() throws InputException {
    if (!cells.isEmpty()) {
      table.add(row, cells);
      cells.clear();
    }
  }
}
