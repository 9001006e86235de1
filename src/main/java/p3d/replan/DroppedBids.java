package p3d.replan;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import p3d.bounds.Deadline;
import p3d.bounds.EarliestTimes;
import p3d.explain.Trials;
import p3d.graph.Costs;
import p3d.graph.Placements;
import p3d.graph.ProjectNode;
import p3d.graph.Schedule;
import p3d.graph.TaskGraph;
import p3d.model.Plan;
import p3d.model.text.Words;
import p3d.placement.Estimates;
import p3d.planner.PlanResult;
import p3d.tuning.SearchSettings;

/** Says of each bid that a re-plan drops which date would keep it. */
final class DroppedBids {
  private DroppedBids() {}

  /**
   * @param repairs schedules that may have a place for such a bid, though too late
   */
  static List<String> of(PlanResult result, Plan earlier, List<Schedule> repairs) {
    Set<String> taken = new HashSet<>(earlier.finishByProject().keySet());
    earlier.leftOut().forEach(taken::remove);
    List<String> dropped = result.plan().leftOut().stream().filter(taken::contains).toList();
    if (dropped.isEmpty()) {
      return List.of();
    }
    TaskGraph graph = new TaskGraph(result.portfolio().keeping(result.plan()));
    Trials trials =
        new Trials(
            Estimates.of(new EarliestTimes(graph), SearchSettings.DEFAULT),
            Placements.schedule(graph, result.plan()).orElseThrow());
    return graph.projects().stream()
        .filter(bid -> dropped.contains(bid.name()))
        .map(
            bid ->
                "The bid "
                    + bid.name()
                    + ", worth "
                    + Words.number(bid.input().value())
                    + ", is dropped. "
                    + Stream.concat(repairs.stream(), trials.added(bid).stream())
                        .filter(each -> isInTimeButFor(each, bid.index()))
                        .min(Comparator.comparingInt(each -> each.end(own(each, bid.index()))))
                        .map(each -> mend(each, own(each, bid.index())))
                        .orElse("No later date alone would keep it."))
        .toList();
  }

  /** A repair under a freeze has a graph of its own. */
  private static ProjectNode own(Schedule schedule, int project) {
    return schedule.graph().projects().get(project);
  }

  private static boolean isInTimeButFor(Schedule schedule, int bid) {
    return schedule.isPlanned(own(schedule, bid))
        && schedule.graph().tasks().stream()
            .allMatch(
                task ->
                    task.project() == bid || Costs.overrun(task, schedule.placement(task)) == 0);
  }

  private static String mend(Schedule schedule, ProjectNode bid) {
    TaskGraph graph = schedule.graph();
    List<String> moves = new ArrayList<>();
    for (Deadline deadline : Deadline.of(bid.input())) {
      LocalDate day = deadline.metBy(schedule);
      if (day.isAfter(deadline.date())) {
        moves.add(
            (deadline.task() == null ? "its Deadline" : "the Deadline of " + deadline.task())
                + " moves from "
                + deadline.date()
                + " to "
                + day);
      }
    }
    LocalDate last = graph.calendar().dateAt(schedule.finish(bid) - 1);
    LocalDate planEnd = graph.settings().planEnd();
    if (planEnd != null && last.isAfter(planEnd)) {
      moves.add("the Plan end moves from " + planEnd + " to " + last);
    }
    return moves.isEmpty()
        ? "It would end on " + Words.day(last) + ", and stays if it is no longer Optional."
        : "It can stay if " + String.join(", and ", moves) + ".";
  }
}
