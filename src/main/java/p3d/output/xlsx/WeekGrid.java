package p3d.output.xlsx;

import java.io.IOException;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.dhatim.fastexcel.BorderSide;
import org.dhatim.fastexcel.BorderStyle;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Workbook;
import org.jspecify.annotations.Nullable;
import p3d.output.view.Column;
import p3d.output.view.PlanView;

/** A sheet with a few columns that describe each row, and then a narrow column for each week. */
final class WeekGrid<R> {
  private static final int LEGEND_ROW = 0;
  private static final int MONTH_ROW = 1;
  private static final int HEADER_ROW = 2;
  private static final int WEEKS_PER_PAGE = 45;
  private static final double WEEK_WIDTH = 5;
  private static final double HEADER_HEIGHT = 56;
  private static final DateTimeFormatter MONTH =
      DateTimeFormatter.ofPattern("MMM uuuu", Locale.ENGLISH);

  private final Sheet sheet;
  private final PlanView view;
  private final List<Column<R>> columns;
  private int row = HEADER_ROW;

  WeekGrid(Workbook workbook, String name, PlanView view, List<Column<R>> columns) {
    this.view = view;
    this.columns = columns;
    sheet = new Sheet(workbook, name);
  }

  /** Writes the sheet. {@code weeksOf} fills a row's weeks by calling {@link #paint}. */
  void write(String legend, int frozenColumns, List<R> items, Consumer<R> weeksOf)
      throws IOException {
    int weeks = view.figures().weeksWithWork();
    sheet.fitWidths(columns, items);
    sheet.cells.freezePane(frozenColumns, HEADER_ROW + 1);
    sheet.cells.repeatRows(MONTH_ROW, HEADER_ROW);
    sheet.cells.repeatCols(0, frozenColumns - 1);
    sheet.cells.fitToWidth((short) (1 + weeks / WEEKS_PER_PAGE));
    sheet.cells.setAutoFilter(HEADER_ROW, 0, HEADER_ROW + items.size(), columns.size() - 1);
    sheet.put(LEGEND_ROW, 0, legend);
    sheet.style(LEGEND_ROW, 0).italic().fontColor(Palette.MUTED).set();
    sheet.putHeaders(HEADER_ROW, columns);
    sheet.cells.rowHeight(HEADER_ROW, HEADER_HEIGHT);
    for (int week = 1; week <= weeks; week++) {
      putWeekHeader(week);
    }
    for (R item : items) {
      row++;
      sheet.putRow(row, columns, item);
      sheet.format(row, row, columns);
      weeksOf.accept(item);
      if (row % Sheet.ROWS_HELD == 0) {
        sheet.cells.flush();
      }
    }
    sheet.cells.finish();
  }

  /** Sets and colours a week of the current row. */
  void paint(int week, @Nullable Object value, String fill, String ink) {
    sheet.put(row, columnOf(week), value);
    weekStyle(row, week).fillColor(fill).fontColor(ink).set();
  }

  /** Draws one edge of a week of the current row, if the sheet has that week. */
  void edge(int week, BorderSide side, BorderStyle line, String colour) {
    if (has(week)) {
      weekStyle(row, week).borderStyle(side, line).borderColor(side, colour).set();
    }
  }

  boolean has(int week) {
    return week >= 1 && week <= view.figures().weeksWithWork();
  }

  /** Makes the current row's first cell bold. */
  void emphasise() {
    sheet.style(row, 0).bold().set();
  }

  private void putWeekHeader(int week) {
    sheet.cells.width(columnOf(week), WEEK_WIDTH);
    sheet.put(HEADER_ROW, columnOf(week), view.weekLabel(week));
    Sheet.headerStyle(weekStyle(HEADER_ROW, week)).rotation(90).set();
    LocalDate monday = view.monday(week);
    // A month's name needs two columns before the next one begins.
    boolean roomInFirstWeek = week == 1 && monday.getMonth() == monday.plusWeeks(1).getMonth();
    if (monday.getDayOfMonth() <= 7 || roomInFirstWeek) {
      sheet.put(MONTH_ROW, columnOf(week), MONTH.format(monday));
      sheet.style(MONTH_ROW, columnOf(week)).bold().fontSize(9).fontColor(Palette.INK).set();
    }
  }

  private StyleSetter weekStyle(int inRow, int week) {
    return sheet.style(inRow, columnOf(week)).fontSize(9).horizontalAlignment("center");
  }

  private int columnOf(int week) {
    return columns.size() + week - 1;
  }
}
