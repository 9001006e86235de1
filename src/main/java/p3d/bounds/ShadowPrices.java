package p3d.bounds;

import java.util.List;
import p3d.graph.Placement;
import p3d.graph.ProjectNode;
import p3d.graph.Schedule;
import p3d.graph.TaskGraph;
import p3d.model.Level;

/**
 * What an hour of each person is worth in each week, and when each project would end if it paid
 * that. They come from the relaxation of {@link FinishBound}, which sees what no priority rule
 * does: which projects are best left to wait. They only steer.
 */
public final class ShadowPrices {
  private final double[][] hours;
  private final double[] ends;

  private ShadowPrices(double[][] hours, double[] ends) {
    this.hours = hours;
    this.ends = ends;
  }

  /**
   * Prices lateness or late costs, for the projects and the weeks of a schedule.
   *
   * @param usable the share of people's hours to count on, since the relaxation wastes none
   * @param effort see {@link FinishBound#of}
   */
  public static ShadowPrices of(
      Level level, EarliestTimes earliest, Schedule known, double usable, long effort) {
    TaskGraph graph = earliest.graph();
    WorkPrices prices = new WorkPrices(graph, known.weeks(), usable);
    List<ProjectChoice> choices = ProjectChoice.of(level, earliest, known);
    new FinishBound(prices, choices).raise(level, known, effort);
    double[] ends = graph.projects().stream().mapToDouble(ProjectNode::due).toArray();
    choices.stream()
        .filter(choice -> choice.project().due() < graph.lastClock())
        .forEach(choice -> ends[choice.project().index()] = choice.meanEnd());
    return new ShadowPrices(
        graph.people().stream()
            .map(person -> prices.ofStep(graph.roles(), person))
            .toArray(double[][]::new),
        ends);
  }

  /** Returns the clock at which a project would end, or {@link TaskGraph#NEVER} if any will do. */
  public double end(ProjectNode project) {
    return ends[project.index()];
  }

  /** Returns the price of a placement's hours, in the unit of the level. */
  public double of(Placement placement) {
    double price = 0;
    for (int at = 0; at < placement.size(); at++) {
      double[] own = hours[placement.person(at)];
      price += placement.week(at) < own.length ? placement.steps(at) * own[placement.week(at)] : 0;
    }
    return price;
  }
}
