package p3d.bounds;

import java.util.BitSet;
import p3d.graph.Costs;
import p3d.graph.Link;
import p3d.graph.ProjectNode;
import p3d.graph.TaskGraph;
import p3d.graph.TaskNode;
import p3d.model.Level;

/** Each task's earliest start and end, from the fastest teams for it and the tasks before it. */
public final class EarliestTimes {
  private final TaskGraph graph;
  private final int[] start;
  private final int[] end;

  public EarliestTimes(TaskGraph graph) {
    this.graph = graph;
    start = new int[graph.tasks().size()];
    end = new int[start.length];
    FastestTeams teams = new FastestTeams(graph);
    BitSet unstaffable = new BitSet();
    graph
        .projects()
        .forEach(
            project ->
                unstaffable.set(project.index(), TeamConflicts.find(graph, project).isPresent()));
    for (TaskNode task : graph.tasks()) {
      int ready = task.release();
      int notBefore = 0;
      for (Link link : task.links()) {
        ready = Math.max(ready, link.ready(start[link.before()], end[link.before()]));
        notBefore =
            Math.max(
                notBefore,
                end[link.before()] == TaskGraph.NEVER
                    ? TaskGraph.NEVER
                    : link.leastEnd(start[link.before()], end[link.before()]));
      }
      start[task.index()] = Math.min(ready, graph.lastClock());
      int own =
          task.isMilestone()
              ? start(task)
              : unstaffable.get(task.project())
                  ? TaskGraph.NEVER
                  : teams.earliestEnd(graph.projectOf(task), task, start(task));
      end[task.index()] = Math.min(TaskGraph.NEVER, Math.max(notBefore, own));
    }
  }

  public TaskGraph graph() {
    return graph;
  }

  public int start(TaskNode task) {
    return start[task.index()];
  }

  /** Returns the task's earliest end, or {@link TaskGraph#NEVER} if it cannot be done. */
  public int end(TaskNode task) {
    return end[task.index()];
  }

  /** Returns the earliest clock of the project's last work or milestone. */
  public int end(ProjectNode project) {
    int closing = project.end().equals(project.finish()) ? 0 : end(project.end());
    return Math.max(Math.max(closing, project.settledEnd()), finish(project));
  }

  /** Returns the earliest end of the project's work, fixed work included. */
  public int finish(ProjectNode project) {
    int last = project.fixedEnd();
    for (TaskNode task : project.tasks()) {
      last = Math.max(last, end(task));
    }
    return last;
  }

  /**
   * Returns the least that the project adds to a level. Changes and tidiness have no such least.
   */
  public long leastCost(ProjectNode project, Level level) {
    int soonest =
        Math.min(Costs.isDated(level) ? end(project) : finish(project), graph.lastClock());
    long late = project.stakes().lateWeek(level) * graph.weeksLate(project, soonest);
    if (project.optional()) {
      return isPossible(project)
          ? Math.min(project.stakes().leftOut(level), late)
          : project.stakes().leftOut(level);
    }
    return switch (level) {
      case FLOW -> project.priority() * graph.weeksUntil(soonest);
      case PROMPTNESS -> project.priority() * graph.daysUntil(soonest);
      default -> late;
    };
  }

  /** Returns whether the project might meet its deadlines, with everyone to itself. */
  public boolean isPossible(ProjectNode project) {
    return project.nodes().stream()
        .allMatch(task -> end(task) <= Math.min(task.deadline(), graph.lastClock()));
  }
}
