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
  static final double PULL = Double.parseDouble(System.getProperty("pull", "1"));
  static final double FPULL = Double.parseDouble(System.getProperty("fpull", "0.1"));
  static final double LIN = Double.parseDouble(System.getProperty("lin", "2"));
  static final double SQ = Double.parseDouble(System.getProperty("sq", "1"));
  static final double FINE = Double.parseDouble(System.getProperty("fine", "0.5"));

  private Guides() {}

  /** Grows faster than the time past the target, so that the last project matters most. */
  static long makespan(PlannedProject project) {
    Round round = project.round();
    double weeks =
        Math.max(0.0, project.getAssignment().end() - round.targetClock())
            / round.grid().weekSteps();
    if (round.aim().kind() == Aim.Kind.TIDY) {
      return (long) Math.ceil(weeks);
    }
    return (long) Math.ceil(WEEK * weeks * (LIN + SQ * weeks));
  }

  static long flow(PlannedProject project) {
    Assignment assignment = project.getAssignment();
    long flow = Costs.flow(project.grid(), assignment);
    if (project.round().aim().kind() != Aim.Kind.HASTEN) {
      return flow;
    }
    double exact =
        (double) assignment.venture().priority() * assignment.end() / project.grid().weekSteps();
    return Math.round((1 - FINE) * flow + FINE * exact);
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
    return Math.round(
        (round.aim().kind() == Aim.Kind.SHORTEN ? PULL : FPULL)
            * WEEK
            * sum
            / (weekSteps * weekSteps));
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
