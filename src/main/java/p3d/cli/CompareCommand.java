package p3d.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import p3d.analysis.Contender;
import p3d.input.InputException;
import p3d.model.Portfolio;
import p3d.output.ComparisonWriter;
import p3d.output.disk.Writable;
import p3d.planner.Comparison;
import p3d.planner.NoPlanException;
import p3d.planner.PlanOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Runs several engines on the same inputs.",
    footer = {
      "%nExample:",
      "  p3d compare data/thesis/3AI150 data/thesis/2BI300 --engines auto,milp,thesis --seeds 1,2"
    })
final class CompareCommand extends Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "INPUT",
      description = "Workbooks, or folders of CSV files.")
  private List<Path> inputs;

  @Option(
      names = {"--engines", "--engine"},
      split = ",",
      paramLabel = "ENGINE",
      defaultValue = "draft,timefold,milp,auto",
      description =
          "Any of draft, timefold, milp, auto (these four by default), thesis (the annex formulation on SCIP), thesis-cbc.")
  private List<Contender> engines;

  @Option(
      names = {"--seeds", "--seed"},
      split = ",",
      paramLabel = "N",
      defaultValue = "0",
      description = "One run for each of these seeds (0).")
  private List<Long> seeds;

  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      defaultValue = "30s",
      description = "For each run (30s).")
  private Duration timeLimit;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      defaultValue = "comparison",
      description = "Where compare.csv and compare.html go (comparison).")
  private Path folder;

  @Mixin private SearchFlags flags;

  @Override
  int run(Console console) throws InputException, NoPlanException, IOException {
    Map<Path, Portfolio> portfolios = new LinkedHashMap<>();
    for (Path input : inputs) {
      portfolios.put(input, readOneOfSeveral(input, console));
    }
    PlanOptions options =
        orBadInput(
            () -> {
              Writable.checkFolder(folder);
              Writable.checkFile(folder.resolve("compare.csv"));
              Writable.checkFile(folder.resolve("compare.html"));
              return flags.options(timeLimit).withCancellation(console.interrupt().watch());
            });
    List<Comparison.Run> runs = new ArrayList<>();
    portfolios.forEach(
        (input, portfolio) ->
            engines.forEach(
                engine ->
                    seeds.stream()
                        .takeWhile(seed -> !options.isCancelled())
                        .forEach(
                            seed -> {
                              console.note(input + ": " + engine.label() + ", seed " + seed);
                              try {
                                runs.add(
                                    engine.run(
                                        input.toString(), portfolio, options.withSeed(seed)));
                              } catch (IllegalArgumentException refused) {
                                console.error(
                                    input
                                        + " is passed over by "
                                        + engine.label()
                                        + ": "
                                        + refused.getMessage());
                              }
                            })));
    TextTable table =
        new TextTable(
            "Input",
            "Engine",
            "Seed",
            "Status",
            "Makespan",
            "Bound",
            "Gap",
            "Flow",
            "To best (s)",
            "To proof (s)",
            "Total (s)");
    runs.forEach(
        run ->
            table.add(
                run.input(),
                run.engine(),
                run.seed(),
                run.status(),
                run.makespanWeeks(),
                run.lowerBoundWeeks(),
                run.gapWeeks(),
                run.flow(),
                run.secondsToBest(),
                run.secondsToProof(),
                run.seconds()));
    console.say(table.lines());
    console.say(
        "Written: "
            + String.join(
                ", ",
                ComparisonWriter.write(new Comparison(runs), folder).stream()
                    .map(Path::toString)
                    .toList()));
    return Exit.DONE;
  }
}
