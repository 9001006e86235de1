package p3d.replan;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import p3d.graph.FormerPlan;
import p3d.graph.NeedNode;
import p3d.graph.Placement;
import p3d.graph.TaskGraph;
import p3d.graph.TaskNode;
import p3d.model.NeedId;

/** Tells whether cancelled, finished or postponed work leaves hours that others could use. */
final class FreedHours {
  private FreedHours() {}

  /** Returns whether some task gives up a day's work or more. */
  static boolean areMany(TaskGraph graph, FormerPlan former) {
    Map<NeedId, Double> booked = new HashMap<>();
    Objects.requireNonNull(graph.portfolio().history())
        .formerFuture()
        .forEach(slot -> booked.merge(slot.need(), slot.hours(), Double::sum));
    graph
        .projects()
        .forEach(
            project ->
                graph
                    .standing()
                    .slotsOf(project.name())
                    .forEach(slot -> booked.merge(slot.need(), -slot.hours(), Double::sum)));
    int day = graph.calendar().daySteps();
    for (TaskNode task : graph.tasks()) {
      Placement was = former.placement(task);
      for (int position = 0; position < task.needs().size(); position++) {
        NeedNode need = task.needs().get(position);
        booked.remove(new NeedId(graph.projectOf(task).name(), task.name(), need.role().name()));
        // Less than a minimum booking for each of its people may be mere padding.
        int padding =
            was.people().cardinality()
                * graph.calendar().stepsCovering(graph.settings().minBookingHours());
        if (!task.isMeeting()
            && was.workDone(task, position) - need.work() >= Math.max(day, padding)) {
          return true;
        }
      }
      if (was.isPlaced() && task.release() - was.start() >= day) {
        return true;
      }
    }
    return booked.values().stream().anyMatch(hours -> hours >= graph.settings().dayHours());
  }
}
