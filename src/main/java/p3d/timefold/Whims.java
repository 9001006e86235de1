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
  private final Grid grid;
  private final RandomGenerator random;
  static final double P_TEAM = Double.parseDouble(System.getProperty("pteam", "0.3"));
  static final double P_ROT = Double.parseDouble(System.getProperty("prot", "0.3"));
  static final double P_PACK = Double.parseDouble(System.getProperty("ppack", "0.5"));
  static final double P_SPARE = Double.parseDouble(System.getProperty("pspare", "0.8"));
  static final double P_ODD = Double.parseDouble(System.getProperty("podd", "0.05"));

  Whims(Grid grid, RandomGenerator random) {
    this.grid = grid;
    this.random = random;
  }

  Style style(Job job, Assignment before) {
    int week = grid.weekSteps();
    int teamSize =
        chance(P_TEAM)
            ? 1
                + random.nextInt(
                    Math.max(
                        1, Math.min(job.mostOnADemand(), job.demands().get(0).candidates().size())))
            : Integer.MAX_VALUE;
    int avoid = Assignment.NOBODY;
    if (before.planned() && chance(P_ODD)) {
      List<Stint> stints = before.staffings().get(job.position()).stints();
      avoid = stints.get(random.nextInt(stints.size())).person();
    }
    int delay = chance(P_ODD) ? random.nextInt(week + 1) : 0;
    if (job.release() < before.venture().wantedStart() && chance(0.5)) {
      // Tidiness is after the Start that was asked for, or the nearest to it.
      int early = before.venture().wantedStart() - job.release();
      delay = !job.links().isEmpty() ? 0 : chance(0.5) ? early : random.nextInt(early + 1);
    }
    return new Style(
        teamSize,
        avoid,
        delay,
        chance(P_SPARE),
        chance(P_PACK),
        chance(P_ROT) ? random.nextDouble() : 0,
        chance(P_ODD) ? random.nextInt(week + 1) : 0,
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
    if (chance(2 * P_ODD)) {
      return venture.managers().get(random.nextInt(venture.managers().size())).index();
    }
    return chance(0.2) ? before.manager() : Assignment.NOBODY;
  }

  boolean chance(double probability) {
    return random.nextDouble() < probability;
  }
}
