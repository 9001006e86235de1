package p3d.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import p3d.construction.Drafter;
import p3d.construction.Guide;
import p3d.construction.PriorityRule;
import p3d.graph.Schedule;
import p3d.search.timefold.LocalSearch;

/** Multi-pass construction: a pass by the last rule for each guide, in each scheme. */
record MultiPass(Drafter drafter, Restarts restarts, List<Guide> guides, BooleanSupplier hurry)
    implements Phase {
  @Override
  public String name() {
    return "multi-pass";
  }

  @Override
  public double share() {
    return 0;
  }

  @Override
  public int rounds(double moves) {
    return 1;
  }

  @Override
  public boolean isConstructive() {
    return true;
  }

  @Override
  public LocalSearch.Outcome run(Step step, int worker, Schedule from, LocalSearch timefold) {
    Drafter.Draft best = restarts.first();
    List<Schedule> made = new ArrayList<>();
    PriorityRule last = restarts.draft().rule();
    // The passes leave nothing to chance, so a second worker would repeat them.
    for (Guide guide : worker == 0 ? guides : List.<Guide>of()) {
      for (PriorityRule rule :
          hurry.getAsBoolean() ? List.<PriorityRule>of() : drafter.rulesFor(guide, last)) {
        Drafter.Draft draft = drafter.draft(rule, true);
        made.add(draft.schedule());
        best =
            step.objective().order().compare(draft.schedule(), best.schedule()) < 0 ? draft : best;
      }
    }
    return new LocalSearch.Outcome(best.schedule(), made, best.rule(), 0);
  }

  @Override
  public void learn(Step step, List<LocalSearch.Outcome> outcomes) {
    restarts.keepBest(outcomes, step.objective(), true);
  }
}
