package p3d.planner.search;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import p3d.bounds.Scarcity;
import p3d.model.Level;
import p3d.model.grid.Schedule;
import p3d.planner.PlanOptions;
import p3d.timefold.Aim;
import p3d.timefold.LocalSearch;

/** Runs Timefold in rounds, on up to two lanes, and picks each round's aim. */
final class HeuristicSearch {
  private static final int LANES = 2;
  private static final double SHORTEN_UNTIL = Double.parseDouble(System.getProperty("su", "0.7"));
  private static final double HASTEN_UNTIL = 0.95;
  private static final int STALLED_ROUNDS = 4;

  private final Scoreboard board;
  private final LocalSearch search;
  private final PlanOptions options;
  private final Stopwatch watch;
  private final BooleanSupplier stop;
  private final Map<Aim.Kind, Integer> idleRounds = new EnumMap<>(Aim.Kind.class);
  private final SplittableRandom seeds;
  private Schedule frontier;
  private long moves;
  private int epoch;

  private record Lane(
      Aim.Kind kind, List<Schedule> found, CompletableFuture<LocalSearch.Outcome> outcome) {}

  HeuristicSearch(
      Scoreboard board,
      Scarcity scarcity,
      PlanOptions options,
      Stopwatch watch,
      BooleanSupplier stop) {
    this.board = board;
    this.options = options;
    this.watch = watch;
    this.stop = stop;
    search = new LocalSearch(scarcity);
    seeds = new SplittableRandom(options.seed());
    frontier = board.best();
  }

  /**
   * Searches until it is stopped, its moves are spent, or the plan is proven and improves no more.
   *
   * @param coreIsFree whether a second lane may run
   * @return the moves evaluated
   */
  long run(BooleanSupplier coreIsFree) {
    while (!stop.getAsBoolean() && movesLeft() > 0) {
      List<Lane> lanes = new ArrayList<>();
      int count = coreIsFree.getAsBoolean() ? LANES : 1;
      Schedule before = board.best();
      for (int lane = 0; lane < count; lane++) {
        Aim.Kind kind = nextKind(count == 1 ? epoch % 2 : lane);
        long share = (movesLeft() + count - 1 - lane) / count;
        if (kind != null && share > 0) {
          lanes.add(start(kind, Math.min(share, roundMoves())));
        }
      }
      if (lanes.isEmpty()) {
        break;
      }
      lanes.forEach(lane -> collect(lane, before));
      epoch++;
    }
    return moves;
  }

  private long movesLeft() {
    return options.moveLimit().orElse(Long.MAX_VALUE / 2) - moves;
  }

  private long roundMoves() {
    long moves =
        Math.max(3000, Integer.getInteger("rm", 100) * (long) frontier.assignments().size());
    return Math.min(
        moves, Math.min(30000, Math.max(1, options.moveLimit().orElse(Long.MAX_VALUE) / 16)));
  }

  private Aim.@Nullable Kind nextKind(int lane) {
    double share =
        options.moveLimit().isPresent()
            ? (double) moves / options.moveLimit().getAsLong()
            : watch.share();
    boolean hastening = !isStalled(Aim.Kind.HASTEN) && !board.isSettled(Level.FLOW);
    if (!board.isOptimal() && share < SHORTEN_UNTIL) {
      return lane == 1 && hastening ? Aim.Kind.HASTEN : Aim.Kind.SHORTEN;
    }
    if (hastening && share < HASTEN_UNTIL) {
      return Aim.Kind.HASTEN;
    }
    if (!isStalled(Aim.Kind.TIDY)) {
      return Aim.Kind.TIDY;
    }
    return board.isOptimal() ? null : Aim.Kind.SHORTEN;
  }

  private boolean isStalled(Aim.Kind kind) {
    return idleRounds.getOrDefault(kind, 0) >= STALLED_ROUNDS;
  }

  private Lane start(Aim.Kind kind, long roundMoves) {
    Schedule best = board.best();
    boolean shorten = kind == Aim.Kind.SHORTEN;
    Schedule from = shorten && frontier.weeks() <= best.weeks() ? frontier : best;
    Aim aim =
        new Aim(kind, board.levels(), shorten ? (int) board.floor(Level.MAKESPAN) : best.weeks());
    long seed = seeds.nextLong();
    List<Schedule> found = new ArrayList<>();
    // Under a move limit the lanes' finds wait for their turn, so that the run repeats.
    Consumer<Schedule> onShorter = options.moveLimit().isPresent() ? found::add : board::offer;
    BooleanSupplier done =
        () ->
            stop.getAsBoolean() || (shorten && options.moveLimit().isEmpty() && board.isOptimal());
    return new Lane(
        kind,
        found,
        Threads.start(
            "p3d-timefold", () -> search.run(from, aim, seed, roundMoves, done, onShorter)));
  }

  private void collect(Lane lane, Schedule before) {
    LocalSearch.Outcome outcome = Threads.await(lane.outcome());
    moves += outcome.moves();
    lane.found().forEach(board::offer);
    board.offer(outcome.schedule());
    if (lane.kind() == Aim.Kind.SHORTEN) {
      frontier = outcome.schedule();
    }
    List<Level> upToFlow =
        board.levels().stream().filter(level -> level.compareTo(Level.FLOW) <= 0).toList();
    if (Schedule.order(upToFlow).compare(board.best(), before) < 0) {
      idleRounds.clear();
    } else if (lane.kind() == Aim.Kind.TIDY
        && Schedule.order(board.levels()).compare(board.best(), before) < 0) {
      idleRounds.remove(lane.kind());
    } else {
      idleRounds.merge(lane.kind(), 1, Integer::sum);
    }
  }
}
