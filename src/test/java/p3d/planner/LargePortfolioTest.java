package p3d.planner;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import p3d.bounds.EarliestTimes;
import p3d.check.PlanChecker;
import p3d.construction.Drafter;
import p3d.graph.Schedule;
import p3d.graph.TaskGraph;
import p3d.input.PortfolioGenerator;
import p3d.model.Level;
import p3d.model.Portfolio;
import p3d.placement.Estimates;
import p3d.tuning.SearchSettings;

/** The methods that only start above a thousand tasks. */
class LargePortfolioTest {
  private final Portfolio portfolio =
      PortfolioGenerator.generate(new PortfolioGenerator.Options(400, 0, 1.5, 3, 0, 0, 0));

  @Test
  void thePipelineLpGivesABetterDraftThanThePlainGuide() throws NoPlanException {
    Estimates estimates =
        Estimates.of(new EarliestTimes(new TaskGraph(portfolio)), SearchSettings.DEFAULT);
    PlanResult guided = Planner.plan(portfolio, Way.DRAFT.options());

    Schedule plain =
        new Drafter(estimates, Level.USUAL)
            .best(guided.lowerBoundWeeks(), Optional.empty(), () -> false)
            .schedule();

    assertThat(guided.plan().makespanWeeks()).isLessThanOrEqualTo(plain.weeks());
    assertThat(guided.figures().flow()).isLessThan(plain.cost(Level.FLOW) / 1000.0);
  }

  @Test
  void theSearchImprovesOnTheDraftAndComesNearItsBoundOnFlow() throws NoPlanException {
    PlanResult searched = Planner.plan(portfolio, Way.TIMEFOLD.options().withMoveLimit(40_000));

    // The draft has 48 weeks and a flow of 8,754. Three seeds lower that by 23 to 65.
    assertThat(searched.plan().makespanWeeks()).isLessThanOrEqualTo(48);
    assertThat(searched.figures().flow()).isLessThanOrEqualTo(8740);
    assertThat(searched.lowerBoundFlow())
        .isBetween(0.8 * searched.figures().flow(), 0.99 * searched.figures().flow());
  }

  @Test
  void aDraftKeepsTheDeadlinesOfAFirmThatUsesEveryRule() throws NoPlanException {
    Portfolio firm =
        PortfolioGenerator.generate(
            new PortfolioGenerator.Options(400, 0, 1.5, 3, 0.3, 0.2, 0.3, 0.3));
    assertThat(PlanChecker.check(firm, Planner.plan(firm, Way.DRAFT.options()).plan())).isEmpty();
  }
}
