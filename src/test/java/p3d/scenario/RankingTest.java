package p3d.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static p3d.Portfolios.day;
import static p3d.Portfolios.portfolio;

import org.junit.jupiter.api.Test;
import p3d.model.Level;
import p3d.model.Portfolio;
import p3d.planner.Engine;
import p3d.planner.NoPlanException;
import p3d.planner.PlanOptions;
import p3d.planner.Planner;

class RankingTest {
  private static final PlanOptions OPTIONS =
      PlanOptions.defaults().withEngine(Engine.TIMEFOLD).withMoveLimit(2000);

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

  @Test
  void ranksByValueThenLatenessThenWeeks() {
    Ranking answer = Ranking.of(firm, OPTIONS);

    assertThat(answer.hires()).map(Ranking.Row::subject).containsExactly("Sales", "Test", "Dev");
    assertThat(answer.hires())
        .map(hire -> hire.figures().on(Level.MAKESPAN))
        .containsExactly(8.0, 8.0, 4.0);
    assertThat(answer.today().figures().on(Level.VALUE_LEFT_OUT)).isEqualTo(500);
  }

  @Test
  void theObjectiveMovesALevelToTheFront() {
    assertThat(Ranking.of(firm, OPTIONS.withObjective(Level.MAKESPAN)).hires())
        .map(Ranking.Row::subject)
        .containsExactly("Dev", "Sales", "Test");
  }

  @Test
  void inARunningPlanTheChangeComesOnTheDay() throws NoPlanException {
    Ranking answer = Ranking.of(firm, Planner.plan(firm, OPTIONS).saved(), day(5, 1), OPTIONS);

    // Half of Build is done, and two people do the rest in two weeks.
    assertThat(answer.hires().get(0).subject()).isEqualTo("Dev");
    assertThat(answer.hires())
        .map(hire -> hire.figures().on(Level.MAKESPAN))
        .containsExactly(6.0, 8.0, 8.0);
    assertThat(answer.losses())
        .map(lost -> lost.subject() + " " + (lost.figures() != null))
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

    Ranking answer =
        Ranking.of(joining, Planner.plan(joining, OPTIONS).saved(), day(2, 1), OPTIONS);

    assertThat(answer.losses())
        .map(lost -> lost.subject() + " " + lost.figures().on(Level.MAKESPAN))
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
    Ranking answer = Ranking.of(pinned, OPTIONS);

    assertThat(answer.today().figures().on(Level.MAKESPAN)).isEqualTo(2);
    assertThat(answer.losses())
        .map(lost -> lost.subject() + " " + lost.figures().on(Level.MAKESPAN))
        .containsExactly("Bob 2.0", "Ann 1.0");
  }

  @Test
  void saysFromWhenAHireIsNeeded() {
    // Ann alone does 40 of Rush's 120 hours a week, so a hire must work the last week before its
    // Due.
    Portfolio rush =
        portfolio()
            .person("Ann", "Dev")
            .project("Early")
            .due(day(4, 5))
            .task("Build", "Dev", 160)
            .project("Rush")
            .start(day(5, 1))
            .due(day(6, 5))
            .task("Build", "Dev", 120)
            .build();

    Ranking.Row hire = Ranking.of(rush, OPTIONS).hires().get(0);

    assertThat(hire.figures().lateness()).isZero();
    assertThat(hire.neededFrom()).isEqualTo(day(6, 1));
  }

  @Test
  void whatTheTimeLimitLeavesUntriedIsNotCalledUseless() {
    assertThat(Ranking.of(firm, OPTIONS.withCancellation(() -> true)).hires())
        .allMatch(
            hire -> hire.certainty() == Ranking.Certainty.NOT_TRIED && hire.figures() == null);
  }
}
