package p3d.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import p3d.planner.Comparison;
import p3d.planner.Progress;

class ComparisonWriterTest {
  @Test
  void writesATableAndAPage(@TempDir Path folder) throws IOException {
    List<Progress> trace = List.of(new Progress(0.25, 38, 37));
    Comparison comparison =
        new Comparison(
            List.of(
                new Comparison.Run(
                    "=big", "timefold", 7, "feasible", 38, 37, 410.0, 0.25, null, 30, trace),
                new Comparison.Run(
                    "small", "milp", 7, "no plan", null, 3, null, null, null, 1.5, List.of())));

    List<Path> files = ComparisonWriter.write(comparison, folder.resolve("out"));

    assertThat(SampleResults.namesIn(folder.resolve("out")))
        .containsExactly("compare.csv", "compare.html");
    assertThat(Files.readAllLines(files.get(0)))
        .endsWith(
            "'=big,timefold,7,feasible,38,37,1,410,0.25,,30", "small,milp,7,no plan,,3,,,,,1.5");
    assertThat(Files.readString(files.get(1))).contains("timefold", "no plan");
  }
}
