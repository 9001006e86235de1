package p3d.model;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * Days away, or hours kept free for other work.
 *
 * @param person null for everyone
 * @param to the last day, inclusive
 * @param reservedHours hours taken off each week in which the period has a work day; null when the
 *     person is away
 */
public record Leave(
    @Nullable String person, LocalDate from, LocalDate to, @Nullable Double reservedHours) {

  public Leave {
    Require.that(!to.isBefore(from), "Leave must not end before it begins");
    if (reservedHours != null) {
      Require.notNegative(reservedHours, "Reserved hours");
    }
  }
}
