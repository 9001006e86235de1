package p3d.timefold;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.impl.heuristic.move.AbstractMove;
import java.util.Collection;
import java.util.List;
import p3d.model.grid.Assignment;

/** Gives some projects new assignments. */
final class Reassign extends AbstractMove<PlannedPortfolio> {
  private final String kind;
  private final List<PlannedProject> projects;
  private final List<Assignment> assignments;
  private final Runnable onTaken;

  Reassign(
      String kind, List<PlannedProject> projects, List<Assignment> assignments, Runnable onTaken) {
    this.onTaken = onTaken;
    this.kind = kind;
    this.projects = projects;
    this.assignments = assignments;
  }

  /** Returns whether the solver took this move, and if so tells its maker. */
  @SuppressWarnings("ReferenceEquality") // Each move brings its own objects.
  boolean confirmIfTaken() {
    boolean taken = projects.isEmpty() || projects.get(0).getAssignment() == assignments.get(0);
    if (taken) {
      onTaken.run();
    }
    return taken;
  }

  /** Even a move that changes nothing counts, so that a move limit always ends the search. */
  @Override
  public boolean isMoveDoable(ScoreDirector<PlannedPortfolio> director) {
    return true;
  }

  @Override
  protected void doMoveOnGenuineVariables(ScoreDirector<PlannedPortfolio> director) {
    for (int at = 0; at < projects.size(); at++) {
      PlannedProject project = projects.get(at);
      director.beforeVariableChanged(project, "assignment");
      project.setAssignment(assignments.get(at));
      director.afterVariableChanged(project, "assignment");
    }
  }

  @Override
  public Collection<PlannedProject> getPlanningEntities() {
    return projects;
  }

  @Override
  public Collection<Assignment> getPlanningValues() {
    return assignments;
  }

  @Override
  public String getSimpleMoveTypeDescription() {
    return kind;
  }

  @Override
  public String toString() {
    return kind + " " + projects;
  }
}
