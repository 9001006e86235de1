package p3d.timefold;

import java.util.Arrays;
import p3d.model.Limits;
import p3d.model.grid.Assignment;
import p3d.model.grid.Costs;
import p3d.model.grid.Grid;

/**
 * Follows the true objective down to flow, and keeps the best assignments that the search passes
 * through. The round's own score ranks by stand-ins, and could lose them.
 */
final class Best {
  private final Round round;
  private final Grid grid;
  private final int[] endingIn = new int[Limits.WEEKS + 1];
  private int weeks;
  private long shortfall;
  private long valueLeftOut;
  private long lateness;
  private long flow;
  private long[] least = {Long.MAX_VALUE};
  private int keptWeeks;

  Best(Round round) {
    this.round = round;
    grid = round.grid();
  }

  /** Counts an assignment in, or with a sign of -1 out. */
  void count(Assignment assignment, int sign) {
    int finish = grid.weeksUntil(assignment.end());
    endingIn[finish] += sign;
    weeks = Math.max(weeks, finish);
    shortfall += sign * Costs.shortfall(grid, assignment);
    valueLeftOut += sign * Costs.valueLeftOut(assignment);
    lateness += sign * Costs.lateness(grid, assignment);
    flow += sign * Costs.flow(grid, assignment);
  }

  /** Keeps the counted assignments if they are the best so far. */
  void consider(Assignment[] assignments) {
    while (weeks > 0 && endingIn[weeks] == 0) {
      weeks--;
    }
    long[] costs = new long[1 + round.aim().levels().size()];
    costs[0] = shortfall;
    for (int at = 1; at < costs.length; at++) {
      costs[at] =
          switch (round.aim().levels().get(at - 1)) {
            case VALUE_LEFT_OUT -> valueLeftOut;
            case LATENESS -> lateness;
            case MAKESPAN -> weeks;
            case FLOW -> flow;
            case CHANGES, TIDINESS -> 0;
          };
    }
    if (Arrays.compare(costs, least) < 0) {
      round.keep(
          Arrays.asList(assignments.clone()),
          weeks != keptWeeks || (shortfall == 0 && least[0] > 0));
      least = costs;
      keptWeeks = weeks;
    }
  }
}
