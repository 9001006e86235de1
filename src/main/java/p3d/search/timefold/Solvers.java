package p3d.search.timefold;

import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.monitoring.MonitoringConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import ai.timefold.solver.core.impl.solver.DefaultSolverFactory;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import p3d.search.timefold.model.PlannedPortfolio;

/**
 * Builds the solver of each round. A new factory would analyse the model again and make new
 * classes, which the Java compiler must then learn anew. So there is one for each kind of round,
 * and its phase is changed before each build; only Timefold's own class allows that.
 */
final class Solvers {
  private static final Map<List<?>, Solvers> KINDS = new ConcurrentHashMap<>();

  private final SolverConfig config;
  private final SolverFactory<PlannedPortfolio> factory;

  private Solvers(Class<? extends ConstraintProvider> constraints, EnvironmentMode mode) {
    config =
        LocalSearch.withModel(new SolverConfig())
            .withConstraintProviderClass(constraints)
            .withEnvironmentMode(mode)
            .withMonitoringConfig(new MonitoringConfig().withSolverMetricList(List.of()))
            // Timefold cools on its way to this limit, so one that is never near holds the
            // temperature.
            .withTerminationConfig(new TerminationConfig().withMoveCountLimit(Long.MAX_VALUE));
    factory = new DefaultSolverFactory<>(config);
  }

  static Solvers of(Class<? extends ConstraintProvider> constraints, EnvironmentMode mode) {
    return KINDS.computeIfAbsent(
        List.of(constraints, mode), kind -> new Solvers(constraints, mode));
  }

  synchronized Solver<PlannedPortfolio> build(LocalSearchPhaseConfig phase, long seed) {
    config.withRandomSeed(seed).withPhases(phase);
    return factory.buildSolver();
  }
}
