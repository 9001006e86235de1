package p3d.reasons;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import p3d.bounds.EarliestTimes;
import p3d.explain.Wait;
import p3d.graph.Placement;
import p3d.graph.ProjectNode;
import p3d.graph.Schedule;
import p3d.graph.TaskGraph;
import p3d.graph.TaskNode;
import p3d.model.text.Words;

/** Puts the waits of a schedule into words. */
final class WaitChain {
  private static final int MOST_WAITS = 5;

  private final EarliestTimes earliest;
  private final TaskGraph graph;
  private final Placement[] placements;
  private final CompetingWork meanwhile;

  WaitChain(EarliestTimes earliest, Schedule schedule) {
    this.earliest = earliest;
    graph = earliest.graph();
    placements = schedule.placements();
    meanwhile = new CompetingWork(schedule);
  }

  /** Returns the longest waits that set a project's end, in their order. */
  List<Statement> of(ProjectNode project) {
    List<Wait> all = Wait.before(project.end(), earliest, placements);
    List<Wait> longest = longestFirst(all).limit(MOST_WAITS).toList();
    List<Statement> statements = new ArrayList<>();
    longest.stream()
        .sorted(Comparator.comparingInt(Wait::ready))
        .forEach(wait -> statements.add(Statement.fact(spell(project, wait))));
    List<Wait> others = all.stream().filter(wait -> !longest.contains(wait)).toList();
    long days = days(others.stream().mapToInt(Wait::lost).sum());
    if (longest.isEmpty()) {
      statements.add(Statement.fact("None of the tasks that set its end waits as long as a day."));
    } else if (days > 0) {
      statements.add(
          Statement.fact(
              (others.size() == 1 ? "Its other wait takes " : "Its other waits add up to ")
                  + Words.count(days, "work day")
                  + "."));
    }
    return statements;
  }

  /** Returns the longest wait before a node of a project, if any lasts a day. */
  Optional<String> longest(ProjectNode project, TaskNode node) {
    return longestFirst(Wait.before(node, earliest, placements))
        .findFirst()
        .map(wait -> spell(project, wait));
  }

  private Stream<Wait> longestFirst(List<Wait> waits) {
    return waits.stream()
        .filter(wait -> wait.lost() >= graph.calendar().daySteps())
        .sorted(Comparator.comparingInt(wait -> -wait.lost()));
  }

  private long days(int steps) {
    return Math.round((double) steps / graph.calendar().daySteps());
  }

  private String spell(ProjectNode project, Wait wait) {
    TaskNode task = wait.task();
    String name =
        task.project() == project.index()
            ? task.name()
            : graph.projectOf(task).name() + " / " + task.name() + ", which it follows,";
    if (wait.byLoad()) {
      return name
          + " is held back by its own Max load, which draws it out by "
          + Words.count(days(wait.lost()), "work day")
          + ", to "
          + Phrases.lastDay(graph, wait.end())
          + ".";
    }
    return name
        + " waits "
        + Words.count(days(wait.lost()), "work day")
        + (task.isMeeting()
            ? " for its people to be free together"
            : " for the role " + wait.need().role().name())
        + ": it is ready on "
        + Words.day(graph.calendar().dateAt(wait.ready()))
        + " and ends on "
        + Phrases.lastDay(graph, wait.end())
        + ". "
        + meanwhile.during(wait);
  }
}
