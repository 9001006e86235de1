package p3d.output.view;

import static p3d.output.view.Column.number;
import static p3d.output.view.Column.text;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import p3d.output.money.Breakdown;
import p3d.output.money.Money;

/** Revenue, cost, margin and billable utilisation, as tables. */
final class MoneyTables {
  private MoneyTables() {}

  /** It has no rows unless the plan has revenue. */
  static Table<?> by(
      String heading, PlanView view, Function<Breakdown, List<Breakdown.Line>> lines) {
    Money money = view.money();
    List<Breakdown.Line> rows =
        money == null || !money.hasRevenue() ? List.of() : lines.apply(view.breakdown());
    return new Table<Breakdown.Line>(
        "Money by " + heading.toLowerCase(Locale.ROOT),
        rows,
        List.of(
            text(heading, Breakdown.Line::name),
            number("Revenue", row -> row.sums().revenue()),
            number("Cost", row -> row.sums().cost()),
            number("Margin", row -> row.sums().margin()),
            number("Booked hours", row -> row.sums().hours()),
            number("Billable hours", row -> row.sums().billableHours()),
            number("Utilisation %", row -> percent(row.utilisation())),
            number("Tentative revenue", row -> row.sums().tentativeRevenue()),
            number("Tentative cost", row -> row.sums().tentativeCost()),
            number("Expected revenue", row -> row.sums().expectedRevenue()),
            number("Hours without a rate", row -> row.sums().unratedHours()),
            number("Hours without a price", row -> row.sums().unbilledHours())));
  }

  private static @Nullable Double percent(@Nullable Double share) {
    return share == null ? null : Double.valueOf(Math.rint(1000 * share) / 10);
  }
}
