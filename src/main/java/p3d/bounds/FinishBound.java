package p3d.bounds;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import p3d.graph.Link;
import p3d.graph.NeedNode;
import p3d.graph.PersonNode;
import p3d.graph.ProjectNode;
import p3d.graph.RoleNode;
import p3d.graph.Schedule;
import p3d.graph.TaskGraph;
import p3d.graph.TaskNode;
import p3d.model.Level;

/**
 * Bounds flow and lateness by Lagrangian relaxation. Each role's work gets a price for each week,
 * and every project alone then finishes as cheaply as it can. Those costs, less the worth of all
 * capacity, are a bound whatever the prices. They never rise over time, so work is cheapest as late
 * as it can be.
 */
public final class FinishBound {
  /** Far above the rounding of the sums, as a share of the terms summed. */
  private static final double ROUNDING = 1e-9;

  private static final int MOST_ROUNDS = 400;

  /** The share of each new subgradient in the direction, which damps zigzags. */
  private static final double SMOOTHING = 0.3;

  private final TaskGraph graph;
  private final Level level;
  private final int weekSteps;

  /** Weeks from here on have no price. */
  private final int weeks;

  private final List<Alone> projects;
  private final List<Supply> supplies;

  // By role and week: the price, its sum over all earlier steps, and the work asked for beyond the
  // supply.
  private final double[][] prices;
  private final double[][] integrals;
  private final double[][] excess;

  /**
   * One need.
   *
   * @param pace the most work that a team does on it in a step
   * @param before the fewest steps between its end and its project's
   */
  private record Part(int role, double pace, double duration, double before) {}

  /** One project, with the last clock of its first choice of finish, and the last of all. */
  private record Alone(ProjectNode project, List<Part> parts, int first, int limit) {}

  /**
   * People with the same speeds relative to their best, and their work at their best speed in each
   * week.
   */
  private record Supply(List<Double> speeds, List<Double> weekly) {}

  private FinishBound(TaskGraph graph, Level level, int weeks, List<Alone> projects) {
    this.graph = graph;
    this.level = level;
    this.weeks = weeks;
    this.projects = projects;
    weekSteps = graph.weekSteps();
    supplies = supplies(graph, weeks);
    prices = new double[graph.roles().size()][weeks + 1];
    integrals = new double[prices.length][weeks + 1];
    excess = new double[prices.length][weeks + 1];
  }

  /**
   * Returns a bound on the flow of every plan that has a valid schedule's projects and is no
   * longer, or on the lateness of every plan with its projects. It is in thousandths.
   *
   * @param effort about how many times to price a need
   */
  public static long of(Level level, EarliestTimes earliest, Schedule valid, long effort) {
    TaskGraph graph = earliest.graph();
    double[] before = stepsBefore(graph, level);
    List<Alone> projects =
        graph.projects().stream()
            .filter(valid::isPlanned)
            .map(project -> alone(level, earliest, project, before, valid.weeks()))
            .toList();
    long rounds =
        Math.min(MOST_ROUNDS, effort / Math.max(1, (long) graph.tasksWithWork() * valid.weeks()));
    double bound =
        new FinishBound(graph, level, valid.weeks(), projects).raise(valid.cost(level), rounds);
    long unit =
        Math.max(
            1,
            projects.stream()
                .map(alone -> BigInteger.valueOf(alone.project().priority()))
                .reduce(BigInteger.ZERO, BigInteger::gcd)
                .longValue());
    return Math.max(0, (long) Math.ceil(bound / unit) * unit);
  }

  private static Alone alone(
      Level level, EarliestTimes earliest, ProjectNode project, double[] before, int weeks) {
    TaskGraph graph = earliest.graph();
    List<Part> parts = new ArrayList<>();
    for (TaskNode task : project.tasks()) {
      for (NeedNode need : task.needs()) {
        double pace = task.pace(need);
        parts.add(new Part(need.role().index(), pace, need.work() / pace, before[task.index()]));
      }
    }
    int soonest = level == Level.FLOW ? earliest.finish(project) : earliest.end(project);
    int limit =
        Math.max(
            soonest,
            Math.min(
                project.deciding(level).deadline(),
                level == Level.FLOW ? weeks * graph.weekSteps() : graph.lastClock()));
    int first =
        level == Level.FLOW
            ? graph.weeksUntil(soonest) * graph.weekSteps()
            : project.due() + graph.weeksLate(project, soonest) * graph.weekSteps();
    return new Alone(
        project, parts, Math.min(first, limit), parts.isEmpty() ? Math.min(first, limit) : limit);
  }

  private static double[] stepsBefore(TaskGraph graph, Level level) {
    double[] before = new double[graph.tasks().size()];
    for (int index = before.length - 1; index >= 0; index--) {
      TaskNode task = graph.task(index);
      before[index] =
          graph.projectOf(task).deciding(level).equals(task) ? 0 : Double.NEGATIVE_INFINITY;
      for (Link link : graph.successors(index)) {
        TaskNode next = graph.task(link.after());
        if (next.project() == task.project() && !link.isFromStart()) {
          double duration =
              next.needs().stream()
                  .mapToDouble(need -> need.work() / next.pace(need))
                  .max()
                  .orElse(0);
          before[index] =
              Math.max(before[index], before[next.index()] + Math.max(0, duration + link.lag()));
        }
      }
    }
    return before;
  }

  private static List<Supply> supplies(TaskGraph graph, int weeks) {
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
        Arrays.setAll(weekly, week -> weekly[week] + best * person.availability().room(week));
      }
    }
    return alike.entrySet().stream()
        .map(entry -> new Supply(entry.getKey(), Arrays.stream(entry.getValue()).boxed().toList()))
        .toList();
  }

  /**
   * Moves the prices along a smoothed subgradient, by Polyak's step toward a cost that some plan
   * has.
   */
  private double raise(long known, long rounds) {
    double best = price();
    double[] size = new double[prices.length];
    supplies.forEach(
        supply ->
            Arrays.setAll(
                size,
                role ->
                    size[role]
                        + supply.speeds().get(role)
                            * supply.weekly().stream().mapToDouble(work -> work).sum()
                        + 1));
    double[][] direction = new double[prices.length][weeks];
    double value = best;
    double boldness = 1;
    for (long round = 0; round < rounds && best <= known - 1; round++) {
      double norm = 0;
      for (int role = 0; role < prices.length; role++) {
        for (int week = 0; week < weeks; week++) {
          direction[role][week] +=
              (round == 0 ? 1 : SMOOTHING) * (excess[role][week] - direction[role][week]);
          boolean blocked = prices[role][week] == 0 && direction[role][week] < 0;
          norm += blocked ? 0 : direction[role][week] * direction[role][week] / size[role];
        }
      }
      double step = norm == 0 ? 0 : boldness * (known - Math.max(value, best)) / norm;
      for (int role = 0; role < prices.length; role++) {
        for (int week = 0; week < weeks; week++) {
          prices[role][week] += step * direction[role][week] / size[role];
        }
        makeFalling(prices[role]);
      }
      value = price();
      boldness *= value > best ? 1.05 : 0.85;
      best = Math.max(best, value);
    }
    return best;
  }

  /**
   * Replaces prices by the nearest that never rise and are not negative: pools adjacent violators.
   */
  private void makeFalling(double[] own) {
    int[] firsts = new int[weeks + 1];
    double[] means = new double[weeks];
    int pools = 0;
    for (int week = 0; week < weeks; week++) {
      firsts[pools] = week;
      means[pools++] = own[week];
      for (; pools > 1 && means[pools - 1] > means[pools - 2]; pools--) {
        double share = (week + 1.0 - firsts[pools - 1]) / (week + 1 - firsts[pools - 2]);
        means[pools - 2] += share * (means[pools - 1] - means[pools - 2]);
      }
    }
    firsts[pools] = weeks;
    for (int pool = 0; pool < pools; pool++) {
      Arrays.fill(own, firsts[pool], firsts[pool + 1], Math.max(0, means[pool]));
    }
  }

  /** Returns the bound that the prices give, and works out the excess. */
  private double price() {
    for (int role = 0; role < prices.length; role++) {
      Arrays.fill(excess[role], 0);
      for (int week = 0; week < weeks; week++) {
        integrals[role][week + 1] = integrals[role][week] + prices[role][week] * weekSteps;
      }
    }
    double costs = 0;
    for (Alone alone : projects) {
      costs += cheapest(alone);
    }
    double worth = 0;
    for (Supply supply : supplies) {
      for (int week = 0; week < weeks; week++) {
        int dearest = 0;
        double most = -1;
        for (int role = 0; role < prices.length; role++) {
          double speed = supply.speeds().get(role);
          if (speed > 0 && speed * prices[role][week] > most) {
            most = speed * prices[role][week];
            dearest = role;
          }
        }
        worth += most * supply.weekly().get(week);
        excess[dearest][week] -= supply.speeds().get(dearest) * supply.weekly().get(week);
      }
    }
    return costs - worth - ROUNDING * (costs + worth);
  }

  /**
   * Tries each week in which a project could finish, adds the cheapest one's work to the excess,
   * and returns its cost.
   */
  private double cheapest(Alone alone) {
    ProjectNode project = alone.project();
    double least = Double.MAX_VALUE;
    int chosen = alone.first();
    for (int clock = alone.first(); ; clock = Math.min(alone.limit(), clock + weekSteps)) {
      double own =
          (double) project.priority()
              * (level == Level.FLOW
                  ? graph.weeksUntil(clock)
                  : alone.parts().isEmpty()
                      ? graph.weeksLate(project, project.settledEnd())
                      : graph.weeksLate(project, clock));
      double cost = own;
      for (int at = 0; at < alone.parts().size() && own < least; at++) {
        Part part = alone.parts().get(at);
        double end = clock - part.before();
        cost +=
            part.pace()
                * (integral(part.role(), end) - integral(part.role(), end - part.duration()));
      }
      if (cost < least) {
        least = cost;
        chosen = clock;
      }
      if (clock == alone.limit() || own >= least) {
        break;
      }
    }
    for (Part part : alone.parts()) {
      double end = chosen - part.before();
      double start = Math.max(0, end - part.duration());
      for (int week = (int) (start / weekSteps); week < weeks && week * weekSteps < end; week++) {
        excess[part.role()][week] +=
            part.pace()
                * (Math.min(end, (week + 1.0) * weekSteps)
                    - Math.max(start, (double) week * weekSteps));
      }
    }
    return least;
  }

  private double integral(int role, double clock) {
    int week = (int) Math.max(0, Math.min(weeks, clock / weekSteps));
    return integrals[role][week] + prices[role][week] * (clock - (double) week * weekSteps);
  }
}
