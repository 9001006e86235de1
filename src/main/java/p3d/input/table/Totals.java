package p3d.input.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import p3d.input.text.BadValue;
import p3d.input.text.Durations;
import p3d.input.text.Names;
import p3d.input.text.Unit;
import p3d.input.text.Week;
import p3d.model.text.Words;

/**
 * Finds a table's totals rows. One has a label such as "Total" and otherwise only figures; where
 * the label is absent or unclear, it must also hold the sum of the rows above.
 */
final class Totals {
  private static final Set<String> LABELS =
      Set.of(
          ("total totals subtotal grandtotal totalhours sum suma soma somme somma summe gesamt"
                  + " gesamtsumme ergebnis gesamtergebnis totale totaal totalgeneral totalgeral")
              .split(" ", -1));

  /** The settings are not read yet. With another week, only a sum of 3d and 20h goes unseen. */
  private static final Week USUAL_WEEK = new Week(8, 5);

  private final Table table;
  private final List<Column> columns;
  private final List<Column> required;
  private final Set<Integer> labelledOutside = new HashSet<>();
  private final List<Row> kept = new ArrayList<>();
  private final double[] sums;
  private final double[] sumsSinceTotals;
  private int summed;

  Totals(Table table, Sheet sheet) {
    this.table = table;
    columns = sheet.columnsRead();
    required = sheet.requiredColumns();
    sums = new double[columns.size()];
    sumsSinceTotals = new double[columns.size()];
  }

  /** Takes a cell of a first column that is not read; Excel puts a table's label there. */
  void seeOutside(int row, Cell cell) {
    if (isLabel(cell.text())) {
      labelledOutside.add(row);
    }
  }

  /** Removes the totals rows, with a note. */
  void removeFrom(List<Row> rows) {
    List<String> numbers = new ArrayList<>();
    for (int index = 0; index < rows.size(); index++) {
      Row row = rows.get(index);
      boolean complete = isComplete(row);
      if (table.isExport()
          ? isExportsTotals(row)
          : (!complete || index == rows.size() - 1) && isTotals(row, complete)) {
        numbers.add(Integer.toString(row.number()));
        addUp();
        Arrays.fill(sumsSinceTotals, 0);
      } else {
        kept.add(row);
      }
    }
    if (!numbers.isEmpty()) {
      rows.clear();
      rows.addAll(kept);
      table.note(
          numbers.size() == 1
              ? "row " + numbers.get(0) + " holds totals, and is passed over"
              : "rows " + Words.list(numbers, 10) + " hold totals, and are passed over");
    }
  }

  private boolean isComplete(Row row) {
    for (Column column : required) {
      if (!row.has(column)) {
        return false;
      }
    }
    return true;
  }

  private boolean isTotals(Row row, boolean complete) {
    List<Column> words =
        columns.stream()
            .filter(column -> row.has(column) && !isFigure(row, column))
            // What stands under an addition, such as the last deadline, must not make it a row of
            // data.
            .filter(
                column ->
                    !row.isAddition(column)
                        || holdsLabel(row.peek(column))
                        || isLabel(row.peek(column)))
            .toList();
    boolean labelled =
        words.isEmpty()
            ? labelledOutside.contains(row.number())
            : words.size() == 1
                && isLabel(row.peek(words.get(0)))
                && (!complete || table.isFirst(words.get(0)));
    if (labelled || complete) {
      return labelled;
    }
    return (words.isEmpty() || words.stream().anyMatch(column -> holdsLabel(row.peek(column))))
        && holdsSum(row);
  }

  /** Each entry has a date and a person, so a row that has neither can only sum others up. */
  private boolean isExportsTotals(Row row) {
    return row.peek(Column.DATE).chars().filter(Character::isDigit).count() < 3
        && Stream.of(Column.PERSON, Column.FIRST_NAME, Column.LAST_NAME, Column.EMAIL)
            .allMatch(column -> !row.has(column) || holdsLabel(row.peek(column)));
  }

  /** Below names and dates, a totals row can hold a count. */
  private static boolean isFigure(Row row, Column column) {
    return column.content() == Column.Content.NUMBER
        || column.content() == Column.Content.AMOUNT
        || row.peek(column).matches("\\d{1,4}|[-–—]");
  }

  private static boolean isLabel(String text) {
    return LABELS.contains(Names.bare(text));
  }

  private static boolean holdsLabel(String text) {
    return Stream.of(text.toLowerCase(Locale.ROOT).split(" ", -1)).anyMatch(Totals::isLabel);
  }

  private boolean holdsSum(Row row) {
    addUp();
    for (int index = 0; index < columns.size(); index++) {
      double amount = amount(row, columns.get(index));
      if (amount > 0 && (isNear(amount, sums[index]) || isNear(amount, sumsSinceTotals[index]))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isNear(double one, double other) {
    return Math.abs(one - other) < 0.011;
  }

  private void addUp() {
    for (; summed < kept.size(); summed++) {
      for (int index = 0; index < columns.size(); index++) {
        double amount = amount(kept.get(summed), columns.get(index));
        sums[index] += amount;
        sumsSinceTotals[index] += amount;
      }
    }
  }

  /** Returns 0 for anything but a readable amount. */
  private double amount(Row row, Column column) {
    if (column.content() != Column.Content.AMOUNT || !row.has(column)) {
      return 0;
    }
    try {
      return Durations.hours(
          row.peek(column).replaceAll("[\\p{Sc}%]", "").strip(),
          mark -> table.book().conventions().decimalMark(table, mark),
          Unit.HOURS,
          USUAL_WEEK);
    } catch (BadValue unreadable) {
      return 0;
    }
  }
}
