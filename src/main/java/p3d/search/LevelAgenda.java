package p3d.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import p3d.bounds.ShadowPrices;
import p3d.construction.Drafter;
import p3d.construction.Guide;
import p3d.graph.Costs;
import p3d.graph.ProjectNode;
import p3d.graph.Schedule;
import p3d.graph.TaskGraph;
import p3d.model.Level;
import p3d.placement.Estimates;
import p3d.search.timefold.model.Focus;
import p3d.search.timefold.model.Objective;
import p3d.search.timefold.model.Surrogate;
import p3d.tuning.SearchSettings;

/**
 * The agenda of a plan made afresh. It goes down the levels of the objective that are not proven,
 * and gives each a share of what is left. The last moves follow the objective exactly.
 */
final class LevelAgenda implements Agenda {
  /** An attempt is never shorter than that for so many tasks, as setting it up would take over. */
  private static final int FEWEST_TASKS = 12;

  /** Keeps the shadow prices to about a twentieth of an attempt. */
  private static final int PRICINGS_A_MOVE = 100;

  /**
   * Deadlines wall better plans off, so the search for dates is then hotter, and passes them more
   * cheaply.
   */
  private static final double AMONG_DEADLINES = 2.5;

  private final Estimates estimates;
  private final TaskGraph graph;
  private final SearchSettings settings;
  private final Scoreboard board;
  private final Budget budget;
  private final Guides guides;
  private final Restarts restarts;
  private final BooleanSupplier stop;
  private final List<Level> searched;
  private final double attemptMoves;
  private final double polishMoves;

  /** The levels whose turn has not ended. */
  private final Deque<Level> turns = new ArrayDeque<>();

  private final Deque<Level> polishing =
      new ArrayDeque<>(List.of(Level.PROMPTNESS, Level.TIDINESS));

  /** What the budget is to have left after the first one's turn, or NaN before it begins. */
  private double turnEnd = Double.NaN;

  /** The same after the last. */
  private double end;

  private boolean proven;

  /** How many there have been, by level and weeks. */
  private final Map<List<?>, Integer> attempts = new HashMap<>();

  LevelAgenda(
      Estimates estimates,
      Scoreboard board,
      Budget budget,
      Guides guides,
      Drafter.Draft draft,
      BooleanSupplier stop) {
    this.estimates = estimates;
    this.board = board;
    this.budget = budget;
    this.guides = guides;
    this.stop = stop;
    graph = estimates.graph();
    settings = estimates.settings();
    restarts = new Restarts(draft);
    searched = Costs.downToFlow(board.levels());
    attemptMoves =
        (double) settings.effort().movesATask() * Math.max(FEWEST_TASKS, graph.tasksWithWork());
    polishMoves = Math.min(attemptMoves / 2, settings.effort().polishShare() * budget.left());
    end = polishMoves;
    turns.addAll(searched);
  }

  @Override
  public void offer(Schedule schedule) {
    board.offer(schedule);
  }

  @Override
  public Schedule best() {
    return board.best();
  }

  @Override
  public Optional<Attempt> next() {
    if (board.isOptimal() && !proven) {
      proven = true;
      double more =
          Math.max(1, (double) graph.tasksWithWork() / settings.effort().tasksAfterProof());
      end = Math.max(end, budget.left() - more * attemptMoves);
      turnEnd = Double.NaN;
    }
    while (!turns.isEmpty() && !stop.getAsBoolean()) {
      Level level = turns.getFirst();
      if (Double.isNaN(turnEnd)) {
        boolean isLast = turns.stream().skip(1).noneMatch(this::isOpen);
        turnEnd = end + (isLast ? 0 : (1 - share(level)) * (budget.left() - end));
      }
      double left = budget.left() - turnEnd;
      // A scrap is not worth another.
      Optional<Attempt> attempt =
          isOpen(level) && left >= Math.max(1, Math.min(attemptMoves, budget.left() - end) / 20)
              ? attempt(level, left)
              : Optional.empty();
      if (attempt.isPresent()) {
        return attempt;
      }
      turns.removeFirst();
      turnEnd = Double.NaN;
    }
    return polish();
  }

  /** Without a valid plan, the first turn seeks one. */
  private boolean isOpen(Level level) {
    Schedule best = board.best();
    return best.isValid()
        ? best.cost(level) > board.lowerBound(level)
        : level == Level.VALUE_LEFT_OUT;
  }

  private double share(Level level) {
    SearchSettings.Effort effort = settings.effort();
    boolean lastDated =
        turns.stream()
            .skip(1)
            .noneMatch(
                later ->
                    later.compareTo(Level.LATENESS) > 0 && Costs.isDated(later) && isOpen(later));
    return lastDated
            && (level == Level.LATENESS || (level == Level.VALUE_LEFT_OUT && graph.hasLateCosts()))
        ? effort.latenessShare()
        : effort.makespanShare();
  }

  /**
   * Returns nothing if the LP finds no room for a shorter plan; unless it is large, after one try.
   */
  private Optional<Attempt> attempt(Level level, double left) {
    boolean dated = Costs.isDated(level);
    double usual =
        dated
            ? attemptMoves * settings.effort().datedMovesATask() / settings.effort().movesATask()
            : attemptMoves;
    double moves = left / Math.max(1, Math.round(left / usual));
    Schedule start = board.start();
    int target = start.weeks() - (level == Level.MAKESPAN ? 1 : 0);
    BooleanSupplier done =
        () ->
            stop.getAsBoolean()
                || !isOpen(level)
                || board.best().isValid() != start.isValid()
                || (level == Level.MAKESPAN && board.best().weeks() <= target);
    List<Phase> phases = new ArrayList<>();
    int tries = attempts.merge(List.of(level, target), 1, Integer::sum) - 1;
    boolean again = level == Level.MAKESPAN && tries > 0;
    if (again) {
      restarts.forget();
    }
    ShadowPrices shadow =
        (level == Level.LATENESS || (level == Level.VALUE_LEFT_OUT && graph.hasLateCosts()))
                && settings.shadow().usable() > 0
            ? ShadowPrices.of(
                level,
                estimates.earliest(),
                start,
                settings.shadow().usable(),
                (long) (moves * PRICINGS_A_MOVE))
            : null;
    if (rulesKeepUp(level, start)) {
      // A guide that just fits leaves the passes too far past the end, except where the LP's
      // averages hold.
      int guided =
          level == Level.MAKESPAN && !estimates.isLarge() ? Math.max(1, target - 1) : target;
      boolean affordsLp = !dated && moves >= settings.pipeline().leastMoves();
      if (level == Level.MAKESPAN
          && affordsLp
          && (again || estimates.isLarge())
          && guides.isTooShort(target)) {
        return Optional.empty();
      }
      List<Guide> chosen = guides.forTarget(guided, tries, affordsLp, shadow);
      SearchSettings.RuleSearch rules = settings.ruleSearch();
      phases.add(new MultiPass(new Drafter(estimates, board.levels()), restarts, chosen, done));
      phases.add(
          new LateAcceptance(
              estimates, restarts, chosen, dated ? rules.datedShare() : rules.share()));
    }
    SearchSettings.Annealing annealing = settings.annealing();
    double heat =
        dated
            ? annealing.lateness()
            : level == Level.FLOW ? annealing.flow() : annealing.makespan();
    double ease = dated && start.isValid() && graph.hasDeadlines() ? AMONG_DEADLINES : 1;
    phases.add(
        new SimulatedAnnealing(estimates, each -> Surrogate.WEEK * heat * ease * Math.sqrt(each)));
    return Optional.of(
        new Attempt(
            level.label(),
            start,
            (penalty, progress) ->
                Objective.of(
                    estimates,
                    new Focus(
                        board.levels(),
                        level,
                        target,
                        penalty / ease,
                        shadow == null
                            ? thrift(level, penalty, progress)
                            : settings.shadow().share(),
                        shadow),
                    start),
            phases,
            moves,
            done));
  }

  /**
   * Returns the weight of scarce work done early, which packs a plan. The flow needs that only
   * while its plan is too long, and not in the last third.
   */
  private double thrift(Level level, double penalty, double progress) {
    boolean tooLong = level == Level.FLOW && penalty > settings.penalty().least();
    return settings.score().earlyWork()
        * (level == Level.MAKESPAN ? 1 : tooLong ? Math.max(0, 1.5 - 2.25 * progress) : 0);
  }

  /** Once value or lateness has been annealed, no priority rule comes near it. */
  private boolean rulesKeepUp(Level level, Schedule best) {
    Schedule built = restarts.draft().schedule();
    return searched.subList(0, searched.indexOf(level) + 1).stream()
        .allMatch(each -> !Costs.isDated(each) || built.cost(each) <= best.cost(each));
  }

  /** Follows the objective exactly: first down to promptness, then down to tidiness. */
  private Optional<Attempt> polish() {
    Level level = polishing.pollFirst();
    if (level == null || stop.getAsBoolean()) {
      return Optional.empty();
    }
    Schedule start = board.start();
    double moves = Math.min(attemptMoves / 2, budget.left()) * (polishing.isEmpty() ? 1 : 1.0 / 3);
    double heat =
        level == Level.TIDINESS
            ? settings.annealing().tidiness()
            : settings.annealing().promptness()
                * graph.projects().stream().mapToLong(ProjectNode::priority).average().orElse(0);
    Objective exact =
        Objective.of(estimates, new Focus(board.levels(), level, start.weeks(), 0), start);
    Phase annealing =
        new SimulatedAnnealing(
            estimates, each -> heat * Math.min(1, 5 * each / settings.effort().movesATask()));
    return Optional.of(
        new Attempt(
            level.label(),
            start,
            (penalty, progress) -> exact,
            List.of(annealing),
            moves,
            () -> stop.getAsBoolean() || board.isSettled(level)));
  }
}
