package p3d.output.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import p3d.planner.Comparison;
import p3d.planner.Progress;

class ComparisonPageTest {
  private static final List<Progress> TRACE =
      List.of(new Progress(0.1, 0, 36), new Progress(1, 40, 36), new Progress(10, 38, 38));
  private static final Comparison.Run PROVEN =
      new Comparison.Run("big", "auto", 1, "optimal", 38, 38, 1200.5, 10.0, 10.0, 100, TRACE);
  private static final Comparison.Run FAILED =
      new Comparison.Run("big", "milp", 1, "no plan", null, null, null, null, null, 30, List.of());

  @Test
  void chartStepsThroughTheTraceOnALogarithmicAxis() {
    ProgressChart chart = new ProgressChart(List.of(PROVEN, FAILED));

    // Three decades share 300 units from x = 36; weeks 35 to 41 share 140 units up from y = 152.
    assertThat(chart.timeTicks())
        .extracting(ProgressChart.Tick::label)
        .containsExactly("0.1 s", "1 s", "10 s", "100 s");
    assertThat(chart.path(PROVEN, Progress::makespanWeeks)).isEqualTo("M136 35H236V82H336V82");
    assertThat(chart.end(PROVEN, Progress::makespanWeeks)).isEqualTo("M336 82h0");
    assertThat(chart.path(PROVEN, Progress::lowerBoundWeeks)).startsWith("M36 129H136V129H236V82");
    assertThat(chart.path(FAILED, Progress::makespanWeeks)).isEmpty();
  }

  @Nested
  @ExtendWith(Chromium.class)
  class InTheBrowser {
    @Test
    void eachInputHasItsTableAndEachRunItsChart(Browser browser) throws IOException {
      String awkward = String.join(" ", Samples.AWKWARD_NAMES);
      Comparison.Run impossible =
          new Comparison.Run(
              awkward, "auto", 2, "impossible", null, null, null, null, 0.0, 0, List.of());
      browser.open(
          out -> ComparisonPage.write(new Comparison(List.of(PROVEN, impossible, FAILED)), out));

      assertThat(browser.texts("h2")).containsExactly("big", awkward);
      assertThat(browser.texts("tbody tr"))
          .containsExactly(
              "auto optimal 1 38 38 0 1,200.5 10.00 s 10.00 s 100.00 s",
              "milp no plan 1 – – – – – – 30.00 s",
              "auto impossible 2 – – – – – 0.00 s 0.00 s");
      assertThat(browser.each("svg .plan:not(.end)", "it.getBBox().width"))
          .containsExactly("200", "0", "0");
    }
  }
}
