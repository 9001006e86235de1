package p3d.placement;

import java.util.Arrays;
import java.util.List;
import p3d.graph.RoleNode;
import p3d.graph.TaskGraph;
import p3d.tuning.SearchSettings;

/**
 * What a unit of each role's work is worth, when people go where they are needed most. It only
 * steers, and never enters a proof.
 */
public final class RolePrices {

  // Enough for the prices to settle, and slowly enough that they do not swing.
  private static final int ROUNDS = 300;
  private static final double DAMPING = 0.02;

  private final double[] prices;

  /** By crew, for each of its roles. */
  private final double[][] shares;

  /** By role and person. */
  private final float[][] merits;

  private RolePrices(TaskGraph graph, double[] prices, double[][] shares) {
    this.prices = prices;
    this.shares = shares;

    List<RoleNode> roles = graph.roles();
    double[] worth = new double[graph.people().size()];
    roles.forEach(
        role ->
            role.holders()
                .forEach(
                    person ->
                        worth[person.index()] =
                            Math.max(
                                worth[person.index()], price(role) * role.rate(person.index()))));
    merits = new float[roles.size()][worth.length];
    for (RoleNode role : roles) {
      double best =
          role.holders().stream()
              .mapToDouble(person -> role.rate(person.index()) / worth[person.index()])
              .max()
              .orElse(1);
      role.holders()
          .forEach(
              person ->
                  merits[role.index()][person.index()] =
                      (float) (role.rate(person.index()) / worth[person.index()] / best));
    }
  }

  /** Lets prices follow the roles' loads, and people the prices, until both settle. */
  static RolePrices of(TaskGraph graph, Crews crews, SearchSettings.Placer settings) {
    double[] work = new double[graph.roles().size()];
    double least = graph.calendar().stepsCovering(graph.settings().minBookingHours());
    graph
        .tasks()
        .forEach(
            task ->
                task.needs()
                    .forEach(need -> work[need.role().index()] += Math.max(least, need.work())));
    double[] pace =
        crews.all().stream()
            .mapToDouble(
                crew ->
                    crew.members().stream()
                        .mapToDouble(
                            member ->
                                crew.bestRate(member)
                                    * member.input().weeklyHours()
                                    / graph.settings().weekHours())
                        .sum())
            .toArray();
    double[][] shares =
        crews.all().stream().map(crew -> new double[crew.roles().size()]).toArray(double[][]::new);
    double[] prices = new double[work.length];
    Arrays.fill(prices, 1);

    for (int round = 0; round < ROUNDS; round++) {
      double[] supply = new double[work.length];
      for (Crews.Crew crew : crews.all()) {
        double[] own = shares[crew.index()];
        double all = 0;
        for (int at = 0; at < own.length; at++) {
          own[at] =
              own.length == 1
                  ? 1
                  : Math.pow(
                      prices[crew.roles().get(at).index()] * crew.speeds().get(at),
                      settings.sharpness());
          all += own[at];
        }
        for (int at = 0; at < own.length; at++) {
          own[at] /= all;
          supply[crew.roles().get(at).index()] +=
              own[at] * crew.speeds().get(at) * pace[crew.index()];
        }
      }
      double longest = 1;
      for (int role = 0; role < work.length; role++) {
        longest = supply[role] > 0 ? Math.max(longest, work[role] / supply[role]) : longest;
      }
      for (int role = 0; role < work.length; role++) {
        double fair =
            supply[role] > 0
                ? Math.max(
                    settings.lowestPrice(),
                    Math.pow(work[role] / supply[role] / longest, settings.sharpness()))
                : settings.lowestPrice();
        prices[role] *= Math.pow(fair / prices[role], DAMPING);
      }
    }
    return new RolePrices(graph, prices, shares);
  }

  /** Returns the price of a role's work, from near 0 to about 1. */
  public double price(RoleNode role) {
    return prices[role.index()];
  }

  /**
   * Returns how well a person is spent on a role: 1 for the holder who is least missed elsewhere,
   * down to 0.
   */
  double merit(RoleNode role, int person) {
    return merits[role.index()][person];
  }

  /** Returns the share of its time that a crew gives to each of its roles. */
  public double[] shares(int crew) {
    return shares[crew];
  }
}
