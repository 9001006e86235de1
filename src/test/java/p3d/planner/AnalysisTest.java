package p3d.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static p3d.Portfolios.day;

import org.junit.jupiter.api.Test;
import p3d.Portfolios;
import p3d.analysis.BoundsReport;
import p3d.analysis.ModelExport;
import p3d.model.Portfolio;
import p3d.scenario.Ranking;

/** The bounds report, what-if and the exported model, on a case that can be worked out by hand. */
class AnalysisTest {
  /** Ann's 160 hours take four weeks, and a day of testing follows. */
  private final Portfolio portfolio =
      Portfolios.portfolio()
          .person("Ann", "Dev")
          .person("Bob", "Test")
          .person("Cy", "Test")
          .project("P")
          .task("A", "Dev", 120)
          .task("B", "Test", 8)
          .project("Q")
          .start(day(2, 1))
          .task("A", "Dev", 40)
          .task("B", "Test", 8)
          .build();

  @Test
  void boundsNameTheBottleneckAndEachProjectsEarliestFinish() throws NoPlanException {
    BoundsReport report = BoundsReport.of(portfolio, Way.AUTO.options());
    assertThat(report.lowerBoundWeeks()).isEqualTo(5);
    assertThat(report.cause()).startsWith("Dev: 160 h of work for one person, from week 1");
    assertThat(report.rows()).map(BoundsReport.Row::earliestFinish).containsExactly(4, 3);
    assertThat(report.rows()).allMatch(BoundsReport.Row::reached);
  }

  @Test
  void whatIfRanksHiresAndLosses() throws NoPlanException {
    Ranking whatIf = Ranking.of(portfolio, Way.AUTO.options());
    assertThat(whatIf.today().figures().weeks()).isEqualTo(5);
    assertThat(whatIf.hires())
        .map(AnalysisTest::spell)
        .containsExactly("Dev 3 true", "Test 5 true");
    assertThat(whatIf.losses())
        .map(AnalysisTest::spell)
        .containsExactly("Ann null true", "Bob 5 true", "Cy 5 true");
  }

  private static String spell(Ranking.Row row) {
    return row.subject()
        + " "
        + (row.figures() == null ? null : row.figures().weeks())
        + " "
        + (row.certainty() == Ranking.Certainty.PROVEN);
  }

  @Test
  void theExportedModelNamesItsRowsAfterTheRules() {
    assertThat(ModelExport.text(portfolio, 6, false))
        .contains("Minimize", "effort_", "capacity_", "minimum_booking_", "order_", "makespan");
    assertThat(ModelExport.text(portfolio, 6, true)).contains("ROWS", "effort_", "ENDATA");
  }
}
