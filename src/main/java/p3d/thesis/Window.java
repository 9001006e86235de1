package p3d.thesis;

import p3d.model.Limits;

/** The weeks in which a project may finish, both included. */
record Window(int earliest, int latest) {
  static final Window OPEN = new Window(1, Limits.WEEKS);

  static Window pinned(int week) {
    return new Window(week, week);
  }
}
