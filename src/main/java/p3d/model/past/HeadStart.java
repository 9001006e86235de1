package p3d.model.past;

import java.util.List;
import java.util.Objects;
import p3d.model.History;
import p3d.model.Ledger;
import p3d.model.Need;
import p3d.model.NeedId;
import p3d.model.Portfolio;
import p3d.model.Project;
import p3d.model.Task;
import p3d.model.time.Standing;

/** What was done of a task before the timetable had any work on it. */
public final class HeadStart {
  private HeadStart() {}

  /** Returns those estimated hours. */
  public static double hours(Portfolio portfolio, Project project, Task task) {
    History history = portfolio.history();
    Ledger ledger = history == null ? null : history.ledger();
    double hours = 0;
    for (Need need : Standing.recurs(task) ? List.<Need>of() : task.needs()) {
      hours +=
          history == null
              ? Math.max(0, need.hours() - portfolio.hoursLeft(project, task, need))
              : ledger == null
                  ? 0
                  : ledger
                      .headStarts()
                      .getOrDefault(new NeedId(project.name(), task.name(), need.role()), 0.0);
    }
    return hours;
  }

  /**
   * Returns the hours of its Duration that the timetable must hold. None are left once it is stated
   * to be done.
   */
  public static double duration(Portfolio portfolio, Project project, Task task) {
    Double duration = task.duration();
    if (duration == null) {
      return 0;
    }
    double estimate = task.needs().stream().mapToDouble(Need::hours).sum();
    if (estimate == 0) {
      return duration
          * (1
              - task.needs().stream()
                  .map(Need::done)
                  .filter(Objects::nonNull)
                  .reduce(0.0, Math::max));
    }
    boolean over =
        task.needs().stream()
            .allMatch(
                need -> need.hours() == 0 || Objects.equals(Statements.remainingOf(need), 0.0));
    return over ? 0 : duration * Math.max(0, 1 - hours(portfolio, project, task) / estimate);
  }
}
