package p3d.milp;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import p3d.bounds.Windows;
import p3d.graph.PersonNode;
import p3d.graph.ProjectNode;
import p3d.graph.RoleNode;
import p3d.graph.TaskGraph;

/**
 * Orders people who are alike by their hours, and projects that are alike by their end. Swapping
 * people leaves the ends as they are, and the reverse, so both orders can hold at once.
 */
final class Symmetry {
  private Symmetry() {}

  static void breakAll(IntegerProgram program, Question question, List<ProjectVariables> projects) {
    // An earlier plan tells people and projects apart.
    if (question.graph().portfolio().history() == null) {
      people(program, question.graph(), projects);
      projects(program, question.windows(), projects);
    }
  }

  private static void people(
      IntegerProgram program, TaskGraph graph, List<ProjectVariables> projects) {
    Set<String> pinned = new HashSet<>();
    Map<Integer, Sum> steps = new HashMap<>();
    for (ProjectVariables project : projects) {
      pinned.addAll(project.node.input().pinnedPeople());
      project.tasks.forEach(
          task ->
              task.bookings()
                  .forEach(
                      booking ->
                          steps
                              .computeIfAbsent(booking.person().index(), person -> Sum.of(0))
                              .add(1, booking.steps())));
    }
    List<RoleNode> roles = graph.roles();
    Map<List<?>, Sum> lastAlike = new HashMap<>();
    for (PersonNode person : graph.people()) {
      Sum own = steps.get(person.index());
      if (own != null && !pinned.contains(person.name())) {
        Sum before =
            lastAlike.put(
                List.of(
                    person.availability(),
                    person.manages(),
                    person.externalRate(0),
                    roles.stream().map(role -> role.rate(person.index())).toList()),
                own);
        if (before != null) {
          program.atMost("symmetry", own, before);
        }
      }
    }
  }

  private static void projects(
      IntegerProgram program, Windows windows, List<ProjectVariables> projects) {
    Map<List<?>, ProjectVariables> lastAlike = new HashMap<>();
    for (ProjectVariables project : projects) {
      ProjectNode node = project.node;
      if (project.tasks.isEmpty() || windows.graph().projectLinks().isLinked(node.index())) {
        continue;
      }
      int first = node.nodes().get(0).index();
      List<?> tasks =
          node.nodes().stream()
              .map(
                  task ->
                      List.of(
                          task.name(),
                          task.links().stream()
                              .map(link -> List.of(link.before() - first, link.lag(), link.kind()))
                              .toList(),
                          task.release(),
                          windows.latestEnd(task)))
              .toList();
      ProjectVariables before =
          lastAlike.put(
              List.of(
                  node.input().tasks(),
                  tasks,
                  node.managers(),
                  node.optional(),
                  node.stakes(),
                  node.team(),
                  node.due(),
                  node.settledEnd(),
                  node.wantedStart()),
              project);
      if (before != null) {
        int last = project.tasks.size() - 1;
        program.atMost(
            "symmetry", before.tasks.get(last).end.clock(), project.tasks.get(last).end.clock());
      }
    }
  }
}
