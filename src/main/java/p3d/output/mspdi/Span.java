package p3d.output.mspdi;

import java.time.LocalDateTime;

/**
 * A stretch of the working clock.
 *
 * @param fromHours like {@code toHours}, working hours since the start of week 1
 */
record Span(LocalDateTime start, LocalDateTime finish, double fromHours, double toHours) {
  double hours() {
    return toHours - fromHours;
  }

  /** Returns the shortest span that holds both. */
  Span with(Span other) {
    return new Span(
        start.isBefore(other.start) ? start : other.start,
        finish.isAfter(other.finish) ? finish : other.finish,
        Math.min(fromHours, other.fromHours),
        Math.max(toHours, other.toHours));
  }
}
