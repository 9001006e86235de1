package p3d.timefold;

import java.util.function.Consumer;
import p3d.bounds.Scarcity;
import p3d.model.grid.Grid;
import p3d.model.grid.Schedule;
import p3d.model.grid.Trade;

/** One run of the solver: its aim, and its line to the caller. Only the solver's thread uses it. */
final class Round {
  private final Grid grid;
  private final Scarcity scarcity;
  private final Aim aim;
  private final Consumer<Schedule> onShorter;
  private Runnable beforeMove = () -> {};
  private long moves;

  Round(Grid grid, Scarcity scarcity, Aim aim, Consumer<Schedule> onShorter) {
    this.grid = grid;
    this.scarcity = scarcity;
    this.aim = aim;
    this.onShorter = onShorter;
  }

  Grid grid() {
    return grid;
  }

  Scarcity scarcity() {
    return scarcity;
  }

  Aim aim() {
    return aim;
  }

  double price(Trade trade) {
    return scarcity.price(trade);
  }

  int targetClock() {
    return aim.targetWeeks() * grid.weekSteps();
  }

  /** Passes on a schedule of a new least length, which the guide might not rank first. */
  void foundShorter(Schedule schedule) {
    onShorter.accept(schedule);
  }

  void beforeEachMove(Runnable action) {
    beforeMove = action;
  }

  void countMove() {
    moves++;
    beforeMove.run();
  }

  long moves() {
    return moves;
  }
}
