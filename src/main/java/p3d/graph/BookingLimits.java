package p3d.graph;

import java.util.List;
import p3d.model.Need;
import p3d.model.Person;
import p3d.model.Portfolio;
import p3d.model.Settings;
import p3d.model.Task;
import p3d.model.WorkCalendar;

/** How a task's own rules change the size of one row's bookings, in steps. */
public final class BookingLimits {
  /** Above any week's steps, and safe to subtract from. */
  public static final int UNLIMITED = Short.MAX_VALUE;

  private final Task task;
  private final Need need;
  private final Settings settings;
  private final WorkCalendar calendar;

  /** Those of its Duration. */
  private final double weeks;

  public BookingLimits(Task task, Need need, Settings settings, WorkCalendar calendar) {
    this.task = task;
    this.need = need;
    this.settings = settings;
    this.calendar = calendar;
    Double duration = task.duration();
    weeks = duration == null || task.together() ? 0 : duration / settings.weekHours();
  }

  /** Returns whether any booking of a portfolio may be shorter than its minimum booking. */
  static boolean anyIsShort(Portfolio portfolio) {
    return !portfolio.settings().padSmallTasks()
        || portfolio.projects().stream()
            .flatMap(project -> project.tasks().stream())
            .anyMatch(task -> task.together() || task.maxLoad() != null);
  }

  /**
   * Returns the largest booking that the rules "role", "load" and "duration" allow under some
   * terms.
   */
  public int most(Person terms) {
    Double load = task.maxLoad();
    return need.roleOf(terms) == null
        ? 0
        : Math.min(
            share(terms),
            load == null
                ? UNLIMITED
                : Math.min(UNLIMITED - 1, calendar.stepsWithin(load * terms.weeklyHours())));
  }

  /** Returns whether a Duration holds each week to an even share. */
  boolean isPaced() {
    return weeks > 1;
  }

  /** Returns the steps that a week's even share takes someone, or one minimum booking. */
  int share(Person terms) {
    return !isPaced()
        ? UNLIMITED
        : Math.max(
            1,
            Math.min(
                UNLIMITED - 1,
                calendar.stepsCovering(
                    Math.max(
                        settings.minBookingHours(), hoursFor(terms) / weeks - Need.TOLERANCE))));
  }

  /** Returns the size to which the minimum booking falls, where that is less. */
  public int least(Person terms) {
    int row =
        settings.padSmallTasks() || need.roleOf(terms) == null
            ? UNLIMITED
            : calendar.stepsCovering(hoursFor(terms) - Need.TOLERANCE);
    return task.together() ? 1 : Math.max(1, Math.min(row, most(terms)));
  }

  private double hoursFor(Person terms) {
    String role = need.roleOf(terms);
    return role == null ? 0 : need.hours() * terms.factor(role);
  }

  /** Returns whether they change anything for any of some people. */
  boolean bindAny(List<PersonNode> people) {
    return task.together()
        || task.maxLoad() != null
        || isPaced()
        || (!settings.padSmallTasks()
            && people.stream()
                .flatMap(person -> person.input().periods().stream())
                .anyMatch(
                    terms -> least(terms) < calendar.stepsCovering(settings.minBookingHours())));
  }
}
