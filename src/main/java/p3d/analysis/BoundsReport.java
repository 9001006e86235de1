package p3d.analysis;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import p3d.bounds.Bound;
import p3d.bounds.EarliestTimes;
import p3d.construction.Drafter;
import p3d.explain.Diagnosis;
import p3d.graph.Placement;
import p3d.graph.ProjectNode;
import p3d.graph.TaskGraph;
import p3d.model.Limits;
import p3d.model.Portfolio;
import p3d.model.Project;
import p3d.model.links.LinkOrder;
import p3d.ortools.OrTools;
import p3d.placement.Estimates;
import p3d.placement.Ripple;
import p3d.placement.WorkingSchedule;
import p3d.planner.Engine;
import p3d.planner.NoPlanException;
import p3d.planner.PlanOptions;
import p3d.search.Goal;
import p3d.search.LpSearch;
import p3d.search.Search;
import p3d.search.Stopwatch;
import p3d.thesis.ThesisWindows;
import p3d.tuning.SearchSettings;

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
    Search draft = Search.run(portfolio, options.withEngine(Engine.DRAFT), Goal.PROOF);
    if (draft.isImpossible()) {
      throw Diagnosis.of(draft);
    }
    TaskGraph graph = draft.best().graph();
    EarliestTimes earliest = new EarliestTimes(graph);
    Optional<String> fault = draft.isOptimal() ? Optional.empty() : OrTools.fault();
    Bound bound = draft.bound();
    if (!draft.isOptimal() && fault.isEmpty()) {
      bound =
          LpSearch.raise(
              earliest,
              bound,
              draft.best().isValid() ? draft.best().weeks() : Limits.WEEKS,
              watch::isUp);
    }
    Map<String, Integer> finishes = new HashMap<>();
    Set<String> reached = new HashSet<>();
    finishAlone(earliest, options, watch, finishes, reached);
    Map<String, Integer> closedForms = ThesisWindows.closedFormFinishWeeks(portfolio);
    Map<String, Integer> latest = ThesisWindows.latestFinishWeeks(portfolio, finishes);
    List<Row> rows =
        portfolio.projects().stream()
            .map(
                project ->
                    new Row(
                        project.name(),
                        Math.max(1, graph.calendar().weekOf(project.firstDay())),
                        finishes.get(project.name()),
                        reached.contains(project.name()),
                        closedForms.get(project.name()),
                        latest.get(project.name())))
            .toList();
    for (Project project : portfolio.projects()) {
      int weeks = finishes.getOrDefault(project.name(), 0);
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
        graph.calendar().monday(1), bound.weeks(), bound.cause(), rows, fault.stream().toList());
  }

  /**
   * Where the placer meets a project's own bound that settles it; the exact model takes the others.
   */
  private static void finishAlone(
      EarliestTimes earliest,
      PlanOptions options,
      Stopwatch watch,
      Map<String, Integer> finishes,
      Set<String> reached) {
    TaskGraph graph = earliest.graph();
    WorkingSchedule alone = new WorkingSchedule(graph);
    Estimates estimates = Estimates.of(earliest, SearchSettings.DEFAULT);
    Ripple ripple = new Ripple(alone, estimates);
    Drafter drafter = new Drafter(estimates, options.levels());
    for (ProjectNode project : graph.projects().stream().filter(earliest::isPossible).toList()) {
      drafter.placeSomehow(alone, ripple, project);
      Placement finish = alone.placement(project.finish().index());
      alone.undo();
      int weeks = graph.weeksUntil(earliest.finish(project));
      boolean met = finish.isPlaced() && graph.weeksUntil(project.finish(finish)) == weeks;
      if (!met && !watch.isUp()) {
        Project required =
            project.input().toBuilder().due(null).deadline(null).optional(false).build();
        Search search =
            Search.run(
                graph.portfolio().withProjects(LinkOrder.alone(List.of(required))),
                watch.within(options, 0.1).withEngine(Engine.MILP),
                Goal.PROOF);
        weeks = Math.max(weeks, search.bound().weeks());
        met = search.isOptimal() && LinkOrder.followed(required).isEmpty();
      }
      finishes.put(project.name(), weeks);
      if (met) {
        reached.add(project.name());
      }
    }
  }
}
