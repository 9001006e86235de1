package p3d.construction;

import java.util.BitSet;
import p3d.graph.Placement;
import p3d.graph.ProjectNode;
import p3d.graph.TaskGraph;
import p3d.graph.TaskNode;
import p3d.placement.Estimates;
import p3d.placement.Placer;
import p3d.placement.WorkingSchedule;

/** Makes passes over the tasks, each by a {@link PriorityRule}. */
public final class RuleScheduler {
  private final TaskGraph graph;
  private final WorkingSchedule schedule;
  private final Estimates estimates;
  private final ListScheduler list;
  private final Dispatcher dispatcher;
  private final double[] keys;
  private final double[] latestEnds;

  public RuleScheduler(WorkingSchedule schedule, Estimates estimates) {
    this.schedule = schedule;
    this.estimates = estimates;
    graph = schedule.graph();
    keys = new double[graph.tasks().size()];
    latestEnds = new double[keys.length];
    Placer placer = new Placer(schedule, estimates);
    list = new ListScheduler(schedule, placer);
    dispatcher = new Dispatcher(schedule, placer, estimates, keys, latestEnds);
  }

  /**
   * Removes the tasks that start at a clock or later, and places those of the wanted projects
   * again. The other projects are left out.
   *
   * @param wanted by index; loses the projects that find no place
   */
  public void placeFrom(int clock, PriorityRule rule, BitSet wanted) {
    for (ProjectNode project : graph.projects()) {
      if (!wanted.get(project.index())) {
        graph.withFollowers(project).forEach(follower -> wanted.clear(follower.index()));
      }
    }
    for (TaskNode task : graph.tasks()) {
      Placement placement = schedule.placement(task.index());
      if (placement.isPlaced()
          && (placement.start() >= clock || !wanted.get(task.project()) || followsRemoved(task))) {
        schedule.remove(task);
      }
    }
    rule.fill(estimates, keys, latestEnds);
    if (rule.dispatched()) {
      dispatcher.place(rule, wanted, Math.max(clock, graph.now()));
    }
    list.place(rule, keys, wanted);
    for (ProjectNode project : graph.projects()) {
      if (wanted.get(project.index()) && !schedule.isPlanned(project)) {
        schedule.leaveOut(project);
      }
    }
  }

  private boolean followsRemoved(TaskNode task) {
    for (int at = 0; at < task.links().size(); at++) {
      if (!schedule.placement(task.links().get(at).before()).isPlaced()) {
        return true;
      }
    }
    return false;
  }
}
