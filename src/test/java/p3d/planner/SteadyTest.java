package p3d.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static p3d.Portfolios.MANAGER;
import static p3d.Portfolios.day;
import static p3d.Portfolios.portfolio;
import static p3d.planner.Results.hoursFrom;

import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import p3d.Portfolios;
import p3d.input.PortfolioGenerator;
import p3d.model.Portfolio;
import p3d.model.Slot;

/** A re-plan moves no more than the news asks for, and says what it moved. */
class SteadyTest {
  private static final LocalDate WEEK_2 = day(2, 1);

  /** Ada has Shop for four weeks, and then Portal for two. */
  private static Portfolios queue() {
    return portfolio()
        .person("Ada", "Dev")
        .project("Shop")
        .due(day(4, 5))
        .task("Build", "Dev", 160)
        .project("Portal")
        .task("Build", "Dev", 80);
  }

  private static Portfolios team() {
    return portfolio()
        .person("Ada", "Dev")
        .person("Bo", "Dev")
        .person("Mia", MANAGER)
        .person("Noa", MANAGER)
        .maxPeoplePerTask(1)
        .project("Shop")
        .task("Scope", MANAGER, 16)
        .task("Build", "Dev", 160)
        .task("Close", MANAGER, 16)
        .project("Portal")
        .task("Scope", MANAGER, 16)
        .task("Build", "Dev", 120)
        .task("Close", MANAGER, 16);
  }

  private static PlanResult steady(Way way, Portfolios news, PlanResult earlier)
      throws NoPlanException {
    return Way.replan(news.build(), earlier, WEEK_2, way.options());
  }

  private static List<Slot> of(String project, PlanResult result) {
    return result.plan().timetable().stream()
        .filter(slot -> slot.project().equals(project))
        .toList();
  }

  private static LocalDate finish(String project, PlanResult result) {
    return result.plan().finishByProject().get(project);
  }

  private static String builder(String project, PlanResult result) {
    return of(project, result).stream()
        .filter(slot -> slot.task().equals("Build"))
        .findFirst()
        .orElseThrow()
        .person();
  }

  private static String said(PlanResult result) {
    return String.join("\n", result.steadiness().sentences());
  }

  @OnEveryEngine
  void withNothingChangedNothingMoves(Way way) throws NoPlanException {
    PlanResult first = way.plan(queue());

    PlanResult again = steady(way, queue(), first);

    assertThat(again.plan().timetable())
        .containsExactlyInAnyOrderElementsOf(first.plan().timetable());
    assertThat(again.steadiness().movedShare()).isZero();
    assertThat(said(again))
        .contains("Nobody loses an hour from a task in the next four weeks, or later.");
  }

  @OnEveryEngine
  void aTaskThatGrowsBooksNoHourThatItDoesNotNeed(Way way) throws NoPlanException {
    PlanResult first =
        way.plan(portfolio().person("Ada", "Dev").project("Shop").task("Build", "Dev", 80));
    PlanResult again =
        steady(
            way, portfolio().person("Ada", "Dev").project("Shop").task("Build", "Dev", 86), first);
    assertThat(of("Shop", again).stream().mapToDouble(Slot::hours).sum()).isEqualTo(86);
  }

  @OnEveryEngine
  void aNewProjectGoesIntoTheGaps(Way way) throws NoPlanException {
    PlanResult first = way.plan(queue());
    Portfolios news = queue().project("Logo").task("Build", "Dev", 40);

    PlanResult again = steady(way, news, first);

    assertThat(again.plan().timetable()).containsAll(first.plan().timetable());
    assertThat(finish("Logo", again)).isEqualTo(day(7, 5));
    assertThat(said(again)).contains("--afresh found flow 17 -> 16");
    assertThat(way.replan(news.build(), first, WEEK_2).figures().flow()).isEqualTo(16);
  }

  @OnEveryEngine
  void aSickDayChangesNoTeamAndNoManager(Way way) throws NoPlanException {
    PlanResult first = way.plan(team());
    String ill = builder("Shop", first);

    PlanResult again = steady(way, team().leave(ill, day(2, 2), day(2, 2)), first);

    assertThat(again.plan().managers()).isEqualTo(first.plan().managers());
    assertThat(of("Shop", again))
        .filteredOn(slot -> slot.task().equals("Build"))
        .allMatch(slot -> slot.person().equals(ill));
    assertThat(of("Portal", again)).containsExactlyInAnyOrderElementsOf(of("Portal", first));
    assertThat(finish("Shop", again)).isEqualTo(finish("Shop", first).plusDays(1));
    assertThat(again.portfolio().history().released()).isEmpty();
    assertThat(again.steadiness().movedShare()).isBetween(0.01, 0.1);
  }

  @OnEveryEngine
  void anOverrunDoesNotSendItsProjectToTheBack(Way way) throws NoPlanException {
    Portfolios before = queue().project("Archive").task("Build", "Dev", 400);
    PlanResult first = way.plan(before);
    Portfolio grown = Portfolios.withHours(before.build(), "Shop", "Build", hours -> hours + 16);

    PlanResult again = Way.replan(grown, first, WEEK_2, way.options());

    assertThat(finish("Shop", again)).isEqualTo(day(5, 2));
    assertThat(finish("Portal", again)).isBefore(finish("Portal", first).plusWeeks(2));
  }

  @OnEveryEngine
  void aCancelledProjectsHoursAreUsed(Way way) throws NoPlanException {
    PlanResult first = way.plan(queue());
    Portfolios news = portfolio().person("Ada", "Dev").project("Portal").task("Build", "Dev", 80);

    assertThat(finish("Portal", steady(way, news, first))).isEqualTo(day(3, 5));
  }

  @OnEveryEngine
  void aLeaversWorkIsHandedOverByName(Way way) throws NoPlanException {
    Portfolios before = team();
    PlanResult first = way.plan(before);
    String leaver = builder("Shop", first);
    String manager = first.plan().managers().get("Shop");
    Portfolio news =
        before.build().toBuilder()
            .people(
                before.build().people().stream()
                    .map(
                        person ->
                            List.of(leaver, manager).contains(person.name())
                                ? person.toBuilder().until(day(2, 5)).build()
                                : person)
                    .toList())
            .build();

    PlanResult again = Way.replan(news, first, WEEK_2, way.options());

    assertThat(said(again))
        .contains(
            "Handed over from " + leaver + ": " + (leaver.equals("Ada") ? "Bo" : "Ada"),
            "takes Shop / Build",
            (manager.equals("Mia") ? "Noa" : "Mia") + " manages Shop");
  }

  @OnEveryEngine
  void aDeadlineThatForcesMovesIsNamed(Way way) throws NoPlanException {
    PlanResult first = way.plan(queue());

    PlanResult again =
        steady(way, queue().project("Fix").deadline(day(2, 5)).task("Patch", "Dev", 40), first);

    assertThat(finish("Fix", again)).isEqualTo(day(2, 5));
    assertThat(said(again)).contains("would miss the deadline of Fix");
  }

  @Test
  void nothingToGainIsSaidOnlyOfAProof() throws NoPlanException {
    Portfolio firm =
        PortfolioGenerator.generateVaried(new PortfolioGenerator.Options(12, 0, 0.9, 1, 0.5, 1, 0));
    PlanResult first = Planner.plan(firm, Way.TIMEFOLD.options().withMoveLimit(8000));

    assertThat(said(Way.replan(firm, first, first.plan().start(), Way.TIMEFOLD.options())))
        .contains("--afresh would gain is not known")
        .doesNotContain("nothing to gain");
    assertThat(said(steady(Way.AUTO, queue(), Way.AUTO.plan(queue()))))
        .contains("nothing to gain: that is proven");
  }

  @OnEveryEngine
  void urgentWorkGoesBeforeWorkWithTimeToSpare(Way way) throws NoPlanException {
    Portfolios relaxed =
        portfolio().person("Ada", "Dev").project("Shop").due(day(17, 5)).task("Build", "Dev", 400);
    PlanResult first = way.plan(relaxed);

    PlanResult again =
        steady(
            way, relaxed.project("Rush").priority(5).due(day(4, 5)).task("Fix", "Dev", 120), first);

    assertThat(finish("Rush", again)).isEqualTo(day(4, 5));
    assertThat(finish("Shop", again)).isEqualTo(day(13, 5));
    assertThat(again.steadiness().movedShare()).isEqualTo(0.75);
    assertThat(again.steadiness().movedShareOfAll()).isEqualTo(1 / 3.0);
  }

  @OnEveryEngine
  void aLaterPlanEndLetsABidIn(Way way) throws NoPlanException {
    Portfolios firm = queue().project("Bid").optional(100).task("Win", "Dev", 80);
    PlanResult first = way.plan(firm.planEnd(day(1, 5)));

    PlanResult again = steady(way, firm.planEnd(day(20, 5)), first);

    assertThat(finish("Bid", again)).isEqualTo(day(8, 5));
    assertThat(again.plan().timetable()).containsAll(first.plan().timetable());
  }

  @Test
  void theSameInputGivesTheSamePlanWhateverTimeIsLeft() throws NoPlanException {
    Portfolio firm =
        PortfolioGenerator.generateVaried(new PortfolioGenerator.Options(8, 0, 1, 2, 0.5, 1, 0));
    PlanResult first = Planner.plan(firm, Way.DRAFT.options());
    Slot slot = first.plan().timetable().get(0);
    Portfolio grown = Portfolios.withHours(firm, slot.project(), slot.task(), hours -> hours + 80);
    PlanOptions options =
        PlanOptions.defaults()
            .withTimeLimit(Duration.ofHours(1))
            .withSearchSettings(Map.of("steady.moves", "3000"));

    PlanResult again = Way.replan(grown, first, slot.date(), options);

    assertThat(again.search().moves()).isPositive();
    assertThat(
            Way.replan(
                    grown,
                    first,
                    slot.date(),
                    options.withTimeLimit(Duration.ofMinutes(9)).withReserve(Duration.ofMinutes(1)))
                .plan())
        .isEqualTo(again.plan());
  }

  @Test
  void aReplanThatIsCutShortSaysSo() throws NoPlanException {
    PlanResult first = Way.TIMEFOLD.plan(queue());
    Portfolio ill = queue().leave("Ada", day(2, 2), day(2, 2)).build();

    assertThat(
            Way.replan(ill, first, WEEK_2, Way.TIMEFOLD.options().withCancellation(() -> true))
                .search()
                .notes())
        .anyMatch(note -> note.startsWith("Warning: ") && note.contains("cut this re-plan short"));
    assertThat(Way.replan(ill, first, WEEK_2, Way.TIMEFOLD.options()).search().notes()).isEmpty();
  }

  @OnEveryEngine
  void aDroppedBidIsNamedWithADateThatKeepsIt(Way way) throws NoPlanException {
    Function<LocalDate, Portfolios> firm =
        deadline ->
            portfolio()
                .person("Ada", "Dev")
                .project("Bid")
                .optional(900)
                .deadline(deadline)
                .task("Win", "Dev", 120);
    PlanResult first = way.plan(firm.apply(day(3, 5)));

    PlanResult dropped =
        steady(way, firm.apply(day(3, 5)).leave("Ada", day(2, 1), day(2, 2)), first);

    assertThat(dropped.steadiness().droppedBids())
        .containsExactly(
            "The bid Bid, worth 900, is dropped. It can stay if its Deadline moves from 2027-01-22 to 2027-01-26.");
    assertThat(
            steady(way, firm.apply(day(4, 2)).leave("Ada", day(2, 1), day(2, 2)), first)
                .plan()
                .leftOut())
        .isEmpty();
  }

  @OnEveryEngine
  void aFreezeHoldsEvenAgainstAfresh(Way way) throws NoPlanException {
    PlanResult first = way.plan(queue());
    Portfolios news = queue().project("Rush").priority(100).due(day(2, 5)).task("Fix", "Dev", 40);

    PlanResult again =
        Way.replan(news.build(), first, WEEK_2, way.options().withAfresh(true).withFreeze(2));

    assertThat(again.plan().timetable())
        .filteredOn(slot -> slot.date().isBefore(day(4, 1)))
        .containsExactlyInAnyOrderElementsOf(
            first.plan().timetable().stream()
                .filter(slot -> slot.date().isBefore(day(4, 1)))
                .toList());
    assertThat(finish("Rush", again)).isEqualTo(day(4, 5));
    assertThat(again.optimal()).as("a plan without the freeze is less late").isFalse();
    assertThat(said(again)).contains("Frozen up to");
  }

  @OnEveryEngine
  void aFreezeLosesOnlyTheHoursThatCannotBeWorked(Way way) throws NoPlanException {
    PlanResult first = way.plan(queue());

    PlanResult again =
        Way.replan(
            queue().leave("Ada", day(2, 3), day(2, 3)).build(),
            first,
            WEEK_2,
            way.options().withFreeze(2));

    assertThat(Results.from(WEEK_2, again))
        .containsAll(
            Results.from(WEEK_2, first).stream()
                .filter(slot -> slot.date().isBefore(day(4, 1)) && !slot.date().equals(day(2, 3)))
                .toList());
    assertThat(hoursFrom(WEEK_2, again)).isEqualTo(hoursFrom(WEEK_2, first));
  }

  @Test
  void aDeadlineThatOnlyTheFreezePreventsIsNotCalledImpossible() throws NoPlanException {
    PlanResult first = Way.AUTO.plan(queue());
    Portfolio news = queue().project("Fix").deadline(day(2, 5)).task("Patch", "Dev", 40).build();

    assertThatThrownBy(
            () -> Planner.replan(news, first.saved(), WEEK_2, Way.AUTO.options().withFreeze(2)))
        .isInstanceOfSatisfying(
            NoPlanException.class, fault -> assertThat(fault.isProven()).isFalse())
        .hasMessageContainingAll("the deadline of Fix", "shorten --freeze");
  }

  @Test
  void theDraftRepairsAnOverrunInPlace() throws NoPlanException {
    Portfolios firm =
        portfolio()
            .person("Ada", "Dev")
            .project("Shop")
            .due(day(3, 5))
            .task("Build", "Dev", 80)
            .task("Close", "Dev", 16)
            .project("Long")
            .task("Build", "Dev", 400);
    PlanResult first = Way.DRAFT.plan(firm);

    PlanResult again =
        Way.replan(
            Portfolios.withHours(firm.build(), "Shop", "Build", hours -> hours + 16),
            first,
            WEEK_2,
            Way.DRAFT.options());

    assertThat(finish("Shop", again)).isEqualTo(day(3, 4));
    assertThat(finish("Long", again)).isEqualTo(finish("Long", first).plusDays(2));
  }
}
