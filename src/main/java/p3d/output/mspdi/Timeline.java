package p3d.output.mspdi;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.Objects;
import p3d.model.History;
import p3d.model.ProjectFigures;
import p3d.model.Settings;
import p3d.model.Slot;
import p3d.model.TaskFigures;
import p3d.model.WorkCalendar;
import p3d.model.links.Milestones;
import p3d.output.view.PlanView;

/** Finds where slots, tasks and milestones lie on the wall clock. */
final class Timeline {
  private static final LocalTime USUAL_START = LocalTime.of(9, 0);

  private final WorkCalendar calendar;

  private final LocalDate asOf;
  private final long startMinute;
  private final Milestones milestones;

  Timeline(PlanView view) {
    calendar = view.figures().calendar();
    Settings settings = view.result().portfolio().settings();
    History history = view.result().portfolio().history();
    asOf = history == null ? LocalDate.MIN : history.asOf();
    double longest = view.timetable().stream().mapToDouble(Slot::to).reduce(dayHours(), Math::max);
    LocalTime stated = Objects.requireNonNullElse(settings.dayStarts(), USUAL_START);
    // MS Project has no working time that runs past midnight.
    long latest = Math.max(0, Math.round((24 - longest) * 60));
    startMinute = Math.min(stated.toSecondOfDay() / 60, latest);
    milestones = new Milestones(view.result().portfolio(), view.result().plan(), calendar);
  }

  /** Returns the hours of a day that can be booked. */
  double dayHours() {
    return hours(calendar.daySteps());
  }

  LocalDateTime at(LocalDate date, double hours) {
    return date.atStartOfDay().plusMinutes(startMinute + Math.round(hours * 60));
  }

  boolean isPast(Slot slot) {
    return slot.date().isBefore(asOf);
  }

  /** Returns whether a re-plan has a milestone behind it. */
  boolean isPast(Span milestone) {
    return !asOf.equals(LocalDate.MIN) && milestone.finish().isBefore(at(asOf, 0));
  }

  Span of(Slot slot) {
    return new Span(at(slot.date(), slot.from()), at(slot.date(), slot.to()));
  }

  /** Returns the span of some slots, of which there must be at least one. */
  Span of(List<Slot> slots) {
    return slots.stream().map(this::of).reduce(Span::with).orElseThrow();
  }

  /** Returns a task's span, which takes in its Duration. A milestone is a point. */
  Span of(ProjectFigures project, TaskFigures task) {
    Double duration = task.task().duration();
    if (!task.slots().isEmpty() && task.lastsUntil() == null) {
      return of(task.slots());
    }
    Milestones.Point point = milestones.of(project.project(), task.task());
    LocalDateTime end = at(point.date(), point.hours());
    if (!task.slots().isEmpty()) {
      return of(task.slots()).with(new Span(end, end));
    }
    if (duration == null) {
      return new Span(end, end);
    }
    int start =
        Math.max(
            0, calendar.clockAt(point.date(), point.hours()) - calendar.stepsCovering(duration));
    return new Span(end, end)
        .with(new Span(at(calendar.dateAt(start), hours(start % calendar.daySteps())), end));
  }

  double hours(int steps) {
    return (double) steps / calendar.stepsPerHour();
  }
}
