package p3d.input.table;

import java.util.List;
import org.jspecify.annotations.Nullable;
import p3d.input.InputException;

/** Takes a sheet from a file reader, line by line. */
public interface Lines {
  /** Returns whether a cell at this position can matter, so that others need not be worked out. */
  boolean wants(int position);

  /**
   * Takes the next line, with null for each empty cell.
   *
   * @throws InputException at once when the sheet has more rows than p3d accepts
   */
  void add(int number, List<@Nullable Cell> line) throws InputException;

  /** Gives each cell of a merged range the value of its first. Call it after the last line. */
  void merge(int firstRow, int firstPosition, int lastRow, int lastPosition) throws InputException;

  /** Says that the sheet does not show these positions. */
  default void hide(int firstPosition, int lastPosition) {}

  /** Returns the table that the lines go to; null while the sheet is not known to be p3d's. */
  @Nullable Table table();

  /** Returns whether the rest of the sheet need not be read. */
  boolean isPassedOver();
}
