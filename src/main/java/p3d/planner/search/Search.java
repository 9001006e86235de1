package p3d.planner.search;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import p3d.bounds.Bound;
import p3d.bounds.Conflict;
import p3d.bounds.Conflicts;
import p3d.bounds.EarliestTimes;
import p3d.bounds.FinishBound;
import p3d.bounds.WorkloadBound;
import p3d.check.PlanChecker;
import p3d.check.Violation;
import p3d.draft.Drafter;
import p3d.draft.Estimates;
import p3d.draft.PriorityRule;
import p3d.draft.SearchParams;
import p3d.graph.ProjectNode;
import p3d.graph.Schedule;
import p3d.graph.TaskGraph;
import p3d.milp.Milp;
import p3d.model.Level;
import p3d.model.Plan;
import p3d.model.Portfolio;
import p3d.model.text.Words;
import p3d.ortools.OrTools;
import p3d.ortools.Threads;
import p3d.planner.Engine;
import p3d.planner.NoPlanException;
import p3d.planner.PlanOptions;
import p3d.planner.PlanResult;
import p3d.planner.SearchReport;
import p3d.planner.replan.FirstPlan;

/** One run: bounds and a draft, then the engines that the options ask for. */
public final class Search {
  private static final SearchParams PARAMS = SearchParams.USUAL;

  /** Spelling out and checking a plan takes about this long for each task. */
  private static final double SECONDS_TO_CHECK_A_TASK = 1.6e-4;

  /** Needs to price for a bound on flow or lateness: about a second's worth. */
  private static final long BOUND_EFFORT = 30_000_000;

  private static final double HEAD_START_SECONDS = 2;

  private final PlanOptions options;

  private final Stopwatch watch;
  private final EarliestTimes earliest;
  private final List<Conflict> conflicts;

  private final Scoreboard board;
  private final Estimates estimates;
  private final Guides guides;
  private final PriorityRule drafted;
  private volatile boolean finished;
  private volatile Goal goal = Goal.BEST_PLAN;
  private long moves;

  private Search(
      PlanOptions options,
      Stopwatch watch,
      Guides guides,
      Estimates estimates,
      List<Conflict> conflicts,
      Scoreboard board,
      PriorityRule drafted) {
    this.options = options;

    this.watch = watch;
    this.guides = guides;
    this.estimates = estimates;
    this.conflicts = conflicts;
    this.board = board;
    this.drafted = drafted;
    earliest = estimates.earliest();
  }

  /** Runs a search to its end. */
  public static Search run(Portfolio portfolio, PlanOptions options, Goal goal) {
    Search search = drafted(portfolio, options);
    FirstPlan.note(portfolio, search.board::note);
    search.goOn(goal, Double.POSITIVE_INFINITY);
    return search;
  }

  /** Finds the bounds and a draft, and leaves the engines to {@link #goOn}. */
  static Search drafted(Portfolio portfolio, PlanOptions options) {
    Stopwatch watch = new Stopwatch(options);
    TaskGraph graph = new TaskGraph(portfolio);
    watch.keepBack(graph.tasksWithWork() * SECONDS_TO_CHECK_A_TASK);
    EarliestTimes earliest = new EarliestTimes(graph);
    CompletableFuture<Estimates> estimating =
        Threads.start(
            "p3d-estimates",
            () -> {
              if (graph.tasksWithWork() > PARAMS.sizes().large()) {
                OrTools.fault();
              }
              return Estimates.of(earliest, PARAMS);
            });
    WorkloadBound workload = new WorkloadBound(earliest);
    List<Conflict> conflicts = Conflicts.find(earliest, workload);
    Bound bound = conflicts.isEmpty() ? workload.bound(watch::isUp) : new Bound(0, "");
    Estimates estimates = Threads.await(estimating);
    Guides guides = new Guides(estimates, watch::isUp);
    Drafter.Draft draft =
        new Drafter(estimates, options.levels())
            .best(
                bound.weeks(),
                conflicts.isEmpty() ? guides.forDraft(bound.weeks()) : Optional.empty(),
                watch::isUp);
    Search search =
        new Search(
            options,
            watch,
            guides,
            estimates,
            conflicts,
            Scoreboard.of(estimates, bound, draft.schedule(), options, watch),
            draft.rule());
    if (!conflicts.isEmpty()) {
      search.board.proveImpossible();
    }
    return search;
  }

  /** Runs the engines, once, until the goal is reached or some seconds have passed. */
  void goOn(Goal wanted, double seconds) {
    goal = wanted;
    watch.pauseAfter(seconds);
    if (conflicts.isEmpty() && (estimates.graph().tasksWithWork() > 0 || !board.isOptimal())) {
      runEngines();
    }
    watch.pauseAfter(Double.POSITIVE_INFINITY);
  }

  /** Keeps a schedule that the engines did not make, if it is the best so far. */
  void offer(Schedule schedule) {
    board.offer(schedule);
  }

  private void runEngines() {
    switch (options.engine()) {
      case DRAFT -> {}
      case TIMEFOLD -> searchLocally(() -> true);
      case MILP -> prove(Milp.LARGEST);
      case AUTO -> {
        if (options.moveLimit().isPresent() || estimates.graph().tasksWithWork() == 0) {
          searchLocally(() -> true);
          if (!board.isOptimal()) {
            prove(PARAMS.sizes().exactBookings());
          }
        } else {
          runBoth();
        }
      }
    }
  }

  private void runBoth() {
    CompletableFuture<Void> proofs =
        Threads.run("p3d-milp", () -> prove(PARAMS.sizes().exactBookings()));
    try {
      searchLocally(proofs::isDone);
    } finally {
      finished = true;
      Threads.await(proofs);
    }
  }

  private void searchLocally(BooleanSupplier coreIsFree) {
    if (!isOver() && estimates.graph().tasksWithWork() > 0) {
      Lanes lanes = new Lanes(estimates, board, options, watch, coreIsFree);
      new HeuristicSearch(estimates, board, lanes, guides, drafted, this::isOver).run();
      moves = lanes.moves();
    }
  }

  /** Runs the LP, then the exact model if it is no larger than a size. */
  private void prove(long largest) {
    if (isOver()) {
      return;
    }
    long size = ExactSearch.size(earliest, board);
    if (size > largest && options.engine() == Engine.MILP && board.best().isValid()) {
      board.note(
          "This portfolio is too large for the exact model ("
              + Words.number((double) size)
              + " possible bookings; the limit is "
              + Words.number((double) largest)
              + "), so the plan is the draft. Use --engine auto.");
      return;
    }
    if (options.engine() == Engine.AUTO
        && size > PARAMS.sizes().polishBookings()
        && board.isOptimal()) {
      return;
    }
    boolean besideLocalSearch = options.engine() == Engine.AUTO && options.moveLimit().isEmpty();
    if (besideLocalSearch && size > PARAMS.sizes().polishBookings() && size <= largest) {
      giveHeadStart();
    }
    Optional<String> fault = OrTools.fault();
    if (fault.isPresent()) {
      board.note(
          fault.get()
              + (options.engine() == Engine.MILP
                  ? ". The plan is the draft."
                  : ". Carrying on with Timefold alone, so the bound may be weaker."));
      return;
    }
    Schedule best = board.best();
    board.raiseBound(
        LpSearch.raise(
            earliest,
            board.bound(),
            best.isValid() ? best.weeks() : board.bound().weeks(),
            this::isOver));

    if (size <= largest || !board.best().isValid()) {
      new ExactSearch(estimates, board, options, size > largest, this::isOver).run();
    }
  }

  /**
   * The local search often meets the bound at once, and would start slowly beside a large model.
   */
  private void giveHeadStart() {
    double until = watch.seconds() + Math.min(HEAD_START_SECONDS, watch.secondsLeft() / 10);
    while (watch.seconds() < until && !isOver() && !board.isOptimal()) {
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(10));
    }
  }

  private boolean isOver() {
    boolean reached =
        switch (goal) {
          case ANY_PLAN -> board.best().isValid();
          case PROOF -> board.isOptimal();
          case BEST_PLAN -> false;
        };
    return finished
        || reached
        || board.isImpossible()
        || watch.isUp()
        || (!board.best().isValid() && watch.secondsLeft() < Diagnosis.secondsToKeep(options));
  }

  /** Goes on from a draft: asks the exact model once for any plan, unless it is too large. */
  void askOnce(long largest, double effort) {
    long size = isOver() ? Long.MAX_VALUE : ExactSearch.size(earliest, board);
    if (size < largest && OrTools.fault().isEmpty()) {
      new ExactSearch(estimates, board, options, size > Milp.LARGEST, this::isOver).pass(effort);
    }
  }

  /** Goes on from a draft with Timefold, or from another schedule if that is better. */
  void searchFrom(Schedule start) {
    if (!isOver()) {
      board.offerFromOutside(start);
      searchLocally(() -> true);
    }
  }

  /** Returns the best schedule, which may not be valid. */
  public Schedule best() {
    return board.best();
  }

  public Bound bound() {
    return board.bound();
  }

  public boolean isOptimal() {
    return board.isOptimal();
  }

  public boolean isImpossible() {
    return board.isImpossible();
  }

  /** Returns the conflicts that need no solver to be seen. */
  public List<Conflict> conflicts() {
    return conflicts;
  }

  /** Explains, in the time left, why the best schedule is not valid. */
  public NoPlanException failure() {
    return new Diagnosis(options, watch).explain(this, board.notes());
  }

  /** Checks the best plan and returns it, or explains why there is none. */
  public PlanResult result() throws NoPlanException {
    if (!board.best().isValid()) {
      throw failure();
    }
    return result(board.best());
  }

  Estimates estimates() {
    return estimates;
  }

  /**
   * Checks a valid schedule of this search's graph, and returns it with what is proven about it.
   */
  PlanResult result(Schedule best) {
    board.offer(best);
    SearchReport report = board.report(options.engine(), moves);
    CompletableFuture<List<Double>> bounds =
        Threads.start(
            "p3d-bounds", () -> List.of(least(best, Level.LATENESS), least(best, Level.FLOW)));
    String bottleneck = Bottleneck.of(earliest, best, bound());
    Plan plan = best.toPlan();
    Portfolio portfolio = best.graph().portfolio();
    List<Violation> violations = PlanChecker.check(portfolio, plan);
    if (!violations.isEmpty() || plan.makespanWeeks() != best.weeks()) {
      throw new IllegalStateException(
          "The plan found is not valid, so nothing is written: "
              + violations.stream().limit(3).toList());
    }
    List<Double> least = Threads.await(bounds);
    return new PlanResult(
        portfolio,
        plan,
        isOptimal() && tiesWithBest(best, Level.MAKESPAN),
        bound().weeks(),
        bottleneck,
        null,
        report,
        least.get(0),
        least.get(1));
  }

  /**
   * Bounds lateness or flow among the plans that take a schedule's projects; flow only among those
   * that are no longer.
   */
  private double least(Schedule best, Level level) {
    List<Level> before = board.levels().subList(0, board.levels().indexOf(level));
    // Those plans tie with the best on the value left out, and on a proven makespan, but on no
    // other level.
    boolean comparable =
        before.stream()
            .allMatch(
                other ->
                    !best.graph().hasDataFor(other)
                        || (other == Level.VALUE_LEFT_OUT && !best.graph().hasLateCosts())
                        || (other == Level.MAKESPAN && level == Level.FLOW));
    long least =
        best.cost(level) == 0 || (comparable && board.isSettled(level) && tiesWithBest(best, level))
            ? best.cost(level)
            : FinishBound.of(
                level, earliest, best, BOUND_EFFORT / (options.engine() == Engine.DRAFT ? 30 : 1));
    if (least > best.cost(level)) {
      throw new IllegalStateException("A plan beats a proven bound on " + level.label());
    }
    return (double) least / ProjectNode.THOUSANDTHS;
  }

  private boolean tiesWithBest(Schedule schedule, Level downTo) {
    return Schedule.order(board.levels().subList(0, board.levels().indexOf(downTo) + 1))
            .compare(schedule, board.best())
        == 0;
  }
}
