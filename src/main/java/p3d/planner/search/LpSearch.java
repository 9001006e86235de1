package p3d.planner.search;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import p3d.bounds.Bound;
import p3d.bounds.Heads;
import p3d.milp.RoleLp;
import p3d.model.Limits;
import p3d.model.grid.Grid;
import p3d.model.grid.Trade;
import p3d.model.text.Words;

/** Raises the bound with the LP over roles and weeks. OR-Tools must be loaded. */
public final class LpSearch {
  private LpSearch() {}

  /**
   * Returns a bound at least as high as a known one.
   *
   * @param feasibleWeeks a length that need not be tested
   */
  public static Bound raise(Heads heads, Bound known, int feasibleWeeks, BooleanSupplier stop) {
    RoleLp lp = new RoleLp(heads);
    Bound bound = known;
    int open = Math.min(feasibleWeeks, Limits.WEEKS);
    for (int stride = 0; bound.weeks() < open; ) {
      int weeks = Math.min(bound.weeks() + stride, (bound.weeks() + open) / 2);
      Optional<RoleLp.Verdict> verdict = lp.test(weeks, stop).filter(RoleLp.Verdict::refuted);
      if (verdict.isPresent()) {
        bound = new Bound(weeks + 1, explain(heads.grid(), weeks, verdict.get()));
        stride = 2 * stride + 1;
      } else {
        open = weeks;
      }
    }
    return bound;
  }

  /** Returns the roles that keep the plan from being a week shorter than a bound. */
  static List<Trade> shortRoles(Heads heads, Bound bound, BooleanSupplier stop) {
    return new RoleLp(heads)
        .test(Math.max(0, bound.weeks() - 1), stop)
        .map(verdict -> shortRoles(heads.grid(), verdict))
        .orElse(List.of());
  }

  private static List<Trade> shortRoles(Grid grid, RoleLp.Verdict verdict) {
    double dearest = Collections.max(verdict.prices());
    return grid.trades().stream()
        .filter(trade -> verdict.prices().get(trade.index()) > dearest / 10)
        .toList();
  }

  private static String explain(Grid grid, int weeks, RoleLp.Verdict verdict) {
    return Words.list(shortRoles(grid, verdict).stream().map(Trade::name).toList(), 4)
        + ": "
        + Words.number(Math.ceil(verdict.missingHours()))
        + " h of work do not fit "
        + Words.count(weeks, "week")
        + ", however people share their roles, with tasks in their order.";
  }
}
