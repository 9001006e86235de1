package p3d.model;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How one task fares in a plan.
 *
 * @param slots its part of the timetable, by time; empty for a task with no work
 * @param reached the day of a planned milestone; null for any other task
 * @param lastsUntil the day on which a task with work and a Duration ends; null for any other
 * @param periods how many times the plan needs its Hours, which is 1 unless they recur
 */
public record TaskFigures(
    Task task,
    List<Slot> slots,
    @Nullable LocalDate reached,
    @Nullable LocalDate lastsUntil,
    double periods) {

  /** Takes the defaults for all that is not named. */
  public TaskFigures(Task task, List<Slot> slots, @Nullable LocalDate reached) {
    this(task, slots, reached, null, 1);
  }

  /** Makes the figures of a task that is no milestone. */
  public TaskFigures(Task task, List<Slot> slots) {
    this(task, slots, null);
  }

  /** Returns the people on the task, in the order in which they join it. */
  public List<String> team() {
    return slots.stream().map(Slot::person).distinct().toList();
  }

  public double estimatedHours() {
    return periods * task.needs().stream().mapToDouble(Need::hours).sum();
  }

  public double bookedHours() {
    return slots.stream().mapToDouble(Slot::hours).sum();
  }

  public @Nullable LocalDate firstDay() {
    return slots.isEmpty() ? null : slots.get(0).date();
  }

  public @Nullable LocalDate lastDay() {
    return slots.isEmpty() ? null : slots.get(slots.size() - 1).date();
  }
}
