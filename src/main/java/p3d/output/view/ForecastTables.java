package p3d.output.view;

import static p3d.output.view.Column.date;
import static p3d.output.view.Column.number;
import static p3d.output.view.Column.text;

import java.util.List;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import p3d.forecast.Forecast;
import p3d.model.PastEstimate;
import p3d.model.text.Words;

/** A forecast as tables, and in words. */
public final class ForecastTables {
  private ForecastTables() {}

  /** The firm's record, summed up by role or by type. */
  public record Tally(String by, String name, int rows, double estimate, double actual) {}

  static Table<?> dates(PlanView view) {
    Forecast forecast = view.forecast();
    return new Table<Forecast.Dates>(
        "Forecast",
        forecast == null ? List.of() : forecast.projects(),
        List.of(
            text("Project", Forecast.Dates::project),
            date("Planned", Forecast.Dates::planned),
            date("P10", Forecast.Dates::p10),
            date("P50", Forecast.Dates::p50),
            date("P80", Forecast.Dates::p80),
            date("P90", Forecast.Dates::p90),
            number(
                "On time %", row -> row.onTime() == null ? null : Math.round(100 * row.onTime())),
            text("Drivers", ForecastTables::drivers),
            text("Tentative", row -> view.tentative().contains(row.project()) ? "yes" : "no")));
  }

  static Table<?> revenue(PlanView view) {
    Forecast forecast = view.forecast();
    return new Table<Forecast.Revenue>(
        "Revenue forecast",
        forecast == null ? List.of() : forecast.revenue(),
        List.of(
            text("Month", row -> row.month().toString()),
            number("P10", Forecast.Revenue::p10),
            number("P50", Forecast.Revenue::p50),
            number("P90", Forecast.Revenue::p90)));
  }

  static Table<?> record(PlanView view) {
    Forecast forecast = view.forecast();
    return new Table<Tally>(
        "Estimates",
        forecast == null ? List.of() : record(forecast),
        List.of(
            text("By", Tally::by),
            text("Name", Tally::name),
            number("Rows", Tally::rows),
            number("Estimate", Tally::estimate),
            number("Actual", Tally::actual)));
  }

  public static List<Tally> record(Forecast forecast) {
    return Stream.of(
            by("All", forecast, row -> "All work"),
            by("Role", forecast, PastEstimate::role),
            by("Type", forecast, PastEstimate::type))
        .flatMap(rows -> rows)
        .toList();
  }

  private static Stream<Tally> by(
      String by, Forecast forecast, Function<PastEstimate, String> name) {
    return forecast.record().stream()
        .filter(row -> !name.apply(row).isEmpty())
        .collect(Collectors.groupingBy(name, TreeMap::new, Collectors.toList()))
        .entrySet()
        .stream()
        .map(
            group ->
                new Tally(
                    by,
                    group.getKey(),
                    group.getValue().size(),
                    group.getValue().stream().mapToDouble(PastEstimate::estimate).sum(),
                    group.getValue().stream().mapToDouble(PastEstimate::actual).sum()));
  }

  /** Returns for example "Build +6 days, Shop / Design +2 days, all Developer work +9 days". */
  public static String drivers(Forecast.Dates dates) {
    return dates.drivers().stream()
        .map(
            driver ->
                (driver.role() != null
                        ? "all " + driver.role() + " work"
                        : dates.project().equals(driver.project())
                            ? driver.task()
                            : driver.project() + " / " + driver.task())
                    + " +"
                    + Words.count(driver.workDays(), "day"))
        .collect(Collectors.joining(", "));
  }

  /** Never says 0% or 100%, which only a proof could. */
  public static String chance(@Nullable Double share) {
    return share == null
        ? "-"
        : share < 0.015
            ? "1% or less"
            : share > 0.985 ? "99% or more" : Math.round(100 * share) + "%";
  }
}
