package p3d.explain;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import p3d.bounds.EarliestTimes;
import p3d.graph.Booking;
import p3d.graph.NeedNode;
import p3d.graph.PersonNode;
import p3d.graph.Placement;
import p3d.graph.TaskGraph;
import p3d.graph.TaskNode;

/**
 * The time that a task takes, from its ready hour, beyond what its fastest team would, or by its
 * Max load.
 *
 * @param need the one that ends last, to whose role the wait falls
 * @param lost in steps
 * @param byLoad whether its own Max load or Duration holds it back, and not a lack of people
 */
public record Wait(TaskNode task, NeedNode need, int ready, int end, int lost, boolean byLoad) {
  /** Returns the waits along the tasks that set a node's end, the last one first. */
  public static List<Wait> before(TaskNode node, EarliestTimes earliest, Placement[] placements) {
    TaskGraph graph = earliest.graph();
    List<Wait> waits = new ArrayList<>();
    for (int index = node.index(); index >= 0; index = graph.task(index).lastAwaited(placements)) {
      TaskNode task = graph.task(index);
      Placement placement = placements[index];
      int ready = task.ready(placements);
      int lost = placement.end() - ready - (earliest.end(task) - earliest.start(task));
      if (placement.size() == 0) {
        continue;
      }
      Booking last =
          Collections.max(
              placement.bookings(),
              Comparator.comparingInt(
                  booking -> booking.week() * graph.weekSteps() + booking.steps().length()));
      NeedNode need = task.needs().get(last.need());
      Map<Integer, Double> capped =
          cappedWeeks(
              graph,
              need,
              placement.bookings().stream()
                  .filter(booking -> booking.need() == last.need() && booking.week() < last.week())
                  .toList());
      int paced =
          (int)
              (graph.weekSteps() * capped.values().stream().mapToDouble(Double::doubleValue).sum());
      // In those weeks more people would help, but the load is what binds those who are on it.
      lost = Math.min(lost, placement.end() - ready - capped.size() * graph.weekSteps());
      if (paced > 0) {
        waits.add(new Wait(task, need, ready, placement.end(), paced, true));
      }
      if (lost > 0) {
        waits.add(new Wait(task, need, ready, placement.end(), lost, false));
      }
    }
    return waits;
  }

  /**
   * Returns the weeks in which all of a need's bookings are at their Max load, each with the share
   * of their people's time that this bars.
   */
  private static Map<Integer, Double> cappedWeeks(
      TaskGraph graph, NeedNode need, List<Booking> bookings) {
    Map<Integer, Double> barred = new HashMap<>();
    for (Booking booking : bookings) {
      PersonNode person = graph.person(booking.person());
      int steps = booking.steps().cardinality();
      barred.merge(
          booking.week(),
          steps < need.most(person, booking.week())
              ? 0
              : 1 - (double) steps / person.availability().room(booking.week()),
          Math::min);
    }
    barred.values().removeIf(share -> share <= 0);
    return barred;
  }
}
