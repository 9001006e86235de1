package p3d.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static p3d.Portfolios.day;
import static p3d.Portfolios.portfolio;

import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import p3d.check.PlanChecker;
import p3d.input.PortfolioGenerator;
import p3d.model.Level;
import p3d.model.Person;
import p3d.model.Plan;
import p3d.model.Portfolio;
import p3d.model.SavedPlan;
import p3d.planner.Engine;
import p3d.planner.MissedDeadline;
import p3d.planner.NoPlanException;
import p3d.planner.PlanOptions;
import p3d.planner.PlanResult;
import p3d.planner.Planner;

/** An answer is the change's doing, and never the search's luck. */
class TrialTest {
  private static final PlanOptions OPTIONS =
      PlanOptions.defaults()
          .withEngine(Engine.TIMEFOLD)
          .withMoveLimit(2500)
          .withTimeLimit(Duration.ofHours(1));

  private static Portfolio firm(long seed) {
    return PortfolioGenerator.generateVaried(
        new PortfolioGenerator.Options(6, 0, 1.1, seed, 0.5, 1, 0));
  }

  /** A trial of each kind. The running plan is a draft, which any search would better. */
  private static List<Trial> trials(Portfolio firm) throws NoPlanException {
    SavedPlan draft = Planner.plan(firm, OPTIONS.withEngine(Engine.DRAFT)).saved();
    LocalDate asOf = draft.plan().start().plusDays(9);
    return List.of(
        Trial.of(firm, OPTIONS),
        Trial.of(firm, draft, asOf, OPTIONS),
        Trial.of(firm, draft, asOf, OPTIONS.withAfresh(true)),
        Trial.of(firm, draft, asOf, OPTIONS.withAfresh(true).withFreeze(1)));
  }

  private static Change hire(Portfolio firm, int like, LocalDate from) {
    return Change.hire(
        firm,
        Person.builder("New", firm.people().get(like).factors())
            .weeklyHours(firm.settings().weekHours())
            .from(from)
            .build());
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void anIdleHireShowsNothing(long seed) throws NoPlanException {
    Portfolio firm = firm(seed);
    for (Trial trial : trials(firm)) {
      Answer answer = trial.ask(hire(firm, 0, firm.settings().planStart().plusYears(5)));

      assertThat(answer.with().plan().orElseThrow().timetable())
          .isEqualTo(answer.without().plan().orElseThrow().timetable());
      assertThat(answer.unclearLevels()).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(longs = {4, 5, 6})
  void morePeopleAreNoLossAndTheirPlanIsValid(long seed) throws NoPlanException {
    Portfolio firm = firm(seed);
    Change hire = hire(firm, new SplittableRandom(seed).nextInt(firm.people().size()), null);
    for (Trial trial : trials(firm)) {
      Answer answer = trial.ask(hire);
      Figures with = answer.with().figures().orElseThrow();
      PlanResult result = answer.with().result();

      assertThat(
              Figures.order(OPTIONS.levels())
                  .compare(with, answer.without().figures().orElseThrow()))
          .isNotPositive();
      assertThat(PlanChecker.check(hire.portfolio(), result.saved())).isEmpty();
      assertThat(result.figures().lateness()).isEqualTo(with.lateness());
    }
  }

  @Test
  void aGainThatNeedsNoChangeIsNotCreditedToIt() throws NoPlanException {
    Portfolio firm =
        PortfolioGenerator.generateVaried(new PortfolioGenerator.Options(16, 0, 1, 2, 0.5, 1, 0));
    Plan draft = Planner.plan(firm, OPTIONS.withEngine(Engine.DRAFT)).plan();
    Person useless = Person.builder("New", Map.of("Gardener", 1.0)).weeklyHours(8).build();
    Trial trial = Trial.of(firm, draft, OPTIONS);

    Answer answer = trial.ask(Change.hire(firm, useless));

    assertThat(answer.with().figures())
        .isEqualTo(answer.without().figures())
        .isNotEqualTo(trial.yardstick().figures());
    assertThat(answer.with().ends()).isEqualTo(answer.without().ends());
  }

  @Test
  void neitherEarlierQuestionsNorTheSeedChangeAnAnswer() {
    Portfolio firm = firm(2);
    Trial used = Trial.of(firm, OPTIONS.withSeed(7));
    used.ask(hire(firm, 1, null));

    assertThat(used.ask(hire(firm, 0, null)).with().plan())
        .isEqualTo(Trial.of(firm, OPTIONS).ask(hire(firm, 0, null)).with().plan());
  }

  @Test
  void whatASecondSearchDoesNotBearOutIsUnclear() {
    Portfolio firm =
        portfolio()
            .person("Ada", "Dev")
            .project("Shop")
            .due(day(1, 5))
            .task("Build", "Dev", 160)
            .project("Other")
            .start(day(9, 1))
            .task("Build", "Dev", 8)
            .build();
    Answer answer = Trial.of(firm, OPTIONS).ask(hire(firm, 0, null));

    Answer doubted = Answer.checked(answer.without(), answer.with(), answer.without(), true);

    assertThat(answer.unclearProjects()).isEmpty();
    assertThat(doubted.unclearProjects()).contains("Shop");
    assertThat(doubted.unclearLevels()).contains(Level.FLOW);
  }

  @Test
  void aSearchThatIsStoppedIsNotComplete() {
    Portfolio firm = firm(3);

    assertThat(
            Trial.of(firm, OPTIONS.withCancellation(() -> true))
                .ask(hire(firm, 0, null))
                .complete())
        .isFalse();
  }

  @Test
  void aChangeThatBreaksADeadlineHasNoPlanUnlessThatIsAllowed() throws NoPlanException {
    Portfolio firm =
        portfolio()
            .person("Ada", "Dev")
            .project("Shop")
            .deadline(day(2, 5))
            .task("Build", "Dev", 80)
            .build();
    Change away = Change.away(firm, "Ada", day(1, 1), day(1, 2));

    Outcome strict = Trial.of(firm, OPTIONS).ask(away).with();

    assertThat(strict.isProven()).isTrue();
    assertThatThrownBy(strict::result)
        .isInstanceOf(NoPlanException.class)
        .hasMessageContaining("2027-01-19");
    assertThat(
            Trial.of(firm, OPTIONS.withAllowLate(true)).ask(away).with().result().missedDeadlines())
        .containsExactly(new MissedDeadline("Shop", null, day(2, 5), day(3, 2)));
  }
}
