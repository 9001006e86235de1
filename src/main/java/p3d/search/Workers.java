package p3d.search;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import p3d.graph.Schedule;
import p3d.ortools.Threads;
import p3d.search.timefold.LocalSearch;

/** Runs each round on up to two threads, with different seeds. */
final class Workers {
  static final int COUNT = 2;

  private final Budget budget;
  private final SplittableRandom seeds;
  private final BooleanSupplier coreIsFree;
  private long moves;

  Workers(Budget budget, long seed, BooleanSupplier coreIsFree) {
    this.budget = budget;
    this.coreIsFree = coreIsFree;
    seeds = new SplittableRandom(seed);
  }

  /** Returns the outcome of each worker that ran, and offers all that they found. */
  List<LocalSearch.Outcome> run(
      Phase phase, Step step, List<Schedule> starts, BooleanSupplier done, Agenda agenda) {
    boolean counted = budget.isCounted();
    boolean all = counted || (coreIsFree.getAsBoolean() && budget.isWarmAfter(step.moves()));
    BooleanSupplier timeIsUp = budget.spend(step.moves());
    List<CompletableFuture<LocalSearch.Outcome>> running = new ArrayList<>();
    for (int each = 0; each < (all ? COUNT : 1); each++) {
      int worker = each;
      // Where moves are counted, finds wait for their turn, so that the run repeats.
      LocalSearch timefold =
          new LocalSearch(
              step.objective(),
              seeds.nextLong(),
              counted ? (long) step.moves() : Long.MAX_VALUE,
              () -> timeIsUp.getAsBoolean() || done.getAsBoolean(),
              counted ? schedule -> {} : agenda::offer);
      running.add(
          Threads.start(
              "p3d-timefold", () -> phase.run(step, worker, starts.get(worker), timefold)));
    }
    List<LocalSearch.Outcome> outcomes = running.stream().map(Threads::await).toList();
    for (LocalSearch.Outcome outcome : outcomes) {
      moves += outcome.moves();
      outcome.others().forEach(agenda::offer);
      agenda.offer(outcome.reached());
    }
    return outcomes;
  }

  long moves() {
    return moves;
  }
}
