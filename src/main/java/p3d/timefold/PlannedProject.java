package p3d.timefold;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.lookup.PlanningId;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import java.util.function.Consumer;
import p3d.model.grid.Assignment;
import p3d.model.grid.Grid;

/** The planning entity. It is a whole project, so that the rules within one need no joins. */
@PlanningEntity
public final class PlannedProject {
  @PlanningId private final Integer id;
  private final Round round;
  private final Consumer<Assignment> onChange;
  private Assignment assignment;

  PlannedProject(Round round, Assignment assignment, Consumer<Assignment> onChange) {
    this.round = round;
    this.onChange = onChange;
    this.assignment = assignment;
    id = assignment.venture().index();
  }

  public Integer getId() {
    return id;
  }

  @PlanningVariable
  public Assignment getAssignment() {
    return assignment;
  }

  public void setAssignment(Assignment assignment) {
    this.assignment = assignment;
    onChange.accept(assignment);
  }

  Grid grid() {
    return round.grid();
  }

  Round round() {
    return round;
  }

  @Override
  public String toString() {
    return assignment.venture().name();
  }
}
