package p3d.input.sheets;

import java.math.BigDecimal;
import java.util.List;
import p3d.input.table.Column;
import p3d.input.table.Row;
import p3d.model.Person;
import p3d.model.Portfolio;
import p3d.model.Settings;
import p3d.model.WorkCalendar;
import p3d.model.text.Words;

/** Tells the user wherever the planner works with a coarser value than they typed. */
final class Rounding {
  private static final double NOISE = 1e-9;

  private final int stepsPerHour;

  Rounding(List<Person> people, Settings settings) {
    stepsPerHour =
        new WorkCalendar(Portfolio.of(people, List.of(), List.of(), settings)).stepsPerHour();
  }

  /** For the hours that set the length of a step. */
  static void noteQuarters(Row row, Column column, double hours) {
    if (!isWhole(hours * 4)) {
      row.note(
          column,
          "is not a whole number of quarter hours, and counts as "
              + Words.number(Math.floor(hours * 4) / 4));
    }
  }

  /** For the weights of the objective. */
  static void noteDecimals(Row row, Column column, double weight) {
    if (weight % 1 != 0 && BigDecimal.valueOf(weight).scale() > 3) {
      row.note(column, "has more than three decimals; only three count");
    }
  }

  /** For hours that the planner rounds up to whole steps. */
  void noteSteps(Row row, Column column, double hours) {
    if (!isWhole(hours * stepsPerHour)) {
      row.note(
          column,
          "is not a whole number of the plan's %s-minute steps, and counts as %s"
              .formatted(
                  Integer.toString(60 / stepsPerHour),
                  Words.number(Math.ceil(hours * stepsPerHour) / stepsPerHour + 0.0)));
    }
  }

  private static boolean isWhole(double value) {
    return Math.abs(value - Math.rint(value)) < NOISE;
  }
}
