package p3d.input.imports;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import p3d.model.Settings;

/** Chooses the plan's first day, and the day on which progress was true. */
final class PlanStart {
  private PlanStart() {}

  /** Returns the source whose progress is the youngest. */
  static Optional<Source> latest(List<Source> sources) {
    return sources.stream()
        .filter(source -> source.asOf != null)
        .max(Comparator.comparing(source -> source.asOf));
  }

  /** Call it once the tasks have their Starts. */
  static Settings apply(Settings week, List<Source> sources, List<Item> projects, Notes notes) {
    Clock clock = new Clock(week.workDays(), List.of());
    Source latest = latest(sources).orElse(null);
    LocalDate asOf = latest == null || latest.asOf == null ? null : clock.workDayFrom(latest.asOf);
    // The work of a project with no dates, as from Jira, can start at once.
    boolean isReady =
        asOf != null && projects.stream().anyMatch(project -> project.plannedStart == null);
    LocalDate first = isReady ? null : firstOpenDay(projects).map(clock::workDayFrom).orElse(null);
    // A status date from before any work is a leftover, as of a template.
    boolean isStated =
        latest != null
            && latest.hasStatusDate
            && (first == null
                || !first.isAfter(Objects.requireNonNull(asOf))
                || tasks(projects).anyMatch(Item::hasProgress));
    LocalDate start;
    String reason;
    if (latest != null && asOf != null && (isStated || first == null || !first.isAfter(asOf))) {
      start = asOf;
      reason = "by " + latest.asOfReason + " in " + latest.file;
    } else if (first != null) {
      start = first;
      reason =
          "the earliest start"
              + (tasks(projects).anyMatch(Item::hasProgress) ? " of open work" : "");
    } else {
      Optional<LocalDate> earliest = min(projects.stream().map(project -> project.plannedStart));
      start = earliest.orElseGet(Timing::today);
      reason = earliest.isPresent() ? "the earliest start" : "the day of the import";
    }
    notes.warn(
        Place.EVERYWHERE,
        "Plan start is %s, %s. To plan the open work from another day, change it in Settings."
            .formatted(start, reason));
    notes.leftOut(
        Place.EVERYWHERE,
        "Leave before Plan start, and the dates that follow from links. p3d works those out itself.");
    // After a mere last change, the work that an earlier plan had since would count as done.
    boolean isDated =
        isStated && sources.stream().allMatch(source -> source.hasStatusDate || source.isInserted);
    boolean hasWork = !tasks(projects).allMatch(Item::isMilestone);
    if (hasWork && !isDated) {
      notes.guessed(
          Place.EVERYWHERE,
          "With no status date, Done and Remaining count as true on the day from which you plan."
              + " To re-plan later from this workbook, and not from a new import, set Remaining as of.");
    }
    return week.toBuilder()
        .planStart(start)
        .remainingAsOf(hasWork && isDated ? start : null)
        .build();
  }

  private static Optional<LocalDate> firstOpenDay(List<Item> projects) {
    return min(
        tasks(projects)
            .filter(task -> !task.isOver() && task.project().plannedStart != null)
            .filter(
                task ->
                    task.after.stream().allMatch(edge -> edge.toEnd() || edge.earlier().isOver()))
            .map(
                task ->
                    Stream.of(task.notBefore, task.project().plannedStart)
                        .filter(Objects::nonNull)
                        .max(Comparator.naturalOrder())
                        .orElseThrow()));
  }

  private static Stream<Item> tasks(List<Item> projects) {
    return projects.stream().flatMap(project -> project.tasks.stream());
  }

  private static Optional<LocalDate> min(Stream<LocalDate> days) {
    return days.filter(Objects::nonNull).min(Comparator.naturalOrder());
  }
}
