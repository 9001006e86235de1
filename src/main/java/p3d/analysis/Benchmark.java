package p3d.analysis;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import p3d.model.Portfolio;
import p3d.search.timefold.benchmark.Benchmarker;
import p3d.search.timefold.benchmark.RunTable;

/** Compares configurations of the local search with Timefold's benchmarker. */
public final class Benchmark {
  private final Benchmarker benchmarker;

  /** The report's page, and a row for each problem and solver under {@link #COLUMNS}. */
  public record Result(Path report, List<List<Object>> rows) {}

  public static final List<String> COLUMNS = RunTable.COLUMNS;

  /**
   * Reads a configuration.
   *
   * @param timeLimit replaces each run's termination
   * @throws IllegalArgumentException with the configuration's fault in one line
   */
  public Benchmark(Path config, @Nullable Duration timeLimit) throws IOException {
    benchmarker = new Benchmarker(config, timeLimit);
  }

  /** Returns the inputs as the configuration spells them. */
  public List<String> inputs() {
    return benchmarker.inputs();
  }

  /** Runs once, given the portfolio of each input, and writes into a new subfolder. */
  public Result run(Map<String, Portfolio> portfolios, Path folder) throws IOException {
    Benchmarker.Outcome outcome = benchmarker.run(portfolios, folder);
    return new Result(outcome.report(), outcome.runs().stream().map(RunTable::row).toList());
  }
}
