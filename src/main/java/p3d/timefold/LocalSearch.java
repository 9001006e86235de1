package p3d.timefold;

import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.heuristic.selector.move.factory.MoveIteratorFactoryConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.localsearch.decider.acceptor.LocalSearchAcceptorConfig;
import ai.timefold.solver.core.config.localsearch.decider.forager.LocalSearchForagerConfig;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.monitoring.MonitoringConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import p3d.bounds.Heads;
import p3d.bounds.Scarcity;
import p3d.draft.Drafter;
import p3d.model.grid.Schedule;

/**
 * Runs one round of Timefold. With an allowance of moves, the same arguments give the same outcome.
 */
public final class LocalSearch {
  private final Heads heads;
  private final Scarcity scarcity;
  private final BooleanSupplier stop;
  private final Consumer<Schedule> onNewLength;
  private final EnvironmentMode mode;

  /**
   * What a round found.
   *
   * @param reached the best schedule by the round's own score, to search on from
   * @param best the best one that it passed through, by the true objective down to flow
   */
  public record Outcome(Schedule reached, Schedule best, long moves) {}

  /**
   * @param onNewLength gets a round's best schedule whenever its length changes
   */
  public LocalSearch(
      Heads heads, Scarcity scarcity, BooleanSupplier stop, Consumer<Schedule> onNewLength) {
    this(heads, scarcity, stop, onNewLength, EnvironmentMode.NO_ASSERT);
  }

  LocalSearch(
      Heads heads,
      Scarcity scarcity,
      BooleanSupplier stop,
      Consumer<Schedule> onNewLength,
      EnvironmentMode mode) {
    this.heads = heads;
    this.scarcity = scarcity;
    this.stop = stop;
    this.onNewLength = onNewLength;
    this.mode = mode;
  }

  /** Searches the orders in which to place all projects, from a draft of its own. */
  public Outcome reorder(Aim aim, long seed, Allowance allowance) {
    Schedule start = new Drafter(heads, scarcity, aim.levels()).draft(Reorderer.recipeFor(aim));
    long reorders = allowance.moves() / start.assignments().size();
    // With few moves to spend, there is no time to recover from a step down.
    LocalSearchAcceptorConfig acceptor =
        new LocalSearchAcceptorConfig()
            .withLateAcceptanceSize((int) Math.max(1, Math.min(100, reorders / 100)));
    Allowance own = allowance.millis() > 0 ? allowance : Allowance.ofMoves(reorders);
    return run(
        start,
        aim,
        seed,
        own,
        acceptor,
        Map.of("projectShare", "0", "jobShare", "0", "reorderShare", "1"));
  }

  /** Searches from a schedule by lifting a few jobs at a time. */
  public Outcome lift(Schedule start, Aim aim, long seed, Allowance allowance) {
    return run(
        start,
        aim,
        seed,
        allowance,
        new LocalSearchAcceptorConfig()
            .withSimulatedAnnealingStartingTemperature(Heat.of(start, aim, allowance).toString()),
        Map.of());
  }

  private Outcome run(
      Schedule start,
      Aim aim,
      long seed,
      Allowance allowance,
      LocalSearchAcceptorConfig acceptor,
      Map<String, String> shares) {
    LocalSearchPhaseConfig phase =
        new LocalSearchPhaseConfig()
            .withMoveSelectorConfig(
                new MoveIteratorFactoryConfig()
                    .withMoveIteratorFactoryClass(PlacerMoves.class)
                    .withMoveIteratorFactoryCustomProperties(shares))
            .withAcceptorConfig(acceptor)
            .withForagerConfig(new LocalSearchForagerConfig().withAcceptedCountLimit(1));
    TerminationConfig end =
        allowance.millis() > 0
            ? new TerminationConfig().withMillisecondsSpentLimit(allowance.millis())
            : new TerminationConfig().withMoveCountLimit(allowance.moves());
    SolverConfig config =
        new SolverConfig()
            .withEnvironmentMode(mode)
            .withMonitoringConfig(new MonitoringConfig().withSolverMetricList(List.of()))
            .withRandomSeed(seed)
            .withSolutionClass(PlannedPortfolio.class)
            .withEntityClasses(PlannedProject.class)
            .withConstraintProviderClass(PlanConstraints.class)
            .withPhases(phase)
            .withTerminationConfig(end);
    Solver<PlannedPortfolio> solver = SolverFactory.<PlannedPortfolio>create(config).buildSolver();
    Round round = new Round(start.grid(), scarcity, aim, onNewLength);
    round.beforeEachMove(
        () -> {
          if (stop.getAsBoolean()) {
            solver.terminateEarly();
          }
        });
    Schedule reached =
        new Schedule(
            start.grid(),
            solver.solve(new PlannedPortfolio(round, start.assignments())).assignments());
    return new Outcome(reached, round.kept().orElse(reached), round.moves());
  }
}
