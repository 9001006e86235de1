package p3d.model.past;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import p3d.model.Actual;
import p3d.model.NeedId;
import p3d.model.Task;

/** The meetings that a timesheet reports. One attendee's row speaks for all. */
public final class HeldMeetings {
  private final Map<List<String>, LocalDate> lastDays = new HashMap<>();

  public HeldMeetings(List<Actual> reported, TaskIndex tasks) {
    for (Actual row : reported) {
      Task task = tasks.get(row.project(), row.task());
      if (task != null && task.together() && row.hours() > 0) {
        lastDays.merge(
            List.of(row.project(), row.task()),
            row.date(),
            (one, other) -> one.isAfter(other) ? one : other);
      }
    }
  }

  /** Returns whether a need belongs to a meeting that is reported on a day or after it. */
  public boolean since(NeedId need, LocalDate day) {
    LocalDate last = lastDays.get(List.of(need.project(), need.task()));
    return last != null && !last.isBefore(day);
  }
}
