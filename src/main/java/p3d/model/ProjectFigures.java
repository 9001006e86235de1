package p3d.model;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How one project fares in a plan.
 *
 * @param firstDay null, like {@code lastDay}, when the project has no work in the plan, or only
 *     standing work
 * @param finishWeek 0 when it has no work
 * @param weeksLate begun weeks between the due date and the end
 * @param end the day of its last work or milestone; null if it has neither
 */
public record ProjectFigures(
    Project project,
    @Nullable String manager,
    boolean leftOut,
    @Nullable LocalDate firstDay,
    @Nullable LocalDate lastDay,
    int finishWeek,
    int weeksLate,
    List<TaskFigures> tasks,
    @Nullable LocalDate end) {
  /** Makes the figures of a project that ends with its last work. */
  public ProjectFigures(
      Project project,
      @Nullable String manager,
      boolean leftOut,
      @Nullable LocalDate firstDay,
      @Nullable LocalDate lastDay,
      int finishWeek,
      int weeksLate,
      List<TaskFigures> tasks) {
    this(project, manager, leftOut, firstDay, lastDay, finishWeek, weeksLate, tasks, lastDay);
  }

  /** Returns whether the plan proposes to begin before the project's Start. */
  public boolean broughtForward() {
    return project.earliestStart() != null
        && firstDay != null
        && firstDay.isBefore(project.start());
  }

  /** Returns the project's late cost times its weeks late. */
  public double lateCost() {
    return project.lateCost() * weeksLate;
  }

  public double estimatedHours() {
    return tasks.stream().mapToDouble(TaskFigures::estimatedHours).sum();
  }

  public double bookedHours() {
    return tasks.stream().mapToDouble(TaskFigures::bookedHours).sum();
  }
}
