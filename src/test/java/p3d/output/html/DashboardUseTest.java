package p3d.output.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.Keys;

@ExtendWith(Chromium.class)
class DashboardUseTest {
  private static final String NAMES = ".rows .label > .lines > b";
  private static final String TASKS = ".rows .text:nth-child(2)";

  @ParameterizedTest
  @CsvSource({
    "#person, Chen, Atlas, Chen, Developer, Build",
    "#role, Tester, '', Dev, Tester, ''",
    "#type, BI, Beacon Comet, Zoë, Developer, Report Study",
    "#project, Atlas, Atlas, Ana Zoë Chen, Project manager Developer, Design Build Sign-off"
  })
  void filterNarrowsEveryView(
      String list,
      String option,
      String projects,
      String people,
      String roles,
      String tasks,
      Browser browser)
      throws IOException {
    browser.open(Samples.department());
    browser.choose(list, option);

    String shown =
        "(it.click(), [...document.querySelectorAll('"
            + NAMES
            + ","
            + TASKS
            + "')].map(name => name.innerText).join(' '))";
    assertThat(browser.each("[role=tab]", shown))
        .containsExactly(projects, people, roles, tasks, projects);
  }

  @Test
  void filteredHeatMapKeepsTheWholeLoad(Browser browser) throws IOException {
    browser.open(Samples.department());
    browser.click("#tab-load");
    browser.choose("#project", "Beacon");

    assertThat(browser.texts(".heat")).containsExactly("0", "18.5", "0");
    assertThat(browser.text("#legend")).contains("Only other work");
  }

  @Test
  void searchNeedsEveryWordAndIgnoresCaseAndAccents(Browser browser) throws IOException {
    browser.open(Samples.department());
    browser.click("#tab-tasks");

    browser.press("/", "ZOE");
    assertThat(browser.texts(TASKS)).containsExactly("Build", "Report");
    browser.press(" bea");
    assertThat(browser.texts(TASKS)).containsExactly("Report");
    browser.press("x", Keys.ENTER);
    assertThat(browser.find("#nothing").isDisplayed()).isTrue();
    browser.click("#clear");
    assertThat(browser.texts(TASKS)).hasSize(5);
  }

  @Test
  void keyboardAloneFoldsAProjectAndReachesATimetable(Browser browser) throws IOException {
    browser.open(Samples.department());

    // Past three findings, the tabs, five filters and four controls.
    browser.press(Keys.TAB.toString().repeat(14), Keys.ENTER);
    assertThat(browser.texts(".rows .child")).containsExactly("Report", "Study");

    browser.find("#tab-schedule").sendKeys(Keys.ARROW_RIGHT);
    browser.press(
        Keys.TAB.toString().repeat(7), Keys.ARROW_DOWN, Keys.END, Keys.ARROW_LEFT, Keys.ENTER);
    assertThat(browser.text("dialog header div")).startsWith("Zoë 2026-W53");
    browser.press(Keys.ESCAPE, Keys.ARROW_UP);
    assertThat(browser.each("#grid:focus #cursor", "it.ariaLabel"))
        .containsExactly("Ana, 2026-W53: 0 of 40 h booked");
  }

  @Test
  void longPlanBuildsOnlyTheRowsInSightButPrintsThemAll(Browser browser) throws IOException {
    browser.open(Samples.named(IntStream.range(0, 80).mapToObj(index -> "N" + index).toList(), 1));

    assertThat(browser.texts(NAMES)).hasSizeLessThan(50).contains("N0");
    browser.run(
        "const grid = document.getElementById('grid'); grid.scrollTop = grid.scrollHeight / 2;"
            + "return new Promise(done => grid.addEventListener('scroll', () => done()))");
    assertThat(browser.texts(NAMES)).hasSizeLessThan(50).contains("N40").doesNotContain("N10");
    browser.find("#grid").sendKeys(Keys.chord(Keys.CONTROL, Keys.END));
    assertThat(browser.text(".row:has(#cursor) b")).isEqualTo("N79");

    browser.run(
        "addEventListener('beforeprint', () => { window.printed = document.querySelectorAll('#paper .rows .row').length; })");
    browser.print();
    assertThat(browser.run("return window.printed")).isEqualTo(80L);
    assertThat(browser.texts("#paper *")).isEmpty();
  }

  @Test
  void printCutsALongAxisIntoPartsThatFitThePage(Browser browser) throws IOException {
    browser.open(Samples.named(IntStream.range(0, 45).mapToObj(index -> "N" + index).toList(), 45));
    browser.click("#tab-load");
    browser.run("dispatchEvent(new Event('beforeprint'))");

    assertThat(browser.each("#paper .sheet", "it.querySelectorAll('.week').length"))
        .containsExactly("23", "22");
    assertThat(browser.each("#paper .sheet", "it.querySelectorAll('.rows .row').length"))
        .containsExactly("45", "45");
  }

  @Test
  void printSaysWhenItHoldsOnlyTheFirstRows(Browser browser) throws IOException {
    browser.open(Samples.many(4001));
    // Undone at once: laying out so many rows would take seconds.
    Object printed =
        browser.run(
            "dispatchEvent(new Event('beforeprint'));"
                + "const note = document.querySelector('#paper .cut').textContent;"
                + "dispatchEvent(new Event('afterprint')); return note");

    assertThat(printed).asString().startsWith("Only the first 4,000 of 4,001 rows");
  }

  @Test
  void noViewIsWiderThanAPhone(Browser browser) throws IOException {
    browser.open(Samples.replanned());
    browser.resize(360, 740);

    assertThat(
            browser.each(
                "[role=tab]", "(it.click(), document.documentElement.scrollWidth <= innerWidth)"))
        .hasSize(5)
        .containsOnly("true");
  }

  @Test
  void awkwardNamesStayText(Browser browser) throws IOException {
    browser.open(Samples.named(Samples.AWKWARD_NAMES, 1));

    assertThat(browser.text(".bottleneck")).contains(Samples.AWKWARD_NAMES.get(0));
    assertThat(browser.each("#late td:first-child", "it.textContent"))
        .isEqualTo(Samples.AWKWARD_NAMES);
    assertThat(browser.each("#role option", "it.text")).containsAll(Samples.AWKWARD_NAMES);
    for (String view : List.of("schedule", "demand", "tasks", "hours", "load")) {
      browser.click("#tab-" + view);
      assertThat(browser.texts(".rows bdi")).as(view).containsAll(Samples.AWKWARD_NAMES);
    }
    assertThat(browser.each(".heat", "(it.click(), document.querySelector('.slot b').innerText)"))
        .isEqualTo(Samples.AWKWARD_NAMES);
    assertThat(browser.texts("img")).isEmpty();
    assertThat(browser.text("title")).isEqualTo("Plan");
  }

  @Test
  void policyRefusesAStyleThatThePageDidNotBring(Browser browser) throws IOException {
    browser.open(Samples.department());
    browser.run(
        "document.head.appendChild(document.createElement('style')).textContent = 'h1 { display: none }'");

    assertThat(browser.find("h1").isDisplayed()).isTrue();
    assertThat(browser.takeConsole())
        .isNotEmpty()
        .allMatch(line -> line.contains("Content Security Policy"));
  }
}
