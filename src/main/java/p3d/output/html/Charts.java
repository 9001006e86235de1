package p3d.output.html;

import java.time.YearMonth;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import p3d.forecast.Forecast;
import p3d.model.Project;
import p3d.output.money.Breakdown;
import p3d.output.money.Money;
import p3d.output.money.MoneyWords;
import p3d.output.view.ForecastTables;
import p3d.output.view.HoursSoFar;
import p3d.output.view.Tentative;

/** The rows of the dashboard's charts of money and hours. */
public final class Charts {
  private Charts() {}

  /** Returns each chart under its heading; none unless the plan has revenue. */
  public static Map<String, Bars<Breakdown.Line>> money(Answer answer) {
    Money money = answer.money();
    Map<String, Bars<Breakdown.Line>> charts = new LinkedHashMap<>();
    if (money == null || !money.hasRevenue()) {
      return charts;
    }
    Breakdown all = money.breakdown();
    List<Project> projects = answer.result().portfolio().projects();
    Map<String, String> marked =
        projects.stream().collect(Collectors.toMap(Project::name, Tentative::name));
    charts.put(
        "Month",
        Bars.of(
            renamed(all.byMonth(), name -> MoneyWords.month(YearMonth.parse(name))),
            Charts::length));
    if (projects.stream().anyMatch(project -> !project.client().isEmpty())) {
      charts.put("Client", largest(all.byClient()));
    }
    charts.put(
        "Project", largest(renamed(all.byProject(), name -> marked.getOrDefault(name, name))));
    charts.put("Person", largest(all.byPerson()));
    return charts;
  }

  private static List<Breakdown.Line> renamed(
      List<Breakdown.Line> lines, UnaryOperator<String> name) {
    return lines.stream()
        .map(line -> new Breakdown.Line(name.apply(line.name()), line.sums(), line.utilisation()))
        .toList();
  }

  private static Bars<Breakdown.Line> largest(List<Breakdown.Line> lines) {
    return Bars.of(
        lines.stream().sorted(Comparator.comparingDouble(Charts::length).reversed()).toList(),
        Charts::length);
  }

  private static double length(Breakdown.Line line) {
    return Math.max(line.sums().wholeRevenue(), line.sums().wholeCost());
  }

  public static Bars<Forecast.Revenue> revenue(Forecast forecast) {
    return Bars.of(forecast.revenue(), Forecast.Revenue::p90);
  }

  public static Bars<ForecastTables.Tally> record(Forecast forecast) {
    // Each row has its own scale, so the longest is the largest ratio.
    return Bars.of(ForecastTables.record(forecast), row -> row.actual() / row.estimate());
  }

  /** Returns the projects that have work behind them, those furthest over their estimates first. */
  public static Bars<HoursSoFar> hours(Answer answer) {
    return Bars.of(
        answer.figures().projects().stream()
            .map(project -> HoursSoFar.of(answer.result().portfolio(), project))
            .filter(each -> each.worked() > 0)
            .sorted(
                Comparator.comparingDouble(
                    each -> each.estimated() - each.worked() - each.toCome()))
            .toList(),
        each -> Math.max(each.estimated(), each.worked() + each.toCome()));
  }
}
