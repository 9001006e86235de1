package p3d.input.imports;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import p3d.input.InputException;
import p3d.model.text.Words;

/** Works out each person's hours on one task of MS Project or GanttProject, and what is left. */
final class Effort {
  static final double MOST_HOURS = 1e6;
  private static final double NOISE = 0.02;
  private static final double DAY = 8;

  private record Assignment(
      @Nullable String person, double units, double work, @Nullable Double left) {}

  private final Item item;
  private final Notes notes;
  private final List<Assignment> assignments = new ArrayList<>();
  private boolean isElapsed;

  Effort(Item item, Notes notes) {
    this.item = item;
    this.notes = notes;
  }

  static double round(double hours) {
    return Math.round(hours * 100) / 100.0;
  }

  /** Returns the hours left, or null where the figures show no progress. */
  static @Nullable Double left(double work, @Nullable Double remaining, double actual) {
    // Some programs write a remaining 0 for work that has not begun.
    if (remaining != null
        && Math.abs(remaining - work) > NOISE
        && (remaining > NOISE || actual > 0)) {
      return remaining;
    }
    return actual > 0 ? (remaining != null ? remaining : Math.max(0, work - actual)) : null;
  }

  /** Takes null for work that has lost its person. */
  void assign(@Nullable String person, double units, double work, @Nullable Double left) {
    assignments.add(new Assignment(person, units, work, left));
  }

  void last(double hours, boolean elapsed) throws InputException {
    check(hours, "duration");
    isElapsed = elapsed;
    item.duration = elapsed ? hours * 40 / 168 : hours;
    item.waiting = elapsed ? hours : 0;
  }

  /** A summary's own figures add up its tasks, so only the work of its own people counts. */
  void settleSummary(double percent) throws InputException {
    item.waiting = 0;
    if (assignments.stream().anyMatch(each -> each.work() > 0)) {
      settle(0, null, percent, false);
    } else if (!assignments.isEmpty()) {
      notes.leftOut(
          item.place, "The summary task's own people, who have no hours on it: " + people() + ".");
    }
  }

  void settle(double work, @Nullable Double left, double percent, boolean milestone)
      throws InputException {
    check(work, "work");
    check(left == null ? 0 : left, "remaining work");
    for (Assignment each : assignments) {
      check(each.work(), "work");
      check(each.units(), "share of a person");
      check(each.left() == null ? 0 : each.left(), "remaining work");
    }
    double assigned = assignments.stream().mapToDouble(Assignment::work).sum();
    double total = work > NOISE ? work : assigned;
    if (total <= NOISE / 2) {
      total = left != null && left > 0 ? left : guess(milestone);
    }
    if (total == 0) {
      if (!assignments.isEmpty()) {
        notes.leftOut(item.place, "Its people, because it has no work: " + people() + ".");
      }
      return;
    }
    check(total, "work");
    double open =
        item.finished
            ? 0
            : left != null ? left / total : 1 - Math.max(0, Math.min(100, percent)) / 100;
    if (assignments.isEmpty()) {
      item.shares.add(new Item.Share(null, total, total * open, 1));
    } else {
      share(total, assigned, open, left);
    }
  }

  private void share(double total, double assigned, double open, @Nullable Double left) {
    boolean agrees = Math.abs(assigned - total) <= NOISE * assignments.size();
    if (assigned > 0 && !agrees) {
      notes.changed(
          item.place,
          "Its people's work adds up to %s h, and is scaled to the task's %s h."
              .formatted(Words.number(assigned), Words.number(total)));
    }
    double ownLeft =
        assignments.stream()
            .mapToDouble(each -> Objects.requireNonNullElse(each.left(), each.work()))
            .sum();
    boolean useOwn =
        agrees
            && !item.finished
            && assignments.stream().anyMatch(each -> each.left() != null)
            && (left == null || Math.abs(ownLeft - left) <= NOISE * assignments.size());
    double units = units();
    for (Assignment each : assignments) {
      double byUnits = units > 0 ? each.units() / units : 1.0 / assignments.size();
      double hours =
          agrees ? each.work() : total * (assigned > 0 ? each.work() / assigned : byUnits);
      if (hours > 0) {
        double rest = useOwn ? Objects.requireNonNullElse(each.left(), hours) : hours * open;
        item.shares.add(new Item.Share(each.person(), hours, rest, each.units()));
      } else {
        notes.leftOut(item.place, each.person() + ", who has no hours on it.");
      }
    }
  }

  private double guess(boolean milestone) {
    if (milestone || item.duration == 0) {
      // GanttProject gives some milestones a day.
      if (item.duration > DAY) {
        item.idle = isElapsed ? 0 : item.duration;
        notes.changed(item.place, "The milestone has a duration, so it becomes a wait.");
      }
      item.duration = 0;
      return 0;
    }
    if (isElapsed && assignments.isEmpty()) {
      return 0;
    }
    if (units() > 0) {
      notes.guessed(
          Place.of(item.place.file()),
          "Where a task states no work, each person's hours are its duration times their units.");
      return item.duration * units();
    }
    notes.guessed(
        item.place,
        "It states no work, so its duration counts as "
            + Words.number(item.duration)
            + " h for one person.");
    return item.duration;
  }

  private double units() {
    return assignments.stream().mapToDouble(Assignment::units).sum();
  }

  private String people() {
    return Words.list(
        assignments.stream().map(Assignment::person).filter(Objects::nonNull).toList(), 10);
  }

  private void check(double value, String what) throws InputException {
    if (!(value >= 0 && value <= MOST_HOURS)) {
      throw new InputException(
          item.place.before(
              "its "
                  + what
                  + " is "
                  + Words.number(value)
                  + ", which is below 0 or above a million"));
    }
  }
}
