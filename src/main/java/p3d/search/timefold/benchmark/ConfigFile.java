package p3d.search.timefold.benchmark;

import ai.timefold.solver.benchmark.config.PlannerBenchmarkConfig;
import ai.timefold.solver.benchmark.config.SolverBenchmarkConfig;
import ai.timefold.solver.benchmark.config.report.BenchmarkReportConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.factory.MoveIteratorFactoryConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.localsearch.decider.forager.LocalSearchForagerConfig;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;
import p3d.search.timefold.LocalSearch;
import p3d.search.timefold.PlacerMoves;

/** Reads a benchmark's XML, and fills in what is the same in all of p3d's benchmarks. */
final class ConfigFile {
  private static final Duration WARM_UP = Duration.ofSeconds(5);
  private static final Duration RUN = Duration.ofSeconds(10);

  private ConfigFile() {}

  /** Returns the configuration, with the inherited part folded into each solver. */
  static PlannerBenchmarkConfig read(Path file, @Nullable Duration timeLimit) throws IOException {
    requireWellFormed(file);
    PlannerBenchmarkConfig config =
        PlannerBenchmarkConfig.createFromXmlInputStream(
            new ByteArrayInputStream(withTodaysNames(file)));
    List<SolverBenchmarkConfig> solvers = config.getSolverBenchmarkConfigList();
    if (solvers == null || config.getSolverBenchmarkBluePrintConfigList() != null) {
      throw new IllegalArgumentException(
          "It needs at least one <solverBenchmark>, and no blueprint.");
    }
    SolverBenchmarkConfig inherited = config.getInheritedSolverBenchmarkConfig();
    config.setInheritedSolverBenchmarkConfig(null);
    for (SolverBenchmarkConfig solver : solvers) {
      if (inherited != null) {
        solver.inherit(inherited);
      }
      solver.setSolverConfig(
          complete(
              Objects.requireNonNullElseGet(solver.getSolverConfig(), SolverConfig::new),
              timeLimit,
              file));
    }
    long searches =
        solvers.stream()
            .filter(solver -> SearchPhase.isIn(Objects.requireNonNull(solver.getSolverConfig())))
            .count();
    if (searches > 0
        && (searches < solvers.size()
            || solvers.stream()
                .anyMatch(
                    solver -> Objects.requireNonNullElse(solver.getSubSingleCount(), 1) > 1))) {
      throw new IllegalArgumentException(
          "A <customPhase> is scored by the objective, so every solver needs one. For other seeds, add solvers with a <randomSeed> in place of a <subSingleCount>.");
    }
    limitWarmUp(config, timeLimit);
    BenchmarkReportConfig report =
        Objects.requireNonNullElseGet(
            config.getBenchmarkReportConfig(), BenchmarkReportConfig::new);
    report.setLocale(Objects.requireNonNullElse(report.getLocale(), Locale.US));
    config.setBenchmarkReportConfig(report);
    return config;
  }

  /**
   * Configurations name p3d's classes from {@code p3d.timefold}. Bytes stay as they are, whatever
   * the encoding.
   */
  private static byte[] withTodaysNames(Path file) throws IOException {
    return Files.readString(file, StandardCharsets.ISO_8859_1)
        .replaceAll("(>\\s*)p3d\\.timefold\\.", "$1" + PlacerMoves.class.getPackageName() + ".")
        .getBytes(StandardCharsets.ISO_8859_1);
  }

  /** Timefold's own parser would print its complaint to the console. */
  private static void requireWellFormed(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      throw new IllegalArgumentException("no such file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      SAXParserFactory parsers = SAXParserFactory.newDefaultInstance();
      parsers.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      parsers.newSAXParser().parse(in, new DefaultHandler());
    } catch (SAXException e) {
      throw new IllegalArgumentException(
          (e instanceof SAXParseException at ? "line " + at.getLineNumber() + ": " : "")
              + e.getMessage());
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
  }

  private static SolverConfig complete(SolverConfig solver, @Nullable Duration timeLimit, Path file)
      throws IOException {
    LocalSearch.withModel(solver)
        .withEnvironmentMode(
            Objects.requireNonNullElse(solver.getEnvironmentMode(), EnvironmentMode.NO_ASSERT));
    if (timeLimit != null || solver.getTerminationConfig() == null) {
      solver.setTerminationConfig(
          new TerminationConfig().withSpentLimit(Objects.requireNonNullElse(timeLimit, RUN)));
    }
    if (SearchPhase.isIn(solver)) {
      SearchPhase.complete(solver, file);
      return solver;
    }
    if (solver.getPhaseConfigList() == null) {
      solver.withPhases(new LocalSearchPhaseConfig());
    }
    for (Object phase : Objects.requireNonNull(solver.getPhaseConfigList())) {
      if (!(phase instanceof LocalSearchPhaseConfig search)) {
        throw new IllegalArgumentException(
            "Each run starts from the draft, so every phase must be a <localSearch>, or else the one <customPhase>.");
      }
      if (search.getMoveSelectorConfig() == null) {
        search.setMoveSelectorConfig(
            new MoveIteratorFactoryConfig().withMoveIteratorFactoryClass(PlacerMoves.class));
      }
      if (search.getForagerConfig() == null && search.getLocalSearchType() == null) {
        search.setForagerConfig(new LocalSearchForagerConfig().withAcceptedCountLimit(1));
      }
    }
    return solver;
  }

  /** Timefold would warm up for 30 seconds, however short the runs. */
  private static void limitWarmUp(PlannerBenchmarkConfig config, @Nullable Duration timeLimit) {
    if (timeLimit != null) {
      config.setWarmUpSecondsSpentLimit(null);
      config.setWarmUpMinutesSpentLimit(null);
      config.setWarmUpHoursSpentLimit(null);
      config.setWarmUpDaysSpentLimit(null);
      config.setWarmUpMillisecondsSpentLimit(Math.min(timeLimit.toMillis(), WARM_UP.toMillis()));
    } else if (config.getWarmUpMillisecondsSpentLimit() == null
        && config.getWarmUpSecondsSpentLimit() == null) {
      config.setWarmUpMillisecondsSpentLimit(WARM_UP.toMillis());
    }
  }
}
