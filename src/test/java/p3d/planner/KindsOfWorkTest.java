package p3d.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static p3d.Portfolios.MONDAY;
import static p3d.Portfolios.day;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.assertj.core.groups.Tuple;
import org.junit.jupiter.api.Test;
import p3d.Portfolios;
import p3d.model.Actual;
import p3d.model.Booking;
import p3d.model.Dependency;
import p3d.model.Level;
import p3d.model.Repeat;
import p3d.model.Slot;

/**
 * Standing work, durations, end links, alternative roles, terms, subcontractors and tentative work.
 */
class KindsOfWorkTest {
  private final Portfolios pair = Portfolios.portfolio().person("Ann", "Dev").person("Bob", "Test");

  private static List<Double> weeks(PlanResult result, Predicate<Booking> which) {
    double[] hours = new double[result.figures().weeksWithWork()];
    result.figures().bookings().stream()
        .filter(which)
        .forEach(booking -> hours[booking.week() - 1] += booking.hours());
    return Arrays.stream(hours).boxed().toList();
  }

  private static List<Double> weeks(PlanResult result, String task) {
    return weeks(result, booking -> booking.task().equals(task));
  }

  private static double hoursOf(String person, PlanResult result) {
    return weeks(result, booking -> booking.person().equals(person)).stream()
        .mapToDouble(hours -> hours)
        .sum();
  }

  private static LocalDate end(PlanResult result, String project) {
    return Results.project(result, project).end();
  }

  @OnEveryEngine
  void standingWorkGoesFirstAndIsNoPartOfTheMakespan(Way way) throws NoPlanException {
    PlanResult result =
        way.plan(
            pair.project("Care")
                .deadline(day(4, 5))
                .task("Desk", "Dev", 10)
                .repeat(Repeat.WEEKLY)
                .project("P")
                .task("A", "Dev", 60));
    assertThat(weeks(result, "Desk")).containsExactly(10.0, 10.0, 10.0, 10.0);
    assertThat(weeks(result, "A")).containsExactly(30.0, 30.0, 0.0, 0.0);
    assertThat(result.plan().makespanWeeks()).isEqualTo(2);
  }

  @OnEveryEngine
  void standingWorkThatNobodyCanCoverIsReportedAndLeavesAPlan(Way way) throws NoPlanException {
    PlanResult result =
        way.plan(
            pair.leave("Ann", day(2, 1), day(2, 5))
                .project("Care")
                .deadline(day(3, 5))
                .task("Desk", "Dev", 10)
                .repeat(Repeat.WEEKLY));
    assertThat(weeks(result, "Desk")).containsExactly(10.0, 0.0, 10.0);
    assertThat(result.search().notes())
        .anyMatch(note -> note.contains("Nobody can cover") && note.contains("10 h"));
  }

  @Test
  void aRetainersUnusedHoursLapseAndABanksAreSpread() throws NoPlanException {
    pair.project("Care")
        .deadline(day(3, 5))
        .task("Desk", "Dev", 10)
        .repeat(Repeat.WEEKLY)
        .task("Bank", "Test", 30)
        .repeat(Repeat.SPREAD);
    PlanResult first = Way.DRAFT.plan(pair);
    pair.worked(Actual.of("Ann", "Care", "Desk", MONDAY, 2))
        .worked(Actual.of("Bob", "Care", "Bank", MONDAY, 2));
    PlanResult next = Way.replan(pair.build(), first, day(2, 1), Way.DRAFT.options());
    assertThat(weeks(next, "Desk")).containsExactly(2.0, 10.0, 10.0);
    assertThat(weeks(next, "Bank")).containsExactly(2.0, 14.0, 14.0);
  }

  @Test
  void aMonthsHoursGoByItsWorkDays() throws NoPlanException {
    // February 2027 has four weeks, and loses a day of the first.
    pair.planStart(day(5, 1))
        .holiday(day(5, 2))
        .project("Care")
        .deadline(day(8, 7))
        .task("Desk", "Dev", 38)
        .repeat(Repeat.MONTHLY);
    assertThat(weeks(Way.DRAFT.plan(pair), "Desk")).containsExactly(8.0, 10.0, 10.0, 10.0);
  }

  @OnEveryEngine
  void aDurationSpreadsTheHoursAndHoldsWhatFollows(Way way) throws NoPlanException {
    PlanResult result =
        way.plan(pair.project("P").task("Watch", "Dev", 30).duration(120).task("Close", "Test", 8));
    assertThat(weeks(result, "Watch")).containsExactly(10.0, 10.0, 10.0, 0.0);
    assertThat(end(result, "P")).isEqualTo(day(4, 1));
  }

  @OnEveryEngine
  void aWaitTakesTimeAndNobody(Way way) throws NoPlanException {
    assertThat(
            end(
                way.plan(
                    pair.project("P")
                        .task("A", "Dev", 8)
                        .task("Wait", "Dev", 0)
                        .duration(40)
                        .task("B", "Test", 8)),
                "P"))
        .isEqualTo(day(2, 2));
  }

  @OnEveryEngine
  void aCourseBeginsWithADay(Way way) throws NoPlanException {
    PlanResult result =
        way.plan(
            pair.noPadding()
                .project("P")
                .task("A", "Dev", 3)
                .task("Course", "Test", 16)
                .together()
                .duration(16));
    assertThat(Results.task(result, "P", "Course").slots())
        .extracting(Slot::date, Slot::hours)
        .containsExactly(Tuple.tuple(day(1, 2), 8.0), Tuple.tuple(day(1, 3), 8.0));
  }

  @OnEveryEngine
  void managementRunsThroughItsProject(Way way) throws NoPlanException {
    assertThat(
            weeks(
                way.plan(
                    pair.project("P")
                        .task("A", "Dev", 120)
                        .task("Steer", "Test", 27)
                        .after()
                        .throughout()),
                "Steer"))
        .containsExactly(9.0, 9.0, 9.0);
  }

  @OnEveryEngine
  void anEndLinkBindsOnlyTheEnd(Way way) throws NoPlanException {
    pair.project("P")
        .task("A", "Dev", 64)
        .task("B", "Test", 64)
        .after()
        .link(new Dependency(null, "A", false, 16.0, true));
    assertThat(end(way.plan(pair), "P")).isEqualTo(day(2, 5));
  }

  @OnEveryEngine
  void aStartToFinishLinkCountsFromTheFirstHour(Way way) throws NoPlanException {
    pair.project("P")
        .task("New", "Dev", 8)
        .taskStart(day(2, 3))
        .task("Old", "Test", 16)
        .after()
        .link(new Dependency(null, "New", true, 16.0, true));
    assertThat(end(way.plan(pair), "P")).isEqualTo(day(2, 4));
  }

  @OnEveryEngine
  void eitherRoleWorksAtItsOwnFactor(Way way) throws NoPlanException {
    PlanResult result =
        way.plan(
            Portfolios.portfolio()
                .person("Ann", "Dev")
                .person("Bob", "Test:2")
                .project("P")
                .task("A", "Dev", 60)
                .or("Test"));
    assertThat(List.of(hoursOf("Ann", result), hoursOf("Bob", result))).containsExactly(40.0, 40.0);
  }

  @OnEveryEngine
  void aFactorChangesOnAMondayAndHoursOnTheirDay(Way way) throws NoPlanException {
    Portfolios one =
        Portfolios.portfolio()
            .person("Ann", "Dev:2")
            .then(day(1, 4), terms -> terms.factors(Map.of("Dev", 1.0)).weeklyHours(20));
    // Three days of 8 hours and two of 4 get 16 hours done.
    assertThat(weeks(way.plan(one.project("P").task("A", "Dev", 36)), "A"))
        .containsExactly(32.0, 20.0);
  }

  @OnEveryEngine
  void shortDaysAndPublicHolidaysAreKept(Way way) throws NoPlanException {
    Portfolios one =
        Portfolios.portfolio()
            .person("Ann", "Dev")
            .shortDay(DayOfWeek.FRIDAY, 3)
            .publicHoliday(day(2, 2));
    assertThat(weeks(way.plan(one.project("P").task("A", "Dev", 62)), "A"))
        .containsExactly(35.0, 27.0);
  }

  @OnEveryEngine
  void aSubcontractorDoesOnlyWhatKeepsADate(Way way) throws NoPlanException {
    pair.person("Sub", "Dev").external(100).project("P").task("A", "Dev", 100);
    assertThat(hoursOf("Sub", way.plan(pair))).isZero();
    assertThat(hoursOf("Sub", way.plan(pair.due(day(2, 5))))).isEqualTo(20);
  }

  @OnEveryEngine
  void tentativeWorkGivesWayWhateverItsPriority(Way way) throws NoPlanException {
    pair.project("Maybe")
        .chance(0.5)
        .priority(9)
        .due(day(1, 5))
        .task("A", "Dev", 40)
        .project("Signed")
        .due(day(1, 5))
        .task("A", "Dev", 40);
    assertThat(end(way.plan(pair), "Signed")).isEqualTo(day(1, 5));
  }

  @OnEverySearch
  void forMarginABidMustPayForItsSubcontractor(Way way) throws NoPlanException {
    Portfolios firm =
        Portfolios.portfolio()
            .person("Sub", "Dev")
            .external(100)
            .project("Good")
            .optional(1)
            .price(900)
            .task("A", "Dev", 8)
            .project("Poor")
            .optional(1)
            .price(700)
            .task("A", "Dev", 8);
    assertThat(
            Planner.plan(firm.build(), way.options().withObjective(Level.MARGIN)).plan().leftOut())
        .containsExactly("Poor");
  }

  @OnEverySearch
  void aDurationCountsFromTheFirstHourThatIsReallyWorked(Way way) throws NoPlanException {
    // Only if B has Monday's first hour does it end within a week of Due.
    Portfolios firm =
        Portfolios.portfolio()
            .dayHours(2)
            .workDays(DayOfWeek.MONDAY, DayOfWeek.TUESDAY)
            .minBookingHours(1)
            .person("Ann", "Dev")
            .person("Bob", "Dev");
    firm.project("P").due(day(1, 5)).task("A", "Dev", 1).task("B", "Dev", 1).lag(-5).duration(8);
    assertThat(way.plan(firm).figures().lateness()).isEqualTo(1);
  }

  @Test
  void standingWorkSparesWhomACourseCannotDoWithout() throws NoPlanException {
    Portfolios firm =
        Portfolios.portfolio()
            .person("Ann", "Coach")
            .weeklyHours(20)
            .person("Bob", "Dev")
            .project("P")
            .task("Course", "Coach", 16)
            .together()
            .task("A", "Dev", 400);
    firm.project("Care")
        .deadline(day(8, 5))
        .task("Desk", "Dev", 8)
        .or("Coach")
        .repeat(Repeat.WEEKLY);
    assertThat(Results.task(Way.DRAFT.plan(firm), "P", "Course").firstDay()).isEqualTo(MONDAY);
  }
}
