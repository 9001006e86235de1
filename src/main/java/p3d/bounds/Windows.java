package p3d.bounds;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.ToIntFunction;
import p3d.graph.Link;
import p3d.graph.NeedNode;
import p3d.graph.PersonNode;
import p3d.graph.ProjectNode;
import p3d.graph.TaskGraph;
import p3d.graph.TaskNode;

/** The stretch of the clock in which each task must lie, once each project has a latest end. */
public final class Windows {
  private final EarliestTimes earliest;
  private final int[] latestStart;
  private final int[] latestEnd;

  /** By task, the node whose deadline sets its window, or -1. */
  private final int[] limitedBy;

  /**
   * @param endBy the clock by which each project must end; its deadline holds as well
   */
  public Windows(EarliestTimes earliest, ToIntFunction<ProjectNode> endBy) {
    this.earliest = earliest;
    TaskGraph graph = earliest.graph();
    latestStart = new int[graph.tasks().size()];
    latestEnd = new int[latestStart.length];
    limitedBy = new int[latestStart.length];
    Arrays.fill(limitedBy, -1);
    Arrays.fill(latestStart, TaskGraph.NEVER);
    Arrays.fill(latestEnd, TaskGraph.NEVER);
    for (ProjectNode project : graph.projects()) {
      latestEnd[project.finish().index()] = Math.min(endBy.applyAsInt(project), graph.lastClock());
    }
    FastestTeams teams = new FastestTeams(graph);
    for (int index = latestEnd.length - 1; index >= 0; index--) {
      TaskNode task = graph.task(index);
      int limit = Math.min(latestEnd[index], task.deadline());
      limitedBy[index] = task.deadline() < latestEnd[index] ? index : limitedBy[index];
      latestEnd[index] = task.isMilestone() ? limit : whileAnyoneIsLeft(task, limit);
      latestStart[index] =
          Math.min(
              latestStart[index],
              task.isMilestone()
                  ? limit
                  : teams.latestStart(graph.projectOf(task), task, latestEnd[index]));
      for (Link link : task.links()) {
        // A bid may be left out, so it asks nothing of the projects that it follows.
        if (graph.task(link.before()).project() == task.project()
            || !graph.projectOf(task).optional()) {
          narrowBefore(link);
        }
      }
    }
    graph.tasks().stream()
        .filter(task -> task.isMilestone() && !graph.projectOf(task).finish().equals(task))
        .forEach(this::narrowMilestone);
  }

  private void narrowBefore(Link link) {
    int before = link.before();
    int after = link.after();
    int end = Math.max(-1, link.latestEnd(latestStart[after], latestEnd[after]));
    int start = Math.max(-1, link.latestStart(latestStart[after], latestEnd[after]));
    if (end < latestEnd[before] || (limitedBy[before] < 0 && start < latestStart[before])) {
      limitedBy[before] = limitedBy[after];
    }
    latestEnd[before] = Math.min(latestEnd[before], end);
    latestStart[before] = Math.min(latestStart[before], start);
  }

  /** A milestone lies no later than all that it follows can. */
  private void narrowMilestone(TaskNode milestone) {
    int latest = milestone.release();
    for (Link link : milestone.links()) {
      latest = Math.max(latest, link.ready(latestStart[link.before()], latestEnd[link.before()]));
    }
    int index = milestone.index();
    latestEnd[index] =
        Math.min(
            Math.min(latestEnd[index], latestStart[index]), Math.min(latest, graph().lastClock()));
    latestStart[index] = latestEnd[index];
  }

  /** Shortens a limit to the last step at which any of a task's candidates can work. */
  private static int whileAnyoneIsLeft(TaskNode task, int limit) {
    int last = 0;
    for (NeedNode need : task.needs()) {
      for (PersonNode person : need.candidates()) {
        last = Math.max(last, person.availability().end());
        if (last >= limit) {
          return limit;
        }
      }
    }
    return last;
  }

  /** Returns the windows of a plan that takes at most so many weeks. */
  public static Windows within(EarliestTimes earliest, int weeks) {
    return new Windows(earliest, project -> weeks * earliest.graph().weekSteps());
  }

  public TaskGraph graph() {
    return earliest.graph();
  }

  public int earliestStart(TaskNode task) {
    return earliest.start(task);
  }

  public int earliestEnd(TaskNode task) {
    return earliest.end(task);
  }

  public int latestStart(TaskNode task) {
    return latestStart[task.index()];
  }

  public int latestEnd(TaskNode task) {
    return latestEnd[task.index()];
  }

  /** Returns the node whose deadline sets a task's window, if one does. */
  Optional<TaskNode> limitOf(TaskNode task) {
    return Optional.of(limitedBy[task.index()]).filter(index -> index >= 0).map(graph()::task);
  }

  /** Returns whether each of the project's tasks and milestones fits its window. */
  public boolean fits(ProjectNode project) {
    return project.nodes().subList(0, project.nodes().size() - 1).stream()
        .allMatch(
            task ->
                earliestEnd(task) <= latestEnd(task) && earliestStart(task) <= latestStart(task));
  }
}
