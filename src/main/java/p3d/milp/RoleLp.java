package p3d.milp;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import p3d.bounds.Heads;
import p3d.bounds.Windows;
import p3d.model.grid.Availability;
import p3d.model.grid.Grid;
import p3d.model.grid.Trade;
import p3d.model.grid.Worker;

/**
 * A linear program over roles and weeks, for portfolios of any size. It shares out the people who
 * hold several roles, and lets no stage of work run ahead of the stage before it. OR-Tools must be
 * loaded.
 */
public final class RoleLp {
  /** Missing work below this share of all work may be the solver's rounding, and proves nothing. */
  private static final double NOISE = 1e-5;

  /** In the first and last weeks, where chains of jobs bind most, each day is a period. */
  private static final int FINE_WEEKS = 3;

  private static final int MOST_VARIABLES = 40_000;

  private final Heads heads;
  private final Grid grid;
  private final List<Trade> trades;
  private final List<Stage> stages;

  /**
   * By the speeds that people have in each role, relative to their best: their best speeds, by
   * calendar.
   */
  private final Map<List<Double>, Map<Availability, Double>> crews = new LinkedHashMap<>();

  private final double allWork;

  /**
   * The LP's verdict on a number of weeks.
   *
   * @param refuted whether it is proven that they are too few
   * @param missingHours the least work that does not fit
   * @param prices by trade, how much of that an added unit of its work in each week would save
   */
  public record Verdict(boolean refuted, double missingHours, List<Double> prices) {}

  public RoleLp(Heads heads) {
    this.heads = heads;
    grid = heads.grid();
    trades = grid.trades();
    stages = Stage.of(grid);
    allWork =
        stages.stream().flatMap(stage -> stage.parts.stream()).mapToDouble(Stage.Part::work).sum();
    for (Worker worker : grid.workers()) {
      double best =
          trades.stream().mapToDouble(trade -> trade.rate(worker.index())).max().orElse(0);
      if (best > 0) {
        // Rounded up to sixteenths, which keeps the crews few and the bound true.
        List<Double> speeds =
            trades.stream()
                .map(trade -> Math.ceil(16 * trade.rate(worker.index()) / best) / 16)
                .toList();
        crews
            .computeIfAbsent(speeds, key -> new LinkedHashMap<>())
            .merge(worker.availability(), best, Double::sum);
      }
    }
  }

  /** Returns nothing if the LP is too large, or is not solved in time. */
  public Optional<Verdict> test(int weeks, BooleanSupplier stop) {
    int[] clocks = clocks(weeks);
    long roles = crews.keySet().stream().flatMap(List::stream).filter(speed -> speed > 0).count();
    if (stages.isEmpty()
        || (roles + stages.size()) * clocks.length > MOST_VARIABLES
        || stop.getAsBoolean()) {
      return Optional.empty();
    }
    MPSolver solver = Objects.requireNonNull(MPSolver.createSolver("GLOP"), "OR-Tools has no GLOP");
    try {
      return solve(solver, weeks, clocks, stop);
    } finally {
      solver.delete();
    }
  }

  private Optional<Verdict> solve(MPSolver solver, int weeks, int[] clocks, BooleanSupplier stop) {
    MPConstraint[][] supply = new MPConstraint[trades.size()][clocks.length];
    for (int trade = 0; trade < trades.size(); trade++) {
      for (int period = 1; period < clocks.length; period++) {
        supply[trade][period] = solver.makeConstraint(-MPSolver.infinity(), 0);
        MPVariable missing = solver.makeNumVar(0, MPSolver.infinity(), "");
        supply[trade][period].setCoefficient(missing, -1);
        solver.objective().setCoefficient(missing, 1);
      }
    }
    addCrews(solver, clocks, supply);
    addStages(solver, clocks, supply, Windows.within(heads, weeks));
    if (new Budget(0, 1, 0, stop).run(solver::solve, solver::interruptSolve)
        != MPSolver.ResultStatus.OPTIMAL) {
      return Optional.empty();
    }
    double missing = solver.objective().value();
    List<Double> prices =
        Arrays.stream(supply)
            .map(
                rows ->
                    Arrays.stream(rows).skip(1).mapToDouble(row -> Math.abs(row.dualValue())).sum())
            .toList();
    return Optional.of(
        new Verdict(
            missing > NOISE * allWork + 1e-3, missing / grid.calendar().stepsPerHour(), prices));
  }

  private int[] clocks(int weeks) {
    int daySteps = grid.calendar().daySteps();
    int weekSteps = grid.weekSteps();
    int firstWeek = Math.min(weeks, grid.now() / weekSteps);
    return IntStream.rangeClosed(firstWeek * weekSteps / daySteps, weeks * weekSteps / daySteps)
        .map(day -> day * daySteps)
        .filter(
            clock ->
                clock % weekSteps == 0
                    || clock / weekSteps < firstWeek + FINE_WEEKS
                    || clock / weekSteps >= weeks - FINE_WEEKS)
        .toArray();
  }

  private void addCrews(MPSolver solver, int[] clocks, MPConstraint[][] supply) {
    int weekSteps = grid.weekSteps();
    crews.forEach(
        (speeds, calendars) -> {
          Map<Integer, MPConstraint> weekly = new HashMap<>();
          for (int period = 1; period < clocks.length; period++) {
            int from = clocks[period - 1];
            int to = clocks[period];
            MPConstraint inPeriod =
                solver.makeConstraint(0, sum(calendars, calendar -> calendar.openSteps(from, to)));
            MPConstraint inWeek =
                weekly.computeIfAbsent(
                    from / weekSteps,
                    week ->
                        solver.makeConstraint(0, sum(calendars, calendar -> calendar.room(week))));
            for (int trade = 0; trade < speeds.size(); trade++) {
              if (speeds.get(trade) > 0) {
                MPVariable time = solver.makeNumVar(0, MPSolver.infinity(), "");
                inPeriod.setCoefficient(time, 1);
                inWeek.setCoefficient(time, 1);
                supply[trade][period].setCoefficient(time, -speeds.get(trade));
              }
            }
          }
        });
  }

  private static double sum(
      Map<Availability, Double> calendars, ToIntFunction<Availability> steps) {
    return calendars.entrySet().stream()
        .mapToDouble(entry -> entry.getValue() * steps.applyAsInt(entry.getKey()))
        .sum();
  }

  private void addStages(MPSolver solver, int[] clocks, MPConstraint[][] supply, Windows windows) {
    Map<Stage, MPVariable[]> doneBy = new HashMap<>();
    for (Stage stage : stages) {
      MPVariable[] done = new MPVariable[clocks.length];
      done[0] = solver.makeNumVar(0, 0, "");
      for (int period = 1; period < clocks.length; period++) {
        double most = stage.mostBy(clocks[period], windows);
        done[period] =
            solver.makeNumVar(Math.min(most, stage.leastBy(clocks[period], windows)), most, "");
        MPConstraint grows = solver.makeConstraint(0, MPSolver.infinity());
        for (MPConstraint row : List.of(grows, supply[stage.trade.index()][period])) {
          row.setCoefficient(done[period], row.getCoefficient(done[period]) + 1);
          row.setCoefficient(done[period - 1], row.getCoefficient(done[period - 1]) - 1);
        }
        if (stage.before != null) {
          // A job has work done only once the job before it is complete.
          MPConstraint order = solver.makeConstraint(-MPSolver.infinity(), 0);
          order.setCoefficient(done[period], 1);
          order.setCoefficient(
              Objects.requireNonNull(doneBy.get(stage.before))[period], -stage.ratio);
        }
      }
      doneBy.put(stage, done);
    }
  }
}
