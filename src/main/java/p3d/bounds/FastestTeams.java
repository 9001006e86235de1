package p3d.bounds;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import p3d.model.grid.Availability;
import p3d.model.grid.Demand;
import p3d.model.grid.Grid;
import p3d.model.grid.Job;
import p3d.model.grid.Venture;
import p3d.model.grid.Worker;

/** Bounds how soon a job can be done, as if its best candidates had nothing else to do. */
final class FastestTeams {
  /** Keeps sums of doubles on the safe side of a proof. */
  static final double SLACK = 1 + 1e-12;

  private final Grid grid;
  private final Map<List<Integer>, List<Worker>> shortlists = new HashMap<>();

  private record Likeness(Availability availability, double rate, boolean manages) {}

  FastestTeams(Grid grid) {
    this.grid = grid;
  }

  /** Returns the earliest end of a job that starts at {@code from}, or {@link Venture#NEVER}. */
  int earliestEnd(Venture venture, Job job, int from) {
    int steps = fewestSteps(grid.lastClock() - from, span -> fits(venture, job, from, from + span));
    return steps < 0 ? Venture.NEVER : from + steps;
  }

  /** Returns the latest start of a job that ends by {@code to}, or -1. */
  int latestStart(Venture venture, Job job, int to) {
    int steps = fewestSteps(to, span -> fits(venture, job, to - span, to));
    return steps < 0 ? -1 : to - steps;
  }

  private int fewestSteps(int most, IntPredicate enough) {
    int low = 0;
    int high = Math.min(most, grid.weekSteps());
    while (high <= 0 || !enough.test(high)) {
      if (high >= most) {
        return -1;
      }
      low = high;
      high = Math.min(most, 2 * high);
    }
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (enough.test(middle)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return high;
  }

  private boolean fits(Venture venture, Job job, int from, int to) {
    for (Demand demand : job.demands()) {
      if (mostWork(venture, job, demand, from, to) * SLACK < demand.work()) {
        return false;
      }
      for (Worker worker : demand.required()) {
        if (worker.availability().mostSteps(from, to) == 0) {
          return false;
        }
      }
    }
    return true;
  }

  double mostWork(Venture venture, Job job, Demand demand, int from, int to) {
    int size = Math.min(job.mostOnADemand(), demand.candidates().size());
    if (size <= 0) {
      return 0;
    }
    // A heap, least first. The best of the managers competes for a place last, as only one may
    // join.
    double[] best = new double[size];
    double manager = 0;
    boolean managersWork = demand.trade().name().equals(grid.settings().managerRole());
    boolean anyManager = venture.managers().size() == grid.managers().size();
    for (Worker worker : shortlist(demand, size)) {
      double rate = demand.trade().rate(worker.index());
      if (rate * (to - from) <= (managersWork ? manager : best[0])) {
        break;
      }
      if (!worker.manages()) {
        insert(best, rate * worker.availability().mostSteps(from, to));
      } else if (anyManager) {
        manager = Math.max(manager, rate * worker.availability().mostSteps(from, to));
      }
    }
    if (!anyManager
        && !venture.managers().isEmpty()
        && demand.candidates().contains(venture.managers().get(0))) {
      Worker tied = venture.managers().get(0);
      manager = demand.trade().rate(tied.index()) * tied.availability().mostSteps(from, to);
    }
    insert(best, manager);
    double sum = 0;
    for (double work : best) {
      sum += work;
    }
    return sum;
  }

  /** Puts a value in place of a heap's least, if it is greater. */
  private static void insert(double[] heap, double value) {
    if (value <= heap[0]) {
      return;
    }
    int at = 0;
    for (int child = 1; child < heap.length; child = 2 * at + 1) {
      child += child + 1 < heap.length && heap[child + 1] < heap[child] ? 1 : 0;
      if (heap[child] >= value) {
        break;
      }
      heap[at] = heap[child];
      at = child;
    }
    heap[at] = value;
  }

  /** Drops candidates once a team's worth of people just like them is listed. */
  private List<Worker> shortlist(Demand demand, int size) {
    if (!demand.isOpenToAll()) {
      return demand.candidates();
    }
    return shortlists.computeIfAbsent(
        List.of(demand.trade().index(), size),
        key -> {
          Map<Likeness, Integer> seen = new HashMap<>();
          return demand.candidates().stream()
              .filter(
                  worker ->
                      seen.merge(
                              new Likeness(
                                  worker.availability(),
                                  demand.trade().rate(worker.index()),
                                  worker.manages()),
                              1,
                              Integer::sum)
                          <= (worker.manages() ? 1 : size))
              .toList();
        });
  }
}
