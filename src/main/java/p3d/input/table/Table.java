package p3d.input.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import p3d.input.InputException;
import p3d.input.text.Names;
import p3d.model.text.Words;

/** The rows of one sheet. A file reader feeds it line by line; it finds the header by itself. */
public final class Table {
  /** The dialect of a workbook's sheets; that of a CSV file is its separator. */
  public static final char WORKBOOK = 'w';

  private static final int MOST_LINES_ABOVE_HEADER = 50;

  private final Book book;
  private final Sheet sheet;
  private final String label;
  private final char dialect;
  private final List<Column> columns;
  private final List<Row> rows = new ArrayList<>();
  private Header header;
  private int linesSeen;
  private boolean failed;

  Table(Book book, Sheet sheet, String label, char dialect) {
    this.book = book;
    this.sheet = sheet;
    this.label = label;
    this.dialect = dialect;
    this.columns = sheet.columns();
    this.header = new Header(sheet, 0, List.of());
  }

  /** Returns whether a cell at this position can matter, so that others need not be worked out. */
  public boolean wants(int position) {
    return !header.isComplete() || header.columnAt(position) != null;
  }

  /**
   * Takes the next line, with null for each empty cell.
   *
   * @throws InputException at once when the sheet has more rows than p3d accepts
   */
  public void add(int number, List<@Nullable Cell> line) throws InputException {
    if (header.isComplete()) {
      addRow(number, line);
    } else if (Header.width(line) > 0 && linesSeen++ < MOST_LINES_ABOVE_HEADER) {
      Header candidate = new Header(sheet, number, line);
      if (header.row() == 0 || candidate.isComplete() || candidate.known() > header.known()) {
        header = candidate;
      }
    }
  }

  private void addRow(int number, List<@Nullable Cell> line) throws InputException {
    @Nullable Cell[] cells = new Cell[columns.size()];
    int filled = 0;
    int repeatedHeadings = 0;
    for (int position = 0; position < line.size(); position++) {
      Cell cell = line.get(position);
      Column column = header.columnAt(position);
      if (cell != null && column != null) {
        cells[columns.indexOf(column)] = cell;
        filled++;
        repeatedHeadings += cell.text().equalsIgnoreCase(column.title()) ? 1 : 0;
      }
    }
    if (filled == 0 || repeatedHeadings == header.known()) {
      return;
    }
    if (rows.size() == sheet.mostRows()) {
      throw new InputException(
          label
              + " has more than "
              + Words.count(sheet.mostRows(), "row")
              + ", which is the limit");
    }
    if (dialect != WORKBOOK && header.isOverrunBy(line)) {
      fault(
          number,
          "the row has more cells than the header; put quotes around a value that holds "
              + (dialect == '\t' ? "a tab" : "'" + dialect + "'"));
    }
    rows.add(new Row(this, number, cells));
  }

  /** Gives each cell of a merged range the value of its first. Call it after the last line. */
  public void merge(int firstRow, int firstPosition, int lastRow, int lastPosition) {
    int first = indexOfRow(firstRow);
    Column origin = header.columnAt(firstPosition);
    Cell cell = first < 0 || origin == null ? null : rows.get(first).cell(origin);
    if (cell == null) {
      return;
    }
    for (Column column : columns) {
      int position = header.positionOf(column);
      if (position < firstPosition || position > lastPosition) {
        continue;
      }
      for (int index = first; index < rows.size() && rows.get(index).number() <= lastRow; index++) {
        boolean unclear = index > first && column.content() == Column.Content.AMOUNT;
        rows.get(index).set(column, unclear ? sharedAmount(cell) : cell);
      }
    }
  }

  private static Cell sharedAmount(Cell cell) {
    return Cell.broken(
        Names.quote(cell.line())
            + " is merged over several rows, so it can mean each or all; give each row its own");
  }

  private int indexOfRow(int number) {
    Row probe = new Row(this, number, new Cell[0]);
    return Collections.binarySearch(rows, probe, Comparator.comparingInt(Row::number));
  }

  /** Reports what is wrong with the header. Call it after the last line. */
  void finish() {
    if (!failed && linesSeen > 0) {
      header.report(this);
      failed = !header.isComplete();
    }
    if (!failed && rows.isEmpty() && !sheet.isOptional()) {
      fail(linesSeen == 0 ? "is empty" : "has no rows below its header");
    }
  }

  /** Reports why the sheet as a whole cannot be read. */
  public void fail(String cause) {
    book.findings().fault(sheet, 0, label + " " + cause);
    failed = true;
    rows.clear();
  }

  /** Returns whether rows are missing for a cause that is already reported. */
  public boolean failed() {
    return failed;
  }

  public List<Row> rows() {
    return rows;
  }

  /** Returns the sheet's or file's name, as messages begin with it. */
  public String label() {
    return label;
  }

  public Findings findings() {
    return book.findings();
  }

  void fault(int row, String message) {
    findings().fault(sheet, row, label + ", row " + row + ": " + message);
  }

  String place(int row, Column column) {
    int position = header.positionOf(column);
    String address = position < 0 ? "" : " (" + Cell.address(position, row) + ")";
    return label + ", row " + row + ", " + column.title() + address;
  }

  int indexOf(Column column) {
    return columns.indexOf(column);
  }

  Book book() {
    return book;
  }

  Sheet sheet() {
    return sheet;
  }

  char dialect() {
    return dialect;
  }
}
