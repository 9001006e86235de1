package p3d.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import p3d.graph.Schedule;
import p3d.input.PortfolioGenerator;
import p3d.model.Level;
import p3d.model.Portfolio;
import p3d.planner.Engine;
import p3d.planner.PlanOptions;

/**
 * The search keeps its quality at a fixed effort. Each limit lies a little above what five seeds
 * reach, and a search that has lost a part must pass it. Lower the limits when the search gains.
 */
class QualityTest {
  private static final long MOST_LATENESS = 177;
  private static final long MOST_WEEKS = 91;
  private static final long MOST_FLOW = 1520;
  private static final List<Portfolio> WITH_DATES =
      List.of(varied(12, 1), varied(16, 2), varied(20, 5));
  private static final List<Portfolio> WITHOUT = List.of(plain(30, 1), plain(40, 2));

  private static Portfolio varied(int projects, long seed) {
    return PortfolioGenerator.generateVaried(
        new PortfolioGenerator.Options(projects, 0, 0.9, seed, 0.5, 1, 0));
  }

  private static Portfolio plain(int projects, long seed) {
    return PortfolioGenerator.generate(
        new PortfolioGenerator.Options(projects, 0, 1.3, seed, 0, 0, 0));
  }

  private static List<Schedule> plans(List<Portfolio> corpus, Map<String, String> changes) {
    PlanOptions options =
        PlanOptions.defaults()
            .withEngine(Engine.TIMEFOLD)
            .withSeed(Long.getLong("p3d.seed", 0))
            .withMoveLimit(24_000)
            .withTimeLimit(Duration.ofMinutes(10))
            .withSearchSettings(changes);
    return corpus.stream()
        .map(portfolio -> Search.run(portfolio, options, Goal.BEST_PLAN).best())
        .toList();
  }

  private static long sum(List<Schedule> plans, Level level) {
    return plans.stream().mapToLong(plan -> plan.cost(level)).sum()
        / (level == Level.MAKESPAN ? 1 : 1000);
  }

  @Test
  void firmsWithDatesAreNoLater() {
    assertThat(sum(plans(WITH_DATES, Map.of()), Level.LATENESS)).isLessThanOrEqualTo(MOST_LATENESS);
  }

  @Test
  void aSearchWithoutRivalsFailsThatLimit() {
    assertThat(sum(plans(WITH_DATES, Map.of("ruin.rivals", "0")), Level.LATENESS))
        .isGreaterThan(MOST_LATENESS);
  }

  @Test
  void departmentsTakeNoLongerAndHaveNoMoreFlow() {
    List<Schedule> plans = plans(WITHOUT, Map.of());
    assertThat(sum(plans, Level.MAKESPAN)).isLessThanOrEqualTo(MOST_WEEKS);
    assertThat(sum(plans, Level.FLOW)).isLessThanOrEqualTo(MOST_FLOW);
  }
}
