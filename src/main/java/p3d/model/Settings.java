package p3d.model;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The department-wide limits and working week.
 *
 * @param planStart the first day on which anyone can work
 * @param planEnd the last day for optional projects; it does not bind the others
 * @param preferFallback whether a second project in each person's week is worth having
 * @param dayStarts the time of day at which work begins, for calendars; null for 09:00
 * @param timeZone the zone of that time; null to leave calendar times floating
 * @param managersMayHelp whether holders of the manager role may work in their other roles on a
 *     colleague's project
 * @param padSmallTasks whether a row of fewer hours than the minimum booking still books the
 *     minimum
 * @param remainingAsOf the day at whose start each need's {@code remaining} and {@code done} were
 *     true; null for the first day that is planned
 * @param shortDays the hours of the work days that end before {@code dayHours}
 * @param holidays those of everyone who has none of their own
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
    boolean preferFallback,
    @Nullable LocalTime dayStarts,
    @Nullable ZoneId timeZone,
    boolean managersMayHelp,
    boolean padSmallTasks,
    @Nullable LocalDate remainingAsOf,
    Map<DayOfWeek, Double> shortDays,
    @Nullable Holidays holidays) {

  public Settings {
    Require.that(maxPeoplePerTask >= 1, "Max people per task must be at least 1");
    Require.that(maxTasksPerWeek >= 1, "Max tasks per week must be at least 1");
    Require.notNegative(minBookingHours, "Min booking hours");
    Require.that(dayHours >= 0.25 && dayHours <= 24, "Day hours must lie between 0.25 and 24");
    Require.that(!workDays.isEmpty(), "Work days must name at least one day");
    workDays = Collections.unmodifiableSet(EnumSet.copyOf(workDays));
    shortDays = Require.shortDays(shortDays, dayHours);
  }

  /** Takes the defaults for all that is not named. */
  public Settings(
      LocalDate planStart,
      @Nullable LocalDate planEnd,
      String managerRole,
      int maxPeoplePerTask,
      int maxTasksPerWeek,
      double minBookingHours,
      double dayHours,
      Set<DayOfWeek> workDays,
      boolean preferFallback,
      @Nullable LocalTime dayStarts,
      @Nullable ZoneId timeZone,
      boolean managersMayHelp,
      boolean padSmallTasks,
      @Nullable LocalDate remainingAsOf) {
    this(
        planStart,
        planEnd,
        managerRole,
        maxPeoplePerTask,
        maxTasksPerWeek,
        minBookingHours,
        dayHours,
        workDays,
        preferFallback,
        dayStarts,
        timeZone,
        managersMayHelp,
        padSmallTasks,
        remainingAsOf,
        Map.of(),
        null);
  }

  /** Makes settings with the defaults for all that is not named. */
  public Settings(
      LocalDate planStart,
      @Nullable LocalDate planEnd,
      String managerRole,
      int maxPeoplePerTask,
      int maxTasksPerWeek,
      double minBookingHours,
      double dayHours,
      Set<DayOfWeek> workDays,
      boolean preferFallback) {
    this(
        planStart,
        planEnd,
        managerRole,
        maxPeoplePerTask,
        maxTasksPerWeek,
        minBookingHours,
        dayHours,
        workDays,
        preferFallback,
        null,
        null,
        false,
        true);
  }

  /** Makes settings with the defaults for all that is not named. */
  public Settings(
      LocalDate planStart,
      @Nullable LocalDate planEnd,
      String managerRole,
      int maxPeoplePerTask,
      int maxTasksPerWeek,
      double minBookingHours,
      double dayHours,
      Set<DayOfWeek> workDays,
      boolean preferFallback,
      @Nullable LocalTime dayStarts,
      @Nullable ZoneId timeZone,
      boolean managersMayHelp,
      boolean padSmallTasks) {
    this(
        planStart,
        planEnd,
        managerRole,
        maxPeoplePerTask,
        maxTasksPerWeek,
        minBookingHours,
        dayHours,
        workDays,
        preferFallback,
        dayStarts,
        timeZone,
        managersMayHelp,
        padSmallTasks,
        null);
  }

  /** Returns the settings of a workbook that has no Settings sheet. */
  public static Settings defaults(LocalDate planStart) {
    return builder(planStart).build();
  }

  /** Returns a builder that holds the defaults. */
  public static Builder builder(LocalDate planStart) {
    return new Builder(planStart);
  }

  /** Returns a builder that holds these settings. */
  public Builder toBuilder() {
    return builder(planStart)
        .planEnd(planEnd)
        .managerRole(managerRole)
        .maxPeoplePerTask(maxPeoplePerTask)
        .maxTasksPerWeek(maxTasksPerWeek)
        .minBookingHours(minBookingHours)
        .dayHours(dayHours)
        .workDays(workDays)
        .preferFallback(preferFallback)
        .dayStarts(dayStarts)
        .timeZone(timeZone)
        .managersMayHelp(managersMayHelp)
        .padSmallTasks(padSmallTasks)
        .remainingAsOf(remainingAsOf)
        .shortDays(shortDays)
        .holidays(holidays);
  }

  /** Returns the hours of a week on the clock, on which short days count in full. */
  public double weekHours() {
    return dayHours * workDays.size();
  }

  /** Builds {@link Settings}. Each method sets the component of its name. */
  public static final class Builder {
    private LocalDate planStart;
    private @Nullable LocalDate planEnd;
    private String managerRole = "Project manager";
    private int maxPeoplePerTask = 4;
    private int maxTasksPerWeek = 3;
    private double minBookingHours = 8;
    private double dayHours = 8;
    private Set<DayOfWeek> workDays = EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY);
    private boolean preferFallback;
    private @Nullable LocalTime dayStarts;
    private @Nullable ZoneId timeZone;
    private boolean managersMayHelp;
    private boolean padSmallTasks = true;
    private @Nullable LocalDate remainingAsOf;
    private Map<DayOfWeek, Double> shortDays = Map.of();
    private @Nullable Holidays holidays;

    private Builder(LocalDate planStart) {
      this.planStart = planStart;
    }

    public Builder planStart(LocalDate planStart) {
      this.planStart = planStart;
      return this;
    }

    public Builder planEnd(@Nullable LocalDate planEnd) {
      this.planEnd = planEnd;
      return this;
    }

    public Builder managerRole(String managerRole) {
      this.managerRole = managerRole;
      return this;
    }

    public Builder maxPeoplePerTask(int maxPeoplePerTask) {
      this.maxPeoplePerTask = maxPeoplePerTask;
      return this;
    }

    public Builder maxTasksPerWeek(int maxTasksPerWeek) {
      this.maxTasksPerWeek = maxTasksPerWeek;
      return this;
    }

    public Builder minBookingHours(double minBookingHours) {
      this.minBookingHours = minBookingHours;
      return this;
    }

    public Builder dayHours(double dayHours) {
      this.dayHours = dayHours;
      return this;
    }

    public Builder workDays(Set<DayOfWeek> workDays) {
      this.workDays = workDays;
      return this;
    }

    public Builder preferFallback(boolean preferFallback) {
      this.preferFallback = preferFallback;
      return this;
    }

    public Builder dayStarts(@Nullable LocalTime dayStarts) {
      this.dayStarts = dayStarts;
      return this;
    }

    public Builder timeZone(@Nullable ZoneId timeZone) {
      this.timeZone = timeZone;
      return this;
    }

    public Builder managersMayHelp(boolean managersMayHelp) {
      this.managersMayHelp = managersMayHelp;
      return this;
    }

    public Builder padSmallTasks(boolean padSmallTasks) {
      this.padSmallTasks = padSmallTasks;
      return this;
    }

    public Builder remainingAsOf(@Nullable LocalDate remainingAsOf) {
      this.remainingAsOf = remainingAsOf;
      return this;
    }

    public Builder shortDays(Map<DayOfWeek, Double> shortDays) {
      this.shortDays = shortDays;
      return this;
    }

    public Builder holidays(@Nullable Holidays holidays) {
      this.holidays = holidays;
      return this;
    }

    public Settings build() {
      return new Settings(
          planStart,
          planEnd,
          managerRole,
          maxPeoplePerTask,
          maxTasksPerWeek,
          minBookingHours,
          dayHours,
          workDays,
          preferFallback,
          dayStarts,
          timeZone,
          managersMayHelp,
          padSmallTasks,
          remainingAsOf,
          shortDays,
          holidays);
    }
  }
}
