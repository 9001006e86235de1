package p3d.cli;

/** The exit codes. */
final class Exit {
  static final int DONE = 0;
  static final int FAULT = 1;
  static final int BAD_INPUT = 2;
  static final int IMPOSSIBLE = 3;
  static final int NO_PLAN_IN_TIME = 4;

  private Exit() {}
}
