package p3d.model.grid;

import java.util.List;
import p3d.model.Task;

/**
 * A task that has work to do.
 *
 * @param index among all jobs
 * @param position among its project's jobs, which are in an order that keeps the links
 * @param release the first step that its project's start and fixed work allow
 * @param seats how many people may still join its team
 * @param links to the jobs that it follows
 */
public record Job(
    int index,
    int position,
    Task task,
    List<Demand> demands,
    int release,
    int seats,
    List<Link> links,
    Past past) {

  /** Returns the fewest steps that a booking of a person in a week may add. */
  public int least(Worker worker, int week) {
    return Math.max(1, worker.availability().least(week) - past.begun(worker.index(), week));
  }

  /** Returns how many people must at least join the team for a demand. */
  public int fewestSeats(Demand demand) {
    boolean staffed =
        !past.veterans().isEmpty()
            && demand.candidates().stream()
                .anyMatch(worker -> past.veterans().contains(worker.index()));
    return Math.max(demand.required().size(), staffed ? 0 : 1);
  }

  /** Returns the most people who can work on one of the demands. */
  public int mostOnADemand() {
    int veterans = past.veterans().size();
    return veterans > 0 ? seats + veterans : seats - demands.size() + 1;
  }
}
