package p3d.input.imports;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Map;
import java.util.NavigableMap;
import org.jspecify.annotations.Nullable;

/**
 * A calendar.
 *
 * @param week the hours of each work day
 * @param off the work days that are wholly or half free
 * @param shortened the other work days that have hours of their own, as in summer
 */
record WorkingTime(
    Map<DayOfWeek, Double> week,
    @Nullable LocalTime starts,
    NavigableMap<LocalDate, Off> off,
    NavigableMap<LocalDate, Double> shortened) {
  enum Off {
    DAY,
    MORNING,
    AFTERNOON
  }

  double weekHours() {
    return week.values().stream().mapToDouble(Double::doubleValue).sum();
  }

  double longestDay() {
    return week.values().stream().mapToDouble(Double::doubleValue).max().orElse(0);
  }
}
