package p3d.search.timefold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import p3d.Portfolios;
import p3d.bounds.EarliestTimes;
import p3d.bounds.ShadowPrices;
import p3d.bounds.WorkloadBound;
import p3d.check.PlanChecker;
import p3d.construction.Drafter;
import p3d.construction.PriorityRule;
import p3d.graph.FormerPlan;
import p3d.graph.Placement;
import p3d.graph.Schedule;
import p3d.graph.TaskGraph;
import p3d.graph.TaskNode;
import p3d.input.PortfolioGenerator;
import p3d.input.PortfolioReader;
import p3d.model.Level;
import p3d.model.PlanFigures;
import p3d.model.Portfolio;
import p3d.model.Slot;
import p3d.past.News;
import p3d.past.Replan;
import p3d.placement.Estimates;
import p3d.planner.Engine;
import p3d.planner.PlanOptions;
import p3d.planner.PlanResult;
import p3d.planner.Planner;
import p3d.replan.SteadyCosts;
import p3d.replan.SteadyDrafter;
import p3d.search.timefold.model.Focus;
import p3d.search.timefold.model.Objective;
import p3d.tuning.SearchSettings;

class LocalSearchTest {
  private static final List<Level> LEVELS = Level.USUAL;

  private final Portfolio portfolio =
      PortfolioGenerator.generate(new PortfolioGenerator.Options(12, 0, 1.5, 3, 0.5, 0.3, 0.5));
  private final Estimates estimates = estimates(portfolio);
  private final Drafter.Draft draft = draft(estimates);

  private static LocalSearch search(Objective objective, long seed, long moves) {
    return new LocalSearch(objective, seed, moves, () -> false, schedule -> {});
  }

  private void assertValid(LocalSearch.Outcome outcome) {
    assertThat(outcome.moves()).isPositive();
    assertThat(PlanChecker.check(portfolio, outcome.others().get(0).toPlan())).isEmpty();
  }

  private static Estimates estimates(Portfolio portfolio) {
    return Estimates.of(new EarliestTimes(new TaskGraph(portfolio)), SearchSettings.DEFAULT);
  }

  private static Drafter.Draft draft(Estimates estimates) {
    return new Drafter(estimates, LEVELS)
        .best(
            new WorkloadBound(estimates.earliest()).bound().weeks(), Optional.empty(), () -> false);
  }

  @ParameterizedTest
  @EnumSource(Level.class)
  void scoresSurviveFullAssert(Level level) {
    ShadowPrices shadow =
        level == Level.LATENESS
            ? ShadowPrices.of(level, estimates.earliest(), draft.schedule(), 0.75, 100_000)
            : null;
    Focus focus = new Focus(LEVELS, level, draft.schedule().weeks() - 1, 15, 0.3, shadow);

    assertValid(
        search(Objective.of(estimates, focus, draft.schedule()), 1, 150)
            .asserting()
            .anneal(draft.schedule(), 500));
  }

  @ParameterizedTest
  @CsvSource({"false, 0", "true, 0", "true, 200"})
  void reordersSurviveFullAssert(boolean dispatched, int from) {
    PriorityRule rule = draft.rule().with(draft.rule().guide(), dispatched);
    Focus focus = new Focus(LEVELS, Level.FLOW, draft.schedule().weeks(), 15);

    assertValid(
        search(Objective.of(estimates, focus, draft.schedule()), 1, 600)
            .asserting()
            .reorder(draft.schedule(), rule, List.of(), from, 1));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 100})
  void steadyPricesSurviveFullAssert(double firmness) throws Exception {
    PlanResult first = Planner.plan(portfolio, PlanOptions.defaults().withEngine(Engine.DRAFT));
    Slot late = first.plan().timetable().get(first.plan().timetable().size() / 2);
    Portfolio grown =
        Replan.continuing(
            Portfolios.withHours(portfolio, late.project(), late.task(), hours -> hours + 40),
            first.saved(),
            late.date());
    Estimates own = estimates(grown);
    News news = new News(Set.of(late.project()), true, false);
    SteadyCosts costs =
        new SteadyCosts(own, new FormerPlan(own.graph()), news, Level.VALUE_LEFT_OUT, firmness);
    Schedule start = new SteadyDrafter(own, costs, news, LEVELS).inGaps();

    Schedule reached =
        search(
                Objective.steady(own, costs, firmness == 1 ? Level.FLOW : Level.LATENESS, start),
                1,
                300)
            .asserting()
            .anneal(start, 1000)
            .reached();

    assertThat(costs.total(reached)).isLessThan(costs.total(start));
    assertThat(PlanChecker.check(grown, reached.toPlan())).isEmpty();
  }

  @Test
  void aStartFromOutsideIsJudgedByEveryRule() {
    LocalSearch.judge(estimates, draft.schedule());
    Placement[] placements = draft.schedule().placements();
    List<TaskNode> tasks = estimates.graph().projects().get(0).tasks();
    placements[tasks.get(1).index()] = placements[tasks.get(0).index()];

    assertThatThrownBy(
            () -> LocalSearch.judge(estimates, new Schedule(estimates.graph(), placements)))
        .hasMessageContaining("one thing at a time");
  }

  @Test
  void sameSeedAndMoveLimitGiveTheSamePlan() throws Exception {
    PlanOptions options =
        PlanOptions.defaults()
            .withEngine(Engine.TIMEFOLD)
            .withMoveLimit(4000)
            .withSeed(5)
            .withTimeLimit(Duration.ofMinutes(5));

    PlanResult first = Planner.plan(portfolio, options);

    assertThat(first.search().moves()).isBetween(1L, 4000L);
    assertThat(Planner.plan(portfolio, options).plan()).isEqualTo(first.plan());
    assertThat(Planner.plan(portfolio, options.withSeed(6)).plan()).isNotEqualTo(first.plan());
  }

  @Test
  void tidyingTheDepartmentCostsNoMakespanOrFlow() throws Exception {
    Portfolio department = PortfolioReader.read(Path.of("data/department.xlsx"));
    Estimates own = estimates(department);

    Schedule first = draft(own).schedule();
    // Flow and promptness rank higher and take larger teams, so they are settled first.
    Schedule before =
        search(
                Objective.of(own, new Focus(LEVELS, Level.FLOW, first.weeks(), 150), first),
                1,
                20_000)
            .anneal(first, 200)
            .others()
            .get(0);
    Schedule after =
        search(
                Objective.of(own, new Focus(LEVELS, Level.TIDINESS, before.weeks(), 0), before),
                1,
                10_000)
            .anneal(before, 3)
            .reached();

    PlanFigures drafted = new PlanFigures(department, before.toPlan());
    PlanFigures tidied = new PlanFigures(department, after.toPlan());
    assertThat(tidied.weeks()).isLessThanOrEqualTo(drafted.weeks());
    assertThat(tidied.flow()).isLessThanOrEqualTo(drafted.flow());
    assertThat(tidied.peoplePerTask()).isLessThan(drafted.peoplePerTask());
    assertThat(tidied.interruptions()).isLessThanOrEqualTo(drafted.interruptions());
    assertThat(after.cost(Level.TIDINESS)).isLessThan(before.cost(Level.TIDINESS) * 9 / 10);
  }
}
