package p3d.model;

import org.jspecify.annotations.Nullable;

/**
 * A task that another follows.
 *
 * @param project null for the follower's own
 * @param fromStart whether the lag counts from that task's first hour, and not from its end
 * @param lagHours working hours to wait, or null for the follower's {@link Task#lagHours}
 * @param toEnd whether it binds the follower's end, and not its start: FF, or with {@code
 *     fromStart} SF
 */
public record Dependency(
    @Nullable String project,
    String task,
    boolean fromStart,
    @Nullable Double lagHours,
    boolean toEnd) {
  public Dependency {
    Require.that(lagHours == null || Double.isFinite(lagHours), "Lag must be a number");
  }

  /** Takes the defaults for all that is not named. */
  public Dependency(
      @Nullable String project, String task, boolean fromStart, @Nullable Double lagHours) {
    this(project, task, fromStart, lagHours, false);
  }

  /** Returns a plain link to the end of a task in another project. */
  public static Dependency on(String project, String task) {
    return new Dependency(project, task, false, null);
  }

  /** Returns FS, SS, FF or SF. */
  public String kind() {
    return (fromStart ? "S" : "F") + (toEnd ? "F" : "S");
  }
}
