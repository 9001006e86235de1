package p3d.search.timefold.model;

import java.util.BitSet;
import java.util.List;
import p3d.graph.Availability;
import p3d.graph.Booking;
import p3d.graph.TaskNode;
import p3d.model.Limits;

/** How far one person's bookings in one week break each rule. */
final class WeekFaults {
  /** One booking, with its task. */
  record Entry(TaskNode task, Availability availability, Booking booking) {
    Integer personWeek() {
      return booking.person() * Limits.WEEKS + booking.week();
    }
  }

  private WeekFaults() {}

  static List<Entry> entries(PlannedTask planned) {
    return planned.getPlacement().bookings().stream()
        .map(
            booking ->
                new Entry(
                    planned.task(),
                    planned.graph().person(booking.person()).availability(),
                    booking))
        .toList();
  }

  static long stepsOverCapacity(List<Entry> week) {
    return Math.max(0, steps(week) - week.get(0).availability().room(week.get(0).booking().week()));
  }

  static long tasksOverLimit(List<Entry> week) {
    Booking any = week.get(0).booking();
    long fresh =
        week.stream()
            .filter(entry -> entry.task().past().begun(any.person(), any.week()) == 0)
            .count();
    return Math.max(0, fresh - week.get(0).availability().taskPlaces(any.week()));
  }

  /** Counts each step once for every booking that has it, beyond the first. */
  static long overlaps(List<Entry> week) {
    BitSet taken = new BitSet();
    week.forEach(entry -> taken.or(entry.booking().steps()));
    return steps(week) - taken.cardinality();
  }

  static boolean hasOneProject(List<Entry> week) {
    return week.stream().allMatch(entry -> entry.task().project() == week.get(0).task().project());
  }

  private static long steps(List<Entry> week) {
    return week.stream().mapToLong(entry -> entry.booking().steps().cardinality()).sum();
  }
}
