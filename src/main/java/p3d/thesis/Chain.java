package p3d.thesis;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import p3d.model.Dependency;
import p3d.model.Need;
import p3d.model.Portfolio;
import p3d.model.Project;
import p3d.model.Task;
import p3d.model.WorkCalendar;

/**
 * A project as the thesis knows it: tasks that run one after another. Milestones are left out.
 *
 * @param startHour the hours of the start week that pass before the project may begin
 */
record Chain(String name, double priority, int startWeek, double startHour, List<Stage> stages) {

  /** Returns the chain of a project that has no {@link #obstacle}. */
  static Chain of(Portfolio portfolio, WorkCalendar calendar, Project project) {
    List<Stage> stages = new ArrayList<>();
    for (Task task : project.tasksInOrder()) {
      stages.addAll(stagesOf(portfolio, project, task));
    }
    LocalDate first =
        Collections.max(List.of(project.firstDay(), portfolio.settings().planStart()));
    int clock = calendar.clockAt(first);
    return new Chain(
        project.name(),
        project.priority(),
        clock / calendar.weekSteps() + 1,
        (double) (clock % calendar.weekSteps()) / calendar.stepsPerHour(),
        stages);
  }

  /** Returns what keeps a project from being a freely staffed chain, as the end of a sentence. */
  static Optional<String> obstacle(Portfolio portfolio, Project project) {
    if (project.manager() != null) {
      return Optional.of("a pinned manager");
    }
    if (!project.after().isEmpty()) {
      return Optional.of("waiting for another project (column After)");
    }
    if (project.maxPeople() != null) {
      return Optional.of("a team limit over all tasks (column Max people)");
    }
    Task previous = null;
    for (Task task : project.tasksInOrder()) {
      String where = " (task '" + task.name() + "')";
      Optional<String> own = linkObstacle(project, task, previous).or(() -> termObstacle(task));
      if (own.isPresent()) {
        return Optional.of(own.get() + where);
      }
      if (stagesOf(portfolio, project, task).size() > 1) {
        return Optional.of("several roles in one task" + where);
      }
      if (task.needs().stream().anyMatch(need -> !need.people().isEmpty())) {
        return Optional.of("pinned people" + where);
      }
      previous = task;
    }
    return Optional.empty();
  }

  private static Optional<String> linkObstacle(
      Project project, Task task, @Nullable Task previous) {
    boolean chained = previous == null;
    for (Dependency link : task.dependencies()) {
      if (link.project() != null && !project.name().equals(link.project())) {
        return Optional.of("a link to another project");
      }
      if (link.toEnd()) {
        return Optional.of("a link to a task's end");
      }
      if (link.fromStart()) {
        return Optional.of("a start-to-start link");
      }
      if (Objects.requireNonNullElse(link.lagHours(), task.lagHours()) != 0) {
        return Optional.of("a lag");
      }
      chained |= previous != null && link.task().equals(previous.name());
    }
    return chained ? Optional.empty() : Optional.of("tasks that run side by side");
  }

  private static Optional<String> termObstacle(Task task) {
    if (task.start() != null || task.deadline() != null) {
      return Optional.of("a task's own Start or Deadline");
    }
    if (task.isStanding() || task.duration() != null || task.throughout()) {
      return Optional.of("a Repeat or a Duration");
    }
    if (task.needs().stream().anyMatch(need -> !need.alternatives().isEmpty())) {
      return Optional.of("alternative roles");
    }
    if (task.maxLoad() != null) {
      return Optional.of("a Max load");
    }
    return task.together() ? Optional.of("a meeting") : Optional.empty();
  }

  /** Returns one stage for each role that has work left in a task. */
  static List<Stage> stagesOf(Portfolio portfolio, Project project, Task task) {
    List<Stage> stages = new ArrayList<>();
    for (Need need : task.needs()) {
      double hours = portfolio.hoursLeft(project, task, need);
      if (hours > Need.TOLERANCE) {
        stages.add(
            new Stage(task.name(), need.role(), hours, task.teamLimit(portfolio.settings())));
      }
    }
    return stages;
  }

  Chain fromWeekOne() {
    return new Chain(name, priority, 1, 0, stages);
  }
}
