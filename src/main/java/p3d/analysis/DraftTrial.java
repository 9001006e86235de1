package p3d.analysis;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import p3d.bounds.EarliestTimes;
import p3d.explain.ShortSearch;
import p3d.graph.Costs;
import p3d.graph.Schedule;
import p3d.graph.TaskGraph;
import p3d.graph.TaskNode;
import p3d.model.Plan;
import p3d.model.Portfolio;
import p3d.planner.Engine;
import p3d.planner.PlanOptions;
import p3d.search.Goal;
import p3d.search.Search;

/** Tries whether a portfolio plans at once. No clock limits it, so the answer repeats. */
public final class DraftTrial {
  private DraftTrial() {}

  /** Returns whether the draft is a valid plan. */
  public static boolean drafts(Portfolio portfolio) {
    return draft(portfolio).best().isValid();
  }

  /** Returns the draft if it is valid, or else what a short search makes of it. */
  public static Optional<Plan> plan(Portfolio portfolio) {
    Search search = draft(portfolio);
    if (search.best().isValid()) {
      return Optional.of(search.best().toPlan());
    }
    return search.isImpossible() ? Optional.empty() : ShortSearch.plan(portfolio, search.best());
  }

  /**
   * Returns the project and name of each task that cannot meet its deadline even with everyone to
   * itself or, if there is none, of each that misses it in the draft.
   */
  public static Set<List<String>> missedDeadlines(Portfolio portfolio) {
    TaskGraph graph = new TaskGraph(portfolio);
    EarliestTimes earliest = new EarliestTimes(graph);
    Set<List<String>> hopeless = names(graph, task -> earliest.end(task) > task.deadline());
    if (!hopeless.isEmpty()) {
      return hopeless;
    }
    Schedule draft = draft(portfolio).best();
    return names(
        draft.graph(),
        task -> draft.placement(task).isPlaced() && Costs.overrun(task, draft.placement(task)) > 0);
  }

  private static Set<List<String>> names(TaskGraph graph, Predicate<TaskNode> chosen) {
    return graph.tasks().stream()
        .filter(chosen)
        .map(task -> List.of(graph.projectOf(task).name(), task.name()))
        .collect(Collectors.toSet());
  }

  private static Search draft(Portfolio portfolio) {
    return Search.run(
        portfolio,
        PlanOptions.defaults().withEngine(Engine.DRAFT).withTimeLimit(Duration.ofDays(1)),
        Goal.ANY_PLAN);
  }
}
