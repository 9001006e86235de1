package p3d.input.table;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import p3d.input.text.BadValue;
import p3d.input.text.Dates;
import p3d.input.text.Durations;
import p3d.input.text.Lists;
import p3d.input.text.Names;
import p3d.input.text.Numbers;
import p3d.input.text.Unit;
import p3d.input.text.Week;
import p3d.model.text.Words;

/**
 * A row of a table. Each getter returns null for a cell that is empty or bad, and reports a bad
 * one, so that reading goes on and finds all faults.
 */
public final class Row {
  public static final double MOST_HOURS = 1e7;
  private static final int LARGEST_COUNT = 1_000_000_000;

  private final Table table;
  private final int number;
  private final @Nullable Cell[] cells;
  private Set<Column> passedOver = Set.of();
  private @Nullable Addition setting;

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

  /** Says that this row of Settings holds a setting that the first release passed over. */
  public void markAddition(Setting added) {
    if (setting == null) {
      setting = table.book().additions().add(table.label(), added.title() + " in row " + number);
    }
  }

  /** Returns whether a cell is empty only because it could not be read. */
  public boolean isPassedOver(Column column) {
    return passedOver.contains(column);
  }

  /** Returns whether a column goes by another tool's name, and so by that tool's habits. */
  public boolean hasOtherName(Column column) {
    return table.hasOtherName(column) && !isOff(column);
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
    Conventions conventions = table.book().conventions();
    conventions.takeBorrowed();
    try {
      T value = text == null ? null : parser.parse(Names.narrow(text));
      if (conventions.takeBorrowed() && !table.sheet().isAddition()) {
        warnFew(
            column,
            "can be read in two ways, and only the time tracker's export suggests "
                + (value instanceof Double figure ? Numbers.spell(figure) : value)
                + "; write it so, if that is right");
      }
      return value;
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
                    ? Numbers.parse(figures(column, text), this::decimalMark)
                    : plainNumber(column));
    return within(column, value, 0, most);
  }

  private static String figures(Column column, String amount) {
    String plain = amount.replaceAll("\\p{Sc}", "");
    return (column.isRate() ? plain.replaceFirst("(?i)/ ?(?:h|hr|hour)$", "") : plain).strip();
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
    return within(column, parsed(column, text -> workingHours(column, text)), least, most);
  }

  /** Reads the length of a timesheet's entry. It is never in the thousands, and may be negative. */
  public @Nullable Double entryHours(Column column, double most) {
    Week week = Objects.requireNonNull(table.book().conventions().week());
    Double hours =
        parsed(
            column,
            text ->
                kind(column) == Cell.Kind.TEXT
                    ? Durations.ofEntry(text, table.unit(column), week)
                    : workingHours(column, text));
    return within(column, hours, -most, most);
  }

  /** Reads part of a cell, such as 2d, as working hours. */
  public double duration(String text) throws BadValue {
    Week week = Objects.requireNonNull(table.book().conventions().week());
    return Durations.hours(text, this::decimalMark, Unit.HOURS, week);
  }

  private double workingHours(Column column, String text) throws BadValue {
    Week week = table.book().conventions().week();
    Unit unit = table.unit(column);
    boolean isText = kind(column) == Cell.Kind.TEXT;
    if (kind(column) == Cell.Kind.TIME) {
      return Math.rint(value(column) * 86_400) / 3600;
    }
    if (week == null) {
      return isText ? Numbers.hours(text, this::decimalMark) : plainNumber(column);
    }
    if (unit.isShare()) {
      double share = Numbers.parse(text.replaceFirst(" ?%$", ""), mark -> mark);
      // Nobody works one percent of the week, so 0.8 is a fraction under any heading.
      boolean percent = isPercent(column) || (unit == Unit.PERCENT && share > 1);
      return (percent ? Unit.PERCENT : Unit.FTE).toHours(share, week);
    }
    return isText
        ? Durations.hours(text, this::decimalMark, unit, week)
        : unit.toHours(plainNumber(column), week);
  }

  /** Returns whether the cell, its heading or a units row says what its number counts. */
  public boolean hasUnit(Column column) {
    return table.unit(column) != Unit.HOURS || peek(column).chars().anyMatch(Character::isLetter);
  }

  /** Reads a share from 0 to 1. A plain number above 1 is a percentage. */
  public @Nullable Double fraction(Column column) {
    Double share = share(column);
    if (share == null) {
      return null;
    }
    return isPercent(column) || share > 1
        ? BigDecimal.valueOf(share).movePointLeft(2).doubleValue()
        : share;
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
    } else if (date != null && column.isLastDay() && Dates.hasMidnight(text)) {
      noteFew(
          column,
          "ends at midnight; the whole of %s counts. If it should not, write %s"
              .formatted(date, date.minusDays(1)));
    } else if (date != null && conventions.isFirstShortYear(text)) {
      note(column, "is read as " + date + "; if the year comes first, set Date order to YMD");
    }
    return date;
  }

  /** Reports a fault in a cell. In the cell of an addition, it ends up as a warning. */
  public void fault(Column column, String message) {
    String fault = table.place(number, column) + ": " + message;
    table.findings().fault(table.sheet(), number, fault);
    Addition addition = addition(column);
    if (addition != null && has(column)) {
      table.book().additions().blame(addition, this, column, fault);
    }
  }

  /** Reports a fault that refuses the input even in the cell of an addition. */
  public void faultForGood(Column column, String message) {
    table.findings().fault(table.sheet(), number, table.place(number, column) + ": " + message);
    table.book().additions().refuseForGood();
  }

  /** Reports a cell's value, followed by what is wrong with it. */
  public void refuse(Column column, String cause) {
    fault(column, shown(column) + " " + cause);
  }

  /** Notes a cell's value, followed by what the user should know about it. */
  public void note(Column column, String remark) {
    table.findings().note(noteOn(column, remark));
  }

  /** Like {@link #note}, for a value that several cells make up. */
  public void note(Column column, String value, String remark) {
    table.findings().note(noteOn(column, Names.quote(value), remark));
  }

  /** Like {@link #note}, for what may hold in every row: only the first few are spelt out. */
  public void noteFew(Column column, String remark) {
    table.findings().noteFew(table.place(column), noteOn(column, remark));
  }

  public void noteFew(Column column, String value, String remark) {
    table.findings().noteFew(table.place(column), noteOn(column, Names.quote(value), remark));
  }

  /** Like {@link #noteFew}, for a value that is passed over or may be misread. */
  public void warnFew(Column column, String remark) {
    table.findings().warnFew(table.place(column), noteOn(column, remark));
  }

  private String noteOn(Column column, String remark) {
    return noteOn(column, shown(column), remark);
  }

  private String noteOn(Column column, String value, String remark) {
    return table.place(number, column) + ": " + value + " " + remark;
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
    int index = table.indexOf(column);
    return index < 0 || index >= cells.length || isOff(column) ? null : cells[index];
  }

  /** Returns what a cell shows, and reports nothing. */
  public String peek(Column column) {
    Cell cell = cell(column);
    return cell == null ? "" : cell.line();
  }

  /** Empties a cell, and returns what follows from that. */
  String passOver(Column column) {
    cells[table.indexOf(column)] = null;
    passedOver = EnumSet.of(column, passedOver.toArray(Column[]::new));
    return switch (column) {
      case AFTER ->
          table.sheet() == Sheet.TASKS
              ? "The cell is passed over, and the task follows the one above"
              : "The cell is passed over, and the project follows no other";
      case HALF_DAY -> "The cell is passed over, and the whole day is taken";
      case PERSON -> "The row is passed over";
      default -> "The cell is passed over";
    };
  }

  boolean isAddition(Column column) {
    return addition(column) != null;
  }

  private boolean isOff(Column column) {
    Addition addition = addition(column);
    return addition != null && addition.isOff();
  }

  private @Nullable Addition addition(Column column) {
    return column == Column.SETTING_VALUE ? setting : table.addition(column);
  }

  void set(Column column, Cell cell) {
    cells[table.indexOf(column)] = cell;
  }
}
