package p3d.search;

import java.util.List;
import p3d.construction.Drafter;
import p3d.construction.Guide;
import p3d.graph.Schedule;
import p3d.graph.TaskGraph;
import p3d.placement.Estimates;
import p3d.search.timefold.LocalSearch;
import p3d.search.timefold.moves.Neighbourhood;

/**
 * Late acceptance over priority rules. Each move places all tasks again, which sets a shape that
 * small moves cannot reach. The last rounds keep ever more of the plan's beginning.
 */
record LateAcceptance(Estimates estimates, Restarts restarts, List<Guide> guides, double share)
    implements Phase {
  @Override
  public String name() {
    return "late acceptance";
  }

  @Override
  public int rounds(double moves) {
    return (Step.roundsFor(estimates, moves) + 1) / 2;
  }

  @Override
  public boolean isConstructive() {
    return true;
  }

  @Override
  public LocalSearch.Outcome run(Step step, int worker, Schedule from, LocalSearch timefold) {
    TaskGraph graph = estimates.graph();
    int target = step.objective().surrogate().targetClock();
    int kept = isWhole(step) ? 0 : graph.now() + (int) (step.progress() * (target - graph.now()));
    double passes = step.phaseMoves() / Neighbourhood.movesPerPass(graph);
    Drafter.Draft draft = restarts.draft();
    return timefold.reorder(
        draft.schedule(),
        draft.rule(),
        guides,
        kept,
        1 + (int) (passes / estimates.settings().ruleSearch().passesPerMemory()));
  }

  @Override
  public void learn(Step step, List<LocalSearch.Outcome> outcomes) {
    restarts.keepBest(outcomes, step.objective(), isWhole(step));
  }

  private boolean isWhole(Step step) {
    return step.progress() <= estimates.settings().ruleSearch().whole();
  }
}
