package p3d.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static p3d.Portfolios.MANAGER;
import static p3d.Portfolios.day;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import p3d.Portfolios;
import p3d.check.PlanChecker;
import p3d.check.Violation;
import p3d.input.PlanReader;
import p3d.model.Actual;
import p3d.model.HalfDay;
import p3d.model.History;
import p3d.model.Portfolio;
import p3d.model.Rule;
import p3d.model.SavedPlan;
import p3d.model.Slot;
import p3d.output.Format;
import p3d.output.PlanWriter;
import p3d.past.Replan;

/** What a re-plan takes to have happened, and what it says about it. */
class PastTest {
  private final List<String> notes = new ArrayList<>();
  private PlanResult result;

  private static Portfolios solo() {
    return solo(200);
  }

  private static Portfolios solo(double hours) {
    return Portfolios.portfolio().person("Ann", "Dev").project("P").task("A", "Dev", hours);
  }

  private static Portfolios team() {
    return Portfolios.portfolio()
        .person("Mia", MANAGER + ":2")
        .person("Bob", "Dev:2")
        .person("Ann", "Dev")
        .person("Max", MANAGER)
        .project("P")
        .task("Plan", MANAGER, 40)
        .task("Build", "Dev", 80)
        .maxPeople(1)
        .task("Close", MANAGER, 40);
  }

  /** Makes the first plan, and returns its hours. */
  private double plan(Portfolios portfolio) throws NoPlanException {
    result = Way.DRAFT.plan(portfolio);
    return Results.hoursFrom(LocalDate.MIN, result);
  }

  /** Goes on from the last plan, and returns the hours still to work. */
  private double replan(Portfolios portfolio, LocalDate asOf) throws NoPlanException {
    notes.clear();
    Replan.continuing(portfolio.build(), result.saved(), asOf, notes::add);
    result = Way.DRAFT.replan(portfolio.build(), result, asOf);
    return Results.hoursFrom(asOf, result);
  }

  private List<String> on(LocalDate day) {
    return result.plan().timetable().stream()
        .filter(slot -> slot.date().equals(day))
        .map(slot -> slot.project() + " " + slot.from() + "-" + slot.to())
        .toList();
  }

  private History history(Portfolios portfolio, LocalDate asOf) {
    return Replan.continuing(portfolio.build(), result.saved(), asOf).history();
  }

  @Test
  void leaveEnteredLateIsTakenOffOnce() throws NoPlanException {
    plan(solo());
    assertThat(replan(solo(), day(2, 1))).isEqualTo(160);
    assertThat(notes).isEmpty();
    Portfolios ill = solo().leave("Ann", day(1, 3), day(1, 4)).leave("Ann", day(2, 1), day(2, 1));
    assertThat(replan(ill, day(3, 1))).isEqualTo(144);
    assertThat(on(day(1, 3))).isEmpty();
    assertThat(notes)
        .singleElement()
        .asString()
        .contains("Ann in 2027-W01 (16 h), Ann in 2027-W02 (8 h)");
    assertThat(replan(ill, day(4, 1))).isEqualTo(104);
    assertThat(notes).isEmpty();
  }

  @Test
  void aHalfDayIsHalfOfTheDayAsItWasThen() throws NoPlanException {
    plan(solo());
    Portfolios shorter = solo().dayHours(6).halfDay("Ann", day(1, 2), HalfDay.AFTERNOON);
    assertThat(replan(shorter, day(2, 1))).isEqualTo(164);
    shorter.halfDay("Ann", day(1, 3), HalfDay.MORNING).halfDay(null, day(2, 3), HalfDay.MORNING);
    assertThat(replan(shorter, day(3, 1))).isEqualTo(141);
    assertThat(List.of(on(day(1, 2)), on(day(1, 3)), on(day(2, 3))))
        .containsExactly(List.of("P 0.0-4.0"), List.of("P 4.0-8.0"), List.of("P 3.0-6.0"));
  }

  @Test
  void leaveInThePaddingOfATaskDoesNotReopenIt() throws NoPlanException {
    plan(solo(2));
    replan(solo(2), day(2, 1));
    assertThat(replan(solo(2).halfDay("Ann", day(1, 1), HalfDay.AFTERNOON), day(3, 1))).isZero();
  }

  @Test
  void leaveBeforeARemainingIsAlreadyInIt() throws NoPlanException {
    plan(solo());
    replan(solo().remaining(100), day(2, 1));
    assertThat(replan(solo().leave("Ann", day(1, 5), day(2, 1)), day(3, 1))).isEqualTo(68);
  }

  @Test
  void hoursThatOnlyLookDoubtfulCountAndGetANote() throws NoPlanException {
    plan(solo());
    assertThat(replan(solo().reserved("Ann", day(1, 1), day(1, 5), 8), day(2, 1))).isEqualTo(160);
    assertThat(notes).singleElement().asString().contains("Reserved hours", "Ann in 2027-W01");
    assertThat(replan(solo().until(day(2, 3)).person("Bob", "Dev"), day(3, 1))).isEqualTo(120);
    assertThat(notes).singleElement().asString().contains("Until", "Ann in 2027-W02");
  }

  @Test
  void aTimesheetCountsOnceWhetherItsOldRowsStayOrGo() throws NoPlanException {
    plan(solo());
    Portfolios sheet = solo().worked("Ann", day(1, 1), 8).worked("Ann", day(1, 2), 6);
    assertThat(replan(sheet, day(2, 1))).isEqualTo(186);
    assertThat(notes).singleElement().asString().contains("Ann in 2027-W01 (14 h for 40)");
    assertThat(replan(sheet, day(3, 1))).isEqualTo(146);
    assertThat(notes).isEmpty();
    // The timesheet outranks Leave, also once its rows are gone.
    assertThat(replan(solo().leave("Ann", day(1, 2), day(1, 2)), day(4, 1))).isEqualTo(106);
  }

  @Test
  void aCorrectedRowCorrectsTheHoursDoneAlsoBeyondTheEstimate() throws NoPlanException {
    plan(solo(50));
    Portfolios over = solo(50).worked("Ann", day(1, 1), 20).worked("Ann", day(1, 2), 20);
    assertThat(replan(over.worked("Ann", day(1, 6), 20), day(2, 1))).isZero();
    assertThat(on(day(1, 6))).containsExactly("P 0.0-20.0");
    assertThat(notes)
        .anyMatch(note -> note.contains("uses up the estimate") && note.contains("P / A"));
    assertThat(
            replan(solo(50).worked("Ann", day(1, 1), 20).worked("Ann", day(1, 2), 20), day(3, 1)))
        .isEqualTo(10);
    assertThat(notes).anyMatch(note -> note.contains("has hours left") && note.contains("P / A"));
  }

  @Test
  void rowsFromTheAsOfDayOnWaitForALaterRePlan() throws NoPlanException {
    plan(solo());
    Portfolios sheet = solo().worked("Ann", day(2, 3), 5);
    assertThat(replan(sheet, day(2, 3))).isEqualTo(144);
    assertThat(notes)
        .satisfiesExactly(
            note -> assertThat(note).startsWith("Warning: No row of Actuals is used"),
            note -> assertThat(note).contains("passed over", "Ann on 2027-01-13"));
    assertThat(replan(sheet, day(3, 1))).isEqualTo(155);
  }

  @Test
  void aWeekOnOneDateIsSpreadAndOddHoursAreRounded() throws NoPlanException {
    plan(solo());
    assertThat(replan(solo().worked("Ann", day(1, 5), 30.1).holiday(day(1, 2)), day(2, 1)))
        .isEqualTo(170);
    assertThat(List.of(on(day(1, 2)), on(day(1, 5))))
        .containsExactly(List.of(), List.of("P 0.0-6.0"));
    assertThat(String.join(" ", notes))
        .contains("spread over the week", "rounded to quarter hours");
    assertThat(replan(solo().worked("Ann", day(2, 1), 40), day(2, 2))).isEqualTo(162);
    assertThat(notes).singleElement().asString().contains("more hours than", "Ann in 2027-W02");
  }

  @Test
  void rowsOfWhatHasLeftCountAndRowsOfWhatNeverWasDoNot() throws NoPlanException {
    plan(solo().person("Bob", "Test").project("Old").task("B", "Test", 80));
    Portfolios sheet =
        solo()
            .worked(Actual.of("bob", "OLD", "B", day(1, 1), 3))
            .worked(Actual.of("Ann", "Support", "Calls", day(1, 2), 8))
            .worked("Zoe", day(1, 3), 8);
    assertThat(replan(sheet, day(2, 1))).isEqualTo(200);
    assertThat(result.portfolio().history().fixed())
        .containsExactly(new Slot("Bob", "Old", "B", "Test", day(1, 1), 0, 3));
    assertThat(String.join(" ", notes)).contains("Support / Calls", "Zoe");
  }

  @Test
  void anIssueThatHasLeftIsKnownUnderAnyProject() throws NoPlanException {
    plan(solo().person("Bob", "Test").project("Epic").task("WEB-7 Search", "Test", 80));
    replan(solo().worked(Actual.of("Bob", "Web", "WEB-7 Search", day(1, 1), 3)), day(2, 1));
    assertThat(on(day(1, 1))).containsExactlyInAnyOrder("P 0.0-8.0", "Epic 0.0-3.0");
  }

  @Test
  void aRowWithNoRoleTakesTheOneThatThePersonHadOrHolds() throws NoPlanException {
    Portfolios both =
        Portfolios.portfolio()
            .person("Ann", "Dev", "Test")
            .person("Bob", "Dev")
            .project("P")
            .task("A", "Dev", 80)
            .alsoNeeds("Test", 80)
            .people("Ann");
    plan(both);
    both.person("Cy", "Test").person("Di", "Test", "Dev");
    replan(
        both.worked("Ann", day(1, 1), 8).worked("Cy", day(1, 2), 8).worked("Di", day(1, 3), 8),
        day(2, 1));
    assertThat(result.portfolio().history().fixed())
        .extracting(slot -> slot.person() + " " + slot.role())
        .containsOnly("Ann Test", "Bob Dev", "Cy Test", "Di Dev");
    assertThat(notes)
        .filteredOn(note -> note.contains("Fill in Role"))
        .singleElement()
        .asString()
        .contains("Di on")
        .doesNotContain("Ann", "Cy");
  }

  @Test
  void aStandInTakesNoSeatAndNoProject() throws NoPlanException {
    plan(team());
    Portfolios sheet =
        team()
            .worked(Actual.of("Mia", "P", "Plan", day(1, 2), 2))
            .worked(Actual.of("Bob", "P", "Build", day(1, 5), 2));
    for (int week = 2; week <= 3; week++) {
      replan(sheet, day(week, 1));
      assertThat(result.plan().managers()).containsEntry("P", "Max");
      assertThat(Results.from(day(week, 1), result))
          .extracting(Slot::person)
          .containsOnly("Ann", "Max");
      assertThat(result.portfolio().history().released()).isEmpty();
    }
  }

  @Test
  void aFirstPlanCountsTheRowsBeforeItsStart() throws NoPlanException {
    Portfolios begun =
        solo().planStart(day(1, 3)).worked("Ann", day(0, 4), 10).worked("Ann", day(1, 2), 6);
    assertThat(plan(begun.worked("Ann", day(3, 1), 8))).isEqualTo(184);
    assertThat(replan(begun, day(2, 1))).isEqualTo(160);
    assertThat(replan(solo().worked("Ann", day(0, 4), 2), day(3, 1))).isEqualTo(128);
    assertThat(plan(begun.done(0.5).remainingAsOf(day(1, 1)))).isEqualTo(94);
  }

  @Test
  void remainingOutranksDoneAndBothOutrankActuals() throws NoPlanException {
    assertThat(plan(solo().done(0.25))).isEqualTo(150);
    assertThat(replan(solo().done(0.5).worked("Ann", day(1, 1), 8), day(2, 1))).isEqualTo(100);
    assertThat(replan(solo().done(0.5).remaining(70), day(3, 1))).isEqualTo(70);
  }

  @Test
  void workSinceADatedFigureCountsAgainstIt() throws NoPlanException {
    plan(solo());
    replan(solo(), day(3, 1));
    Portfolios dated = solo().remaining(150).remainingAsOf(day(2, 4));
    assertThat(replan(dated, day(4, 1))).isEqualTo(94);
    assertThat(notes).singleElement().asString().contains("before the last plan was made", "P / A");
    assertThat(replan(dated, day(5, 1))).isEqualTo(54);
    assertThat(notes).isEmpty();
    assertThat(replan(dated.remaining(30).remainingAsOf(day(6, 4)), day(6, 1))).isEqualTo(30);
    assertThat(notes).singleElement().asString().contains("2027-02-11, lies after the as-of day");
  }

  @Test
  void anUndatedFigureThatHasNotMovedGetsAWarning() throws NoPlanException {
    plan(solo().remaining(100).task("B", "Dev", 40).done(0.5));
    assertThat(replan(solo().remaining(100).task("B", "Dev", 40).done(0.5), day(2, 1)))
        .isEqualTo(120);
    assertThat(notes)
        .singleElement()
        .asString()
        .startsWith("Remaining is the same")
        .contains("P / A (Dev)")
        .doesNotContain("P / B");
    replan(solo().done(0.4), day(3, 1));
    assertThat(notes).isEmpty();
    replan(solo(220).done(0.4), day(4, 1));
    assertThat(notes).singleElement().asString().startsWith("Done is the same");
  }

  @Test
  void aPlanWithNoLedgerIsCorrectedToo() throws NoPlanException {
    plan(solo());
    replan(solo(), day(2, 1));
    Portfolio ill = solo().leave("Ann", day(1, 3), day(1, 3)).build();
    assertThat(PlanChecker.check(ill, withoutLedger())).isEmpty();
    assertThat(Replan.continuing(ill, withoutLedger(), day(3, 1)).history().doneHours().values())
        .containsExactly(72.0);

    replan(solo().remaining(150), day(3, 1));
    assertThat(Replan.continuing(ill, withoutLedger(), day(4, 1)).history().doneHours().values())
        .containsExactly(90.0);
    notes.clear();
    Replan.continuing(solo().remaining(150).build(), withoutLedger(), day(4, 1), notes::add);
    assertThat(notes).singleElement().asString().startsWith("Remaining is the same");
  }

  private SavedPlan withoutLedger() {
    SavedPlan saved = result.saved();
    History old = saved.history();
    return new SavedPlan(
        saved.plan(),
        false,
        saved.makespanWeeks(),
        0,
        saved.finishWeeks(),
        saved.factors(),
        saved.doneHours(),
        new History(
            old.weekOne(),
            old.asOf(),
            old.fixed(),
            old.doneHours(),
            old.released(),
            old.formerManagers(),
            old.formerFuture()));
  }

  @Test
  void theCheckerFindsAPastThatTheInputContradicts() throws NoPlanException {
    plan(solo());
    replan(solo(), day(2, 1));
    for (Portfolios news :
        List.of(
            solo().halfDay("Ann", day(1, 2), HalfDay.MORNING),
            solo().worked("Ann", day(1, 1), 8),
            solo().remaining(170),
            solo().done(0.5).remainingAsOf(day(1, 3)))) {
      assertThat(PlanChecker.check(news.build(), result.saved()))
          .extracting(Violation::rule)
          .containsExactly(Rule.PAST);
    }
  }

  @Test
  void onlyMoreThanFourWeeksAwayReleaseSomeone() throws NoPlanException {
    plan(team());
    assertThat(history(team().leave("Ann", day(2, 6), day(6, 7)), day(3, 1)).released()).isEmpty();
    assertThat(history(team().leave(null, day(3, 1), day(9, 5)), day(3, 1)).released()).isEmpty();
    // Rows add up across weekends and holidays, and days that are past count.
    Portfolios extended =
        team()
            .leave("Ann", day(2, 4), day(4, 5))
            .holiday(day(5, 1))
            .leave("Ann", day(5, 2), day(6, 4));
    assertThat(history(extended, day(3, 1)).released()).containsExactly("Ann");
  }

  @Test
  void aSickDayDoesNotReleaseAColleagueWhoLeavesMuchLater() throws NoPlanException {
    plan(team());
    assertThat(
            history(team().until(day(30, 5)).leave("Ann", day(3, 1), day(3, 1)), day(3, 1))
                .released())
        .isEmpty();
    assertThat(
            history(team().until(day(4, 5)).leave("Ann", day(3, 1), day(3, 1)), day(3, 1))
                .released())
        .containsExactly("Max");
  }

  @Test
  void everyFormatTakesAnUnusualPast(@TempDir Path folder) throws Exception {
    plan(solo().person("Bob", "Test").project("Old").task("B", "Test", 80));
    Portfolios sheet =
        solo()
            .remaining(150)
            .remainingAsOf(day(1, 1))
            .dayHours(6)
            .holiday(day(1, 2))
            .worked("Ann", day(0, 1), 3)
            .worked("Ann", day(1, 2), 24)
            .worked("Ann", day(1, 7), 2.25)
            .worked(Actual.of("Ann", "Old", "B", day(1, 7), 1));
    replan(sheet, day(2, 3));
    new PlanWriter(folder, EnumSet.allOf(Format.class), List.of()).write(result);

    assertThat(PlanReader.read(folder))
        .usingRecursiveComparison()
        .ignoringFieldsMatchingRegexes(".*\\.?promised")
        .isEqualTo(result.saved());
    assertThat(folder.resolve("ics/Ann.ics"))
        .content()
        .contains("DTSTART:20270110T090000", "DTEND:20270110T111500");
    assertThat(folder.resolve("csv/timetable.csv")).content().contains("2027-01-10");
    assertThat(folder.resolve("plan.xml"))
        .content()
        .contains("<ActualWork>PT42H15M0S</ActualWork>");
  }
}
