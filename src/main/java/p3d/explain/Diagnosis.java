package p3d.explain;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import p3d.bounds.Conflict;
import p3d.bounds.Deadline;
import p3d.graph.ProjectNode;
import p3d.graph.Schedule;
import p3d.graph.TaskGraph;
import p3d.model.Limits;
import p3d.model.Portfolio;
import p3d.model.Project;
import p3d.model.Settings;
import p3d.model.links.LinkOrder;
import p3d.model.text.Causes;
import p3d.model.text.Words;
import p3d.planner.MissedDeadline;
import p3d.planner.NoPlanException;
import p3d.planner.PlanOptions;
import p3d.planner.PlanResult;
import p3d.search.Search;
import p3d.search.Stopwatch;

/** Explains why there is no plan, and finds the deadlines that would give one. */
public final class Diagnosis {
  static final int MOST_LINES = 10;
  private static final int MOST_SUSPECTS = 80;

  private final PlanOptions options;
  private final Stopwatch watch;
  private final Attempts attempts;
  private final List<String> lines = new ArrayList<>();

  private Diagnosis(PlanOptions options, Stopwatch watch) {
    this.options = options;
    this.watch = watch;
    attempts = new Attempts(options, watch);
  }

  /** Explains, in the time left, why a search's best schedule is not valid. */
  public static NoPlanException of(Search failed) {
    return new Diagnosis(failed.options(), failed.watch()).explain(failed, failed.report().notes());
  }

  /** Returns a failure with another nearest plan, and with that plan's dates if they are others. */
  public static NoPlanException withNearest(
      NoPlanException none, PlanResult nearest, List<MissedDeadline> missed) {
    List<String> sentences = missed.stream().map(MissedDeadline::sentence).toList();
    String dates =
        Advice.LEAD
            + "these deadlines move: "
            + Words.list(
                missed.stream().map(each -> each.owner() + " to " + each.end()).toList(),
                MOST_LINES)
            + ".";
    boolean same = Set.copyOf(sentences).equals(Set.copyOf(none.brokenDeadlines()));
    return new NoPlanException(
        none.isProven(),
        Causes.of(none)
            .lines()
            .map(line -> !same && line.startsWith(Advice.LEAD) ? dates : line)
            .toList(),
        nearest,
        sentences);
  }

  /**
   * @param notes the search's own, which come last
   */
  private NoPlanException explain(Search failed, List<String> notes) {
    Advice advice = new Advice(failed.best().graph(), attempts);
    if (failed.isImpossible()) {
      explainConflicts(failed, advice);
    } else {
      lines.add(
          "No valid plan was found"
              + switch (options.engine()) {
                case DRAFT -> " by the draft, though one may exist; try --engine auto.";
                case TIMEFOLD ->
                    " in time, though one may exist; try --engine auto, which can also prove that none does.";
                case MILP, AUTO -> " in time, though one may exist; try a longer --time-limit.";
              });
      Schedule nearest = Search.repeats(options) ? failed.best() : attempts.nearest(failed.best());
      if (nearest.isValid()) {
        lines.add("A short local search does find one, so try --engine timefold.");
      } else {
        advice.fromNearestMiss(nearest);
      }
    }
    lines.addAll(advice.lines());
    if (advice.plan() != null && watch.isUp()) {
      lines.add(
          "The run ended before this advice was settled, so another may give other dates. With a longer --time-limit they repeat.");
    }
    lines.addAll(notes);
    return new NoPlanException(failed.isImpossible(), lines, advice.plan(), advice.moves());
  }

  /** Drops a deadline of each conflict until none is left. */
  private void explainConflicts(Search failed, Advice advice) {
    List<Deadline> moved = new ArrayList<>();
    Search search = failed;
    while (search.isImpossible()
        && moved.size() < MOST_LINES
        && !(watch.isUp() && !moved.isEmpty())) {
      Portfolio portfolio = search.best().graph().portfolio();
      Set<Deadline> movable = new LinkedHashSet<>();
      for (Conflict conflict :
          search.conflicts().isEmpty() ? List.of(narrow(portfolio)) : search.conflicts()) {
        addOnce(conflict.reason());
        conflict.deadlines().stream()
            .reduce((a, b) -> b.date().isBefore(a.date()) ? a : b)
            .ifPresent(movable::add);
      }
      if (movable.isEmpty()) {
        return;
      }
      moved.addAll(movable);
      if (moved.size() > MOST_LINES) {
        break;
      }
      for (Deadline deadline : movable) {
        portfolio = deadline.movedTo(null, portfolio);
      }
      search = attempts.find(portfolio, null, 1);
    }
    if (search.best().isValid() && moved.size() <= MOST_LINES) {
      advice.fromEarliestDates(search.best(), moved);
    } else {
      advice.fromNearestMiss(search.best());
    }
  }

  private void addOnce(String line) {
    if (!lines.contains(line) && lines.size() <= MOST_LINES) {
      lines.add(lines.size() < MOST_LINES ? line : "There are more conflicts.");
    }
  }

  /** Drops projects, then what they ask for, for as long as the rest stays impossible. */
  private Conflict narrow(Portfolio impossible) {
    Portfolio core = fewestProjects(impossible);
    for (Requirement demand :
        required(core).stream()
            .flatMap(project -> Requirement.of(project).stream())
            .limit(MOST_SUSPECTS)
            .toList()) {
      Portfolio looser = demand.drop().apply(core);
      core = !watch.isUp() && attempts.refute(looser).isImpossible() ? looser : core;
    }
    List<Project> projects = required(core);
    List<String> parts =
        projects.stream()
            .flatMap(project -> Requirement.of(project).stream())
            .map(Requirement::label)
            .toList();
    String what =
        switch (parts.size()) {
          case 0 ->
              "The work of "
                  + Words.list(projects.stream().map(Project::name).toList(), MOST_LINES)
                  + " cannot all be staffed.";
          case 1 -> "No plan keeps " + parts.get(0) + ".";
          default -> "These cannot all be kept: " + Words.list(parts, MOST_LINES) + ".";
        };
    return new Conflict(
        projects.stream().flatMap(project -> Deadline.of(project).stream()).toList(),
        what + settingsInTheWay(core));
  }

  private static List<Project> required(Portfolio portfolio) {
    return new TaskGraph(portfolio)
        .projects().stream()
            .filter(project -> !project.optional())
            .map(ProjectNode::input)
            .toList();
  }

  /** Drops ever smaller runs of projects, so that a few culprits among many are soon found. */
  private Portfolio fewestProjects(Portfolio impossible) {
    List<Project> kept = impossible.projects();
    for (int run = kept.size(); run > 1; ) {
      run = (run + 1) / 2;
      for (int from = 0; from < kept.size() && !watch.isUp(); ) {
        List<Project> rest = new ArrayList<>(kept);
        rest.subList(from, Math.min(kept.size(), from + run)).clear();
        rest = LinkOrder.alone(rest);
        if (attempts.refute(impossible.withProjects(rest)).isImpossible()) {
          kept = rest;
        } else {
          from += run;
        }
      }
    }
    return impossible.withProjects(kept);
  }

  /** Names each setting without whose limit there would be a plan. */
  private String settingsInTheWay(Portfolio impossible) {
    Settings now = impossible.settings();
    int people = now.maxPeoplePerTask();
    int tasks = now.maxTasksPerWeek();
    double hours = now.minBookingHours();
    List<String> changes =
        Stream.of(
                Map.entry(
                    "Max people per task above " + people,
                    withLimits(impossible, Limits.PEOPLE, tasks, hours)),
                Map.entry(
                    "Max tasks per week above " + tasks,
                    withLimits(impossible, people, Limits.TASKS, hours)),
                Map.entry(
                    "Min booking hours below " + Words.number(hours),
                    withLimits(impossible, people, tasks, 0)))
            .filter(change -> !watch.isUp() && attempts.refute(change.getValue()).best().isValid())
            .map(Map.Entry::getKey)
            .toList();
    return changes.isEmpty() ? "" : " It would take " + String.join(", or ", changes) + ".";
  }

  private static Portfolio withLimits(Portfolio portfolio, int people, int tasks, double hours) {
    Settings settings =
        portfolio.settings().toBuilder()
            .maxPeoplePerTask(people)
            .maxTasksPerWeek(tasks)
            .minBookingHours(hours)
            .build();
    return portfolio.toBuilder().settings(settings).build();
  }
}
