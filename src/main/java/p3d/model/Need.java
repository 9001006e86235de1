package p3d.model;

import java.util.LinkedHashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The work that a task needs from one role.
 *
 * @param hours the estimate, for someone of factor 1
 * @param remaining the estimated hours still to do, where the planner states them
 * @param people exactly who does this work; empty to let p3d choose
 */
public record Need(String role, double hours, @Nullable Double remaining, List<String> people) {

  /** Hours by which work may fall short of an estimate, to absorb binary rounding. */
  public static final double TOLERANCE = 1e-7;

  public Need {
    Require.notNegative(hours, "Hours");
    if (remaining != null) {
      Require.notNegative(remaining, "Remaining");
    }
    people = List.copyOf(new LinkedHashSet<>(people));
  }

  public static Need of(String role, double hours) {
    return new Need(role, hours, null, List.of());
  }
}
