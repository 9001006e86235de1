package p3d.input.table;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import p3d.input.text.BadValue;
import p3d.input.text.Dates;
import p3d.input.text.Lists;
import p3d.input.text.Names;
import p3d.input.text.Numbers;
import p3d.model.text.Words;

/**
 * A row of a table. Each getter returns null for a cell that is empty or bad, and reports a bad
 * one, so that reading goes on and finds all faults.
 */
public final class Row {
  private static final double MOST_HOURS = 1e7;
  private static final int LARGEST_COUNT = 1_000_000_000;

  private final Table table;
  private final int number;
  private final @Nullable Cell[] cells;

  /** Reads one kind of value from clean text. */
  public interface Parser<T> {
    T parse(String text) throws BadValue;
  }

  Row(Table table, int number, @Nullable Cell[] cells) {
    this.table = table;
    this.number = number;
    this.cells = cells;
  }

  /** Returns the number that a spreadsheet shows beside the row. */
  public int number() {
    return number;
  }

  public boolean has(Column column) {
    return cell(column) != null;
  }

  /** Reports each of these cells that is empty. */
  public void require(Column... columns) {
    for (Column column : columns) {
      if (!has(column)) {
        fault(column, "the cell is empty, and needs a value");
      }
    }
  }

  public @Nullable String text(Column column) {
    Cell cell = sound(column);
    return cell == null ? null : cell.line();
  }

  /** Returns no items for an empty cell. */
  public List<String> list(Column column) {
    Cell cell = sound(column);
    return cell == null ? List.of() : Lists.split(cell.text());
  }

  public <T> @Nullable T parsed(Column column, Parser<T> parser) {
    String text = text(column);
    try {
      return text == null ? null : parser.parse(Names.narrow(text));
    } catch (BadValue bad) {
      refuse(column, Objects.requireNonNull(bad.getMessage()));
      return null;
    }
  }

  /** Reads a number from zero up to a limit; it may carry a currency sign. */
  public @Nullable Double amount(Column column, double most) {
    Double value =
        parsed(
            column,
            text ->
                kind(column) == Cell.Kind.TEXT
                    ? Numbers.parse(text.replaceAll("\\p{Sc}", "").strip(), this::decimalMark)
                    : plainNumber(column));
    return within(column, value, 0, most);
  }

  /** Reads a number that is never in the thousands, so that 1.125 is not ambiguous. */
  public @Nullable Double smallNumber(Column column) {
    return parsed(
        column,
        text ->
            kind(column) == Cell.Kind.TEXT
                ? Numbers.parse(text, mark -> mark)
                : plainNumber(column));
  }

  /** Reads a whole number of at least 1. */
  public @Nullable Integer count(Column column) {
    return whole(column, 1);
  }

  public @Nullable Integer whole(Column column, int least) {
    Double value = within(column, amount(column, LARGEST_COUNT), least, LARGEST_COUNT);
    if (value != null && value % 1 != 0) {
      refuse(column, "is not a whole number");
      return null;
    }
    return value == null ? null : value.intValue();
  }

  public @Nullable Double hours(Column column) {
    return hours(column, 0, MOST_HOURS);
  }

  public @Nullable Double hours(Column column, double least, double most) {
    Double value =
        parsed(
            column,
            text ->
                switch (kind(column)) {
                  case TEXT -> Numbers.hours(text, this::decimalMark);
                  case TIME -> Math.rint(value(column) * 86_400) / 3600;
                  default -> plainNumber(column);
                });
    return within(column, value, least, most);
  }

  /** Returns whether the cell shows a percent sign. */
  public boolean isPercent(Column column) {
    Cell cell = cell(column);
    return cell != null && cell.line().endsWith("%");
  }

  /** Reads the number that a cell shows, with or without a percent sign behind it. */
  public @Nullable Double share(Column column) {
    Double value =
        isPercent(column)
            ? parsed(
                column,
                text -> Numbers.parse(text.substring(0, text.length() - 1).strip(), mark -> mark))
            : smallNumber(column);
    return within(column, value, 0, 100);
  }

  public @Nullable LocalDate date(Column column) {
    String text = text(column);
    if (text == null || (Lists.isDash(text) && !table.sheet().requiredColumns().contains(column))) {
      return null;
    }
    Conventions conventions = table.book().conventions();
    LocalDate date =
        parsed(column, value -> Dates.parse(value, conventions, conventions.countsFrom1904()));
    if (date != null && Dates.hasTimeOfDay(text)) {
      note(column, "has a time of day; the whole of " + date + " counts");
    } else if (date != null && conventions.isFirstShortYear(text)) {
      note(column, "is read as " + date + "; if the year comes first, set Date order to YMD");
    }
    return date;
  }

  /** Reports a fault in a cell. */
  public void fault(Column column, String message) {
    table.findings().fault(table.sheet(), number, table.place(number, column) + ": " + message);
  }

  /** Reports a cell's value, followed by what is wrong with it. */
  public void refuse(Column column, String cause) {
    fault(column, shown(column) + " " + cause);
  }

  /** Notes a cell's value, followed by what the user should know about it. */
  public void note(Column column, String remark) {
    table.findings().note(table.place(number, column) + ": " + shown(column) + " " + remark);
  }

  public Findings findings() {
    return table.findings();
  }

  private String shown(Column column) {
    Cell cell = cell(column);
    return cell == null ? "the empty cell" : Names.quote(cell.line());
  }

  private @Nullable Double within(
      Column column, @Nullable Double value, double least, double most) {
    if (value == null || (value >= least && value <= most)) {
      return value;
    }
    if (value > most) {
      refuse(column, "is too large; the most is " + Words.number(most));
    } else {
      refuse(
          column,
          least == 0
              ? "is negative; write zero or more"
              : "is too small; the least is " + Words.number(least));
    }
    return null;
  }

  private double plainNumber(Column column) throws BadValue {
    return switch (kind(column)) {
      case NUMBER -> value(column);
      case PERCENT -> throw new BadValue("is a percentage; write a plain number");
      default ->
          throw new BadValue(
              "is a date or time; format the cell as a number and type the value again");
    };
  }

  private char decimalMark(char markInValue) {
    return table.book().conventions().decimalMark(table, markInValue);
  }

  private Cell.Kind kind(Column column) {
    return Objects.requireNonNull(cell(column)).kind();
  }

  private double value(Column column) {
    return Objects.requireNonNull(cell(column)).number();
  }

  private @Nullable Cell sound(Column column) {
    Cell cell = cell(column);
    if (cell != null && cell.kind() == Cell.Kind.BROKEN) {
      fault(column, cell.text());
      return null;
    }
    return cell;
  }

  @Nullable Cell cell(Column column) {
    return cells[table.indexOf(column)];
  }

  void set(Column column, Cell cell) {
    cells[table.indexOf(column)] = cell;
  }
}
