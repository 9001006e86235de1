package p3d.search.timefold.moves;

import p3d.graph.ProjectNode;

/**
 * The first half of ruin and recreate: removes some tasks, each with the rank by which it goes
 * back.
 */
interface Ruin {
  /** Ranks this far apart send one project back whole before the next. */
  double FAR = 1e7;

  /** Removes tasks of a project that has work, and some that are in their way. */
  void ruin(ProjectNode project);
}
