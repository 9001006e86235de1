package p3d.search.timefold.moves;

import org.jspecify.annotations.Nullable;
import p3d.graph.NeedNode;
import p3d.graph.PersonNode;
import p3d.graph.Placement;
import p3d.graph.TaskGraph;
import p3d.graph.TaskNode;
import p3d.placement.WorkingSchedule;

/** Finds the tasks that hold a task's possible people between its ready hour and its end. */
final class Rivals {
  private static final int WEEKS_AROUND = 2;

  private final TaskGraph graph;
  private final WorkingSchedule schedule;

  private final Dice dice;

  Rivals(WorkingSchedule schedule, Dice dice) {

    this.schedule = schedule;
    this.dice = dice;
    graph = schedule.graph();
  }

  /** Returns a placed task that is in the way of one with work, or null. */
  @Nullable TaskNode of(TaskNode task) {
    Placement placement = schedule.committed(task.index());
    NeedNode need = dice.any(task.needs());
    if (need.candidates().isEmpty()) {
      return null;
    }
    int manager = need.isForManager() ? schedule.manager(task.project()) : PersonNode.NOBODY;
    int person = manager != PersonNode.NOBODY ? manager : dice.any(need.candidates()).index();
    int first = schedule.committedReady(task) / graph.weekSteps();
    int week;
    if (placement.isPlaced()) {
      int booking = dice.below(placement.size());
      person = dice.evenly() ? placement.person(booking) : person;
      week =
          dice.sometimes()
              ? placement.week(booking) + dice.below(2 * WEEKS_AROUND + 1) - WEEKS_AROUND
              : first + dice.below(Math.max(0, placement.week(booking) - first) + 1);
    } else {
      int last = Math.min(graph.projectOf(task).deadline(), graph.lastClock()) / graph.weekSteps();
      week = first + dice.below(Math.max(0, last - first) + 1);
    }
    int rival = schedule.anyTask(person, week, dice.random);
    return rival < 0 ? null : graph.task(rival);
  }
}
