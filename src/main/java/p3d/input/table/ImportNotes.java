package p3d.input.table;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes the sheet on which an import lists what it left out, changed or guessed. */
public final class ImportNotes implements Lines {
  private static final int COLUMNS = 4;
  private static final int MOST_ROWS = 2_000;

  private final List<List<String>> rows = new ArrayList<>();

  ImportNotes() {}

  /** Returns each note's file, place, kind and text. */
  public List<List<String>> rows() {
    return List.copyOf(rows);
  }

  @Override
  public boolean wants(int position) {
    return position < COLUMNS;
  }

  @Override
  public void add(int number, List<@Nullable Cell> line) {
    if (number > 1 && line.size() == COLUMNS) {
      rows.add(line.stream().map(cell -> cell == null ? "" : cell.line()).toList());
    }
  }

  @Override
  public void merge(int firstRow, int firstPosition, int lastRow, int lastPosition) {}

  @Override
  public @Nullable Table table() {
    return null;
  }

  @Override
  public boolean isPassedOver() {
    return rows.size() >= MOST_ROWS;
  }
}
