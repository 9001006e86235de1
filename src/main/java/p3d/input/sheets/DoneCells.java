package p3d.input.sheets;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import p3d.input.table.Column;
import p3d.input.table.Row;
import p3d.input.text.Lists;
import p3d.input.text.YesNo;
import p3d.model.Need;
import p3d.model.past.Statements;
import p3d.model.text.Words;

/** The column Done of the Tasks sheet. */
final class DoneCells {
  /** Other tools show whole percents, so that much may part Done from Remaining. */
  private static final double ROUNDED_SHARE = 0.01;

  private DoneCells() {}

  /** Returns the share done, from 0 to 1. */
  static @Nullable Double read(Row row, double hours, @Nullable Double remaining) {
    Double done = share(row);
    if (done != null
        && remaining != null
        && Math.abs(hours * (1 - done) - remaining) > ROUNDED_SHARE * hours) {
      row.noteFew(
          Column.DONE,
          "is passed over, because Remaining says that " + Words.number(remaining) + " h are left");
    }
    return done;
  }

  private static @Nullable Double share(Row row) {
    String text = row.text(Column.DONE);
    if (text == null || Lists.isDash(text)) {
      return null;
    }
    if (text.chars().noneMatch(Character::isDigit)) {
      // A tick box that is not ticked does not say how much is done.
      return Boolean.TRUE.equals(row.parsed(Column.DONE, YesNo::parseTick)) ? 1.0 : null;
    }
    Double number = row.share(Column.DONE);
    if (number == null) {
      return null;
    }
    boolean signed = row.isPercent(Column.DONE);
    double share =
        signed || number > 1 ? BigDecimal.valueOf(number).movePointLeft(2).doubleValue() : number;
    // A plain 1 could mean 1%, and a plain 12 under Done could mean hours.
    if (!signed && (number == 1 || (number > 1 && !row.hasOtherName(Column.DONE)))) {
      row.noteFew(
          Column.DONE, "has no percent sign, and is read as " + Words.number(100 * share) + "%");
    }
    return share;
  }

  /** Beside a plain 25, a plain 1 more likely means 1% than all. */
  static void warnOfOnes(List<Row> rows) {
    if (rows.stream().anyMatch(row -> row.peek(Column.DONE).matches("[2-9]|[1-9]\\d+"))) {
      rows.stream()
          .filter(row -> row.peek(Column.DONE).equals("1") && !row.has(Column.REMAINING))
          .forEach(
              row ->
                  row.warnFew(
                      Column.DONE, "can be 1% or 100%, and is read as 100%; add the percent sign"));
    }
  }

  /** Most cells of a task hold for all its rows, so say that this one does not. */
  static void notePartial(Map<Row, Need> needs) {
    if (needs.values().stream()
        .anyMatch(need -> need.hours() > 0 && Statements.remainingOf(need) == null)) {
      needs.forEach(
          (row, need) -> {
            if (need.done() != null) {
              row.noteFew(
                  Column.DONE,
                  "holds only for the role "
                      + need.role()
                      + "; give the task's other rows their own");
            }
          });
    }
  }
}
