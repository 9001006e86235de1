package p3d.timefold;

import p3d.model.Level;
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

  static double k(String k, double d) {
    return Double.parseDouble(System.getProperty(k, "" + d));
  }

  static final double PULL = k("pull", 3),
      FPULL = k("fpull", 0.1),
      WALL = k("wall", 20),
      SFLOW = k("sflow", 0.05),
      KFLOW = k("kflow", 0.05),
      FINE = k("fine", 0.5),
      LIN = k("lin", 4),
      SQ = k("sq", 3);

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
          case SKETCH -> WEEK * weeks * (LIN + weeks * weeks * weeks);
          case SHORTEN -> WEEK * weeks * (LIN + SQ * weeks);
          case HASTEN -> weeks == 0 ? 0 : WEEK * WALL * (0.1 + weeks);
          case TIDY -> weeks;
        };
    return (long) Math.ceil(Math.min(MOST, cost));
  }

  static long flow(PlannedProject project) {
    Assignment assignment = project.getAssignment();
    Round round = project.round();
    long flow = Costs.flow(round.grid(), assignment);
    if (round.aim().kind() == Aim.Kind.TIDY || round.aim().levels().get(0) == Level.FLOW) {
      return flow;
    }
    double exact =
        (double) assignment.venture().priority() * assignment.end() / round.grid().weekSteps();
    double weight =
        round.aim().kind() == Aim.Kind.HASTEN
            ? 1
            : round.aim().kind() == Aim.Kind.SKETCH ? KFLOW : SFLOW;
    return Math.round(weight * WEEK / round.meanPriority() * ((1 - FINE) * flow + FINE * exact));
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
