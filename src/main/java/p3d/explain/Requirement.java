package p3d.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import p3d.bounds.Deadline;
import p3d.model.Portfolio;
import p3d.model.Project;
import p3d.model.Task;
import p3d.model.links.LinkOrder;
import p3d.model.text.Words;

/**
 * Something that a project asks for, and that could be given up.
 *
 * @param label names its cell, as in "the deadline of Alpha (2027-03-05)"
 * @param drop returns a portfolio without it
 */
record Requirement(String label, UnaryOperator<Portfolio> drop) {
  static List<Requirement> of(Project project) {
    List<Requirement> all = new ArrayList<>();
    String name = project.name();
    for (Deadline deadline : Deadline.of(project)) {
      all.add(
          new Requirement(
              "the deadline of " + deadline.owner() + " (" + deadline.date() + ")",
              portfolio -> deadline.movedTo(null, portfolio)));
    }
    if (!project.pinnedPeople().isEmpty()) {
      all.add(
          inProject(
              name,
              "the pins of " + name + " (" + String.join(", ", project.pinnedPeople()) + ")",
              each -> each.withoutPins(person -> true)));
    }
    if (project.maxPeople() != null) {
      all.add(
          inProject(
              name,
              "the Max people of " + name + " (" + project.maxPeople() + ")",
              each -> each.toBuilder().maxPeople(null).build()));
    }
    for (String other : LinkOrder.followed(project)) {
      all.add(
          inProject(
              name,
              "the wait of " + name + " for " + other + " (After)",
              each -> LinkOrder.withoutLinks(each, other::equals)));
    }
    for (Task task : project.tasks().stream().filter(each -> !each.isStanding()).toList()) {
      String place = name + " / " + task.name();
      Optional.ofNullable(task.start())
          .ifPresent(
              day ->
                  all.add(
                      inTask(
                          name,
                          task,
                          "the Start of " + place + " (" + day + ")",
                          each -> each.start(null))));
      Optional.ofNullable(task.maxLoad())
          .ifPresent(
              load ->
                  all.add(
                      inTask(
                          name,
                          task,
                          "the Max load of " + place + " (" + Words.number(100 * load) + "%)",
                          each -> each.maxLoad(null))));
      if (task.duration() != null) {
        all.add(inTask(name, task, "the Duration of " + place, each -> each.duration(null)));
      }
      if (task.together()) {
        all.add(
            inTask(
                name, task, "the meeting " + place + " (Together)", each -> each.together(false)));
      }
    }
    return all;
  }

  private static Requirement inProject(String name, String label, UnaryOperator<Project> change) {
    return new Requirement(
        label,
        portfolio ->
            portfolio.withProjects(
                portfolio.projects().stream()
                    .map(each -> each.name().equals(name) ? change.apply(each) : each)
                    .toList()));
  }

  private static Requirement inTask(
      String project, Task task, String label, UnaryOperator<Task.Builder> change) {
    return inProject(
        project,
        label,
        own ->
            own.toBuilder()
                .tasks(
                    own.tasks().stream()
                        .map(
                            each ->
                                each.name().equals(task.name())
                                    ? change.apply(each.toBuilder()).build()
                                    : each)
                        .toList())
                .build());
  }
}
