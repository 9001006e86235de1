package p3d.thesis;

import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Decides exactly whether one week's bookings can be laid out in continuous time.
 *
 * <p>Hand-overs and mid-week starts are events, and n events cut the week into n + 1 slices of
 * unknown length. Each task is open or closed for a whole slice, and work may be interrupted, so a
 * layout exists exactly if the bookings can be spread over open slices with nobody's share of a
 * slice longer than the slice.
 */
final class WeekLayout {
  /** A third of a second, which absorbs the solver's rounding in the bookings. */
  static final double SLACK_HOURS = 1e-4;

  private final Program program;
  private final double weekHours;
  private final List<MPVariable> lengths;

  /** For each person and slice, their hours less the slice's length. */
  private final Map<String, List<Program.Row>> overload = new HashMap<>();

  private WeekLayout(Program program, double weekHours, int events) {
    this.program = program;
    this.weekHours = weekHours;
    lengths = program.hours(events + 1);
    program.row().plusAll(lengths).atMost(weekHours + SLACK_HOURS);
  }

  /** Decides for bookings that keep each person's capacity, with or without mid-week starts. */
  static Verdict decide(List<Work> week, double weekHours, boolean starts, Deadline deadline) {
    Map<String, TreeMap<Integer, List<Work>>> projects = new TreeMap<>();
    for (Work work : week) {
      projects
          .computeIfAbsent(work.project(), name -> new TreeMap<>())
          .computeIfAbsent(work.position(), position -> new ArrayList<>())
          .add(work);
    }
    List<List<List<Work>>> chains =
        projects.values().stream().map(tasks -> List.copyOf(tasks.values())).toList();
    int events = 0;
    for (List<List<Work>> tasks : chains) {
      events += tasks.size() - 1 + (starts && releaseHour(tasks) > 0 ? 1 : 0);
    }
    if (events == 0) {
      return Verdict.FEASIBLE;
    }
    try (Program program = new Program(ThesisBackend.SCIP)) {
      WeekLayout layout = new WeekLayout(program, weekHours, events);
      chains.forEach(tasks -> layout.addProject(tasks, starts ? releaseHour(tasks) : 0));
      return program.solve(deadline);
    }
  }

  private static double releaseHour(List<List<Work>> tasks) {
    return tasks.get(0).get(0).releaseHour();
  }

  private void addProject(List<List<Work>> tasks, double releaseHour) {
    List<MPVariable> begun = event();
    for (int slice = 0; slice < lengths.size(); slice++) {
      // The project has begun in a slice only if the slices before it reach its start.
      program
          .row()
          .plusAll(lengths.subList(0, slice))
          .plus(-releaseHour, begun.get(slice))
          .atLeast(0);
    }
    for (List<Work> task : tasks) {
      List<MPVariable> ended = event();
      for (Work work : task) {
        addBooking(work, begun, ended);
      }
      begun = ended;
    }
  }

  /** Returns for each slice whether something has happened by its beginning. */
  private List<MPVariable> event() {
    List<MPVariable> past = program.binaries(lengths.size());
    for (int slice = 1; slice < past.size(); slice++) {
      program.row().plus(past.get(slice - 1)).minus(past.get(slice)).atMost(0);
    }
    return past;
  }

  private void addBooking(Work work, List<MPVariable> begun, List<MPVariable> ended) {
    List<MPVariable> parts = program.hours(lengths.size());
    double hours = Math.min(weekHours, work.hours());
    program.row().plusAll(parts).equalTo(hours);
    List<Program.Row> rows = overload.computeIfAbsent(work.person(), person -> overloadRows());
    for (int slice = 0; slice < parts.size(); slice++) {
      MPVariable part = parts.get(slice);
      program
          .row()
          .plus(part)
          .plus(-hours, begun.get(slice))
          .plus(hours, ended.get(slice))
          .atMost(0);
      rows.get(slice).plus(part).atMost(0);
    }
  }

  private List<Program.Row> overloadRows() {
    return lengths.stream().map(length -> program.row().minus(length)).toList();
  }
}
