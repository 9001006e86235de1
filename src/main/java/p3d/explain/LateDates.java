package p3d.explain;

import java.util.List;
import p3d.bounds.Deadline;
import p3d.graph.Placements;
import p3d.graph.Schedule;
import p3d.graph.TaskGraph;
import p3d.model.Portfolio;
import p3d.planner.MissedDeadline;
import p3d.planner.PlanResult;
import p3d.search.Goal;
import p3d.search.Search;

/** Tells a plan for later deadlines against the deadlines that were asked for. */
public final class LateDates {
  private LateDates() {}

  /**
   * Returns a portfolio with each deadline that a schedule misses moved to the day that it keeps.
   */
  public static Portfolio metBy(Schedule schedule) {
    Portfolio moved = schedule.graph().portfolio();
    for (Deadline deadline : Deadline.missedBy(schedule)) {
      moved = deadline.movedTo(deadline.metBy(schedule), moved);
    }
    return moved;
  }

  /** Returns the deadlines of a portfolio that a plan for later ones misses. */
  public static List<MissedDeadline> missed(Portfolio asked, PlanResult late) {
    TaskGraph graph =
        new TaskGraph(late.portfolio().withProjects(asked.projects()).keeping(late.plan()));
    Schedule timed = Placements.schedule(graph, late.plan()).orElseThrow();
    return Deadline.missedBy(timed).stream()
        .map(
            each -> new MissedDeadline(each.project(), each.task(), each.date(), each.metBy(timed)))
        .toList();
  }

  /** Returns a plan for later deadlines as one of the portfolio that was asked for. */
  public static PlanResult marked(Portfolio asked, PlanResult late) {
    return new PlanResult(
        late.portfolio().withProjects(asked.projects()),
        late.plan(),
        false,
        late.lowerBoundWeeks(),
        late.bottleneck(),
        late.changes(),
        late.search(),
        0,
        0,
        late.steadiness(),
        missed(asked, late));
  }

  /** Gives the nearest plan of a failed search the time that is left. */
  static PlanResult improved(PlanResult nearest, Search failed) {
    Search search =
        Search.drafted(
            nearest.portfolio().keeping(nearest.plan()),
            failed.watch().within(failed.options(), 1));
    search.offer(Placements.schedule(search.best().graph(), nearest.plan()).orElseThrow());
    search.goOn(Goal.BEST_PLAN);
    return Verdict.of(search, search.best());
  }
}
