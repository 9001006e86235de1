package p3d.analysis;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import p3d.model.Level;

/**
 * How much a search's result varies by chance.
 *
 * @param runs of one staff, with the same effort and different seeds
 */
public record Noise(List<Outcome> runs) {
  /** Returns the figures of the runs that found a plan. */
  public DoubleSummaryStatistics range(Level level) {
    return runs.stream()
        .filter(Outcome::hasPlan)
        .mapToDouble(run -> run.figure(level))
        .summaryStatistics();
  }

  public boolean isMeasured() {
    return runs.stream().filter(Outcome::hasPlan).count() > 1;
  }

  /**
   * Returns whether a figure could be another such run's. Two in five of those would fall outside
   * the range of four, so it is widened by half on each side.
   */
  public boolean covers(Level level, double figure) {
    DoubleSummaryStatistics range = range(level);
    double margin = (range.getMax() - range.getMin()) / 2;
    return isMeasured() && figure >= range.getMin() - margin && figure <= range.getMax() + margin;
  }
}
