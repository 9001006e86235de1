package p3d.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import p3d.check.PlanChecker;
import p3d.check.Violation;
import p3d.explain.Verdict;
import p3d.model.Actual;
import p3d.model.History;
import p3d.model.Ledger.Statement;
import p3d.model.Level;
import p3d.model.Need;
import p3d.model.NeedId;
import p3d.model.Person;
import p3d.model.Plan;
import p3d.model.Portfolio;
import p3d.model.Project;
import p3d.model.Rule;
import p3d.model.Slot;
import p3d.model.Task;
import p3d.model.past.Effort;
import p3d.model.time.Standing;
import p3d.past.Replan;
import p3d.planner.RandomPortfolios.Extra;
import p3d.scenario.Change;
import p3d.scenario.Outcome;
import p3d.scenario.Trial;
import p3d.search.Goal;
import p3d.search.Search;

/** No bound or proof is refuted, and no plan is invalid, on seeded random portfolios. */
class SoundnessTest {
  /** Raise it with {@code -Dp3d.seeds} for a long run. */
  private static final int SEEDS = Integer.getInteger("p3d.seeds", 24);

  static LongStream seeds() {
    return LongStream.range(0, SEEDS);
  }

  static LongStream fewSeeds() {
    return LongStream.range(0, SEEDS / 8);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void firstPlansAgreeWithExhaustiveSearch(long seed) throws NoPlanException {
    new Claims(RandomPortfolios.tiny(seed).build()).verify(seed);
  }

  /** A short run's seeds do not draw every extra alone. */
  @ParameterizedTest
  @EnumSource(Extra.class)
  void eachExtraAloneAgreesWithExhaustiveSearch(Extra extra) throws NoPlanException {
    for (long seed = extra.name().hashCode(); ; seed++) {
      RandomPortfolios maker = RandomPortfolios.tiny(seed, Set.of(extra));
      if (maker.used().contains(extra) && !new Exhaustive(maker.build()).plans().isEmpty()) {
        new Claims(maker.build()).verify(seed);
        return;
      }
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void rePlansAgreeWithExhaustiveSearch(long seed) throws NoPlanException {
    Draft first = Draft.from(seed, RandomPortfolios::tiny);
    LocalDate asOf = first.maker().asOf();
    new Claims(
            Replan.continuing(
                first.maker().changed(first.result().plan(), asOf), first.result().saved(), asOf))
        .verify(seed);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void unchangedInputGivesNoWorsePlan(long seed) throws NoPlanException {
    Draft first =
        Draft.from(seed, seed % 4 == 0 ? RandomPortfolios::midSize : RandomPortfolios::tiny);
    Portfolio portfolio = first.result().portfolio();
    Plan again = Way.DRAFT.replan(portfolio, first.result(), first.maker().asOf()).plan();
    assertThat(
            List.of(
                Exhaustive.Cost.of(portfolio, again),
                Exhaustive.Cost.of(portfolio, first.result().plan())))
        .isSortedAccordingTo(Exhaustive.Cost.order(Level.USUAL));
  }

  @ParameterizedTest
  @MethodSource("fewSeeds")
  void aSmallDepartmentStaysValidThroughAChainOfRePlans(long seed) throws NoPlanException {
    Draft first = Draft.from(seed, RandomPortfolios::midSize);
    PlanResult result = first.result();
    LocalDate asOf = first.maker().asOf();
    for (int round = 0; round < 3; round++, asOf = asOf.plusDays(4)) {
      Portfolio changed = first.maker().changed(result.plan(), asOf);
      // News such as a leaver may rule out every plan.
      if (Search.run(
              Replan.continuing(changed, result.saved(), asOf), Way.DRAFT.options(), Goal.ANY_PLAN)
          .best()
          .isValid()) {
        result = Way.TIMEFOLD.replan(changed, result, asOf);
      }
    }
    assertThat(PlanChecker.check(result.portfolio(), result.plan())).isEmpty();
  }

  /** With nothing changed, the plan is the same, whatever rules it has. */
  @ParameterizedTest
  @MethodSource("seeds")
  void unchangedInputMovesNothing(long seed) throws NoPlanException {
    Draft first =
        Draft.from(seed, seed % 2 == 0 ? RandomPortfolios::midSize : RandomPortfolios::tiny);

    PlanResult again =
        Way.replan(
            first.result().portfolio(), first.result(), first.maker().asOf(), Way.DRAFT.options());

    Set<List<?>> before = quarterHours(first.result().plan().timetable().stream());
    assertThat(before).containsAll(quarterHours(again.plan().timetable().stream()));
    // A booking that only a pin or an overlap asked for goes once its row has no hours left.
    Set<NeedId> finished = new HashSet<>();
    for (Project project : again.portfolio().projects()) {
      for (Task task : project.tasks()) {
        task.needs().stream()
            .filter(need -> again.portfolio().hoursLeft(project, task, need) < Need.TOLERANCE)
            .forEach(need -> finished.add(new NeedId(project.name(), task.name(), need.role())));
      }
    }
    assertThat(quarterHours(again.plan().timetable().stream()))
        .containsAll(
            quarterHours(
                first.result().plan().timetable().stream()
                    .filter(slot -> !finished.contains(slot.need()))));
  }

  /** The end of a begun booking may split a stretch in two. */
  private static Set<List<?>> quarterHours(Stream<Slot> slots) {
    return slots
        .<List<?>>flatMap(
            slot ->
                LongStream.range(Math.round(4 * slot.from()), Math.round(4 * slot.to()))
                    .mapToObj(at -> List.of(slot.person(), slot.need(), slot.date(), at)))
        .collect(Collectors.toSet());
  }

  /** Whenever a draft afresh finds a plan, a steady re-plan does, and its proofs hold. */
  @ParameterizedTest
  @MethodSource("seeds")
  void aChainOfSteadyRePlansStaysValid(long seed) throws NoPlanException {
    Draft first =
        Draft.from(seed, seed % 2 == 0 ? RandomPortfolios::midSize : RandomPortfolios::tiny);
    PlanResult result = first.result();
    LocalDate asOf = first.maker().asOf();
    PlanOptions options = (seed % 4 < 2 ? Way.TIMEFOLD : Way.DRAFT).options().withMoveLimit(200);
    for (int round = 0; round < 3; round++, asOf = asOf.plusDays(3)) {
      Portfolio changed = first.maker().changed(result.plan(), asOf);
      Portfolio continued = Replan.continuing(changed, result.saved(), asOf);
      Search afresh = Search.run(continued, Way.DRAFT.options(), Goal.ANY_PLAN);
      if (!afresh.best().isValid()) {
        continue;
      }
      try {
        result = Way.replan(changed, result, asOf, options.withFreeze(round == 1 ? 1 : 0));
      } catch (NoPlanException e) {
        assertThat(e).hasMessageContaining("shorten --freeze");
        continue;
      }
      Plan rival = Verdict.of(afresh).plan();
      assertThat(result.lowerBoundWeeks()).isLessThanOrEqualTo(rival.makespanWeeks());
      if (result.optimal()) {
        assertThat(
                List.of(
                    Exhaustive.Cost.of(continued, result.plan()),
                    Exhaustive.Cost.of(continued, rival)))
            .isSortedAccordingTo(Exhaustive.Cost.order(Level.USUAL));
      }
    }
  }

  /** Under any mix of flags a re-plan breaks no rule but the deadlines that it names. */
  @ParameterizedTest
  @MethodSource("fewSeeds")
  void aLateOrFrozenRePlanNamesAllThatItBreaks(long seed) throws NoPlanException {
    Draft first =
        Draft.from(seed, seed % 3 == 0 ? RandomPortfolios::midSize : RandomPortfolios::tiny);
    PlanResult result = first.result();
    LocalDate asOf = first.maker().asOf();
    SplittableRandom random = new SplittableRandom(seed);
    for (int round = 0; round < 2; round++, asOf = asOf.plusDays(4)) {
      Portfolio changed = first.maker().changed(result.plan(), asOf);
      PlanOptions options =
          Way.TIMEFOLD
              .options()
              .withMoveLimit(200)
              .withAllowLate(true)
              .withAfresh(random.nextBoolean())
              .withFreeze(random.nextInt(3));
      Outcome with =
          Trial.of(result.portfolio().withHistory(null), result.saved(), asOf, options)
              .ask(new Change(changed, "news"))
              .with();
      if (with.figures().isPresent()) {
        assertBreaksOnlyWhatItNames(changed, with.result());
      }
      try {
        result = Planner.replan(changed, result.saved(), asOf, options);
      } catch (NoPlanException none) {
        assertThat(none.nearestPlan()).as("no later date helps").isEmpty();
        return;
      }
      assertBreaksOnlyWhatItNames(changed, result);
    }
  }

  private static void assertBreaksOnlyWhatItNames(Portfolio input, PlanResult result) {
    List<Violation> broken = PlanChecker.check(input, result.saved());
    assertThat(broken)
        .allMatch(each -> each.rule() == Rule.DEADLINE)
        .allMatch(
            each ->
                result.missedDeadlines().stream()
                    .anyMatch(missed -> each.message().startsWith(missed.project())));
  }

  /** Three days apart, seven re-plans fall on every day of the week. */
  @ParameterizedTest
  @MethodSource("seeds")
  void aChainOfRePlansOnEveryWeekdayCountsEachHourOnce(long seed) throws NoPlanException {
    Draft first =
        Draft.from(seed, seed % 2 == 0 ? RandomPortfolios::midSize : RandomPortfolios::tiny);
    PlanResult result = first.result();
    LocalDate asOf = first.maker().asOf();
    for (int round = 0; round < 7; round++, asOf = asOf.plusDays(3)) {
      Portfolio changed = first.maker().changed(result.plan(), asOf);
      Portfolio continued = Replan.continuing(changed, result.saved(), asOf);
      assertDoneIsThePast(continued);
      if (Search.run(continued, Way.DRAFT.options(), Goal.ANY_PLAN).best().isValid()) {
        result = Way.DRAFT.replan(changed, result, asOf);
        Portfolio again = Replan.continuing(changed, result.saved(), asOf);
        assertThat(again.history().fixed()).as("the same news twice").containsAll(past(continued));
        assertThat(past(again)).hasSameSizeAs(past(continued));
        continued
            .history()
            .doneHours()
            .forEach(
                (need, hours) ->
                    assertThat(again.history().doneHours().getOrDefault(need, 0.0))
                        .as("%s", need)
                        .isCloseTo(hours, within(1e-6)));
      }
    }
  }

  /** Adds the whole past up anew, which comes to the same while no factor changes. */
  private static void assertDoneIsThePast(Portfolio portfolio) {
    History history = portfolio.history();
    List<Actual> work = new ArrayList<>(history.ledger().opening());
    past(portfolio)
        .forEach(
            slot ->
                work.add(
                    new Actual(
                        slot.person(),
                        slot.project(),
                        slot.task(),
                        slot.date(),
                        slot.hours(),
                        slot.role())));
    Map<String, Person> people =
        portfolio.people().stream().collect(Collectors.toMap(Person::name, person -> person));
    for (Project project : portfolio.projects()) {
      for (Task task : project.tasks()) {
        for (Need need :
            task.together() || Standing.recurs(task) ? List.<Need>of() : task.needs()) {
          NeedId id = new NeedId(project.name(), task.name(), need.role());
          Statement stated = history.ledger().statements().get(id);
          double done =
              work.stream()
                  .filter(
                      row ->
                          Effort.needOf(row).equals(id)
                              && (stated == null || !row.date().isBefore(stated.date())))
                  .mapToDouble(
                      row ->
                          row.hours()
                              * Optional.of(
                                      need.paceOf(people.get(row.person()).inWeekOf(row.date())))
                                  .filter(pace -> pace > 0)
                                  .orElse(1.0))
                  .sum();
          double left = Math.max(0, (stated == null ? need.hours() : stated.remaining()) - done);
          Double waived = history.ledger().waived().get(id);
          if (waived != null) {
            assertThat(waived)
                .as("the waived hours of %s", id)
                .isCloseTo(left, within(1e-6))
                .isLessThan(need.hours() / 10);
          }
          assertThat(portfolio.hoursLeft(project, task, need))
              .as("the hours left of %s", id)
              .isCloseTo(waived == null ? left : 0, within(1e-6));
        }
      }
    }
  }

  private static List<Slot> past(Portfolio portfolio) {
    History history = portfolio.history();
    return history.fixed().stream().filter(slot -> slot.date().isBefore(history.asOf())).toList();
  }

  /** A random portfolio that has a plan, and that plan. */
  private record Draft(RandomPortfolios maker, PlanResult result) {
    static Draft from(long seed, LongFunction<RandomPortfolios> makers) throws NoPlanException {
      for (long tried = 1000 * seed; ; tried++) {
        RandomPortfolios maker = makers.apply(tried);
        Search search = Search.run(maker.build(), Way.DRAFT.options(), Goal.ANY_PLAN);
        if (search.best().isValid()) {
          return new Draft(maker, Verdict.of(search));
        }
      }
    }
  }
}
