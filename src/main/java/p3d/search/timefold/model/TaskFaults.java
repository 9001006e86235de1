package p3d.search.timefold.model;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import p3d.graph.Booking;
import p3d.graph.Link;
import p3d.graph.Meetings;
import p3d.graph.NeedNode;
import p3d.graph.PersonNode;
import p3d.graph.Placement;
import p3d.graph.TaskGraph;
import p3d.graph.TaskNode;

/** How often a task's placement breaks each rule. */
final class TaskFaults {
  private TaskFaults() {}

  static long effort(PlannedTask planned) {
    TaskNode task = planned.task();
    Placement placement = planned.getPlacement();
    return IntStream.range(0, task.needs().size())
        .filter(
            need ->
                placement.isPlaced()
                    && placement.workDone(task, need) < task.needs().get(need).work())
        .count();
  }

  static long role(PlannedTask planned) {
    List<Booking> bookings = planned.getPlacement().bookings();
    return bookings.stream()
        .filter(
            booking ->
                planned
                            .task()
                            .needs()
                            .get(booking.need())
                            .role()
                            .rate(booking.person(), booking.week())
                        == 0
                    || bookings.stream()
                        .anyMatch(
                            other ->
                                other.person() == booking.person()
                                    && other.need() < booking.need()))
        .count();
  }

  /** Counts the holders of the manager role on a project's tasks, beyond one. */
  static long oneManager(List<PlannedTask> ofProject) {
    return Math.max(0, ofProject.stream().flatMap(TaskFaults::managers).distinct().count() - 1);
  }

  /** Counts the people beyond each task's limit, and beyond the project's. */
  static long teamSize(List<PlannedTask> ofProject) {
    BitSet people = new BitSet();
    long excess = 0;
    for (PlannedTask planned : ofProject) {
      TaskNode task = planned.task();
      BitSet team = planned.getPlacement().people();
      excess +=
          Math.max(
              0,
              team.stream().filter(person -> !task.past().isVeteran(person)).count()
                  - task.seats());
      people.or(team);
    }
    return excess + ofProject.get(0).project().team().excess(people);
  }

  static long minimumBooking(PlannedTask planned) {
    return planned.getPlacement().bookings().stream()
        .filter(
            booking ->
                booking.steps().cardinality()
                    < planned
                        .task()
                        .least(
                            booking.need(),
                            planned.graph().person(booking.person()),
                            booking.week()))
        .count();
  }

  static long load(PlannedTask planned) {
    return planned.getPlacement().bookings().stream()
        .filter(
            booking ->
                booking.steps().cardinality()
                    > planned
                        .task()
                        .most(
                            booking.need(),
                            planned.graph().person(booking.person()),
                            booking.week()))
        .count();
  }

  /**
   * Counts the needs that get more than an even share in some week. A task's length is kept by its
   * links.
   */
  static long duration(PlannedTask planned) {
    return IntStream.range(0, planned.task().needs().size())
        .filter(
            need -> planned.getPlacement().fullestWeek(planned.graph(), planned.task(), need) > 1)
        .count();
  }

  static long together(PlannedTask planned) {
    return Meetings.isKept(planned.graph(), planned.task(), planned.getPlacement()) ? 0 : 1;
  }

  static long calendar(PlannedTask planned) {
    TaskGraph graph = planned.graph();
    return planned.getPlacement().bookings().stream()
        .filter(
            booking ->
                booking.steps().stream()
                    .anyMatch(
                        step ->
                            !graph
                                .person(booking.person())
                                .availability()
                                .isOpen(booking.week() * graph.weekSteps() + step)))
        .count();
  }

  static boolean breaksOrder(Link link, PlannedTask before, PlannedTask after) {
    return after.getPlacement().isPlaced()
        && !(before.getPlacement().isPlaced()
            && link.isKept(before.getPlacement(), after.getPlacement()));
  }

  static long start(PlannedTask planned) {
    return planned.getPlacement().start() < planned.task().release() ? 1 : 0;
  }

  static long pins(PlannedTask planned) {
    List<PersonNode> managers = planned.project().managers();
    long faults =
        managers(planned)
            .map(planned.graph()::person)
            .filter(person -> !managers.contains(person))
            .count();
    List<NeedNode> needs = planned.task().needs();
    for (int position = 0;
        position < needs.size() && planned.getPlacement().isPlaced();
        position++) {
      NeedNode need = needs.get(position);
      int at = position;
      Set<Integer> team =
          planned.getPlacement().bookings().stream()
              .filter(booking -> booking.need() == at)
              .map(Booking::person)
              .collect(Collectors.toSet());
      boolean kept =
          (need.isOpenToAll() || team.stream().allMatch(need::isOpenTo))
              && need.required().stream().allMatch(person -> team.contains(person.index()));
      faults += kept ? 0 : 1;
    }
    return faults;
  }

  /** Returns those whose work on a task is open only to the project's manager. */
  private static Stream<Integer> managers(PlannedTask planned) {
    return planned.getPlacement().bookings().stream()
        .filter(
            booking -> planned.task().needs().get(booking.need()).role().manages(booking.person()))
        .map(Booking::person)
        .distinct();
  }
}
