package p3d.search;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import p3d.bounds.Bound;
import p3d.bounds.EarliestTimes;
import p3d.bounds.Windows;
import p3d.graph.Costs;
import p3d.graph.ProjectNode;
import p3d.graph.Schedule;
import p3d.graph.TaskGraph;
import p3d.milp.Answer;
import p3d.milp.Milp;
import p3d.milp.Question;
import p3d.milp.SolverLimits;
import p3d.model.Level;
import p3d.model.Limits;
import p3d.model.text.Words;
import p3d.placement.Estimates;
import p3d.planner.Backend;
import p3d.planner.Engine;
import p3d.planner.PlanOptions;

/** Asks the exact model about each open level in turn, with more effort on each pass. */
final class ExactSearch {
  private static final double FIRST_EFFORT = 2;
  private static final double UNLIMITED = 1e9;
  private static final String BEYOND_SCIP =
      "Some values or factors have more digits than SCIP can tell apart, so CP-SAT, which computes in whole numbers, took those questions.";

  private final boolean polishes;
  private final boolean tooLarge;
  private final EarliestTimes earliest;
  private final TaskGraph graph;
  private final Scoreboard board;
  private final Milp milp;
  private final PlanOptions options;
  private final BooleanSupplier stop;

  /** Names the bottleneck, which the model's proof does not. */
  private final String firstCause;

  /** The lengths at which a plan exists if the other levels are ignored. */
  private int shortestKnown = Integer.MAX_VALUE;

  /** Whether the last pass met a question that more effort might answer. */
  private boolean worthAnotherPass;

  /**
   * @param tooLarge whether the whole portfolio is beyond the model, so that only a proof that it
   *     has no plan is sought
   */
  ExactSearch(
      Estimates estimates,
      Scoreboard board,
      PlanOptions options,
      boolean tooLarge,
      BooleanSupplier stop) {
    this.tooLarge = tooLarge;
    earliest = estimates.earliest();
    this.board = board;
    this.options = options;
    this.stop = stop;
    graph = earliest.graph();
    firstCause = board.bound().cause();
    polishes =
        options.engine() == Engine.MILP
            || size(earliest, board) <= estimates.settings().size().polishBookings();
    milp =
        options.backend() == Backend.SCIP
            ? Milp.onScip(() -> board.note(BEYOND_SCIP))
            : Milp.onCpSat();
  }

  /** Returns the size of the smallest model that could tell anything new. */
  static long size(EarliestTimes earliest, Scoreboard board) {
    // The bound leaves optional projects out, and so says nothing of their size.
    int weeks =
        Math.min(
            Limits.WEEKS,
            Math.max(board.bound().weeks(), earliest.graph().hasBids() ? board.best().weeks() : 0));
    return new Question(Windows.within(earliest, weeks), weeks, Map.of(), null, null).size();
  }

  void run() {
    for (double effort = FIRST_EFFORT; !stop.getAsBoolean(); effort *= 4) {
      worthAnotherPass = false;
      pass(effort);
      // With a move limit the run must repeat, so it cannot last until the time is up.
      if (!worthAnotherPass || (isRepeatable() && effort > FIRST_EFFORT)) {
        return;
      }
    }
  }

  private boolean isRepeatable() {
    return options.moveLimit().isPresent() && options.engine() == Engine.AUTO;
  }

  void pass(double effort) {
    if (!board.best().isValid()) {
      improve(null, effort);
    }
    if (tooLarge) {
      return;
    }
    Level tried = null;
    while (board.best().isValid() && !stop.getAsBoolean()) {
      Level level = board.openLevel().orElse(null);
      if (level == null || level == tried || (board.isOptimal() && !polishes)) {
        break;
      }
      tried = level;
      if (level == Level.MAKESPAN) {
        shorten(effort);
      } else {
        improve(level, effort);
      }
      if (board.isOptimal()) {
        raiseBound(effort);
      }
    }
    if (board.best().isValid() && !board.isSettled(Level.MAKESPAN) && tried != Level.MAKESPAN) {
      raiseBound(effort);
    }
  }

  /** Closes the gap in weeks: from the bound up, and from the best plan down. */
  private void shorten(double effort) {
    // Under caps on higher levels the bound may lie far below, and climbing from it is slow.
    boolean fromBelow = capsBefore(Level.MAKESPAN, board.best()).isEmpty();
    while (!board.isSettled(Level.MAKESPAN) && !stop.getAsBoolean()) {
      Schedule best = board.best();
      int lowerBound = (int) board.lowerBound(Level.MAKESPAN);
      int weeks = fromBelow ? lowerBound : best.weeks() - 1;
      boolean lastQuestion = lowerBound == best.weeks() - 1;
      Map<Level, Long> caps = capsBefore(Level.MAKESPAN, best);
      Answer.Reply reply =
          ask(
              new Question(windows(caps, weeks), weeks, caps, null, null),
              lastQuestion && !isRepeatable() ? UNLIMITED : effort,
              () -> board.best().weeks() <= weeks);
      if (reply == Answer.Reply.NO) {
        board.raiseLowerBound(Level.MAKESPAN, weeks + 1L);
        if (caps.isEmpty()) {
          board.raiseBound(refuted(weeks));
        }
      } else if (reply == Answer.Reply.UNKNOWN && board.best().weeks() > weeks) {
        if (!fromBelow || lastQuestion) {
          return;
        }
        fromBelow = false;
      }
    }
  }

  /** Raises the bound for all plans, where higher levels keep the best one from meeting it. */
  private void raiseBound(double effort) {
    while (board.bound().weeks() < Math.min(shortestKnown, board.best().weeks())
        && !stop.getAsBoolean()) {
      int weeks = board.bound().weeks();
      Answer.Reply reply =
          ask(
              new Question(Windows.within(earliest, weeks), weeks, Map.of(), null, null),
              effort,
              () -> false);
      if (reply != Answer.Reply.NO) {
        shortestKnown = reply == Answer.Reply.UNKNOWN ? shortestKnown : weeks;
        return;
      }
      board.raiseBound(refuted(weeks));
    }
  }

  private Bound refuted(int weeks) {
    return new Bound(
        weeks + 1,
        "The exact model proves that no plan fits "
            + Words.count(weeks, "week")
            + ". "
            + firstCause);
  }

  /**
   * Lowers a level or proves it, or with no level finds any valid plan. Unless the makespan is
   * settled, a better plan might be of any length. The proof then leaves open the tasks that could
   * lie beyond a horizon, which grows until one side answers.
   */
  private void improve(@Nullable Level level, double effort) {
    Schedule best = board.best();
    Map<Level, Long> caps = level == null ? new HashMap<>() : capsBefore(level, best);
    boolean exact = level != Level.TIDINESS;
    if (level != null && exact) {
      caps.put(level, best.cost(level) - 1);
    }
    int longest = level != null && board.isSettled(Level.MAKESPAN) ? best.weeks() : Limits.WEEKS;
    Windows all = windows(caps, longest);
    BooleanSupplier moot =
        () ->
            level == null
                ? board.best().isValid()
                : exact
                    && board.best().cost(level) < best.cost(level)
                    && options.engine() == Engine.AUTO;
    // What rules out every plan is often a few projects, which a short horizon keeps apart.
    int first =
        level == null && tooLarge ? 1 : Math.max(1, Math.max(best.weeks(), board.bound().weeks()));
    for (int weeks = Math.min(longest, first); ; weeks = Math.min(longest, weeks + 1 + weeks / 2)) {
      Question proof = new Question(all, weeks, caps, level, best);
      boolean relaxed = proof.isRelaxed();
      Answer.Reply reply =
          ask(relaxed ? new Question(all, weeks, caps, null, best) : proof, effort, moot);
      if (exact && (reply == Answer.Reply.NO || (reply == Answer.Reply.BEST && !relaxed))) {
        settle(level, reply, best);
        return;
      }
      if (!relaxed) {
        return;
      }
      Answer.Reply within =
          tooLarge
              ? Answer.Reply.NO
              : ask(new Question(windows(caps, weeks), weeks, caps, level, best), effort, moot);
      if (within != Answer.Reply.NO || reply == Answer.Reply.UNKNOWN) {
        worthAnotherPass |= within == Answer.Reply.BEST;
        return;
      }
    }
  }

  private void settle(@Nullable Level level, Answer.Reply reply, Schedule before) {
    if (level != null) {
      board.raiseLowerBound(
          level, reply == Answer.Reply.NO ? before.cost(level) : board.best().cost(level));
    } else if (reply == Answer.Reply.NO) {
      board.proveImpossible();
    }
  }

  private Answer.Reply ask(Question question, double effort, BooleanSupplier moot) {
    if (question.size() > Milp.LARGEST) {
      return Answer.Reply.UNKNOWN;
    }

    Answer answer =
        milp.ask(
            question,
            new SolverLimits(
                effort,
                options.moveLimit().isPresent(),
                options.seed(),
                () -> stop.getAsBoolean() || moot.getAsBoolean()));
    Optional.ofNullable(answer.schedule()).ifPresent(board::offerFromOutside);
    // Tidiness is seldom proven, and is not worth the rest of the time.
    worthAnotherPass |=
        question.minimise() != Level.TIDINESS
            && (answer.reply() == Answer.Reply.UNKNOWN || answer.reply() == Answer.Reply.YES);
    return answer.reply();
  }

  /**
   * Holds the levels before one at their cost in a schedule, except those that no plan can differ
   * on.
   */
  private Map<Level, Long> capsBefore(Level level, Schedule schedule) {
    Map<Level, Long> caps = new EnumMap<>(Level.class);
    for (Level before : board.levels().subList(0, board.levels().indexOf(level))) {
      if (before != Level.MAKESPAN && graph.hasDataFor(before)) {
        caps.put(before, schedule.cost(before));
      }
    }
    return caps;
  }

  /**
   * A cap on late costs, lateness, flow or promptness gives each project a latest end, since the
   * others cost at least their least.
   */
  private Windows windows(Map<Level, Long> caps, int weeks) {
    Map<Level, Long> dated = new EnumMap<>(Level.class);
    caps.keySet().stream()
        .filter(Costs::isDated)
        .forEach(level -> dated.put(level, spare(caps, level)));
    long spareFlow = spare(caps, Level.FLOW);
    long spareDays = spare(caps, Level.PROMPTNESS);
    return new Windows(
        earliest,
        project -> {
          long end = (long) weeks * graph.weekSteps();
          for (Map.Entry<Level, Long> spare : dated.entrySet()) {
            if (project.stakes().lateWeek(spare.getKey()) > 0) {
              end =
                  Math.min(
                      end,
                      project.due()
                          + affordable(project, spare.getKey(), spare.getValue())
                              * graph.weekSteps());
            }
          }
          if (project.priority() > 0) {
            end = Math.min(end, affordable(project, Level.FLOW, spareFlow) * graph.weekSteps());
            end =
                Math.min(
                    end,
                    affordable(project, Level.PROMPTNESS, spareDays) * graph.calendar().daySteps());
          }
          return (int) Math.max(0, end);
        });
  }

  private long spare(Map<Level, Long> caps, Level level) {
    Long cap = caps.get(level);
    return cap == null
        ? Long.MAX_VALUE / 2
        : cap
            - graph.projects().stream()
                .mapToLong(project -> earliest.leastCost(project, level))
                .sum();
  }

  /** Returns the most weeks, or days, that a project can have on a level. */
  private long affordable(ProjectNode project, Level level, long spare) {
    return Math.min(
        TaskGraph.NEVER,
        (spare + earliest.leastCost(project, level))
            / (Costs.isDated(level) ? project.stakes().lateWeek(level) : project.priority()));
  }
}
