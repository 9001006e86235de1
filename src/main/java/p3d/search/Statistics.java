package p3d.search;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import p3d.graph.ProjectNode;
import p3d.graph.Schedule;
import p3d.model.Level;
import p3d.planner.Iteration;
import p3d.search.timefold.LocalSearch;
import p3d.search.timefold.model.Objective;

/** Reports each round, so that tuning is done by looking. */
record Statistics(@Nullable Consumer<Iteration> listener, Budget budget) {
  void record(
      Attempt attempt,
      Phase phase,
      Step step,
      double penalty,
      List<Schedule> starts,
      List<LocalSearch.Outcome> outcomes,
      Schedule best) {
    if (listener == null) {
      return;
    }
    Objective objective = step.objective();
    double cost =
        outcomes.stream().mapToDouble(each -> objective.cost(each.reached())).min().orElseThrow();

    double unit = ProjectNode.THOUSANDTHS;
    listener.accept(
        new Iteration(
            attempt.aim(),
            phase.name(),
            step.round() + 1,
            outcomes.stream().mapToLong(LocalSearch.Outcome::moves).sum(),
            budget.seconds(),
            penalty,
            cost,
            objective.cost(starts.get(0)) - cost,
            best.cost(Level.VALUE_LEFT_OUT) / unit,
            best.cost(Level.LATENESS) / unit,
            best.weeks(),
            best.cost(Level.FLOW) / unit));
  }
}
