package p3d.bounds;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import p3d.graph.BookingLimits;
import p3d.graph.Meetings;
import p3d.graph.NeedNode;
import p3d.graph.PersonNode;
import p3d.graph.ProjectNode;
import p3d.graph.TaskGraph;
import p3d.graph.TaskNode;
import p3d.model.Limits;
import p3d.model.text.Words;

/**
 * Finds the pins, deadlines and shortages that rule out every plan and need no solver to be seen.
 */
public final class Conflicts {

  private final EarliestTimes earliest;
  private final TaskGraph graph;

  private Conflicts(EarliestTimes earliest) {
    this.earliest = earliest;
    graph = earliest.graph();
  }

  public static List<Conflict> find(EarliestTimes earliest, WorkloadBound workload) {
    Conflicts finder = new Conflicts(earliest);
    List<Conflict> conflicts = new ArrayList<>();
    for (ProjectNode project : earliest.graph().projects()) {
      if (!project.optional()) {
        finder
            .alone(project)
            .map(conflict -> finder.withFollower(project, conflict))
            .ifPresent(conflicts::add);
      }
    }
    if (conflicts.isEmpty()) {
      Windows windows = Windows.within(earliest, Limits.WEEKS);
      workload
          .overload(windows)
          .map(overload -> finder.shortage(overload, windows))
          .ifPresent(conflicts::add);
    }
    return conflicts;
  }

  private Optional<Conflict> alone(ProjectNode project) {
    Optional<String> team = TeamConflicts.find(graph, project);
    if (team.isPresent()) {
      return Optional.of(new Conflict(List.of(), team.get()));
    }
    for (TaskNode task : project.nodes()) {
      if (earliest.end(task) > graph.lastClock()) {
        // What it follows in another project is required too, and tells its own cause.
        return task.links().stream()
                .anyMatch(link -> earliest.end(graph.task(link.before())) > graph.lastClock())
            ? Optional.empty()
            : Optional.of(
                new Conflict(
                    List.of(),
                    project.name() + " / " + task.name() + ": " + nobodyAvailable(project, task)));
      }
    }
    return project.nodes().stream()
        .filter(task -> earliest.end(task) > task.deadline())
        .findFirst()
        .map(this::missed);
  }

  private Conflict missed(TaskNode task) {
    ProjectNode project = graph.projectOf(task);
    Optional<Deadline> deadline =
        Deadline.of(graph, task)
            .filter(own -> graph.calendar().clockAt(own.date().plusDays(1)) < earliest.end(task));
    List<String> causes = OwnRules.before(earliest, task);
    return new Conflict(
        deadline.stream().toList(),
        deadline
                .map(own -> own.owner() + " cannot meet its deadline of " + own.date())
                .orElseGet(
                    () ->
                        project.name()
                            + " cannot end by the Plan end, "
                            + graph.settings().planEnd())
            + ": with the fastest team on each task and no other work, it ends no sooner than "
            + day(Math.max(0, earliest.end(task) - 1))
            + (causes.isEmpty()
                ? "."
                : ", given " + Words.list(causes, TeamConflicts.NAMES_SHOWN) + "."));
  }

  /** Says why a bid cannot simply be left out. */
  private Conflict withFollower(ProjectNode project, Conflict conflict) {
    return graph.withFollowers(project).stream()
        .filter(follower -> project.input().optional() && !follower.input().optional())
        .findFirst()
        .map(
            follower ->
                new Conflict(
                    conflict.deadlines(),
                    conflict.reason()
                        + " It cannot be left out, since "
                        + follower.name()
                        + " follows it (After)."))
        .orElse(conflict);
  }

  private String nobodyAvailable(ProjectNode project, TaskNode task) {
    FastestTeams teams = new FastestTeams(graph);
    int from = earliest.start(task);
    for (NeedNode need : task.needs()) {
      double most = teams.mostWork(project, task, need, from, graph.lastClock());
      if (need.candidates().isEmpty()) {
        return "nobody can work on it as " + need.role().name() + ".";
      } else if (most < need.work()) {
        List<String> names =
            need.candidates().stream()
                .filter(
                    person ->
                        !need.role().manages(person.index()) || project.managers().contains(person))
                .map(person -> person.name())
                .toList();
        return need.role().name()
            + " is short by "
            + hours(need.work() - most)
            + " h. It needs "
            + hours(need.work())
            + " h from "
            + day(Math.min(from, graph.lastClock() - 1))
            + " on, and "
            + (names.isEmpty()
                ? "only other managers than the project's own hold that role ("
                    + TeamConflicts.names(need.candidates())
                    + ")."
                : "a team from those who may do it ("
                    + Words.list(names, TeamConflicts.NAMES_SHOWN)
                    + ") can do "
                    + (most > 0 ? "only " : "")
                    + hours(most)
                    + (need.candidates().stream().allMatch(person -> person.input().until() != null)
                        ? " h before they leave."
                        : " h within the " + Limits.WEEKS + " weeks that p3d plans."))
            + (need.candidates().stream()
                    .anyMatch(person -> need.most(person) < BookingLimits.UNLIMITED)
                ? " Its Max load or Duration, or the end of their role, limits them."
                : "");
      }
    }
    List<PersonNode> gone =
        task.needs().stream()
            .flatMap(
                need ->
                    need.required().stream()
                        .filter(
                            person ->
                                need.mostSteps(person, from, graph.lastClock())
                                    < Math.max(1, task.meeting())))
            .toList();
    if (gone.isEmpty()
        && task.isMeeting()
        && Meetings.firstAttended(graph, task, from) == TaskGraph.NEVER) {
      return "it is marked Together, but those who may attend ("
          + TeamConflicts.names(
              task.needs().stream().flatMap(need -> need.candidates().stream()).distinct().toList())
          + ") can never fill its rows for the same "
          + hours(task.meeting())
          + " h from "
          + day(Math.min(from, graph.lastClock() - 1))
          + " on. See their Weekly hours, Work days, From, Until and leave.";
    }
    if (gone.isEmpty()) {
      return "it does not fit the " + Limits.WEEKS + " weeks that p3d plans.";
    }
    return TeamConflicts.names(gone)
        + (gone.size() == 1 ? " is" : " are")
        + " pinned to it, but cannot be booked from "
        + day(Math.min(from, graph.lastClock() - 1))
        + " on, when it can start.";
  }

  private Conflict shortage(Overload overload, Windows windows) {
    List<Deadline> deadlines = new ArrayList<>();
    Set<String> named = new LinkedHashSet<>();
    for (TaskNode task : overload.tasks()) {
      String project = graph.projectOf(task).name();
      Optional<Deadline> limit = windows.limitOf(task).flatMap(node -> Deadline.of(graph, node));
      limit.ifPresent(deadlines::add);
      named.add(
          limit
              .map(
                  deadline ->
                      (deadline.project().equals(project)
                              ? deadline.owner() + " (deadline "
                              : project + " (for " + deadline.owner() + ", deadline ")
                          + deadline.date()
                          + ")")
              .orElse(project));
    }
    List<String> names = List.copyOf(named);
    return new Conflict(
        deadlines.stream().distinct().toList(),
        overload.pool()
            + " is short by "
            + hours(overload.work() - overload.supply())
            + " h: "
            + Words.list(names, TeamConflicts.NAMES_SHOWN)
            + (names.size() == 1 ? " needs " : " need ")
            + hours(overload.work())
            + " h from "
            + day(overload.from())
            + (overload.to() == graph.lastClock() ? " on" : " to " + day(overload.to() - 1))
            + ", and there are only "
            + hours(overload.supply())
            + " h.");
  }

  private String hours(double work) {
    return Words.number(work / graph.calendar().stepsPerHour());
  }

  private LocalDate day(int clock) {
    return graph.calendar().dateAt(clock);
  }
}
