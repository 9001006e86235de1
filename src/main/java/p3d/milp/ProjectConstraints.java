package p3d.milp;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import p3d.graph.Meetings;
import p3d.graph.NeedNode;
import p3d.graph.PersonNode;
import p3d.graph.RoleNode;
import p3d.graph.TeamLimit;
import p3d.model.Rule;

/**
 * The rules on who works how much in one project. Start, deadline, calendar and most pins hold
 * because no variable is made outside them.
 */
final class ProjectConstraints {
  private static final Sum ONE = Sum.of(1);
  private static final long FINEST_SHARE = 100_000;

  private final IntegerProgram program;
  private final ProjectVariables project;
  private final Function<RoleNode, EffortScale> scales;

  private final boolean roundDown;

  ProjectConstraints(
      IntegerProgram program,
      ProjectVariables project,
      Function<RoleNode, EffortScale> scales,
      boolean roundDown) {
    this.program = program;
    this.project = project;

    this.scales = scales;
    this.roundDown = roundDown;
  }

  void add() {
    oneManager();
    projectTeam();
    for (TaskVariables task : project.staffed) {
      role(task);
      teamSize(task);
      minimumBooking(task);
      load(task);
      withinSpan(task);
      for (int need = 0; need < task.node.needs().size(); need++) {
        if (task.meets()) {
          together(task, need);
        } else {
          effort(task, need);
          evenShare(task, need);
        }
        pins(task, need);
      }
    }
  }

  /** No booking is longer than its week's part of the meeting, so only all of that part adds up. */
  private void together(TaskVariables task, int position) {
    String name = Rule.TOGETHER.label();
    program.equal(
        name,
        Sum.over(task.seats(position), TaskVariables.Seat::taken),
        task.planned.times(Meetings.attendance(task.node.needs().get(position))));
    for (TaskVariables.Seat seat : task.seats(position)) {
      program.equal(
          name,
          Sum.over(seat.bookings(), BookingVariables::steps),
          seat.taken().times(task.node.meeting()));
    }
  }

  private void load(TaskVariables task) {
    for (BookingVariables booking : task.bookings()) {
      int most = task.node.most(booking.need(), booking.person(), booking.week());
      if (most < program.highest(booking.steps())) {
        program.atMost(Rule.LOAD, booking.steps(), booking.made().times(most));
      }
    }
  }

  /**
   * A team divides one share a week. Where that has no small common unit, it is rounded as the
   * rates are.
   */
  private void evenShare(TaskVariables task, int position) {
    NeedNode need = task.node.needs().get(position);
    if (!need.isPaced()) {
      return;
    }
    task.seats(position).stream()
        .flatMap(seat -> seat.bookings().stream())
        .collect(Collectors.groupingBy(BookingVariables::week, TreeMap::new, Collectors.toList()))
        .forEach(
            (week, inWeek) -> {
              long whole =
                  inWeek.stream()
                      .mapToLong(booking -> need.share(booking.person(), week))
                      .reduce(
                          1,
                          (one, other) ->
                              Math.min(FINEST_SHARE, one / IntegerProgram.gcd(one, other) * other));
              program.atMost(
                  Rule.DURATION,
                  Sum.over(
                      inWeek,
                      booking -> {
                        int share = need.share(booking.person(), week);
                        return booking.steps().times((whole + (roundDown ? share - 1 : 0)) / share);
                      }),
                  Sum.of(whole));
            });
  }

  private void projectTeam() {
    TeamLimit limit = project.node.team();
    if (limit.binds()) {
      Map<Integer, Sum> members =
          project.members(program, Rule.TEAM_SIZE.name().toLowerCase(Locale.ROOT));
      limit.veterans().forEach(members::remove);
      program.atMost(
          Rule.TEAM_SIZE, Sum.over(members.values(), member -> member), Sum.of(limit.seats()));
    }
  }

  private void effort(TaskVariables task, int position) {
    NeedNode need = task.node.needs().get(position);
    EffortScale scale = scales.apply(need.role());
    List<TaskVariables.Seat> seats = task.seats(position);
    List<BookingVariables> bookings =
        seats.stream().flatMap(seat -> seat.bookings().stream()).toList();
    Function<BookingVariables, Sum> work =
        booking -> booking.steps().times(scale.rate(booking.rate(), roundDown));
    Sum deferred =
        Sum.over(
            seats.stream().filter(seat -> seat.deferred() && seat.laterSteps() == null).toList(),
            TaskVariables.Seat::taken);
    Sum later =
        Sum.over(
            seats,
            seat ->
                Objects.requireNonNullElse(seat.laterSteps(), Sum.of(0))
                    .times(scale.rate(need.role().rate(seat.person().index()), roundDown)));
    program.atMost(
        Rule.EFFORT,
        task.planned.minus(deferred).times(scale.work(need.work())),
        Sum.over(bookings, work).plus(1, later));
    if (task.node.mostOnANeed() == 1 || seats.stream().allMatch(TaskVariables.Seat::manages)) {
      // Cut: someone who must work alone does all of it.
      seats.stream()
          .filter(seat -> !seat.deferred())
          .forEach(
              seat ->
                  program.atMost(
                      "alone",
                      seat.taken().times(scale.work(need.work())),
                      Sum.over(seat.bookings(), work)));
    }
    // Cut: in any week, no team works faster than the fastest people, one manager at most.
    long pace =
        Stream.concat(
                seats.stream().filter(TaskVariables.Seat::manages).limit(1),
                seats.stream().filter(seat -> !seat.manages()))
            .map(seat -> scale.rate(need.role().rate(seat.person().index()), roundDown))
            .sorted(Comparator.reverseOrder())
            .limit(Math.max(0, task.node.mostOnANeed()))
            .mapToLong(Long::longValue)
            .sum();
    bookings.stream()
        .collect(Collectors.groupingBy(BookingVariables::week, TreeMap::new, Collectors.toList()))
        .forEach(
            (week, inWeek) -> {
              if (inWeek.size() > 1) {
                program.atMost("pace", Sum.over(inWeek, work), span(task, week).times(pace));
              }
            });
  }

  private void role(TaskVariables task) {
    task.seats.stream()
        .collect(
            Collectors.groupingBy(seat -> seat.person().index(), TreeMap::new, Collectors.toList()))
        .values()
        .forEach(
            seats ->
                program.atMost(
                    Rule.ROLE, Sum.over(seats, TaskVariables.Seat::taken), task.planned));
  }

  private void oneManager() {
    program.atMost(
        Rule.ONE_MANAGER, Sum.over(project.managers.values(), manages -> manages), project.planned);
    for (TaskVariables task : project.staffed) {
      for (TaskVariables.Seat seat : task.seats) {
        program.atMost(
            Rule.ONE_MANAGER,
            seat.taken(),
            seat.manages() ? project.managers.getOrDefault(seat.person().index(), ONE) : ONE);
      }
    }
  }

  private void teamSize(TaskVariables task) {
    List<TaskVariables.Seat> joining =
        task.seats.stream()
            .filter(seat -> !task.node.past().veterans().contains(seat.person().index()))
            .toList();
    program.atMost(
        Rule.TEAM_SIZE, Sum.over(joining, TaskVariables.Seat::taken), Sum.of(task.node.seats()));
    for (TaskVariables.Seat seat : task.seats) {
      // Someone is on the team exactly if they have a booking.
      seat.bookings()
          .forEach(booking -> program.atMost(Rule.TEAM_SIZE, booking.made(), seat.taken()));
      if (!seat.deferred()) {
        program.atMost(
            Rule.TEAM_SIZE, seat.taken(), Sum.over(seat.bookings(), BookingVariables::made));
      }
    }
  }

  private void minimumBooking(TaskVariables task) {
    for (BookingVariables booking : task.bookings()) {
      program.atMost(Rule.MINIMUM_BOOKING, booking.made().times(booking.least()), booking.steps());
      program.atMost(
          Rule.MINIMUM_BOOKING,
          booking.steps(),
          booking.made().times(program.highest(booking.steps())));
    }
  }

  private void withinSpan(TaskVariables task) {
    for (BookingVariables booking : task.bookings()) {
      // A booking fits the part of its week that lies between the task's start and end.
      program.atMost(Rule.ORDER, booking.steps(), span(task, booking.week()));
      program.atMost(
          Rule.ORDER,
          booking.made(),
          task.end.reaches(booking.week()).minus(task.start.reaches(booking.week() + 1)));
    }
  }

  private void pins(TaskVariables task, int need) {
    for (PersonNode person : task.node.needs().get(need).required()) {
      List<TaskVariables.Seat> seat =
          task.seats(need).stream()
              .filter(each -> each.person().index() == person.index())
              .toList();
      program.atMost(Rule.PINS, task.planned, Sum.over(seat, TaskVariables.Seat::taken));
    }
  }

  private static Sum span(TaskVariables task, int week) {
    return task.end.passed(week).minus(task.start.passed(week));
  }
}
