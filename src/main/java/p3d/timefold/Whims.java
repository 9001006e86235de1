package p3d.timefold;

import java.util.List;
import java.util.random.RandomGenerator;
import p3d.draft.Style;
import p3d.model.grid.Assignment;
import p3d.model.grid.Grid;
import p3d.model.grid.Job;
import p3d.model.grid.Stint;
import p3d.model.grid.Venture;

/** Draws the random preferences with which a move places its jobs. */
final class Whims {
  /** The chance of each preference that seldom pays. */
  static final double CAUTIOUS = 0.04;

  static final double BOLD = 0.2;

  private final Grid grid;
  private final RandomGenerator random;
  private final double oddness;

  Whims(Grid grid, RandomGenerator random, double oddness) {
    this.oddness = oddness;
    this.grid = grid;
    this.random = random;
  }

  Style style(Job job, Assignment before) {
    int week = grid.weekSteps();
    int teamSize =
        chance(0.15 + oddness)
            ? 1
                + random.nextInt(
                    Math.max(
                        1, Math.min(job.mostOnADemand(), job.demands().get(0).candidates().size())))
            : Integer.MAX_VALUE;
    int avoid = Assignment.NOBODY;
    if (before.planned() && chance(oddness)) {
      List<Stint> stints = before.staffings().get(job.position()).stints();
      avoid = stints.get(random.nextInt(stints.size())).person();
    }
    int delay = chance(oddness) ? random.nextInt(week + 1) : 0;
    if (job.release() < before.venture().wantedStart() && chance(0.5)) {
      // Tidiness is after the Start that was asked for, or the nearest to it.
      int early = before.venture().wantedStart() - job.release();
      delay = !job.links().isEmpty() ? 0 : chance(0.5) ? early : random.nextInt(early + 1);
    }
    // Looking only near where the job was is quicker, and keeps it from scattering over old scraps.
    int notBefore =
        before.planned() && chance(0.4)
            ? before.staffings().get(job.position()).start() - random.nextInt(3 * week)
            : 0;
    return new Style(
        teamSize,
        avoid,
        notBefore,
        delay,
        chance(0.8),
        chance(0.5),
        chance(0.3) ? random.nextDouble() : 0,
        chance(oddness) ? random.nextInt(week + 1) : 0,
        !job.past().formerTeam().isEmpty() && chance(0.6));
  }

  /** Returns the manager to ask for, or nobody to let the placer choose. */
  int manager(Assignment before) {
    Venture venture = before.venture();
    if (venture.managers().size() < 2) {
      return Assignment.NOBODY;
    }
    if (venture.formerManager() != Assignment.NOBODY
        && grid.worker(venture.formerManager()).manages()
        && chance(0.6)) {
      return venture.formerManager();
    }
    if (chance(2 * oddness)) {
      return venture.managers().get(random.nextInt(venture.managers().size())).index();
    }
    return chance(0.2) ? before.manager() : Assignment.NOBODY;
  }

  boolean chance(double probability) {
    return random.nextDouble() < probability;
  }
}
