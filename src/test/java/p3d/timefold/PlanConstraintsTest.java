package p3d.timefold;

import static p3d.Portfolios.MANAGER;
import static p3d.Portfolios.day;
import static p3d.Portfolios.portfolio;

import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.test.api.score.stream.ConstraintVerifier;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import p3d.Portfolios;
import p3d.bounds.Scarcity;
import p3d.model.History;
import p3d.model.Level;
import p3d.model.Rule;
import p3d.model.Slot;
import p3d.model.grid.Assignment;
import p3d.model.grid.Costs;
import p3d.model.grid.Grid;
import p3d.model.grid.Staffing;
import p3d.model.grid.Stint;

/** Each constraint, kept and broken. People, jobs and projects are numbered as they are added. */
class PlanConstraintsTest {
  private static final ConstraintVerifier<PlanConstraints, PlannedPortfolio> VERIFIER =
      ConstraintVerifier.build(new PlanConstraints(), PlannedPortfolio.class, PlannedProject.class);

  private Grid grid;
  private Aim.Kind kind = Aim.Kind.TIDY;

  private static Portfolios twoDevelopers() {
    return portfolio().person("Ann", "Dev").person("Ben", "Dev").project("P");
  }

  @Test
  void effort() {
    given(twoDevelopers().task("T", "Dev", 16));
    expect(Rule.EFFORT, 0, project(0, job(work(0, 0, 16))));
    expect(Rule.EFFORT, 1, project(0, job(work(0, 0, 15))));
    expect(Rule.EFFORT, grid.lastClock(), Assignment.leftOut(grid.ventures().get(0)));
  }

  @Test
  void role() {
    given(portfolio().person("Ann", "Dev").person("Ben", "Ops").project("P").task("T", "Dev", 8));
    expect(Rule.ROLE, 0, project(0, job(work(0, 0, 8))));
    expect(Rule.ROLE, 1, project(0, job(work(1, 0, 8))));
  }

  @Test
  void oneManager() {
    given(
        portfolio()
            .person("Ann", MANAGER)
            .person("Ben", MANAGER)
            .project("P")
            .task("T", MANAGER, 8));
    expect(Rule.ONE_MANAGER, 0, managedBy(0, job(work(0, 0, 8))));
    expect(Rule.ONE_MANAGER, 1, managedBy(0, job(work(1, 0, 8))));
  }

  @Test
  void teamSize() {
    given(twoDevelopers().task("T", "Dev", 16).maxPeople(1));
    expect(Rule.TEAM_SIZE, 0, project(0, job(work(0, 0, 8), work(0, 40, 48))));
    expect(Rule.TEAM_SIZE, 1, project(0, job(work(0, 0, 8), work(1, 40, 48))));
  }

  @Test
  void tasksPerWeek() {
    given(twoDevelopers().task("T", "Dev", 8).project("Q").task("T", "Dev", 8).maxTasksPerWeek(1));
    expect(
        Rule.TASKS_PER_WEEK, 0, project(0, job(work(0, 0, 8))), project(1, job(work(0, 40, 48))));
    expect(Rule.TASKS_PER_WEEK, 1, project(0, job(work(0, 0, 8))), project(1, job(work(0, 8, 16))));
  }

  @Test
  void minimumBooking() {
    given(twoDevelopers().task("T", "Dev", 2));
    expect(Rule.MINIMUM_BOOKING, 0, project(0, job(work(0, 0, 8))));
    expect(Rule.MINIMUM_BOOKING, 1, project(0, job(work(0, 0, 7))));
  }

  @Test
  void capacity() {
    given(
        portfolio()
            .person("Ann", "Dev")
            .weeklyHours(20)
            .project("P")
            .task("T", "Dev", 8)
            .project("Q")
            .task("T", "Dev", 8));
    expect(Rule.CAPACITY, 0, project(0, job(work(0, 0, 10))), project(1, job(work(0, 10, 20))));
    expect(Rule.CAPACITY, 3, project(0, job(work(0, 0, 10))), project(1, job(work(0, 10, 23))));
  }

  @Test
  void calendar() {
    given(twoDevelopers().task("T", "Dev", 8).holiday(day(1, 2)));
    expect(Rule.CALENDAR, 0, project(0, job(work(0, 0, 8))));
    expect(Rule.CALENDAR, 1, project(0, job(work(0, 1, 9))));
  }

  @Test
  void oneThingAtATime() {
    given(twoDevelopers().task("T", "Dev", 8).project("Q").task("T", "Dev", 8));
    expect(
        Rule.ONE_THING_AT_A_TIME,
        0,
        project(0, job(work(0, 0, 8))),
        project(1, job(work(0, 8, 16))));
    expect(
        Rule.ONE_THING_AT_A_TIME,
        1,
        project(0, job(work(0, 0, 8))),
        project(1, job(work(0, 7, 15))));
  }

  @Test
  void order() {
    given(twoDevelopers().task("T", "Dev", 8).task("U", "Dev", 8).lag(2));
    expect(Rule.ORDER, 0, project(0, job(work(0, 0, 8)), job(work(1, 10, 18))));
    expect(Rule.ORDER, 1, project(0, job(work(0, 0, 8)), job(work(1, 9, 17))));
  }

  @Test
  void start() {
    given(twoDevelopers().start(day(1, 2)).task("T", "Dev", 8));
    expect(Rule.START, 0, project(0, job(work(0, 8, 16))));
    expect(Rule.START, 1, project(0, job(work(0, 7, 15))));
  }

  @Test
  void deadline() {
    given(twoDevelopers().deadline(day(1, 2)).task("T", "Dev", 8));
    expect(Rule.DEADLINE, 0, project(0, job(work(0, 8, 16))));
    expect(Rule.DEADLINE, 2, project(0, job(work(0, 10, 18))));
  }

  @Test
  void pins() {
    given(twoDevelopers().task("T", "Dev", 8).people("Ben"));
    expect(Rule.PINS, 0, project(0, job(work(1, 0, 8))));
    expect(Rule.PINS, 1, project(0, job(work(0, 0, 8))));
  }

  @Test
  void valueLeftOut() {
    given(twoDevelopers().optional(7).task("T", "Dev", 8));
    expect(Level.VALUE_LEFT_OUT.label(), 0, project(0, job(work(0, 0, 8))));
    expect(Level.VALUE_LEFT_OUT.label(), 7000, Assignment.leftOut(grid.ventures().get(0)));
  }

  @Test
  void lateness() {
    given(twoDevelopers().due(day(1, 5)).priority(3).task("T", "Dev", 8));
    expect(Level.LATENESS.label(), 0, project(0, job(work(0, 32, 40))));
    expect(Level.LATENESS.label(), 2 * 3000, project(0, job(work(0, 80, 88))));
  }

  @Test
  void makespanCountsWeeksPastTheTarget() {
    given(twoDevelopers().task("T", "Dev", 8));
    expect(Level.MAKESPAN.label(), 0, project(0, job(work(0, 32, 40))));
    expect(Level.MAKESPAN.label(), 2, project(0, job(work(0, 80, 88))));
  }

  @Test
  void flow() {
    given(twoDevelopers().priority(2).task("T", "Dev", 8));
    expect(Level.FLOW.label(), 3 * 2000, project(0, job(work(0, 80, 88))));
  }

  @Test
  void changes() {
    List<Slot> former = List.of(new Slot("Ann", "P", "T", "Dev", day(1, 1), 0, 8));
    grid =
        new Grid(
            twoDevelopers()
                .task("T", "Dev", 8)
                .build()
                .withHistory(
                    new History(
                        day(1, 1), day(1, 1), List.of(), Map.of(), Set.of(), Map.of(), former)));
    expect(Level.CHANGES.label(), 0, project(0, job(work(0, 8, 16))));
    // Ann leaves the team and Ben joins it.
    expect(Level.CHANGES.label(), 2, project(0, job(work(1, 0, 8))));
  }

  @Test
  void tidiness() {
    given(twoDevelopers().task("T", "Dev", 16));
    expect(Level.TIDINESS.label(), Costs.TEAM_MEMBER, project(0, job(work(0, 0, 16))));
    expect(
        Level.TIDINESS.label(),
        2 * Costs.TEAM_MEMBER,
        project(0, job(work(0, 0, 8), work(1, 0, 8))));
    expect(
        Level.TIDINESS.label(),
        Costs.TEAM_MEMBER + Costs.INTERRUPTION,
        project(0, job(work(0, 0, 8), work(0, 80, 88))));
  }

  @Test
  void fallback() {
    given(twoDevelopers().task("T", "Dev", 8).project("Q").task("T", "Dev", 8).preferFallback());
    expect(
        PlanConstraints.FALLBACK,
        0,
        project(0, job(work(0, 0, 8))),
        project(1, job(work(0, 8, 16))));
    expect(
        PlanConstraints.FALLBACK,
        2 * Costs.NO_FALLBACK,
        project(0, job(work(0, 0, 8))),
        project(1, job(work(1, 0, 8))));
  }

  @Test
  void scarceWorkEarly() {
    given(twoDevelopers().task("T", "Dev", 40));
    kind = Aim.Kind.SHORTEN;
    // A week of work, done on average half a week in, then a week later; in thousandths, with a
    // weight of 3.
    expect(PlanConstraints.SCARCE_WORK_EARLY, 1500, project(0, job(work(0, 0, 40))));
    expect(PlanConstraints.SCARCE_WORK_EARLY, 4500, project(0, job(work(0, 40, 80))));
  }

  private void given(Portfolios portfolio) {
    grid = new Grid(portfolio.build());
  }

  private void expect(Rule rule, long penalty, Assignment... assignments) {
    expect(rule.label(), penalty, assignments);
  }

  private void expect(String name, long penalty, Assignment... assignments) {
    Round round =
        new Round(
            grid,
            Scarcity.estimate(grid),
            new Aim(kind, List.of(Level.values()), 1),
            schedule -> {});
    VERIFIER
        .verifyThat((provider, factory) -> named(name, provider, factory))
        .given(
            Arrays.stream(assignments)
                .map(assignment -> new PlannedProject(round, assignment, changed -> {}))
                .toArray())
        .penalizesBy(penalty);
  }

  private static Constraint named(
      String name, PlanConstraints provider, ConstraintFactory factory) {
    return Arrays.stream(provider.defineConstraints(factory))
        .filter(constraint -> constraint.getConstraintRef().constraintName().equals(name))
        .findFirst()
        .orElseThrow();
  }

  private Assignment project(int index, Staffing... jobs) {
    return Assignment.of(grid.ventures().get(index), Assignment.NOBODY, List.of(jobs));
  }

  private Assignment managedBy(int manager, Staffing job) {
    return Assignment.of(grid.ventures().get(0), manager, List.of(job));
  }

  private static Staffing job(Stint... stints) {
    return Staffing.of(List.of(stints));
  }

  private static Stint work(int person, int from, int to) {
    return new Stint(person, 0, from / 40, new int[] {from, to});
  }
}
