package p3d.analysis;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import p3d.model.Portfolio;
import p3d.planner.Comparison;
import p3d.planner.Engine;
import p3d.planner.NoPlanException;
import p3d.planner.PlanOptions;
import p3d.planner.PlanResult;
import p3d.planner.Planner;
import p3d.planner.Progress;
import p3d.planner.SearchReport;
import p3d.search.Stopwatch;
import p3d.thesis.Formulation;
import p3d.thesis.ThesisBackend;
import p3d.thesis.ThesisOptions;
import p3d.thesis.ThesisResult;
import p3d.thesis.ThesisSolver;
import p3d.thesis.WindowRule;

/**
 * One engine of a comparison: one of p3d's, or the thesis's annex formulation on one of its
 * solvers.
 */
public enum Contender {
  AUTO,
  DRAFT,
  TIMEFOLD,
  MILP,
  THESIS,
  THESIS_CBC;

  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Runs on one portfolio. The seed does not reach the thesis's solvers. */
  public Comparison.Run run(String input, Portfolio portfolio, PlanOptions options) {
    if (this == THESIS || this == THESIS_CBC) {
      return runThesis(input, portfolio, options);
    }
    Stopwatch watch = new Stopwatch(options);
    try {
      PlanResult result = Planner.plan(portfolio, options.withEngine(Engine.valueOf(name())));
      SearchReport search = result.search();
      return new Comparison.Run(
          input,
          label(),
          options.seed(),
          result.status(),
          result.plan().makespanWeeks(),
          result.lowerBoundWeeks(),
          result.figures().flow(),
          search.secondsToBest(),
          result.optimal() ? Double.valueOf(search.seconds()) : null,
          watch.seconds(),
          search.trace());
    } catch (NoPlanException e) {
      return new Comparison.Run(
          input,
          label(),
          options.seed(),
          e.isProven() ? "impossible" : "no plan",
          null,
          null,
          null,
          null,
          null,
          watch.seconds(),
          List.of());
    }
  }

  private Comparison.Run runThesis(String input, Portfolio portfolio, PlanOptions options) {
    ThesisResult result =
        ThesisSolver.solve(
            portfolio,
            new ThesisOptions(
                Formulation.ANNEX,
                WindowRule.NONE,
                this == THESIS ? ThesisBackend.SCIP : ThesisBackend.CBC,
                null,
                options.timeLimit()));
    Integer weeks = result.makespanWeeks();
    // These solvers report nothing until they stop.
    List<Progress> trace =
        weeks == null
            ? List.of()
            : List.of(
                new Progress(
                    result.seconds(),
                    weeks,
                    Objects.requireNonNullElse(result.lowerBoundWeeks(), 0)));
    return new Comparison.Run(
        input,
        label(),
        options.seed(),
        result.status(),
        weeks,
        result.lowerBoundWeeks(),
        result.flow(),
        null,
        result.status().equals("optimal") ? Double.valueOf(result.seconds()) : null,
        result.seconds(),
        trace);
  }
}
