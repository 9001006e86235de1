package p3d.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import p3d.input.InputException;
import p3d.input.PlanReader;
import p3d.input.edit.ProjectModels;
import p3d.input.table.Row;
import p3d.model.Portfolio;
import p3d.model.Project;
import p3d.model.SavedPlan;
import p3d.model.Task;
import p3d.model.text.Words;
import p3d.planner.NoPlanException;
import p3d.planner.PlanOptions;
import p3d.scenario.Quote;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description =
        "Says when one more project could start and end, how sure that is, and what would meet the client's date.",
    footer = {
      "%nExample:",
      "  p3d quote department.xlsx --from plan/plan.json --as-of 2021-08-02 --type BI --hours 600"
    })
final class QuoteCommand extends Subcommand {
  @Parameters(paramLabel = "INPUT", description = "A workbook, or a folder of CSV files.")
  private Path input;

  @Option(
      names = "--from",
      required = true,
      paramLabel = "PLAN.json",
      description = "The running plan.")
  private Path from;

  @Option(
      names = "--as-of",
      paramLabel = "DATE",
      description = "The first day that may change (today).")
  private @Nullable LocalDate asOf;

  @Option(
      names = "--like",
      paramLabel = "PROJECT",
      description = "Takes this project's tasks, scaled to --hours.")
  private @Nullable String like;

  @Option(names = "--type", paramLabel = "TYPE", description = "Takes this type's tasks instead.")
  private @Nullable String type;

  @Option(names = "--hours", required = true, paramLabel = "N", description = "The project's size.")
  private double hours;

  @Option(
      names = "--start",
      paramLabel = "DATE",
      description = "The first day on which it may start (the as-of day).")
  private @Nullable LocalDate start;

  @Option(names = "--due", paramLabel = "DATE", description = "The client's date.")
  private @Nullable LocalDate due;

  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      defaultValue = "120s",
      description = "A guard, for the whole run (120s).")
  private Duration timeLimit;

  @Override
  int run(Console console) throws InputException, NoPlanException {
    if ((like == null) == (type == null)) {
      throw new InputException("Give either --like or --type, to say which tasks the project has.");
    }
    if (!(hours > 0 && hours <= Row.MOST_HOURS)) {
      throw new InputException(
          "--hours must lie above 0, and at most at " + Words.number(Row.MOST_HOURS) + ".");
    }
    Portfolio portfolio = read(input, console);
    SavedPlan earlier = PlanReader.read(from);
    LocalDate today = asOf == null ? LocalDate.now(ZoneId.systemDefault()) : asOf;
    LocalDate first =
        Collections.max(
            List.of(
                today, portfolio.settings().planStart(), Objects.requireNonNullElse(start, today)));
    if (due != null && due.isBefore(first)) {
      throw new InputException(
          "--due lies before " + first + ", the first day on which the project could start.");
    }
    Project project =
        Project.builder(ProjectModels.freeName(portfolio), first, tasks(portfolio))
            .due(due)
            .build();
    PlanOptions options =
        PlanOptions.defaults()
            .withTimeLimit(timeLimit)
            .withCancellation(console.interrupt().watch());
    console.note("Trying the project from " + first + ", which may take some seconds.");
    Quote quote = orBadInput(() -> Quote.of(portfolio, earlier, today, project, options));
    console.say(QuoteSummary.lines(quote, due, portfolio.settings().workDays()));
    return quote.fitted() == null && quote.forced() == null && quote.hired() == null
        ? Exit.NO_PLAN_IN_TIME
        : Exit.DONE;
  }

  private List<Task> tasks(Portfolio portfolio) throws InputException, NoPlanException {
    return orBadInput(
        () ->
            type == null
                ? Quote.like(ProjectModels.named(portfolio, Objects.requireNonNull(like)), hours)
                : ProjectModels.ofType(input, portfolio, type, hours, Quote::like));
  }
}
