package p3d.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static p3d.cli.Run.p3d;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import p3d.analysis.Benchmark;

class BenchmarkCommandTest {
  private static final String TINY =
      """
      <plannerBenchmark xmlns="https://timefold.ai/xsd/benchmark">
        <warmUpMillisecondsSpentLimit>0</warmUpMillisecondsSpentLimit>
        <inheritedSolverBenchmark>
          <solver><termination><moveCountLimit>30</moveCountLimit></termination></solver>
          <problemBenchmarks>
            <inputSolutionFile>shop</inputSolutionFile>
            <inputSolutionFile>generate --projects 3</inputSolutionFile>
          </problemBenchmarks>
        </inheritedSolverBenchmark>
        <solverBenchmark><name>Plain</name></solverBenchmark>
      </plannerBenchmark>
      """;

  @TempDir Path dir;

  private Run benchmark(String config) throws IOException {
    Run.oneTask(dir.resolve("shop"), 100);
    return p3d(
        "benchmark", Files.writeString(dir.resolve("tiny.xml"), config), "-o", dir.resolve("out"));
  }

  @Test
  void theReportLoadsNothingRemote() throws IOException {
    String out = benchmark(TINY).succeeds().out();

    assertThat(out)
        .containsPattern("shop +Plain +1 +3 +3 +3 +0 +3 ")
        .contains("generate-projects-3");
    Path page = Path.of(out.substring(out.indexOf("Written: ") + "Written: ".length()).strip());
    assertThat(Files.readString(page))
        .containsSubsequence(
            "<th>Weeks</th><th>Bound</th><th>Lateness</th><th>Flow</th>",
            "<td>shop</td><td>Plain</td>",
            "<section");
    List<String> loaded =
        Pattern.compile("<(?:script|link|img)[^>]* (?:src|href)=\"([^\"]*)\"")
            .matcher(Files.readString(page))
            .results()
            .map(tag -> tag.group(1))
            .toList();
    assertThat(loaded)
        .contains("website/lib/chart.umd.js")
        .noneMatch(address -> address.contains("//"));
    for (String address : loaded) {
      assertThat(page.resolveSibling(address)).isNotEmptyFile();
      if (address.endsWith(".css")) {
        assertThat(Files.readString(page.resolveSibling(address)))
            .doesNotContainPattern("(url\\(|@import )['\"]?(https?:)?//");
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "</plannerBenchmark>, '', line ",
    "moveCountLimit, moveLimit, moveLimit",
    ">shop<, >missing<, missing",
    "--projects 3, --projects many, many",
    "<solverBenchmark><name>Plain</name></solverBenchmark>, '', at least one",
    "</name>, </name><solver><constructionHeuristic/></solver>, <localSearch>"
  })
  void aBadConfigurationIsOneLine(String right, String wrong, String explanation)
      throws IOException {
    Run run = benchmark(TINY.replace(right, wrong));

    run.isRefused(explanation);
    assertThat(run.err()).hasLineCount(1);
    assertThat(dir.resolve("out")).doesNotExist();
  }

  static Stream<Path> shipped() {
    return Arrays.stream(new File("benchmark-configs").listFiles())
        .filter(file -> file.getName().endsWith(".xml"))
        .map(File::toPath)
        .sorted();
  }

  @ParameterizedTest
  @MethodSource("shipped")
  void aShippedConfigurationBuildsItsSolversAndFindsItsInputs(Path config) throws Exception {
    PrintWriter notes = new PrintWriter(new StringWriter());
    Console console = new Console(notes, notes, false, new Interrupt(), () -> 0);
    List<String> inputs = new Benchmark(config, null).inputs();

    assertThat(inputs).isNotEmpty();
    for (String input : inputs) {
      assertThat(BenchmarkCommand.portfolioOf(config, input, console).projects()).isNotEmpty();
    }
  }
}
