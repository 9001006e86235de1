package p3d.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import p3d.analysis.Noise;
import p3d.analysis.Outcome;
import p3d.analysis.WhatIf;
import p3d.model.Level;

class WhatIfSummaryTest {
  private static Outcome run(String subject, double lateness, boolean proven) {
    return new Outcome(
        subject, Map.of(Level.LATENESS, lateness, Level.MAKESPAN, 9.0, Level.FLOW, 70.0), proven);
  }

  @Test
  void marksWhatIsNoiseAndHowFarAProofReaches() {
    WhatIf answer =
        new WhatIf(
            List.of(Level.VALUE_LEFT_OUT, Level.LATENESS, Level.MAKESPAN, Level.FLOW),
            run("today", 42, false),
            new Noise(List.of(run("", 40, false), run("", 42, false), run("", 48, false))),
            List.of(run("Dev", 0, true), run("Test", 39, false), run("Sales", 42, false)),
            List.of(run("Ann", 90, false), new Outcome("Bob", Map.of(), false)));

    assertThat(String.join(" ", new WhatIfSummary(answer, null).lines()).replaceAll(" +", " "))
        .contains(
            "Today: lateness 42, 9 weeks, flow 70 (best found).",
            "Dev 0 (-42) 9 70 proven Test 39 (-3) ~ 9 70 within noise Sales 42 9 70 no change found",
            "Ann 90 (+48) 9 70 best found Bob - - - no plan found in time",
            "Ranked by lateness, then weeks, then flow.",
            "3 seeds: lateness 40 to 48, 9 weeks, flow 70.",
            "A proof covers the figures down to weeks");
  }
}
