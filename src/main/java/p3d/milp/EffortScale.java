package p3d.milp;

import p3d.graph.RoleNode;

/**
 * Turns rates such as 1 / 1.3 into whole numbers: exactly where it can, else rounded one chosen
 * way.
 */
final class EffortScale {
  private static final int MOST = 100_000;

  private final long scale;
  private final boolean exact;

  EffortScale(RoleNode role) {
    double[] rates =
        role.holders().stream()
            .flatMapToDouble(person -> role.rates(person.index()))
            .distinct()
            .toArray();
    int least = 1;
    while (least <= MOST && !makesWhole(least, rates)) {
      least++;
    }
    scale = Math.min(least, MOST);
    exact = least <= MOST;
  }

  private static boolean makesWhole(int scale, double[] rates) {
    for (double rate : rates) {
      if (Math.abs(rate * scale - Math.rint(rate * scale)) > 1e-14 * rate * scale) {
        return false;
      }
    }
    return true;
  }

  /** Rounding up keeps every valid plan in the model; rounding down keeps every invalid one out. */
  long rate(double rate, boolean roundDown) {
    if (exact) {
      return Math.round(rate * scale);
    }
    return (long) (roundDown ? Math.floor(rate * scale) : Math.ceil(rate * scale));
  }

  long work(double work) {
    return Math.max(1, (long) Math.ceil(work * scale * (1 - 1e-14)));
  }
}
