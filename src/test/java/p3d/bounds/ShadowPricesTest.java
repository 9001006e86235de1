package p3d.bounds;

import static org.assertj.core.api.Assertions.assertThat;
import static p3d.Portfolios.day;
import static p3d.Portfolios.portfolio;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import p3d.construction.Drafter;
import p3d.graph.Schedule;
import p3d.graph.TaskGraph;
import p3d.model.Level;
import p3d.placement.Estimates;
import p3d.tuning.SearchSettings;

class ShadowPricesTest {
  private final TaskGraph graph =
      new TaskGraph(
          portfolio()
              .person("Dev", "Dev")
              .person("Tester", "Test")
              .project("Large")
              .due(day(2, 5))
              .task("Build", "Dev", 200)
              .project("Urgent")
              .due(day(2, 5))
              .priority(5)
              .task("Build", "Dev", 80)
              .project("Easy")
              .due(day(9, 5))
              .task("Check", "Test", 40)
              .build());
  private final EarliestTimes earliest = new EarliestTimes(graph);
  private final Schedule draft =
      new Drafter(Estimates.of(earliest, SearchSettings.DEFAULT), Level.USUAL)
          .best(7, Optional.empty(), () -> false)
          .schedule();
  private final ShadowPrices prices =
      ShadowPrices.of(Level.LATENESS, earliest, draft, 1, 1_000_000);

  @Test
  void onlyTheHoursThatLateProjectsCompeteForHaveAPrice() {
    assertThat(prices.of(draft.placement(graph.projects().get(1).tasks().get(0)))).isPositive();
    assertThat(prices.of(draft.placement(graph.projects().get(2).tasks().get(0)))).isZero();
  }

  @Test
  void theLargeProjectOfLowPriorityIsLeftToWait() {
    assertThat(prices.end(graph.projects().get(1))).isLessThan(prices.end(graph.projects().get(0)));
  }
}
