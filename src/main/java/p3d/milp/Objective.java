package p3d.milp;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import p3d.bounds.Windows;
import p3d.graph.Costs;
import p3d.graph.Past;
import p3d.graph.PersonNode;
import p3d.graph.ProjectNode;
import p3d.graph.Stakes;
import p3d.graph.TaskGraph;
import p3d.model.Level;
import p3d.model.Limits;

/**
 * Each level of the objective as a sum. A solution's sum is never below its plan's cost, and can be
 * made equal; tidiness alone is a stand-in.
 */
final class Objective {
  private final IntegerProgram program;
  private final Windows windows;
  private final TaskGraph graph;
  private final List<ProjectVariables> projects;
  private final Map<Level, Sum> built = new EnumMap<>(Level.class);

  Objective(IntegerProgram program, Windows windows, List<ProjectVariables> projects) {
    this.program = program;
    this.windows = windows;
    this.projects = projects;
    graph = windows.graph();
  }

  Sum cost(Level level) {
    return built.computeIfAbsent(
        level,
        key ->
            switch (level) {
              case MAKESPAN -> makespan();
              case FLOW ->
                  Sum.over(projects, project -> finishWeek(project).times(project.node.priority()));
              case CHANGES -> Sum.over(projects, this::changes);
              case PROMPTNESS ->
                  Sum.over(projects, project -> lastDay(project).times(project.node.priority()));
              case TIDINESS -> Sum.over(projects, this::tidiness);
              default -> Sum.over(projects, project -> stakes(project, level));
            });
  }

  private Sum stakes(ProjectVariables project, Level level) {
    Stakes stakes = project.node.stakes();
    Sum cost =
        Sum.of(1)
            .minus(project.planned)
            .times(stakes.leftOut(level))
            .plus(
                stakes.lateWeek(level),
                stakes.lateWeek(level) == 0 ? Sum.of(0) : weeksLate(project));
    for (TaskVariables task :
        graph.hasExternals() && stakes.externalShare(level) > 0
            ? project.staffed
            : List.<TaskVariables>of()) {
      for (TaskVariables.Seat seat : task.seats) {
        IntToLongFunction price =
            week -> Costs.externalStep(level, graph, project.node, seat.person(), week);
        seat.bookings()
            .forEach(booking -> cost.add(price.applyAsLong(booking.week()), booking.steps()));
        Optional.ofNullable(seat.laterSteps())
            .ifPresent(
                steps ->
                    cost.add(
                        IntStream.range(0, Limits.WEEKS).mapToLong(price).min().orElseThrow(),
                        steps));
      }
    }
    return cost;
  }

  private Sum makespan() {
    Sum weeks = program.integer("makespan", graph.fixedWeeks(), Limits.WEEKS);
    projects.forEach(project -> program.atMost("makespan", finishWeek(project), weeks));
    return weeks;
  }

  private Sum weeksLate(ProjectVariables project) {
    int due = project.node.due();
    return due == TaskGraph.NEVER
        ? Sum.of(0)
        : atLeast(
            project,
            true,
            "lateness",
            end -> graph.weeksLate(project.node, end),
            task -> task.end.clock().plus(-due),
            graph.weekSteps());
  }

  private Sum finishWeek(ProjectVariables project) {
    return atLeast(project, false, "finish", graph::weeksUntil, task -> task.end.weeks(), 1);
  }

  private Sum lastDay(ProjectVariables project) {
    return atLeast(
        project,
        false,
        "promptness",
        graph::daysUntil,
        task -> task.end.clock(),
        graph.calendar().daySteps());
  }

  /**
   * Returns a count of weeks or days that covers each task's amount if the project is planned, and
   * may be 0 if it is not.
   *
   * @param toEnd whether its milestones count too
   */
  private Sum atLeast(
      ProjectVariables project,
      boolean toEnd,
      String name,
      IntUnaryOperator weeksAt,
      Function<TaskVariables, Sum> amount,
      int perWeek) {
    ProjectNode node = project.node;
    int soonest =
        Math.max(
            node.fixedEnd(), node.tasks().stream().mapToInt(windows::earliestEnd).max().orElse(0));
    List<TaskVariables> counted = new ArrayList<>(project.tasks);
    if (toEnd) {
      soonest = Math.max(soonest, node.settledEnd());
      project.milestones.stream()
          .filter(each -> each.node.equals(node.end()))
          .forEach(counted::add);
    }
    int latest =
        Math.max(
            soonest,
            counted.stream().mapToInt(task -> windows.latestEnd(task.node)).max().orElse(0));
    if (program.highest(project.planned) == 0) {
      return Sum.of(0);
    }
    int least = weeksAt.applyAsInt(soonest);
    int most = weeksAt.applyAsInt(latest);
    Sum weeks = program.integer(name + "_b" + node.index(), node.optional() ? 0 : least, most);
    program.atMost(name, project.planned.times(least), weeks);
    for (TaskVariables task : counted) {
      program.atMost(
          name, amount.apply(task), weeks.plus(most).plus(-most, project.planned).times(perWeek));
    }
    return weeks;
  }

  private Sum changes(ProjectVariables project) {
    Sum changes = Sum.of(0).plus(1, daysEarly(project));
    int former = project.node.formerManager();
    if (former != PersonNode.NOBODY && !project.tasks.isEmpty()) {
      boolean mayStay =
          project.node.managers().stream().anyMatch(person -> person.index() == former);
      changes.add(mayStay ? 0 : 1, project.planned);
      project.managers.forEach(
          (person, manages) -> changes.add(mayStay && person != former ? 1 : 0, manages));
    }
    for (TaskVariables task : project.tasks) {
      Past past = task.node.past();
      if (!past.formerTeam().isEmpty()) {
        changes.add(past.formerTeam().size(), project.planned);
        task.seats.forEach(
            seat -> changes.add(Costs.changeByJoining(past, seat.person().index()), seat.taken()));
      }
    }
    return changes;
  }

  /** Counts seats, interruptions, the people on the project and its empty weeks. */
  private Sum tidiness(ProjectVariables project) {
    Sum cost = Sum.of(0);
    for (TaskVariables task : project.tasks) {
      task.seats.forEach(seat -> cost.add(Costs.TEAM_MEMBER, seat.taken()));
      for (TaskVariables.Seat seat : task.seats) {
        cost.add(Costs.INTERRUPTION, resumptions(seat));
        // Or a booking that is all padding could hide an empty week for free.
        seat.bookings().forEach(booking -> cost.add(1, booking.made()));
      }
    }
    return cost.plus(
            Costs.PROJECT_MEMBER,
            Sum.over(project.members(program, "tidiness").values(), member -> member))
        .plus(Costs.EMPTY_WEEK, emptyWeeks(project));
  }

  /** Counts the bookings that follow a week without one, less the first. */
  private Sum resumptions(TaskVariables.Seat seat) {
    Sum count = seat.taken().times(-1);
    BookingVariables before = null;
    for (BookingVariables booking : seat.bookings()) {
      Sum resumes = program.binary("resumes");
      program.atMost(
          "tidiness",
          before != null && before.week() == booking.week() - 1
              ? booking.made().minus(before.made())
              : booking.made(),
          resumes);
      count.add(1, resumes);
      before = booking;
    }
    return count;
  }

  /** Counts the weeks that have no booking, but one before them and one after. */
  private Sum emptyWeeks(ProjectVariables project) {
    TreeMap<Integer, List<Sum>> made = new TreeMap<>();
    project.tasks.forEach(
        task ->
            task.bookings()
                .forEach(
                    booking ->
                        made.computeIfAbsent(booking.week(), week -> new ArrayList<>())
                            .add(booking.made())));
    Sum count = Sum.of(0);
    Sum begun = Sum.of(0);
    Sum goesOn = Sum.of(1);
    for (int week = made.isEmpty() ? 0 : made.firstKey();
        !made.isEmpty() && week <= made.lastKey();
        week++) {
      Sum begunNow = program.binary("has_begun");
      Sum goesOnNow = program.binary("goes_on");
      Sum empty = program.binary("empty_week");
      List<Sum> bookings = made.getOrDefault(week, List.of());
      program.atMost("tidiness", begun, begunNow);
      program.atMost("tidiness", goesOnNow, goesOn);
      for (Sum booking : bookings) {
        program.atMost("tidiness", booking, begunNow);
        program.atMost("tidiness", booking, goesOnNow);
      }
      program.atMost(
          "tidiness",
          begunNow.plus(1, goesOnNow).minus(Sum.over(bookings, each -> each)),
          empty.plus(1));
      count.add(1, empty);
      begun = begunNow;
      goesOn = goesOnNow;
    }
    return count;
  }

  /**
   * Counts the work days before the wanted start. A task that waits for another of the project
   * cannot be its first.
   */
  private Sum daysEarly(ProjectVariables project) {
    int wanted = project.node.wantedStart();
    List<TaskVariables> first =
        project.tasks.stream()
            .filter(task -> windows.earliestStart(task.node) < wanted)
            .filter(
                task ->
                    task.node.links().stream()
                        .allMatch(
                            link ->
                                !link.awaitsEnd()
                                    || graph.task(link.before()).isMilestone()
                                    || graph.task(link.before()).project() != project.node.index()))
            .toList();
    if (first.isEmpty()) {
      return Sum.of(0);
    }
    Sum days =
        program.integer("brought_forward_b" + project.node.index(), 0, graph.daysUntil(wanted));
    first.forEach(
        task ->
            program.atMost(
                "changes",
                project.planned.times(wanted).minus(task.start.clock()),
                days.times(graph.calendar().daySteps())));
    return days;
  }

  /** Counts the person-weeks that have work from exactly one project. */
  Sum weeksWithoutFallback(Collection<List<BookingVariables>> personWeeks) {
    Sum count = Sum.of(0);
    for (List<BookingVariables> bookings : personWeeks) {
      Sum single = program.binary("no_fallback");
      for (BookingVariables booking : bookings) {
        List<BookingVariables> others =
            bookings.stream()
                .filter(other -> other.task().project() != booking.task().project())
                .toList();
        program.atMost(
            "fallback", booking.made().minus(Sum.over(others, BookingVariables::made)), single);
      }
      count.add(1, single);
    }
    return count;
  }
}
