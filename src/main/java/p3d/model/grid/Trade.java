package p3d.model.grid;

import java.util.Comparator;
import java.util.List;

/** A role on the grid, with those who hold it. */
public final class Trade {
  private final int index;
  private final String name;
  private final List<Worker> holders;
  private final double[] rates;

  Trade(int index, String name, List<Worker> workers) {
    this.index = index;
    this.name = name;
    rates = new double[workers.size()];
    for (Worker worker : workers) {
      rates[worker.index()] = worker.person().holds(name) ? 1 / worker.person().factor(name) : 0;
    }
    holders =
        workers.stream()
            .filter(worker -> rate(worker.index()) > 0)
            .sorted(
                Comparator.comparingDouble((Worker worker) -> -rate(worker.index()))
                    .thenComparingDouble(worker -> -worker.person().weeklyHours()))
            .toList();
  }

  public int index() {
    return index;
  }

  public String name() {
    return name;
  }

  /** Returns the holders, fastest first. */
  public List<Worker> holders() {
    return holders;
  }

  /** Returns the work that a person does in one step; 0 if they lack the role. */
  public double rate(int person) {
    return rates[person];
  }
}
