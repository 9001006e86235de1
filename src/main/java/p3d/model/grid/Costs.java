package p3d.model.grid;

import java.util.Set;

/** What one project's assignment costs on each level of the objective. */
public final class Costs {
  /** Tidiness of a week in which someone has a single project, under Prefer fallback. */
  public static final int NO_FALLBACK = 50;

  // The other weights of tidiness. A padded hour and a break within a week cost 1.
  public static final int TEAM_MEMBER = 20;
  public static final int INTERRUPTION = 20;
  private static final int MOVED_BOOKING = 30;
  public static final int DAY_BROUGHT_FORWARD = 1000;

  private Costs() {}

  /**
   * Returns how far it is from valid. A project that must be planned and is not weighs more than
   * any missed deadline.
   */
  public static long shortfall(Grid grid, Assignment assignment) {
    return assignment.planned() || assignment.venture().optional()
        ? assignment.overrun()
        : grid.lastClock();
  }

  public static long valueLeftOut(Assignment assignment) {
    return assignment.planned() ? 0 : assignment.venture().value();
  }

  public static long lateness(Grid grid, Assignment assignment) {
    return assignment.venture().priority() * grid.weeksLate(assignment.venture(), assignment.end());
  }

  public static long flow(Grid grid, Assignment assignment) {
    return assignment.venture().priority() * grid.weeksUntil(assignment.end());
  }

  /** Counts a new manager, and each person who joins or leaves a team. */
  public static long changes(Assignment assignment) {
    Venture venture = assignment.venture();
    if (assignment.staffings().isEmpty()) {
      return 0;
    }
    long changes =
        venture.formerManager() != Assignment.NOBODY
                && assignment.manager() != venture.formerManager()
            ? 1
            : 0;
    for (Job job : venture.jobs()) {
      Past past = job.past();
      if (past.formerTeam().isEmpty()) {
        continue;
      }
      Staffing staffing = assignment.staffings().get(job.position());
      changes += past.formerTeam().size();
      for (int at = 0; at < staffing.stints().size(); at++) {
        changes +=
            staffing.joinsAt(at) ? changeByJoining(past, staffing.stints().get(at).person()) : 0;
      }
    }
    return changes;
  }

  /** Returns -1 for someone who stays on a team, and 1 for someone new to it. */
  public static int changeByJoining(Past past, int person) {
    if (past.formerTeam().contains(person)) {
      return -1;
    }
    return past.veterans().contains(person) ? 0 : 1;
  }

  public static long tidiness(Grid grid, Assignment assignment) {
    long cost = 0;
    for (int position = 0; position < assignment.staffings().size(); position++) {
      cost +=
          tidiness(
              grid,
              assignment.venture().jobs().get(position),
              assignment.staffings().get(position));
    }
    int early = Math.max(0, assignment.venture().wantedStart() - assignment.start());
    int daySteps = grid.calendar().daySteps();
    return cost + (long) DAY_BROUGHT_FORWARD * ((early + daySteps - 1) / daySteps);
  }

  private static long tidiness(Grid grid, Job job, Staffing staffing) {
    long cost = 0;
    Set<Past.Size> former = job.past().formerBookings();
    for (int at = 0; at < staffing.stints().size(); at++) {
      Stint stint = staffing.stints().get(at);
      if (staffing.joinsAt(at)) {
        cost += TEAM_MEMBER;
      } else if (stint.week() > staffing.stints().get(at - 1).week() + 1) {
        cost += INTERRUPTION;
      }
      cost += stint.runCount() - 1;
      if (!former.isEmpty()
          && !former.contains(new Past.Size(stint.person(), stint.week(), stint.steps()))) {
        cost += MOVED_BOOKING;
      }
    }
    for (int demand = 0; demand < job.demands().size(); demand++) {
      double padding = staffing.workDone(job, demand) - job.demands().get(demand).work();
      cost += Math.max(0, (long) (padding / grid.calendar().stepsPerHour()));
    }
    return cost;
  }
}
