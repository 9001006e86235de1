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
import p3d.model.grid.Costs;
import p3d.model.grid.Grid;
import p3d.model.grid.Schedule;
import p3d.model.grid.Venture;

/** Drafts a plan: the best of a few priority rules. */
public final class Drafter {
  private static final int FEW_JOBS = 300;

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
    List<Supplier<Schedule>> ways = ways();
    Comparator<Schedule> order = Schedule.order(levels);
    Schedule best = ways.get(0).get();
    for (int way = 1; way < ways.size() && !hurry.getAsBoolean(); way++) {
      Schedule other = ways.get(way).get();
      best = order.compare(other, best) < 0 ? other : best;
    }
    return best;
  }

  /** The smaller the portfolio, the more ways it has time for. */
  private List<Supplier<Schedule>> ways() {
    List<Supplier<Schedule>> ways = new ArrayList<>();
    if (grid.portfolio().history() != null) {
      ways.add(() -> new CarryOver(grid, scarcity).schedule());
    }
    ways.add(() -> draft(Recipe.BALANCED));
    ways.add(() -> draft(Recipe.HASTY));
    if (grid.hasDataFor(Level.VALUE_LEFT_OUT) && levels.get(0) != Level.VALUE_LEFT_OUT) {
      ways.add(this::withoutCostToFrontLevel);
    }
    boolean few = grid.jobCount() <= FEW_JOBS;
    for (PriorityRule rule : PriorityRule.values()) {
      if (rule.suits(grid, few)) {
        ways.add(() -> draft(rule.order(grid), Style.FASTEST));
      }
    }
    if (few) {
      ways.add(
          () ->
              draft(
                  BottleneckOrder.of(heads, scarcity, PriorityRule.LONGEST_FIRST.order(grid)),
                  Style.of(Integer.MAX_VALUE, true, true)));
    }
    return ways;
  }

  /** Returns the draft of one recipe. */
  public Schedule draft(Recipe recipe) {
    Traits traits = new Traits(grid, scarcity);
    return draft(traits.order(traits.keys(recipe)), Style.USUAL);
  }

  private Schedule draft(List<Venture> order, Style style) {
    Occupancy occupancy = new Occupancy(grid);
    Placer placer = new Placer(grid, occupancy, scarcity);
    Assignment[] assignments = new Assignment[order.size()];
    for (Venture venture : order) {
      assignments[venture.index()] = dropIfLate(place(venture, placer, style), occupancy);
    }
    return new Schedule(grid, Arrays.asList(assignments));
  }

  /**
   * Plans the projects that must be, then those optional ones that add nothing to the front level.
   */
  private Schedule withoutCostToFrontLevel() {
    Occupancy occupancy = new Occupancy(grid);
    Placer placer = new Placer(grid, occupancy, scarcity);
    Traits traits = new Traits(grid, scarcity);
    Assignment[] assignments = new Assignment[grid.ventures().size()];
    int weeks = grid.fixedWeeks();
    for (Venture venture :
        traits.order(traits.keys(Recipe.BALANCED)).stream()
            .sorted(Comparator.comparing(Venture::optional))
            .toList()) {
      Assignment placed = dropIfLate(place(venture, placer, Style.USUAL), occupancy);
      boolean costs =
          switch (levels.get(0)) {
            case MAKESPAN -> grid.weeksUntil(placed.end()) > weeks;
            case FLOW -> Costs.flow(grid, placed) > 0;
            default -> Costs.lateness(grid, placed) > 0;
          };
      if (venture.optional() && costs) {
        occupancy.remove(placed);
        placed = Assignment.leftOut(venture);
      }
      weeks = Math.max(weeks, grid.weeksUntil(placed.end()));
      assignments[venture.index()] = placed;
    }
    return new Schedule(grid, Arrays.asList(assignments));
  }

  private Assignment place(Venture venture, Placer placer, Style style) {
    return heads.isPossible(venture)
        ? placer.placeSomehow(venture, style)
        : Assignment.leftOut(venture);
  }

  /** Leaves out an optional project that misses its deadline. */
  public static Assignment dropIfLate(Assignment placed, Occupancy occupancy) {
    if (placed.venture().optional() && placed.overrun() > 0) {
      occupancy.remove(placed);
      return Assignment.leftOut(placed.venture());
    }
    return placed;
  }
}
