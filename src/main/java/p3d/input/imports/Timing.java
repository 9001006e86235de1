package p3d.input.imports;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import p3d.input.text.WorkDays;
import p3d.model.Limits;
import p3d.model.Settings;
import p3d.model.text.Words;

/** Settles the firm's week, and the dates of projects and tasks. */
final class Timing {
  private Timing() {}

  static LocalDate today() {
    return LocalDate.now(ZoneId.systemDefault());
  }

  /** Returns the firm's week. {@link PlanStart} gives it its first day. */
  static Settings week(List<Source> sources, Notes notes) {
    Settings.Builder settings = Settings.builder(today());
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
    Map<DayOfWeek, Double> hours = new EnumMap<>(DayOfWeek.class);
    times.forEach(
        time -> time.week().forEach((day, length) -> hours.merge(day, length, Math::max)));
    Map<DayOfWeek, Double> shortDays =
        Changes.differing(hours, days, settings.workDays(days).dayHours(dayHours).build());
    for (Source source : sources) {
      if (source.time != null && !source.time.week().equals(hours)) {
        notes.changed(
            Place.of(source.file),
            "p3d has one week for the firm: %s, %s hours a day. This file's shorter week shows in its people's hours."
                .formatted(WorkDays.spell(days), Words.number(dayHours)));
      }
    }
    return settings.shortDays(shortDays).dayStarts(times.get(0).starts()).build();
  }

  /** Hands the summaries' dates down to their tasks. */
  static void handDown(List<Source> sources, Linking linking, Notes notes) {
    for (Source source : sources) {
      for (Item item : source.root.all()) {
        if (item.parent != null && item.parent.notBefore != null) {
          item.startNoSoonerThan(item.parent.notBefore);
        }
        LocalDate deadline = item.deadline;
        if (deadline != null && !item.isProject && !item.isTask()) {
          linking.lastTasks(item).forEach(task -> Constraints.endBy(task, deadline));
        } else if (deadline != null && item.isProject && !item.tasks.isEmpty()) {
          notes.changed(
              Place.of(item.place.file()),
              "A whole project's deadline becomes its Due. Move it to Deadline if it must hold.");
        }
      }
    }
  }

  /** Settles a project's Start, and drops the dates of its tasks that bind nothing. */
  static LocalDate settle(Item project, LocalDate planStart, Notes notes) {
    LocalDate start = startOf(project, planStart, notes);
    markEnd(project);
    project.tasks.forEach(task -> settle(task, start, planStart, notes));
    return start;
  }

  private static void markEnd(Item project) {
    Set<Item> last = new HashSet<>(project.tasks);
    project.tasks.forEach(task -> task.after.forEach(edge -> last.remove(edge.earlier())));
    last.forEach(task -> task.endsProject = last.size() == 1);
  }

  private static LocalDate startOf(Item project, LocalDate planStart, Notes notes) {
    LocalDate start =
        project.notBefore != null
            ? project.notBefore
            : Objects.requireNonNullElse(project.plannedStart, planStart);
    for (Item task : project.tasks) {
      // A task that was placed by hand may lie before its summary.
      if (project.notBefore != null && task.notBefore != null && task.notBefore.isBefore(start)) {
        start = task.notBefore;
      }
    }
    return isInReach(start, planStart, project, notes) ? start : planStart;
  }

  private static void settle(Item task, LocalDate projectStart, LocalDate planStart, Notes notes) {
    LocalDate first = Collections.max(List.of(planStart, projectStart));
    LocalDate start = task.notBefore;
    boolean isOver = task.isOver();
    // A project's Start holds only its work.
    boolean implied =
        start != null
            && !start.isAfter(projectStart)
            && (!task.shares.isEmpty() || task.placed == Item.Placed.FREELY);
    if (start != null
        && (isOver
            || implied
            || start.isBefore(planStart)
            || !isInReach(start, planStart, task, notes))) {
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
