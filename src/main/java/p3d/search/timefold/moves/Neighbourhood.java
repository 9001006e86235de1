package p3d.search.timefold.moves;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import p3d.construction.PriorityRule;
import p3d.graph.Placement;
import p3d.graph.ProjectNode;
import p3d.graph.TaskGraph;
import p3d.model.Level;
import p3d.placement.Ripple;
import p3d.placement.WorkingSchedule;
import p3d.search.timefold.model.PlannedPortfolio;
import p3d.search.timefold.model.PlannedTask;
import p3d.search.timefold.model.Round;
import p3d.tuning.SearchSettings;

/**
 * Makes moves on a mirror of Timefold's working solution. The mirror's upkeep costs only as much as
 * the tasks that a move touched.
 */
public final class Neighbourhood {
  /** About how many a move places. */
  private static final int TASKS_A_MOVE = 4;

  private final Round round;
  private final List<PlannedTask> entities;
  private final WorkingSchedule schedule;
  private final Incumbent incumbent;
  private final Dice dice;
  private final SearchSettings settings;
  private final Ripple ripple;
  private final Recreate recreate;
  private final Ruin tasks;
  private final Ruin projects;
  private final Optional<SteadyMoves> steady;
  private @Nullable Reorder reorder;

  /** The moves since the last step. The mirror still shows the last one. */
  private final List<Replace> offered = new ArrayList<>();

  private Neighbourhood(PlannedPortfolio solution, WorkingSchedule schedule, Dice dice) {
    this.schedule = schedule;
    this.dice = dice;
    round = solution.round();
    settings = round.estimates().settings();
    entities = solution.getTasks();
    incumbent = new Incumbent(round, schedule);
    ripple = new Ripple(schedule, round.estimates());
    recreate = new Recreate(schedule, round.objective(), dice);
    Rivals rivals = new Rivals(schedule, dice);
    tasks = new TaskRuin(schedule, ripple, rivals, settings.ruin(), dice);
    projects = new ProjectRuin(schedule, ripple, rivals, settings.ruin(), dice);
    steady =
        Optional.ofNullable(round.objective().prices())
            .map(prices -> new SteadyMoves(schedule, round.estimates(), prices, dice));
  }

  /** Returns the moves that a pass over all tasks counts for. */
  public static long movesPerPass(TaskGraph graph) {
    return 1L + graph.tasks().size() / TASKS_A_MOVE;
  }

  public static Neighbourhood of(PlannedPortfolio solution, long seed) {
    Neighbourhood moves =
        new Neighbourhood(
            solution,
            new WorkingSchedule(solution.round().graph()),
            new Dice(seed, solution.round().estimates().settings().chance()));
    Placement[] placements = solution.placements();
    solution
        .round()
        .graph()
        .tasks()
        .forEach(task -> moves.schedule.put(task, placements[task.index()]));
    moves.commit();
    return moves;
  }

  /** Draws a move. The shares of the kinds are relative. Only a steady round shifts. */
  public Replace next(
      double taskShare, double projectShare, double reorderShare, double shiftShare) {
    while (true) {
      schedule.undo();
      double draw = dice.share() * (taskShare + projectShare + reorderShare + shiftShare);
      if (draw < reorderShare) {
        round.countMove(movesPerPass(round.graph()));
        reorder = reorder == null ? new Reorder(round, schedule, incumbent, dice) : reorder;
        PriorityRule rule = reorder.apply();
        return offer("reorder", () -> round.keep(rule));
      }
      boolean mustOffer = round.countMove(1);
      String kind = draw < reorderShare + taskShare ? "tasks" : "projects";
      if (steady.isPresent() && draw >= taskShare + projectShare + reorderShare) {
        kind = steady.get().apply();
      } else {
        ruinAndRecreate(draw < reorderShare + taskShare ? tasks : projects);
      }
      // Many moves give up or put all back as it was, and are not worth a step.
      if (mustOffer || changes() > 0) {
        return offer(kind, () -> {});
      }
    }
  }

  private ProjectNode anyProject() {
    List<ProjectNode> all = round.graph().projects();
    int troubled =
        dice.chance(settings.ruin().troubled()) ? incumbent.anyTroubled(dice.random) : -1;
    ProjectNode project = all.get(troubled >= 0 ? troubled : dice.below(all.size()));
    if (troubled < 0 && dice.mostly()) {
      // A few hours gain a whole week for a project that ends early in its week.
      ProjectNode other = dice.any(all);
      project = intoLastWeek(other) < intoLastWeek(project) ? other : project;
    }
    return project;
  }

  private void ruinAndRecreate(Ruin ruin) {
    ProjectNode project =
        steady
            .filter(moves -> round.objective().isMending() || dice.evenly())
            .map(SteadyMoves::anyCostly)
            .orElseGet(this::anyProject);
    if (project.tasks().isEmpty() && schedule.isPlanned(project)) {
      // Its milestones move only with the work that they follow.
      List<ProjectNode> followed = round.graph().withFollowed(project);
      project = followed.size() == 1 ? project : dice.any(followed);
    }
    if (!project.tasks().isEmpty() || !schedule.isPlanned(project)) {
      (schedule.isPlanned(project) ? ruin : projects).ruin(project);
      recreate.draw();
      if (!ripple.place(
          recreate, round.surrogate().focus().level() != Level.TIDINESS && dice.mostly())) {
        schedule.undo();
      }
    }
  }

  private int intoLastWeek(ProjectNode project) {
    return Math.floorMod(
        schedule.placement(project.finish().index()).end() - 1, round.graph().weekSteps());
  }

  private int changes() {
    int changes = 0;
    for (int at = 0; at < schedule.touches(); at++) {
      changes += schedule.isChanged(schedule.touched(at)) ? 1 : 0;
    }
    return changes;
  }

  private Replace offer(String kind, Runnable onTaken) {
    PlannedTask[] changed = new PlannedTask[changes()];
    Placement[] placements = new Placement[changed.length];
    for (int at = 0, next = 0; next < changed.length; at++) {
      int task = schedule.touched(at);
      if (schedule.isChanged(task)) {
        changed[next] = entities.get(task);
        placements[next++] = schedule.placement(task);
      }
    }
    Replace move = new Replace(kind, changed, placements, onTaken);
    offered.add(move);
    return move;
  }

  /** Tells the round where the solver stands after its last step. */
  public void end() {
    catchUp();
    round.endAt(schedule.placements());
  }

  /** Catches up with the step that the solver took. */
  public void catchUp() {
    Replace taken = null;
    for (Replace move : offered) {
      taken =
          (taken == null || move.tasks.length >= taken.tasks.length) && move.isTaken()
              ? move
              : taken;
    }
    if (taken == null || !taken.equals(offered.get(offered.size() - 1))) {
      schedule.undo();
      if (taken != null) {
        redo(taken);
      }
    }
    offered.clear();
    if (taken != null) {
      taken.onTaken.run();
      commit();
    }
  }

  private void redo(Replace move) {
    TaskGraph graph = round.graph();
    Arrays.stream(move.tasks).forEach(task -> schedule.remove(graph.task(task.getId())));
    Arrays.stream(move.tasks)
        .forEach(task -> schedule.put(graph.task(task.getId()), task.getPlacement()));
  }

  private void commit() {
    for (int at = 0; at < schedule.touches(); at++) {
      int task = schedule.touched(at);
      if (schedule.isChanged(task)) {
        incumbent.replace(
            round.graph().task(task), schedule.committed(task), schedule.placement(task));
      }
    }
    schedule.commit();
    incumbent.consider();
  }
}
