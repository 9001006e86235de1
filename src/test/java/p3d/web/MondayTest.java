package p3d.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import p3d.input.PortfolioReader;
import p3d.input.PortfolioWriter;
import p3d.model.Need;
import p3d.model.Portfolio;
import p3d.model.Project;
import p3d.web.json.Json;

/** The jobs of a Monday, each on a firm whose first plan is accepted. */
class MondayTest extends InBrowser {
  private Path workbook;

  @BeforeEach
  void accept() throws Exception {
    workbook = dir.resolve("firm");
    PortfolioWriter.writeCsv(Firm.portfolio(), workbook);
    p3d.act("open", "path", workbook).succeeds();
    p3d.planAndAccept();
    see("#name", "firm");
  }

  private void agree(String cells) throws Exception {
    press("#tell");
    see("#question", cells);
    press("#choice-0");
    see("#news", "Written into the workbook");
  }

  @Test
  void theNewsGoesInAndASaveWipesNoForm() throws Exception {
    browser.click("#tab-monday");
    browser.choose("#report [name=kind]", "A task has so much left");
    see("#report-row", "Build: Developer, 80 h");
    type("#report-hoursLeft", "56");
    Files.writeString(workbook.resolve("people.csv"), "Bo,Developer\n", StandardOpenOption.APPEND);
    see("#news", "The workbook has changed");
    see("#report-row", "Build");
    agree("empty → 56");

    browser.choose("#report [name=kind]", "A task is pinned");
    see("#report fieldset", "Ada Bo");
    browser.click("#report [value=Bo]");
    agree("empty → Bo");
    browser.choose("#report [name=kind]", "A bid is lost");
    agree("is emptied: Bid");

    Path export =
        Files.writeString(
            dir.resolve("week 1.csv"),
            "Person,Project,Task,Date,Hours\nAda," + Firm.SHOP + ",Build,2027-01-04,6\n");
    browser.find("#files").sendKeys(export.toString());
    see("#question", "gets 1 row: 6 h of 1 person");
    press("#choice-0");
    see("#news", "A timesheet for Actuals");
    browser.find("#files").sendKeys(export.toString());
    see("#question", "has all of this timesheet already");
    browser.press(Keys.ESCAPE);
    Served.await(() -> p3d.question().fields().isEmpty());

    Portfolio now = PortfolioReader.read(workbook);
    assertThat(now.projects())
        .singleElement()
        .satisfies(
            shop ->
                assertThat(shop.tasks().get(0).needs())
                    .containsExactly(
                        Need.builder("Developer", 80)
                            .remaining(56.0)
                            .people(List.of("Bo"))
                            .build()));
    assertThat(now.actuals()).hasSize(1);
    assertThat(browser.texts("img")).isEmpty();
  }

  @Test
  void aQuoteBecomesAProject() throws Exception {
    browser.click("#tab-quote");
    browser.choose("#inquiry-model", "A copy of Bid");
    press("#ask-quote");
    see("#offers", "40 h like Bid, from Mon 11 Jan 2027");
    assertThat(browser.text("#offers tbody tr")).startsWith("Nobody else is made late");
    press("#win");
    browser.press("Annex");
    agree("Project Annex, Start 2027-01-11");
    assertThat(PortfolioReader.read(workbook).projects())
        .extracting(Project::name)
        .endsWith("Annex");
  }

  @Test
  void scenariosStandInOneTableAndTheHistoryTakesOneBack() throws Exception {
    p3d.search("scenario", "change", Json.object("kind", "drop", "bid", "Bid"));
    p3d.search(
        "scenario",
        "change",
        Json.object("kind", "away", "person", "Ada", "from", "2027-01-11", "to", "2027-01-15"));
    browser.click("#tab-scenarios");
    see(
        "#overview",
        "All work ends Fri 22 Jan 2027 Fri 29 Jan 2027 5 work days later Fri 15 Jan 2027 5 work days earlier");
    assertThat(browser.text("#overview"))
        .contains("Late projects 0 1 +1 0", "Chance of being on time", "Cost 6,000 6,000 4,000");
    browser.click(".scenario .ahead");
    see("#question", "Go ahead: Ada is away");
    press("#choice-0");
    see(".scenario", "Out of date");

    browser.click("#tab-history");
    see("#earlier-plans", "First plan");
    browser.click("#earlier-plans tr:last-child .baseline");
    see("#slippage", "Build Fri 15 Jan 2027 Fri 22 Jan 2027 5 work days later");
    browser.click(".restore");
    see("#question", "Restore this first plan?");
    press("#choice-0");
    see("#slippage", "Nothing has slipped");
  }

  @Test
  void thisWeekIsTheOneOfTheClock() throws Exception {
    browser.click("#tab-week");
    seeDashboard("Week of Mon 11 Jan 2027 2027-W02");
    assertThat(
            browser.each("#week iframe", "it.contentDocument.querySelector('.slot').textContent"))
        .containsExactly(Firm.SHOP + "Build09:00–17:00 · 8 h");
    String own = browser.each("#week iframe", "it.contentDocument.querySelector('a').href").get(0);
    assertThat(p3d.get(own.substring(p3d.address().length())).succeeds().text())
        .contains("Work plan: Ada", "Your coming week");
    press("#week-after");
    seeDashboard("Week of Mon 18 Jan 2027 2027-W03");
  }
}
