package p3d.model;

import java.util.Locale;

/**
 * The rules that every plan keeps, under the names used in the checker, the engines and the docs.
 */
public enum Rule {
  EFFORT,
  ROLE,
  ONE_MANAGER,
  TEAM_SIZE,
  TASKS_PER_WEEK,
  MINIMUM_BOOKING,
  CAPACITY,
  CALENDAR,
  ONE_THING_AT_A_TIME,
  ORDER,
  START,
  DEADLINE,
  PINS,
  LOAD,
  TOGETHER,
  /** A re-plan carries the past, as Leave and Actuals correct it. */
  PAST,
  /** The figures in {@code plan.json} agree with its timetable. */
  FIGURES,
  DURATION,
  /** Standing work has its hours, and has them before project work does. */
  STANDING_WORK;

  /** Returns the name as people read it, such as "one manager". */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
