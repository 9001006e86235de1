package p3d.explain.reasons;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import p3d.explain.ShortSearch;
import p3d.graph.Placements;
import p3d.graph.ProjectNode;
import p3d.graph.Schedule;
import p3d.graph.TaskGraph;
import p3d.model.Plan;
import p3d.model.Portfolio;
import p3d.model.Project;

/**
 * Goes on from a trial with a short search, as a trial alone overstates what a change costs. Each
 * result is a valid plan.
 */
final class Searches {
  private final Schedule plan;
  private final boolean allowed;
  private boolean used;

  /**
   * @param allowed false where there is no time for it, and nothing is ever found
   */
  Searches(Schedule plan, boolean allowed) {
    this.plan = plan;
    this.allowed = allowed;
  }

  /** Seeks a better schedule than a trial, in which a project ends no later than there. */
  Optional<Schedule> endingAsSoon(ProjectNode project, Schedule trial) {
    TaskGraph graph = plan.graph();
    LocalDate day = graph.dayOfEnd(project, trial.end(project));
    if (Effect.firstOverrun(project, trial).isPresent()) {
      return Optional.empty();
    }
    Project hurried = project.input().toBuilder().optional(false).deadline(day).build();
    return from(trial, each -> Stream.of(each.equals(project) ? hurried : each.input()))
        .filter(found -> beats(found, trial));
  }

  /** Seeks any schedule that takes a bid. */
  Optional<Schedule> taking(ProjectNode bid) {
    return from(
        plan,
        each -> Stream.of(each.equals(bid) ? Bids.required(each, plan.graph()) : each.input()));
  }

  /** Seeks a better schedule than a trial, without a bid and what follows it. */
  Optional<Schedule> without(ProjectNode bid, Schedule trial) {
    List<ProjectNode> gone = plan.graph().withFollowers(bid);
    return from(trial, each -> gone.contains(each) ? Stream.of() : Stream.of(each.input()))
        .filter(found -> beats(found, trial));
  }

  /**
   * Seeks a better schedule than the plan with nothing changed, if there was a search before. Its
   * gain must not be put down to the change.
   */
  Optional<Schedule> unchanged() {
    return used
        ? from(plan, each -> Stream.of(each.input())).filter(found -> beats(found, plan))
        : Optional.empty();
  }

  /** Only the levels count that the reasons speak of. */
  private static boolean beats(Schedule found, Schedule other) {
    return Schedule.order(Effect.LEVELS).compare(found, other) < 0;
  }

  private Optional<Schedule> from(Schedule start, Function<ProjectNode, Stream<Project>> change) {
    if (!allowed) {
      return Optional.empty();
    }
    used = true;
    TaskGraph graph = plan.graph();
    Portfolio changed =
        graph.portfolio().withProjects(graph.projects().stream().flatMap(change).toList());
    Stream<String> gone =
        graph.projects().stream()
            .filter(each -> change.apply(each).findAny().isEmpty())
            .map(ProjectNode::name);
    return ShortSearch.plan(changed, start)
        .map(
            found ->
                new Plan(
                    found.start(),
                    found.managers(),
                    Stream.concat(found.leftOut().stream(), gone).toList(),
                    found.timetable()))
        .flatMap(found -> Placements.schedule(graph, found))
        .filter(Schedule::isValid);
  }
}
