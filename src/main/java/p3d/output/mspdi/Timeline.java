package p3d.output.mspdi;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import p3d.model.ProjectFigures;
import p3d.model.Slot;
import p3d.model.Task;
import p3d.model.TaskFigures;
import p3d.model.WorkCalendar;
import p3d.output.view.WorkingDay;

/** Finds where slots, tasks and milestones lie on the wall clock and on the working clock. */
final class Timeline {
  private final WorkCalendar calendar;
  private final WorkingDay day;

  Timeline(WorkCalendar calendar, WorkingDay day) {
    this.calendar = calendar;
    this.day = day;
  }

  /** Returns the span of some slots, of which there must be at least one. */
  Span of(List<Slot> slots) {
    return slots.stream().map(this::of).reduce(Span::with).orElseThrow();
  }

  /** Returns the span of each task by name. One without work is a point after those it follows. */
  Map<String, Span> ofTasks(ProjectFigures project) {
    Map<String, Span> spans = new HashMap<>();
    for (TaskFigures task : project.tasks()) {
      if (!task.slots().isEmpty()) {
        spans.put(task.task().name(), of(task.slots()));
      }
    }
    LocalDate first = Objects.requireNonNullElse(project.firstDay(), project.project().start());
    int opening = Math.max(0, calendar.clockAt(first));
    for (Task task : project.project().tasksInOrder()) {
      if (!spans.containsKey(task.name())) {
        int clock = opening;
        for (String earlier : task.after()) {
          double ready = Objects.requireNonNull(spans.get(earlier)).toHours();
          clock = Math.max(clock, calendar.stepsCovering(ready + Math.max(0, task.lagHours())));
        }
        spans.put(task.name(), point(clock, clock > opening));
      }
    }
    return spans;
  }

  private Span of(Slot slot) {
    double morning = hours(calendar.clockAt(slot.date()));
    return new Span(day.startOf(slot), day.endOf(slot), morning + slot.from(), morning + slot.to());
  }

  /** The end of one day and the start of the next are the same point of the working clock. */
  private Span point(int clock, boolean endsSomething) {
    LocalDate date = calendar.dateAt(endsSomething ? clock - 1 : clock);
    LocalDateTime time = day.at(date, hours(clock - calendar.clockAt(date)));
    return new Span(time, time, hours(clock), hours(clock));
  }

  private double hours(int steps) {
    return (double) steps / calendar.stepsPerHour();
  }
}
