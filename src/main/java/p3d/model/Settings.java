package p3d.model;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The department-wide limits and working week.
 *
 * @param planStart the first day on which anyone can work
 * @param planEnd the last day for optional projects; it does not bind the others
 * @param preferFallback whether a second project in each person's week is worth having
 */
public record Settings(
    LocalDate planStart,
    @Nullable LocalDate planEnd,
    String managerRole,
    int maxPeoplePerTask,
    int maxTasksPerWeek,
    double minBookingHours,
    double dayHours,
    Set<DayOfWeek> workDays,
    boolean preferFallback) {

  public Settings {
    Require.that(maxPeoplePerTask >= 1, "Max people per task must be at least 1");
    Require.that(maxTasksPerWeek >= 1, "Max tasks per week must be at least 1");
    Require.notNegative(minBookingHours, "Min booking hours");
    Require.that(dayHours >= 0.25 && dayHours <= 24, "Day hours must lie between 0.25 and 24");
    Require.that(!workDays.isEmpty(), "Work days must name at least one day");
    workDays = Collections.unmodifiableSet(EnumSet.copyOf(workDays));
  }

  /** Returns the settings of a workbook that has no Settings sheet. */
  public static Settings defaults(LocalDate planStart) {
    return new Settings(
        planStart,
        null,
        "Project manager",
        4,
        3,
        8,
        8,
        EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY),
        false);
  }

  /** Returns the hours of a full working week. */
  public double weekHours() {
    return dayHours * workDays.size();
  }
}
