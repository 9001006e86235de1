package p3d.search.timefold.moves;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.impl.heuristic.move.AbstractMove;
import java.util.Arrays;
import java.util.Collection;
import p3d.graph.Placement;
import p3d.search.timefold.model.PlannedPortfolio;
import p3d.search.timefold.model.PlannedTask;

/** The one move that Timefold sees: it gives some tasks new placements. */
public final class Replace extends AbstractMove<PlannedPortfolio> {
  private final String kind;
  final PlannedTask[] tasks;
  final Placement[] placements;
  final Runnable onTaken;

  Replace(String kind, PlannedTask[] tasks, Placement[] placements, Runnable onTaken) {
    this.kind = kind;
    this.tasks = tasks;
    this.placements = placements;
    this.onTaken = onTaken;
  }

  @SuppressWarnings(
      "ReferenceEquality") // Each move brings its own objects, but for Placement.NONE.
  boolean isTaken() {
    for (int at = 0; at < tasks.length; at++) {
      if (tasks[at].getPlacement() != placements[at]) {
        return false;
      }
    }
    return true;
  }

  /** Even a move that changes nothing counts, so that a move limit always ends the search. */
  @Override
  public boolean isMoveDoable(ScoreDirector<PlannedPortfolio> director) {
    return true;
  }

  @Override
  protected void doMoveOnGenuineVariables(ScoreDirector<PlannedPortfolio> director) {
    for (int at = 0; at < tasks.length; at++) {
      director.beforeVariableChanged(tasks[at], "placement");
      tasks[at].setPlacement(placements[at]);
      director.afterVariableChanged(tasks[at], "placement");
    }
  }

  @Override
  public Collection<PlannedTask> getPlanningEntities() {
    return Arrays.asList(tasks);
  }

  @Override
  public Collection<Placement> getPlanningValues() {
    return Arrays.asList(placements);
  }

  @Override
  public String getSimpleMoveTypeDescription() {
    return kind;
  }

  @Override
  public String toString() {
    return kind + " " + getPlanningEntities();
  }
}
