package p3d.model.grid;

import java.util.List;
import org.jspecify.annotations.Nullable;
import p3d.model.Project;

/**
 * A project on the grid.
 *
 * @param managers who may manage it; empty when the rule is off or the pins conflict
 * @param formerManager its manager in the earlier plan, or {@link Assignment#NOBODY}
 * @param deadline the clock by which it must end
 * @param due the clock after which it is late
 * @param wantedStart the clock at its Start, before which work counts as brought forward
 * @param fixedEnd the clock at the end of its fixed work, or 0
 * @param priority in thousandths, like {@code value}
 */
public record Venture(
    int index,
    Project project,
    List<Job> jobs,
    List<Worker> managers,
    int formerManager,
    int deadline,
    int due,
    int wantedStart,
    int fixedEnd,
    long priority,
    long value) {

  /** What a priority or value of 1 counts as. */
  public static final int THOUSANDTHS = 1000;

  /** Stands for a deadline or due date that is not given. */
  public static final int NEVER = Integer.MAX_VALUE / 2;

  public String name() {
    return project.name();
  }

  /** Returns whether it may be left out, which a project that is already done may not. */
  public boolean optional() {
    return project.optional() && (fixedEnd == 0 || !jobs.isEmpty());
  }

  /**
   * Names a manager for the case that none works on it: the former one, else each in turn, passing
   * over leavers.
   */
  public int idleManager() {
    if (managers.stream().anyMatch(worker -> worker.index() == formerManager)) {
      return formerManager;
    }
    Worker staying = null;
    for (int turn = 0;
        turn < managers.size() && (staying == null || staying.person().until() != null);
        turn++) {
      Worker next = managers.get((index + turn) % managers.size());
      if (staying == null || next.availability().end() > staying.availability().end()) {
        staying = next;
      }
    }
    return staying == null ? Assignment.NOBODY : staying.index();
  }

  /** Returns all its work, whatever the role. */
  public double work() {
    return jobs.stream().flatMap(job -> job.demands().stream()).mapToDouble(Demand::work).sum();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Venture venture && venture.index == index;
  }

  @Override
  public int hashCode() {
    return index;
  }
}
