package p3d.timefold;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.config.solver.EnvironmentMode;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import p3d.bounds.Heads;
import p3d.bounds.Scarcity;
import p3d.check.PlanChecker;
import p3d.draft.Drafter;
import p3d.input.PortfolioGenerator;
import p3d.input.PortfolioReader;
import p3d.model.Level;
import p3d.model.PlanFigures;
import p3d.model.Portfolio;
import p3d.model.grid.Grid;
import p3d.model.grid.Schedule;
import p3d.planner.Engine;
import p3d.planner.PlanOptions;
import p3d.planner.PlanResult;
import p3d.planner.Planner;

class LocalSearchTest {
  private static final List<Level> LEVELS = List.of(Level.values());

  private final Portfolio portfolio =
      PortfolioGenerator.generate(new PortfolioGenerator.Options(12, 0, 1.5, 3, 0.5, 0.3, 0.5));
  private final Heads heads = new Heads(new Grid(portfolio));
  private final Scarcity scarcity = Scarcity.estimate(heads.grid());
  private final Schedule draft = new Drafter(heads, scarcity, LEVELS).draft(() -> false);

  @ParameterizedTest
  @EnumSource(Aim.Kind.class)
  void scoresSurviveFullAssert(Aim.Kind kind) {
    LocalSearch search =
        new LocalSearch(heads, scarcity, () -> false, schedule -> {}, EnvironmentMode.FULL_ASSERT);
    Aim aim = new Aim(kind, LEVELS, draft.weeks() - 1);

    LocalSearch.Outcome outcome =
        kind == Aim.Kind.SKETCH
            ? search.reorder(aim, 1, Allowance.ofMoves(600))
            : search.lift(draft, aim, 1, Allowance.ofMoves(150));

    assertThat(outcome.moves()).isPositive();
    assertThat(PlanChecker.check(portfolio, outcome.best().toPlan())).isEmpty();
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
    Heads own = new Heads(new Grid(department));
    Scarcity prices = Scarcity.estimate(own.grid());
    Schedule before = new Drafter(own, prices, LEVELS).draft(() -> false);

    Schedule after =
        new LocalSearch(own, prices, () -> false, schedule -> {})
            .lift(
                before,
                new Aim(Aim.Kind.TIDY, LEVELS, before.weeks()),
                1,
                Allowance.ofMoves(10_000))
            .reached();

    PlanFigures drafted = new PlanFigures(department, before.toPlan());
    PlanFigures tidied = new PlanFigures(department, after.toPlan());
    assertThat(tidied.weeks()).isLessThanOrEqualTo(drafted.weeks());
    assertThat(tidied.flow()).isLessThanOrEqualTo(drafted.flow());
    assertThat(tidied.peoplePerTask()).isLessThan(drafted.peoplePerTask());
    assertThat(tidied.interruptions()).isLessThan(drafted.interruptions());
  }
}
