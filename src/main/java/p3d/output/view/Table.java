package p3d.output.view;

import java.util.List;

/** Rows under named columns. Cells are worked out as they are written, so none is held. */
public record Table<R>(String name, List<R> rows, List<Column<R>> columns) {}
