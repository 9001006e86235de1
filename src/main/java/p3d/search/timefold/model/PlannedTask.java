package p3d.search.timefold.model;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.lookup.PlanningId;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import java.util.Objects;
import p3d.graph.Placement;
import p3d.graph.ProjectNode;
import p3d.graph.TaskGraph;
import p3d.graph.TaskNode;

/**
 * The planning entity: a task or a milestone. A project's costs hang on the milestones at its
 * finish and its end.
 */
@PlanningEntity
public final class PlannedTask {
  @PlanningId private final Integer id;
  private final Round round;
  private final TaskNode task;
  private final ProjectNode project;

  /** The solution's own array, so that a copy of the solution is one array copy. */
  private final Placement[] placements;

  PlannedTask(Round round, TaskNode task, Placement[] placements) {
    this.round = round;
    this.task = task;
    this.placements = placements;
    project = graph().projectOf(task);
    id = task.index();
  }

  public Integer getId() {
    return id;
  }

  @PlanningVariable
  public Placement getPlacement() {
    return placements[task.index()];
  }

  public void setPlacement(Placement placement) {
    placements[task.index()] = placement;
  }

  /** Returns every task's placement, by index. Only those of the same group may be scored. */
  Placement[] placements() {
    return placements;
  }

  TaskNode task() {
    return task;
  }

  ProjectNode project() {
    return project;
  }

  boolean isFinish() {
    return project.finish().index() == task.index();
  }

  boolean isEnd() {
    return project.end().index() == task.index();
  }

  TaskGraph graph() {
    return round.graph();
  }

  Surrogate surrogate() {
    return round.surrogate();
  }

  ChangePrices steady() {
    return Objects.requireNonNull(round.objective().prices());
  }

  @Override
  public String toString() {
    return project.name() + " / " + task.name();
  }
}
