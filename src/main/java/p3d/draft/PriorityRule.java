package p3d.draft;

import java.util.Comparator;
import java.util.List;
import p3d.model.grid.Grid;
import p3d.model.grid.Venture;

/** The plain orders in which a draft takes the projects. */
enum PriorityRule {
  FIRST_COME,
  SHORTEST_FIRST,
  LONGEST_FIRST,
  MOST_URGENT_FIRST,
  BEST_VALUE_FIRST;

  /** Returns whether the rule is worth a draft. The first three seldom beat a {@link Recipe}. */
  boolean suits(Grid grid, boolean timeToSpare) {
    return switch (this) {
      case MOST_URGENT_FIRST ->
          grid.ventures().stream()
              .anyMatch(venture -> Math.min(venture.deadline(), venture.due()) < Venture.NEVER);
      case BEST_VALUE_FIRST -> grid.ventures().stream().anyMatch(Venture::optional);
      default -> timeToSpare;
    };
  }

  List<Venture> order(Grid grid) {
    double[] keys = grid.ventures().stream().mapToDouble(this::key).toArray();
    return grid.ventures().stream()
        .sorted(
            Comparator.comparingInt(this::rank)
                .thenComparingDouble(venture -> keys[venture.index()]))
        .toList();
  }

  /** Hard deadlines go first, so that the draft is valid where it easily can be. */
  private int rank(Venture venture) {
    if (this == MOST_URGENT_FIRST) {
      return 0;
    }
    if (venture.deadline() == Venture.NEVER) {
      return 2;
    }
    return venture.optional() ? 1 : 0;
  }

  private double key(Venture venture) {
    return switch (this) {
      case FIRST_COME -> (double) venture.project().firstDay().toEpochDay();
      case SHORTEST_FIRST -> venture.work() / Math.max(1, venture.priority());
      case LONGEST_FIRST -> -venture.work();
      case MOST_URGENT_FIRST -> Math.min(venture.deadline(), venture.due()) + 1e-6 * venture.work();
      case BEST_VALUE_FIRST ->
          venture.optional() ? -venture.value() / (1 + venture.work()) : venture.deadline() - 1e15;
    };
  }
}
