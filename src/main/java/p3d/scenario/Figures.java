package p3d.scenario;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import p3d.graph.Costs;
import p3d.graph.ProjectNode;
import p3d.graph.Schedule;
import p3d.model.Level;

/**
 * A plan's figures on the levels of the objective. Less is better.
 *
 * @param lost the value of the bids left out, and the late costs
 * @param others those of the levels for margin, external hours and tentative projects, where they
 *     are not 0
 */
public record Figures(
    double lost, double lateness, int weeks, double flow, Map<Level, Double> others) {

  /** Takes the defaults for all that is not named. */
  public Figures(double lost, double lateness, int weeks, double flow) {
    this(lost, lateness, weeks, flow, Map.of());
  }

  public Figures {
    others = Map.copyOf(others);
  }

  static Figures of(Schedule schedule, List<Level> levels) {
    double unit = ProjectNode.THOUSANDTHS;
    return new Figures(
        schedule.cost(Level.VALUE_LEFT_OUT) / unit,
        schedule.cost(Level.LATENESS) / unit,
        schedule.weeks(),
        schedule.cost(Level.FLOW) / unit,
        Stream.of(Level.values())
            .filter(
                level ->
                    Costs.isDated(level)
                        && level != Level.VALUE_LEFT_OUT
                        && level != Level.LATENESS
                        && schedule.cost(level) != 0
                        && (level != Level.MARGIN || levels.contains(level)))
            .collect(Collectors.toMap(level -> level, level -> schedule.cost(level) / unit)));
  }

  /** Returns 0 for a level below flow. */
  public double on(Level level) {
    return switch (level) {
      case VALUE_LEFT_OUT -> lost;
      case LATENESS -> lateness;
      case MAKESPAN -> weeks;
      case FLOW -> flow;
      default -> others.getOrDefault(level, 0.0);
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
