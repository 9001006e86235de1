package p3d.explain.reasons;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import p3d.bounds.EarliestTimes;
import p3d.graph.Booking;
import p3d.graph.NeedNode;
import p3d.graph.Placement;
import p3d.graph.TaskGraph;
import p3d.graph.TaskNode;

/**
 * The time that a task takes, from its ready hour, beyond what its fastest team would.
 *
 * @param need the one that ends last, to whose role the wait falls
 * @param lost in steps
 */
public record Wait(TaskNode task, NeedNode need, int ready, int end, int lost) {
  /** Returns the waits along the tasks that set a node's end, the last one first. */
  public static List<Wait> before(TaskNode node, EarliestTimes earliest, Placement[] placements) {
    TaskGraph graph = earliest.graph();
    List<Wait> waits = new ArrayList<>();
    for (int index = node.index(); index >= 0; index = graph.task(index).lastAwaited(placements)) {
      TaskNode task = graph.task(index);
      Placement placement = placements[index];
      int ready = task.ready(placements);
      int lost = placement.end() - ready - (earliest.end(task) - earliest.start(task));
      if (placement.size() > 0 && lost > 0) {
        Booking last =
            Collections.max(
                placement.bookings(),
                Comparator.comparingInt(
                    booking -> booking.week() * graph.weekSteps() + booking.steps().length()));
        waits.add(new Wait(task, task.needs().get(last.need()), ready, placement.end(), lost));
      }
    }
    return waits;
  }
}
