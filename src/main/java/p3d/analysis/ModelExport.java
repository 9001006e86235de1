package p3d.analysis;

import java.util.Map;
import p3d.bounds.EarliestTimes;
import p3d.bounds.Windows;
import p3d.graph.TaskGraph;
import p3d.milp.Milp;
import p3d.milp.Question;
import p3d.model.Level;
import p3d.model.Portfolio;

/** Spells the exact model for other solvers. */
public final class ModelExport {
  private ModelExport() {}

  /**
   * Returns the weekly model that minimises the makespan within some weeks, as an MPS or LP file.
   * Optional projects may be left out in it.
   *
   * @throws IllegalArgumentException if the model is too large
   */
  public static String text(Portfolio portfolio, int weeks, boolean mps) {
    Question question =
        new Question(
            Windows.within(new EarliestTimes(new TaskGraph(portfolio)), weeks),
            weeks,
            Map.of(),
            Level.MAKESPAN,
            null);
    if (question.size() > Milp.LARGEST) {
      throw new IllegalArgumentException(
          "This portfolio is too large for the exact model, so none is exported.");
    }
    return Milp.export(question, mps);
  }
}
