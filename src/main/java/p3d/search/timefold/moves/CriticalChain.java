package p3d.search.timefold.moves;

import java.util.random.RandomGenerator;
import p3d.graph.ProjectNode;
import p3d.graph.TaskGraph;
import p3d.graph.TaskNode;
import p3d.placement.WorkingSchedule;

/** The tasks that each wait for the one before, up to a project's end. */
final class CriticalChain {
  private CriticalChain() {}

  /**
   * Picks a task on the chain that sets the project's end, or misses a deadline, by the time from
   * its ready hour to its end.
   */
  static TaskNode pick(WorkingSchedule schedule, ProjectNode project, RandomGenerator random) {
    TaskGraph graph = schedule.graph();
    TaskNode picked = project.tasks().get(0);
    double sum = 0;
    TaskNode last =
        schedule.placement(project.end().index()).end() > project.due()
            ? project.end()
            : project.finish();
    for (int at = 0; at < project.nodes().size(); at++) {
      TaskNode task = project.nodes().get(at);
      last = schedule.placement(task.index()).end() > task.deadline() ? task : last;
    }
    for (int index = last.index(); index >= 0; index = schedule.lastAwaited(graph.task(index))) {
      TaskNode task = graph.task(index);
      double time =
          task.isMilestone() ? 0 : schedule.placement(task.index()).end() - schedule.ready(task);
      sum += time;
      picked = random.nextDouble() * sum < time ? task : picked;
    }
    return picked;
  }
}
