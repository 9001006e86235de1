package p3d.model.links;

import java.util.List;
import java.util.Objects;
import p3d.model.Project;
import p3d.model.Task;
import p3d.model.text.Words;

/** A task that another follows, with its project and its lag filled in. */
public record TaskLink(
    String project, String task, boolean fromStart, boolean toEnd, double lagHours) {

  /** Returns what a task follows, apart from the projects that its project follows. */
  public static List<TaskLink> of(Project project, Task task) {
    return task.dependencies().stream()
        .map(
            link ->
                new TaskLink(
                    Objects.requireNonNullElse(link.project(), project.name()),
                    link.task(),
                    link.fromStart(),
                    link.toEnd(),
                    Objects.requireNonNullElse(link.lagHours(), task.lagHours())))
        .distinct()
        .toList();
  }

  /** Returns the link as the follower's After would give it, such as "Alpha > Build SS +8h". */
  public String spelledIn(Project follower) {
    return (project.equals(follower.name()) ? "" : project + " > ")
        + task
        + (toEnd ? fromStart ? " SF" : " FF" : fromStart ? " SS" : "")
        + (lagHours == 0 ? "" : (lagHours > 0 ? " +" : " ") + Words.number(lagHours) + "h");
  }
}
