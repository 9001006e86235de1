package p3d.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import p3d.forecast.Forecast;
import p3d.input.InputException;
import p3d.input.PlanReader;
import p3d.output.json.ForecastJson;
import p3d.output.money.MoneyWords;
import p3d.output.view.ForecastTables;
import p3d.output.view.Tentative;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Says when each project is likely to end, given that estimates are wrong.",
    footer = {"%nExample:", "  p3d forecast department.xlsx plan/plan.json"})
final class ForecastCommand extends Subcommand {
  @Parameters(
      index = "0",
      paramLabel = "INPUT",
      description = "A workbook, or a folder of CSV files.")
  private Path input;

  @Parameters(index = "1", paramLabel = "PLAN.json", description = "A plan of it.")
  private Path planFile;

  @Option(names = "--json", description = "Prints the forecast as JSON.")
  private boolean json;

  @Option(names = "--seed", paramLabel = "N", description = "Varies the draws (0).")
  private long seed;

  @Override
  int run(Console console) throws InputException, IOException {
    FittingPlan fitting =
        FittingPlan.of(
            read(input, console), PlanReader.read(planFile), planFile, "forecast", console);
    if (fitting == null) {
      return Exit.FAULT;
    }
    Forecast forecast = Forecast.of(fitting.portfolio(), fitting.plan(), seed).orElse(null);
    if (forecast == null) {
      return FittingPlan.unreadable(planFile, console);
    }
    console.say(
        json
            ? List.of(ForecastJson.of(forecast))
            : lines(forecast, Tentative.in(fitting.portfolio())));
    return Exit.DONE;
  }

  private static List<String> lines(Forecast forecast, Set<String> tentative) {
    if (forecast.projects().isEmpty()) {
      return List.of("No project has work to come.");
    }
    TextTable dates = new TextTable("Project", "Planned", "P10", "P50", "P80", "P90", "On time");
    forecast
        .projects()
        .forEach(
            row ->
                dates.add(
                    row.project() + (tentative.contains(row.project()) ? " (tentative)" : ""),
                    row.planned(),
                    row.p10(),
                    row.p50(),
                    row.p80(),
                    row.p90(),
                    ForecastTables.chance(row.onTime())));
    List<String> lines = new ArrayList<>(ReasonText.wrap("", forecast.advice()));
    lines.add("");
    lines.addAll(dates.lines());
    List<String> drivers =
        forecast.projects().stream()
            .filter(row -> !row.drivers().isEmpty())
            .map(row -> "  " + row.project() + ": " + ForecastTables.drivers(row))
            .toList();
    section(
        lines,
        "What drives each risk, with the work days that an overrun adds one time in ten:",
        drivers,
        drivers.size());
    TextTable months = new TextTable("Month", "P10", "P50", "P90");
    forecast.revenue().forEach(row -> months.add(row.month(), row.p10(), row.p50(), row.p90()));
    section(
        lines,
        "Revenue, with tentative projects won by their chance:",
        months.lines(),
        forecast.revenue().size());
    TextTable record = new TextTable("", "", "Rows", "Estimate", "Actual", "Took");
    ForecastTables.record(forecast)
        .forEach(
            row ->
                record.add(
                    row.by(),
                    row.name(),
                    row.rows(),
                    Math.rint(row.estimate()),
                    Math.rint(row.actual()),
                    MoneyWords.percent(row.actual() / row.estimate())));
    section(
        lines,
        "Your estimates against what the work took:",
        record.lines(),
        forecast.record().size());
    return lines;
  }

  private static void section(List<String> lines, String heading, List<String> body, int rows) {
    if (rows > 0) {
      lines.addAll(List.of("", heading));
      lines.addAll(body);
    }
  }
}
