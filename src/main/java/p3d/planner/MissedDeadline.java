package p3d.planner;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import p3d.model.text.Words;

/**
 * A deadline that a plan does not keep.
 *
 * @param task null for the project's own
 * @param end the day on which the work ends instead
 */
public record MissedDeadline(
    String project, @Nullable String task, LocalDate deadline, LocalDate end) {
  /** Returns whose it is, such as "Alpha" or "Alpha / Draft". */
  public String owner() {
    return task == null ? project : project + " / " + task;
  }

  /** Says in a sentence which day was asked for, and which would be kept. */
  public String sentence() {
    return owner()
        + " must end by "
        + Words.day(deadline)
        + ", but ends on "
        + Words.day(end)
        + ".";
  }
}
