package p3d.output.view;

import p3d.model.History;
import p3d.model.Portfolio;
import p3d.model.Project;
import p3d.model.ProjectFigures;
import p3d.model.Slot;
import p3d.model.past.HeadStart;

/**
 * A project's hours against its estimate.
 *
 * @param worked before the as-of day, and before the plan
 */
public record HoursSoFar(Project project, double estimated, double worked, double toCome) {
  public static HoursSoFar of(Portfolio portfolio, ProjectFigures figures) {
    History history = portfolio.history();
    Project project = figures.project();
    double past =
        history == null
            ? 0
            : figures.tasks().stream()
                .flatMap(task -> task.slots().stream())
                .filter(slot -> slot.date().isBefore(history.asOf()))
                .mapToDouble(Slot::hours)
                .sum();
    double before =
        project.tasks().stream()
            .mapToDouble(task -> HeadStart.hours(portfolio, project, task))
            .sum();
    return new HoursSoFar(
        project, figures.estimatedHours(), before + past, figures.bookedHours() - past);
  }
}
