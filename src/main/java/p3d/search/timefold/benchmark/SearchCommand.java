package p3d.search.timefold.benchmark;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.api.solver.phase.PhaseCommand;
import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import p3d.graph.Placement;
import p3d.planner.Engine;
import p3d.planner.PlanOptions;
import p3d.search.Goal;
import p3d.search.Search;
import p3d.search.timefold.model.PlannedPortfolio;
import p3d.search.timefold.model.PlannedTask;

/**
 * A benchmark's custom phase: the search of {@code p3d plan --engine timefold}, with its draft, its
 * phases and both workers. {@link SearchPhase} sets the properties.
 */
public final class SearchCommand implements PhaseCommand<PlannedPortfolio> {
  private PlanOptions options = PlanOptions.defaults().withEngine(Engine.TIMEFOLD);

  /** Takes changes to the settings, as {@code key=value} with semicolons between. */
  public void setSettings(String changes) {
    options =
        options.withSearchSettings(
            Stream.of(changes.split(";", -1))
                .filter(change -> !change.isEmpty())
                .map(change -> change.split("=", 2))
                .collect(Collectors.toMap(parts -> parts[0], parts -> parts[1])));
  }

  public void setSeed(long seed) {
    options = options.withSeed(seed);
  }

  public void setMoves(long moves) {
    options = options.withMoveLimit(moves);
  }

  public void setMillis(long millis) {
    options = options.withTimeLimit(Duration.ofMillis(millis));
  }

  @Override
  public void changeWorkingSolution(
      ScoreDirector<PlannedPortfolio> director, BooleanSupplier isTerminated) {
    PlannedPortfolio solution = director.getWorkingSolution();
    Search search =
        Search.run(
            solution.round().graph().portfolio(),
            options.withCancellation(isTerminated),
            Goal.BEST_PLAN);
    Placement[] placements = search.best().placements();
    for (PlannedTask task : solution.getTasks()) {
      director.beforeVariableChanged(task, "placement");
      task.setPlacement(placements[task.getId()]);
      director.afterVariableChanged(task, "placement");
    }
    director.triggerVariableListeners();
    Benchmarker.count(director, search.report().moves(), search.watch().seconds());
  }
}
