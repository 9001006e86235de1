package p3d.search.timefold;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import p3d.bounds.Conflict;
import p3d.bounds.Conflicts;
import p3d.bounds.EarliestTimes;
import p3d.bounds.WorkloadBound;
import p3d.construction.Drafter;
import p3d.graph.Schedule;
import p3d.graph.TaskGraph;
import p3d.model.Level;
import p3d.model.Portfolio;
import p3d.placement.Estimates;
import p3d.search.timefold.model.Focus;
import p3d.search.timefold.model.Objective;
import p3d.search.timefold.model.PlannedPortfolio;
import p3d.search.timefold.model.Round;
import p3d.tuning.SearchSettings;

/** A portfolio as the benchmarker starts from it: drafted, and aimed at its workload bound. */
public final class DraftedProblem {
  /** Such a run has no penalty manager, and stored configurations were tuned for this price. */
  private static final double PENALTY = 150;

  private final Estimates estimates;
  private final Schedule draft;
  private final Focus focus;

  /**
   * Drafts the portfolio.
   *
   * @throws IllegalArgumentException if it has no work, or plainly no plan
   */
  public DraftedProblem(Portfolio portfolio) {
    TaskGraph graph = new TaskGraph(portfolio);
    if (graph.tasksWithWork() == 0) {
      throw new IllegalArgumentException("There is no work to plan.");
    }
    EarliestTimes earliest = new EarliestTimes(graph);
    WorkloadBound workload = new WorkloadBound(earliest);
    List<Conflict> conflicts = Conflicts.find(earliest, workload);
    if (!conflicts.isEmpty()) {
      throw new IllegalArgumentException("No plan exists. " + conflicts.get(0).reason());
    }
    estimates = Estimates.of(earliest, SearchSettings.DEFAULT);
    boolean dated = graph.hasDataFor(Level.LATENESS);
    focus =
        new Focus(
            Level.USUAL,
            dated ? Level.LATENESS : Level.MAKESPAN,
            workload.bound().weeks(),
            dated ? PENALTY : SearchSettings.DEFAULT.penalty().least(),
            dated ? 0 : SearchSettings.DEFAULT.score().earlyWork(),
            null);
    draft =
        new Drafter(estimates, focus.levels())
            .best(focus.targetWeeks(), Optional.empty(), () -> false)
            .schedule();
  }

  /**
   * Returns a start for one run, since runs cannot share a {@link Round}.
   *
   * @param onBetter gets plans that the run passes through, which may not have the best score
   */
  public PlannedPortfolio newStart(Consumer<Schedule> onBetter) {
    onBetter.accept(draft);
    return new PlannedPortfolio(
        new Round(Objective.of(estimates, focus, draft), onBetter), draft, false);
  }

  public int draftWeeks() {
    return draft.weeks();
  }

  public int boundWeeks() {
    return focus.targetWeeks();
  }
}
