package p3d.planner;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The runs of several engines on the same inputs. */
public record Comparison(List<Run> runs) {

  public Comparison {
    runs = List.copyOf(runs);
  }

  /**
   * One engine on one input with one seed. A figure that the run did not reach is null.
   *
   * @param status optimal, feasible, impossible or "no plan"
   */
  public record Run(
      String input,
      String engine,
      long seed,
      String status,
      @Nullable Integer makespanWeeks,
      @Nullable Integer lowerBoundWeeks,
      @Nullable Double flow,
      @Nullable Double secondsToBest,
      @Nullable Double secondsToProof,
      double seconds,
      List<Progress> trace) {

    /** Returns the weeks between the plan and the bound. */
    public @Nullable Integer gapWeeks() {
      return makespanWeeks == null || lowerBoundWeeks == null
          ? null
          : Integer.valueOf(makespanWeeks - lowerBoundWeeks);
    }
  }
}
