package p3d.replan;

import java.time.LocalDate;
import java.util.Objects;
import p3d.graph.FormerPlan;
import p3d.graph.Placement;
import p3d.graph.TaskGraph;
import p3d.graph.TaskNode;
import p3d.past.News;

/**
 * How much of the next four weeks may move at the plain price. It keeps the repair of a sick day or
 * an overrun in proportion, and does not bind where the news frees hours or brings a project.
 */
final class Allowance {
  private final FormerPlan former;

  /** The first week that is not near, or 0 where the allowance does not bind. */
  private final int farWeek;

  private final long allowed;

  Allowance(TaskGraph graph, FormerPlan former, News news) {
    this.former = former;
    boolean binds =
        !news.freesHours()
            && graph.projects().stream()
                .noneMatch(
                    project -> !former.has(project) && news.projects().contains(project.name()));
    LocalDate asOf = Objects.requireNonNull(graph.portfolio().history()).asOf();
    farWeek =
        binds ? graph.weeksUntil(graph.calendar().clockAt(asOf)) + SteadyPrices.NEAR_WEEKS : 0;
    SteadyPrices prices = SteadyPrices.USUAL;
    long near = graph.tasks().stream().mapToLong(task -> nearSteps(task, Placement.NONE)).sum();
    double missing =
        graph.tasks().stream()
            .filter(task -> former.has(graph.projectOf(task)))
            .mapToDouble(former::missingWork)
            .sum();
    allowed =
        (long)
            (Math.max(
                    prices.leastAllowance() * graph.weekSteps(), prices.allowance() * (double) near)
                + prices.allowanceByNews() * missing);
  }

  /** Counts the near steps that their people lose from a task. */
  long nearSteps(TaskNode task, Placement placement) {
    Placement was = former.placement(task);
    long steps = 0;
    for (int at = 0; farWeek > 0 && at < was.size(); at++) {
      if (was.week(at) < farWeek) {
        int same = placement.bookingOf(was.person(at), was.week(at));
        steps += Math.max(0, was.steps(at) - (same < 0 ? 0 : placement.steps(same)));
      }
    }
    return steps;
  }

  boolean binds() {
    return farWeek > 0;
  }

  long beyond(long nearSteps) {
    return Math.max(0, nearSteps - allowed);
  }
}
