package p3d.construction;

import java.util.BitSet;
import java.util.function.IntConsumer;
import p3d.graph.TaskGraph;
import p3d.graph.TaskNode;
import p3d.placement.Placer;
import p3d.placement.Preferences;
import p3d.placement.TaskHeap;
import p3d.placement.WorkingSchedule;

/**
 * The serial scheme: takes the tasks by their keys, as their predecessors allow, and gives each the
 * earliest place.
 */
final class ListScheduler {
  private final TaskGraph graph;

  private final Placer placer;
  private final Precedence precedence;
  private final ManagerChoice managers;
  private final Preferences preferences = new Preferences();
  private final TaskHeap eligible = new TaskHeap();

  ListScheduler(WorkingSchedule schedule, Placer placer) {

    this.placer = placer;
    graph = schedule.graph();
    precedence = new Precedence(schedule);
    managers = new ManagerChoice(schedule);
  }

  /**
   * Places the unplaced tasks of the wanted projects. A project that finds no place is left out,
   * and no longer wanted.
   */
  void place(PriorityRule rule, double[] keys, BitSet wanted) {
    preferences.wastePrice = rule.get(PriorityRule.Weight.WASTE_PRICE);
    preferences.leastMerit = rule.get(PriorityRule.Weight.LEAST_MERIT);
    IntConsumer onFree = task -> eligible.add(task, keys[task]);
    managers.beginPass();
    precedence.begin(wanted, onFree);
    while (!eligible.isEmpty()) {
      TaskNode task = graph.task(eligible.poll());
      if (wanted.get(task.project())) {
        preferences.manager = managers.of(task, rule);
        precedence.settle(task, placer.place(task, preferences), wanted, onFree);
      }
    }
  }
}
