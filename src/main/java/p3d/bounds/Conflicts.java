package p3d.bounds;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import p3d.model.Limits;
import p3d.model.Project;
import p3d.model.grid.Demand;
import p3d.model.grid.Grid;
import p3d.model.grid.Job;
import p3d.model.grid.Venture;
import p3d.model.grid.Worker;
import p3d.model.text.Words;

/**
 * Finds the pins, deadlines and shortages that rule out every plan and need no solver to be seen.
 */
public final class Conflicts {

  private final Heads heads;
  private final Grid grid;

  private Conflicts(Heads heads) {
    this.heads = heads;
    grid = heads.grid();
  }

  public static List<Conflict> find(Heads heads, WorkloadBound workload) {
    Conflicts finder = new Conflicts(heads);
    List<Conflict> conflicts = new ArrayList<>();
    for (Venture venture : heads.grid().ventures()) {
      if (!venture.optional()) {
        finder
            .alone(venture)
            .ifPresent(reason -> conflicts.add(new Conflict(List.of(venture.project()), reason)));
      }
    }
    if (conflicts.isEmpty()) {
      workload
          .overload(Windows.within(heads, Limits.WEEKS))
          .map(finder::shortage)
          .ifPresent(conflicts::add);
    }
    return conflicts;
  }

  private Optional<String> alone(Venture venture) {
    Optional<String> team = TeamConflicts.find(grid, venture);
    if (team.isPresent()) {
      return team;
    }
    for (Job job : venture.jobs()) {
      if (heads.end(job) > grid.lastClock()) {
        return Optional.of(
            venture.name() + " / " + job.task().name() + ": " + nobodyAvailable(venture, job));
      }
    }
    if (heads.isPossible(venture)) {
      return Optional.empty();
    }
    return Optional.of(
        venture.name()
            + " cannot meet its deadline of "
            + venture.project().deadline()
            + ": with the fastest team on each task and no other work, it ends no sooner than "
            + day(heads.end(venture) - 1)
            + ".");
  }

  private String nobodyAvailable(Venture venture, Job job) {
    FastestTeams teams = new FastestTeams(grid);
    int from = heads.start(job);
    for (Demand demand : job.demands()) {
      double most = teams.mostWork(venture, job, demand, from, grid.lastClock());
      if (demand.candidates().isEmpty()) {
        return "nobody can work on it as " + demand.trade().name() + ".";
      } else if (most < demand.work()) {
        List<String> names =
            demand.candidates().stream()
                .filter(worker -> !worker.manages() || venture.managers().contains(worker))
                .map(worker -> worker.person().name())
                .toList();
        return demand.trade().name()
            + " is short by "
            + hours(demand.work() - most)
            + " h. It needs "
            + hours(demand.work())
            + " h from "
            + day(Math.min(from, grid.lastClock() - 1))
            + " on, and "
            + (names.isEmpty()
                ? "only other managers than the project's own hold that role ("
                    + TeamConflicts.names(demand.candidates())
                    + ")."
                : "a team from those who may do it ("
                    + Words.list(names, TeamConflicts.NAMES_SHOWN)
                    + ") can do "
                    + (most > 0 ? "only " : "")
                    + hours(most)
                    + (demand.candidates().stream()
                            .allMatch(worker -> worker.person().until() != null)
                        ? " h before they leave."
                        : " h within the " + Limits.WEEKS + " weeks that p3d plans."));
      }
    }
    List<Worker> gone =
        job.demands().stream()
            .flatMap(demand -> demand.required().stream())
            .filter(worker -> worker.availability().mostSteps(from, grid.lastClock()) == 0)
            .toList();
    return TeamConflicts.names(gone)
        + (gone.size() == 1 ? " is" : " are")
        + " pinned to it, but cannot be booked from "
        + day(Math.min(from, grid.lastClock() - 1))
        + " on, when it can start.";
  }

  private Conflict shortage(Overload overload) {
    List<Project> projects = overload.ventures().stream().map(Venture::project).toList();
    List<String> names =
        projects.stream()
            .map(
                project ->
                    project.name()
                        + (project.deadline() == null
                            ? ""
                            : " (deadline " + project.deadline() + ")"))
            .toList();
    return new Conflict(
        projects,
        overload.pool()
            + " is short by "
            + hours(overload.work() - overload.supply())
            + " h: "
            + Words.list(names, TeamConflicts.NAMES_SHOWN)
            + (names.size() == 1 ? " needs " : " need ")
            + hours(overload.work())
            + " h from "
            + day(overload.from())
            + (overload.to() == grid.lastClock() ? " on" : " to " + day(overload.to() - 1))
            + ", and there are only "
            + hours(overload.supply())
            + " h.");
  }

  private String hours(double work) {
    return Words.number(work / grid.calendar().stepsPerHour());
  }

  private LocalDate day(int clock) {
    return grid.calendar().dateAt(clock);
  }
}
