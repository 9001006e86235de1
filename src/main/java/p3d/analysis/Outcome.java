package p3d.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import p3d.graph.ProjectNode;
import p3d.graph.Schedule;
import p3d.model.Level;
import p3d.model.PlanFigures;
import p3d.planner.PlanResult;
import p3d.search.Search;

/**
 * One staff's result.
 *
 * @param subject the role hired, or the person lost
 * @param figures value lost, lateness, weeks and flow; empty where no plan was found
 * @param proven whether the plan is optimal or, where there is none, that none exists
 */
public record Outcome(String subject, Map<Level, Double> figures, boolean proven) {
  static Outcome none(boolean proven) {
    return new Outcome("", Map.of(), proven);
  }

  static Outcome of(Search search) {
    Schedule best = search.best();
    double unit = ProjectNode.THOUSANDTHS;
    return best.isValid()
        ? of(
            best.cost(Level.VALUE_LEFT_OUT) / unit,
            best.cost(Level.LATENESS) / unit,
            best.weeks(),
            best.cost(Level.FLOW) / unit,
            search.isOptimal())
        : none(search.isImpossible());
  }

  static Outcome of(PlanResult result) {
    PlanFigures figures = result.figures();
    return of(
        figures.valueLost(), figures.lateness(), figures.weeks(), figures.flow(), result.optimal());
  }

  private static Outcome of(double value, double lateness, int weeks, double flow, boolean proven) {
    return new Outcome(
        "",
        Map.of(
            Level.VALUE_LEFT_OUT, exact(value),
            Level.LATENESS, exact(lateness),
            Level.MAKESPAN, exact(weeks),
            Level.FLOW, exact(flow)),
        proven);
  }

  /** Rounds to what the engines tell apart, so that equal sums compare as equal. */
  private static double exact(double figure) {
    return Math.rint(figure * ProjectNode.THOUSANDTHS) / ProjectNode.THOUSANDTHS;
  }

  /** Orders outcomes from best to worst, level by level. Those without a plan come last. */
  static Comparator<Outcome> order(List<Level> levels) {
    Comparator<Outcome> order = Comparator.comparing(outcome -> !outcome.hasPlan());
    for (Level level : levels) {
      order = order.thenComparingDouble(outcome -> outcome.figure(level));
    }
    return order.thenComparing(outcome -> outcome.proven == !outcome.hasPlan());
  }

  public boolean hasPlan() {
    return !figures.isEmpty();
  }

  public double figure(Level level) {
    return figures.getOrDefault(level, 0.0);
  }

  /** Takes over the figures of a plan that is valid here too, if the search fell short of it. */
  Outcome atLeastAsGoodAs(Outcome valid, List<Level> levels) {
    return valid.hasPlan() && order(levels).compare(valid, this) < 0
        ? new Outcome(subject, valid.figures, proven && hasPlan())
        : this;
  }

  Outcome about(String other) {
    return new Outcome(other, figures, proven);
  }
}
