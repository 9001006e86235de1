package p3d.input.imports;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.mpxj.ConstraintType;

/** Turns MS Project's constraints into a first day and a deadline. */
final class Constraints {
  private Constraints() {}

  /** Call it once the item's work and dates are known. */
  static void apply(Item item, ConstraintType type, @Nullable LocalDate date, Notes notes) {
    if (type == ConstraintType.AS_LATE_AS_POSSIBLE) {
      item.placed = Item.Placed.FREELY;
      item.traits.add(Item.Trait.LATE_AS_POSSIBLE);
      notes.leftOut(item.place, "As Late As Possible. p3d plans work as soon as it can.");
    }
    if (date == null) {
      return;
    }
    switch (type) {
      case START_NO_EARLIER_THAN -> item.notBefore = date;
      case FINISH_NO_LATER_THAN -> endBy(item, date);
      case MUST_START_ON, START_ON -> {
        item.notBefore = date;
        notes.changed(
            item.place, "Must Start On " + date + " becomes Start, so it may start later.");
      }
      case MUST_FINISH_ON, FINISH_ON -> {
        endBy(item, date);
        item.notBefore = startFor(item, date);
        notes.changed(
            item.place,
            "Must Finish On %s becomes Deadline, and the Start %s."
                .formatted(date, item.notBefore));
      }
      case START_NO_LATER_THAN -> {
        LocalDate end = endFor(item, date);
        endBy(item, end);
        notes.guessed(
            item.place,
            "Start No Later Than %s becomes the Deadline %s, by its duration."
                .formatted(date, end));
      }
      case FINISH_NO_EARLIER_THAN -> {
        item.notBefore = startFor(item, date);
        notes.guessed(
            item.place,
            "Finish No Earlier Than %s becomes the Start %s, by its duration."
                .formatted(date, item.notBefore));
      }
      case AS_SOON_AS_POSSIBLE, AS_LATE_AS_POSSIBLE -> {}
    }
  }

  private static LocalDate startFor(Item item, LocalDate end) {
    return item.isMilestone() && item.duration == 0
        ? end
        : item.clock.moment(item.clock.at(new Moment(end, 1)) - days(item)).day();
  }

  private static LocalDate endFor(Item item, LocalDate start) {
    return item.clock.moment(item.clock.at(start) + Math.max(0, days(item) - 1)).day();
  }

  /** Returns the work days that it touches: by its dates, or else at eight hours each. */
  private static double days(Item item) {
    Moment start = item.start();
    Moment end = item.end();
    return Math.ceil(
        (start == null || end == null
                ? item.duration / 8
                : Math.max(0, item.clock.at(end) - item.clock.at(start)))
            - Clock.NOISE);
  }

  static void endBy(Item item, LocalDate date) {
    if (item.deadline == null || date.isBefore(item.deadline)) {
      item.deadline = date;
    }
  }
}
