package p3d.construction;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import p3d.bounds.EarliestTimes;
import p3d.graph.ProjectNode;
import p3d.graph.RoleNode;
import p3d.graph.TaskGraph;
import p3d.graph.TaskNode;
import p3d.placement.Estimates;

/**
 * Orders the projects as the scarcest role would take them if it never waited and never broke off:
 * of those that have reached it, the one with the longest way to go first. This is Schrage's rule,
 * and is best where that role alone sets the length.
 */
final class BottleneckOrder {
  private record Visit(ProjectNode project, int arrival, double work, int tail) {}

  private BottleneckOrder() {}

  /** Projects that do not need the role come last, in the order of another rule. */
  static List<ProjectNode> of(Estimates estimates, List<ProjectNode> otherwise) {
    TaskGraph graph = estimates.graph();
    Set<ProjectNode> order = new LinkedHashSet<>();
    graph.roles().stream()
        .max(Comparator.comparingDouble(estimates.prices()::price))
        .ifPresent(
            role -> {
              double pace =
                  role.holders().stream()
                          .mapToDouble(
                              person -> role.rate(person.index()) * person.input().weeklyHours())
                          .sum()
                      / graph.settings().weekHours();
              Deque<Visit> coming = new ArrayDeque<>(visits(estimates.earliest(), role));
              PriorityQueue<Visit> waiting =
                  new PriorityQueue<>(
                      Comparator.comparingInt(Visit::tail)
                          .reversed()
                          .thenComparingInt(visit -> visit.project().index()));
              double clock = 0;
              while (!coming.isEmpty() || !waiting.isEmpty()) {
                clock = waiting.isEmpty() ? Math.max(clock, coming.getFirst().arrival()) : clock;
                while (!coming.isEmpty() && coming.getFirst().arrival() <= clock) {
                  waiting.add(coming.removeFirst());
                }
                Visit next = waiting.remove();
                order.add(next.project());
                clock += next.work() / Math.max(1e-9, pace);
              }
            });
    order.addAll(otherwise);
    return List.copyOf(order);
  }

  private static List<Visit> visits(EarliestTimes earliest, RoleNode role) {
    List<Visit> visits = new ArrayList<>();
    for (ProjectNode project : earliest.graph().projects()) {
      int end = earliest.finish(project);
      for (TaskNode task : project.tasks()) {
        task.needs().stream()
            .filter(need -> need.role().equals(role))
            .forEach(
                need ->
                    visits.add(
                        new Visit(
                            project,
                            earliest.start(task),
                            need.work(),
                            end - earliest.start(task))));
      }
    }
    visits.sort(Comparator.comparingInt(Visit::arrival));
    return visits;
  }
}
