package p3d.search.timefold.benchmark;

import ai.timefold.solver.benchmark.api.PlannerBenchmarkException;
import ai.timefold.solver.benchmark.api.PlannerBenchmarkFactory;
import ai.timefold.solver.benchmark.config.PlannerBenchmarkConfig;
import ai.timefold.solver.benchmark.config.ProblemBenchmarksConfig;
import ai.timefold.solver.benchmark.config.SolverBenchmarkConfig;
import ai.timefold.solver.benchmark.impl.DefaultPlannerBenchmark;
import ai.timefold.solver.benchmark.impl.result.ProblemBenchmarkResult;
import ai.timefold.solver.benchmark.impl.result.SingleBenchmarkResult;
import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.impl.score.director.InnerScoreDirector;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import p3d.model.Portfolio;
import p3d.search.timefold.DraftedProblem;

/**
 * One benchmark. A fault of its configuration is an {@link IllegalArgumentException} whose message
 * is one line.
 */
public final class Benchmarker {
  private final Path file;
  private final PlannerBenchmarkConfig config;
  private final List<SolverBenchmarkConfig> solvers;
  private final Map<String, DraftedProblem> problems = new HashMap<>();

  /**
   * One solver on one problem. Of repeated runs it is the median.
   *
   * @param rank by score on this problem, from 1
   */
  public record Run(
      String problem,
      String solver,
      int rank,
      int draftWeeks,
      Figures best,
      int boundWeeks,
      long movesPerSecond) {}

  /** The report's page, and its runs by problem. */
  public record Outcome(Path report, List<Run> runs) {}

  /**
   * Reads a configuration, and tries each of its solvers.
   *
   * @param timeLimit replaces each run's termination
   */
  public Benchmarker(Path file, @Nullable Duration timeLimit) throws IOException {
    this.file = file;
    try {
      config = ConfigFile.read(file, timeLimit);
      solvers = Objects.requireNonNull(config.getSolverBenchmarkConfigList());
      for (SolverBenchmarkConfig solver : solvers) {
        inputsOf(solver);
        SolverFactory.create(Objects.requireNonNull(solver.getSolverConfig())).buildSolver();
      }
    } catch (RuntimeException e) {
      throw refusal(e);
    }
  }

  /** Returns the inputs as the configuration spells them. */
  public List<String> inputs() {
    return solvers.stream().flatMap(solver -> inputsOf(solver).stream()).distinct().toList();
  }

  /** Runs once, given the portfolio of each input, and writes into a new subfolder. */
  public Outcome run(Map<String, Portfolio> portfolios, Path folder) throws IOException {
    Map<String, File> files = new HashMap<>();
    inputs()
        .forEach(
            input -> files.put(input, draft(input, Objects.requireNonNull(portfolios.get(input)))));
    for (SolverBenchmarkConfig solver : solvers) {
      List<File> loaded = inputsOf(solver).stream().map(files::get).toList();
      ProblemBenchmarksConfig own = Objects.requireNonNull(solver.getProblemBenchmarksConfig());
      own.setInputSolutionFileList(loaded);
      own.setSolutionFileIOClass(ProblemFiles.class);
      own.setWriteOutputSolutionEnabled(true);
    }
    config.setBenchmarkDirectory(folder.toFile());
    DefaultPlannerBenchmark benchmark;
    try {
      benchmark =
          (DefaultPlannerBenchmark) PlannerBenchmarkFactory.create(config).buildPlannerBenchmark();
    } catch (RuntimeException e) {
      throw refusal(e);
    }
    try {
      benchmark.benchmark();
    } catch (PlannerBenchmarkException e) {
      throw refusal(e);
    }
    Path report = benchmark.getBenchmarkReport().getHtmlOverviewFile().toPath();
    OfflineReport.localise(report);
    List<Run> runs = new ArrayList<>();
    for (ProblemBenchmarkResult<?> problem :
        benchmark.getPlannerBenchmarkResult().getUnifiedProblemBenchmarkResultList()) {
      for (SingleBenchmarkResult single : problem.getSingleBenchmarkResultList()) {
        runs.add(summary(problem.getName(), single));
      }
    }
    RunTable.insert(report, runs);
    return new Outcome(report, runs);
  }

  /**
   * Counts the moves of a whole search as score calculations. The report divides by their speed, so
   * there is at least one a second.
   */
  static void count(ScoreDirector<?> director, long moves, double seconds) {
    for (long left = Math.max(moves, (long) (2 * seconds)); left > 0; left--) {
      ((InnerScoreDirector<?, ?>) director).incrementCalculationCount();
    }
  }

  private static List<String> inputsOf(SolverBenchmarkConfig solver) {
    ProblemBenchmarksConfig own = solver.getProblemBenchmarksConfig();
    List<File> inputs = own == null ? null : own.getInputSolutionFileList();
    if (inputs == null || inputs.isEmpty()) {
      throw new IllegalArgumentException(
          "Each <solverBenchmark> needs an <inputSolutionFile>, its own or inherited.");
    }
    return inputs.stream().map(input -> input.getPath().strip()).distinct().toList();
  }

  private File draft(String input, Portfolio portfolio) {
    // The name becomes a folder, and text in the report's scripts.
    String name =
        new File(input).getName().replaceAll("\\.xls.?$", "").replaceAll("[^\\p{L}\\p{N}]+", "-");
    while (problems.containsKey(name)) {
      name += "_";
    }
    try {
      DraftedProblem problem = new DraftedProblem(portfolio);
      problems.put(name, problem);
      return new ProblemFiles.Loaded(
          name,
          problem,
          SearchPhase.isIn(Objects.requireNonNull(solvers.get(0).getSolverConfig())));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(input + ": " + e.getMessage(), e);
    }
  }

  private Run summary(String name, SingleBenchmarkResult single) throws IOException {
    DraftedProblem problem = Objects.requireNonNull(problems.get(name));
    Path figures =
        single
            .getMedian()
            .getResultDirectory()
            .toPath()
            .resolve(name + "." + ProblemFiles.EXTENSION);
    return new Run(
        name,
        single.getSolverBenchmarkResult().getName(),
        single.getRanking() + 1,
        problem.draftWeeks(),
        Figures.parse(Files.readString(figures)),
        problem.boundWeeks(),
        SearchPhase.isIn(single.getSolverBenchmarkResult().getSolverConfig())
            ? single.getScoreCalculationSpeed()
            : single.getMoveEvaluationSpeed());
  }

  private IllegalArgumentException refusal(RuntimeException fault) {
    String message = fault.toString();
    for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
      if (cause instanceof ClassNotFoundException) {
        message = "There is no class " + cause.getMessage();
      } else if (cause.getMessage() != null) {
        message = cause.getMessage();
      }
    }
    // The schema's messages put a namespace before each element.
    String line = message.replaceAll("\"https://[^\"]*\":|^cvc-\\S+ ", "").replaceAll("\\s+", " ");
    return new IllegalArgumentException(file + ": " + line, fault);
  }
}
