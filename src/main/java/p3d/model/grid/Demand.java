package p3d.model.grid;

import java.util.List;

/**
 * One role's work on a job.
 *
 * @param work the least that meets the rule "effort", tolerance taken off
 * @param candidates who may do it, fastest first: the trade's own list of holders unless pins or
 *     the past narrow it
 * @param required the pinned people who have yet to work on it
 */
public record Demand(Trade trade, double work, List<Worker> candidates, List<Worker> required) {

  /** Returns the work to book: a hair more, to keep sums of doubles on the safe side. */
  public double safeWork() {
    return work * (1 + 1e-13);
  }

  /** Returns whether every holder of the role may do this work. */
  public boolean isOpenToAll() {
    return candidates.size() == trade.holders().size();
  }
}
