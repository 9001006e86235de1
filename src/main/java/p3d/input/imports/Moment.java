package p3d.input.imports;

import java.time.LocalDate;

/**
 * A time in a source.
 *
 * @param part the share of the day's working time that has passed: 0 in the morning, 1 at night
 */
record Moment(LocalDate day, double part) {
  static Moment morning(LocalDate day) {
    return new Moment(day, 0);
  }

  /** Returns the first day that has time left after this. */
  LocalDate firstDayAfter() {
    return part < 1 ? day : day.plusDays(1);
  }

  /** Returns the last day that has time before this. */
  LocalDate lastDayBefore() {
    return part > 0 ? day : day.minusDays(1);
  }
}
