package p3d.forecast;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import p3d.graph.Schedule;
import p3d.graph.TaskGraph;
import p3d.graph.TaskNode;
import p3d.placement.Estimates;
import p3d.placement.Placer;
import p3d.placement.Preferences;
import p3d.placement.WorkingSchedule;

/**
 * Places a plan's coming tasks again, in its order and under its managers, and chooses their teams
 * anew.
 */
final class Replay {
  private final Schedule plan;
  private final TaskGraph graph;
  private final WorkingSchedule schedule;
  private final Placer placer;
  private final Preferences preferences = new Preferences();
  private final List<TaskNode> order = new ArrayList<>();
  private final int[] managers;

  Replay(Schedule plan, Estimates estimates) {
    this.plan = plan;
    graph = plan.graph();
    schedule = new WorkingSchedule(graph);
    placer = new Placer(schedule, estimates);
    managers = graph.projects().stream().mapToInt(plan::manager).toArray();
    int[] keys = new int[graph.tasks().size()];
    for (TaskNode task : graph.tasks()) {
      // No task goes before one that it follows.
      keys[task.index()] =
          task.links().stream()
              .mapToInt(link -> keys[link.before()])
              .reduce(plan.placement(task).start(), Math::max);
      if (plan.placement(task).isPlaced()) {
        order.add(task);
      }
    }
    order.sort(Comparator.comparingInt(task -> keys[task.index()]));
  }

  /**
   * Returns the placements, which hold until the next call.
   *
   * @param lost the projects to leave out. It gains those that find no place
   */
  WorkingSchedule play(UnaryOperator<TaskNode> truth, BitSet lost) {
    schedule.undo();
    for (TaskNode task : order) {
      if (!lost.get(task.project()) && !place(truth.apply(task))) {
        graph.withFollowers(graph.projectOf(task)).forEach(project -> lost.set(project.index()));
      }
    }
    return schedule;
  }

  private boolean place(TaskNode task) {
    preferences.reset().manager = managers[task.project()];
    // Subcontractors do about what the plan asks of them, and no more to save each date.
    preferences.wantedEnd =
        graph.hasExternals()
            ? plan.placement(task).people().stream()
                    .anyMatch(person -> graph.person(person).isEverExternal())
                ? 0
                : TaskGraph.NEVER
            : Preferences.BY_DATES;
    return placer.place(task, preferences) || placer.place(task, preferences.reset());
  }
}
