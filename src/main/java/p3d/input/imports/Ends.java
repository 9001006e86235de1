package p3d.input.imports;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import p3d.model.Plan;
import p3d.model.PlanFigures;
import p3d.model.Portfolio;
import p3d.model.ProjectFigures;
import p3d.model.text.Words;

/** Warns of each project that a trial plan ends over a week from where its source does. */
final class Ends {
  private static final int WEEK = 7;

  private Ends() {}

  static void compare(Assembly assembly, Portfolio portfolio, Plan plan, Notes notes) {
    PlanFigures figures = new PlanFigures(portfolio, plan);
    Slips slips = null;
    for (ProjectFigures planned : figures.projects()) {
      Item project = assembly.item(planned.project(), planned.project().tasks().get(0)).project();
      Item last = lastToEnd(project);
      LocalDate stated = last == null ? null : lastDay(last);
      LocalDate end = planned.end();
      if (last == null || stated == null || end == null || isPast(project, stated, portfolio)) {
        continue;
      }
      // Work may be marked as finished ahead of its dates.
      end =
          Stream.concat(
                  Stream.of(end), project.tasks.stream().filter(Item::isOver).map(Ends::lastDay))
              .filter(Objects::nonNull)
              .max(Comparator.naturalOrder())
              .orElseThrow();
      long days = ChronoUnit.DAYS.between(stated, end);
      if (Math.abs(days) > WEEK) {
        slips =
            slips == null
                ? new Slips(new Trial(assembly, portfolio, figures), assembly.sources())
                : slips;
        notes.warn(
            Place.of(last.place.file()),
            "%s ends on %s in the file, but %s %s in a trial plan, on %s. %s"
                .formatted(
                    project.label(),
                    stated,
                    Words.count(Math.abs(days), "day"),
                    days > 0 ? "later" : "sooner",
                    end,
                    days > 0 ? slips.whyLater(project) : slips.whySooner(project, last)));
      }
    }
  }

  private static boolean isPast(Item project, LocalDate end, Portfolio portfolio) {
    return project.tasks.stream()
        .allMatch(
            task ->
                task.isOver()
                    || (task.isMilestone() && end.isBefore(portfolio.settings().planStart())));
  }

  /** Returns the task, or the summary placed by hand, with which a project ends in its source. */
  private static @Nullable Item lastToEnd(Item project) {
    if (project.tasks.stream().noneMatch(task -> !task.isOver() && task.end() != null)) {
      return null;
    }
    List<Item> summaries =
        project.all().stream()
            .filter(item -> !item.isTask() && item.placed == Item.Placed.FIXED)
            .filter(item -> item.project().equals(project))
            .toList();
    return Stream.concat(project.tasks.stream(), summaries.stream())
        .filter(item -> item.end() != null)
        .max(Comparator.comparing(item -> Objects.requireNonNull(lastDay(item))))
        .orElse(null);
  }

  private static @Nullable LocalDate lastDay(Item item) {
    Moment end = item.end();
    return end == null ? null : item.duration == 0 ? end.day() : end.lastDayBefore();
  }
}
