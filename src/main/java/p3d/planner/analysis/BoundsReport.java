package p3d.planner.analysis;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import p3d.bounds.Bound;
import p3d.bounds.Heads;
import p3d.bounds.Scarcity;
import p3d.draft.Occupancy;
import p3d.draft.Placer;
import p3d.draft.Style;
import p3d.model.Limits;
import p3d.model.Portfolio;
import p3d.model.Project;
import p3d.model.grid.Assignment;
import p3d.model.grid.Grid;
import p3d.model.grid.Venture;
import p3d.ortools.OrTools;
import p3d.planner.Engine;
import p3d.planner.NoPlanException;
import p3d.planner.PlanOptions;
import p3d.planner.search.Goal;
import p3d.planner.search.LpSearch;
import p3d.planner.search.Search;
import p3d.planner.search.Stopwatch;
import p3d.thesis.ThesisWindows;

/** The bound on a portfolio's length, and each project's window. */
public record BoundsReport(
    LocalDate weekOne, int lowerBoundWeeks, String cause, List<Row> rows, List<String> notes) {

  /**
   * One project, in week numbers.
   *
   * @param earliestFinish with everyone to itself; null if it cannot be done
   * @param reached false if {@code earliestFinish} is only a bound, as no plan was found that meets
   *     it
   * @param closedForm the thesis's formula for the same, where it applies
   * @param latestFinish the thesis's estimate, which is no bound
   */
  public record Row(
      String project,
      int startWeek,
      @Nullable Integer earliestFinish,
      boolean reached,
      @Nullable Integer closedForm,
      @Nullable Integer latestFinish) {}

  /** Works the report out within the options' time limit. */
  public static BoundsReport of(Portfolio portfolio, PlanOptions options) throws NoPlanException {
    Stopwatch watch = new Stopwatch(options);
    Search draft = new Search(portfolio, options.withEngine(Engine.DRAFT), Goal.PROOF);
    if (draft.isImpossible()) {
      throw draft.failure();
    }
    Grid grid = draft.best().grid();
    Heads heads = new Heads(grid);
    Optional<String> fault = draft.isOptimal() ? Optional.empty() : OrTools.fault();
    Bound bound = draft.bound();
    if (!draft.isOptimal() && fault.isEmpty()) {
      bound =
          LpSearch.raise(
              heads,
              bound,
              draft.best().isValid() ? draft.best().weeks() : Limits.WEEKS,
              watch::isUp);
    }
    Map<String, Integer> earliest = new HashMap<>();
    Set<String> reached = new HashSet<>();
    finishAlone(heads, options, watch, earliest, reached);
    Map<String, Integer> closedForms = ThesisWindows.closedFormFinishWeeks(portfolio);
    Map<String, Integer> latest = ThesisWindows.latestFinishWeeks(portfolio, earliest);
    List<Row> rows =
        portfolio.projects().stream()
            .map(
                project ->
                    new Row(
                        project.name(),
                        Math.max(1, grid.calendar().weekOf(project.firstDay())),
                        earliest.get(project.name()),
                        reached.contains(project.name()),
                        closedForms.get(project.name()),
                        latest.get(project.name())))
            .toList();
    for (Project project : portfolio.projects()) {
      int weeks = earliest.getOrDefault(project.name(), 0);
      if (!project.optional() && weeks > bound.weeks()) {
        bound =
            new Bound(
                weeks,
                project.name()
                    + " cannot end before week "
                    + weeks
                    + ", even with everyone to itself.");
      }
    }
    return new BoundsReport(
        grid.calendar().monday(1), bound.weeks(), bound.cause(), rows, fault.stream().toList());
  }

  /**
   * Where the placer meets a project's own bound that settles it; the exact model takes the others.
   */
  private static void finishAlone(
      Heads heads,
      PlanOptions options,
      Stopwatch watch,
      Map<String, Integer> earliest,
      Set<String> reached) {
    Grid grid = heads.grid();
    Occupancy occupancy = new Occupancy(grid);
    Placer placer = new Placer(grid, occupancy, Scarcity.estimate(grid));
    for (Venture venture : grid.ventures().stream().filter(heads::isPossible).toList()) {
      Assignment alone = placer.placeSomehow(venture, Style.FASTEST);
      occupancy.remove(alone);
      int weeks = grid.weeksUntil(heads.end(venture));
      boolean met = alone.planned() && grid.weeksUntil(alone.end()) == weeks;
      if (!met && !watch.isUp()) {
        Project project = venture.project();
        Project required =
            new Project(
                project.name(),
                project.type(),
                project.firstDay(),
                null,
                null,
                null,
                1,
                project.manager(),
                false,
                1,
                project.tasks());
        Search search =
            new Search(
                grid.portfolio().withProjects(List.of(required)),
                watch.within(options, 0.1).withEngine(Engine.MILP),
                Goal.PROOF);
        weeks = Math.max(weeks, search.bound().weeks());
        met = search.isOptimal();
      }
      earliest.put(venture.name(), weeks);
      if (met) {
        reached.add(venture.name());
      }
    }
  }
}
