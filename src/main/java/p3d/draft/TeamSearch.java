package p3d.draft;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import p3d.model.Limits;
import p3d.model.grid.Demand;
import p3d.model.grid.Grid;
import p3d.model.grid.Job;
import p3d.model.grid.Stint;
import p3d.model.grid.Trade;
import p3d.model.grid.Worker;

/** Walks the weeks until some team can have done a demand, and books that team. Used once. */
final class TeamSearch {
  /**
   * People looked at in each week beyond a full team, so that the cost does not grow with the
   * staff.
   */
  private static final int SPARE_LOOKS = 10;

  private final Occupancy occupancy;
  private final Job job;
  private final Demand demand;
  private final Style style;
  private final int weekSteps;
  private final int ready;
  private final int seats;
  private final Predicate<Worker> allowed;

  /** Required people first, then by work. */
  private final List<Candidate> candidates = new ArrayList<>();

  private final BitSet listed = new BitSet();
  private final List<Candidate> team = new ArrayList<>();

  TeamSearch(
      Grid grid,
      Occupancy occupancy,
      Job job,
      Demand demand,
      Style style,
      int ready,
      int seats,
      Predicate<Worker> allowed) {
    this.occupancy = occupancy;
    this.job = job;
    this.demand = demand;
    this.style = style;
    this.ready = ready;
    this.seats = seats;
    this.allowed = allowed;
    weekSteps = grid.weekSteps();
    int week = ready / weekSteps;
    demand.required().forEach(worker -> consider(worker, week));
    if (!demand.isOpenToAll() && demand.candidates().size() <= 2 * SPARE_LOOKS) {
      demand.candidates().forEach(worker -> consider(worker, week));
    }
    job.past().veterans().forEach(person -> consider(grid.worker(person), week));
  }

  /** Adds the demand's stints, and returns false if no team can do it. */
  boolean book(int position, List<Stint> stints) {
    for (int week = ready / weekSteps; week < Limits.WEEKS; week++) {
      look(week);
      if (offerWeek(week) && pickTeam()) {
        new Trimmer(occupancy, job, demand, team, weekSteps, ready, week).trim(style.packed());
        for (Candidate member : team) {
          addStints(member, position, week, stints);
        }
        return true;
      }
    }
    return false;
  }

  private void look(int week) {
    int holders = demand.trade().holders().size();
    int first = (int) (style.rotation() * holders);
    int looks = look(week, first, holders, Math.min(seats, style.teamSize()) + SPARE_LOOKS);
    look(week, 0, first, looks);
  }

  private int look(int week, int from, int to, int most) {
    Trade trade = demand.trade();
    int looks = most;
    for (int rank = occupancy.nextBookable(trade, week, from, to);
        rank < to && looks > 0;
        rank = occupancy.nextBookable(trade, week, rank + 1, to)) {
      looks -= consider(trade.holders().get(rank), week) ? 1 : 0;
    }
    return looks;
  }

  /** Lists a person as a candidate, and returns false if they may not do the work. */
  private boolean consider(Worker worker, int week) {
    if (listed.get(worker.index())) {
      return true;
    }
    double rate = demand.trade().rate(worker.index());
    boolean required = !demand.required().isEmpty() && demand.required().contains(worker);
    if (rate == 0
        || !allowed.test(worker)
        || !(demand.isOpenToAll() || demand.candidates().contains(worker))) {
      return false;
    }
    listed.set(worker.index());
    Set<Integer> veterans = job.past().veterans();
    candidates.add(
        new Candidate(
            worker,
            rate,
            required,
            veterans.isEmpty() || !veterans.contains(worker.index()),
            week));
    return true;
  }

  /** Gives each candidate all that they have free in a week, and returns whether anyone has any. */
  private boolean offerWeek(int week) {
    boolean any = false;
    int from = Math.max(ready, week * weekSteps);
    for (int at = 0; at < candidates.size(); at++) {
      Candidate candidate = candidates.get(at);
      int steps = occupancy.usable(job, candidate.worker, week, from, (week + 1) * weekSteps);
      if (steps == 0) {
        continue;
      }
      if (candidate.totalSteps == 0 && style.heldBack() > 0) {
        steps = Math.max(job.least(candidate.worker, week), steps - style.heldBack());
      }
      candidate.setSteps(week, steps);
      any = true;
      for (int up = at;
          up > 0
              && !candidate.required
              && !candidates.get(up - 1).required
              && candidates.get(up - 1).work() < candidate.work();
          up--) {
        Collections.swap(candidates, up, up - 1);
      }
    }
    dropWeakest();
    return any;
  }

  private void dropWeakest() {
    int most =
        Math.max(
                demand.required().size() + job.past().veterans().size(),
                Math.min(seats, style.teamSize()))
            + 2 * SPARE_LOOKS;
    for (int at = candidates.size() - 1; at >= most; at--) {
      if (candidates.get(at).takesSeat) {
        listed.clear(candidates.remove(at).worker.index());
      }
    }
  }

  /**
   * Fills the seats with those who have the most work, and returns whether they complete the
   * demand.
   */
  private boolean pickTeam() {
    team.clear();
    double work = 0;
    int seatsLeft = seats;
    int required = 0;
    boolean hasManager = false;
    for (Candidate candidate : candidates) {
      boolean fits =
          candidate.totalSteps > 0
              && (seatsLeft > 0 || !candidate.takesSeat)
              && !(hasManager && candidate.worker.manages());
      if (fits && (candidate.required || team.size() < style.teamSize())) {
        team.add(candidate);
        work += candidate.work();
        seatsLeft -= candidate.takesSeat ? 1 : 0;
        required += candidate.required ? 1 : 0;
        hasManager |= candidate.worker.manages();
      }
    }
    return work >= demand.safeWork() && required == demand.required().size();
  }

  private void addStints(Candidate member, int position, int lastWeek, List<Stint> stints) {
    int person = member.worker.index();
    for (int week = member.firstWeek; week <= lastWeek; week++) {
      if (member.steps(week) > 0) {
        stints.add(
            new Stint(
                person,
                position,
                week,
                occupancy.firstFree(
                    person, week, Math.max(ready, week * weekSteps), member.steps(week))));
      }
    }
  }
}
