package p3d.search.timefold;

import ai.timefold.solver.core.api.score.buildin.bendablelong.BendableLongScore;
import ai.timefold.solver.core.api.solver.SolutionManager;
import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.heuristic.selector.move.factory.MoveIteratorFactoryConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.localsearch.decider.acceptor.LocalSearchAcceptorConfig;
import ai.timefold.solver.core.config.localsearch.decider.forager.LocalSearchForagerConfig;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import p3d.construction.Guide;
import p3d.construction.PriorityRule;
import p3d.graph.Schedule;
import p3d.model.Level;
import p3d.placement.Estimates;
import p3d.search.timefold.model.Focus;
import p3d.search.timefold.model.Objective;
import p3d.search.timefold.model.PlanConstraints;
import p3d.search.timefold.model.PlannedPortfolio;
import p3d.search.timefold.model.PlannedTask;
import p3d.search.timefold.model.Round;
import p3d.search.timefold.model.SteadyConstraints;
import p3d.search.timefold.moves.Neighbourhood;
import p3d.tuning.SearchSettings;

/** Runs one round of Timefold. Unless it is stopped, the same arguments give the same outcome. */
public final class LocalSearch {
  /**
   * A shift costs as much as three other moves, and seldom wins a date, so a hot round has fewer.
   */
  private static final double HOT_SHIFTS = 0.25;

  private final Objective objective;
  private final long seed;
  private final long moves;
  private final BooleanSupplier stop;
  private final Round round;
  private EnvironmentMode mode = EnvironmentMode.NO_ASSERT;

  /**
   * What a round found.
   *
   * @param reached the schedule to search on from
   * @param others those that may be better: the best by its own score, and by the true objective
   * @param rule that of the last reorder taken
   */
  public record Outcome(
      Schedule reached, List<Schedule> others, @Nullable PriorityRule rule, long moves) {}

  /**
   * @param moves the most to make
   * @param onNews gets the round's best schedule whenever a level down to makespan improves
   */
  public LocalSearch(
      Objective objective, long seed, long moves, BooleanSupplier stop, Consumer<Schedule> onNews) {
    this.objective = objective;
    this.seed = seed;
    this.moves = moves;
    this.stop = stop;
    round = new Round(objective, onNews);
  }

  /** Has Timefold check each score against one worked out anew, and score every rule. */
  LocalSearch asserting() {
    mode = EnvironmentMode.FULL_ASSERT;
    return this;
  }

  /**
   * Searches the priority rules by which to place the tasks that start at a clock or later.
   *
   * @param memory the steps that late acceptance remembers
   */
  public Outcome reorder(
      Schedule start, PriorityRule rule, List<Guide> guides, int from, int memory) {
    long weight = Neighbourhood.movesPerPass(round.graph());
    if (moves < weight) {
      return new Outcome(start, List.of(), rule, 0);
    }
    round.keep(rule);
    round.reorderBy(guides, from);
    Schedule best =
        solve(
            start,
            weight,
            new LocalSearchAcceptorConfig().withLateAcceptanceSize(memory),
            Map.of("projectShare", "0", "taskShare", "0", "reorderShare", "1"));
    return new Outcome(
        best, round.best().stream().toList(), round.rule().orElse(rule), round.moves());
  }

  /** Ruins and recreates at one temperature, which is in the unit of the objective's cost. */
  public Outcome anneal(Schedule start, double temperature) {
    SearchSettings settings = round.estimates().settings();
    double shifts =
        objective.prices() == null
            ? 0
            : settings.steady().shiftShare() * (objective.isMending() ? 1 : HOT_SHIFTS);
    double byProject = settings.ruin().byProject();
    Schedule best =
        solve(
            start,
            1,
            new LocalSearchAcceptorConfig()
                .withSimulatedAnnealingStartingTemperature(
                    objective.temperature(temperature).toString()),
            Map.of(
                "projectShare",
                String.valueOf((1 - shifts) * byProject),
                "taskShare",
                String.valueOf((1 - shifts) * (1 - byProject)),
                "shiftShare",
                String.valueOf(shifts)));
    return new Outcome(
        round.last().orElse(best),
        Stream.concat(round.best().stream(), Stream.of(best)).toList(),
        null,
        round.moves());
  }

  /**
   * Scores a valid schedule that the placer did not make against every rule, and throws if it
   * breaks one.
   */
  public static void judge(Estimates estimates, Schedule schedule) {
    Focus focus = new Focus(Level.USUAL, Level.PROMPTNESS, schedule.weeks(), 0);
    PlannedPortfolio judged =
        new PlannedPortfolio(
            new Round(Objective.of(estimates, focus, schedule), news -> {}), schedule, true);
    SolutionManager<PlannedPortfolio, BendableLongScore> manager =
        SolutionManager.create(SolverFactory.create(withModel(new SolverConfig())));
    if (!Objects.requireNonNull(manager.update(judged)).isFeasible()) {
      throw new IllegalStateException(
          "A schedule breaks a rule: " + manager.analyze(judged).summarize());
    }
  }

  /** Returns the settings that every solver of p3d's model has. */
  public static SolverConfig withModel(SolverConfig config) {
    return config
        .withSolutionClass(PlannedPortfolio.class)
        .withEntityClasses(PlannedTask.class)
        .withConstraintProviderClass(PlanConstraints.class);
  }

  /**
   * @param weight what each move counts for
   */
  private Schedule solve(
      Schedule start, long weight, LocalSearchAcceptorConfig acceptor, Map<String, String> shares) {
    LocalSearchPhaseConfig phase =
        new LocalSearchPhaseConfig()
            .withMoveSelectorConfig(
                new MoveIteratorFactoryConfig()
                    .withMoveIteratorFactoryClass(PlacerMoves.class)
                    .withMoveIteratorFactoryCustomProperties(shares))
            .withAcceptorConfig(acceptor)
            .withForagerConfig(new LocalSearchForagerConfig().withAcceptedCountLimit(1));
    Solver<PlannedPortfolio> solver =
        Solvers.of(
                objective.prices() == null ? PlanConstraints.class : SteadyConstraints.class, mode)
            .build(phase, seed);
    round.limitBy(
        () -> {
          boolean last = round.moves() + weight > moves || stop.getAsBoolean();
          if (last) {
            solver.terminateEarly();
          }
          return last;
        });
    return solver.solve(new PlannedPortfolio(round, start, mode.isAsserted())).toSchedule();
  }
}
