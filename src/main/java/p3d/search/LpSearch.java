package p3d.search;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import p3d.bounds.Bound;
import p3d.bounds.EarliestTimes;
import p3d.graph.RoleNode;
import p3d.graph.TaskGraph;
import p3d.milp.RoleLp;
import p3d.model.Limits;
import p3d.model.text.Words;

/** Raises the bound with the LP over roles and weeks. OR-Tools must be loaded. */
public final class LpSearch {
  private LpSearch() {}

  /**
   * Returns a bound at least as high as a known one.
   *
   * @param feasibleWeeks a length that need not be tested
   */
  public static Bound raise(
      EarliestTimes earliest, Bound known, int feasibleWeeks, BooleanSupplier stop) {
    RoleLp lp = new RoleLp(earliest);
    Bound bound = known;
    int open = Math.min(feasibleWeeks, Limits.WEEKS);
    for (int stride = 0; bound.weeks() < open; ) {
      int weeks = Math.min(bound.weeks() + stride, (bound.weeks() + open) / 2);
      Optional<RoleLp.Verdict> verdict = lp.test(weeks, stop).filter(RoleLp.Verdict::refuted);
      if (verdict.isPresent()) {
        bound = new Bound(weeks + 1, explain(earliest.graph(), weeks, verdict.get()));
        stride = 2 * stride + 1;
      } else {
        open = weeks;
      }
    }
    return bound;
  }

  private static List<RoleNode> shortRoles(TaskGraph graph, RoleLp.Verdict verdict) {
    double dearest = Collections.max(verdict.prices());
    return graph.roles().stream()
        .filter(role -> verdict.prices().get(role.index()) > dearest / 10)
        .toList();
  }

  private static String explain(TaskGraph graph, int weeks, RoleLp.Verdict verdict) {
    return Words.list(shortRoles(graph, verdict).stream().map(RoleNode::name).toList(), 4)
        + ": "
        + Words.number(Math.ceil(verdict.missingHours()))
        + " h of work do not fit "
        + Words.count(weeks, "week")
        + ", however people share their roles, with tasks in their order.";
  }
}
