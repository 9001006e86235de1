package p3d.milp;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import p3d.graph.Booking;
import p3d.graph.Placement;
import p3d.graph.Schedule;
import p3d.graph.TaskGraph;
import p3d.graph.TaskNode;

/** Turns a solution's weekly bookings into a timetable, or finds the weeks in which that fails. */
final class Layout {
  private final Formulation model;
  private final TaskGraph graph;
  private final long[] solution;
  private final Map<BookingVariables, Integer> sizes = new HashMap<>();
  private final Map<TaskVariables, List<Booking>> laidOut = new HashMap<>();
  private final Set<Integer> failedWeeks = new TreeSet<>();
  private boolean shortOfEffort;

  Layout(Formulation model, long[] solution) {
    this.model = model;
    this.solution = solution;
    graph = model.question.graph();
    model.projects.forEach(project -> project.staffed.forEach(this::size));
    model.byPersonWeek.values().forEach(this::layOut);
    if (failedWeeks.isEmpty() && !shortOfEffort) {
      Placement[] placements = placements();
      checkLinks(placements);
      shortOfEffort =
          graph.tasks().stream()
              .anyMatch(
                  task ->
                      IntStream.range(0, task.needs().size())
                          .anyMatch(
                              need -> placements[task.index()].fullestWeek(graph, task, need) > 1));
    }
  }

  /** Returns the weeks that must be modelled step by step. */
  Set<Integer> failedWeeks() {
    return failedWeeks;
  }

  /** Returns whether rounded rates let some need fall short, or pass its even share. */
  boolean isShortOfEffort() {
    return shortOfEffort;
  }

  Schedule schedule() {
    return new Schedule(graph, placements());
  }

  /** Leaves an open task without a place. */
  private Placement[] placements() {
    Placement[] placements = new Placement[graph.tasks().size()];
    for (TaskNode task : graph.tasks()) {
      placements[task.index()] =
          model.projects.get(task.project()).planned.value(solution) == 0
              ? Placement.NONE
              : task.isMilestone()
                  ? Placement.at(Math.min(task.ready(placements), graph.lastClock()))
                  : model.covered(task.index()).map(this::placement).orElse(Placement.NONE);
    }
    return placements;
  }

  /** Takes each booking's size, less any that the model added without need. */
  private void size(TaskVariables task) {
    for (int position = 0; position < task.node.needs().size(); position++) {
      List<BookingVariables> made =
          task.seats(position).stream()
              .flatMap(seat -> seat.bookings().stream())
              .filter(booking -> booking.steps().value(solution) > 0)
              .sorted(Comparator.comparingInt(BookingVariables::week).reversed())
              .toList();
      double excess =
          made.stream()
                  .mapToDouble(booking -> booking.steps().value(solution) * booking.rate())
                  .sum()
              - task.node.needs().get(position).safeWork();
      shortOfEffort |= excess < 0 && !task.open && task.planned.value(solution) == 1;
      for (BookingVariables booking : made) {
        int steps = (int) booking.steps().value(solution);
        int spare =
            task.anchors().isEmpty() && !task.node.isMeeting()
                ? (int) Math.max(0, Math.min(steps, excess / booking.rate()))
                : 0;
        boolean mayDrop =
            spare == steps
                && task.node.needs().get(position).required().isEmpty()
                && task.node.past().formerTeam().isEmpty();
        int kept = mayDrop ? 0 : Math.max(steps - spare, booking.least());
        excess -= (steps - kept) * booking.rate();
        sizes.put(booking, kept);
      }
    }
  }

  /** Earliest deadline first, which finds a layout whenever one exists. */
  private void layOut(List<BookingVariables> bookings) {
    int week = bookings.get(0).week();
    int monday = week * graph.weekSteps();
    List<BookingVariables> made =
        bookings.stream()
            .filter(booking -> sizes.getOrDefault(booking, 0) > 0)
            .sorted(
                Comparator.comparingLong(booking -> booking.owner().end.clock().value(solution)))
            .toList();
    boolean anchored = made.stream().anyMatch(booking -> !booking.owner().anchors().isEmpty());
    BitSet taken = new BitSet();
    for (BookingVariables booking : made) {
      int size = sizes.getOrDefault(booking, 0);
      Map<Integer, Sum> chosen = anchored ? model.stepsTaken.get(booking) : null;
      BitSet own = new BitSet();
      int found = 0;
      int end = monday + (int) booking.owner().end.passed(week).value(solution);
      for (int step = monday + (int) booking.owner().start.passed(week).value(solution);
          step < end && found < size;
          step++) {
        if (chosen == null
            ? booking.person().availability().isOpen(step) && !taken.get(step - monday)
            : chosen.getOrDefault(step, Sum.of(0)).value(solution) == 1) {
          taken.set(step - monday);
          own.set(step - monday);
          found++;
        }
      }
      if (found < size) {
        failedWeeks.add(week);
        return;
      }
      laidOut
          .computeIfAbsent(booking.owner(), task -> new ArrayList<>())
          .add(new Booking(booking.person().index(), booking.need(), week, own));
    }
  }

  /** A link can break, or a milestone slip, only where a task has no work at an anchor. */
  private void checkLinks(Placement[] placements) {
    // A milestone that lies later than the solution has it may cost more than was proven.
    boolean asSolved =
        model.projects.stream()
            .flatMap(project -> project.milestones.stream())
            .allMatch(
                each -> placements[each.node.index()].end() <= each.end.clock().value(solution));
    if (asSolved && graph.tasks().stream().allMatch(task -> isInOrder(task, placements))) {
      return;
    }
    for (ProjectVariables project : model.projects) {
      for (TaskVariables task : project.tasks) {
        Placement placement = placements[task.node.index()];
        for (Moment anchor : placement.isPlaced() ? task.anchors() : List.<Moment>of()) {
          if (anchor.clock().value(solution)
              != (anchor.equals(task.end) ? placement.end() : placement.start() + 1)) {
            failedWeeks.add((int) anchor.weeks().value(solution) - 1);
          }
        }
      }
    }
  }

  private static boolean isInOrder(TaskNode task, Placement[] placements) {
    Placement own = placements[task.index()];
    return !own.isPlaced()
        || (own.end() <= task.deadline()
            && task.links().stream()
                .allMatch(
                    link ->
                        !placements[link.before()].isPlaced()
                            || link.isKept(placements[link.before()], own)));
  }

  private Placement placement(TaskVariables task) {
    return Placement.of(graph.weekSteps(), laidOut.getOrDefault(task, List.of()));
  }
}
