package p3d.bounds;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import p3d.graph.ProjectNode;
import p3d.graph.TaskGraph;
import p3d.graph.TaskNode;
import p3d.model.Task;
import p3d.model.text.Words;

/** Names the cells, beyond hours and plain links, that hold a task's earliest end back. */
final class OwnRules {
  private OwnRules() {}

  /** Follows the chain of tasks that sets the end, and returns its causes from first to last. */
  static List<String> before(EarliestTimes earliest, TaskNode last) {
    TaskGraph graph = earliest.graph();
    Deque<String> causes = new ArrayDeque<>();
    for (TaskNode task = last; task != null; ) {
      TaskNode node = task;
      ProjectNode project = graph.projectOf(node);
      TaskNode before =
          node.links().stream()
              .filter(
                  link ->
                      link.ready(
                              earliest.start(graph.task(link.before())),
                              earliest.end(graph.task(link.before())))
                          >= earliest.start(node))
              .map(link -> graph.task(link.before()))
              .findFirst()
              .orElse(null);
      project.input().tasks().stream()
          .filter(input -> input.name().equals(node.name()))
          .forEach(input -> ofTask(graph, node, input, before == null).forEach(causes::addFirst));
      if (before != null && before.project() != node.project()) {
        causes.addFirst(
            "the wait of "
                + project.name()
                + " for "
                + graph.projectOf(before).name()
                + " (After)");
      }
      task = before;
    }
    return causes.stream().distinct().toList();
  }

  private static List<String> ofTask(TaskGraph graph, TaskNode node, Task input, boolean first) {
    String name = graph.projectOf(node).name() + " / " + input.name();
    List<String> causes = new ArrayList<>();
    Optional.ofNullable(input.maxLoad())
        .ifPresent(
            load -> causes.add("the Max load of " + name + " (" + Words.number(100 * load) + "%)"));
    Optional.ofNullable(input.duration()).ifPresent(hours -> causes.add("the Duration of " + name));
    Optional.ofNullable(input.start())
        .filter(day -> first && graph.calendar().clockAt(day) == node.release())
        .ifPresent(day -> causes.add("the Start of " + name + " (" + day + ")"));
    return causes;
  }
}
