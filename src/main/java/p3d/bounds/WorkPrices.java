package p3d.bounds;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import p3d.graph.PersonNode;
import p3d.graph.RoleNode;
import p3d.graph.TaskGraph;

/**
 * The multipliers of {@link FinishBound}: a price for each role's work in each week, and how much
 * more of it is asked for than there is. Later weeks are free.
 */
final class WorkPrices {
  private final int weekSteps;
  private final int weeks;
  private final List<Supply> supplies;

  // By role and week.
  private final double[][] prices;
  private final double[][] excess;
  private final double[][] direction;

  /** By role, its weeks from the cheapest on, and all that its holders could do. */
  private final int[][] cheapestFirst;

  private final double[] sizes;

  /**
   * People with the same speeds relative to their best, and their work at that best in each week.
   */
  @SuppressWarnings("ArrayRecordComponent") // Supplies are never compared.
  private record Supply(double[] speeds, double[] weekly) {}

  /**
   * @param usable the share of the hours that are sold; 1 for a proof
   */
  WorkPrices(TaskGraph graph, int weeks, double usable) {
    this.weeks = weeks;
    weekSteps = graph.weekSteps();
    supplies = supplies(graph, weeks, usable);
    int roles = graph.roles().size();
    prices = new double[roles][weeks];
    excess = new double[roles][weeks];
    direction = new double[roles][weeks];
    cheapestFirst = new int[roles][];
    sizes = new double[roles];
    Arrays.setAll(
        sizes,
        role ->
            1
                + supplies.stream()
                    .mapToDouble(
                        supply -> supply.speeds()[role] * Arrays.stream(supply.weekly()).sum())
                    .sum());
  }

  private static List<Supply> supplies(TaskGraph graph, int weeks, double usable) {
    Map<List<Double>, double[]> alike = new LinkedHashMap<>();
    List<RoleNode> roles = graph.roles();
    for (PersonNode person : graph.people()) {
      double best = roles.stream().mapToDouble(role -> role.rate(person.index())).max().orElse(0);
      if (best > 0) {
        // Rounded up, which keeps the groups few and the bound true.
        double[] weekly =
            alike.computeIfAbsent(
                roles.stream()
                    .map(role -> Math.ceil(64 * role.rate(person.index()) / best) / 64)
                    .toList(),
                key -> new double[weeks]);
        Arrays.setAll(
            weekly, week -> weekly[week] + usable * best * person.availability().room(week));
      }
    }
    return alike.entrySet().stream()
        .map(
            entry ->
                new Supply(
                    entry.getKey().stream().mapToDouble(speed -> speed).toArray(),
                    entry.getValue()))
        .toList();
  }

  /** Returns what a step of someone's earns in each week, in their dearest role. */
  double[] ofStep(List<RoleNode> roles, PersonNode person) {
    double[] most = new double[weeks];
    for (RoleNode role : roles) {
      Arrays.setAll(
          most,
          week -> Math.max(most[week], role.rate(person.index()) * prices[role.index()][week]));
    }
    return most;
  }

  /** Begins a round: everyone sells each week in their dearest role. Returns what that earns. */
  double sellCapacity() {
    for (int role = 0; role < prices.length; role++) {
      double[] own = prices[role];
      Arrays.fill(excess[role], 0);
      cheapestFirst[role] =
          IntStream.range(0, weeks)
              .boxed()
              .sorted(
                  Comparator.comparingDouble((Integer week) -> own[week])
                      .thenComparingInt(week -> -week))
              .mapToInt(week -> week)
              .toArray();
    }
    double worth = 0;
    for (Supply supply : supplies) {
      double[] speeds = supply.speeds();
      for (int week = 0; week < weeks; week++) {
        int dearest = 0;
        double most = -1;
        for (int role = 0; role < speeds.length; role++) {
          if (speeds[role] > 0 && speeds[role] * prices[role][week] > most) {
            most = speeds[role] * prices[role][week];
            dearest = role;
          }
        }
        worth += most * supply.weekly()[week];
        excess[dearest][week] -= speeds[dearest] * supply.weekly()[week];
      }
    }
    return worth;
  }

  /**
   * Returns the least price of some work between two clocks, at no more than a pace.
   *
   * @param buys whether to count it as asked for
   */
  double cheapest(int role, double work, double pace, double from, double to, boolean buys) {
    double left = work - pace * Math.max(0, to - Math.max(from, (double) weeks * weekSteps));
    int first = (int) (from / weekSteps);
    int last = (int) (to / weekSteps);
    double cost = 0;
    int[] order = cheapestFirst[role];
    for (int at = 0; at < weeks && left > 0; at++) {
      int week = order[at];
      if (week >= first && week <= last) {
        double steps =
            Math.min(to, (week + 1.0) * weekSteps) - Math.max(from, (double) week * weekSteps);
        double bought = Math.min(left, pace * Math.max(0, steps));
        left -= bought;
        cost += bought * prices[role][week];
        excess[role][week] += buys ? bought : 0;
      }
    }
    return cost;
  }

  /**
   * Raises the prices of what is short, and lowers the others.
   *
   * @param smoothing the share of the last round in the direction
   * @param gain by which the bound would rise, were it linear
   */
  void step(double smoothing, double gain) {
    double norm = 0;
    for (int role = 0; role < prices.length; role++) {
      for (int week = 0; week < weeks; week++) {
        direction[role][week] += smoothing * (excess[role][week] - direction[role][week]);
        boolean blocked = prices[role][week] == 0 && direction[role][week] < 0;
        norm += blocked ? 0 : direction[role][week] * direction[role][week] / sizes[role];
      }
    }
    for (int role = 0; role < prices.length && norm > 0; role++) {
      for (int week = 0; week < weeks; week++) {
        prices[role][week] =
            Math.max(0, prices[role][week] + gain / norm * direction[role][week] / sizes[role]);
      }
    }
  }
}
