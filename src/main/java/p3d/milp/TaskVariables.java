package p3d.milp;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import p3d.bounds.Windows;
import p3d.graph.Link;
import p3d.graph.NeedNode;
import p3d.graph.PersonNode;
import p3d.graph.ProjectNode;
import p3d.graph.TaskGraph;
import p3d.graph.TaskNode;
import p3d.model.Limits;
import p3d.model.Person;
import p3d.model.Rule;

/** The variables of one task: when it may run, who joins its team, and their bookings. */
final class TaskVariables {
  /**
   * Someone's place on the team, in the role of one need.
   *
   * @param manages whether only the project's manager may take it
   * @param deferred whether they may do an open task's work after the horizon
   * @param laterSteps how much of it, if they are paid by the step; else they may do it all
   */
  record Seat(
      int need,
      PersonNode person,
      boolean manages,
      Sum taken,
      List<BookingVariables> bookings,
      boolean deferred,
      @Nullable Sum laterSteps) {}

  final TaskNode node;
  final Sum planned;

  /** Whether it may go on past the horizon. See {@link Question}. */
  final boolean open;

  /** All its work lies between these two. */
  final Moment start;

  final Moment end;

  /** The end of its first step, where another task waits for that. */
  final @Nullable Moment firstStepEnd;

  final List<Seat> seats = new ArrayList<>();

  TaskVariables(
      IntegerProgram program,
      Question question,
      ProjectNode project,
      TaskNode task,
      Sum planned,
      Map<Integer, TaskVariables> earlier) {
    this.node = task;
    this.planned = planned;
    Windows windows = question.windows();
    open = !question.covers(task) && !task.isMilestone();
    int weekSteps = windows.graph().weekSteps();
    String name = "t" + task.index();
    int first = windows.earliestStart(task);
    TaskGraph graph = windows.graph();
    boolean awaited = !open && graph.successors(task.index()).stream().anyMatch(Link::awaitsStart);
    List<TaskVariables> ownBefore =
        task.links().stream()
            .filter(
                link ->
                    link.awaitsEnd()
                        && question.covers(graph.task(link.before()))
                        && graph.task(link.before()).project() == project.index())
            .map(link -> earlier.get(link.before()))
            .filter(Objects::nonNull)
            .toList();
    TaskVariables only =
        task.links().size() == 1 && task.links().get(0).lag() == 0 && !ownBefore.isEmpty()
            ? ownBefore.get(0)
            : null;
    boolean mayWait = awaited || task.isMeeting();
    if (open) {
      start = ownBefore.isEmpty() ? Moment.at(program, weekSteps, first) : ownBefore.get(0).end;
    } else if (!mayWait
        && only != null
        && windows.earliestEnd(only.node) == first
        && (first >= project.wantedStart() || !only.node.isMilestone())) {
      start = only.end;
    } else {
      start =
          new Moment(
              program,
              "start_" + name,
              weekSteps,
              first,
              mayWait || !task.links().isEmpty() || first < project.wantedStart()
                  ? windows.latestStart(task)
                  : first);
    }
    end =
        task.isMilestone()
            ? start
            : open
                ? Moment.at(program, weekSteps, Math.max(first, question.horizon()))
                : new Moment(
                    program,
                    "end_" + name,
                    weekSteps,
                    windows.earliestEnd(task),
                    windows.latestEnd(task));
    firstStepEnd =
        awaited
            ? new Moment(
                program, "begun_" + name, weekSteps, first + 1, windows.latestStart(task) + 1)
            : null;
    for (int need = 0; need < task.needs().size(); need++) {
      for (PersonNode person : task.needs().get(need).candidates()) {
        if (!task.needs().get(need).role().manages(person.index())
            || project.managers().contains(person)) {
          addSeat(program, question, need, person);
        }
      }
    }
  }

  private void addSeat(IntegerProgram program, Question question, int position, PersonNode person) {
    TaskNode task = node;
    Windows windows = question.windows();
    NeedNode need = task.needs().get(position);
    int weekSteps = windows.graph().weekSteps();
    String name = "t" + task.index() + "_r" + need.role().index() + "_p" + person.index();
    if (question.defers(task, need, person)) {
      Sum taken = program.binary("team_" + name);
      seats.add(
          new Seat(
              position,
              person,
              need.role().manages(person.index()),
              taken,
              List.of(),
              true,
              laterSteps(program, need, position, person, taken)));
      return;
    }
    // A longer booking could be cut to this without losing effort, or its first or last step.
    double enough =
        task.isMeeting()
            ? task.meeting()
            : Math.max(
                2,
                Math.ceil(need.work() / need.role().rates(person.index()).min().orElseThrow()) + 1);
    List<BookingVariables> bookings = new ArrayList<>();
    for (int week = windows.earliestStart(task) / weekSteps;
        week * weekSteps < Math.min(windows.latestEnd(task), question.horizon());
        week++) {
      int least = task.least(position, person, week);
      int most =
          person
              .availability()
              .mostSteps(
                  Math.max(week * weekSteps, windows.earliestStart(task)),
                  Math.min((week + 1) * weekSteps, windows.latestEnd(task)));
      if (Math.min(most, task.most(position, person, week)) >= least) {
        String inWeek = name + "_w" + (week + 1);
        bookings.add(
            new BookingVariables(
                this,
                position,
                person,
                week,
                program.integer(
                    "steps_" + inWeek, 0, (long) Math.min(most, Math.max(least, enough))),
                program.binary("booked_" + inWeek)));
      }
    }
    if (!bookings.isEmpty()) {
      seats.add(
          new Seat(
              position,
              person,
              need.role().manages(person.index()),
              program.binary("team_" + name),
              bookings,
              false,
              null));
    }
  }

  /**
   * Without it a subcontractor would work for nothing beyond the horizon, and no cost could be
   * proven.
   */
  private @Nullable Sum laterSteps(
      IntegerProgram program, NeedNode need, int position, PersonNode person, Sum taken) {
    if (!person.input().periods().stream().allMatch(Person::external)) {
      return null;
    }
    int least =
        IntStream.range(0, Limits.WEEKS)
            .filter(week -> person.availability().room(week) > 0)
            .map(week -> node.least(position, person, week))
            .min()
            .orElse(1);
    long most =
        Math.max(least, (long) Math.ceil(need.work() / need.role().rate(person.index())) + 1);
    Sum steps = program.integer("later_t" + node.index() + "_p" + person.index(), 0, most);
    program.atMost(Rule.MINIMUM_BOOKING, taken.times(least), steps);
    program.atMost(Rule.MINIMUM_BOOKING, steps, taken.times(most));
    return steps;
  }

  /** Returns whether it is held as a meeting. An open one is relaxed to a sum of work. */
  boolean meets() {
    return node.isMeeting() && !open;
  }

  List<BookingVariables> bookings() {
    return seats.stream().flatMap(seat -> seat.bookings().stream()).toList();
  }

  List<Seat> seats(int need) {
    return seats.stream().filter(seat -> seat.need() == need).toList();
  }

  /**
   * Returns the moments just before which the task must really have work, as links are measured
   * from them.
   */
  List<Moment> anchors() {
    List<Moment> anchors = new ArrayList<>();
    if (firstStepEnd != null) {
      anchors.add(firstStepEnd);
    }
    if (!open && node.links().stream().anyMatch(Link::bindsEnd)) {
      anchors.add(end);
    }
    return anchors;
  }
}
