package p3d.output.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith(Chromium.class)
class DashboardViewsTest {
  /** Where an element begins and ends on the schedule's axis of four weeks, in days. */
  private static final String DAYS =
      "(track => ['left', 'right'].map(side => Math.round(28 * (it.getBoundingClientRect()[side] - track.left) / track.width - .1)).join('-'))"
          + "(it.closest('.track').getBoundingClientRect())";

  /** Whether an element lies within its row, and over none of the row's bars and markers. */
  private static final String IS_CLEAR =
      """
      ((own, row) => own.top >= row.getBoundingClientRect().top
          && own.bottom <= row.getBoundingClientRect().bottom
          && [...row.querySelectorAll('.bar, .marker')].map(other => other.getBoundingClientRect())
              .every(other => own.right <= other.left || other.right <= own.left
                  || own.bottom <= other.top || other.bottom <= own.top))
      (it.getBoundingClientRect(), it.closest('.row'))""";

  @Test
  void opensOnTheAnswer(Browser browser) throws IOException {
    browser.open(Samples.department());

    assertThat(browser.text("h1")).isEqualTo("All work ends Tue 5 Jan 2027");
    assertThat(browser.text(".headline"))
        .contains("3 weeks, to 2027-W01", "At most 1 week above", "Ana has the most work.");
    // Capacity is 120 + 112 + 40 + 120 hours; the teams have 1, 2 and 1 people.
    assertThat(browser.texts(".figures dd:not(.hint)")).containsExactly("1", "352", "1.33", "0");
    assertThat(browser.texts(".finding summary"))
        .containsExactly(
            "1 project late Atlas",
            "1 project left out, worth 2,500 Comet",
            "Proposal: bring 1 start forward Beacon");
    browser.click("#proposals summary");
    assertThat(browser.texts("#proposals td"))
        .containsExactly("Beacon", "Mon 4 Jan 2027", "Tue 29 Dec 2026", "4 work days earlier");
  }

  @Test
  void fewNotesAreInSightAndThousandsAreFoldedAsText(Browser browser) throws IOException {
    browser.open(out -> Dashboard.write(Samples.department(), List.of("One", "Two"), out));
    assertThat(browser.text("#notes")).isEqualTo("2 notes One Two");

    List<String> notes = new ArrayList<>(Samples.AWKWARD_NAMES);
    IntStream.range(notes.size(), 3000).forEach(row -> notes.add("Row " + row));
    browser.open(out -> Dashboard.write(Samples.department(), notes, out));
    assertThat(browser.text("#notes")).isEqualTo("3,000 notes " + notes.get(0));
    assertThat(browser.each("#notes li", "it.textContent")).isEqualTo(notes);
  }

  @Test
  void scheduleDrawsWorkAndDatesOnTheirDays(Browser browser) throws IOException {
    browser.open(Samples.department());

    assertThat(browser.texts(".week small")).containsExactly("W52", "W53", "W01", "W02");
    assertThat(browser.texts(".rows .row"))
        .containsExactly(
            "Atlas AI, Ana 1 wk late Ana, Zoë, Chen",
            "Design Ana",
            "Build Zoë, Chen",
            "Sign-off Milestone, Tue 5 Jan",
            "Beacon BI, Ana Early start Zoë",
            "Report Zoë",
            "Comet BI Left out Not planned",
            "Study Not planned");
    assertThat(browser.each(row(1) + ".worked", DAYS)).containsExactly("0-1", "7-9", "14-16");
    assertThat(browser.each(row(1) + ".overdue", DAYS)).containsExactly("12-16");
    assertThat(browser.each(row(1) + ".marker", DAYS)).containsExactly("12-12", "26-26");
    assertThat(browser.each(row(1) + ".today", DAYS)).containsExactly("8-8");
  }

  @ParameterizedTest
  @ValueSource(ints = {1366, 400})
  void teamsCoverNoBarOrDateAndStayInTheirRows(int width, Browser browser) throws IOException {
    browser.open(Samples.longProject());
    browser.resize(width, 900);

    assertThat(browser.texts(".rows .team")).hasSize(3).containsOnly("Ana");
    assertThat(browser.each(".rows .team > span", IS_CLEAR)).containsOnly("true");
  }

  @Test
  void lateMarkLeavesWorkAndPausesInSight(Browser browser) throws IOException {
    browser.open(Samples.department());

    assertThat(browser.each(".bar .overdue", "2 * it.offsetHeight < it.parentNode.offsetHeight"))
        .containsExactly("true");
  }

  @Test
  void barsOpenTheirDetails(Browser browser) throws IOException {
    browser.open(Samples.department());

    browser.click(row(1) + ".bar");
    assertThat(browser.text("dialog .facts"))
        .contains("Manager Ana", "Due Fri 1 Jan 2027", "Deadline Fri 15 Jan 2027");
    browser.click("#close");
    browser.click(row(3) + ".bar");
    assertThat(browser.texts("dialog tbody tr"))
        .containsExactly("Zoë Developer 10.5 h 1", "Chen Developer 13.5 h 1");
  }

  @Test
  void heatMapGivesEachLoadAsANumberAndOpensTheTimetable(Browser browser) throws IOException {
    browser.open(Samples.department());
    browser.click("#tab-load");

    assertThat(browser.texts(".heat"))
        .containsExactly("8", "0", "0", "0", "18.5", "0", "", "0", "13.5", "0", "0", "0");
    browser.choose("#figure", "Free hours");
    assertThat(browser.texts(row(2) + ".heat")).containsExactly("40", "13.5", "40");

    browser.click(row(2) + ".heat:nth-child(2)");
    assertThat(browser.text("dialog header div")).isEqualTo("Zoë 2026-W53 · 18.5 of 32 h booked");
    assertThat(browser.texts(".timetable section"))
        .containsExactly(
            "Mon 28 Dec Atlas Build Developer 8 h · hours 0–8",
            "Tue 29 Dec Atlas Build Developer 2.5 h · hours 0–2.5 Beacon Report Developer 5.5 h · hours 2.5–8",
            "Wed 30 Dec Away",
            "Thu 31 Dec Beacon Report Developer 2.5 h · hours 0–2.5",
            "Fri 1 Jan Nothing booked");
    browser.click("#later");
    assertThat(browser.text("dialog header div")).isEqualTo("Zoë 2027-W01 · 0 of 40 h booked");
  }

  @Test
  void rolesShowDemandAgainstCapacity(Browser browser) throws IOException {
    browser.open(Samples.department());
    browser.click("#tab-demand");

    assertThat(browser.text(row(2) + ".lines"))
        .isEqualTo("Developer 2 people 32 of 152 h 79% free");
    assertThat(browser.texts(row(2) + ".column")).containsExactly("0 40", "19 52", "14 60");
  }

  @Test
  void tasksShowEstimatedAndBookedHoursApartAndSort(Browser browser) throws IOException {
    browser.open(Samples.department());
    browser.click("#tab-tasks");

    assertThat(browser.text(row(1)))
        .isEqualTo("Atlas Design Project manager Ana 6 h 8 h Mon 21 Dec 2026 Mon 21 Dec 2026");
    browser.click("#sort-4");
    browser.click("#sort-4");
    assertThat(browser.texts(".rows .text:nth-child(2)"))
        .containsExactly("Study", "Build", "Report", "Design", "Sign-off");
  }

  @Test
  void weeklyHoursAddUpByProjectOrPerson(Browser browser) throws IOException {
    browser.open(Samples.department());
    browser.click("#tab-hours");

    assertThat(browser.texts(row(1) + ".sum")).containsExactly("8", "10.5", "13.5");
    browser.choose("#grouping", "By person");
    assertThat(browser.texts(row(3) + ".sum")).containsExactly("", "18.5", "");
    assertThat(browser.text(row(5))).isEqualTo("Report Beacon, Developer 8 h 8");
  }

  @Test
  void replanShowsItsChangesAndAPastThatThePortfolioNoLongerHas(Browser browser)
      throws IOException {
    browser.open(Samples.replanned());

    assertThat(browser.text(".eyebrow")).contains("re-planned as of Mon 28 Dec 2026");
    assertThat(browser.each(row(1) + ".as-of", DAYS)).containsExactly("7-7");
    assertThat(
            browser.each(
                "#moved td:last-child, #new-managers td, #changed-weeks td", "it.textContent"))
        .containsExactly(
            "2 work days later", "no longer planned", "Beacon", "Gus", "Ana", "Chen", "2027-W01");
    assertThat(browser.texts(".rows .label")).contains("Pitch", "Dodo Removed", "Survey");

    browser.click("#tab-load");
    browser.click(row(1) + ".heat-past");
    assertThat(browser.text("dialog")).contains("16 h booked", "Wed 23 Dec Nothing booked");
    browser.click("#close");
    browser.click(row(5) + ".heat");
    assertThat(browser.text("dialog"))
        .contains("Gus 2026-W52 · 9 h booked", "Sat 26 Dec Dodo Survey Analyst 9 h");
  }

  @Test
  void emptyPlanSaysSoInEveryView(Browser browser) throws IOException {
    browser.open(Samples.empty());

    assertThat(browser.text("h1")).isEqualTo("No work is planned");
    assertThat(browser.find("#nothing").isDisplayed()).isTrue();
    assertThat(
            browser.each(
                "[role=tab]", "(it.click(), document.getElementById('summary').textContent)"))
        .containsExactly(
            "0 projects, 0 tasks",
            "1 person, 0 h of 0 h",
            "1 role",
            "0 tasks, 0 h estimated, 0 h booked",
            "0 h booked");
  }

  private static String row(int number) {
    return ".rows .row:nth-child(" + number + ") ";
  }
}
