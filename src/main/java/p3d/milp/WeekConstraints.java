package p3d.milp;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import p3d.bounds.Windows;
import p3d.model.Rule;
import p3d.model.grid.Availability;

/** The rules within one person's week. */
final class WeekConstraints {
  private final IntegerProgram program;
  private final Windows windows;
  private final List<Shift> shifts;
  private final Availability availability;
  private final int week;
  private final int monday;
  private final int weekEnd;

  WeekConstraints(IntegerProgram program, Windows windows, List<Shift> shifts) {
    this.program = program;
    this.windows = windows;
    this.shifts = shifts;
    availability = shifts.get(0).worker().availability();
    week = shifts.get(0).week();
    monday = week * windows.grid().weekSteps();
    weekEnd = monday + windows.grid().weekSteps();
  }

  void add() {
    capacity();
    tasksPerWeek();
    confinedWork();
  }

  private void capacity() {
    program.atMost(Rule.CAPACITY, Sum.over(shifts, Shift::steps), Sum.of(availability.room(week)));
  }

  private void tasksPerWeek() {
    List<Shift> fresh =
        shifts.stream()
            .filter(shift -> shift.job().past().begun(shift.worker().index(), week) == 0)
            .toList();
    program.atMost(
        Rule.TASKS_PER_WEEK, Sum.over(fresh, Shift::made), Sum.of(availability.taskPlaces(week)));
  }

  /** Cut: work that the windows confine to a part of the week fits that part. */
  private void confinedWork() {
    for (int from : shifts.stream().mapToInt(this::from).distinct().toArray()) {
      for (int to : shifts.stream().mapToInt(this::to).distinct().toArray()) {
        List<Shift> inside =
            shifts.stream().filter(shift -> from(shift) >= from && to(shift) <= to).toList();
        if (inside.size() > 1 && availability.openSteps(from, to) < availability.room(week)) {
          program.atMost(
              Rule.ONE_THING_AT_A_TIME,
              Sum.over(inside, Shift::steps),
              Sum.of(availability.openSteps(from, to)));
        }
      }
    }
  }

  /**
   * Models the week step by step, and returns for each shift the variable of each step that it may
   * take.
   */
  Map<Shift, Map<Integer, Sum>> oneThingAtATime() {
    Map<Shift, Map<Integer, Sum>> taken = new LinkedHashMap<>();
    shifts.forEach(shift -> taken.put(shift, new TreeMap<>()));
    for (int step = monday; step < weekEnd; step++) {
      Sum busy = Sum.of(0);
      for (Map.Entry<Shift, Map<Integer, Sum>> entry : taken.entrySet()) {
        Shift shift = entry.getKey();
        if (availability.isOpen(step) && step >= from(shift) && step < to(shift)) {
          Sum works =
              program.binary(
                  "works_j" + shift.job().index() + "_p" + shift.worker().index() + "_step" + step);
          program.atMost(
              Rule.ORDER,
              works,
              shift.owner().end.isAfter(step).minus(shift.owner().start.isAfter(step)));
          entry.getValue().put(step, works);
          busy.add(1, works);
        }
      }
      program.atMost(Rule.ONE_THING_AT_A_TIME, busy, Sum.of(1));
    }
    taken.forEach(
        (shift, steps) ->
            program.equal(
                "one_thing_at_a_time", Sum.over(steps.values(), works -> works), shift.steps()));
    return taken;
  }

  private int from(Shift shift) {
    return Math.max(monday, windows.earliestStart(shift.job()));
  }

  private int to(Shift shift) {
    return Math.min(weekEnd, windows.latestEnd(shift.job()));
  }
}
