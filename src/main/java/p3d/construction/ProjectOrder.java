package p3d.construction;

import java.util.Comparator;
import java.util.List;
import p3d.graph.ProjectNode;
import p3d.graph.TaskGraph;
import p3d.graph.TaskNode;
import p3d.model.Level;
import p3d.model.Limits;
import p3d.placement.Estimates;

/** The plain orders in which a draft takes whole projects. */
enum ProjectOrder {
  BOTTLENECK,
  SHORTEST_FIRST,
  FIRST_COME,
  LONGEST_FIRST,
  MOST_URGENT_FIRST,
  DEADLINES_FIRST;

  /** Returns whether the order gets a pass at any size. Most seldom beat a guide. */
  boolean isEssential(TaskGraph graph, Level front) {
    return switch (this) {
      case MOST_URGENT_FIRST -> graph.hasDates();
      case DEADLINES_FIRST -> graph.hasDeadlines();
      case SHORTEST_FIRST -> front == Level.FLOW;
      default -> false;
    };
  }

  boolean followsDates() {
    return this == MOST_URGENT_FIRST || this == DEADLINES_FIRST;
  }

  /** Returns a rule that follows this order and nothing else. */
  PriorityRule rule(Estimates estimates, PriorityRule usual) {
    TaskGraph graph = estimates.graph();
    double[] keys =
        graph.projects().stream().mapToDouble(project -> key(estimates, project)).toArray();
    List<ProjectNode> sorted =
        graph.projects().stream()
            .sorted(Comparator.comparingDouble(project -> keys[project.index()]))
            .toList();
    List<ProjectNode> order = this == BOTTLENECK ? BottleneckOrder.of(estimates, sorted) : sorted;
    double[] starts = new double[graph.tasks().size()];
    Guide guide = usual.guide();
    for (int rank = 0; rank < order.size(); rank++) {
      for (TaskNode task : order.get(rank).nodes()) {
        starts[task.index()] =
            graph.now()
                + (guide.end() - graph.now() + 1)
                    * (rank - 1e-6 * estimates.tail(task.index()))
                    / order.size();
      }
    }
    PriorityRule plain =
        usual
            .with(new Guide(starts, guide.bands(), guide.shares(), guide.end()), false)
            .with(PriorityRule.Weight.SMALL_FIRST, 0)
            .with(PriorityRule.Weight.MARGIN, -2 * Limits.WEEKS)
            .with(PriorityRule.Weight.DUE_MARGIN, -2 * Limits.WEEKS);
    // An hour that the bottleneck wastes is lost to the whole plan. The other orders go for speed.
    return this == BOTTLENECK
        ? plain.with(PriorityRule.Weight.WASTE_PRICE, graph.weekSteps())
        : plain.with(PriorityRule.Weight.WASTE_PRICE, 0).with(PriorityRule.Weight.LEAST_MERIT, 0);
  }

  private double key(Estimates estimates, ProjectNode project) {
    double tieBreak = 1e-7 * estimates.size(project);
    return switch (this) {
      case FIRST_COME -> estimates.release(project);
      case SHORTEST_FIRST -> estimates.size(project);
      case LONGEST_FIRST, BOTTLENECK -> -estimates.length(project);
      case MOST_URGENT_FIRST -> Math.min(project.deadline(), project.due()) + tieBreak;
      case DEADLINES_FIRST ->
          project.deadline() == TaskGraph.NEVER
              ? 2.0 * TaskGraph.NEVER + project.due() + tieBreak
              : project.optional()
                  ? TaskGraph.NEVER + 1 / (1 + project.value() / (1 + project.work()))
                  : project.deadline();
    };
  }
}
