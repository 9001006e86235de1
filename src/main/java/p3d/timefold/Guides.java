package p3d.timefold;

import p3d.model.grid.Assignment;
import p3d.model.grid.Costs;
import p3d.model.grid.Job;
import p3d.model.grid.Staffing;
import p3d.model.grid.Stint;
import p3d.model.grid.Trade;

/**
 * Finer stand-ins for the makespan and the flow, which are flat within a week. All count in
 * thousandths of a week.
 */
final class Guides {
  private static final double WEEK = 1000;

  /** Keeps the sum over the largest portfolio within 64 bits. */
  private static final double MOST = 1e14;

  private Guides() {}

  /** Grows faster than the time past the target, so that the last project matters most. */
  static long makespan(PlannedProject project) {
    Round round = project.round();
    double weeks =
        Math.max(0.0, project.getAssignment().end() - round.targetClock())
            / round.grid().weekSteps();
    double cost =
        switch (round.aim().kind()) {
          case SKETCH -> WEEK * weeks * (4 + weeks * weeks * weeks);
          case SHORTEN -> WEEK * weeks * 6 * (1 + weeks);
          case HASTEN -> weeks == 0 ? 0 : WEEK * 40 * (0.1 + weeks);
          case SETTLE -> weeks == 0 ? 0 : WEEK * 400 * (0.1 + weeks);
          case TIDY -> weeks;
        };
    return (long) Math.ceil(Math.min(MOST, cost));
  }

  static long flow(PlannedProject project) {
    Assignment assignment = project.getAssignment();
    Round round = project.round();
    long flow = Costs.flow(round.grid(), assignment);
    if (round.aim().kind() == Aim.Kind.TIDY || round.aim().flowLeads()) {
      return flow;
    }
    double exact =
        (double) assignment.venture().priority() * assignment.end() / round.grid().weekSteps();
    return Math.round(
        round.aim().kind().flowWeight
            * WEEK
            / round.meanPriority()
            * (flow + round.aim().kind().hourShare * (exact - flow)));
  }

  /**
   * Sums each week of scarce work times when it is done. The order of the projects does not change
   * this sum, but every idle hour that gets filled lowers it.
   */
  static long scarceWorkEarly(PlannedProject project) {
    Round round = project.round();
    Assignment assignment = project.getAssignment();
    double sum = 0;
    for (int position = 0; position < assignment.staffings().size(); position++) {
      Job job = assignment.venture().jobs().get(position);
      for (int demand = 0; demand < job.demands().size(); demand++) {
        sum +=
            round.price(job.demands().get(demand).trade())
                * job.demands().get(demand).work()
                * meanClock(job, demand, assignment.staffings().get(position));
      }
    }
    double weekSteps = round.grid().weekSteps();
    return Math.round(round.aim().kind().scarceWorkWeight * WEEK * sum / (weekSteps * weekSteps));
  }

  private static double meanClock(Job job, int demand, Staffing staffing) {
    Trade trade = job.demands().get(demand).trade();
    double work = 0;
    double moment = 0;
    for (Stint stint : staffing.stints()) {
      if (stint.demand() == demand) {
        double done = stint.steps() * trade.rate(stint.person());
        work += done;
        moment += done * (stint.start() + stint.end()) / 2;
      }
    }
    return work == 0 ? 0 : moment / work;
  }
}
