package p3d.cli;

import static p3d.output.money.MoneyWords.amount;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import p3d.model.History;
import p3d.model.Person;
import p3d.model.Slot;
import p3d.model.text.Words;
import p3d.output.money.Breakdown;
import p3d.output.money.Money;
import p3d.output.money.MoneyWords;
import p3d.output.money.Sums;
import p3d.planner.PlanResult;

/** What {@code p3d plan} prints about subcontractors and money. */
final class MoneySummary {
  private static final int MOST_MONTHS = 12;
  private static final int MOST_NAMES = 5;

  private MoneySummary() {}

  static List<String> lines(PlanResult result) {
    List<String> lines = new ArrayList<>(external(result));
    Money money = Money.of(result);
    if (money == null) {
      return lines;
    }
    Sums total = money.total();
    if (!money.hasRevenue()) {
      lines.add(
          ("Cost "
                  + Words.number(total.cost())
                  + (money.hasTentative()
                      ? ", and " + amount(total.tentativeCost()) + " for tentative work. "
                      : ". ")
                  + money.caveat())
              .strip());
      return lines;
    }
    Breakdown all = money.breakdown();
    lines.add("");
    lines.add(
        "Revenue %s, cost %s, margin %s. Billable utilisation %s."
            .formatted(
                amount(total.revenue()),
                amount(total.cost()),
                amount(total.margin()),
                MoneyWords.utilisation(all)));
    if (money.hasTentative()) {
      lines.add(
          "Tentative work would add %s at a cost of %s. With its chances, a revenue of %s is expected."
              .formatted(
                  amount(total.tentativeRevenue()),
                  amount(total.tentativeCost()),
                  amount(total.expectedRevenue())));
    }
    Stream.of(money.costCaveat(), money.revenueCaveat())
        .filter(caveat -> !caveat.isEmpty())
        .forEach(lines::add);
    History history = result.portfolio().history();
    String now = history == null ? "" : YearMonth.from(history.asOf()).minusMonths(1).toString();
    lines.addAll(
        table(
            "Month",
            all.byMonth().stream().filter(line -> line.name().compareTo(now) >= 0).toList(),
            MOST_MONTHS,
            money));
    boolean hasClients =
        result.portfolio().projects().stream().anyMatch(project -> !project.client().isEmpty());
    Comparator<Breakdown.Line> largest =
        Comparator.comparingDouble(line -> -line.sums().expectedRevenue());
    lines.addAll(
        table(
            hasClients ? "Client" : "Project",
            (hasClients ? all.byClient() : all.byProject()).stream().sorted(largest).toList(),
            MOST_NAMES,
            money));
    lines.add("The files have all of it by month, project, client and person.");
    return lines;
  }

  private static List<String> table(
      String heading, List<Breakdown.Line> rows, int most, Money money) {
    TextTable table =
        new TextTable(
            heading,
            "Revenue",
            "Cost",
            "Margin",
            "Utilisation",
            money.hasTentative() ? "Tentative" : "");
    rows.stream()
        .limit(most)
        .forEach(
            row ->
                table.add(
                    row.name(),
                    Math.rint(row.sums().revenue()),
                    Math.rint(row.sums().cost()),
                    Math.rint(row.sums().margin()) + 0.0,
                    MoneyWords.percent(row.utilisation()),
                    money.hasTentative() ? (Object) Math.rint(row.sums().tentativeRevenue()) : ""));
    List<String> lines = new ArrayList<>(List.of(""));
    lines.addAll(table.lines());
    if (rows.size() > most) {
      lines.add("... and " + (rows.size() - most) + " more");
    }
    return lines;
  }

  private static List<String> external(PlanResult result) {
    Map<String, Person> hired =
        result.portfolio().people().stream()
            .filter(person -> person.periods().stream().anyMatch(Person::external))
            .collect(Collectors.toMap(Person::name, person -> person));
    if (hired.isEmpty()) {
      return List.of();
    }
    Map<String, Double> hours = new TreeMap<>();
    for (Slot slot : result.plan().timetable()) {
      Person person = hired.get(slot.person());
      if (person != null && person.on(slot.date()).external()) {
        hours.merge(slot.person() + " on " + slot.project(), slot.hours(), Double::sum);
      }
    }
    List<String> items =
        hours.entrySet().stream()
            .map(each -> each.getKey() + " (" + Words.number(each.getValue()) + " h)")
            .toList();
    return List.of(
        items.isEmpty()
            ? "No subcontractor is booked."
            : "Subcontractors: " + Words.list(items, 2 * MOST_NAMES) + ".");
  }
}
