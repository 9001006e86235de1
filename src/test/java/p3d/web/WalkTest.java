package p3d.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import p3d.input.InputException;
import p3d.input.PortfolioReader;
import p3d.input.PortfolioWriter;
import p3d.output.html.Browser;
import p3d.output.html.Chromium;

/** A department head's walk through the page, by keyboard alone. */
@ExtendWith(Chromium.class)
@Timeout(120)
class WalkTest {
  private static final int MOST_TABS = 40;

  @TempDir Path dir;
  private Browser browser;
  private Served p3d;

  @BeforeEach
  void start(Browser shared) throws InputException {
    browser = shared;
    p3d = new Served(dir.resolve("shelf"), null);
    browser.visit(p3d.address(), dir.resolve("downloads"));
  }

  @AfterEach
  void stop() {
    browser.leave();
    p3d.close();
  }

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
    type("[name=kind]", "Someone");
    typeDate("[name=from]", "2027-01-11");
    typeDate("[name=to]", "2027-01-15");
    typeDate("#ask [name=asOf]", "2027-01-11");
    press("#try");
    see(
        ".scenario tbody tr",
        Firm.SHOP + " Fri 15 Jan 2027 Fri 22 Jan 2027 1 week late 5 work days later");
    assertThat(browser.text(":focus")).startsWith("Ada is away");
    assertThat(browser.texts("img, td b")).isEmpty();
    press(".scenario .workbook");
    Path scenario = downloaded("firm-scenario.xlsx");

    // The scenario comes true, and is saved over the copy that p3d watches.
    Files.move(scenario, dir.resolve("shelf/firm.xlsx"), StandardCopyOption.REPLACE_EXISTING);
    see("#news", "The workbook has changed since the accepted plan was made. Plan this week");
    tabTo("#tab-scenarios");
    browser.press(Keys.ARROW_LEFT);
    typeDate("#order [name=asOf]", "2027-01-11");
    press("#run");
    see("#plan-title", "It changes 2 end dates and the weeks of 1 person.");
    seeDashboard("All work ends Fri 29 Jan 2027");
    press("#show-accepted");
    seeDashboard("All work ends Fri 22 Jan 2027");
    press("#show-proposal");
    press("#accept");
    see("#plan-title", "Accepted plan. As of Mon 11 Jan 2027.");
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
    assertThat(browser.texts("#accept, img")).isEmpty();

    Path tables = dir.resolve("tables");
    PortfolioWriter.writeCsv(Firm.portfolio(), tables);
    Files.writeString(
        tables.resolve("settings.csv"), "Setting,Value\nRemaining as of,03/04/2027\n");
    browser.find("#tab-workbook").click();
    type("[name=path]", tables.toString() + Keys.ENTER);
    see("#verdict", "The workbook opens with 1 warning");
    see("#warnings tbody tr", "settings.csv B2 Value '03/04/2027'");
  }

  /** Waits for some words, and checks that their screen also fits a phone. */
  private void see(String selector, String words) throws Exception {
    Served.await(
        () ->
            browser.each(selector, "it.checkVisibility()").contains("true")
                && browser.text(selector).contains(words)
                && browser.texts("#working[hidden], #progress[hidden]").size() == 2);
    browser.resize(390, 800);
    assertThat(browser.each("html", "it.scrollWidth <= it.clientWidth"))
        .as(words)
        .containsOnly("true");
    browser.resize(1366, 900);
  }

  private void seeDashboard(String heading) throws Exception {
    Served.await(
        () ->
            browser
                .each("iframe", "it.contentDocument.querySelector('h1')?.innerText")
                .contains(heading));
  }

  /** Moves to a control with Tab or Shift+Tab, whichever leads there. */
  private void tabTo(String selector) {
    String way =
        "it === document.activeElement ? 'here' : it.compareDocumentPosition(document.activeElement) & 4 ? 'back' : 'on'";
    for (int tabs = 0; tabs < MOST_TABS; tabs++) {
      String direction = browser.each(selector, way).get(0);
      if (direction.equals("here")) {
        return;
      } else if (direction.equals("back")) {
        browser.pressWithShift(Keys.TAB);
      } else {
        browser.press(Keys.TAB);
      }
    }
    throw new AssertionError("The keyboard does not reach " + selector);
  }

  private void press(String selector) {
    type(selector, Keys.ENTER);
  }

  private void type(String selector, CharSequence keys) {
    tabTo(selector);
    browser.press(keys);
  }

  /** The order in which a date's parts are typed is that of the machine's language. */
  private void typeDate(String selector, String date) {
    tabTo(selector);
    browser.each(selector, "it.value = '" + date + "'");
  }

  private Path downloaded(String name) throws Exception {
    Path file = dir.resolve("downloads").resolve(name);
    Served.await(() -> Files.exists(file) && Files.size(file) > 0);
    return file;
  }
}
