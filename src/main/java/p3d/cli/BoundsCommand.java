package p3d.cli;

import java.nio.file.Path;
import java.time.Duration;
import p3d.analysis.BoundsReport;
import p3d.input.InputException;
import p3d.model.WorkCalendar;
import p3d.model.text.Words;
import p3d.planner.NoPlanException;
import p3d.planner.PlanOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Shows each project's window, the lower bound and its cause.",
    footer = {"%nExample:", "  p3d bounds department.xlsx"})
final class BoundsCommand extends Subcommand {
  @Parameters(paramLabel = "INPUT", description = "A workbook, or a folder of CSV files.")
  private Path input;

  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      defaultValue = "10s",
      description = "For the bound, and for solving projects alone (10s).")
  private Duration timeLimit;

  @Override
  int run(Console console) throws InputException, NoPlanException {
    BoundsReport report =
        BoundsReport.of(read(input, console), PlanOptions.defaults().withTimeLimit(timeLimit));
    report.notes().forEach(console::note);
    TextTable table =
        new TextTable(
            "Project", "Start", "Earliest finish", "Closed form", "Latest finish (estimate)");
    for (BoundsReport.Row row : report.rows()) {
      table.add(
          row.project(),
          row.startWeek(),
          row.reached() || row.earliestFinish() == null
              ? row.earliestFinish()
              : "at least " + row.earliestFinish(),
          row.closedForm(),
          row.latestFinish());
    }
    console.say("Lower bound: " + Words.count(report.lowerBoundWeeks(), "week") + ", proven.");
    console.say(report.cause());
    console.say("");
    console.say(table.lines());
    console.say("");
    console.say(
        "Figures are week numbers; week 1 is "
            + WorkCalendar.weekLabel(report.weekOne())
            + ", from "
            + report.weekOne()
            + ".");
    console.say(
        "The earliest finish is that of the project alone (Algorithm 1); the closed form approximates it.");
    console.say("The latest finish (Algorithm 2) is an estimate, and enters no proof.");
    return Exit.DONE;
  }
}
