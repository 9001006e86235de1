package p3d.input.imports;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;

/**
 * The working day of a file that has no calendar: four hours from the morning, and four up to the
 * evening. Midnight is how Jira and spreadsheets write a date with no time.
 */
record CsvDay(LocalTime morning, LocalTime evening) {
  static final CsvDay USUAL = new CsvDay(LocalTime.of(8, 0), LocalTime.of(17, 0));

  private static final double MINUTES = 8 * 60;

  static boolean isBare(LocalDateTime time) {
    return time.toLocalTime().equals(LocalTime.MIDNIGHT);
  }

  /** A bare date is its morning. */
  Moment start(LocalDateTime time) {
    double since = Duration.between(morning, time.toLocalTime()).toMinutes() / MINUTES;
    double until = Duration.between(time.toLocalTime(), evening).toMinutes() / MINUTES;
    double part = since < until ? Math.min(0.5, since) : 1 - Math.min(0.5, until);
    return new Moment(time.toLocalDate(), Math.max(0, Math.min(1, part)));
  }

  /** A bare date is its evening. */
  Moment end(LocalDateTime time) {
    return isBare(time) ? new Moment(time.toLocalDate(), 1) : start(time);
  }
}
