package p3d.search;

import java.util.function.DoubleUnaryOperator;
import p3d.graph.Schedule;
import p3d.placement.Estimates;
import p3d.search.timefold.LocalSearch;

/**
 * Ruin and recreate under simulated annealing. Each round holds one temperature, and these fall
 * geometrically.
 *
 * @param hottest the first temperature, for the moves that each task gets
 */
public record SimulatedAnnealing(Estimates estimates, DoubleUnaryOperator hottest)
    implements Phase {
  @Override
  public String name() {
    return "simulated annealing";
  }

  @Override
  public double share() {
    return 1;
  }

  @Override
  public int rounds(double moves) {
    return Step.roundsFor(estimates, moves);
  }

  @Override
  public boolean isConstructive() {
    return false;
  }

  @Override
  public LocalSearch.Outcome run(Step step, int worker, Schedule from, LocalSearch timefold) {
    double first = hottest.applyAsDouble(step.phaseMoves() / estimates.graph().tasksWithWork());
    return timefold.anneal(
        from, first * Math.pow(estimates.settings().annealing().cooling(), step.progress()));
  }
}
