package p3d.search.timefold.model;

import p3d.graph.FormerPlan;
import p3d.graph.Placement;
import p3d.graph.ProjectNode;
import p3d.graph.Schedule;
import p3d.graph.TaskNode;

/** What a steady re-plan pays in place of the objective, term by term. */
public interface ChangePrices {
  /** What a price of 1 counts as. */
  int UNIT = 1000;

  FormerPlan former();

  /** Prices a task's moved hours, its new people and its untidiness. */
  long moves(TaskNode task, Placement placement);

  /** Counts the steps of the next four weeks that their people lose from a task. */
  long nearSteps(TaskNode task, Placement placement);

  /** Prices the near steps of all tasks. */
  long beyondAllowance(long nearSteps);

  /** Prices a task's external hours. */
  long external(TaskNode task, Placement placement);

  /** Prices a new manager. */
  long manager(ProjectNode project, Placement[] placements);

  /** Prices a missed deadline. */
  long overrun(TaskNode task, Placement placement);

  /** Prices a project's weeks past its due date. */
  long lateness(ProjectNode project, Placement ofEnd);

  /** Prices all that a project's finish decides: value, flow and slip. */
  long finish(ProjectNode project, Placement finish);

  /** Adds up all terms. */
  long total(Schedule schedule);
}
