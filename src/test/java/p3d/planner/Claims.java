package p3d.planner;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import p3d.bounds.EarliestTimes;
import p3d.bounds.Windows;
import p3d.bounds.WorkloadBound;
import p3d.explain.Verdict;
import p3d.graph.ProjectNode;
import p3d.graph.Schedule;
import p3d.graph.TaskGraph;
import p3d.graph.TaskNode;
import p3d.milp.RoleLp;
import p3d.model.History;
import p3d.model.Level;
import p3d.model.Person;
import p3d.model.Plan;
import p3d.model.Portfolio;
import p3d.model.Slot;
import p3d.ortools.OrTools;
import p3d.search.Goal;
import p3d.search.Search;

/**
 * Holds all that p3d claims about a tiny portfolio against the plans that exhaustive search finds.
 */
final class Claims {
  private final Portfolio portfolio;
  private final Exhaustive exhaustive;
  private final EarliestTimes earliest;
  private final List<Plan> known;
  private final List<PlanResult> results = new ArrayList<>();
  private final List<Run> runs = new ArrayList<>();

  private record Run(Way way, List<Level> levels, Search search) {
    @Override
    public String toString() {
      return way + " for " + levels.get(0);
    }
  }

  Claims(Portfolio portfolio) {
    this.portfolio = portfolio;
    earliest = new EarliestTimes(new TaskGraph(portfolio));
    exhaustive = new Exhaustive(portfolio);
    known = new ArrayList<>(exhaustive.plans());
  }

  /**
   * Runs the engines, and asserts that no valid plan refutes any bound or proof. The seed picks the
   * objective.
   */
  void verify(long seed) throws NoPlanException {
    List<Level> fronts =
        List.of(
            Level.VALUE_LEFT_OUT,
            Level.LATENESS,
            Level.MAKESPAN,
            Level.FLOW,
            portfolio.people().stream().anyMatch(Person::external)
                ? Level.MARGIN
                : Level.VALUE_LEFT_OUT);
    Level front = fronts.get(Math.floorMod(seed, fronts.size()));
    // Timefold is slow to start, so it runs on some seeds only.
    for (Way way :
        seed % 8 == 0 ? List.of(Way.values()) : List.of(Way.DRAFT, Way.CP_SAT, Way.SCIP)) {
      PlanOptions options =
          front == Level.VALUE_LEFT_OUT ? way.options() : way.options().withObjective(front);
      run(way, options.withMoveLimit(60), seed % 3 == 0 ? Goal.BEST_PLAN : Goal.PROOF);
    }
    if (seed % 2 == 0) {
      // As users run it: both engines at once, and two people in CP-SAT. The proof ends it.
      PlanOptions usual =
          PlanOptions.defaults().withSeed(seed).withTimeLimit(Way.AUTO.options().timeLimit());
      run(Way.AUTO, front == Level.VALUE_LEFT_OUT ? usual : usual.withObjective(front), Goal.PROOF);
    }
    runs.forEach(this::assertUnrefuted);
    known.stream().distinct().forEach(this::assertWithinBounds);
    known.forEach(this::assertSearchMissedNothing);
    results.forEach(this::assertBoundsOnFinishes);
    assertThat(undecided()).as("the exact runs that proved nothing").isEmpty();
  }

  private void run(Way way, PlanOptions options, Goal goal) throws NoPlanException {
    Search search = Search.run(portfolio, options, goal);
    runs.add(new Run(way, options.levels(), search));
    if (search.best().isValid()) {
      PlanResult result = Verdict.of(search);
      Plan plan = result.plan();
      assertCostsAgree(search.best(), plan);
      known.add(plan);
      results.add(result);
    }
  }

  /**
   * Returns the runs of the exact model that ended with neither a proven plan nor a proof that none
   * exists.
   */
  private List<String> undecided() {
    return runs.stream()
        .filter(
            run -> run.way().isExact() && !run.search().isOptimal() && !run.search().isImpossible())
        .map(Run::toString)
        .toList();
  }

  private void assertCostsAgree(Schedule schedule, Plan plan) {
    Exhaustive.Cost cost = cost(plan);
    // External hours of the past are in one, and not in the other.
    cost.levels().keySet().stream()
        .filter(
            level ->
                portfolio.history() == null
                    || !(level == Level.MARGIN || level.name().endsWith("EXTERNAL_COST")))
        .forEach(
            level ->
                assertThat(
                        level == Level.MAKESPAN ? schedule.weeks() : schedule.cost(level) / 1000.0)
                    .as("the engine's own %s", level)
                    .isEqualTo(cost.on(level)));
  }

  private void assertUnrefuted(Run run) {
    Search search = run.search();
    if (search.isImpossible()) {
      assertThat(known).as("%s proves that there is no plan", run).isEmpty();
    }
    for (Plan plan : known) {
      assertThat(search.bound().weeks())
          .as("the bound of %s, against %s", run, plan)
          .isLessThanOrEqualTo(plan.makespanWeeks());
      if (search.isOptimal()) {
        Exhaustive.Cost claimed = cost(search.best().toPlan());
        assertThat(Exhaustive.Cost.order(run.levels()).compare(claimed, cost(plan)))
            .as("%s proves %s, against %s of %s", run, claimed, cost(plan), plan)
            .isNotPositive();
      }
    }
  }

  private void assertBoundsOnFinishes(PlanResult result) {
    for (Plan plan : known) {
      if (Set.copyOf(plan.leftOut()).equals(Set.copyOf(result.plan().leftOut()))) {
        assertThat(result.lowerBoundLateness())
            .as("the bound on lateness, against %s", plan)
            .isLessThanOrEqualTo(cost(plan).lateness());
        if (plan.makespanWeeks() <= result.plan().makespanWeeks()) {
          assertThat(result.lowerBoundFlow())
              .as("the bound on flow, against %s", plan)
              .isLessThanOrEqualTo(cost(plan).flow());
        }
      }
    }
  }

  private void assertWithinBounds(Plan plan) {
    TaskGraph graph = earliest.graph();
    int weeks = plan.makespanWeeks();
    Windows windows = Windows.within(earliest, weeks);
    History history = portfolio.history();
    for (ProjectNode project : graph.projects()) {
      for (TaskNode task :
          plan.leftOut().contains(project.name()) ? List.<TaskNode>of() : project.tasks()) {
        List<Slot> slots =
            plan.timetable().stream()
                .filter(
                    slot ->
                        slot.project().equals(project.name()) && slot.task().equals(task.name()))
                .filter(slot -> history == null || !history.fixed().contains(slot))
                .toList();
        int start =
            slots.stream()
                .mapToInt(slot -> graph.calendar().clockAt(slot.date(), slot.from()))
                .min()
                .orElseThrow();
        int end =
            slots.stream()
                .mapToInt(slot -> graph.calendar().clockAt(slot.date(), slot.to()))
                .max()
                .orElseThrow();
        String place = project.name() + " / " + task.name();
        assertThat(start)
            .as("the start of %s in %s", place, plan)
            .isGreaterThanOrEqualTo(windows.earliestStart(task))
            .isLessThanOrEqualTo(windows.latestStart(task));
        assertThat(end)
            .as("the end of %s in %s", place, plan)
            .isGreaterThanOrEqualTo(windows.earliestEnd(task))
            .isLessThanOrEqualTo(windows.latestEnd(task));
      }
    }
    assertThat(new WorkloadBound(earliest).overload(windows))
        .as("an overload in %s", plan)
        .isEmpty();
    assertThat(OrTools.fault()).isEmpty();
    assertThat(new RoleLp(earliest).test(weeks, () -> false).filter(RoleLp.Verdict::refuted))
        .as("the LP, against %s", plan)
        .isEmpty();
  }

  /** Tests the test: an engine's plan that the exhaustive search should have matched. */
  private void assertSearchMissedNothing(Plan plan) {
    if (exhaustive.covers(plan.makespanWeeks())) {
      assertThat(exhaustive.plans())
          .as("exhaustive search, against %s", plan)
          .anyMatch(other -> cost(other).isNowhereAbove(cost(plan)));
    }
  }

  private Exhaustive.Cost cost(Plan plan) {
    return Exhaustive.Cost.of(portfolio, plan);
  }
}
