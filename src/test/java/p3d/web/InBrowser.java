package p3d.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import p3d.input.InputException;
import p3d.output.html.Browser;
import p3d.output.html.Chromium;

/** The page in Chromium, worked by keyboard alone. */
@ExtendWith(Chromium.class)
@Timeout(120)
abstract class InBrowser {
  private static final int MOST_TABS = 40;

  @TempDir Path dir;
  Browser browser;
  Served p3d;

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

  /** Waits for some words, and checks that their screen also fits a phone. */
  void see(String selector, String words) throws Exception {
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

  void seeDashboard(String heading) throws Exception {
    Served.await(
        () ->
            browser
                .each("iframe", "it.contentDocument.querySelector('h1')?.innerText")
                .contains(heading));
  }

  /** Moves to a control with Tab or Shift+Tab, whichever leads there. */
  void tabTo(String selector) {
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

  void press(String selector) {
    type(selector, Keys.ENTER);
  }

  void type(String selector, CharSequence keys) {
    tabTo(selector);
    browser.press(keys);
  }

  /** The order in which a date's parts are typed is that of the machine's language. */
  void typeDate(String selector, String date) {
    tabTo(selector);
    browser.each(selector, "it.value = '" + date + "'");
  }

  Path downloaded(String name) throws Exception {
    Path file = dir.resolve("downloads").resolve(name);
    Served.await(() -> Files.exists(file) && Files.size(file) > 0);
    return file;
  }
}
