package p3d.milp;

import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import p3d.bounds.Windows;
import p3d.model.Level;
import p3d.model.Limits;
import p3d.model.grid.Assignment;
import p3d.model.grid.Costs;
import p3d.model.grid.Grid;
import p3d.model.grid.Past;
import p3d.model.grid.Venture;

/**
 * Each level of the objective as a sum. A solution's sum is never below its plan's cost, and can be
 * made equal; tidiness alone is a stand-in.
 */
final class Objective {
  private final IntegerProgram program;
  private final Windows windows;
  private final Grid grid;
  private final List<ProjectVariables> projects;
  private final Map<Level, Sum> built = new EnumMap<>(Level.class);

  Objective(IntegerProgram program, Windows windows, List<ProjectVariables> projects) {
    this.program = program;
    this.windows = windows;
    this.projects = projects;
    grid = windows.grid();
  }

  Sum cost(Level level) {
    return built.computeIfAbsent(
        level,
        key ->
            switch (level) {
              case VALUE_LEFT_OUT ->
                  Sum.over(
                      projects,
                      project -> Sum.of(1).minus(project.planned).times(project.venture.value()));
              case LATENESS ->
                  Sum.over(
                      projects, project -> weeksLate(project).times(project.venture.priority()));
              case MAKESPAN -> makespan();
              case FLOW ->
                  Sum.over(
                      projects, project -> finishWeek(project).times(project.venture.priority()));
              case CHANGES -> Sum.over(projects, this::changes);
              case TIDINESS -> Sum.over(projects, this::tidiness);
            });
  }

  private Sum makespan() {
    Sum weeks = program.integer("makespan", grid.fixedWeeks(), Limits.WEEKS);
    projects.forEach(project -> program.atMost("makespan", finishWeek(project), weeks));
    return weeks;
  }

  private Sum weeksLate(ProjectVariables project) {
    int due = project.venture.due();
    return due == Venture.NEVER
        ? Sum.of(0)
        : atLeast(
            project,
            "lateness",
            end -> grid.weeksLate(project.venture, end),
            job -> job.end.clock().plus(-due),
            grid.weekSteps());
  }

  private Sum finishWeek(ProjectVariables project) {
    return atLeast(project, "finish", grid::weeksUntil, job -> job.end.weeks(), 1);
  }

  /**
   * Returns a count of weeks that covers each job's amount if the project is planned, and may be 0
   * if it is not.
   */
  private Sum atLeast(
      ProjectVariables project,
      String name,
      IntUnaryOperator weeksAt,
      Function<JobVariables, Sum> amount,
      int perWeek) {
    Venture venture = project.venture;
    int soonest =
        Math.max(
            venture.fixedEnd(),
            venture.jobs().stream().mapToInt(windows::earliestEnd).max().orElse(0));
    int latest =
        Math.max(
            soonest,
            project.jobs.stream().mapToInt(job -> windows.latestEnd(job.job)).max().orElse(0));
    if (program.highest(project.planned) == 0) {
      return Sum.of(0);
    }
    int least = weeksAt.applyAsInt(soonest);
    int most = weeksAt.applyAsInt(latest);
    Sum weeks =
        program.integer(name + "_b" + venture.index(), venture.optional() ? 0 : least, most);
    program.atMost(name, project.planned.times(least), weeks);
    for (JobVariables job : project.jobs) {
      program.atMost(
          name, amount.apply(job), weeks.plus(most).plus(-most, project.planned).times(perWeek));
    }
    return weeks;
  }

  private Sum changes(ProjectVariables project) {
    Sum changes = Sum.of(0);
    int former = project.venture.formerManager();
    if (former != Assignment.NOBODY && !project.jobs.isEmpty()) {
      boolean mayStay =
          project.venture.managers().stream().anyMatch(worker -> worker.index() == former);
      changes.add(mayStay ? 0 : 1, project.planned);
      project.managers.forEach(
          (person, manages) -> changes.add(mayStay && person != former ? 1 : 0, manages));
    }
    for (JobVariables job : project.jobs) {
      Past past = job.job.past();
      if (!past.formerTeam().isEmpty()) {
        changes.add(past.formerTeam().size(), project.planned);
        job.seats.forEach(
            seat -> changes.add(Costs.changeByJoining(past, seat.worker().index()), seat.taken()));
      }
    }
    return changes;
  }

  /** Counts seats, interruptions, and work before the wanted start. */
  private Sum tidiness(ProjectVariables project) {
    Sum cost = Sum.of(0);
    for (JobVariables job : project.jobs) {
      job.seats.forEach(seat -> cost.add(Costs.TEAM_MEMBER, seat.taken()));
      for (JobVariables.Seat seat : job.seats) {
        cost.add(Costs.INTERRUPTION, resumptions(seat));
      }
    }
    return cost.plus(
        Costs.DAY_BROUGHT_FORWARD / grid.calendar().daySteps() + 1, stepsEarly(project));
  }

  /** Counts the bookings that follow a week without one, less the first. */
  private Sum resumptions(JobVariables.Seat seat) {
    Sum count = seat.taken().times(-1);
    Shift before = null;
    for (Shift shift : seat.shifts()) {
      Sum resumes = program.binary("resumes");
      program.atMost(
          "tidiness",
          before != null && before.week() == shift.week() - 1
              ? shift.made().minus(before.made())
              : shift.made(),
          resumes);
      count.add(1, resumes);
      before = shift;
    }
    return count;
  }

  private Sum stepsEarly(ProjectVariables project) {
    int wanted = project.venture.wantedStart();
    int most =
        project.jobs.stream()
            .mapToInt(job -> wanted - windows.earliestStart(job.job))
            .max()
            .orElse(0);
    Sum early =
        program.integer("brought_forward_b" + project.venture.index(), 0, Math.max(0, most));
    project.jobs.forEach(
        job -> program.atMost("tidiness", Sum.of(wanted).minus(job.start.clock()), early));
    return early;
  }

  /** Counts the person-weeks that have work from exactly one project. */
  Sum weeksWithoutFallback(Collection<List<Shift>> personWeeks) {
    Sum count = Sum.of(0);
    for (List<Shift> shifts : personWeeks) {
      Sum single = program.binary("no_fallback");
      for (Shift shift : shifts) {
        List<Shift> others =
            shifts.stream()
                .filter(
                    other ->
                        other.job().index() - other.job().position()
                            != shift.job().index() - shift.job().position())
                .toList();
        program.atMost("fallback", shift.made().minus(Sum.over(others, Shift::made)), single);
      }
      count.add(1, single);
    }
    return count;
  }
}
