package p3d.timefold.moves;

import java.util.List;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import p3d.draft.Estimates;
import p3d.draft.Shift;
import p3d.draft.SteadyCosts;
import p3d.draft.WorkingSchedule;
import p3d.graph.Placement;
import p3d.graph.ProjectNode;
import p3d.graph.TaskGraph;
import p3d.graph.TaskNode;

/**
 * The moves of a steady re-plan. Each starts at a task that has moved, or a project that could
 * gain.
 */
final class SteadyMoves {
  private final TaskGraph graph;
  private final WorkingSchedule schedule;
  private final Estimates estimates;
  private final SteadyCosts costs;
  private final RandomGenerator random;
  private final Shift shift;
  private final SteadyChoices choices;

  // Where moves start. They are listed anew now and then, since that takes a pass over all tasks.
  private Roulette<TaskNode> moved = new Roulette<>(List.of(), task -> 0);
  private Roulette<ProjectNode> regretted = new Roulette<>(List.of(), project -> 0);
  private int movesUntilListing;

  SteadyMoves(
      WorkingSchedule schedule, Estimates estimates, SteadyCosts costs, RandomGenerator random) {
    this.schedule = schedule;
    this.estimates = estimates;
    this.costs = costs;
    this.random = random;
    graph = schedule.graph();
    shift = new Shift(schedule, estimates);
    choices = new SteadyChoices(schedule, costs.former(), random);
  }

  /** Changes the schedule, and returns the kind of move. */
  String apply() {
    list();
    boolean restores = !moved.isEmpty() && (regretted.isEmpty() || random.nextBoolean());
    if (restores) {
      restore(moved.pick(random));
    } else if (!regretted.isEmpty()) {
      hasten(regretted.pick(random));
    }
    shift.run(choices);
    return restores ? "restore" : "hasten";
  }

  /** Returns a project around which to ruin and recreate, or null if none has a cost. */
  @Nullable ProjectNode anyCostly() {
    list();
    if (!moved.isEmpty() && (regretted.isEmpty() || random.nextBoolean())) {
      return graph.projectOf(moved.pick(random));
    }
    return regretted.isEmpty() ? null : regretted.pick(random);
  }

  private void restore(TaskNode task) {
    ProjectNode project = graph.projectOf(task);
    if (!schedule.isPlanned(project)) {
      return;
    }
    double draw = random.nextDouble();
    choices.draw(draw < 0.8 ? SteadyChoices.Aim.RESTORE : SteadyChoices.Aim.VARY);
    if (draw < 0.15) {
      liftAll(project);
      return;
    }
    seed(task);
    // Tasks that have swapped their hours can only go back together.
    for (int tries = draw < 0.4 ? 8 : 0; tries > 0; tries--) {
      TaskNode other = moved.pick(random);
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
    double draw = random.nextDouble();
    choices.draw(
        !planned && costs.former().has(project) && random.nextBoolean()
            ? SteadyChoices.Aim.RESTORE
            : SteadyChoices.Aim.HASTEN);
    if (!planned || draw < (costs.former().has(project) ? 0.1 : 0.3)) {
      liftAll(project);
    } else if (draw > 0.97 && graph.hasBids()) {
      dropBid(project);
    } else if (!project.tasks().isEmpty()) {
      seed(CriticalChain.pick(schedule, project, random));
    }
  }

  /** Leaves out the project if it is a bid, or else any bid, whose hours it then tries to use. */
  private void dropBid(ProjectNode project) {
    List<ProjectNode> bids =
        graph.projects().stream()
            .filter(each -> each.optional() && schedule.isPlanned(each))
            .toList();
    if (!bids.isEmpty()) {
      schedule.leaveOut(project.optional() ? project : bids.get(random.nextInt(bids.size())));
      if (schedule.isPlanned(project)) {
        liftAll(project);
      }
    }
  }

  /** Lifts a project, and takes up those that it follows and that are left out. */
  private void liftAll(ProjectNode project) {
    for (ProjectNode each : graph.withFollowed(project)) {
      if (each.equals(project) || !schedule.isPlanned(each)) {
        each.nodes().forEach(schedule::lift);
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
    boolean beyond =
        costs.beyondAllowance(costs.nearSteps(task -> schedule.placement(task.index()))) > 0;
    moved =
        new Roulette<>(
            graph.tasks(),
            task -> {
              Placement placement = schedule.placement(task.index());
              return (double) costs.moves(task, placement)
                  + (beyond
                      ? costs.prices().beyondAllowance()
                          * SteadyCosts.UNIT
                          * (double) costs.nearSteps(task, placement)
                      : 0);
            });
    regretted = new Roulette<>(graph.projects(), this::regret);
  }

  private double regret(ProjectNode project) {
    Placement finish = schedule.placement(project.finish().index());
    return !estimates.earliest().isPossible(project)
        ? 0
        : (double)
            (SteadyCosts.unplanned(project, finish)
                + costs.regret(
                    project,
                    finish,
                    schedule.placement(project.end().index()),
                    estimates.earliest())
                + project.nodes().stream()
                    .mapToLong(task -> costs.overrun(task, schedule.placement(task.index())))
                    .sum());
  }
}
