package p3d.search.timefold.moves;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import p3d.graph.Costs;
import p3d.graph.Placement;
import p3d.graph.ProjectNode;
import p3d.graph.TaskGraph;
import p3d.graph.TaskNode;
import p3d.model.Level;
import p3d.model.Limits;
import p3d.placement.WorkingSchedule;
import p3d.search.timefold.model.Round;

/**
 * Follows the true objective down to promptness, and keeps the best placements that the search
 * passes through, which the surrogate could lose. A bid that overruns counts as left out, unless
 * another project follows it.
 */
final class Incumbent {
  private final Round round;
  private final TaskGraph graph;
  private final WorkingSchedule schedule;
  private final Level[] levels;

  /** By project, as counted: its finish and its end, and the steps by which its tasks overrun. */
  private final Placement[] finishes;

  private final Placement[] ends;
  private final long[] overruns;

  /** By project and level, the cost of its external hours. */
  private final long[][] external;

  private final int[] endingIn = new int[Limits.WEEKS + 1];
  private int weeks;

  /** The shortfall, then the cost on each of the levels. */
  private final long[] costs;

  private final long[] least;
  private final int lastThatIsNews;

  /** The projects that are late, left out or past the target. */
  private final int[] troubled;

  private final int[] troubledAt;
  private int troubles;

  /** Counts nothing yet: every project is left out. */
  Incumbent(Round round, WorkingSchedule schedule) {
    this.round = round;
    this.schedule = schedule;
    graph = round.graph();
    List<Level> all =
        round.surrogate().focus().levels().stream()
            .filter(level -> !Costs.isDated(level) || graph.hasDataFor(level))
            .toList();
    levels =
        all.subList(
                0, all.indexOf(graph.hasDataFor(Level.CHANGES) ? Level.CHANGES : Level.TIDINESS))
            .toArray(Level[]::new);
    lastThatIsNews = 1 + all.indexOf(Level.MAKESPAN);
    costs = new long[1 + levels.length];
    least = new long[costs.length];
    least[0] = Long.MAX_VALUE;
    finishes = new Placement[graph.projects().size()];
    overruns = new long[finishes.length];
    external = new long[finishes.length][levels.length];
    troubled = new int[finishes.length];
    troubledAt = new int[finishes.length];
    Arrays.fill(finishes, Placement.NONE);
    ends = finishes.clone();
    graph.projects().forEach(project -> count(project, 1));
  }

  /** Counts a task's new placement in place of its old one. */
  void replace(TaskNode task, Placement was, Placement now) {
    ProjectNode project = graph.projectOf(task);
    boolean isFinish = project.finish().index() == task.index();
    boolean isEnd = project.end().index() == task.index();
    if (isFinish || isEnd || task.deadline() < TaskGraph.NEVER || graph.hasExternals()) {
      count(project, -1);
      for (int at = 0; graph.hasExternals() && at < levels.length; at++) {
        external[project.index()][at] +=
            Costs.external(levels[at], graph, task, now)
                - Costs.external(levels[at], graph, task, was);
      }
      overruns[project.index()] += Costs.overrun(task, now) - Costs.overrun(task, was);
      finishes[project.index()] = isFinish ? now : finishes[project.index()];
      ends[project.index()] = isEnd ? now : ends[project.index()];
      count(project, 1);
    }
  }

  /** Keeps the schedule if it is the best so far. */
  void consider() {
    while (weeks > 0 && endingIn[weeks] == 0) {
      weeks--;
    }
    costs[lastThatIsNews] = weeks;
    int first = Arrays.mismatch(costs, least);
    if (first >= 0 && costs[first] < least[first]) {
      Placement[] placements = schedule.placements();
      for (int at = 0; at < troubles; at++) {
        ProjectNode project = graph.projects().get(troubled[at]);
        if (isDropped(project)) {
          project.nodes().forEach(task -> placements[task.index()] = Placement.NONE);
        }
      }
      round.keep(
          placements,
          round.objective().prices() == null
              && first <= lastThatIsNews
              && costs[0] == 0
              && least[0] < Long.MAX_VALUE);
      System.arraycopy(costs, 0, least, 0, costs.length);
    }
  }

  /** Returns a project that is late, left out or past the target, or -1. */
  int anyTroubled(RandomGenerator random) {
    return troubles == 0 ? -1 : troubled[random.nextInt(troubles)];
  }

  private boolean isDropped(ProjectNode project) {
    return overruns[project.index()] > 0
        && project.optional()
        && !graph.projectLinks().isFollowed(project.index());
  }

  private void count(ProjectNode project, int sign) {
    int index = project.index();
    Placement finish = isDropped(project) ? Placement.NONE : finishes[index];
    Placement end = finish.isPlaced() ? ends[index] : Placement.NONE;
    int lastWeek = graph.weeksUntil(project.finish(finish));
    endingIn[lastWeek] += sign;
    weeks = Math.max(weeks, lastWeek);
    costs[0] +=
        sign
            * (Costs.unplanned(graph, project, finish)
                + (isDropped(project) ? 0 : overruns[index]));
    for (int at = 0; at < levels.length; at++) {
      costs[1 + at] +=
          sign
                  * Costs.byFinish(
                      levels[at], graph, project, Costs.isDated(levels[at]) ? end : finish)
              + (isDropped(project) ? 0 : sign * external[index][at]);
    }
    if (!finish.isPlaced()
        || overruns[index] > 0
        || (!project.tasks().isEmpty()
            && (project.finish(finish) > round.surrogate().targetClock()
                || project.end(end) > project.due()))) {
      if (sign > 0) {
        troubledAt[index] = troubles;
        troubled[troubles++] = index;
      } else {
        int last = troubled[--troubles];
        troubled[troubledAt[index]] = last;
        troubledAt[last] = troubledAt[index];
      }
    }
  }
}
