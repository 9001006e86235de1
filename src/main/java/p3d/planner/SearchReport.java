package p3d.planner;

import java.util.List;

/**
 * How a search went.
 *
 * @param seconds the time until the plan was proven optimal, else that of the whole search
 * @param secondsToBest the time until a plan of the final makespan was first found
 * @param moves the moves that the local search evaluated
 * @param trace one entry for each change of the makespan or the bound
 * @param notes what the user should know, such as an engine that could not run
 */
public record SearchReport(
    Engine engine,
    double seconds,
    double secondsToBest,
    long moves,
    List<Progress> trace,
    List<String> notes) {

  public SearchReport {
    trace = List.copyOf(trace);
    notes = List.copyOf(notes);
  }
}
