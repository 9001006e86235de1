package p3d.milp;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import p3d.bounds.Windows;
import p3d.model.Level;
import p3d.model.grid.Grid;
import p3d.model.grid.Job;
import p3d.model.grid.Schedule;
import p3d.model.grid.Venture;

/**
 * Asks for a plan within some windows and costs.
 *
 * @param weeks jobs whose windows reach past this week are left out, which makes the question a
 *     relaxation: a no still holds, but a yes gives no plan
 * @param caps the most that some levels may cost; the makespan is held by the windows
 * @param minimise the level to make least, or null for any plan
 * @param hint a schedule to search near
 */
public record Question(
    Windows windows,
    int weeks,
    Map<Level, Long> caps,
    @Nullable Level minimise,
    @Nullable Schedule hint) {

  public Question {
    caps = Collections.unmodifiableMap(new TreeMap<>(caps));
  }

  Grid grid() {
    return windows.grid();
  }

  /** Returns whether the job is modelled. The jobs before it then are too. */
  boolean covers(Job job) {
    return windows.latestEnd(job) <= weeks * grid().weekSteps();
  }

  /** Returns whether any job is left out. */
  public boolean isRelaxed() {
    return grid().ventures().stream()
        .filter(windows::fits)
        .flatMap(venture -> venture.jobs().stream())
        .anyMatch(job -> !covers(job));
  }

  /** Returns about how many bookings the model has to choose from. */
  public long size() {
    long size = 0;
    for (Venture venture : grid().ventures()) {
      for (Job job : venture.jobs()) {
        long span =
            covers(job)
                ? Math.max(
                    0, grid().weeksUntil(windows.latestEnd(job) - windows.earliestStart(job)))
                : 0;
        size += span * job.demands().stream().mapToLong(demand -> demand.candidates().size()).sum();
      }
    }
    return size;
  }
}
