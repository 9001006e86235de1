package p3d.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static p3d.cli.Run.p3d;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import p3d.input.PlanReader;
import p3d.input.PortfolioReader;
import p3d.model.PlanFigures;

/** The settings file and the statistics, in {@code plan} and in the benchmarker. */
class SearchSettingsTest {
  private static final String CONFIG =
      """
      <plannerBenchmark xmlns="https://timefold.ai/xsd/benchmark">
        <warmUpMillisecondsSpentLimit>0</warmUpMillisecondsSpentLimit>
        <solverBenchmark>
          <name>Own</name>
          <solver>
            <randomSeed>4</randomSeed>
            <termination><moveCountLimit>3000</moveCountLimit></termination>
            <customPhase>
              <customProperties><property name="search" value="own.properties"/></customProperties>
            </customPhase>
          </solver>
          <problemBenchmarks><inputSolutionFile>firm</inputSolutionFile></problemBenchmarks>
        </solverBenchmark>
      </plannerBenchmark>
      """;

  @TempDir Path dir;
  private Path settings;

  @BeforeEach
  void writeFirm() throws IOException {
    p3d("generate", dir.resolve("firm"), "--varied", "--projects", 8, "--deadlines", 1).succeeds();
    settings = Files.writeString(dir.resolve("own.properties"), "ruleSearch.datedShare = 0\n");
  }

  private Run plan(Object... flags) {
    return p3d(
        Stream.concat(
                Stream.<Object>of(
                    "plan",
                    dir.resolve("firm"),
                    "-o",
                    dir.resolve("plan"),
                    "--format",
                    "json",
                    "--engine",
                    "timefold",
                    "--move-limit",
                    3000,
                    "--seed",
                    4),
                Stream.of(flags))
            .toArray());
  }

  @Test
  void theFileSteersTheSearchAndTheStatisticsShowIt() throws IOException {
    Path statistics = dir.resolve("rounds.csv");
    plan("--statistics", statistics).succeeds();
    assertThat(Files.readString(statistics))
        .startsWith("Aim,Phase,Round,Moves,")
        .contains("\nlateness,late acceptance,1,", "\nlateness,simulated annealing,1,");

    plan("--statistics", statistics, "--search", settings).succeeds();
    assertThat(Files.readString(statistics))
        .doesNotContain("lateness,late acceptance")
        .contains("lateness,simulated annealing");
  }

  @Test
  void aBadFileIsRefusedBeforeTheSearch() throws IOException {
    plan("--search", dir.resolve("none.properties")).isRefused("none.properties");
    plan("--search", Files.writeString(settings, "ruin.rivals = many"))
        .isRefused("own.properties", "ruin.rivals", "'many'");
    plan("--statistics", dir.resolve("firm/tasks.csv")).isRefused("part of the input");
  }

  @Test
  void theBenchmarkerFindsWhatPlanDoes() throws Exception {
    plan("--search", settings).succeeds();
    PlanFigures planned =
        new PlanFigures(
            PortfolioReader.read(dir.resolve("firm")),
            PlanReader.read(dir.resolve("plan/plan.json")).plan());

    String out =
        p3d(
                "benchmark",
                Files.writeString(dir.resolve("own.xml"), CONFIG),
                "-o",
                dir.resolve("out"))
            .succeeds()
            .out();
    long lateness = Math.round(planned.lateness());
    long flow = Math.round(planned.flow());
    assertThat(out)
        .containsPattern(
            "firm +Own +1 +\\d+ +"
                + planned.weeks()
                + " +\\d+ +"
                + lateness
                + " +"
                + flow
                + " +[1-9]");
    Path page = Path.of(out.substring(out.indexOf("Written: ") + "Written: ".length()).strip());
    assertThat(page.resolveSibling("plannerBenchmarkResult.xml"))
        .content()
        .contains(
            "[0]hard/[0/"
                + -1000 * lateness
                + "/"
                + -planned.weeks()
                + "/"
                + -1000 * flow
                + "/0/0]soft");
  }
}
