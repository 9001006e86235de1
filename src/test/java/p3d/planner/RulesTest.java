package p3d.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static p3d.Portfolios.MANAGER;
import static p3d.Portfolios.day;

import p3d.Portfolios;

/**
 * In each case one rule costs time, and every engine finds the optimum that the comment works out.
 */
class RulesTest {
  private final Portfolios ann = Portfolios.portfolio().person("Ann", "Dev");
  private final Portfolios pair = Portfolios.portfolio().person("Ann", "Dev").person("Bob", "Test");

  private static void assertShortest(Way way, Portfolios portfolio, int weeks)
      throws NoPlanException {
    PlanResult result = way.plan(portfolio);
    assertThat(result.plan().makespanWeeks()).isEqualTo(weeks);
    assertThat(result.lowerBoundWeeks()).isLessThanOrEqualTo(weeks);
    if (way != Way.DRAFT && way != Way.TIMEFOLD) {
      assertThat(result.optimal()).isTrue();
    }
  }

  @OnEveryEngine
  void role(Way way) throws NoPlanException {
    // Bob cannot help with the 80 hours.
    assertShortest(way, pair.project("P").task("A", "Dev", 80), 2);
  }

  @OnEveryEngine
  void aTaskWithTwoRolesHasOnePersonInEach(Way way) throws NoPlanException {
    // Only Ann can develop, so all the testing falls to Bob, who needs 80 hours for it.
    assertShortest(
        way,
        Portfolios.portfolio()
            .person("Ann", "Dev", "Test")
            .person("Bob", "Test:2")
            .project("P")
            .task("A", "Dev", 8)
            .alsoNeeds("Test", 40),
        2);
  }

  @OnEveryEngine
  void oneManager(Way way) throws NoPlanException {
    // Both could develop, but only the project's own manager may: 8 + 72 hours.
    assertShortest(
        way,
        Portfolios.portfolio()
            .person("Max", MANAGER, "Dev")
            .person("Mia", MANAGER, "Dev")
            .project("P")
            .task("Plan", MANAGER, 8)
            .task("A", "Dev", 64),
        2);
  }

  @OnEveryEngine
  void teamSize(Way way) throws NoPlanException {
    // Three would do 120 hours in a week; two need a week and a half, and one needs three.
    ann.person("Bob", "Dev").person("Cy", "Dev").project("P").task("A", "Dev", 120);
    assertShortest(way, ann, 1);
    assertShortest(way, ann.maxPeoplePerTask(2), 2);
    assertShortest(way, ann.maxPeople(1), 3);
  }

  @OnEveryEngine
  void tasksPerWeek(Way way) throws NoPlanException {
    // Four days of work, but three tasks a week.
    assertShortest(
        way,
        ann.project("P")
            .task("A", "Dev", 8)
            .task("B", "Dev", 8)
            .task("C", "Dev", 8)
            .task("D", "Dev", 8),
        2);
  }

  @OnEveryEngine
  void minimumBooking(Way way) throws NoPlanException {
    // 34 + 2 hours would fit a week, but the 2 book 8.
    assertShortest(way, ann.project("P").task("A", "Dev", 34).task("B", "Dev", 2), 2);
  }

  @OnEveryEngine
  void oneThingAtATime(Way way) throws NoPlanException {
    // Ann has room for 2 x 16 hours in week 1, but both tasks wait for Bob until Thursday.
    assertShortest(
        way,
        pair.project("P")
            .task("A", "Test", 24)
            .task("B", "Dev", 16)
            .task("C", "Dev", 16)
            .after("A"),
        2);
  }

  @OnEveryEngine
  void handOversHappenAtAnyHour(Way way) throws NoPlanException {
    assertShortest(way, pair.project("P").task("A", "Dev", 19).task("B", "Test", 21), 1);
    assertShortest(way, pair.remaining(22), 2);
  }

  @OnEveryEngine
  void branchesOfANetworkRunSideBySide(Way way) throws NoPlanException {
    // 8, then 24 on both branches, then 8.
    pair.project("P")
        .task("A", "Dev", 8)
        .task("B", "Dev", 24)
        .task("C", "Test", 24)
        .after("A")
        .task("D", "Test", 8)
        .after("B", "C");
    assertShortest(way, pair, 1);
    assertShortest(way, pair.remaining(9), 2);
  }

  @OnEveryEngine
  void aWaitCountsWorkingHours(Way way) throws NoPlanException {
    // 16 + 48 + 16 hours.
    assertShortest(way, pair.project("P").task("A", "Dev", 16).task("B", "Test", 16).lag(48), 2);
    assertShortest(way, pair.lag(49), 3);
  }

  @OnEveryEngine
  void anOverlapStartsEarly(Way way) throws NoPlanException {
    // 32 - 24 + 32 hours.
    assertShortest(way, pair.project("P").task("A", "Dev", 32).task("B", "Test", 32).lag(-24), 1);
    assertShortest(way, pair.lag(-23), 2);
  }

  @OnEveryEngine
  void anOverlapNeverEndsFirst(Way way) throws NoPlanException {
    // B ends with A after 40 hours at best, so C lies in week 2.
    assertShortest(
        way,
        pair.project("P").task("A", "Dev", 40).task("B", "Test", 8).lag(-80).task("C", "Test", 8),
        2);
  }

  @OnEveryEngine
  void aMilestonePassesOrderAndItsWaitOn(Way way) throws NoPlanException {
    // 16 + 9 + 16 hours.
    assertShortest(
        way,
        pair.project("P")
            .task("A", "Dev", 16)
            .task("Signed", "Dev", 0)
            .lag(9)
            .task("B", "Test", 16),
        2);
    assertThat(Results.task(way.plan(pair), "P", "Signed").slots()).isEmpty();
  }

  @OnEveryEngine
  void start(Way way) throws NoPlanException {
    // One day of week 3, and the second in week 4.
    assertShortest(way, ann.project("P").start(day(3, 5)).task("A", "Dev", 16), 4);
  }

  @OnEveryEngine
  void aDeadlineGoesBeforeFlow(Way way) throws NoPlanException {
    // The short project first would give less flow.
    ann.project("Short")
        .task("A", "Dev", 40)
        .project("Long")
        .deadline(day(2, 5))
        .task("A", "Dev", 80);
    assertThat(Results.project(way.plan(ann), "Short").finishWeek()).isEqualTo(3);
  }

  @OnEveryEngine
  void aPinnedManagerIsKeptThoughSlow(Way way) throws NoPlanException {
    assertShortest(
        way,
        Portfolios.portfolio()
            .person("Max", MANAGER)
            .person("Mia", MANAGER + ":3")
            .project("P")
            .manager("Mia")
            .task("Plan", MANAGER, 40),
        3);
  }

  @OnEveryEngine
  void everyPinnedPersonTakesPart(Way way) throws NoPlanException {
    // Ann alone would be done on Monday, but Bob joins in week 3.
    assertShortest(
        way,
        ann.person("Bob", "Dev")
            .from(day(3, 1))
            .project("P")
            .task("A", "Dev", 8)
            .people("Ann", "Bob"),
        3);
  }

  @OnEveryEngine
  void nothingToDoTakesNoWeeks(Way way) throws NoPlanException {
    assertShortest(way, ann.project("P").task("A", "Dev", 8).remaining(0), 0);
  }
}
