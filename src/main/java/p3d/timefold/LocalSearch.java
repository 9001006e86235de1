package p3d.timefold;

import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.heuristic.selector.move.factory.MoveIteratorFactoryConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.localsearch.decider.acceptor.LocalSearchAcceptorConfig;
import ai.timefold.solver.core.config.localsearch.decider.forager.LocalSearchForagerConfig;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import p3d.bounds.Scarcity;
import p3d.model.Level;
import p3d.model.grid.Schedule;

/** Runs Timefold on a schedule for a number of moves. */
public final class LocalSearch {
  private final Scarcity scarcity;
  private final EnvironmentMode mode;

  /** The best schedule of a round by its aim, and the moves that it took. */
  public record Outcome(Schedule schedule, long moves) {}

  public LocalSearch(Scarcity scarcity) {
    this(scarcity, EnvironmentMode.NO_ASSERT);
  }

  LocalSearch(Scarcity scarcity, EnvironmentMode mode) {
    this.scarcity = scarcity;
    this.mode = mode;
  }

  /**
   * Searches from a schedule. The same arguments give the same outcome, unless it is stopped.
   *
   * @param onShorter gets each schedule that is shorter than all before it in this round
   */
  public Outcome run(
      Schedule start,
      Aim aim,
      long seed,
      long moves,
      BooleanSupplier stop,
      Consumer<Schedule> onShorter) {
    Round round = new Round(start.grid(), scarcity, aim, onShorter);
    Solver<PlannedPortfolio> solver =
        SolverFactory.<PlannedPortfolio>create(config(aim, seed, moves)).buildSolver();
    round.beforeEachMove(
        () -> {
          if (stop.getAsBoolean()) {
            solver.terminateEarly();
          }
        });
    PlannedPortfolio best = solver.solve(new PlannedPortfolio(round, start.assignments()));
    return new Outcome(new Schedule(start.grid(), best.assignments()), round.moves());
  }

  private SolverConfig config(Aim aim, long seed, long moves) {
    LocalSearchAcceptorConfig acceptor = new LocalSearchAcceptorConfig();
    int temp = Integer.getInteger("temp", 0);
    if (temp == 0) {
      acceptor.withLateAcceptanceSize(Integer.getInteger("la", 50));
    } else {
      long[] soft = new long[6];
      soft[
              aim.levels()
                  .indexOf(
                      aim.kind() == Aim.Kind.SHORTEN
                          ? Level.MAKESPAN
                          : aim.kind() == Aim.Kind.HASTEN ? Level.FLOW : Level.TIDINESS)] =
          temp;
      acceptor.withSimulatedAnnealingStartingTemperature(
          ai.timefold.solver.core.api.score.buildin.bendablelong.BendableLongScore.of(
                  new long[1], soft)
              .toString());
    }
    LocalSearchPhaseConfig phase =
        new LocalSearchPhaseConfig()
            .withMoveSelectorConfig(
                new MoveIteratorFactoryConfig().withMoveIteratorFactoryClass(PlacerMoves.class))
            .withAcceptorConfig(acceptor)
            .withForagerConfig(new LocalSearchForagerConfig().withAcceptedCountLimit(1));
    return new SolverConfig()
        .withEnvironmentMode(mode)
        .withRandomSeed(seed)
        .withSolutionClass(PlannedPortfolio.class)
        .withEntityClasses(PlannedProject.class)
        .withConstraintProviderClass(PlanConstraints.class)
        .withPhases(phase)
        .withTerminationConfig(new TerminationConfig().withMoveCountLimit(moves));
  }
}
