package p3d.draft;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import p3d.bounds.Heads;
import p3d.bounds.Scarcity;
import p3d.model.Level;
import p3d.model.grid.Assignment;
import p3d.model.grid.Grid;
import p3d.model.grid.Schedule;
import p3d.model.grid.Venture;

/** Drafts a plan: the best of a few priority rules. */
public final class Drafter {
  private final Heads heads;
  private final Grid grid;
  private final Scarcity scarcity;
  private final List<Level> levels;

  public Drafter(Heads heads, Scarcity scarcity, List<Level> levels) {
    this.heads = heads;
    this.scarcity = scarcity;
    this.levels = levels;
    grid = heads.grid();
  }

  /**
   * Returns the best draft, which may miss deadlines.
   *
   * @param hurry once true, no further rule is tried
   */
  public Schedule draft(BooleanSupplier hurry) {
    List<Supplier<Schedule>> ways = new ArrayList<>();
    if (grid.portfolio().history() != null) {
      ways.add(() -> new CarryOver(grid, scarcity).schedule());
    }
    for (Style style : List.of(Style.of(Integer.MAX_VALUE, true, true), Style.FASTEST)) {
      for (PriorityRule rule : PriorityRule.values()) {
        if (rule.appliesTo(grid)) {
          ways.add(() -> draft(rule.order(grid), style));
        }
      }
    }
    Comparator<Schedule> order = Schedule.order(levels);
    Schedule best = ways.get(0).get();
    for (int way = 1; way < ways.size() && !hurry.getAsBoolean(); way++) {
      Schedule other = ways.get(way).get();
      best = order.compare(other, best) < 0 ? other : best;
    }
    return best;
  }

  private Schedule draft(List<Venture> order, Style style) {
    Occupancy occupancy = new Occupancy(grid);
    Placer placer = new Placer(grid, occupancy, scarcity);
    Assignment[] assignments = new Assignment[order.size()];
    for (Venture venture : order) {
      Assignment placed =
          heads.isPossible(venture)
              ? placer.placeSomehow(venture, style)
              : Assignment.leftOut(venture);
      assignments[venture.index()] = dropIfLate(placed, occupancy);
    }
    return new Schedule(grid, Arrays.asList(assignments));
  }

  /** Leaves out an optional project that misses its deadline. */
  static Assignment dropIfLate(Assignment placed, Occupancy occupancy) {
    if (placed.venture().optional() && placed.overrun() > 0) {
      occupancy.remove(placed);
      return Assignment.leftOut(placed.venture());
    }
    return placed;
  }
}
