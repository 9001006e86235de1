package p3d.output.json;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import p3d.input.PlanReader;
import p3d.output.Format;
import p3d.output.SampleResults;
import p3d.planner.PlanResult;

class PlanJsonTest {
  @TempDir Path folder;

  @Test
  void writesTheDocumentedKeysWithOneSlotALine() throws IOException {
    Path file = SampleResults.write(SampleResults.replan(), Format.JSON, folder);
    try (InputStream fixture = getClass().getResourceAsStream("/plan-format/format-1.json")) {
      List<String> expected =
          new ArrayList<>(
              new String(fixture.readAllBytes(), StandardCharsets.UTF_8).lines().toList());
      // Keys that are newer than the fixture, which is never rewritten.
      expected.addAll(
          expected.indexOf("  \"flow\": 9,") + 1,
          List.of(
              "  \"lowerBoundFlow\": 0,", "  \"lateness\": 2,", "  \"lowerBoundLateness\": 0,"));
      int projects = expected.indexOf("  \"projects\": [");
      expected.set(
          projects + 1, expected.get(projects + 1).replace("}", ", \"end\": \"2027-01-05\"}"));
      expected.set(
          projects + 2, expected.get(projects + 2).replace("}", ", \"end\": \"2027-01-06\"}"));
      expected.addAll(
          projects + 4,
          List.of(
              "  \"milestones\": [",
              "    {\"project\": \"Portal\", \"task\": \"Launch\", \"date\": \"2027-01-05\"}",
              "  ],"));
      String written = Files.readString(file);
      assertThat(written).contains("{\"of\": \"project:Portal\", \"digest\": \"");
      assertThat(
              written.replaceFirst("(?s)  \"fingerprints\": \\[.*?\n  ],\n", "").lines().toList())
          .isEqualTo(expected);
    }
  }

  @Test
  void anyNameComesBackAsItWas() throws Exception {
    List<String> names = new ArrayList<>(SampleResults.AWKWARD_NAMES);
    names.add("two\nlines\0 and half a pair \ud83d");
    PlanResult result = SampleResults.named(names);
    Path file = SampleResults.write(result, Format.JSON, folder);
    assertThat(PlanReader.read(file)).isEqualTo(result.saved());
    assertThat(Files.readString(file))
        .contains(
            "{\"project\": \"李雷\", \"manager\": null, \"finishWeek\": 1, \"end\": \"2026-12-21\"}")
        .doesNotContain("replan");
  }
}
