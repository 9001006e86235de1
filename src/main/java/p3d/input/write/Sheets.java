package p3d.input.write;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import p3d.input.table.Column;
import p3d.input.table.Sheet;

/** The rows to write for each sheet. A value is a String, a Number or a LocalDate. */
public final class Sheets {
  private final Map<Sheet, List<Values>> rows = new EnumMap<>(Sheet.class);

  /** One row's values. */
  public static final class Values {
    private final Map<Column, Object> byColumn = new EnumMap<>(Column.class);

    /** Null and empty text leave the cell empty. */
    Values with(Column column, @Nullable Object value) {
      if (value != null && !value.equals("")) {
        byColumn.put(column, value);
      }
      return this;
    }

    public @Nullable Object get(Column column) {
      return byColumn.get(column);
    }
  }

  /** How many columns a sheet shows before the others are folded away. */
  final Map<Sheet, Integer> shown = new EnumMap<>(Sheet.class);

  Sheets() {}

  /** Adds a row that begins with these values, in the order of the sheet's columns. */
  Values add(Sheet sheet, @Nullable Object... first) {
    Values row = new Values();
    for (int index = 0; index < first.length; index++) {
      row.with(sheet.columns().get(index), first[index]);
    }
    rows.computeIfAbsent(sheet, empty -> new ArrayList<>()).add(row);
    return row;
  }

  public List<Values> rows(Sheet sheet) {
    return rows.getOrDefault(sheet, List.of());
  }

  /** Returns the different values of a column, as text. */
  Stream<String> distinct(Sheet sheet, Column column) {
    return rows(sheet).stream()
        .map(row -> row.get(column))
        .filter(Objects::nonNull)
        .map(String::valueOf)
        .distinct();
  }
}
