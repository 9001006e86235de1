package p3d.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import p3d.forecast.Forecast;
import p3d.input.InputException;
import p3d.input.PlanReader;
import p3d.input.PortfolioReader;
import p3d.model.Need;
import p3d.model.Portfolio;
import p3d.model.Project;
import p3d.model.SavedPlan;
import p3d.model.text.Causes;
import p3d.model.text.Notes;
import p3d.output.Format;
import p3d.output.PlanWriter;
import p3d.planner.Engine;
import p3d.planner.NoPlanException;
import p3d.planner.PlanOptions;
import p3d.planner.PlanResult;
import p3d.planner.Planner;
import p3d.reasons.Reasons;
import p3d.tuning.SettingsFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Plans a portfolio and writes the results.",
    footer = {
      "%nExamples:",
      "  p3d plan department.xlsx",
      "  p3d plan department.xlsx --format html,people,ics -o week-12",
      "  p3d plan department.xlsx --from plan/plan.json --as-of 2021-08-02"
    })
final class PlanCommand extends Subcommand {
  @Parameters(paramLabel = "INPUT", description = "A workbook, or a folder of CSV files.")
  private Path input;

  @Option(
      names = {"-o", "--output"},
      order = 1,
      paramLabel = "DIR",
      defaultValue = "plan",
      description = "Where the results go (plan).")
  private Path folder;

  @Option(
      names = "--format",
      order = 2,
      split = ",",
      paramLabel = "FORMAT",
      defaultValue = "json,xlsx,html",
      description = "Any of json, xlsx, html (these three by default), people, csv, ics, mspdi.")
  private List<Format> formats;

  @Option(
      names = "--engine",
      order = 3,
      paramLabel = "ENGINE",
      defaultValue = "auto",
      description = "auto (the default), draft, timefold or milp.")
  private Engine engine;

  @Option(
      names = "--time-limit",
      order = 4,
      paramLabel = "TIME",
      defaultValue = "30s",
      description = "For the whole run (30s).")
  private Duration timeLimit;

  @Option(names = "--seed", order = 12, paramLabel = "N", description = "Varies the search (0).")
  private long seed;

  @Mixin private SearchFlags flags;

  @Mixin private ReplanFlags replan;

  @Option(
      names = "--export-model",
      order = 15,
      paramLabel = "FILE",
      description = "Also writes the exact model, as an .lp or .mps file.")
  private @Nullable Path modelFile;

  @Option(
      names = "--search",
      order = 16,
      paramLabel = "FILE",
      description = "Changes some of the search's settings. docs/internals/search.md lists them.")
  private @Nullable Path searchFile;

  @Option(
      names = "--statistics",
      order = 17,
      paramLabel = "FILE.csv",
      description = "Also writes a line for each round of the search.")
  private @Nullable Path statisticsFile;

  @Override
  int run(Console console) throws InputException, NoPlanException, IOException {
    Path from = replan.from();
    if (formats.isEmpty()) {
      throw new InputException("--format needs at least one format.");
    }
    List<String> notes = new ArrayList<>();
    Portfolio read =
        PortfolioReader.read(
            input,
            note -> {
              if (from == null || !note.contains(Notes.ONLY_IN_A_REPLAN)) {
                notes.add(note);
                console.note(Notes.labelled(note));
              }
            });
    SavedPlan earlier = from == null ? null : PlanReader.read(from);
    PlanWriter writer =
        new PlanWriter(
            folder, EnumSet.copyOf(formats), from == null ? List.of(input) : List.of(input, from));
    Path export = modelFile;
    ModelFile model = export == null ? null : orBadInput(() -> new ModelFile(export, input));
    Path log = statisticsFile;
    StatisticsFile statistics =
        log == null
            ? null
            : orBadInput(
                () ->
                    new StatisticsFile(
                        log, Stream.of(input, from, searchFile).filter(Objects::nonNull).toList()));
    // Until here Ctrl-C simply ends the command, and leaves the earlier results.
    BooleanSupplier interrupted = console.interrupt().watch();
    PlanOptions options =
        orBadInput(
            () -> {
              writer.checkWritable();
              return replan
                  .applyTo(withSettings(flags.options(timeLimit)))
                  .withReserve(reserve(read, console))
                  .withEngine(engine)
                  .withSeed(seed)
                  .withCancellation(interrupted);
            });
    PlanResult result;
    try (ProgressLine progress = new ProgressLine(console)) {
      PlanOptions watched =
          (statistics == null ? options : options.withIterations(statistics::add))
              .withProgress(progress::show);
      result =
          earlier == null
              ? Planner.plan(read, watched)
              : orBadInput(() -> Planner.replan(read, earlier, replan.firstDay(console), watched));
    } catch (NoPlanException failure) {
      // There is no summary to show them.
      if (console.isQuiet()) {
        notes.forEach(console::remark);
      }
      int code = Faults.report(failure, console);
      writeNearest(failure, writer, notes, console);
      return code;
    }
    if (interrupted.getAsBoolean()) {
      console.note("Interrupted. Writing the best plan so far.");
    }
    result.search().notes().forEach(note -> console.note(Notes.labelled(note)));
    List<Path> copies = earlier == null ? writer.copiesOfReplacedPlan(result) : List.of();
    Forecast forecast =
        showsPrices() ? Forecast.of(result.portfolio(), result.plan()).orElse(null) : null;
    List<Path> written = new ArrayList<>(writer.write(result, notes, forecast));
    if (!copies.isEmpty()) {
      console.note(
          "Note: This plan starts anew. The one that it replaces is kept as "
              + copies.get(0)
              + "; give that to --from to keep its past.");
    }
    if (statistics != null) {
      written.add(statistics.write());
    }
    if (model != null) {
      model.write(result, console).ifPresent(written::add);
    }
    console.say(PlanSummary.lines(result, forecast, written, showsPrices(), console.isVerbose()));
    console.say(PlanSummary.warnings(result, notes));
    return Exit.DONE;
  }

  private PlanOptions withSettings(PlanOptions options) {
    Path file = searchFile;
    if (file != null && !Files.isRegularFile(file)) {
      throw new IllegalArgumentException("--search: there is no file " + file + ".");
    }
    try {
      return file == null ? options : options.withSearchSettings(SettingsFile.read(file));
    } catch (IOException e) {
      throw new IllegalArgumentException(
          "--search: " + file + " cannot be read. " + Causes.of(e), e);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(file + ": " + e.getMessage() + ".", e);
    }
  }

  /** The exit code is that of the failure, whether or not this can be written. */
  private static void writeNearest(
      NoPlanException failure, PlanWriter writer, List<String> notes, Console console) {
    try {
      List<String> files =
          writer.writeNearest(failure, notes).stream().map(Path::toString).toList();
      if (!files.isEmpty()) {
        console.error("That plan, marked as breaking the deadline: " + String.join(", ", files));
      }
    } catch (IOException e) {
      console.error("That plan was not written. " + Causes.of(e));
    }
  }

  /** A program that asks only for plan.json does not read the summary. */
  private boolean showsPrices() {
    return formats.stream().anyMatch(format -> format != Format.JSON);
  }

  /** The limit is for the whole run, so starting, reading and writing come off it. */
  private Duration reserve(Portfolio portfolio, Console console) {
    double hours =
        portfolio.projects().stream()
            .flatMap(project -> project.tasks().stream())
            .flatMap(task -> task.needs().stream())
            .mapToDouble(Need::hours)
            .sum();
    double writing =
        formats.stream()
            .distinct()
            .mapToDouble(
                format ->
                    switch (format) {
                      case JSON -> 0.3 + hours * 0.6e-6;
                      case HTML, CSV, PEOPLE -> 0.2 + hours * 1.2e-6;
                      case XLSX, ICS, MSPDI -> 0.7 + hours * 4e-6;
                    })
            .sum();
    double bids = Reasons.secondsFor(portfolio, Project::optional);
    writing += showsPrices() ? bids + Forecast.secondsFor(portfolio) : 0;
    writing +=
        formats.contains(Format.HTML)
            ? bids + Reasons.secondsFor(portfolio, project -> project.due() != null)
            : 0;
    return console
        .elapsed()
        .plusMillis(
            Math.min(Math.round(1000 * writing), Math.max(1000, timeLimit.toMillis() * 3 / 4)));
  }
}
