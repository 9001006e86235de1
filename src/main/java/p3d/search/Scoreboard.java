package p3d.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import p3d.bounds.Bound;
import p3d.graph.ProjectNode;
import p3d.graph.Schedule;
import p3d.model.Level;
import p3d.placement.Estimates;
import p3d.planner.Engine;
import p3d.planner.PlanOptions;
import p3d.planner.Progress;
import p3d.planner.SearchReport;
import p3d.search.timefold.LocalSearch;

/** The best schedule and the proofs so far, shared by the engines' threads. */
final class Scoreboard {
  private final List<Level> levels;
  private final Comparator<Schedule> order;
  private final Estimates estimates;
  private final Stopwatch watch;
  private final Consumer<Progress> listener;
  private final List<Progress> trace = new ArrayList<>();

  /** For each level, the least that it can cost once the levels before it are at their best. */
  private final Map<Level, Long> lowerBounds = new ConcurrentHashMap<>();

  private final Set<String> notes = new LinkedHashSet<>();

  private volatile Schedule best;
  private volatile @Nullable Schedule unjudged;
  private volatile Bound bound;
  private volatile boolean optimal;
  private volatile boolean impossible;
  private Progress told = new Progress(0, 0, 0);
  private double secondsToBest;
  private double secondsToProof;

  private Scoreboard(
      Estimates estimates, Bound bound, Schedule draft, PlanOptions options, Stopwatch watch) {
    this.estimates = estimates;
    this.bound = bound;
    this.watch = watch;
    levels = options.levels();
    order = Schedule.order(levels);
    listener = options.listener();
    best = draft;
    // The draft of a re-plan may carry the earlier plan's placements.
    unjudged = draft.graph().portfolio().history() == null ? null : draft;
  }

  /** Opens the board with the lower bounds that each project alone gives, and reports the draft. */
  static Scoreboard of(
      Estimates estimates, Bound bound, Schedule draft, PlanOptions options, Stopwatch watch) {
    Scoreboard board = new Scoreboard(estimates, bound, draft, options, watch);
    for (Level level : board.levels) {
      board.lowerBounds.put(
          level,
          draft.graph().projects().stream()
              .mapToLong(project -> estimates.earliest().leastCost(project, level))
              .sum());
    }
    board.raiseLowerBound(Level.MAKESPAN, bound.weeks());
    return board;
  }

  List<Level> levels() {
    return levels;
  }

  /** Returns the best schedule, which may still miss deadlines. */
  Schedule best() {
    return best;
  }

  /** Returns the bound that holds for every valid plan. */
  Bound bound() {
    return bound;
  }

  boolean isOptimal() {
    return optimal;
  }

  boolean isImpossible() {
    return impossible;
  }

  /** Keeps a schedule if it is the best so far. */
  synchronized void offer(Schedule schedule) {
    if (order.compare(schedule, best) < 0) {
      best = schedule;
      changed();
    }
  }

  /** Keeps a schedule that the placer did not make, if it is the best so far. */
  synchronized void offerFromOutside(Schedule schedule) {
    offer(schedule);
    unjudged = best.equals(schedule) ? schedule : unjudged;
  }

  /**
   * Returns the best schedule for Timefold to start from. One from outside must first pass its
   * constraints.
   */
  Schedule start() {
    Schedule start = best;
    if (start.equals(unjudged) && start.isValid()) {
      unjudged = null;
      LocalSearch.judge(estimates, start);
    }
    return start;
  }

  synchronized void raiseBound(Bound higher) {
    if (higher.weeks() > bound.weeks()) {
      bound = higher;
      raiseLowerBound(Level.MAKESPAN, higher.weeks());
    }
  }

  /** Records a proof that takes the levels before this one to be settled. */
  synchronized void raiseLowerBound(Level level, long least) {
    lowerBounds.merge(level, least, Math::max);
    changed();
  }

  synchronized void proveImpossible() {
    if (best.isValid()) {
      throw new IllegalStateException("A portfolio with a valid plan was proven impossible");
    }
    impossible = true;
  }

  long lowerBound(Level level) {
    return lowerBounds.getOrDefault(level, 0L);
  }

  /** Returns the first level that is not proven, if any. */
  synchronized Optional<Level> openLevel() {
    return levels.stream()
        .filter(level -> !best.isValid() || best.cost(level) != lowerBound(level))
        .findFirst();
  }

  synchronized boolean isSettled(Level level) {
    return openLevel().map(open -> levels.indexOf(open) > levels.indexOf(level)).orElse(true);
  }

  /** Keeps something that the user should know, once. */
  synchronized void note(String text) {
    notes.add(text);
  }

  synchronized List<String> notes() {
    return List.copyOf(notes);
  }

  synchronized SearchReport report(Engine engine, long moves) {
    return new SearchReport(
        engine, optimal ? secondsToProof : watch.seconds(), secondsToBest, moves, trace, notes());
  }

  private void changed() {
    Optional<Level> open = openLevel();
    if (best.isValid()
        && (best.weeks() < bound.weeks()
            || (open.isPresent() && best.cost(open.get()) < lowerBound(open.get())))) {
      throw new IllegalStateException("A plan beats a proven bound");
    }
    Progress now =
        new Progress(
            watch.seconds(),
            best.isValid() ? best.weeks() : 0,
            bound.weeks(),
            shown(Level.VALUE_LEFT_OUT),
            shown(Level.LATENESS));
    if (!optimal && isSettled(Level.MAKESPAN)) {
      secondsToProof = now.seconds();
      optimal = true;
    }
    Progress last = trace.isEmpty() ? new Progress(0, -1, -1) : trace.get(trace.size() - 1);
    if (last.makespanWeeks() != now.makespanWeeks()) {
      secondsToBest = now.seconds();
    }
    if (last.makespanWeeks() != now.makespanWeeks()
        || last.lowerBoundWeeks() != now.lowerBoundWeeks()) {
      trace.add(now);
      listener.accept(now);
    } else if (told.valueLost() != now.valueLost() || told.lateness() != now.lateness()) {
      listener.accept(now);
    }
    told = now;
  }

  private double shown(Level level) {
    return best.isValid() ? (double) best.cost(level) / ProjectNode.THOUSANDTHS : 0;
  }
}
