package p3d.draft;

import java.util.List;
import p3d.model.grid.Demand;
import p3d.model.grid.Job;
import p3d.model.grid.Worker;

/** Cuts a team's offer of whole weeks down to what a demand needs. */
final class Trimmer {

  private final Occupancy occupancy;
  private final Job job;
  private final List<Candidate> team;
  private final double needed;
  private final int firstWeek;
  private final int lastWeek;
  private final int from;
  private final int weekEnd;

  Trimmer(
      Occupancy occupancy,
      Job job,
      Demand demand,
      List<Candidate> team,
      int weekSteps,
      int ready,
      int lastWeek) {
    this.occupancy = occupancy;
    this.job = job;
    this.team = team;
    this.lastWeek = lastWeek;
    needed = demand.safeWork();
    firstWeek = ready / weekSteps;
    from = Math.max(ready, lastWeek * weekSteps);
    weekEnd = (lastWeek + 1) * weekSteps;
  }

  void trim(boolean packed) {
    int end = earliestEnd();
    if (!packed || !strandsCapacity(end)) {
      for (Candidate member : team) {
        member.setSteps(lastWeek, lastSteps(member, end));
      }
    }
    double excess = -needed;
    for (Candidate member : team) {
      excess += member.work();
    }
    for (int at = team.size() - 1; at >= 0; at--) {
      if (!team.get(at).required && team.get(at).work() <= excess) {
        excess -= team.remove(at).work();
      }
    }
    // Going back into earlier weeks spares padding when the last booking is at its minimum.
    for (int week = lastWeek; week >= firstWeek; week--) {
      for (int at = team.size() - 1; at >= 0; at--) {
        double saved = cut(team.get(at), week, excess);
        excess -= saved;
        if (packed && saved > 0 && week < lastWeek) {
          widenScrap(team.get(at), week);
        }
      }
    }
  }

  private double cut(Candidate member, int week, double excess) {
    int steps = member.steps(week);
    int spare = (int) Math.min(steps, excess / member.rate);
    if (spare <= 0) {
      return 0;
    }
    boolean mayDrop = spare == steps && !(member.required && steps == member.totalSteps);
    int kept = mayDrop ? 0 : Math.max(steps - spare, job.least(member.worker, week));
    member.setSteps(week, kept);
    return (steps - kept) * member.rate;
  }

  /** Moves more steps into the last week, so that the gap that a cut left can take a booking. */
  private void widenScrap(Candidate member, int week) {
    Worker worker = member.worker;
    int scrap = occupancy.stranded(worker, week, member.steps(week));
    int moved = worker.availability().least(week) - scrap;
    int last = member.steps(lastWeek);
    if (scrap > 0
        && moved > 0
        && last > 0
        && member.steps(week) - moved >= job.least(worker, week)
        && last + moved <= occupancy.usable(job, worker, lastWeek, from, weekEnd)) {
      member.setSteps(week, member.steps(week) - moved);
      member.setSteps(lastWeek, last + moved);
    }
  }

  private int earliestEnd() {
    int low = from;
    int high = weekEnd;
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (completesBy(middle)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return high;
  }

  private boolean completesBy(int end) {
    double work = 0;
    for (Candidate member : team) {
      int steps = member.totalSteps - member.steps(lastWeek) + lastSteps(member, end);
      if (steps == 0 && member.required) {
        return false;
      }
      work += steps * member.rate;
    }
    return work >= needed;
  }

  private boolean strandsCapacity(int end) {
    for (Candidate member : team) {
      int steps = lastSteps(member, end);
      if (steps > 0
          && steps < member.steps(lastWeek)
          && occupancy.stranded(member.worker, lastWeek, steps) > 0) {
        return true;
      }
    }
    return false;
  }

  private int lastSteps(Candidate member, int end) {
    int offered = member.steps(lastWeek);
    return offered == 0
        ? 0
        : Math.min(offered, occupancy.usable(job, member.worker, lastWeek, from, end));
  }
}
