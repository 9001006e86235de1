package p3d.timefold;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import p3d.bounds.Scarcity;
import p3d.model.grid.Assignment;
import p3d.model.grid.Grid;
import p3d.model.grid.Schedule;
import p3d.model.grid.Trade;
import p3d.model.grid.Venture;

/** One run of the solver: its aim, and its line to the caller. Only the solver's thread uses it. */
final class Round {
  private final Grid grid;
  private final Scarcity scarcity;
  private final Aim aim;
  private final double meanPriority;
  private final Consumer<Schedule> onNewLength;
  private Runnable beforeMove = () -> {};
  private long moves;
  private @Nullable List<Assignment> kept;

  Round(Grid grid, Scarcity scarcity, Aim aim, Consumer<Schedule> onNewLength) {
    this.grid = grid;
    this.scarcity = scarcity;
    this.aim = aim;
    meanPriority =
        Math.max(1, grid.ventures().stream().mapToLong(Venture::priority).average().orElse(1));
    this.onNewLength = onNewLength;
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

  /** Returns the mean of the priorities, in thousandths. */
  double meanPriority() {
    return meanPriority;
  }

  /** Keeps the best assignments so far, and passes them on if they are news. */
  void keep(List<Assignment> assignments, boolean news) {
    kept = assignments;
    if (news) {
      onNewLength.accept(new Schedule(grid, assignments));
    }
  }

  Optional<Schedule> kept() {
    return Optional.ofNullable(kept).map(assignments -> new Schedule(grid, assignments));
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
