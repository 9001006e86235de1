package p3d.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import p3d.bounds.EarliestTimes;
import p3d.check.PlanChecker;
import p3d.explain.Trials;
import p3d.explain.Verdict;
import p3d.graph.ProjectNode;
import p3d.graph.Schedule;
import p3d.model.Plan;
import p3d.model.PlanFigures;
import p3d.model.Portfolio;
import p3d.model.Project;
import p3d.model.Rule;
import p3d.past.Replan;
import p3d.placement.Estimates;
import p3d.reasons.Reasons;
import p3d.reasons.Statement;
import p3d.search.Goal;
import p3d.search.Search;
import p3d.tuning.SearchSettings;

/** Exhaustive search refutes no reason that is called proven, on seeded random portfolios. */
class ReasonsSoundnessTest {
  private static final Pattern DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");

  /** Raise it with {@code -Dp3d.seeds} for a long run. */
  static LongStream seeds() {
    return LongStream.range(0, Integer.getInteger("p3d.seeds", 16));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void proofsHoldInFirstPlansAndRePlans(long seed) throws NoPlanException {
    for (long tried = 1000 * seed; ; tried++) {
      RandomPortfolios maker = RandomPortfolios.tiny(tried);
      Search search = Search.run(maker.build(), Way.DRAFT.options(), Goal.ANY_PLAN);
      if (search.best().isValid()) {
        PlanResult first = Verdict.of(search);
        LocalDate asOf = maker.asOf();
        assertProofs(first.portfolio());
        assertProofs(Replan.continuing(maker.changed(first.plan(), asOf), first.saved(), asOf));
        return;
      }
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void trialsBreakNoRuleButDeadlines(long seed) {
    Schedule plan =
        LongStream.iterate(1000 * seed, tried -> tried + 1)
            .mapToObj(tried -> RandomPortfolios.midSize(tried).build())
            .map(portfolio -> Search.run(portfolio, Way.DRAFT.options(), Goal.ANY_PLAN).best())
            .filter(Schedule::isValid)
            .findFirst()
            .orElseThrow();
    Trials trials =
        new Trials(Estimates.of(new EarliestTimes(plan.graph()), SearchSettings.DEFAULT), plan);
    List<Schedule> tried = new ArrayList<>(List.of(trials.control()));
    for (ProjectNode project : plan.graph().projects()) {
      trials.alone(project).map(trials::first).ifPresent(tried::add);
      if (project.optional()) {
        (plan.isPlanned(project) ? Optional.of(trials.without(project)) : trials.added(project))
            .ifPresent(tried::add);
      }
    }
    // A trial in which a project finds no place says so.
    tried.removeIf(
        trial ->
            plan.graph().projects().stream()
                .anyMatch(each -> !each.optional() && !trial.isPlanned(each)));

    assertThat(tried)
        .isNotEmpty()
        .flatMap(trial -> PlanChecker.check(plan.graph().portfolio(), trial.toPlan()))
        .allMatch(violation -> violation.rule() == Rule.DEADLINE);
  }

  /** Explains one plan for each choice of bids, as the poor ones leave out what could be taken. */
  private static void assertProofs(Portfolio portfolio) {
    Set<List<String>> seen = new HashSet<>();
    for (Plan plan : new Exhaustive(portfolio).plans()) {
      if (!seen.add(plan.leftOut())) {
        continue;
      }
      Reasons reasons = Reasons.of(portfolio, plan).orElseThrow();
      for (Project project : portfolio.projects()) {
        for (Statement statement : reasons.about(project.name()).statements()) {
          if (statement.basis() == Statement.Basis.PROVEN) {
            assertThat(counterexamples(portfolio, plan, project, statement.text()))
                .as("%s: %s", project.name(), statement.text())
                .isEmpty();
          }
        }
      }
    }
  }

  private static Stream<Plan> counterexamples(
      Portfolio portfolio, Plan plan, Project project, String claim) {
    String name = project.name();
    if (claim.startsWith("It cannot end on an earlier day")) {
      return endingBefore(portfolio, project, end(portfolio, plan, project));
    } else if (claim.contains("it cannot end before")) {
      String day = DATE.matcher(claim).results().findFirst().orElseThrow().group();
      return endingBefore(portfolio, project, LocalDate.parse(day));
    } else if (claim.startsWith("No plan can take it.")) {
      return taking(portfolio, project, each -> each);
    } else if (claim.startsWith("No plan can take it as well as")) {
      return taking(portfolio, project, each -> each)
          .filter(other -> plan.leftOut().containsAll(other.leftOut()));
    } else if (claim.endsWith("eats up its value.")) {
      return taking(portfolio, project, each -> each)
          .filter(
              other ->
                  new PlanFigures(portfolio, other)
                      .projects().stream()
                          .anyMatch(
                              each ->
                                  each.project().name().equals(name)
                                      && each.lateCost() < project.value()));
    }
    return fail("A proof that this test does not know: " + claim);
  }

  private static Stream<Plan> endingBefore(Portfolio portfolio, Project project, LocalDate day) {
    return taking(portfolio, project, each -> each.deadline(day.minusDays(1)))
        .filter(other -> end(portfolio, other, project).isBefore(day));
  }

  private static LocalDate end(Portfolio portfolio, Plan plan, Project project) {
    return new PlanFigures(portfolio, plan)
        .projects()
        .get(portfolio.projects().indexOf(project))
        .end();
  }

  /** Exhaustive search passes over plans that cost more, so the project is made required. */
  private static Stream<Plan> taking(
      Portfolio portfolio, Project project, UnaryOperator<Project.Builder> change) {
    Project required =
        change
            .apply(
                project.toBuilder().optional(false).deadline(project.lastDay(portfolio.settings())))
            .build();
    Portfolio changed =
        portfolio.withProjects(
            portfolio.projects().stream()
                .map(each -> each.equals(project) ? required : each)
                .toList());
    return new Exhaustive(changed)
        .plans().stream().filter(other -> PlanChecker.check(portfolio, other).isEmpty());
  }
}
