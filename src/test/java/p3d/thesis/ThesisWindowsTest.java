package p3d.thesis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static p3d.thesis.Cases.MONDAY;
import static p3d.thesis.Cases.department;
import static p3d.thesis.Cases.person;
import static p3d.thesis.Cases.portfolio;
import static p3d.thesis.Cases.project;
import static p3d.thesis.Cases.published;
import static p3d.thesis.Cases.standard;
import static p3d.thesis.Cases.task;
import static p3d.thesis.ThesisWindows.closedFormFinishWeeks;
import static p3d.thesis.ThesisWindows.latestFinishWeeks;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import p3d.model.Limits;
import p3d.model.Portfolio;
import p3d.model.Project;

class ThesisWindowsTest {
  @ParameterizedTest
  @CsvSource({"AI, 1.5", "BI, 0.4"})
  void closedFormsAreEquations37And310(String type, double clockHoursPerConstructionHour) {
    for (int hours = 25; hours <= 1250; hours += 25) {
      // Rates of 40, 26.67 (AI) or 100 (BI), and 66.67 hours a week.
      double weeks = hours * (0.2 + 0.6 * clockHoursPerConstructionHour + 0.2 * 0.6) / 40;
      assertThat(closedFormFinishWeeks(published(1, type, hours)))
          .containsExactly(entry("P1", (int) Math.ceil(weeks - 1e-9)));
    }
  }

  @Test
  void closedFormCountsFromTheStartDay() {
    // AI75 takes 2.29 weeks: from a Thursday that ends in its third week, from a Friday in its
    // fourth.
    Portfolio portfolio =
        department(
            standard("Thursday", "AI", 75, MONDAY.plusDays(10)),
            standard("Friday", "AI", 75, MONDAY.plusDays(11)));
    assertThat(closedFormFinishWeeks(portfolio))
        .containsExactly(entry("Thursday", 4), entry("Friday", 5));
  }

  @Test
  void closedFormLeavesOutWhatItDoesNotCover() {
    Portfolio portfolio =
        portfolio(
            List.of(person("Ana", 1, "A")),
            List.of(
                project("Network", task("a", "A", 8), task("b", "A", 8)),
                project("Unstaffed", task("a", "B", 8)),
                project("Empty"),
                project("Chain", task("a", "A", 41))));
    assertThat(closedFormFinishWeeks(portfolio)).containsExactly(entry("Chain", 2));
    assertThat(latestFinishWeeks(portfolio, Map.of("Unstaffed", 1, "Chain", 2, "Unknown", 9)))
        .containsExactly(entry("Unstaffed", 1), entry("Chain", 2));
  }

  @ParameterizedTest
  @CsvSource({"1, AI, 200, 7", "2, AI, 150, 8", "3, AI, 200, 16", "3, BI, 500, 16"})
  void equalProjectsAddTheirConstruction(int count, String type, int hours, int latest) {
    Portfolio portfolio = published(count, type, hours);
    assertThat(latestFinishWeeks(portfolio, closedFormFinishWeeks(portfolio)).values())
        .hasSize(count)
        .containsOnly(latest);
  }

  @Test
  void overlapsCountWithinAType() {
    Portfolio portfolio =
        department(
            standard("Long", "AI", 400, MONDAY),
            standard("Inside", "AI", 80, MONDAY.plusWeeks(2)),
            standard("Across", "AI", 200, MONDAY.plusWeeks(10)),
            standard("Later", "AI", 80, MONDAY.plusWeeks(30)),
            standard("Other", "BI", 500, MONDAY));
    Map<String, Integer> earliest =
        Map.of("Long", 13, "Inside", 5, "Across", 17, "Later", 33, "Other", 7);
    // Inside's construction takes 1.8 weeks, and Long shares weeks 11 to 13 with Across.
    assertThat(latestFinishWeeks(portfolio, earliest))
        .isEqualTo(Map.of("Long", 18, "Inside", 7, "Across", 20, "Later", 33, "Other", 7));
  }

  @Test
  void copesWithTheLargestPortfolio() {
    Random random = new Random(1);
    Portfolio portfolio =
        department(
            IntStream.range(0, Limits.PROJECTS)
                .mapToObj(
                    index ->
                        standard(
                            "P" + index,
                            "BI",
                            index == 0 ? 1e300 : 10 + random.nextInt(1000),
                            MONDAY.plusDays(random.nextInt(700))))
                .toArray(Project[]::new));
    Map<String, Integer> earliest = closedFormFinishWeeks(portfolio);
    Map<String, Integer> latest = latestFinishWeeks(portfolio, earliest);
    assertThat(latest).hasSize(Limits.PROJECTS);
    assertThat(latest.keySet()).allMatch(name -> latest.get(name) >= earliest.get(name));
  }
}
