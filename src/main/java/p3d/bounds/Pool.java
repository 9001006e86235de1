package p3d.bounds;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import p3d.model.grid.Availability;
import p3d.model.grid.Demand;
import p3d.model.grid.Grid;
import p3d.model.grid.Job;
import p3d.model.grid.Trade;
import p3d.model.grid.Venture;
import p3d.model.grid.Worker;

/** Some work, and the only people who can do it. */
final class Pool {
  /** One demand of the pool. */
  record Item(Venture venture, Job job, double work) {}

  private final String name;
  private final List<Item> items = new ArrayList<>();
  private final Map<Availability, Double> rates = new LinkedHashMap<>();
  private int people;

  private Pool(String name) {
    this.name = name;
  }

  /**
   * Returns a pool for each role, and one for each person who has work that nobody else may do.
   * Optional projects are in none.
   */
  static List<Pool> of(Grid grid) {
    List<Pool> pools = new ArrayList<>();
    for (Trade trade : grid.trades()) {
      Pool pool = new Pool(trade.name());
      trade.holders().forEach(worker -> pool.join(worker, trade.rate(worker.index())));
      pools.add(pool);
    }
    Map<Integer, Pool> personal = new TreeMap<>();
    for (Venture venture : grid.ventures()) {
      for (Job job : venture.optional() ? List.<Job>of() : venture.jobs()) {
        for (Demand demand : job.demands()) {
          pools.get(demand.trade().index()).items.add(new Item(venture, job, demand.work()));
          Worker only = onlyCandidate(grid, venture, demand);
          if (only != null) {
            personal
                .computeIfAbsent(
                    only.index(), index -> new Pool(only.person().name()).join(only, 1))
                .items
                .add(
                    new Item(
                        venture,
                        job,
                        Math.ceil(
                            demand.work()
                                / demand.trade().rate(only.index())
                                / FastestTeams.SLACK)));
          }
        }
      }
    }
    pools.addAll(personal.values());
    pools.removeIf(pool -> pool.items.isEmpty());
    return pools;
  }

  private static @Nullable Worker onlyCandidate(Grid grid, Venture venture, Demand demand) {
    if (demand.candidates().size() == 1) {
      return demand.candidates().get(0);
    }
    boolean managersWork = demand.trade().name().equals(grid.settings().managerRole());
    return managersWork && venture.managers().size() == 1 ? venture.managers().get(0) : null;
  }

  private Pool join(Worker worker, double rate) {
    rates.merge(worker.availability(), rate, Double::sum);
    people++;
    return this;
  }

  String name() {
    return name;
  }

  int people() {
    return people;
  }

  List<Item> items() {
    return items;
  }

  /** Returns an upper bound on the work that the people can do within a stretch of the clock. */
  double supply(int from, int to) {
    double supply = 0;
    for (Map.Entry<Availability, Double> group : rates.entrySet()) {
      supply += group.getValue() * group.getKey().mostSteps(from, to);
    }
    return supply;
  }
}
