package p3d.construction;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import p3d.graph.NeedNode;
import p3d.graph.PersonNode;
import p3d.graph.TaskGraph;
import p3d.graph.TaskNode;
import p3d.model.Limits;
import p3d.placement.WorkingSchedule;

/**
 * Chooses the manager where a pass begins a project with a meeting. Whoever attends must do the
 * rest of the manager's work, so being free for those hours says too little.
 */
final class ManagerChoice {
  private final TaskGraph graph;
  private final WorkingSchedule schedule;

  /** The managers' tasks that this pass has tied to someone, and not yet placed. */
  private final List<TaskNode> owed = new ArrayList<>();

  ManagerChoice(WorkingSchedule schedule) {
    this.schedule = schedule;

    graph = schedule.graph();
  }

  void beginPass() {
    owed.clear();
  }

  /** Returns the manager to ask for when a task is placed, or nobody to let the placer choose. */
  int of(TaskNode task, PriorityRule rule) {
    int ruled = rule.managers()[task.project()];
    if (!task.isMeeting()
        || schedule.manager(task.project()) != PersonNode.NOBODY
        || managersNeed(task).isEmpty()) {
      return ruled;
    }
    List<TaskNode> rest =
        graph.projectOf(task).tasks().stream()
            .filter(each -> !each.isMeeting() && managersNeed(each).isPresent())
            .toList();
    int chosen = ruled != PersonNode.NOBODY || rest.isEmpty() ? ruled : soonest(task, rest);
    owed.addAll(rest);
    return chosen;
  }

  /** Returns who would end some tasks first, after the work that they owe. */
  private int soonest(TaskNode meeting, List<TaskNode> rest) {
    owed.removeIf(
        task ->
            schedule.placement(task.index()).isPlaced()
                || schedule.manager(task.project()) == PersonNode.NOBODY);
    double[] work = new double[graph.people().size()];
    owed.forEach(
        task -> work[schedule.manager(task.project())] += managersNeed(task).orElseThrow().work());
    NeedNode need = managersNeed(rest.get(0)).orElseThrow();
    double own = rest.stream().mapToDouble(task -> managersNeed(task).orElseThrow().work()).sum();
    int ready = schedule.ready(meeting);
    int best = PersonNode.NOBODY;
    double least = TaskGraph.NEVER;
    for (PersonNode person : need.candidates()) {
      double left = (work[person.index()] + own) / need.role().rate(person.index());
      double end =
          managersNeed(meeting).orElseThrow().isOpenTo(person.index())
              ? endOf(person.index(), ready, left, least)
              : least;
      best = end < least ? person.index() : best;
      least = Math.min(least, end);
    }
    return best;
  }

  /** Returns about when someone's free hours from a clock on add up to some steps, or the limit. */
  private double endOf(int person, int from, double steps, double limit) {
    int weekSteps = graph.weekSteps();
    double left = steps;
    for (int week = from / weekSteps; week < Limits.WEEKS && week * weekSteps < limit; week++) {
      schedule.occupancy.reach(week);
      int free = schedule.occupancy.usable(person, week, Math.max(0, from - week * weekSteps));
      if (free >= left) {
        return (week + left / free) * weekSteps;
      }
      left -= free;
    }
    return limit;
  }

  private static Optional<NeedNode> managersNeed(TaskNode task) {
    return task.needs().stream().filter(NeedNode::isForManager).findFirst();
  }
}
