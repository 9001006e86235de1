package p3d.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import p3d.input.PortfolioReader;
import p3d.input.PortfolioWriter;
import p3d.scenario.Change;

/** A department head's walk through the page, by keyboard alone. */
class WalkTest extends InBrowser {
  @Test
  void uploadFaultMendPlanScenarioReplanDownload() throws Exception {
    Path own = Firm.saveWithFault(dir.resolve("firm.xlsx"));
    see("#open-heading", "Open a workbook");
    tabTo("#choose");
    // No test can work the system's file dialog.
    browser.find("#files").sendKeys(own.toString());
    see("#faults tbody tr", "Tasks D2 Hours '<b>plenty</b>'");

    browser.find("#files").sendKeys(Firm.save(Firm.portfolio(), own).toString());
    see("#verdict", "The workbook is in order");
    press("#plan-now");
    seeDashboard("All work ends Fri 22 Jan 2027");
    press("#accept");
    see("#plan-title", "Accepted plan.");

    tabTo("#tab-plan");
    browser.press(Keys.ARROW_RIGHT);
    type("#change [name=kind]", "Someone");
    typeDate("#change-from", "2027-01-11");
    typeDate("#change-to", "2027-01-15");
    typeDate("#ask [name=asOf]", "2027-01-11");
    press("#try");
    see(".scenario tbody tr", Firm.SHOP + " Fri 15 Jan 2027");
    assertThat(browser.text(".scenario"))
        .contains("Fri 22 Jan 2027 1 week late", "5 work days later");
    assertThat(browser.text(":focus")).startsWith("Ada is away");
    assertThat(browser.texts("img, td b")).isEmpty();
    press(".scenario .ahead");
    see("#question", "Leave, a new row: Person Ada, From 2027-01-11, To 2027-01-15");
    press("#choice-0");
    see("#news", "its plan is accepted");

    // Next Monday, Ada has been away for one more day.
    Firm.save(
        Change.away(Firm.withLeave(), "Ada", Firm.MONDAY.plusWeeks(2), Firm.MONDAY.plusWeeks(2))
            .portfolio(),
        dir.resolve("shelf/firm.xlsx"));
    see("#news", "The workbook has changed since the accepted plan was made. Plan this week");
    tabTo("#tab-scenarios");
    browser.press(Keys.ARROW_LEFT);
    typeDate("#order [name=asOf]", "2027-01-18");
    press("#run");
    see("#plan-title", "It changes 2 end dates and the weeks of 1 person.");
    seeDashboard("All work ends Mon 1 Feb 2027");
    browser.resize(1280, 800);
    assertThat(
            browser.each(
                "#shown iframe",
                "it.getBoundingClientRect().top + it.contentDocument.querySelector('.rows .row').getBoundingClientRect().bottom < 720"))
        .as("a row of the chart is in sight")
        .containsOnly("true");
    assertThat(
            browser
                .each("#shown iframe", "it.contentDocument.querySelector('main').textContent")
                .get(0))
        .doesNotContain("--", "p3d why", "flow", "value lost");
    press("#show-accepted");
    seeDashboard("All work ends Fri 29 Jan 2027");
    press("#show-proposal");
    press("#accept");
    see("#plan-title", "Accepted plan. As of Mon 18 Jan 2027.");
    press("#download");
    press("#download-json");

    assertThat(downloaded("plan.json"))
        .hasSameBinaryContentAs(dir.resolve("shelf/firm-plans/plan.json"));
    assertThat(PortfolioReader.read(own)).isEqualTo(Firm.portfolio());

    press("#quit");
    see("#ended", "p3d has ended");
    Served.await(p3d::isAskedToQuit);
  }

  @Test
  void saysWhatStandsInTheWay() throws Exception {
    see("#open-heading", "Open a workbook");
    browser.run(
        """
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File(['Dear all'], '<i>letter.pdf'));
        document.body.dispatchEvent(new DragEvent('drop', {dataTransfer, bubbles: true}));
        """);
    see("#refusal", "p3d cannot use _i_letter");
    assertThat(browser.takeConsole()).singleElement().asString().contains("status of 400");

    Path tight =
        Firm.save(
            Firm.withShop(shop -> shop.due(null).deadline(Firm.MONDAY)), dir.resolve("tight.xlsx"));
    type("[name=path]", "\"" + tight + "\"" + Keys.ENTER);
    see("#verdict", "The workbook is in order");
    press("#plan-now");

    see("#failure", "No plan exists " + Firm.SHOP + " cannot meet its deadline");
    see("#plan-title", "Nearest plan.");
    assertThat(browser.texts("img")).isEmpty();
    press("#accept");
    see("#plan-title", "Accepted plan. The next plan goes on from it. Misses 1 deadline");

    Path tables = dir.resolve("tables");
    PortfolioWriter.writeCsv(Firm.portfolio(), tables);
    Files.writeString(
        tables.resolve("settings.csv"), "Setting,Value\nRemaining as of,03/04/2027\n");
    browser.find("#tab-workbook").click();
    type("[name=path]", tables.toString() + Keys.ENTER);
    see("#verdict", "The workbook opens with 1 warning");
    see("#warnings tbody tr", "settings.csv B2 Value '03/04/2027'");
  }
}
