package p3d.scenario;

import java.util.Comparator;
import java.util.List;
import p3d.graph.ProjectNode;
import p3d.graph.Schedule;
import p3d.model.Level;

/**
 * A plan's figures on the levels of the objective. Less is better.
 *
 * @param lost the value of the bids left out, and the late costs
 */
public record Figures(double lost, double lateness, int weeks, double flow) {
  static Figures of(Schedule schedule) {
    double unit = ProjectNode.THOUSANDTHS;
    return new Figures(
        schedule.cost(Level.VALUE_LEFT_OUT) / unit,
        schedule.cost(Level.LATENESS) / unit,
        schedule.weeks(),
        schedule.cost(Level.FLOW) / unit);
  }

  /** Returns 0 for a level below flow. */
  public double on(Level level) {
    return switch (level) {
      case VALUE_LEFT_OUT -> lost;
      case LATENESS -> lateness;
      case MAKESPAN -> weeks;
      case FLOW -> flow;
      default -> 0;
    };
  }

  /** Orders from best to worst, level by level. */
  static Comparator<Figures> order(List<Level> levels) {
    return levels.stream()
        .map(level -> Comparator.comparingDouble((Figures each) -> each.on(level)))
        .reduce(Comparator::thenComparing)
        .orElseThrow();
  }
}
