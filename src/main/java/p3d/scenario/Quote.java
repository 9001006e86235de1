package p3d.scenario;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import p3d.forecast.Forecast;
import p3d.model.Need;
import p3d.model.Portfolio;
import p3d.model.Project;
import p3d.model.SavedPlan;
import p3d.model.Task;
import p3d.model.text.Words;
import p3d.planner.NoPlanException;
import p3d.planner.PlanOptions;

/**
 * What sales can tell a client about one more project. Each plan in it was found by a search, so a
 * sooner one may exist.
 *
 * @param fitted the project with nobody else made late; null if no such plan was found
 * @param forced where that misses its Due: the project put first; null if that does not meet it
 *     either
 * @param hired in the same case, with one more person and nobody else made late; null if no hire
 *     was found to meet it
 * @param complete false if the time limit cut the searches short
 */
public record Quote(
    @Nullable Offer fitted, @Nullable Offer forced, @Nullable Offer hired, boolean complete) {
  /**
   * One way to do the project.
   *
   * @param slips the projects that it makes late, or later
   * @param hire the role of the further person, if there is one
   * @param hireBy their first day with work
   */
  public record Offer(
      LocalDate start,
      Forecast.Dates dates,
      List<Slip> slips,
      @Nullable String hire,
      @Nullable LocalDate hireBy,
      String advice) {}

  /**
   * A project's end without the new one and with it; the latter is null for a bid that is dropped.
   */
  public record Slip(String project, LocalDate before, @Nullable LocalDate after) {}

  /**
   * Quotes a project on a day of a running plan, as a steady re-plan would take it in.
   *
   * @param project its Due is the client's date, if there is one
   * @throws IllegalArgumentException if the plan does not go with the portfolio or the day, or the
   *     project's name is taken
   * @throws NoPlanException if the portfolio has no plan even without the project
   */
  public static Quote of(
      Portfolio portfolio, SavedPlan earlier, LocalDate asOf, Project project, PlanOptions options)
      throws NoPlanException {
    return new Quoter(
            portfolio,
            Trial.of(
                portfolio,
                earlier,
                asOf,
                options
                    .withAllowLate(true)
                    .withMoveLimit(options.moveLimit().orElse(Quoter.MOVES))),
            project,
            asOf)
        .quote();
  }

  /**
   * Returns tasks in the proportions of a project's, which add up to some hours. They have none of
   * its dates, pins, progress or links to others.
   */
  public static List<Task> like(Project project, double hours) {
    List<Task> tasks = project.tasks().stream().filter(task -> !task.isStanding()).toList();
    double meetings =
        tasks.stream()
            .filter(Task::together)
            .flatMap(task -> task.needs().stream())
            .mapToDouble(Need::hours)
            .sum();
    double rest =
        tasks.stream()
            .filter(task -> !task.together())
            .flatMap(task -> task.needs().stream())
            .mapToDouble(Need::hours)
            .sum();
    if (rest == 0 || hours <= meetings) {
      throw new IllegalArgumentException(
          project.name()
              + " cannot be scaled to "
              + Words.number(hours)
              + " hours. Take another project, or more hours.");
    }
    return tasks.stream()
        .map(
            task ->
                task.toBuilder()
                    .start(null)
                    .deadline(null)
                    .links(task.links().stream().filter(link -> link.project() == null).toList())
                    .needs(
                        task.needs().stream()
                            .map(
                                need ->
                                    Need.builder(
                                            need.role(),
                                            need.hours()
                                                * (task.together() ? 1 : (hours - meetings) / rest))
                                        .alternatives(need.alternatives())
                                        .build())
                            .toList())
                    .build())
        .toList();
  }
}
