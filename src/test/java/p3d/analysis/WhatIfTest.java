package p3d.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static p3d.Portfolios.day;
import static p3d.Portfolios.portfolio;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import p3d.model.Level;
import p3d.model.Portfolio;
import p3d.planner.Engine;
import p3d.planner.NoPlanException;
import p3d.planner.PlanOptions;
import p3d.planner.Planner;

class WhatIfTest {
  private static final PlanOptions OPTIONS =
      PlanOptions.defaults().withEngine(Engine.TIMEFOLD).withMoveLimit(200);
  private static final List<Level> LEVELS = List.of(Level.LATENESS, Level.MAKESPAN, Level.FLOW);

  /**
   * A second Dev halves the plan, a second Test ends the lateness, and a second Sales wins a bid.
   */
  private final Portfolio firm =
      portfolio()
          .person("Ann", "Dev")
          .person("Bob", "Test")
          .person("Cy", "Sales")
          .project("Long")
          .task("Build", "Dev", 320)
          .project("Urgent")
          .due(day(1, 5))
          .task("Check", "Test", 80)
          .project("Bid")
          .optional(500)
          .deadline(day(1, 5))
          .task("Pitch", "Sales", 80)
          .build();

  private static Outcome run(double lateness, boolean proven) {
    return new Outcome(
        "", Map.of(Level.LATENESS, lateness, Level.MAKESPAN, 9.0, Level.FLOW, lateness), proven);
  }

  @Test
  void ranksByValueThenLatenessThenWeeks() {
    WhatIf answer = WhatIf.of(firm, OPTIONS);

    assertThat(answer.hires()).map(Outcome::subject).containsExactly("Sales", "Test", "Dev");
    assertThat(answer.hires())
        .map(hire -> hire.figure(Level.MAKESPAN))
        .containsExactly(8.0, 8.0, 4.0);
    assertThat(answer.today().figure(Level.VALUE_LEFT_OUT)).isEqualTo(500);
  }

  @Test
  void theObjectiveMovesALevelToTheFront() {
    assertThat(WhatIf.of(firm, OPTIONS.withObjective(Level.MAKESPAN)).hires())
        .map(Outcome::subject)
        .containsExactly("Dev", "Sales", "Test");
  }

  @Test
  void inARunningPlanTheChangeComesOnTheDay() throws NoPlanException {
    WhatIf answer = WhatIf.of(firm, Planner.plan(firm, OPTIONS).saved(), day(5, 1), OPTIONS);

    // Half of Build is done, and two people do the rest in two weeks.
    assertThat(answer.hires().get(0).subject()).isEqualTo("Dev");
    assertThat(answer.hires())
        .map(hire -> hire.figure(Level.MAKESPAN))
        .containsExactly(6.0, 8.0, 8.0);
    assertThat(answer.losses())
        .map(lost -> lost.subject() + " " + lost.hasPlan())
        .containsExactly("Ann false", "Bob true", "Cy true");
  }

  @Test
  void aNewcomerWhoHasAllOfARunningPlansWorkCanBeLost() throws NoPlanException {
    Portfolio pinned =
        portfolio()
            .person("Ann", "Dev")
            .person("Bob", "Dev")
            .person("Cy", "Dev")
            .project("P")
            .task("Build", "Dev", 80)
            .people("Ann")
            .build();
    Portfolio joining =
        pinned.withPeople(
            pinned.people().stream()
                .map(
                    each ->
                        each.name().equals("Ann") ? each.toBuilder().from(day(3, 1)).build() : each)
                .toList());

    WhatIf answer = WhatIf.of(joining, Planner.plan(joining, OPTIONS).saved(), day(2, 1), OPTIONS);

    assertThat(answer.losses())
        .map(lost -> lost.subject() + " " + lost.figure(Level.MAKESPAN))
        .containsExactly("Bob 4.0", "Cy 4.0", "Ann 2.0");
  }

  @Test
  void someoneWithLeaveActualsAndAPinCanBeLost() {
    Portfolio pinned =
        portfolio()
            .person("Ann", "Dev")
            .person("Bob", "Dev")
            .leave("Ann", day(1, 1), day(1, 5))
            .project("P")
            .task("Build", "Dev", 48)
            .people("Ann")
            .worked("Ann", day(0, 1), 8)
            .build();
    WhatIf answer = WhatIf.of(pinned, OPTIONS);

    assertThat(answer.today().figure(Level.MAKESPAN)).isEqualTo(2);
    assertThat(answer.losses())
        .map(lost -> lost.subject() + " " + lost.figure(Level.MAKESPAN))
        .containsExactly("Bob 2.0", "Ann 1.0");
  }

  @Test
  void aDifferenceWithinTheSpreadOfTheSeedsIsNoise() {
    Noise noise = new Noise(List.of(run(40, false), run(44, false), run(48, false)));
    WhatIf answer = new WhatIf(LEVELS, run(44, false), noise, List.of(), List.of());

    assertThat(List.of(35, 36, 44, 52, 53))
        .map(lateness -> answer.isNoise(run(lateness, false), Level.LATENESS))
        .containsExactly(false, true, false, true, false);
  }

  @Test
  void aProvenDifferenceIsNoNoiseDownToWeeks() {
    Noise noise = new Noise(List.of(run(40, true), run(48, false)));
    WhatIf answer = new WhatIf(LEVELS, run(40, true), noise, List.of(), List.of());

    assertThat(LEVELS)
        .map(level -> answer.isNoise(run(42, true), level))
        .containsExactly(false, false, true);
  }

  @Test
  void todayIsTheMiddleRunUnlessOneIsProven() {
    Comparator<Outcome> order = Outcome.order(LEVELS);
    List<Outcome> even = List.of(run(44, false), run(18, false), run(41, false), run(43, false));

    assertThat(WhatIf.typical(even, List.of(run(9, false)), order)).isEqualTo(run(41, false));
    assertThat(WhatIf.typical(even, List.of(run(9, true)), order)).isEqualTo(run(9, true));
    assertThat(WhatIf.typical(List.of(Outcome.none(false)), List.of(run(9, false)), order))
        .isEqualTo(run(9, false));
  }
}
