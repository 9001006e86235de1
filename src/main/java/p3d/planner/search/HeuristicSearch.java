package p3d.planner.search;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import p3d.bounds.Heads;
import p3d.bounds.Scarcity;
import p3d.model.Level;
import p3d.model.grid.Schedule;
import p3d.planner.PlanOptions;
import p3d.timefold.Aim;
import p3d.timefold.Allowance;
import p3d.timefold.LocalSearch;

/**
 * Runs Timefold in cycles that grow longer: sketch an order, shorten it, then lower the flow. Up to
 * two lanes run each round with different seeds.
 */
final class HeuristicSearch {
  private static final int LANES = 2;

  // Cycles are measured in seconds. Under a move limit, a second stands for a number of moves.
  private static final double SHORTEST_CYCLE = 0.3;
  private static final double FIRST_CYCLE_PER_PROJECT = 0.02;
  private static final int MOST_TIDYING_ROUNDS = 4;
  private static final double GROWTH = 2;
  private static final double SHARE_FOR_SHORTENING = 0.8;
  private static final double SHARE_FOR_TIDYING = 0.04;

  /** A proven plan is polished until this long, and more for each project, has gained nothing. */
  private static final double LEAST_PATIENCE = 1.0;

  private static final double PATIENCE_PER_PROJECT = 0.5;

  /** Up to this many projects, searching their order pays for the flow too. */
  private static final int MOST_TO_REORDER_FOR_FLOW = 300;

  private static final int MOST_TO_SKETCH_AT_LENGTH = 2000;

  private final Heads heads;
  private final Scoreboard board;
  private final Supplier<Scarcity> scarcity;
  private final PlanOptions options;
  private final Stopwatch watch;
  private final BooleanSupplier stop;
  private final BooleanSupplier coreIsFree;
  private final SplittableRandom seeds;
  private long moves;
  private double secondsAllowed;

  private interface Lane {
    LocalSearch.Outcome run(LocalSearch search, int lane, long seed, Allowance allowance);
  }

  /**
   * @param coreIsFree whether a second lane may run
   */
  HeuristicSearch(
      Heads heads,
      Scoreboard board,
      Supplier<Scarcity> scarcity,
      PlanOptions options,
      Stopwatch watch,
      BooleanSupplier stop,
      BooleanSupplier coreIsFree) {
    this.heads = heads;
    this.board = board;
    this.scarcity = scarcity;
    this.options = options;
    this.watch = watch;
    this.stop = stop;
    this.coreIsFree = coreIsFree;
    seeds = new SplittableRandom(options.seed());
  }

  /**
   * Searches until its time or moves are spent, or the plan is proven and improves no more. Returns
   * the moves evaluated.
   */
  long run() {
    double firstCycle =
        Math.max(SHORTEST_CYCLE, FIRST_CYCLE_PER_PROJECT * heads.grid().ventures().size());
    double forTidying = Math.min(firstCycle, SHARE_FOR_TIDYING * secondsLeft());
    double cycle = firstCycle;
    double patience = LEAST_PATIENCE + PATIENCE_PER_PROJECT * heads.grid().ventures().size();
    List<Level> upToFlow =
        board.levels().stream().filter(level -> level.compareTo(Level.FLOW) <= 0).toList();
    for (double idle = 0;
        idle < patience && !board.isSettled(Level.FLOW) && !stop.getAsBoolean();
        cycle *= GROWTH) {
      double left = secondsLeft() - forTidying;
      // A cycle takes all that is left rather than leave a shorter one to follow.
      double length = left < cycle * (1 + GROWTH) ? left : cycle;
      length =
          board.isOptimal() ? Math.min(length, Math.max(SHORTEST_CYCLE, patience - idle)) : length;
      Schedule before = board.best();
      cycle(length, patience);
      boolean gained = Schedule.order(upToFlow).compare(board.best(), before) < 0;
      idle = gained || !board.isOptimal() ? 0 : idle + length;
      if (length >= left) {
        break;
      }
    }
    tidy(firstCycle / 2);
    return moves;
  }

  private void cycle(double seconds, double patience) {
    double forFlow = seconds;
    if (!board.isOptimal()) {
      double left = secondsLeft();
      shorten(SHARE_FOR_SHORTENING * seconds);
      forFlow -= left - secondsLeft();
    }
    hasten(board.isOptimal() ? Math.min(forFlow, patience) : forFlow);
  }

  private void hasten(double seconds) {
    Aim aim = new Aim(Aim.Kind.HASTEN, board.levels(), board.best().weeks());
    boolean afresh =
        heads.grid().ventures().size() <= MOST_TO_REORDER_FOR_FLOW && board.isOptimal();
    double forOrders = afresh ? 0.2 * seconds : 0;
    List<Schedule> starts =
        new ArrayList<>(
            round(
                forOrders,
                false,
                (search, lane, seed, allowance) -> search.reorder(aim, seed, allowance)));
    // One lane goes on from the best plan. A lane on its own does so every other time.
    if (starts.size() != 1 || seeds.nextBoolean()) {
      starts.add(0, board.best());
    }
    List<Schedule> hastened = lift(0.6 * (seconds - forOrders), starts, aim);
    lift(
        0.4 * (seconds - forOrders),
        hastened,
        new Aim(Aim.Kind.SETTLE, board.levels(), aim.targetWeeks()));
  }

  private void shorten(double seconds) {
    // A sketch of a very large portfolio gets too few moves to gain much.
    double share = heads.grid().ventures().size() <= MOST_TO_SKETCH_AT_LENGTH ? 0.3 : 0.1;
    Aim sketch = new Aim(Aim.Kind.SKETCH, board.levels(), target());
    List<Schedule> sketches =
        new ArrayList<>(
            round(
                share * seconds,
                true,
                (search, lane, seed, allowance) -> search.reorder(sketch, seed, allowance)));
    // One lane goes on from the best plan whenever no sketch is as good.
    Schedule best = board.best();
    List<Level> upToMakespan =
        board.levels().subList(0, board.levels().indexOf(Level.MAKESPAN) + 1);
    if (sketches.isEmpty()
        || (sketches.stream().allMatch(each -> Schedule.order(upToMakespan).compare(best, each) < 0)
            && (sketches.size() > 1 || seeds.nextBoolean()))) {
      sketches.add(0, best);
    }
    lift((1 - share) * seconds, sketches, new Aim(Aim.Kind.SHORTEN, board.levels(), target()));
  }

  /** The bound, unless it is so far off that the last projects would not stand out. */
  private int target() {
    return (int) Math.max(board.floor(Level.MAKESPAN), board.best().weeks() - 3L);
  }

  private void tidy(double seconds) {
    Schedule before;
    int rounds = 0;
    do {
      before = board.best();
      lift(
          Math.min(seconds, secondsLeft()),
          List.of(before),
          new Aim(Aim.Kind.TIDY, board.levels(), before.weeks()));
    } while (++rounds < MOST_TIDYING_ROUNDS
        && Schedule.order(board.levels()).compare(board.best(), before) < 0);
  }

  private List<Schedule> lift(double seconds, List<Schedule> starts, Aim aim) {
    return round(
        starts.isEmpty() ? 0 : seconds,
        aim.kind() == Aim.Kind.SHORTEN,
        (search, lane, seed, allowance) ->
            search.lift(starts.get(lane % starts.size()), aim, seed, allowance));
  }

  /** Runs a round on each free lane, and returns where each got to. */
  private List<Schedule> round(double seconds, boolean untilProven, Lane work) {
    boolean repeatable = options.moveLimit().isPresent();
    BooleanSupplier done = () -> stop.getAsBoolean() || (untilProven && board.isOptimal());
    Allowance allowance =
        repeatable
            ? Allowance.ofMoves((long) (seconds * Allowance.MOVES_A_SECOND))
            : Allowance.ofSeconds(seconds);
    if (done.getAsBoolean() || seconds * Allowance.MOVES_A_SECOND < 1) {
      return List.of();
    }
    // Under a move limit the lanes' finds wait for their turn, so that the run repeats.
    LocalSearch search =
        new LocalSearch(heads, scarcity.get(), done, repeatable ? schedule -> {} : board::offer);
    List<CompletableFuture<LocalSearch.Outcome>> lanes =
        IntStream.range(0, coreIsFree.getAsBoolean() ? LANES : 1)
            .mapToObj(
                lane -> {
                  long seed = seeds.nextLong();
                  return Threads.start(
                      "p3d-timefold", () -> work.run(search, lane, seed, allowance));
                })
            .toList();
    List<LocalSearch.Outcome> outcomes = lanes.stream().map(Threads::await).toList();
    secondsAllowed += seconds;
    for (LocalSearch.Outcome outcome : outcomes) {
      moves += outcome.moves();
      board.offer(outcome.best());
      board.offer(outcome.reached());
    }
    return outcomes.stream().map(LocalSearch.Outcome::reached).toList();
  }

  private double secondsLeft() {
    OptionalLong limit = options.moveLimit();
    return limit.isPresent()
        ? (double) limit.getAsLong() / LANES / Allowance.MOVES_A_SECOND - secondsAllowed
        : watch.secondsLeft();
  }
}
