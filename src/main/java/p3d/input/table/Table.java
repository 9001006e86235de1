package p3d.input.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import p3d.input.InputException;
import p3d.input.text.Names;
import p3d.input.text.Unit;
import p3d.input.text.Week;
import p3d.model.text.Words;

/** The rows of one sheet. A file reader feeds it line by line; it finds the header by itself. */
public final class Table implements Lines {
  /** The dialect of a workbook's sheets; that of a CSV file is its separator. */
  public static final char WORKBOOK = 'w';

  private static final int MOST_LINES_ABOVE_HEADER = 50;

  private final Book book;
  private final Sheet sheet;
  private final String label;
  private final char dialect;
  private final List<Column> columns;
  private final List<Row> rows = new ArrayList<>();
  private final List<Line> firstLines = new ArrayList<>();
  private final Map<Column, Addition> additions = new EnumMap<>(Column.class);
  private final Map<Column, Unit> units = new EnumMap<>(Column.class);
  private final BitSet unreadWithData = new BitSet();
  private final List<String> unreadSamples = new ArrayList<>();
  private final BitSet hidden = new BitSet();
  private final Totals totals;
  private Header header;
  private int leftmost;
  private int cellsInRow;
  private int linesSeen;
  private State state = State.SEEKING_HEADER;
  private boolean failed;
  private boolean isExport;

  private enum State {
    SEEKING_HEADER,
    NO_HEADER,
    BELOW_HEADER,
    IN_ROWS
  }

  private record Line(int number, List<@Nullable Cell> cells) {}

  Table(Book book, Sheet sheet, String label, char dialect) {
    this.book = book;
    this.sheet = sheet;
    this.label = label;
    this.dialect = dialect;
    this.columns = sheet.columnsRead();
    this.totals = new Totals(this, sheet);
    this.header = new Header(sheet, 0, List.of());
  }

  @Override
  public boolean wants(int position) {
    // Of a column that is not read, one cell shows that it holds data.
    return state == State.SEEKING_HEADER
        || (state != State.NO_HEADER && (position == leftmost || !unreadWithData.get(position)));
  }

  @Override
  public void add(int number, List<@Nullable Cell> line) throws InputException {
    if (state == State.BELOW_HEADER
        && sheet == Sheet.ACTUALS
        && new Header(sheet, number, line).isKnownExport()) {
      // An export was pasted below the template's header.
      header = new Header(sheet, number, line);
      units.clear();
      additions.clear();
      settleHeader();
    } else if (state == State.BELOW_HEADER || state == State.IN_ROWS) {
      addRow(number, line);
    } else if (state == State.SEEKING_HEADER && Header.width(line) > 0) {
      Header candidate = new Header(sheet, number, line);
      if (header.row() == 0 || candidate.isCertain() || candidate.isLikelierThan(header)) {
        header = candidate;
        firstLines.clear();
      } else if (header.isComplete()) {
        firstLines.add(new Line(number, new ArrayList<>(line)));
      }
      if (++linesSeen == MOST_LINES_ABOVE_HEADER || header.isCertain()) {
        settleHeader();
      }
    }
  }

  /** Takes the likeliest line so far for the header, and the lines below it for rows. */
  private void settleHeader() throws InputException {
    state = header.isComplete() ? State.BELOW_HEADER : State.NO_HEADER;
    isExport = header.isExport();
    leftmost = header.firstPosition();
    for (Column column : columns) {
      Heading heading = header.headingOf(column);
      if (heading != null) {
        units.put(column, heading.unit());
        cellsInRow = columns.indexOf(column) + 1;
      }
      if (header.isAddition(column)) {
        String name = "column " + header.nameAt(header.positionOf(column));
        additions.put(column, book.additions().add(label, name));
      }
    }
    for (Line line : firstLines) {
      addRow(line.number(), line.cells());
    }
    firstLines.clear();
  }

  private void addRow(int number, List<@Nullable Cell> line) throws InputException {
    @Nullable Cell[] cells = new Cell[cellsInRow];
    Column added = null;
    int filled = 0;
    int repeatedHeadings = 0;
    for (int position = 0; position < line.size(); position++) {
      Cell cell = line.get(position);
      Column column = header.columnAt(position);
      if (cell == null) {
        continue;
      }
      if (column == null) {
        if (!unreadWithData.get(position)) {
          unreadSamples.add(cell.line());
        }
        unreadWithData.set(position);
        if (position == leftmost) {
          totals.seeOutside(number, cell);
        }
        continue;
      }
      cells[columns.indexOf(column)] = cell;
      if (additions.containsKey(column)) {
        added = column;
      } else {
        filled++;
        boolean repeats =
            cell.text().equalsIgnoreCase(column.title())
                || cell.text().equalsIgnoreCase(header.textAt(position));
        repeatedHeadings += repeats ? 1 : 0;
      }
    }
    if ((filled == 0 && added == null) || repeatedHeadings == units.size() - additions.size()) {
      return;
    }
    Row row = new Row(this, number, cells);
    boolean first = state == State.BELOW_HEADER;
    state = State.IN_ROWS;
    if (first && UnitsRow.take(this, row)) {
      return;
    }
    if (filled == 0 && added != null) {
      row.warnFew(added, "is passed over, because its row lacks the required cells");
      return;
    }
    if (book.countRow(sheet) > sheet.mostRows()) {
      String cause =
          "has more than " + Words.count(sheet.mostRows(), "row") + ", which is the limit";
      if (!sheet.isAddition()) {
        throw new InputException(label + " " + cause);
      }
      fail(cause);
      state = State.NO_HEADER;
      return;
    }
    if (dialect != WORKBOOK && Header.width(line) > header.width()) {
      fault(
          number,
          "the row has more cells than the header; put quotes around a value that holds "
              + (dialect == '\t' ? "a tab" : "'" + dialect + "'"));
      if (sheet.isAddition()) {
        return;
      }
    }
    rows.add(row);
  }

  @Override
  public void hide(int firstPosition, int lastPosition) {
    IntStream.rangeClosed(Math.max(0, firstPosition), Math.min(lastPosition, Short.MAX_VALUE))
        .forEach(hidden::set);
  }

  @Override
  public Table table() {
    return this;
  }

  @Override
  public boolean isPassedOver() {
    return false;
  }

  @Override
  public void merge(int firstRow, int firstPosition, int lastRow, int lastPosition)
      throws InputException {
    if (state == State.SEEKING_HEADER) {
      settleHeader();
    }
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

  /** Reports what is wrong with the header, and what is not read. Call it after the last line. */
  void finish() throws InputException {
    if (failed) {
      return;
    }
    if (linesSeen > 0) {
      if (state == State.SEEKING_HEADER) {
        settleHeader();
      }
      HeaderReport.make(this, header, unreadWithData);
      failed |= !header.isComplete();
    }
    if (sheet != Sheet.SETTINGS) {
      totals.removeFrom(rows);
    }
    noteHidden();
    if (!failed && rows.isEmpty()) {
      reportEmpty(linesSeen == 0 ? "is empty" : "has no rows below its header");
    }
  }

  /** Whoever types over a row does not see what else it holds. */
  private void noteHidden() {
    List<String> titles =
        columns.stream()
            .filter(
                column ->
                    has(column)
                        && hidden.get(header.positionOf(column))
                        && rows.stream().anyMatch(row -> row.has(column)))
            .map(header::titleOf)
            .toList();
    if (!titles.isEmpty()) {
      note("the values in hidden columns count too: " + Words.list(titles, titles.size()));
    }
  }

  /** A workbook has sheets to spare, but a file with no rows may be an export that went wrong. */
  private void reportEmpty(String remark) {
    if (!sheet.isOptional()) {
      fail(remark);
    } else if (dialect != WORKBOOK && sheet == Sheet.LEAVE) {
      findings().note(label + " " + remark + ", so nobody is away");
    } else if (isExport || (dialect != WORKBOOK && linesSeen == 0)) {
      findings().note(label + " " + remark);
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

  private void fault(int row, String message) {
    findings().fault(sheet, row, label + ", row " + row + ": " + message);
  }

  /** In an added sheet, a fault of the header leaves no row that can be trusted. */
  void headerFault(String message) {
    if (sheet.isAddition()) {
      findings().fault(sheet, 0, label + ", row " + header.row() + ": " + message);
      failed = true;
      rows.clear();
    } else {
      fault(header.row(), message);
    }
  }

  public void note(String remark) {
    findings().note(label + ": " + remark);
  }

  public void warn(String remark) {
    findings().warn(label + ": " + remark);
  }

  /** Returns whether it is a timesheet as a time tracker writes it. */
  public boolean isExport() {
    return isExport;
  }

  /** Returns whether its header is that of Harvest, Toggl, Clockify or Tempo. */
  public boolean isKnownExport() {
    return header.isKnownExport();
  }

  /** Returns whether its hours come from a timer, which gives them as times. */
  public boolean isTimed() {
    String heading = header.textAt(header.positionOf(Column.HOURS));
    return heading != null && Names.bare(heading).matches("durationh?");
  }

  /** Returns 0 for a sheet that is absent or empty. */
  public int headerRow() {
    return header.row();
  }

  /** Returns -1 for a column that the sheet lacks. */
  public int positionOf(Column column) {
    return header.positionOf(column);
  }

  /** Returns the first position behind all headings and data. */
  public int freePosition() {
    return Math.max(header.width(), unreadWithData.length());
  }

  /** Returns whether a column goes by another tool's name. */
  public boolean hasOtherName(Column column) {
    Heading heading = heading(column);
    return heading != null && heading.isOtherName();
  }

  /** Returns the hours that a plain 1 stands for in a column. */
  public double hoursOfOne(Column column) {
    Week week = book.conventions().week();
    return week == null || !column.holdsHours() ? 1 : unit(column).toHours(60, week) / 60;
  }

  public char decimalMark() {
    return book.conventions().decimalMark(this, '.') == ',' ? ',' : '.';
  }

  public boolean has(Column column) {
    return header.has(column);
  }

  /** Returns the first value of each column that is not read. */
  public List<String> unreadSamples() {
    return unreadSamples;
  }

  public String place(Column column) {
    return label + ", " + header.titleOf(column);
  }

  String place(int row, Column column) {
    int position = header.positionOf(column);
    String address = position < 0 ? "" : " (" + Cell.address(position, row) + ")";
    return label + ", row " + row + ", " + header.titleOf(column) + address;
  }

  /**
   * For an addition that defines names: without it, the cells that use them would look faulty. Its
   * values must cause no faults.
   */
  public void keepOn(Column column) {
    Addition addition = additions.get(column);
    if (addition != null) {
      addition.keepOn();
    }
  }

  @Nullable Addition addition(Column column) {
    return additions.get(column);
  }

  @Nullable Heading heading(Column column) {
    return header.headingOf(column);
  }

  /** Returns the unit of a column's plain numbers, if they are working time. */
  Unit unit(Column column) {
    return units.getOrDefault(column, Unit.HOURS);
  }

  void setUnit(Column column, Unit unit) {
    units.put(column, unit);
  }

  boolean isFirst(Column column) {
    return header.positionOf(column) == leftmost;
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

  public char dialect() {
    return dialect;
  }
}
