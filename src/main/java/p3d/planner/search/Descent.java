package p3d.planner.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import p3d.draft.Drafter;
import p3d.draft.Estimates;
import p3d.draft.Guide;
import p3d.draft.PriorityRule;
import p3d.draft.SearchParams;
import p3d.graph.Schedule;
import p3d.graph.TaskGraph;
import p3d.model.Level;
import p3d.timefold.LocalSearch;
import p3d.timefold.model.Focus;
import p3d.timefold.model.Surrogate;

/**
 * One attempt at one level of the objective: search the priority rules for a good shape, then
 * anneal it.
 */
final class Descent {
  private final Estimates estimates;
  private final TaskGraph graph;
  private final SearchParams params;
  private final Scoreboard board;
  private final Lanes lanes;
  private final Drafter drafter;
  private final PriorityRule drafted;

  /** The last rule found, which the next attempt goes on from. */
  private PriorityRule rule;

  private int attempts;

  /**
   * Whether the last attempt was the first at a shape for the flow, and ended past the makespan.
   */
  private boolean missed;

  /** How an attempt ended. */
  private enum End {
    OUT_OF_REACH,
    /** The plan that scored best still lies past the target. */
    OVER,
    WITHIN
  }

  Descent(Estimates estimates, Scoreboard board, Lanes lanes, PriorityRule drafted) {
    this.estimates = estimates;
    this.board = board;
    this.lanes = lanes;
    graph = estimates.graph();
    params = estimates.params();
    drafter = new Drafter(estimates, board.levels());
    this.drafted = drafted;
    rule = drafted;
  }

  /**
   * Returns false if it gave up on a target as out of reach.
   *
   * @param guides for the reorders; without any, it only anneals the best plan
   */
  boolean run(
      Level level, int targetWeeks, List<Guide> guides, double seconds, BooleanSupplier done) {
    // A shape that annealing could not bring within the makespan would only be found again. So it
    // gets one more attempt, at the firm price, and then the reorders start anew.
    boolean reshapes = level == Level.FLOW && !guides.isEmpty();
    boolean again = reshapes && missed;
    End end =
        attempt(level, targetWeeks, again ? List.of(rule.guide()) : guides, again, seconds, done);
    missed = reshapes && !again && end == End.OVER;
    rule = again ? drafted : rule;
    return end != End.OUT_OF_REACH;
  }

  /** Lowers the flow within a makespan by a ladder's guide, and steps on to the next. */
  void climb(GuideLadder ladder, int weeks, double seconds, BooleanSupplier done) {
    rule = rule.with(ladder.guide(), true);
    ladder.step(
        attempt(Level.FLOW, weeks, List.of(ladder.guide()), true, seconds, done) == End.WITHIN);
  }

  /**
   * @param firmThroughout whether passing the target has the firm price from the start
   */
  private End attempt(
      Level level,
      int targetWeeks,
      List<Guide> guides,
      boolean firmThroughout,
      double seconds,
      BooleanSupplier done) {
    double end = lanes.secondsLeft() - seconds;
    Focus loose =
        new Focus(
            board.levels(),
            level,
            targetWeeks,
            firmThroughout || (attempts % 2 == 0 && estimates.isSmall())
                ? params.penalties().firm()
                : params.penalties().loose());
    Focus firm = new Focus(board.levels(), level, targetWeeks, params.penalties().firm());
    Surrogate surrogate = new Surrogate(estimates, loose, board.best());
    Comparator<Schedule> order = Comparator.comparingDouble(surrogate::total);
    List<Schedule> starts = new ArrayList<>(List.of(board.start()));
    if (!guides.isEmpty() && !done.getAsBoolean()) {
      Schedule reordered = reorder(loose, guides, seconds, done);
      if (isOutOfReach(loose, reordered)) {
        return End.OUT_OF_REACH;
      }
      starts.add(reordered);
      starts.sort(order);
      if (firmThroughout && reordered.cost(Level.FLOW) < board.best().cost(Level.FLOW)) {
        // It may gain far more than annealing the best plan could, so it gets both chances.
        starts.retainAll(List.of(reordered));
      } else if (estimates.isLarge()) {
        // Annealing cannot make up for much here, so both lanes take the better start.
        starts.remove(1);
      } else if (attempts++ % 2 == 1) {
        Collections.reverse(starts);
      }
    }
    double left = lanes.secondsLeft() - end;
    double temperature = temperature(level, left);
    boolean mayPass =
        level != Level.VALUE_LEFT_OUT && (loose.holds(Level.MAKESPAN) || graph.hasDeadlines());
    List<LocalSearch.Outcome> annealed =
        lanes.run(
            mayPass ? params.timing().looseShare() * left : left,
            done,
            (search, lane, seed, limit) ->
                search.anneal(starts.get(lane % starts.size()), loose, temperature, seed, limit));
    if (mayPass && !annealed.isEmpty()) {
      List<Schedule> reached =
          annealed.stream().map(LocalSearch.Outcome::reached).sorted(order).toList();
      // The second lane also takes the first's plan, unless that may not get back within the
      // limits.
      boolean within = reached.get(0).isValid() && reached.get(0).weeks() <= targetWeeks;
      List<Schedule> next = List.of(reached.get(0), within ? reached.get(0) : board.start());
      annealed =
          lanes.run(
              lanes.secondsLeft() - end,
              done,
              (search, lane, seed, limit) ->
                  search.anneal(
                      next.get(lane),
                      firm,
                      params.annealing().firmShare() * temperature,
                      seed,
                      limit));
    }
    return annealed.stream().limit(1).allMatch(first -> first.reached().weeks() <= targetWeeks)
        ? End.WITHIN
        : End.OVER;
  }

  /** A large plan has too many tasks in its last week for annealing to clear most of it. */
  private boolean isOutOfReach(Focus focus, Schedule schedule) {
    int end = graph.projects().stream().mapToInt(schedule::finish).max().orElse(0);
    return focus.level() == Level.MAKESPAN
        && estimates.isLarge()
        && !graph.hasDates()
        && end > (focus.targetWeeks() + params.timing().outOfReachWeeks()) * graph.weekSteps();
  }

  /** Drafts by each guide, and searches on from the best draft's rule. */
  private Schedule reorder(Focus focus, List<Guide> guides, double seconds, BooleanSupplier done) {
    Surrogate surrogate = new Surrogate(estimates, focus, board.best());
    Drafter.Draft first = drafter.draft(rule, true);
    for (PriorityRule other :
        guides.stream().flatMap(guide -> drafter.rulesFor(guide, rule).stream()).toList()) {
      if (!done.getAsBoolean()) {
        Drafter.Draft draft = drafter.draft(other, true);
        board.offer(draft.schedule());
        first =
            surrogate.total(draft.schedule()) < surrogate.total(first.schedule()) ? draft : first;
      }
    }
    Schedule reached = first.schedule();
    rule = first.rule();
    SearchParams.Timing timing = params.timing();
    List<SearchParams.Reorder> parts =
        rule.dispatched() && !estimates.isMedium()
            ? timing.reorders()
            : List.of(
                new SearchParams.Reorder(
                    0, graph.hasDates() ? timing.reorderDated() : timing.reorderWhole()));
    for (SearchParams.Reorder part : parts) {
      Schedule start = reached;
      PriorityRule current = rule;
      int from =
          part.kept() == 0
              ? 0
              : graph.now() + (int) (part.kept() * (surrogate.targetClock() - graph.now()));
      Optional<LocalSearch.Outcome> best =
          lanes
              .run(
                  part.share() * seconds,
                  done,
                  (search, lane, seed, limit) ->
                      search.reorder(start, current, guides, from, focus, seed, limit))
              .stream()
              .min(Comparator.comparingDouble(outcome -> surrogate.total(outcome.reached())));
      reached = best.map(LocalSearch.Outcome::reached).orElse(start);
      if (isOutOfReach(focus, reached)) {
        break;
      }
      rule = from == 0 ? best.map(LocalSearch.Outcome::rule).orElse(current) : current;
    }
    return reached;
  }

  private double temperature(Level level, double seconds) {
    SearchParams.Temperature temperature =
        switch (level) {
          case FLOW -> params.annealing().flow();
          case MAKESPAN -> params.annealing().makespan();
          default -> params.annealing().lateness();
        };
    double moves = Math.max(0, seconds) * params.timing().movesASecond() / graph.tasksWithWork();
    return Surrogate.WEEK
        * Math.min(temperature.most(), temperature.perRootOfMoves() * Math.sqrt(moves));
  }
}
