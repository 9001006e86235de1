package p3d.milp;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import p3d.graph.Booking;
import p3d.graph.Placement;
import p3d.graph.ProjectNode;
import p3d.graph.Schedule;
import p3d.graph.TaskGraph;
import p3d.graph.TaskNode;

/** The variables of one project: whether it is planned, who manages it, and its tasks. */
final class ProjectVariables {
  final ProjectNode node;
  final Sum planned;

  /** The tasks that the question covers, in order. */
  final List<TaskVariables> tasks = new ArrayList<>();

  /** These, and the open tasks that it models. */
  final List<TaskVariables> staffed = new ArrayList<>();

  /** The milestones that it models. */
  final List<TaskVariables> milestones = new ArrayList<>();

  /** By person, for the managers who could work on it. */
  final Map<Integer, Sum> managers = new TreeMap<>();

  private final boolean fits;

  ProjectVariables(IntegerProgram program, Question question, ProjectNode project) {
    this.node = project;
    fits = question.windows().fits(project) && project.canBeManaged(question.graph());
    planned =
        program.integer("planned_b" + project.index(), project.optional() ? 0 : 1, fits ? 1 : 0);
  }

  /**
   * Makes the variables of one of its nodes, if the question needs them. Those that it follows have
   * had their turn.
   */
  void add(
      IntegerProgram program,
      Question question,
      TaskNode task,
      Map<Integer, TaskVariables> byIndex) {
    if (!fits
        || !(task.isMilestone() ? matters(question, task, byIndex) : question.models(node, task))) {
      return;
    }
    TaskVariables variables = new TaskVariables(program, question, node, task, planned, byIndex);
    byIndex.put(task.index(), variables);
    if (task.isMilestone()) {
      milestones.add(variables);
      return;
    }
    staffed.add(variables);
    if (!variables.open) {
      tasks.add(variables);
    }
    variables.seats.stream()
        .filter(TaskVariables.Seat::manages)
        .map(TaskVariables.Seat::person)
        .forEach(
            person ->
                managers.computeIfAbsent(
                    person.index(),
                    index -> program.binary("manager_b" + node.index() + "_p" + index)));
  }

  /**
   * Returns whether a date or a task waits for a milestone, and it lies within the horizon or
   * follows only what does.
   */
  private boolean matters(
      Question question, TaskNode milestone, Map<Integer, TaskVariables> byIndex) {
    return !milestone.equals(node.finish())
        && (milestone.equals(node.end())
            || milestone.deadline() < TaskGraph.NEVER
            || !question.graph().successors(milestone.index()).isEmpty())
        && (question.covers(milestone)
            || milestone.links().stream()
                .map(link -> byIndex.get(link.before()))
                .allMatch(before -> before != null && !before.open));
  }

  /** Returns by person a variable that is 1 if they have a seat, tied by rows of some name. */
  Map<Integer, Sum> members(IntegerProgram program, String name) {
    Map<Integer, Sum> members = new TreeMap<>();
    for (TaskVariables task : staffed) {
      for (TaskVariables.Seat seat : task.seats) {
        program.atMost(
            name,
            seat.taken(),
            members.computeIfAbsent(
                seat.person().index(),
                person -> program.binary("member_b" + node.index() + "_p" + person)));
      }
    }
    return members;
  }

  void hint(IntegerProgram program, Schedule schedule) {
    boolean taken = schedule.isPlanned(node);
    int manager = schedule.manager(node);
    program.hint(planned, taken ? 1 : 0);
    managers.forEach((person, manages) -> program.hint(manages, person == manager ? 1 : 0));
    for (TaskVariables task : taken ? tasks : List.<TaskVariables>of()) {
      Placement placement = schedule.placement(task.node);
      task.end.hint(placement.end());
      for (TaskVariables.Seat seat : task.seats) {
        Map<Integer, Integer> steps =
            placement.bookings().stream()
                .filter(
                    booking ->
                        booking.person() == seat.person().index() && booking.need() == seat.need())
                .collect(Collectors.toMap(Booking::week, booking -> booking.steps().cardinality()));
        program.hint(seat.taken(), steps.isEmpty() ? 0 : 1);
        for (BookingVariables booking : seat.bookings()) {
          program.hint(booking.steps(), steps.getOrDefault(booking.week(), 0));
          program.hint(booking.made(), steps.containsKey(booking.week()) ? 1 : 0);
        }
      }
    }
  }
}
