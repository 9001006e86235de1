package p3d.timefold;

import ai.timefold.solver.core.api.score.buildin.bendablelong.BendableLongScore;
import java.util.List;
import p3d.model.Level;
import p3d.model.grid.Schedule;
import p3d.model.grid.Venture;

/** The temperature at which a round of simulated annealing starts. */
final class Heat {
  /**
   * The share of a typical step down, on a level that ranks higher, that is taken as its
   * temperature.
   */
  private static final double WARM = 0.15;

  private Heat() {}

  static BendableLongScore of(Schedule start, Aim aim, Allowance allowance) {
    // The more moves each project gets, the more disorder the search has time to undo.
    double movesEach = (double) allowance.moves() / start.assignments().size();
    long[] soft = new long[Weights.SOFT_LEVELS];
    soft[aim.workingLevel()] =
        (long)
            switch (aim.kind()) {
              case SKETCH, SHORTEN -> Math.min(10_000, 15 * movesEach);
              case HASTEN, SETTLE -> Math.min(1500, movesEach);
              case TIDY -> Math.min(10, movesEach / 50);
            };
    long[] hard = new long[1];
    if (aim.kind() == Aim.Kind.SHORTEN) {
      List<Venture> ventures = start.grid().ventures();
      double warmth = WARM * Math.min(1, movesEach / 1000);
      hard[0] = start.isValid() ? 0 : (long) (warmth * start.grid().weekSteps());
      if (start.cost(Level.LATENESS) > 0) {
        soft[aim.levels().indexOf(Level.LATENESS)] =
            (long) (warmth * ventures.stream().mapToLong(Venture::priority).average().orElse(0));
      }
      if (start.cost(Level.VALUE_LEFT_OUT) > 0) {
        soft[aim.levels().indexOf(Level.VALUE_LEFT_OUT)] =
            (long)
                (warmth
                    * ventures.stream()
                        .filter(Venture::optional)
                        .mapToLong(Venture::value)
                        .average()
                        .orElse(0));
      }
    }
    return BendableLongScore.of(hard, soft);
  }
}
