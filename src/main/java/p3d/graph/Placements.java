package p3d.graph;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import p3d.model.History;
import p3d.model.Limits;
import p3d.model.NeedId;
import p3d.model.Plan;
import p3d.model.Slot;
import p3d.model.WorkCalendar;

/** Turns a timetable into placements, and steps into slots. */
public final class Placements {
  private Placements() {}

  /** Returns a placement for each task, by index. A milestone has none. */
  public static Placement[] of(TaskGraph graph, List<Slot> slots) {
    Map<List<String>, List<Slot>> byTask =
        slots.stream().collect(Collectors.groupingBy(slot -> List.of(slot.project(), slot.task())));
    return graph.tasks().stream()
        .map(
            task ->
                of(
                    graph,
                    task,
                    byTask.getOrDefault(
                        List.of(graph.projectOf(task).name(), task.name()), List.of())))
        .toArray(Placement[]::new);
  }

  /**
   * Returns a task's slots as a placement, without those that today's people, roles or clock lack.
   */
  public static Placement of(TaskGraph graph, TaskNode task, List<Slot> slots) {
    WorkCalendar calendar = graph.calendar();
    List<String> roles = task.needs().stream().map(need -> need.role().name()).toList();
    Map<List<Integer>, Booking> bookings = new HashMap<>();
    for (Slot slot : slots) {
      PersonNode person = graph.person(slot.person());
      int need = roles.indexOf(slot.role());
      int start = calendar.clockAt(slot.date(), slot.from());
      int end = calendar.clockAt(slot.date(), slot.to());
      if (person != null && need >= 0 && start >= 0 && start < end && end <= graph.lastClock()) {
        int monday = start - start % graph.weekSteps();
        bookings
            .computeIfAbsent(
                List.of(person.index(), need, start / graph.weekSteps()),
                key -> new Booking(key.get(0), key.get(1), key.get(2), new BitSet()))
            .steps()
            .set(start - monday, end - monday);
      }
    }
    return Placement.of(graph.weekSteps(), List.copyOf(bookings.values()));
  }

  /**
   * Returns the schedule of a plan that keeps the rules, deadlines aside. There is none if the plan
   * books work that the graph has no place for.
   */
  public static Optional<Schedule> schedule(TaskGraph graph, Plan plan) {
    History history = graph.portfolio().history();
    Set<Slot> fixed = new HashSet<>(history == null ? List.of() : history.fixed());
    Map<List<String>, List<Slot>> unread =
        plan.projectWork().stream()
            .filter(slot -> !graph.isStanding(slot))
            .filter(slot -> fixed.isEmpty() || !fixed.contains(slot))
            .collect(Collectors.groupingBy(slot -> List.of(slot.project(), slot.task())));
    Set<String> leftOut = Set.copyOf(plan.leftOut());
    Placement[] placements = new Placement[graph.tasks().size()];
    Arrays.fill(placements, Placement.NONE);
    for (TaskNode task : graph.tasks()) {
      String project = graph.projectOf(task).name();
      if (leftOut.contains(project)) {
        continue;
      }
      if (task.isMilestone()) {
        placements[task.index()] =
            Placement.at(Math.min(task.ready(placements), graph.lastClock()));
        continue;
      }
      List<Slot> slots = unread.remove(List.of(project, task.name()));
      placements[task.index()] = slots == null ? Placement.NONE : exactly(graph, task, slots);
      if (!placements[task.index()].isPlaced()) {
        return Optional.empty();
      }
    }
    return unread.isEmpty() && sparesStandingWork(graph, placements)
        ? Optional.of(new Schedule(graph, placements))
        : Optional.empty();
  }

  /**
   * Returns a task's slots as a placement, or {@link Placement#NONE} if one of them lies off
   * today's clock, or is of a person or role that the task has no work for.
   */
  private static Placement exactly(TaskGraph graph, TaskNode task, List<Slot> slots) {
    return slots.stream().allMatch(slot -> fits(graph, task, slot))
        ? of(graph, task, slots)
        : Placement.NONE;
  }

  private static boolean fits(TaskGraph graph, TaskNode task, Slot slot) {
    WorkCalendar calendar = graph.calendar();
    PersonNode person = graph.person(slot.person());
    int start = calendar.clockAt(slot.date(), slot.from());
    int end = calendar.clockAt(slot.date(), slot.to());
    return person != null
        && task.needs().stream()
            .anyMatch(
                need -> need.role().name().equals(slot.role()) && need.isOpenTo(person.index()))
        && start >= 0
        && start < end
        && end <= graph.lastClock()
        && Math.abs(end - start - slot.hours() * calendar.stepsPerHour()) <= 1e-6
        && calendar.dateAt(end - 1).equals(slot.date());
  }

  /**
   * Spells out someone's steps of one week.
   *
   * @param dates gives those of the week's work days, from 0
   */
  static void addSlots(
      WorkCalendar calendar,
      String person,
      NeedId need,
      BitSet steps,
      IntFunction<LocalDate> dates,
      List<Slot> slots) {
    int daySteps = calendar.daySteps();
    double stepsPerHour = calendar.stepsPerHour();
    for (int from = steps.nextSetBit(0); from >= 0; ) {
      int day = from - from % daySteps;
      int to = Math.min(steps.nextClearBit(from), day + daySteps);
      slots.add(
          new Slot(
              person,
              need.project(),
              need.task(),
              need.role(),
              dates.apply(from / daySteps),
              (from - day) / stepsPerHour,
              (to - day) / stepsPerHour));
      from = steps.nextSetBit(to);
    }
  }

  /** A plan with other standing work may have booked hours that this graph's takes. */
  private static boolean sparesStandingWork(TaskGraph graph, Placement[] placements) {
    Map<Integer, Integer> booked = new HashMap<>();
    for (Placement placement : graph.standingTasks().isEmpty() ? new Placement[0] : placements) {
      for (Booking booking : placement.bookings()) {
        Availability own = graph.person(booking.person()).availability();
        if (booked.merge(
                    booking.person() * Limits.WEEKS + booking.week(),
                    booking.steps().cardinality(),
                    Integer::sum)
                > own.room(booking.week())
            || !booking.steps().stream()
                .allMatch(step -> own.isOpen(booking.week() * graph.weekSteps() + step))) {
          return false;
        }
      }
    }
    return true;
  }
}
