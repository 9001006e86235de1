package p3d.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static p3d.Portfolios.MANAGER;
import static p3d.Portfolios.MONDAY;
import static p3d.Portfolios.day;

import java.time.DayOfWeek;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import p3d.Portfolios;
import p3d.model.Dependency;
import p3d.model.HalfDay;
import p3d.model.Level;
import p3d.planner.RandomPortfolios.Extra;

/** Tests the oracle, without any engine. A week is two days of two hours. */
class ExhaustiveTest {
  private final Portfolios tiny =
      Portfolios.portfolio()
          .dayHours(2)
          .workDays(DayOfWeek.MONDAY, DayOfWeek.TUESDAY)
          .minBookingHours(1)
          .person("Ann", "Dev");

  private Exhaustive.Cost best() {
    Exhaustive exhaustive = new Exhaustive(tiny.build());
    assertThat(exhaustive.covers(3)).isTrue();
    return exhaustive.plans().stream()
        .map(plan -> Exhaustive.Cost.of(tiny.build(), plan))
        .min(Exhaustive.Cost.order(Level.USUAL))
        .orElseThrow();
  }

  private void assertShortest(int weeks) {
    assertThat(best().makespan()).isEqualTo(weeks);
  }

  @Test
  void ownDaysAndGroups() {
    tiny.ownDays(DayOfWeek.TUESDAY)
        .project("P")
        .task("A", "Dev", 3)
        .leave("Oslo", MONDAY, day(1, 2));
    assertShortest(2);
    tiny.groups("Oslo");
    assertShortest(3);
  }

  @Test
  void halfDays() {
    tiny.project("P").task("A", "Dev", 3).halfDay("Ann", MONDAY, HalfDay.MORNING);
    assertShortest(1);
    tiny.halfDay(null, day(1, 2), HalfDay.AFTERNOON);
    assertShortest(2);
  }

  @Test
  void smallTasks() {
    tiny.minBookingHours(4).project("P").task("A", "Dev", 1).task("B", "Dev", 2);
    assertShortest(2);
    tiny.noPadding();
    assertShortest(1);
  }

  @Test
  void aLoadBelowTheMinimumBooking() {
    tiny.minBookingHours(4).project("P").task("A", "Dev", 3).maxLoad(0.3);
    assertShortest(3);
  }

  @Test
  void aShortMeetingRaisesNoLoad() {
    // Half hours leave the search one week, in which a load of 1.6 hours counts as one.
    tiny.minBookingHours(4).project("P").task("M", "Dev", 0.5).together();
    tiny.task("A", "Dev", 1.5).maxLoad(0.4);
    assertThat(new Exhaustive(tiny.build()).plans()).isEmpty();
    tiny.maxLoad(0.5);
    assertThat(new Exhaustive(tiny.build()).plans()).isNotEmpty();
  }

  @Test
  void aHelpingManager() {
    tiny.minBookingHours(4).person("Max", MANAGER, "Dev").person("Mia", MANAGER);
    tiny.project("P").manager("Mia").task("A", "Dev", 8);
    assertShortest(2);
    tiny.managersMayHelp();
    assertShortest(1);
  }

  @Test
  void aProjectsTeam() {
    tiny.minBookingHours(4).person("Bob", "Dev").project("P").task("A", "Dev", 5);
    assertShortest(1);
    tiny.projectMaxPeople(1);
    assertShortest(2);
  }

  @Test
  void aMeetingIgnoresFactorsAndKeepsToADay() {
    tiny.person("Bob", "Test:4").project("P").task("A", "Dev", 1);
    tiny.task("M", "Dev", 2).alsoNeeds("Test", 2).together();
    assertShortest(1);
    tiny.task("B", "Dev", 1);
    assertShortest(2);
  }

  @Test
  void aMeetingOfTwoDaysWithPeople() {
    tiny.person("Bob", "Dev").project("P").task("M", "Dev", 3).people("Ann", "Bob").together();
    assertShortest(1);
    tiny.leave("Bob", MONDAY, MONDAY);
    assertShortest(2);
  }

  @Test
  void startToStart() {
    tiny.person("Bob", "Test").project("P").task("A", "Dev", 4);
    tiny.task("B", "Test", 3).after().link(new Dependency(null, "A", true, null)).lag(1);
    assertShortest(1);
    tiny.lag(2);
    assertShortest(2);
  }

  @Test
  void aSpareBookingOpensAStartToStartLink() {
    // Ann comes on Tuesday and does all of A. Bob's Monday only lets B begin.
    tiny.from(day(1, 2)).person("Bob", "Dev:100").person("Cy", "Test").until(day(1, 2));
    tiny.project("P").task("A", "Dev", 1).taskDeadline(day(1, 2));
    tiny.task("B", "Test", 4).after().link(new Dependency(null, "A", true, null));
    assertShortest(1);
  }

  @Test
  void linksToAProjectThatIsListedLater() {
    tiny.person("Bob", "Test").project("Q").task("B", "Test", 2).link(Dependency.on("P", "A"));
    tiny.project("P").task("A", "Dev", 2).task("C", "Dev", 2);
    assertShortest(1);
    tiny.project("R").afterProjects("P").task("D", "Test", 1);
    assertShortest(2);
  }

  @Test
  void datedTasksAndMilestones() {
    tiny.project("P").task("A", "Dev", 3).task("M", "Dev", 0).taskDeadline(day(1, 2));
    assertShortest(1);
    tiny.taskDeadline(day(3, 1)).taskStart(day(2, 1)).task("B", "Dev", 1);
    assertShortest(2);
    tiny.taskStart(day(3, 1));
    assertShortest(3);
    tiny.task("N", "Dev", 0).taskDeadline(day(2, 2));
    assertThat(new Exhaustive(tiny.build()).plans()).isEmpty();
  }

  @Test
  void lateCostIsWeighedAgainstABidAndItsFollower() {
    tiny.project("Bid").optional(2).deadline(day(1, 2)).task("A", "Dev", 4);
    tiny.project("Next").optional(1).afterProjects("Bid").task("A", "Dev", 1);
    tiny.project("Client").due(day(1, 2)).lateCost(2.5).task("A", "Dev", 3);
    assertThat(best()).matches(cost -> cost.valueLost() == 2.5 && cost.makespan() == 2);
    tiny.lateCost(4);
    assertThat(best()).matches(cost -> cost.valueLost() == 3 && cost.makespan() == 1);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void randomPortfoliosUseEachExtraAloneAndMixedAndOftenNone(boolean small) {
    List<Set<Extra>> uses =
        LongStream.range(0, 1500)
            .mapToObj(seed -> small ? RandomPortfolios.tiny(seed) : RandomPortfolios.midSize(seed))
            .map(RandomPortfolios::used)
            .toList();
    assertThat(uses).filteredOn(Set::isEmpty).hasSizeBetween(500, 800);
    for (Extra extra : Extra.values()) {
      assertThat(uses)
          .contains(Set.of(extra))
          .anyMatch(used -> used.contains(extra) && used.size() > 2);
    }
  }
}
