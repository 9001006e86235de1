package p3d.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static p3d.Portfolios.day;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import p3d.Portfolios;
import p3d.model.TaskFigures;
import p3d.model.WorkCalendar;

/** Capacity, calendar and effort, on every engine. */
class CalendarsTest {
  private final Portfolios ann = Portfolios.portfolio().person("Ann", "Dev");

  /** Asserts that so many hours fill some weeks exactly: one more takes another week. */
  private static void assertFills(Way way, Portfolios staff, double hours, int weeks)
      throws NoPlanException {
    PlanResult full = way.plan(staff.project("P").task("A", "Dev", hours));
    assertThat(full.plan().makespanWeeks()).isEqualTo(weeks);
    assertThat(full.optimal()).isTrue();
    assertThat(way.weeks(staff.remaining(hours + 1))).isEqualTo(weeks + 1);
  }

  @OnEveryEngine
  void aWeekOfLeaveAddsAWeek(Way way) throws NoPlanException {
    assertFills(way, ann.leave("Ann", day(3, 1), day(3, 5)), 120, 4);
  }

  @OnEveryEngine
  void oneDayOfLeaveTakesEightHoursOff(Way way) throws NoPlanException {
    assertFills(way, ann.leave("Ann", day(1, 3), day(1, 3)), 32, 1);
  }

  @OnEveryEngine
  void aHolidayTakesAFifthOffAPartTimersWeek(Way way) throws NoPlanException {
    assertFills(way, ann.weeklyHours(20).holiday(day(1, 1)), 16 + 20, 2);
  }

  @OnEveryEngine
  void reservedHoursComeOffEachWeekTouched(Way way) throws NoPlanException {
    assertFills(way, ann.reserved("Ann", day(1, 5), day(2, 1), 10), 30 + 30 + 40, 3);
  }

  @OnEveryEngine
  void fiveHoursAWeekAreBookedThoughBelowTheMinimum(Way way) throws NoPlanException {
    assertFills(way, ann.weeklyHours(5), 15, 3);
  }

  @OnEveryEngine
  void aFactorAddsNoHourByRounding(Way way) throws NoPlanException {
    assertFills(way, Portfolios.portfolio().person("Ann", "Dev:1.2"), 100, 3);
  }

  @OnEveryEngine
  void eachRoleHasItsOwnFactor(Way way) throws NoPlanException {
    assertFills(way, Portfolios.portfolio().person("Ann", "Test", "Dev:2"), 40, 2);
  }

  @OnEveryEngine
  void halfHoursAreKept(Way way) throws NoPlanException {
    assertFills(way, ann.dayHours(7.5), 75, 2);
  }

  @OnEveryEngine
  void aShortWeekOnAFortyHourClock(Way way) throws NoPlanException {
    assertFills(way, ann.weeklyHours(37.5), 75, 2);
  }

  @OnEveryEngine
  void otherWorkDays(Way way) throws NoPlanException {
    assertFills(way, ann.workDays(DayOfWeek.SUNDAY, DayOfWeek.MONDAY, DayOfWeek.SATURDAY), 48, 2);
  }

  @OnEveryEngine
  void daysBeforePlanStartAreAbsent(Way way) throws NoPlanException {
    assertFills(way, ann.planStart(day(1, 4)), 16 + 40, 2);
  }

  @OnEveryEngine
  void aLeaverHandsOverToAJoiner(Way way) throws NoPlanException {
    // Ann has three days of week 1; Bob has two of week 2, then week 3.
    assertFills(way, ann.until(day(1, 3)).person("Bob", "Dev").from(day(2, 4)), 24 + 16 + 40, 3);
  }

  @OnEveryEngine
  void aTwoHourTaskBooksEight(Way way) throws NoPlanException {
    TaskFigures task = Results.task(way.plan(ann.project("P").task("A", "Dev", 2)), "P", "A");
    assertThat(task.estimatedHours()).isEqualTo(2);
    assertThat(task.bookedHours()).isEqualTo(8);
  }

  @OnEveryEngine
  void aPlanAcrossNewYearHasWeek53(Way way) throws NoPlanException {
    PlanResult result =
        way.plan(ann.planStart(LocalDate.of(2026, 12, 28)).project("P").task("A", "Dev", 80));
    Locale usual = Locale.getDefault();
    try {
      for (String locale : List.of("en-US", "de-DE", "ar-EG", "th-TH-u-ca-buddhist-nu-thai")) {
        Locale.setDefault(Locale.forLanguageTag(locale));
        assertThat(
                result.plan().timetable().stream()
                    .map(slot -> WorkCalendar.weekLabel(slot.date()))
                    .distinct())
            .containsExactly("2026-W53", "2027-W01");
      }
    } finally {
      Locale.setDefault(usual);
    }
  }
}
