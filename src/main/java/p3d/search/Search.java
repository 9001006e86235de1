package p3d.search;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import p3d.bounds.Bound;
import p3d.bounds.Conflict;
import p3d.bounds.Conflicts;
import p3d.bounds.EarliestTimes;
import p3d.bounds.WorkloadBound;
import p3d.construction.Drafter;
import p3d.graph.Schedule;
import p3d.graph.TaskGraph;
import p3d.milp.Milp;
import p3d.model.Level;
import p3d.model.Portfolio;
import p3d.model.text.Words;
import p3d.ortools.OrTools;
import p3d.ortools.Threads;
import p3d.past.FirstPlan;
import p3d.placement.Estimates;
import p3d.planner.Engine;
import p3d.planner.PlanOptions;
import p3d.planner.SearchReport;
import p3d.tuning.SearchSettings;
import p3d.tuning.SettingsFile;

/** One run: bounds and a draft, then the engines that the options ask for. */
public final class Search {

  /** Spelling out and checking a plan takes about this long for each task. */
  private static final double SECONDS_TO_CHECK_A_TASK = 1.6e-4;

  /** The most that a search without a valid plan leaves for advice that repeats. */
  private static final double SECONDS_FOR_ADVICE = 6;

  /** In CP-SAT's deterministic seconds. */
  private static final double EFFORT_FOR_A_TINY_MODEL = 0.3;

  private static final String AROUND_STANDING_WORK =
      "Standing work was staffed first. Proofs and bounds hold for that choice of its people and hours.";

  private final PlanOptions options;

  private final Stopwatch watch;
  private final EarliestTimes earliest;
  private final List<Conflict> conflicts;

  private final Scoreboard board;
  private final Estimates estimates;
  private final Guides guides;
  private final Drafter.Draft drafted;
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
      Drafter.Draft drafted) {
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
    Search search = first(portfolio, options);
    search.goOn(goal);
    return search;
  }

  /** Drafts a plan that goes on from no other. */
  public static Search first(Portfolio portfolio, PlanOptions options) {
    Search search = drafted(portfolio, options);
    FirstPlan.note(portfolio, search.board::note);
    return search;
  }

  /** Returns a search on which a schedule can be checked without disturbing this one. */
  public Search aside() {
    return fork(options.withEngine(Engine.DRAFT).withProgress(progress -> {}));
  }

  /** Finds the bounds and a draft, and leaves the engines to {@link #goOn}. */
  public static Search drafted(Portfolio portfolio, PlanOptions options) {
    return drafted(portfolio, options, new Stopwatch(options));
  }

  /** Does the same as a part of a longer run. */
  public static Search drafted(Portfolio portfolio, PlanOptions options, Stopwatch watch) {
    SearchSettings settings = SettingsFile.with(options.searchSettings());
    TaskGraph graph = new TaskGraph(portfolio);
    watch.keepBack(graph.tasksWithWork() * SECONDS_TO_CHECK_A_TASK);
    EarliestTimes earliest = new EarliestTimes(graph);
    CompletableFuture<Estimates> estimating =
        Threads.start(
            "p3d-estimates",
            () -> {
              if (graph.tasksWithWork() > settings.size().large()) {
                OrTools.fault();
              }
              return Estimates.of(earliest, settings);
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
            draft);
    SettingsFile.notes(options.searchSettings()).forEach(search.board::note);
    graph.standing().warning().ifPresent(search.board::note);
    if (!graph.standing().isEmpty() && graph.tasksWithWork() > 0) {
      search.board.note(AROUND_STANDING_WORK);
    }
    if (!conflicts.isEmpty()) {
      search.board.proveImpossible();
    }
    return search;
  }

  /**
   * Returns a search from the same bounds and draft, under the same watch, that has not yet run.
   */
  public Search fork(PlanOptions own) {
    Scoreboard fresh = Scoreboard.of(estimates, board.bound(), drafted.schedule(), own, watch);
    board.notes().forEach(fresh::note);
    if (isImpossible()) {
      fresh.proveImpossible();
    }
    return new Search(own, watch, guides, estimates, conflicts, fresh, drafted);
  }

  /** Runs the engines, once, until the goal is reached. */
  public void goOn(Goal wanted) {
    goal = wanted;
    if (conflicts.isEmpty() && (estimates.graph().tasksWithWork() > 0 || !board.isOptimal())) {
      try {
        runEngines();
      } catch (IllegalArgumentException fault) {
        // Callers take that kind for bad input, but this input has been accepted.
        throw new IllegalStateException("The search failed: " + fault.getMessage(), fault);
      }
    }
  }

  /** Keeps a schedule that the engines did not make, if it is the best so far. */
  public void offer(Schedule schedule) {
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
            prove(largestForAuto());
          }
        } else {
          runBoth();
        }
      }
    }
  }

  private void runBoth() {
    CompletableFuture<Void> proofs = Threads.run("p3d-milp", () -> prove(largestForAuto()));
    try {
      searchLocally(proofs::isDone);
    } finally {
      finished = true;
      Threads.await(proofs);
    }
  }

  private void searchLocally(BooleanSupplier coreIsFree) {
    if (!isOver() && estimates.graph().tasksWithWork() > 0) {
      Budget budget = new Budget(estimates.settings(), options.moveLimit(), watch);
      SearchLoop loop = new SearchLoop(estimates.settings(), options, budget, coreIsFree);
      loop.run(new LevelAgenda(estimates, board, budget, guides, drafted, this::isOver));
      moves = loop.moves();
    }
  }

  /** Lateness is harder to prove, so there a smaller model already only takes a worker's core. */
  private long largestForAuto() {
    SearchSettings.Size size = estimates.settings().size();
    return board.best().isValid()
            && board.best().cost(Level.LATENESS) > board.lowerBound(Level.LATENESS)
        ? size.lateBookings()
        : size.exactBookings();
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
        && size > estimates.settings().size().polishBookings()
        && board.isOptimal()) {
      return;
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
        || (!board.best().isValid()
            && watch.secondsLeft()
                < (repeats(options)
                    ? 0
                    : Math.min(SECONDS_FOR_ADVICE, options.timeLimit().toSeconds() / 4.0)));
  }

  /** Goes on from a draft: asks the exact model once for any plan, unless it is too large. */
  public void askOnce(long largest, double effort) {
    long size = isOver() ? Long.MAX_VALUE : ExactSearch.size(earliest, board);
    if (size < largest && OrTools.fault().isEmpty()) {
      new ExactSearch(estimates, board, options, size > Milp.LARGEST, this::isOver).pass(effort);
    }
  }

  /** Goes on from a draft with Timefold, or from another schedule if that is better. */
  public void searchFrom(Schedule start) {
    if (!isOver()) {
      board.offerFromOutside(start);
      searchLocally(() -> true);
    }
  }

  /**
   * Goes on from a schedule with counted effort. A tiny portfolio goes to the exact model first,
   * whose proofs save the moves.
   */
  public void improve(Schedule start) {
    board.offerFromOutside(start);
    if (options.engine() == Engine.AUTO || options.engine() == Engine.MILP) {
      askOnce(estimates.settings().size().polishBookings(), EFFORT_FOR_A_TINY_MODEL);
    }
    if (options.engine() != Engine.DRAFT) {
      searchLocally(() -> true);
    }
  }

  /** Adds to what the report tells the user. */
  public void note(String text) {
    board.note(text);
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

  public Estimates estimates() {
    return estimates;
  }

  public PlanOptions options() {
    return options;
  }

  public Stopwatch watch() {
    return watch;
  }

  public SearchReport report() {
    return board.report(options.engine(), moves);
  }

  /** Returns whether a schedule is proven to be the best on every level down to one. */
  public boolean proves(Schedule schedule, Level downTo) {
    List<Level> levels = board.levels().subList(0, board.levels().indexOf(downTo) + 1);
    return board.isSettled(downTo) && Schedule.order(levels).compare(schedule, board.best()) == 0;
  }

  /** Returns whether the run leaves nothing to the clock, unless its time runs out. */
  public static boolean repeats(PlanOptions options) {
    return options.engine() == Engine.DRAFT
        || (options.moveLimit().isPresent() && options.engine() != Engine.MILP);
  }
}
