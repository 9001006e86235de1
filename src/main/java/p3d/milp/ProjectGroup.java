package p3d.milp;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import p3d.graph.ProjectNode;
import p3d.graph.TaskNode;
import p3d.placement.Estimates;

/**
 * Projects of one shape and about one size, which the {@link PipelineLp} treats as alike. A stage
 * is a position among their nodes.
 *
 * @param members by the clock of their release
 */
record ProjectGroup(Estimates estimates, List<ProjectNode> members) {

  /** Sorts the projects that have work, in classes of size that are a factor apart. */
  static List<ProjectGroup> of(Estimates estimates, double sizeFactor) {
    List<ProjectGroup> groups = new ArrayList<>();
    for (List<ProjectNode> alike : estimates.byShape()) {
      Map<List<Long>, List<ProjectNode>> classes =
          alike.stream()
              .filter(project -> !project.tasks().isEmpty())
              .sorted(Comparator.comparingInt(estimates::release))
              .collect(
                  Collectors.groupingBy(
                      project ->
                          List.of(
                              Math.round(Math.log(project.work()) / Math.log(sizeFactor)),
                              Math.round(Math.log(1.0 + project.priority()) / Math.log(2))),
                      LinkedHashMap::new,
                      Collectors.toList()));
      classes.values().forEach(members -> groups.add(new ProjectGroup(estimates, members)));
    }
    return groups;
  }

  /** Leaves out the finish where a single task leads to it. */
  int stages() {
    ProjectNode any = members.get(0);
    return any.nodes().size()
        - (any.finish().links().size() == 1
                && any.finish().links().get(0).before() == any.finish().index() - 1
            ? 1
            : 0);
  }

  /** Returns one member's node, for its roles and links. */
  TaskNode example(int stage) {
    return members.get(0).nodes().get(stage);
  }

  /** Returns the stage of one of the example's nodes, or -1 for a task of another project. */
  int stageOf(int task) {
    return members.get(0).nodes().indexOf(estimates.graph().task(task));
  }

  double mean(int stage, ToDoubleFunction<TaskNode> figure) {
    return members.stream()
        .mapToDouble(project -> figure.applyAsDouble(project.nodes().get(stage)))
        .average()
        .orElse(0);
  }

  /**
   * Gives each of the first stage's starts to the smallest project that is released by then, and
   * returns the projects in that order.
   */
  List<ProjectNode> inOrder(double[] starts) {
    Deque<ProjectNode> coming = new ArrayDeque<>(members);
    PriorityQueue<ProjectNode> released =
        new PriorityQueue<>(
            Comparator.comparingDouble(estimates::size).thenComparingInt(ProjectNode::index));
    List<ProjectNode> order = new ArrayList<>();
    for (double start : starts) {
      while (!coming.isEmpty()
          && (released.isEmpty() || estimates.release(coming.getFirst()) <= start)) {
        released.add(coming.removeFirst());
      }
      order.add(released.remove());
    }
    return order;
  }
}
