package p3d.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static p3d.Portfolios.day;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import p3d.Portfolios;
import p3d.model.Plan;
import p3d.model.Slot;
import p3d.output.Consultancy;
import p3d.output.SampleResults;
import p3d.planner.PlanResult;

class PlanSummaryTest {
  private static List<String> lines(PlanResult result) {
    return PlanSummary.lines(result, null, List.of(), false, false);
  }

  @Test
  void costSaysWhoseHoursItLeavesOut() {
    assertThat(lines(Consultancy.result()))
        .contains("Late cost 50.", "Cost 5,760. Not counted: 36 h by Cy, who has no Rate.");
  }

  @Test
  void lateCostCountsBegunWeeksAndAddsToTheValueLeftOut() {
    Portfolios firm = Portfolios.portfolio().person("Ann", "Dev").rate(10.5);
    firm.project("P").due(day(1, 1)).lateCost(100).task("A", "Dev", 8);
    firm.project("Bid").optional(7).lateCost(1000).due(day(1, 1)).task("A", "Dev", 8);
    List<Slot> slots = List.of(new Slot("Ann", "P", "A", "Dev", day(2, 2), 0, 8));
    Plan plan = new Plan(Portfolios.MONDAY, Map.of(), List.of("Bid"), slots);

    assertThat(
            lines(
                new PlanResult(
                    firm.build(), plan, false, 1, "", null, Consultancy.result().search())))
        .contains("Late cost 200; with what is left out, 207 is lost.", "Cost 84.");
  }

  @Test
  void withoutRatesOrLateCostsNoCostIsNamed() {
    assertThat(lines(SampleResults.replan()))
        .contains("Late: Portal by 1 week.")
        .noneMatch(line -> line.matches("(?i).*cost.*"));
  }
}
