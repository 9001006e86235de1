package p3d.input.sheets;

import p3d.input.table.Row;
import p3d.model.Actual;

/**
 * A row of a timesheet, as it is read.
 *
 * @param corrects whether its hours are taken off, and not added
 * @param counts whether the input has its person and its task
 */
record Entry(Row row, Actual actual, boolean corrects, boolean counts) {
  double signedHours() {
    return corrects ? -actual.hours() : actual.hours();
  }
}
