package p3d.bounds;

import java.util.Arrays;
import java.util.function.ToIntFunction;
import p3d.model.grid.Demand;
import p3d.model.grid.Grid;
import p3d.model.grid.Job;
import p3d.model.grid.Link;
import p3d.model.grid.Venture;
import p3d.model.grid.Worker;

/** The stretch of the clock in which each job must lie, once each project has a latest end. */
public final class Windows {
  private final Heads heads;
  private final int[] latestStart;
  private final int[] latestEnd;

  /**
   * @param endBy the clock by which each project must end; its deadline holds as well
   */
  public Windows(Heads heads, ToIntFunction<Venture> endBy) {
    this.heads = heads;
    Grid grid = heads.grid();
    latestStart = new int[grid.jobCount()];
    latestEnd = new int[grid.jobCount()];
    Arrays.fill(latestStart, Venture.NEVER);
    FastestTeams teams = new FastestTeams(grid);
    for (Venture venture : grid.ventures()) {
      int limit =
          Math.min(Math.min(venture.deadline(), endBy.applyAsInt(venture)), grid.lastClock());
      venture.jobs().forEach(job -> latestEnd[job.index()] = whileAnyoneIsLeft(job, limit));
      for (int position = venture.jobs().size() - 1; position >= 0; position--) {
        Job job = venture.jobs().get(position);
        latestStart[job.index()] =
            Math.min(latestStart(job), teams.latestStart(venture, job, latestEnd(job)));
        for (Link link : job.links()) {
          int before = venture.jobs().get(link.before()).index();
          latestEnd[before] =
              Math.min(latestEnd[before], Math.min(latestEnd(job), latestStart(job) - link.lag()));
          if (link.startsTied()) {
            latestStart[before] = Math.min(latestStart[before], latestStart(job));
          }
        }
      }
    }
  }

  /** Shortens a limit to the last step at which any of a job's candidates can work. */
  private static int whileAnyoneIsLeft(Job job, int limit) {
    int last = 0;
    for (Demand demand : job.demands()) {
      for (Worker worker : demand.candidates()) {
        last = Math.max(last, worker.availability().end());
        if (last >= limit) {
          return limit;
        }
      }
    }
    return last;
  }

  /** Returns the windows of a plan that takes at most so many weeks. */
  public static Windows within(Heads heads, int weeks) {
    return new Windows(heads, venture -> weeks * heads.grid().weekSteps());
  }

  public Grid grid() {
    return heads.grid();
  }

  public int earliestStart(Job job) {
    return heads.start(job);
  }

  public int earliestEnd(Job job) {
    return heads.end(job);
  }

  public int latestStart(Job job) {
    return latestStart[job.index()];
  }

  public int latestEnd(Job job) {
    return latestEnd[job.index()];
  }

  /** Returns whether each of the project's jobs fits its window. */
  public boolean fits(Venture venture) {
    return venture.jobs().stream()
        .allMatch(
            job -> earliestEnd(job) <= latestEnd(job) && earliestStart(job) <= latestStart(job));
  }
}
