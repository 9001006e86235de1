package p3d.construction;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;
import p3d.graph.Link;
import p3d.graph.TaskGraph;
import p3d.graph.TaskNode;
import p3d.placement.WorkingSchedule;

/** Tells a pass over the tasks which ones have all their predecessors placed. */
final class Precedence {
  private final TaskGraph graph;
  private final WorkingSchedule schedule;

  /** By task, its predecessors that are not placed. */
  private final int[] awaited;

  Precedence(WorkingSchedule schedule) {
    this.schedule = schedule;
    graph = schedule.graph();
    awaited = new int[graph.tasks().size()];
  }

  /** Reports the unplaced tasks of the wanted projects that wait for nothing. */
  void begin(BitSet wanted, IntConsumer onFree) {
    for (int index = 0; index < awaited.length; index++) {
      TaskNode task = graph.task(index);
      awaited[index] =
          wanted.get(task.project()) && !schedule.placement(index).isPlaced()
              ? 0
              : Integer.MAX_VALUE;
      for (int at = 0; awaited[index] < Integer.MAX_VALUE && at < task.links().size(); at++) {
        awaited[index] += schedule.placement(task.links().get(at).before()).isPlaced() ? 0 : 1;
      }
      if (awaited[index] == 0) {
        onFree.accept(index);
      }
    }
  }

  /**
   * Reports the tasks that a placed one frees, or leaves out the project of one that found no
   * place.
   */
  void settle(TaskNode task, boolean placed, BitSet wanted, IntConsumer onFree) {
    if (!placed) {
      schedule.leaveOut(graph.projectOf(task));
      graph.withFollowers(graph.projectOf(task)).forEach(project -> wanted.clear(project.index()));
      return;
    }
    List<Link> links = graph.successors(task.index());
    for (int at = 0; at < links.size(); at++) {
      if (--awaited[links.get(at).after()] == 0) {
        onFree.accept(links.get(at).after());
      }
    }
  }
}
