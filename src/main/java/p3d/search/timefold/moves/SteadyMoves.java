package p3d.search.timefold.moves;

import java.util.List;
import org.jspecify.annotations.Nullable;
import p3d.bounds.EarliestTimes;
import p3d.graph.Costs;
import p3d.graph.Placement;
import p3d.graph.ProjectNode;
import p3d.graph.TaskGraph;
import p3d.graph.TaskNode;
import p3d.placement.Estimates;
import p3d.placement.Shift;
import p3d.placement.WorkingSchedule;
import p3d.search.timefold.model.ChangePrices;

/**
 * The moves of a steady re-plan. Each starts at a task that has moved, or a project that could
 * gain.
 */
final class SteadyMoves {
  private final TaskGraph graph;
  private final WorkingSchedule schedule;
  private final Estimates estimates;
  private final ChangePrices costs;
  private final Dice dice;
  private final Shift shift;
  private final SteadyChoices choices;

  // Where moves start. They are listed anew now and then, since that takes a pass over all tasks.
  private Roulette<TaskNode> moved = new Roulette<>(List.of(), task -> 0);
  private Roulette<ProjectNode> regretted = new Roulette<>(List.of(), project -> 0);
  private int movesUntilListing;

  SteadyMoves(WorkingSchedule schedule, Estimates estimates, ChangePrices costs, Dice dice) {
    this.schedule = schedule;
    this.estimates = estimates;
    this.costs = costs;
    this.dice = dice;
    graph = schedule.graph();
    shift = new Shift(schedule, estimates);
    choices = new SteadyChoices(schedule, costs.former(), dice);
  }

  /** Changes the schedule, and returns the kind of move. */
  String apply() {
    list();
    boolean restores = !moved.isEmpty() && (regretted.isEmpty() || dice.evenly());
    if (restores) {
      restore(moved.pick(dice.random));
    } else if (!regretted.isEmpty()) {
      hasten(regretted.pick(dice.random));
    }
    shift.run(choices);
    return restores ? "restore" : "hasten";
  }

  /** Returns a project around which to ruin and recreate, or null if none has a cost. */
  @Nullable ProjectNode anyCostly() {
    list();
    if (!moved.isEmpty() && (regretted.isEmpty() || dice.evenly())) {
      return graph.projectOf(moved.pick(dice.random));
    }
    return regretted.isEmpty() ? null : regretted.pick(dice.random);
  }

  private void restore(TaskNode task) {
    ProjectNode project = graph.projectOf(task);
    if (!schedule.isPlanned(project)) {
      return;
    }

    choices.draw(dice.mostly() ? SteadyChoices.Aim.RESTORE : SteadyChoices.Aim.VARY);
    if (dice.rarely()) {
      removeAll(project);
      return;
    }
    seed(task);
    // Tasks that have swapped their hours can only go back together.
    for (int tries = dice.sometimes() ? 8 : 0; tries > 0; tries--) {
      TaskNode other = moved.pick(dice.random);
      Placement placement = schedule.placement(other.index());
      if (placement.isPlaced()
          && (other.project() == task.project()
              || placement.people().intersects(costs.former().placement(task).people()))) {
        seed(other);
      }
    }
  }

  private void hasten(ProjectNode project) {
    boolean planned = schedule.isPlanned(project);

    choices.draw(
        !planned && costs.former().has(project) && dice.evenly()
            ? SteadyChoices.Aim.RESTORE
            : SteadyChoices.Aim.HASTEN);
    if (!planned || (costs.former().has(project) ? dice.rarely() : dice.sometimes())) {
      removeAll(project);
    } else if (graph.hasBids() && dice.rarely() && dice.sometimes()) {
      dropBid(project);
    } else if (!project.tasks().isEmpty()) {
      seed(CriticalChain.pick(schedule, project, dice.random));
    }
  }

  /** Leaves out the project if it is a bid, or else any bid, whose hours it then tries to use. */
  private void dropBid(ProjectNode project) {
    List<ProjectNode> bids =
        graph.projects().stream()
            .filter(each -> each.optional() && schedule.isPlanned(each))
            .toList();
    if (!bids.isEmpty()) {
      schedule.leaveOut(project.optional() ? project : dice.any(bids));
      if (schedule.isPlanned(project)) {
        removeAll(project);
      }
    }
  }

  /** Removes a project, and takes up those that it follows and that are left out. */
  private void removeAll(ProjectNode project) {
    for (ProjectNode each : graph.withFollowed(project)) {
      if (each.equals(project) || !schedule.isPlanned(each)) {
        each.nodes().forEach(schedule::remove);
        each.nodes().forEach(this::seed);
      }
    }
  }

  private void seed(TaskNode task) {
    choices.seed(task);
    shift.add(task, -1);
  }

  private void list() {
    if (movesUntilListing-- > 0) {
      return;
    }
    movesUntilListing = 50 + graph.tasks().size() / 2;
    moved =
        new Roulette<>(
            graph.tasks(), task -> (double) costs.moves(task, schedule.placement(task.index())));
    regretted = new Roulette<>(graph.projects(), this::regret);
  }

  /** Returns what a project costs above the least that it could. */
  private double regret(ProjectNode project) {
    EarliestTimes earliest = estimates.earliest();
    if (!earliest.isPossible(project)) {
      return 0;
    }
    Placement finish = schedule.placement(project.finish().index());
    long now =
        costs.finish(project, finish)
            + costs.lateness(project, schedule.placement(project.end().index()));
    long least =
        costs.finish(project, Placement.at(earliest.finish(project)))
            + costs.lateness(project, Placement.at(earliest.end(project)));
    return Math.max(0, now - least)
        + (double) Integer.MAX_VALUE * Costs.unplanned(graph, project, finish)
        + project.nodes().stream()
            .mapToDouble(
                task ->
                    (double) costs.overrun(task, schedule.placement(task.index()))
                        + costs.external(task, schedule.placement(task.index())))
            .sum();
  }
}
