package p3d.construction;

import java.util.Arrays;
import java.util.function.IntPredicate;
import p3d.graph.Placement;
import p3d.graph.RoleNode;
import p3d.graph.TaskNode;
import p3d.placement.Crews;
import p3d.placement.Estimates;

/**
 * Keeps people with several roles to the guide's shares: each crew turns to the role that it owes
 * the most time.
 */
final class RoleShares {
  private final Crews crews;
  private final int weekSteps;

  /** By crew: the indexes of its roles, and the steps that it owes each. */
  private final int[][] roles;

  private final double[][] owed;

  RoleShares(Estimates estimates) {
    crews = estimates.crews();
    weekSteps = estimates.graph().weekSteps();
    roles =
        crews.all().stream()
            .map(crew -> crew.roles().stream().mapToInt(RoleNode::index).toArray())
            .toArray(int[][]::new);

    owed = Arrays.stream(roles).map(held -> new double[held.length]).toArray(double[][]::new);
  }

  void clear() {
    Arrays.stream(owed).forEach(each -> Arrays.fill(each, 0));
  }

  int[] rolesOf(int person) {
    return roles[crews.indexOf(person)];
  }

  /**
   * Returns the position in {@link #rolesOf} of the role with work waiting that a person should
   * turn to, or -1. Roles at the positions in a mask are passed over.
   */
  int next(int person, long passed, IntPredicate hasWork) {
    int crew = crews.indexOf(person);
    int best = -1;
    for (int at = 0; at < Math.min(roles[crew].length, Long.SIZE); at++) {
      if ((passed >> at & 1) == 0
          && (best < 0 || owed[crew][at] > owed[crew][best])
          && hasWork.test(roles[crew][at])) {
        best = at;
      }
    }
    return best;
  }

  void count(TaskNode task, Placement placement, Guide guide, int clock) {
    for (int booking = 0; booking < placement.size(); booking++) {
      int crew = crews.indexOf(placement.person(booking));
      int role = task.needs().get(placement.need(booking)).role().index();
      double[][] byWeek = guide.shares()[crew];
      double[] shares = byWeek[Math.min(byWeek.length - 1, clock / weekSteps)];
      for (int at = 0; at < shares.length; at++) {
        owed[crew][at] +=
            placement.steps(booking) * (shares[at] - (roles[crew][at] == role ? 1 : 0));
      }
    }
  }
}
