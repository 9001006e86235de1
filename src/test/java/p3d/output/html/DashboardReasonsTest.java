package p3d.output.html;

import static org.assertj.core.api.Assertions.assertThat;
import static p3d.Portfolios.day;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import p3d.Portfolios;
import p3d.planner.Engine;
import p3d.planner.NoPlanException;
import p3d.planner.PlanOptions;
import p3d.planner.PlanResult;
import p3d.planner.Planner;

/** Why projects are late, the prices of bids, and the mark of a broken deadline. */
@ExtendWith(Chromium.class)
class DashboardReasonsTest {
  private static final String BID = "<i>Bid</i>";

  private static PlanResult result() throws NoPlanException {
    return Planner.plan(
        Portfolios.portfolio()
            .person("Ann", "Dev")
            .project("Base")
            .due(day(2, 5))
            .task("Build", "Dev", 80)
            .project(BID)
            .optional(900)
            .deadline(day(1, 5))
            .task("Pitch", "Dev", 40)
            .build(),
        PlanOptions.defaults().withEngine(Engine.TIMEFOLD).withMoveLimit(200));
  }

  @Test
  void reasonsAreLabelledAndNamesStayText(Browser browser) throws IOException, NoPlanException {
    browser.open(result());
    browser.click("#why-late summary");
    browser.click("#bids summary");

    assertThat(browser.texts("#why-late dt")).containsExactly("Fact", "Proven", "Tried");
    assertThat(browser.text("#why-late"))
        .contains("Base ends on Fri 2027-01-22, 1 week late", "Ann works 40 h on " + BID);
    assertThat(browser.text("#bids"))
        .contains(BID + " is taken, and wins 900.", "Base would be on time (now 1 week late)");
    assertThat(browser.texts(".reasons i, #broken")).isEmpty();

    browser.click("#why-late summary");
    browser.click("#bids summary");
    browser.each(".rows .row:first-child .bar", "it.click()");
    assertThat(browser.text("#dialog .reasons"))
        .as("in the project's own details")
        .containsAnyOf("Base ends on Fri 2027-01-22", BID + " is taken");
  }

  @Test
  void aBrokenDeadlineStandsAboveTheAnswer(Browser browser) throws IOException, NoPlanException {
    PlanResult result = result();
    browser.open(out -> Dashboard.write(result, List.of(), List.of(BID + " ends late."), out));

    assertThat(browser.text("#broken"))
        .startsWith("Proposal only: this plan breaks a deadline " + BID + " ends late.");
    assertThat(browser.find("#broken").getLocation().getY())
        .isLessThan(browser.find("h1").getLocation().getY());
  }
}
