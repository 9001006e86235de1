package p3d.bounds;

import java.util.Arrays;
import java.util.List;
import p3d.model.grid.Grid;
import p3d.model.grid.Trade;
import p3d.model.grid.Worker;

/**
 * Which people are better kept for a scarcer role. It only steers the placer, and never enters a
 * proof.
 */
public final class Scarcity {
  /** A person is kept from a role that is worth less than this share of their best one. */
  private static final double WORTH_KEEPING = 0.8;

  /** A role with a tenth less work than the busiest has weeks to spare, so it counts far less. */
  private static final int SHARPNESS = 8;

  /** Prices that differ by less than this are both too low to keep anyone for. */
  private static final double SLIGHT = 0.05;

  private static final int ROUNDS = 200;

  private final boolean[][] kept;
  private final double[] prices;

  /**
   * @param prices by trade, the worth of a unit of its work, in any one unit
   */
  private Scarcity(Grid grid, double[] prices) {
    double dearest = Arrays.stream(prices).max().orElse(0);
    this.prices =
        Arrays.stream(prices)
            .map(price -> dearest > 0 ? Math.pow(price / dearest, SHARPNESS) : 1)
            .toArray();
    List<Trade> trades = grid.trades();
    double[] best = new double[grid.workers().size()];
    for (Trade trade : trades) {
      for (Worker worker : trade.holders()) {
        best[worker.index()] =
            Math.max(best[worker.index()], this.prices[trade.index()] * trade.rate(worker.index()));
      }
    }
    kept = new boolean[trades.size()][best.length];
    for (Trade trade : trades) {
      for (Worker worker : trade.holders()) {
        kept[trade.index()][worker.index()] =
            this.prices[trade.index()] * trade.rate(worker.index())
                < WORTH_KEEPING * best[worker.index()] - SLIGHT * trade.rate(worker.index());
      }
    }
  }

  /**
   * Estimates the prices without a solver: people drift toward the role with the most weeks of
   * work.
   */
  public static Scarcity estimate(Grid grid) {
    List<Trade> trades = grid.trades();
    double[] work = new double[trades.size()];
    grid.ventures().stream()
        .flatMap(venture -> venture.jobs().stream())
        .flatMap(job -> job.demands().stream())
        .forEach(demand -> work[demand.trade().index()] += demand.work());
    double[] prices = new double[trades.size()];
    double[] pull = new double[trades.size()];
    Arrays.fill(pull, 1);
    for (int round = 0;
        round < Math.min(ROUNDS, 2 + 100_000 / (1 + grid.workers().size()));
        round++) {
      double[] totalPull = new double[grid.workers().size()];
      for (Trade trade : trades) {
        trade.holders().forEach(worker -> totalPull[worker.index()] += pull[trade.index()]);
      }
      double busiest = 0;
      for (Trade trade : trades) {
        double supply = 1e-9;
        for (Worker worker : trade.holders()) {
          supply +=
              worker.person().weeklyHours()
                  * trade.rate(worker.index())
                  * pull[trade.index()]
                  / totalPull[worker.index()];
        }
        prices[trade.index()] = work[trade.index()] / supply;
        busiest = Math.max(busiest, prices[trade.index()]);
      }
      for (int trade = 0; trade < pull.length; trade++) {
        pull[trade] = Math.max(1e-100, pull[trade] * prices[trade] / busiest);
      }
    }
    return new Scarcity(grid, prices);
  }

  /** Returns these prices, with the roles that an LP found short made the scarcest. */
  public Scarcity withShort(Grid grid, List<Trade> shortRoles) {
    return new Scarcity(
        grid,
        grid.trades().stream()
            .mapToDouble(
                trade ->
                    shortRoles.contains(trade)
                        ? 1
                        : Math.pow(Math.min(0.8, price(trade)), 1.0 / SHARPNESS))
            .toArray());
  }

  /** Returns how scarce a trade's work is, from 0 to 1. */
  public double price(Trade trade) {
    return prices[trade.index()];
  }

  public boolean keepsFrom(Trade trade, int person) {
    return kept[trade.index()][person];
  }
}
