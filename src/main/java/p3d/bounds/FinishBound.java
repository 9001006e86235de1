package p3d.bounds;

import java.math.BigInteger;
import java.util.List;
import p3d.graph.Costs;
import p3d.graph.Schedule;
import p3d.graph.TaskGraph;
import p3d.model.Level;

/**
 * Bounds flow and lateness by Lagrangian relaxation. Each role's work gets a price for each period,
 * and every project alone then ends as cheaply as it can. Those costs, less the worth of all
 * capacity, are a bound whatever the prices.
 */
public final class FinishBound {
  /** Far above the rounding of the sums, as a share of the terms summed. */
  private static final double ROUNDING = 1e-9;

  private static final int MOST_ROUNDS = 400;

  /** The share of each new subgradient in the direction, which damps zigzags. */
  private static final double SMOOTHING = 0.2;

  private final WorkPrices prices;
  private final List<ProjectChoice> projects;

  FinishBound(WorkPrices prices, List<ProjectChoice> projects) {
    this.prices = prices;
    this.projects = projects;
  }

  /**
   * Returns a bound on the flow of every plan that has a valid schedule's projects and is no
   * longer, or on the lateness of every plan with its projects. It is in thousandths.
   *
   * @param effort about how many times to price a need
   */
  public static long of(Level level, EarliestTimes earliest, Schedule valid, long effort) {
    List<ProjectChoice> taken = ProjectChoice.of(level, earliest, valid);
    double bound =
        new FinishBound(new WorkPrices(earliest.graph(), valid.weeks(), 1), taken)
            .raise(level, valid, effort);
    long unit =
        Math.max(
            1,
            taken.stream()
                .map(choice -> BigInteger.valueOf(choice.project().priority()))
                .reduce(BigInteger.ZERO, BigInteger::gcd)
                .longValue());
    return Math.max(0, (long) Math.ceil(bound / unit) * unit);
  }

  /**
   * Moves the prices along a smoothed subgradient, by Polyak's step toward a cost that some plan
   * has.
   */
  double raise(Level level, Schedule schedule, long effort) {
    TaskGraph graph = schedule.graph();
    long known =
        projects.stream()
            .map(ProjectChoice::project)
            .mapToLong(
                project ->
                    Costs.byFinish(
                        level, graph, project, schedule.placement(project.deciding(level))))
            .sum();
    long rounds =
        Math.min(
            MOST_ROUNDS, effort / Math.max(1, (long) graph.tasksWithWork() * schedule.weeks()));
    double best = value();
    double boldness = 0.15;
    for (long round = 0; round < rounds && best <= known - 1; round++) {
      prices.step(round == 0 ? 1 : SMOOTHING, boldness * (known - best));
      double value = value();
      boldness *= value > best ? 1.1 : 0.9;
      best = Math.max(best, value);
    }
    return best;
  }

  /** Returns the bound that the prices give, and works out the demand beyond the supply. */
  private double value() {
    double worth = prices.sellCapacity();
    double costs = 0;
    for (ProjectChoice project : projects) {
      costs += project.buyCheapest(prices);
    }
    return costs - worth - ROUNDING * (costs + worth);
  }
}
