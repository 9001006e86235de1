package p3d.input.table;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import p3d.input.text.Names;

/** A line read as a sheet's header: which column lies where. */
final class Header {
  private static final List<Column> LEAVE_COLUMNS = List.of(Column.PERSON, Column.TO);

  private final Sheet sheet;
  private final int row;
  private final List<@Nullable Cell> headings;
  private final @Nullable Column[] columnAt;
  private final Map<Column, Integer> positions = new EnumMap<>(Column.class);
  private final boolean complete;

  Header(Sheet sheet, int row, List<@Nullable Cell> line) {
    this.sheet = sheet;
    this.row = row;
    headings = new ArrayList<>(line.subList(0, width(line)));
    columnAt = new Column[headings.size()];
    for (int position = 0; position < columnAt.length; position++) {
      Cell heading = headings.get(position);
      Column column = heading == null ? null : sheet.columnHeaded(heading.text());
      if (heading != null && column != null) {
        // Beside "Project", a column "Project name" is the user's own.
        if (!positions.containsKey(column) || isExact(heading, column)) {
          positions.put(column, position);
        }
      }
    }
    positions.forEach((column, position) -> columnAt[position] = column);
    complete = positions.keySet().containsAll(sheet.requiredColumns());
  }

  private static boolean isExact(Cell heading, Column column) {
    return Names.bare(heading.text()).equals(Names.bare(column.title()));
  }

  /** Returns the length of a line without its trailing empty cells. */
  static int width(List<@Nullable Cell> line) {
    int width = line.size();
    while (width > 0 && line.get(width - 1) == null) {
      width--;
    }
    return width;
  }

  int row() {
    return row;
  }

  int known() {
    return positions.size();
  }

  boolean isComplete() {
    return complete;
  }

  boolean isOverrunBy(List<@Nullable Cell> line) {
    return width(line) > headings.size();
  }

  @Nullable Column columnAt(int position) {
    return position >= 0 && position < columnAt.length ? columnAt[position] : null;
  }

  /** Returns -1 for a column that the sheet lacks. */
  int positionOf(Column column) {
    return positions.getOrDefault(column, -1);
  }

  /** Reports repeated, misspelt and missing columns. */
  void report(Table table) {
    Map<String, Column> absent = new LinkedHashMap<>();
    for (Column column : sheet.columns()) {
      if (!positions.containsKey(column)) {
        absent.put(column.title(), column);
      }
    }
    List<Column> missing = new ArrayList<>(sheet.requiredColumns());
    missing.removeAll(positions.keySet());
    for (int position = 0; position < columnAt.length; position++) {
      Cell heading = headings.get(position);
      if (heading == null || columnAt[position] != null) {
        continue;
      }
      String named =
          "column " + Names.quote(heading.line()) + " (" + Cell.address(position, row) + ")";
      Column repeated = sheet.columnHeaded(heading.text());
      String meant = Names.closest(heading.text(), absent.keySet());
      if (repeated != null && isExact(heading, repeated)) {
        table.fault(row, named + " appears twice; remove or rename one");
      } else if (meant != null && missing.remove(absent.get(meant))) {
        table.fault(row, named + " is not known; did you mean '" + meant + "'?");
      } else if (meant != null) {
        table
            .findings()
            .note(table.label() + ": " + named + " is passed over; did you mean '" + meant + "'?");
      } else if (sheet == Sheet.LEAVE
          && complete
          && !positions.keySet().containsAll(LEAVE_COLUMNS)) {
        // Under another name, Person would send everyone away and To would cut leave to one day.
        table
            .findings()
            .note(
                table.label()
                    + ": "
                    + named
                    + " is passed over; with no column Person leave is for everyone, and with no column To it lasts one day");
      }
    }
    if (!missing.isEmpty()) {
      String titles = missing.stream().map(Column::title).collect(Collectors.joining(", "));
      table.fault(row, "the header lacks the column" + (missing.size() > 1 ? "s " : " ") + titles);
    }
  }
}
