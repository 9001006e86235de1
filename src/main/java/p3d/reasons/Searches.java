package p3d.reasons;

import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import p3d.graph.Placements;
import p3d.graph.ProjectNode;
import p3d.graph.Schedule;
import p3d.graph.TaskGraph;
import p3d.model.Plan;
import p3d.model.Portfolio;
import p3d.model.Project;
import p3d.planner.Engine;
import p3d.planner.PlanOptions;
import p3d.scenario.Answer;
import p3d.scenario.Change;
import p3d.scenario.Outcome;
import p3d.scenario.Trial;

/**
 * Follows a quick trial up with a paired one, as a quick trial alone overstates what a change
 * costs. Each result is a valid plan.
 */
final class Searches {
  private static final int MOVES_A_TASK = 1500;
  private static final int MOST_MOVES = 400_000;

  private final Schedule plan;
  private final TaskGraph graph;
  private final boolean allowed;
  private @Nullable Trial trial;

  /** The best schedule with nothing changed. */
  private Schedule unchanged;

  /**
   * @param allowed false where there is no time for it, and nothing is ever found
   */
  Searches(Schedule plan, boolean allowed) {
    this.plan = plan;
    this.allowed = allowed;
    graph = plan.graph();
    unchanged = plan;
  }

  /** Seeks a better schedule than a quick trial, in which a project ends no later than there. */
  Optional<Effect> endingAsSoon(ProjectNode project, Schedule quick) {
    if (Effect.firstOverrun(project, quick).isPresent()) {
      return Optional.empty();
    }
    Project hurried =
        project.input().toBuilder()
            .optional(false)
            .deadline(graph.dayOfEnd(project, quick.end(project)))
            .build();
    return ask(project, quick, () -> Change.edit(graph.portfolio(), hurried, ""))
        .filter(found -> beats(found.trial(), quick));
  }

  /** Seeks any schedule that takes a bid. */
  Optional<Effect> taking(ProjectNode bid) {
    return ask(bid, plan, () -> Change.takeBid(graph.portfolio(), bid.input()));
  }

  /** Seeks a better schedule than a quick trial, without a bid and what follows it. */
  Optional<Effect> without(ProjectNode bid, Schedule quick) {
    return ask(bid, quick, () -> Change.dropBid(graph.portfolio(), bid.input()))
        .filter(found -> beats(found.trial(), quick));
  }

  /** Returns a better schedule than the plan with nothing changed, if the searches met one. */
  Optional<Schedule> unchanged() {
    return Optional.of(unchanged).filter(found -> beats(found, plan));
  }

  /** Only the levels count that the reasons speak of. */
  private static boolean beats(Schedule found, Schedule other) {
    return Schedule.order(Effect.LEVELS).compare(found, other) < 0;
  }

  private Optional<Effect> ask(ProjectNode subject, Schedule hint, Supplier<Change> change) {
    if (!allowed) {
      return Optional.empty();
    }
    if (trial == null) {
      trial =
          Trial.of(
              graph.portfolio(),
              plan.toPlan(),
              PlanOptions.defaults()
                  .withEngine(Engine.TIMEFOLD)
                  .withTimeLimit(Duration.ofDays(1))
                  .withMoveLimit(
                      Math.min(MOST_MOVES, (long) MOVES_A_TASK * graph.tasksWithWork())));
    }
    Change changed = change.get();
    Answer answer = trial.ask(changed, hint.toPlan());
    Schedule control =
        read(answer.without(), graph.portfolio()).filter(found -> beats(found, plan)).orElse(plan);
    unchanged = beats(control, unchanged) ? control : unchanged;
    return read(answer.with(), changed.portfolio())
        .map(found -> Effect.ofSearch(control, found, subject, answer.unclearProjects()));
  }

  /** Reads a plan onto this graph, in which a project that it lacks is left out. */
  private Optional<Schedule> read(Outcome outcome, Portfolio of) {
    Set<String> names = of.projects().stream().map(Project::name).collect(Collectors.toSet());
    Stream<String> gone =
        graph.projects().stream().map(ProjectNode::name).filter(name -> !names.contains(name));
    return outcome
        .plan()
        .map(
            found ->
                new Plan(
                    found.start(),
                    found.managers(),
                    Stream.concat(found.leftOut().stream(), gone).toList(),
                    found.timetable(),
                    found.standing()))
        .flatMap(found -> Placements.schedule(graph, found))
        .filter(Schedule::isValid);
  }
}
