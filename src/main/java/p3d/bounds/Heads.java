package p3d.bounds;

import p3d.model.Level;
import p3d.model.grid.Grid;
import p3d.model.grid.Job;
import p3d.model.grid.Link;
import p3d.model.grid.Venture;

/** Each job's earliest start and end, from the fastest teams for it and the jobs before it. */
public final class Heads {
  private final Grid grid;
  private final int[] start;
  private final int[] end;

  public Heads(Grid grid) {
    this.grid = grid;
    start = new int[grid.jobCount()];
    end = new int[grid.jobCount()];
    FastestTeams teams = new FastestTeams(grid);
    for (Venture venture : grid.ventures()) {
      boolean unstaffable = TeamConflicts.find(grid, venture).isPresent();
      for (Job job : venture.jobs()) {
        int ready = job.release();
        int notBefore = 0;
        for (Link link : job.links()) {
          Job before = venture.jobs().get(link.before());
          ready = Math.max(ready, link.ready(start(before), end(before)));
          notBefore = Math.max(notBefore, end(before));
        }
        start[job.index()] = Math.min(ready, grid.lastClock());
        end[job.index()] =
            unstaffable
                ? Venture.NEVER
                : Math.max(notBefore, teams.earliestEnd(venture, job, start(job)));
      }
    }
  }

  public Grid grid() {
    return grid;
  }

  public int start(Job job) {
    return start[job.index()];
  }

  /** Returns the job's earliest end, or {@link Venture#NEVER} if it cannot be done. */
  public int end(Job job) {
    return end[job.index()];
  }

  /** Returns the project's earliest end, fixed work included. */
  public int end(Venture venture) {
    int last = venture.fixedEnd();
    for (Job job : venture.jobs()) {
      last = Math.max(last, end(job));
    }
    return last;
  }

  /** Returns the least that the project adds to a level. Only three levels have such a least. */
  public long leastCost(Venture venture, Level level) {
    if (venture.optional()) {
      return level == Level.VALUE_LEFT_OUT && !isPossible(venture) ? venture.value() : 0;
    }
    int soonest = Math.min(end(venture), grid.lastClock());
    return switch (level) {
      case LATENESS -> venture.priority() * grid.weeksLate(venture, soonest);
      case FLOW -> venture.priority() * grid.weeksUntil(soonest);
      default -> 0;
    };
  }

  /** Returns whether the project might end by its deadline, with everyone to itself. */
  public boolean isPossible(Venture venture) {
    int limit = Math.min(venture.deadline(), grid.lastClock());
    return venture.jobs().stream().allMatch(job -> end(job) <= limit);
  }
}
