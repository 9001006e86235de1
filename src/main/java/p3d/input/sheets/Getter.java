package p3d.input.sheets;

import org.jspecify.annotations.Nullable;
import p3d.input.table.Row;

/** Reads one value from a row; null for a cell that is empty or bad. */
interface Getter<T> {
  @Nullable T from(Row row);
}
