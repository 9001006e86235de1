package p3d.model.grid;

import java.util.List;

/**
 * One project's part of a schedule.
 *
 * @param planned false when the project is left out
 * @param staffings one for each job; none when the project is left out
 * @param end the clock at the end of its work, fixed work included; 0 when it has none
 */
public record Assignment(
    Venture venture, boolean planned, int manager, List<Staffing> staffings, int end) {

  /** Stands for a person where there is none. */
  public static final int NOBODY = -1;

  public static Assignment of(Venture venture, int manager, List<Staffing> staffings) {
    int end = venture.fixedEnd();
    for (Staffing staffing : staffings) {
      end = Math.max(end, staffing.end());
    }
    return new Assignment(venture, true, manager, List.copyOf(staffings), end);
  }

  public static Assignment leftOut(Venture venture) {
    return new Assignment(venture, false, NOBODY, List.of(), 0);
  }

  /** Returns the first step of its jobs, or {@link Venture#NEVER}. */
  public int start() {
    int start = Venture.NEVER;
    for (Staffing staffing : staffings) {
      start = Math.min(start, staffing.start());
    }
    return start;
  }

  /** Returns the steps by which its jobs run past the deadline. */
  public int overrun() {
    int overrun = 0;
    for (Staffing staffing : staffings) {
      overrun = Math.max(overrun, staffing.end() - venture.deadline());
    }
    return overrun;
  }
}
