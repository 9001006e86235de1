package p3d.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import p3d.analysis.Benchmark;
import p3d.input.InputException;
import p3d.model.Portfolio;
import p3d.model.text.Words;
import p3d.output.disk.Writable;
import p3d.planner.NoPlanException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Compares settings of the local search with Timefold's benchmarker.",
    footer = {
      "%nExamples:",
      "  p3d benchmark benchmark-configs/quick.xml",
      "  p3d benchmark benchmark-configs/acceptors.xml --time-limit 2s -o acceptors"
    })
final class BenchmarkCommand extends Subcommand {
  private static final String GENERATED = "generate ";

  @Parameters(
      paramLabel = "CONFIG.xml",
      description = "A configuration, such as those in benchmark-configs.")
  private Path config;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      defaultValue = "benchmark-results",
      description = "Where each report gets a folder (benchmark-results).")
  private Path folder;

  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      description = "For each run, instead of the configuration's.")
  private @Nullable Duration timeLimit;

  @Override
  int run(Console console) throws InputException, NoPlanException {
    Benchmark benchmark = orBadInput(() -> new Benchmark(config, timeLimit));
    Map<String, Portfolio> portfolios = new HashMap<>();
    for (String input : benchmark.inputs()) {
      portfolios.put(input, portfolioOf(config, input, console));
    }
    Benchmark.Result result =
        orBadInput(
            () -> {
              Writable.checkFolder(folder);
              console.note(
                  "Running the benchmark on " + Words.count(portfolios.size(), "input") + ".");
              return benchmark.run(portfolios, folder);
            });
    TextTable table = new TextTable(Benchmark.COLUMNS.toArray(String[]::new));
    result.rows().forEach(row -> table.add(row.toArray()));
    console.say(table.lines());
    console.say("Written: " + result.report());
    return Exit.DONE;
  }

  /** An input is a path from the configuration's folder, or "generate" and that command's flags. */
  static Portfolio portfolioOf(Path config, String input, Console console) throws InputException {
    try {
      return input.startsWith(GENERATED)
          ? CommandLine.populateCommand(
                  new GenerateFlags(), input.substring(GENERATED.length()).strip().split("\\s+"))
              .generate()
          : readOneOfSeveral(config.resolveSibling(input), console);
    } catch (CommandLine.ParameterException | IllegalArgumentException e) {
      throw new InputException(config + ": " + input + ": " + e.getMessage());
    }
  }
}
