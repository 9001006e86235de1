package p3d.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static p3d.Portfolios.day;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import p3d.Portfolios;
import p3d.check.PlanChecker;
import p3d.check.Violation;
import p3d.input.PlanReader;
import p3d.model.Actual;
import p3d.model.HalfDay;
import p3d.model.Rule;
import p3d.model.Slot;
import p3d.output.Format;
import p3d.output.PlanWriter;

/** When a timesheet finishes work that has hours left. */
class EndingsTest {
  private PlanResult result;

  private static Portfolios solo(double hours) {
    return Portfolios.portfolio().person("Ann", "Dev").project("P").task("A", "Dev", hours);
  }

  private static Portfolios meeting(double hours) {
    return Portfolios.portfolio()
        .person("Ann", "Dev")
        .person("Bob", "Test")
        .project("P")
        .task("Meet", "Dev", hours)
        .alsoNeeds("Test", hours)
        .together();
  }

  /** Goes on from the last plan, checks the new one as saved, and returns its coming hours. */
  private double replan(Portfolios portfolio, LocalDate asOf) throws NoPlanException {
    result = Way.DRAFT.replan(portfolio.build(), result, asOf);
    assertThat(PlanChecker.check(portfolio.build(), result.saved())).isEmpty();
    return Results.hoursFrom(asOf, result);
  }

  private List<String> finishedNotes() {
    return result.search().notes().stream().filter(note -> note.contains("as finished")).toList();
  }

  @ParameterizedTest
  @CsvSource({"38, 0", "36.25, 0", "36, 8", "20, 20"})
  void underATenthLeftIsFinished(double worked, double coming) throws NoPlanException {
    result = Way.DRAFT.plan(solo(40));
    assertThat(replan(solo(40).worked("Ann", day(1, 5), worked), day(2, 1))).isEqualTo(coming);
    assertThat(finishedNotes()).hasSize(coming == 0 ? 1 : 0);
  }

  @Test
  void workThatWasNotDueOrThatLeaveCutShortIsNotFinished() throws NoPlanException {
    result = Way.DRAFT.plan(solo(42));
    assertThat(replan(solo(42).worked("Ann", day(1, 5), 39), day(2, 1))).isEqualTo(8);
    result = Way.DRAFT.plan(solo(80));
    Portfolios ill = solo(80).halfDay("Ann", day(2, 2), HalfDay.MORNING);
    assertThat(replan(ill.worked("Ann", day(1, 5), 40), day(3, 1))).isEqualTo(8);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void bothKindsStayFinishedOverTheMondays(boolean cumulative, @TempDir Path folder)
      throws Exception {
    List<List<Actual>> weeks =
        List.of(
            List.of(
                Actual.of("Ann", "P", "Meet", day(1, 1), 3),
                Actual.of("Ann", "P", "A", day(1, 5), 34),
                Actual.of("Bob", "Office", "Mail", day(1, 1), 8)),
            List.of(Actual.of("Ann", "P", "B", day(2, 5), 40)),
            List.of(),
            List.of(Actual.of("Ann", "P", "B", day(4, 5), 37)),
            List.of());
    result = Way.DRAFT.plan(meeting(4).task("A", "Dev", 36).task("B", "Dev", 120));
    List<Double> coming = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    for (int week = 1; week <= weeks.size(); week++) {
      Portfolios sheet = meeting(4).task("A", "Dev", 36).task("B", "Dev", 120);
      weeks.subList(cumulative ? 0 : week - 1, week).forEach(rows -> rows.forEach(sheet::worked));
      coming.add(replan(sheet, day(week + 1, 1)));
      notes.addAll(finishedNotes());
    }
    assertThat(coming).containsExactly(120.0, 80.0, 40.0, 0.0, 0.0);
    assertThat(notes)
        .satisfiesExactly(
            note -> assertThat(note).contains("P / Meet (a meeting", "P / A (Dev) with 2 h left"),
            note -> assertThat(note).contains("P / B (Dev) with 3 h").doesNotContain("P / A"));
    new PlanWriter(folder, Set.of(Format.JSON), List.of()).write(result);
    assertThat(PlanReader.read(folder)).isEqualTo(result.saved());
  }

  @Test
  void aRemainingOverrulesBothKindsAlsoAfterItIsCleared() throws NoPlanException {
    result = Way.DRAFT.plan(solo(40));
    replan(solo(40).worked("Ann", day(1, 5), 38), day(2, 1));
    assertThat(replan(solo(40).remaining(3).worked("Ann", day(1, 5), 38), day(3, 1))).isEqualTo(8);
    Portfolios elsewhere = solo(40).worked(Actual.of("Ann", "Office", "Mail", day(3, 1), 8));
    assertThat(replan(elsewhere, day(4, 1))).isEqualTo(8);

    result = Way.DRAFT.plan(solo(4).together());
    assertThat(replan(solo(4).together().remaining(2).worked("Ann", day(1, 1), 2), day(2, 1)))
        .isEqualTo(2);
    assertThat(replan(solo(4).together().worked("Ann", day(1, 1), 2), day(2, 1))).isEqualTo(2);
  }

  @Test
  void aRemainingFromBeforeTheWorkDoesNotKeepItOpen() throws NoPlanException {
    Portfolios imported = solo(40).remaining(40).remainingAsOf(day(1, 1));
    result = Way.DRAFT.plan(imported);
    assertThat(replan(imported.worked("Ann", day(1, 5), 38), day(2, 1))).isZero();
  }

  @Test
  void aCorrectionOrALargerEstimateReopensWorkWithAllItsHours() throws NoPlanException {
    result = Way.DRAFT.plan(solo(40));
    replan(solo(40).worked("Ann", day(1, 5), 38), day(2, 1));
    PlanResult finished = result;
    assertThat(replan(solo(40).worked("Ann", day(1, 5), 28), day(3, 1))).isEqualTo(12);
    result = finished;
    assertThat(replan(solo(60), day(3, 1))).isEqualTo(22);
  }

  @Test
  void aLateTimesheetDoesNotReopenWhatCountedAsDone() throws NoPlanException {
    result = Way.DRAFT.plan(solo(40));
    replan(solo(40), day(2, 1));
    assertThat(replan(solo(40).worked("Ann", day(1, 5), 38), day(3, 1))).isZero();
  }

  @Test
  void aMeetingHeldEarlyIsOverButAWorkshopUnderWayGoesOn() throws NoPlanException {
    result = Way.DRAFT.plan(meeting(4).taskStart(day(2, 3)));
    assertThat(replan(meeting(4).taskStart(day(2, 3)).worked("Bob", day(1, 4), 1), day(2, 1)))
        .isZero();

    result = Way.DRAFT.plan(meeting(24));
    assertThat(replan(meeting(24).worked("Ann", day(1, 1), 8), day(1, 2))).isEqualTo(32);
    assertThat(replan(meeting(24).worked("Ann", day(1, 1), 8), day(2, 1))).isZero();
  }

  @Test
  void aMeetingBeforeAFirstPlanWasHeld() throws NoPlanException {
    Portfolios begun = meeting(4).worked("Ann", day(0, 4), 3).task("A", "Dev", 80);
    result = Way.DRAFT.plan(begun);
    assertThat(result.plan().timetable()).extracting(Slot::task).containsOnly("A");
    assertThat(finishedNotes()).hasSize(1);
    assertThat(replan(meeting(4).task("A", "Dev", 80), day(2, 1))).isEqualTo(40);
    assertThat(finishedNotes()).isEmpty();
  }

  @Test
  void theCheckerFindsWaivedHoursThatNoRuleCovers() throws NoPlanException {
    result = Way.DRAFT.plan(solo(4).together());
    replan(solo(4).together().worked("Ann", day(1, 1), 2), day(2, 1));
    assertThat(PlanChecker.check(solo(4).build(), result.saved()))
        .extracting(Violation::rule)
        .containsExactly(Rule.PAST);
  }
}
