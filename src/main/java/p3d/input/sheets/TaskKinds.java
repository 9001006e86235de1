package p3d.input.sheets;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import p3d.input.table.Column;
import p3d.input.table.Row;
import p3d.input.text.BadValue;
import p3d.input.text.Lists;
import p3d.input.text.Names;
import p3d.model.Need;
import p3d.model.Person;
import p3d.model.Repeat;
import p3d.model.Settings;
import p3d.model.Task;
import p3d.model.text.Words;

/** Reads Repeat and Duration, which make a task standing work, a wait, a course or management. */
final class TaskKinds {
  private static final Column REPEAT = Column.REPEAT;
  private static final Column DURATION = Column.DURATION;

  /** Stands for the word "project" among lengths. */
  private static final double THROUGHOUT = Double.POSITIVE_INFINITY;

  private final TaskCells cells;
  private final @Nullable Repeat repeat;
  private final @Nullable Double duration;

  /**
   * @param longest in working hours
   */
  TaskKinds(TaskCells cells, double longest) {
    this.cells = cells;
    repeat = cells.agreed(REPEAT, TaskKinds::repeat);
    duration = cells.agreed(DURATION, row -> duration(row, longest));
  }

  private static @Nullable Repeat repeat(Row row) {
    Optional<Repeat> repeat =
        row.parsed(
            REPEAT,
            text ->
                switch (Names.bare(text)) {
                  case "weekly", "week", "everyweek", "eachweek", "perweek" ->
                      Optional.of(Repeat.WEEKLY);
                  case "monthly", "month", "everymonth", "eachmonth", "permonth" ->
                      Optional.of(Repeat.MONTHLY);
                  case "spread" -> Optional.of(Repeat.SPREAD);
                  case "", "no", "none", "never", "once", "false" -> Optional.<Repeat>empty();
                  default -> throw new BadValue("is not weekly, monthly or spread");
                });
    return repeat == null ? null : repeat.orElse(null);
  }

  private static @Nullable Double duration(Row row, double longest) {
    String text = row.text(DURATION);
    if (text == null || Lists.isDash(text)) {
      return null;
    }
    if (Names.bare(text).matches("(?:whole)?project")) {
      return THROUGHOUT;
    }
    Double hours = row.hours(DURATION, 0, longest);
    if (hours == null || hours == 0) {
      return null;
    }
    // A plain 10 is days to some and hours to others.
    if (!row.hasUnit(DURATION)) {
      row.refuse(DURATION, "has no unit; write 10d or 4w, or project");
      return null;
    }
    return hours;
  }

  /** Reports the Repeat of a task, if it has one, because a row's After names that task. */
  static void refuseFollower(List<Row> task, Row follower) {
    task.stream()
        .filter(row -> repeat(row) != null)
        .forEach(
            row ->
                row.refuse(
                    REPEAT,
                    "makes standing work, which has no links, but row "
                        + follower.number()
                        + " follows it; remove that link, or give that task a Start"));
  }

  boolean isStanding() {
    return repeat != null;
  }

  boolean isThroughout() {
    return repeat == null && duration != null && duration == THROUGHOUT;
  }

  /** Gives a task its kind, or reports what stands against that. */
  Task addTo(Task task, Rounding rounding) {
    if (repeat != null) {
      String clash =
          !task.dependencies().isEmpty()
              ? "has no links; empty After, and give it a Start"
              : task.together() ? "is no meeting; empty Together, and name its People" : null;
      if (clash != null) {
        cells.refuse(REPEAT, "makes standing work, which " + clash);
        return task;
      }
      if (duration != null) {
        cells.refuse(
            DURATION, "has no effect beside Repeat; give standing work a Start and a Deadline");
      }
      return task.toBuilder().repeat(repeat).build();
    }
    if (duration == null) {
      return task;
    }
    if (isThroughout() && task.together()) {
      cells.refuse(DURATION, "cannot hold for a meeting; give its length, or empty Together");
      return task;
    }
    if (isThroughout()) {
      return task.toBuilder().throughout(true).build();
    }
    rounding.noteSteps(cells.firstWith(DURATION), DURATION, duration);
    return task.toBuilder().duration(duration).build();
  }

  /** Warns if a task's fastest possible team cannot do its hours within its Duration. */
  static void warnIfTooShort(Task task, Row row, List<Person> people, Settings settings) {
    Double duration = task.duration();
    for (Need need : duration == null ? List.<Need>of() : task.needs()) {
      double load = Objects.requireNonNullElse(task.maxLoad(), 1.0);
      double pace =
          task.together()
              ? 1
              : people.stream()
                  .filter(
                      person -> need.people().isEmpty() || need.people().contains(person.name()))
                  .map(
                      person ->
                          need.paceOf(person) * load * person.weeklyHours() / settings.weekHours())
                  .sorted(Comparator.reverseOrder())
                  .limit(Math.max(need.people().size(), task.teamLimit(settings)))
                  .mapToDouble(each -> each)
                  .sum();
      if (pace > 0 && need.hours() / pace > Objects.requireNonNull(duration) + Need.TOLERANCE) {
        row.warnFew(
            DURATION,
            "is too short for the %s hours of %s, which take the fastest team %s, so the task lasts longer; raise Duration or Max people, or lower Hours"
                .formatted(
                    Words.number(need.hours()),
                    Names.quote(task.name()),
                    Words.count(
                        (long)
                            Math.ceil(need.hours() / pace / settings.dayHours() - Need.TOLERANCE),
                        "work day")));
        return;
      }
    }
  }
}
