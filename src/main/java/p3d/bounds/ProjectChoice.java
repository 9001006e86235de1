package p3d.bounds;

import java.util.ArrayList;
import java.util.List;
import p3d.graph.Link;
import p3d.graph.NeedNode;
import p3d.graph.ProjectNode;
import p3d.graph.Schedule;
import p3d.graph.TaskGraph;
import p3d.graph.TaskNode;
import p3d.model.Level;

/**
 * One project's side of {@link FinishBound}: it picks the week in which to end, and buys each
 * need's work where that is cheapest between its earliest start and that end.
 */
final class ProjectChoice {
  private final TaskGraph graph;
  private final Level level;
  private final ProjectNode project;
  private final List<Part> parts = new ArrayList<>();

  /** The last clock of its first choice of week, and the last of all. */
  private final int first;

  private final int limit;

  private double meanEnd;
  private int choices;

  /**
   * One need.
   *
   * @param pace the most work that a team does on it in a step
   * @param before the fewest steps between its end and its project's
   */
  private record Part(int role, double work, double pace, int start, double before) {}

  private ProjectChoice(
      Level level, EarliestTimes earliest, ProjectNode project, double[] before, int last) {
    graph = earliest.graph();
    this.level = level;
    this.project = project;
    for (TaskNode task : project.tasks()) {
      for (NeedNode need : task.needs()) {
        parts.add(
            new Part(
                need.role().index(),
                need.work(),
                task.pace(need),
                earliest.start(task),
                before[task.index()]));
      }
    }
    boolean flow = level == Level.FLOW;
    int soonest = flow ? earliest.finish(project) : earliest.end(project);
    int latest = Math.min(project.deciding(level).deadline(), last);
    limit =
        parts.isEmpty() && project.end().equals(project.finish())
            ? soonest
            : Math.max(soonest, latest);
    first =
        Math.min(
            limit,
            flow
                ? graph.weeksUntil(soonest) * graph.weekSteps()
                : project.due() + graph.weeksLate(project, soonest) * graph.weekSteps());
  }

  /** Returns the choices of a schedule's projects. Under flow, none ends after its last week. */
  static List<ProjectChoice> of(Level level, EarliestTimes earliest, Schedule schedule) {
    TaskGraph graph = earliest.graph();
    double[] before = stepsBefore(graph, level);
    int last = level == Level.FLOW ? schedule.weeks() * graph.weekSteps() : graph.lastClock();
    return graph.projects().stream()
        .filter(schedule::isPlanned)
        .map(project -> new ProjectChoice(level, earliest, project, before, last))
        .toList();
  }

  ProjectNode project() {
    return project;
  }

  /** Returns the mean of the ends that it has chosen, in which the later choices weigh most. */
  double meanEnd() {
    return meanEnd;
  }

  private static double[] stepsBefore(TaskGraph graph, Level level) {
    double[] before = new double[graph.tasks().size()];
    for (int index = before.length - 1; index >= 0; index--) {
      TaskNode task = graph.task(index);
      before[index] =
          graph.projectOf(task).deciding(level).equals(task) ? 0 : Double.NEGATIVE_INFINITY;
      for (Link link : graph.successors(index)) {
        TaskNode next = graph.task(link.after());
        if (next.project() == task.project() && link.isPlain()) {
          double duration =
              next.needs().stream()
                  .mapToDouble(need -> need.work() / next.pace(need))
                  .max()
                  .orElse(0);
          before[index] =
              Math.max(before[index], before[next.index()] + Math.max(0, duration + link.lag()));
        }
      }
    }
    return before;
  }

  /** Tries each week in which it could end, buys the cheapest one's work, and returns its cost. */
  double buyCheapest(WorkPrices prices) {
    double least = Double.MAX_VALUE;
    int chosen = first;
    for (int clock = first; ; clock = Math.min(limit, clock + graph.weekSteps())) {
      double own =
          (double) (level == Level.FLOW ? project.priority() : project.stakes().lateWeek(level))
              * (level == Level.FLOW ? graph.weeksUntil(clock) : graph.weeksLate(project, clock));
      double cost = own < least ? own + work(prices, clock, false) : own;
      if (cost < least) {
        least = cost;
        chosen = clock;
      }
      if (clock == limit || own >= least || cost == own) {
        break;
      }
    }
    work(prices, chosen, true);
    choices++;
    meanEnd += (chosen - meanEnd) * 4 / (choices + 3);
    return least;
  }

  private double work(WorkPrices prices, int end, boolean buys) {
    double cost = 0;
    for (int at = 0; at < parts.size(); at++) {
      Part part = parts.get(at);
      cost +=
          prices.cheapest(
              part.role(),
              part.work(),
              part.pace(),
              part.start(),
              Math.min(graph.lastClock(), end - part.before()),
              buys);
    }
    return cost;
  }
}
