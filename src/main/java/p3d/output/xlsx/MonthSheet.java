package p3d.output.xlsx;

import static p3d.output.view.Column.number;
import static p3d.output.view.Column.text;

import java.io.IOException;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.dhatim.fastexcel.Workbook;
import org.jspecify.annotations.Nullable;
import p3d.model.Project;
import p3d.model.ProjectFigures;
import p3d.output.money.Money;
import p3d.output.money.Sums;
import p3d.output.view.Column;
import p3d.output.view.PlanView;
import p3d.output.view.Tentative;

/**
 * Cost, and revenue, by project and month. The totals stand above the header, where sorting leaves
 * them.
 */
final class MonthSheet {
  private static final int TOTAL_ROW = 1;
  private static final int HEADER_ROW = 2;
  private static final int COLUMNS_PER_PAGE = 12;

  private MonthSheet() {}

  /**
   * @param total what the row adds up to; the amounts of months are null where there are none
   */
  private record Row(
      String name,
      double total,
      double hoursLeftOut,
      Function<YearMonth, @Nullable Double> months) {}

  /** One of the two sheets. Its whole amount has that of tentative work in it. */
  private record Measure(
      String name,
      String legend,
      ToDoubleFunction<Sums> signed,
      ToDoubleFunction<Sums> whole,
      ToDoubleFunction<Sums> hoursLeftOut) {}

  static void write(Workbook workbook, PlanView view, Money money) throws IOException {
    write(
        workbook,
        view,
        money,
        new Measure(
            "Cost",
            "Booked hours x each person's Rate, by month. " + money.costCaveat(),
            Sums::cost,
            Sums::wholeCost,
            Sums::unratedHours));
    if (money.hasRevenue()) {
      write(
          workbook,
          view,
          money,
          new Measure(
              "Revenue",
              "Prices as the hours are booked, else hours x Bill rate, by month. "
                  + money.revenueCaveat(),
              Sums::revenue,
              Sums::wholeRevenue,
              Sums::unbilledHours));
    }
  }

  private static Row row(Project project, Money money, Measure measure) {
    Sums sums = money.ofProject(project.name());
    return new Row(
        Tentative.name(project),
        measure.whole().applyAsDouble(sums),
        measure.hoursLeftOut().applyAsDouble(sums),
        month ->
            Optional.ofNullable(money.monthsOf(project.name()).get(month))
                .map(measure.whole()::applyAsDouble)
                .filter(amount -> amount != 0)
                .orElse(null));
  }

  private static void write(Workbook workbook, PlanView view, Money money, Measure measure)
      throws IOException {
    Row total =
        new Row(
            money.hasTentative() ? "All but tentative projects" : "All projects",
            measure.signed().applyAsDouble(money.total()),
            measure.hoursLeftOut().applyAsDouble(money.total()),
            month -> measure.signed().applyAsDouble(money.in(month)));
    List<Column<Row>> columns = columns(money, measure, total);
    List<Row> rows =
        view.projects().stream()
            .map(ProjectFigures::project)
            .filter(project -> !money.monthsOf(project.name()).isEmpty())
            .map(project -> row(project, money, measure))
            .toList();
    List<Row> withTotal = new ArrayList<>(rows);
    withTotal.add(0, total);
    Sheet sheet = new Sheet(workbook, measure.name());
    sheet.fitWidths(columns, withTotal);
    sheet.cells.freezePane(1, HEADER_ROW + 1);
    sheet.cells.repeatRows(HEADER_ROW);
    sheet.cells.repeatCols(0);
    sheet.cells.fitToWidth((short) (1 + columns.size() / COLUMNS_PER_PAGE));
    sheet.cells.setAutoFilter(HEADER_ROW, 0, HEADER_ROW + rows.size(), columns.size() - 1);
    sheet.put(0, 0, measure.legend().strip());
    sheet.style(0, 0).italic().fontColor(Palette.MUTED).set();
    put(sheet, TOTAL_ROW, columns, total);
    sheet.style(TOTAL_ROW, 0, TOTAL_ROW, columns.size() - 1).bold().set();
    sheet.putHeaders(HEADER_ROW, columns);
    int row = HEADER_ROW;
    for (Row each : rows) {
      put(sheet, ++row, columns, each);
      if (row % Sheet.ROWS_HELD == 0) {
        sheet.cells.flush();
      }
    }
    sheet.cells.finish();
  }

  private static List<Column<Row>> columns(Money money, Measure measure, Row total) {
    List<Column<Row>> columns = new ArrayList<>();
    columns.add(text("Project", Row::name));
    columns.add(number("Total " + measure.name().toLowerCase(Locale.ROOT), Row::total));
    if (total.hoursLeftOut() > 0) {
      columns.add(number("Hours without a rate", Row::hoursLeftOut));
    }
    for (YearMonth month : money.months()) {
      columns.add(number(month.toString(), row -> row.months().apply(month)));
    }
    return columns;
  }

  private static void put(Sheet sheet, int row, List<Column<Row>> columns, Row item) {
    sheet.putRow(row, columns, item);
    sheet.style(row, 0).set();
    Sheet.formatAsAmount(sheet.style(row, 1, row, columns.size() - 1)).set();
  }
}
