package p3d.bounds;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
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
  private static final int NAMES_SHOWN = 8;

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
    if (venture.managers().isEmpty() && !grid.managers().isEmpty()) {
      List<String> tied =
          venture.project().pinnedPeople().stream()
              .filter(
                  name ->
                      grid.managers().stream()
                          .anyMatch(worker -> worker.person().name().equals(name)))
              .toList();
      return Optional.of(
          venture.name()
              + ": its pins name several holders of the role "
              + grid.settings().managerRole()
              + " ("
              + Words.list(tied, NAMES_SHOWN)
              + "), but only one may work on a project.");
    }
    for (Job job : venture.jobs()) {
      Optional<String> reason =
          team(job)
              .or(
                  () ->
                      heads.end(job) > grid.lastClock()
                          ? Optional.of(nobodyAvailable(venture, job))
                          : Optional.empty());
      if (reason.isPresent()) {
        return Optional.of(venture.name() + " / " + job.task().name() + ": " + reason.get());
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

  private Optional<String> team(Job job) {
    List<String> pinned =
        job.demands().stream()
            .flatMap(demand -> demand.required().stream())
            .map(worker -> worker.person().name())
            .toList();
    int limit = job.task().teamLimit(grid.settings());
    if (pinned.stream().distinct().count() < pinned.size()) {
      return Optional.of(
          "its pins give one person two roles ("
              + Words.list(pinned, NAMES_SHOWN)
              + "), but a person takes one role in a task.");
    }
    int fewest = job.demands().stream().mapToInt(job::fewestSeats).sum();
    if (fewest > job.seats()) {
      String cause =
          pinned.isEmpty()
              ? "its roles"
              : "its roles and pins (" + Words.list(pinned, NAMES_SHOWN) + ")";
      return Optional.of(
          cause
              + " need "
              + Words.count(fewest + (long) job.past().veterans().size(), "person")
              + ", but Max people is "
              + limit
              + ".");
    }
    Set<Worker> everyone =
        job.demands().size() == 1
            ? Set.of()
            : job.demands().stream()
                .flatMap(demand -> demand.candidates().stream().limit(job.demands().size()))
                .collect(Collectors.toSet());
    if (!everyone.isEmpty()
        && everyone.size() < job.demands().size()
        && job.demands().stream().noneMatch(demand -> demand.candidates().isEmpty())) {
      return Optional.of(
          "it needs "
              + job.demands().size()
              + " roles, but only "
              + Words.list(
                  everyone.stream().map(worker -> worker.person().name()).sorted().toList(),
                  NAMES_SHOWN)
              + " can take them, and a person takes one role in a task.");
    }
    return Optional.empty();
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
                ? "only other managers than the project's own hold that role."
                : "those who may do it ("
                    + Words.list(names, NAMES_SHOWN)
                    + ") have "
                    + hours(most)
                    + " h before they leave or "
                    + Limits.WEEKS
                    + " weeks are over.");
      }
    }
    return "someone pinned to it is never at work once it can start.";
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
            + Words.list(names, NAMES_SHOWN)
            + " need "
            + hours(overload.work())
            + " h from "
            + day(overload.from())
            + " to "
            + day(overload.to() - 1)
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
