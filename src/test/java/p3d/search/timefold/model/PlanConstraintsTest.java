package p3d.search.timefold.model;

import static p3d.Portfolios.MANAGER;
import static p3d.Portfolios.day;
import static p3d.Portfolios.portfolio;

import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.test.api.score.stream.ConstraintVerifier;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import p3d.Portfolios;
import p3d.bounds.EarliestTimes;
import p3d.graph.Booking;
import p3d.graph.Costs;
import p3d.graph.Placement;
import p3d.graph.ProjectNode;
import p3d.graph.Schedule;
import p3d.graph.TaskGraph;
import p3d.graph.TaskNode;
import p3d.model.Dependency;
import p3d.model.History;
import p3d.model.Level;
import p3d.model.Rule;
import p3d.model.Slot;
import p3d.placement.Estimates;
import p3d.tuning.SearchSettings;

/** Each constraint, kept and broken. People, tasks and projects are numbered as they are added. */
class PlanConstraintsTest {
  private static final ConstraintVerifier<PlanConstraints, PlannedPortfolio> VERIFIER =
      ConstraintVerifier.build(new PlanConstraints(), PlannedPortfolio.class, PlannedTask.class);

  private TaskGraph graph;
  private Level focus = Level.TIDINESS;

  private static Portfolios twoDevelopers() {
    return portfolio().person("Ann", "Dev").person("Ben", "Dev").project("P");
  }

  @Test
  void effort() {
    given(twoDevelopers().task("T", "Dev", 16));
    expect(Rule.EFFORT, 0, project(0, task(work(0, 0, 16))));
    expect(Rule.EFFORT, 1, project(0, task(work(0, 0, 15))));
    expect(PlanConstraints.UNPLANNED, graph.lastClock(), leftOut(0));
  }

  @Test
  void role() {
    given(portfolio().person("Ann", "Dev").person("Ben", "Ops").project("P").task("T", "Dev", 8));
    expect(Rule.ROLE, 0, project(0, task(work(0, 0, 8))));
    expect(Rule.ROLE, 1, project(0, task(work(1, 0, 8))));
  }

  @Test
  void oneManager() {
    given(
        portfolio()
            .person("Ann", MANAGER)
            .person("Ben", MANAGER)
            .project("P")
            .task("T", MANAGER, 8)
            .task("U", MANAGER, 8));
    expect(Rule.ONE_MANAGER, 0, project(0, task(work(0, 0, 8)), task(work(0, 8, 16))));
    expect(Rule.ONE_MANAGER, 1, project(0, task(work(0, 0, 8)), task(work(1, 8, 16))));
  }

  @Test
  void teamSize() {
    given(twoDevelopers().task("T", "Dev", 16).maxPeople(1));
    expect(Rule.TEAM_SIZE, 0, project(0, task(work(0, 0, 8), work(0, 40, 48))));
    expect(Rule.TEAM_SIZE, 1, project(0, task(work(0, 0, 8), work(1, 40, 48))));
  }

  @Test
  void tasksPerWeek() {
    given(twoDevelopers().task("T", "Dev", 8).project("Q").task("T", "Dev", 8).maxTasksPerWeek(1));
    expect(
        Rule.TASKS_PER_WEEK, 0, project(0, task(work(0, 0, 8))), project(1, task(work(0, 40, 48))));
    expect(
        Rule.TASKS_PER_WEEK, 1, project(0, task(work(0, 0, 8))), project(1, task(work(0, 8, 16))));
  }

  @Test
  void minimumBooking() {
    given(twoDevelopers().task("T", "Dev", 2));
    expect(Rule.MINIMUM_BOOKING, 0, project(0, task(work(0, 0, 8))));
    expect(Rule.MINIMUM_BOOKING, 1, project(0, task(work(0, 0, 7))));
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
    expect(Rule.CAPACITY, 0, project(0, task(work(0, 0, 10))), project(1, task(work(0, 10, 20))));
    expect(Rule.CAPACITY, 3, project(0, task(work(0, 0, 10))), project(1, task(work(0, 10, 23))));
  }

  @Test
  void aProjectsTeamSize() {
    given(twoDevelopers().projectMaxPeople(1).task("T", "Dev", 8).task("U", "Dev", 8));
    expect(Rule.TEAM_SIZE, 0, project(0, task(work(0, 0, 8)), task(work(0, 8, 16))));
    expect(Rule.TEAM_SIZE, 1, project(0, task(work(0, 0, 8)), task(work(1, 8, 16))));
  }

  @Test
  void load() {
    given(twoDevelopers().task("T", "Dev", 30).maxLoad(0.5));
    expect(Rule.LOAD, 0, project(0, task(work(0, 0, 20), work(0, 40, 50))));
    expect(Rule.LOAD, 1, project(0, task(work(0, 0, 21), work(0, 40, 49))));
  }

  @Test
  void together() {
    given(twoDevelopers().task("T", "Dev", 4).people("Ann", "Ben").together());
    expect(Rule.TOGETHER, 0, project(0, task(work(0, 4, 8), work(1, 4, 8))));
    expect(Rule.TOGETHER, 1, project(0, task(work(0, 4, 8), work(1, 3, 7))));
    expect(Rule.TOGETHER, 1, project(0, task(work(0, 6, 10), work(1, 6, 10))));
  }

  @Test
  void orderFromAStartInAnotherProject() {
    given(
        twoDevelopers()
            .task("T", "Dev", 16)
            .project("Q")
            .task("U", "Dev", 8)
            .link(new Dependency("P", "T", true, 4.0)));
    expect(Rule.ORDER, 0, project(0, task(work(0, 0, 16))), project(1, task(work(1, 4, 12))));
    expect(Rule.ORDER, 1, project(0, task(work(0, 0, 16))), project(1, task(work(1, 3, 11))));
  }

  @Test
  void aTasksOwnDates() {
    given(twoDevelopers().task("T", "Dev", 8).taskStart(day(1, 2)).taskDeadline(day(1, 2)));
    expect(Rule.START, 0, project(0, task(work(0, 8, 16))));
    expect(Rule.DEADLINE, 0, project(0, task(work(0, 8, 16))));
    expect(Rule.START, 1, project(0, task(work(0, 7, 15))));
    expect(Rule.DEADLINE, 1, project(0, task(work(0, 9, 17))));
  }

  @Test
  void lateCost() {
    given(twoDevelopers().due(day(1, 5)).lateCost(4).task("T", "Dev", 8));
    expect(Level.VALUE_LEFT_OUT.label(), 0, project(0, task(work(0, 32, 40))));
    expect(Level.VALUE_LEFT_OUT.label(), 2 * 4000, project(0, task(work(0, 80, 88))));
  }

  @Test
  void calendar() {
    given(twoDevelopers().task("T", "Dev", 8).holiday(day(1, 2)));
    expect(Rule.CALENDAR, 0, project(0, task(work(0, 0, 8))));
    expect(Rule.CALENDAR, 1, project(0, task(work(0, 1, 9))));
  }

  @Test
  void oneThingAtATime() {
    given(twoDevelopers().task("T", "Dev", 8).project("Q").task("T", "Dev", 8));
    expect(
        Rule.ONE_THING_AT_A_TIME,
        0,
        project(0, task(work(0, 0, 8))),
        project(1, task(work(0, 8, 16))));
    expect(
        Rule.ONE_THING_AT_A_TIME,
        1,
        project(0, task(work(0, 0, 8))),
        project(1, task(work(0, 7, 15))));
  }

  @Test
  void order() {
    given(twoDevelopers().task("T", "Dev", 8).task("U", "Dev", 8).lag(2));
    expect(Rule.ORDER, 0, project(0, task(work(0, 0, 8)), task(work(1, 10, 18))));
    expect(Rule.ORDER, 1, project(0, task(work(0, 0, 8)), task(work(1, 9, 17))));
  }

  @Test
  void start() {
    given(twoDevelopers().start(day(1, 2)).task("T", "Dev", 8));
    expect(Rule.START, 0, project(0, task(work(0, 8, 16))));
    expect(Rule.START, 1, project(0, task(work(0, 7, 15))));
  }

  @Test
  void deadline() {
    given(twoDevelopers().deadline(day(1, 2)).task("T", "Dev", 8));
    expect(Rule.DEADLINE, 0, project(0, task(work(0, 8, 16))));
    expect(Rule.DEADLINE, 2, project(0, task(work(0, 10, 18))));
  }

  @Test
  void pins() {
    given(twoDevelopers().task("T", "Dev", 8).people("Ben"));
    expect(Rule.PINS, 0, project(0, task(work(1, 0, 8))));
    expect(Rule.PINS, 1, project(0, task(work(0, 0, 8))));
  }

  @Test
  void valueLeftOut() {
    given(twoDevelopers().optional(7).task("T", "Dev", 8));
    expect(Level.VALUE_LEFT_OUT.label(), 0, project(0, task(work(0, 0, 8))));
    expect(Level.VALUE_LEFT_OUT.label(), 7000, leftOut(0));
  }

  @Test
  void lateness() {
    given(twoDevelopers().due(day(1, 5)).priority(3).task("T", "Dev", 8));
    expect(Level.LATENESS.label(), 0, project(0, task(work(0, 32, 40))));
    expect(Level.LATENESS.label(), 2 * 3000, project(0, task(work(0, 80, 88))));
  }

  @Test
  void makespanCountsWeeksPastTheTarget() {
    given(twoDevelopers().task("T", "Dev", 8));
    expect(Level.MAKESPAN.label(), 0, project(0, task(work(0, 32, 40))));
    expect(Level.MAKESPAN.label(), 2, project(0, task(work(0, 80, 88))));
  }

  @Test
  void flow() {
    given(twoDevelopers().priority(2).task("T", "Dev", 8));
    expect(Level.FLOW.label(), 3 * 2000, project(0, task(work(0, 80, 88))));
  }

  @Test
  void changes() {
    List<Slot> former = List.of(new Slot("Ann", "P", "T", "Dev", day(1, 1), 0, 8));
    graph =
        new TaskGraph(
            twoDevelopers()
                .task("T", "Dev", 8)
                .build()
                .withHistory(
                    new History(
                        day(1, 1), day(1, 1), List.of(), Map.of(), Set.of(), Map.of(), former)));
    expect(Level.CHANGES.label(), 0, project(0, task(work(0, 8, 16))));
    // Ann leaves the team and Ben joins it.
    expect(Level.CHANGES.label(), 2, project(0, task(work(1, 0, 8))));
  }

  @Test
  void tidiness() {
    given(twoDevelopers().task("T", "Dev", 16));
    expect(Level.TIDINESS.label(), Costs.TEAM_MEMBER, project(0, task(work(0, 0, 16))));
    expect(
        Level.TIDINESS.label(),
        2 * Costs.TEAM_MEMBER,
        project(0, task(work(0, 0, 8), work(1, 0, 8))));
    expect(
        Level.TIDINESS.label(),
        Costs.TEAM_MEMBER + Costs.INTERRUPTION,
        project(0, task(work(0, 0, 8), work(0, 80, 88))));
  }

  @Test
  void promptness() {
    given(twoDevelopers().priority(2).task("T", "Dev", 8));
    expect(Level.PROMPTNESS.label(), 2000, project(0, task(work(0, 0, 8))));
    expect(Level.PROMPTNESS.label(), 2 * 2000, project(0, task(work(0, 1, 9))));
  }

  @Test
  void daysBroughtForward() {
    given(twoDevelopers().start(day(1, 3)).earliestStart(day(1, 1)).task("T", "Dev", 8));
    expect(PlanConstraints.PROJECT_CHANGES, 0, project(0, task(work(0, 16, 24))));
    expect(PlanConstraints.PROJECT_CHANGES, 2, project(0, task(work(0, 7, 15))));
  }

  @Test
  void tidinessOfAProject() {
    given(twoDevelopers().task("T", "Dev", 8).task("U", "Dev", 8));
    expect(
        PlanConstraints.PROJECT_TIDINESS,
        Costs.PROJECT_MEMBER,
        project(0, task(work(0, 0, 8)), task(work(0, 40, 48))));
    expect(
        PlanConstraints.PROJECT_TIDINESS,
        2 * Costs.PROJECT_MEMBER + 2 * Costs.EMPTY_WEEK,
        project(0, task(work(0, 0, 8)), task(work(1, 120, 128))));
  }

  @Test
  void aPinnedManager() {
    given(
        portfolio()
            .person("Ann", MANAGER)
            .person("Ben", MANAGER)
            .project("P")
            .manager("Ben")
            .task("T", MANAGER, 8));
    expect(Rule.PINS, 0, project(0, task(work(1, 0, 8))));
    expect(Rule.PINS, 1, project(0, task(work(0, 0, 8))));
  }

  @Test
  void fallback() {
    given(twoDevelopers().task("T", "Dev", 8).project("Q").task("T", "Dev", 8).preferFallback());
    expect(
        PlanConstraints.FALLBACK,
        0,
        project(0, task(work(0, 0, 8))),
        project(1, task(work(0, 8, 16))));
    expect(
        PlanConstraints.FALLBACK,
        2 * Costs.NO_FALLBACK,
        project(0, task(work(0, 0, 8))),
        project(1, task(work(1, 0, 8))));
  }

  @Test
  void scarceWorkEarly() {
    given(twoDevelopers().task("T", "Dev", 40));
    focus = Level.MAKESPAN;
    // A week of work, done on average half a week in, then a week later; in thousandths, with a
    // weight of 8.
    expect(PlanConstraints.SCARCE_HOURS, 4000, project(0, task(work(0, 0, 40))));
    expect(PlanConstraints.SCARCE_HOURS, 12_000, project(0, task(work(0, 40, 80))));
  }

  private void given(Portfolios portfolio) {
    graph = new TaskGraph(portfolio.build());
  }

  private void expect(Rule rule, long penalty, Placed... projects) {
    expect(rule.label(), penalty, projects);
  }

  private void expect(String name, long penalty, Placed... projects) {
    Placement[] placements = new Placement[graph.tasks().size()];
    Arrays.fill(placements, Placement.NONE);
    for (Placed placed : projects) {
      ProjectNode project = graph.projects().get(placed.project());
      for (int at = 0; at < placed.tasks().size(); at++) {
        placements[project.tasks().get(at).index()] = placed.tasks().get(at);
      }
      for (TaskNode node : placed.tasks().isEmpty() ? List.<TaskNode>of() : project.nodes()) {
        if (node.isMilestone()) {
          placements[node.index()] = Placement.at(node.ready(placements));
        }
      }
    }
    Surrogate surrogate =
        new Surrogate(
            Estimates.of(new EarliestTimes(graph), SearchSettings.DEFAULT),
            new Focus(Level.USUAL, focus, 1, 1, focus == Level.MAKESPAN ? 8 : 0, null),
            new Schedule(graph, placements));
    Round round = new Round(new Objective(surrogate, null), news -> {});
    VERIFIER
        .verifyThat((provider, factory) -> named(name, provider, factory))
        .given(
            graph.tasks().stream().map(task -> new PlannedTask(round, task, placements)).toArray())
        .penalizesBy(penalty);
  }

  private static Constraint named(
      String name, PlanConstraints provider, ConstraintFactory factory) {
    return Arrays.stream(provider.defineConstraints(factory))
        .filter(constraint -> constraint.getConstraintRef().constraintName().equals(name))
        .findFirst()
        .orElseThrow();
  }

  private record Placed(int project, List<Placement> tasks) {}

  private static Placed project(int index, Placement... tasks) {
    return new Placed(index, List.of(tasks));
  }

  private static Placed leftOut(int index) {
    return project(index);
  }

  private static Placement task(Booking... bookings) {
    return Placement.of(40, List.of(bookings));
  }

  private static Booking work(int person, int from, int to) {
    BitSet steps = new BitSet();
    steps.set(from % 40, from % 40 + to - from);
    return new Booking(person, 0, from / 40, steps);
  }
}
