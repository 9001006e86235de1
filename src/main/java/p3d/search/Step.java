package p3d.search;

import p3d.placement.Estimates;
import p3d.search.timefold.model.Objective;

/**
 * One round of a phase.
 *
 * @param round from 0
 * @param phaseMoves for each worker, over all rounds
 * @param moves for each worker, in this one
 */
public record Step(Objective objective, int round, int rounds, double phaseMoves, double moves) {
  /** The moves that make a round worth setting up; each task adds one. */
  private static final int FEWEST_MOVES = 3000;

  /** Returns into how many rounds to divide a phase. */
  static int roundsFor(Estimates estimates, double moves) {
    double fewest = FEWEST_MOVES + estimates.graph().tasks().size();
    return (int) Math.min(estimates.settings().annealing().rounds(), Math.ceil(moves / fewest));
  }

  /** Returns the share of the phase that lies before the middle of this round. */
  double progress() {
    return (round + 0.5) / rounds;
  }
}
