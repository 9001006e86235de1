package p3d.input.imports;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import p3d.input.text.WorkDays;
import p3d.model.Limits;
import p3d.model.Settings;
import p3d.model.text.Words;

/** Settles the plan's first day and week, and the dates of projects and tasks. */
final class Timing {
  private Timing() {}

  static LocalDate today() {
    return LocalDate.now(ZoneId.systemDefault());
  }

  static Settings settings(List<Source> sources, Notes notes) {
    Settings.Builder settings = Settings.builder(planStart(sources, notes));
    List<WorkingTime> times =
        sources.stream().map(source -> source.time).filter(Objects::nonNull).toList();
    if (times.isEmpty()) {
      notes.guessed(
          Place.EVERYWHERE,
          "No file has a calendar, so the week is Monday to Friday, 8 hours a day, with no holidays or leave.");
      return settings.build();
    }
    Set<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
    times.forEach(time -> days.addAll(time.week().keySet()));
    double longest = times.stream().mapToDouble(WorkingTime::longestDay).max().orElseThrow();
    double dayHours = Math.max(0.25, Math.min(24, Math.floor(longest * 4) / 4));
    for (Source source : sources) {
      if (source.time != null && source.time.weekHours() != dayHours * days.size()) {
        notes.changed(
            Place.of(source.file),
            "p3d has one week for the firm: %s, %s hours a day. This file's shorter week shows in its people's hours."
                .formatted(WorkDays.spell(days), Words.number(dayHours)));
      }
    }
    return settings.workDays(days).dayHours(dayHours).dayStarts(times.get(0).starts()).build();
  }

  /**
   * Only a status date says when progress was true. After a mere last change, the work that an
   * earlier plan had since would count as done.
   */
  static Settings withStatusDate(Settings settings, List<Source> sources, Notes notes) {
    if (sources.stream()
        .allMatch(source -> source.root.all().stream().allMatch(item -> item.shares.isEmpty()))) {
      return settings;
    }
    if (sources.stream().allMatch(source -> source.hasStatusDate)) {
      return settings.toBuilder().remainingAsOf(settings.planStart()).build();
    }
    notes.guessed(
        Place.EVERYWHERE,
        "With no status date, Done and Remaining count as true on the day from which you plan."
            + " To re-plan later from this workbook, and not from a new import, set Remaining as of.");
    return settings;
  }

  private static LocalDate planStart(List<Source> sources, Notes notes) {
    Optional<Source> latest =
        sources.stream()
            .filter(source -> source.asOf != null)
            .max(Comparator.comparing(source -> source.asOf));
    Optional<LocalDate> earliest =
        sources.stream()
            .map(source -> source.root.plannedStart)
            .filter(Objects::nonNull)
            .min(Comparator.naturalOrder());
    LocalDate start = latest.map(source -> source.asOf).or(() -> earliest).orElseGet(Timing::today);
    String reason =
        latest
            .map(source -> source.asOfReason + " in " + source.file)
            .orElse(earliest.isPresent() ? "the earliest start" : "the day of the import");
    notes.warn(
        Place.EVERYWHERE,
        "Plan start is "
            + start
            + ", "
            + reason
            + ". To plan the open work from another day, change it in Settings.");
    notes.leftOut(
        Place.EVERYWHERE,
        "Planned and actual dates, and leave before Plan start. p3d works out its own dates.");
    return start;
  }

  /** Hands the summaries' dates down to their tasks, and drops those that bind nothing. */
  static void apply(List<Source> sources, Linking linking, LocalDate planStart, Notes notes) {
    for (Source source : sources) {
      for (Item item : source.root.all()) {
        Item parent = item.parent;
        if (parent != null
            && parent.notBefore != null
            && (item.notBefore == null || item.notBefore.isBefore(parent.notBefore))) {
          item.notBefore = parent.notBefore;
        }
        markEnd(item);
        LocalDate deadline = item.deadline;
        if (deadline != null && !item.isProject && !item.isTask()) {
          linking.lastTasks(item).forEach(task -> Constraints.endBy(task, deadline));
        } else if (deadline != null && item.isProject && !item.tasks.isEmpty()) {
          notes.changed(
              Place.of(item.place.file()),
              "A whole project's deadline becomes its Due. Move it to Deadline if it must hold.");
        }
      }
      source.root.all().stream()
          .filter(Item::isTask)
          .forEach(task -> settle(task, planStart, notes));
    }
  }

  private static void markEnd(Item project) {
    Set<Item> last = new HashSet<>(project.tasks);
    project.tasks.forEach(task -> task.after.forEach(edge -> last.remove(edge.earlier())));
    last.forEach(task -> task.endsProject = last.size() == 1);
  }

  static LocalDate startOf(Item project, LocalDate planStart, Notes notes) {
    LocalDate start =
        project.notBefore != null
            ? project.notBefore
            : Objects.requireNonNullElse(project.plannedStart, planStart);
    return isInReach(start, planStart, project, notes) ? start : planStart;
  }

  private static void settle(Item task, LocalDate planStart, Notes notes) {
    LocalDate start = task.notBefore;
    LocalDate first =
        Collections.max(List.of(planStart, startOf(task.project(), planStart, notes)));
    boolean isOver = task.finished || (task.hours() > 0 && task.left() == 0);
    if (start != null
        && (isOver || !start.isAfter(first) || !isInReach(start, planStart, task, notes))) {
      task.notBefore = null;
    }
    LocalDate deadline = task.deadline;
    if (deadline != null && isOver) {
      notes.leftOut(task.place, "Its deadline, " + deadline + ", because no work is left.");
      task.deadline = null;
    } else if (deadline != null
        && deadline.isBefore(Objects.requireNonNullElse(task.notBefore, first))) {
      String cause = deadline.isBefore(planStart) ? "has passed" : "lies before it can start";
      notes.warn(
          task.place,
          "Its deadline, " + deadline + ", " + cause + ", and is left out." + soften(task));
      task.deadline = null;
    }
  }

  /** Lets the deadline of the task that ends a project live on as its Due, and says so. */
  static String soften(Item task) {
    Item project = task.project();
    if (project.deadline != null || !task.endsProject) {
      return "";
    }
    project.deadline = task.deadline;
    return " It becomes the project's Due.";
  }

  private static boolean isInReach(LocalDate start, LocalDate planStart, Item item, Notes notes) {
    boolean inReach = start.isBefore(planStart.plusWeeks(Limits.WEEKS - 1));
    if (!inReach) {
      notes.warn(
          item.place,
          "Its start, "
              + start
              + ", is beyond "
              + Limits.WEEKS
              + " weeks from Plan start, and is left out.");
    }
    return inReach;
  }
}
