package p3d.input.table;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import p3d.input.text.DateOrder;
import p3d.input.text.Dates;
import p3d.input.text.Numbers;
import p3d.input.text.Week;

/** How an input writes numbers and dates, as its settings state or its clear values prove. */
public final class Conventions implements Dates.Convention {
  private final Supplier<List<Table>> tables;
  private final Map<Map.Entry<Table, Witness>, Set<Character>> decimalMarks = new HashMap<>();
  private final Set<DateOrder> ordersInUnits = EnumSet.noneOf(DateOrder.class);
  private @Nullable Set<DateOrder> ordersShown;
  private @Nullable Week week;
  private @Nullable DateOrder stated;
  private boolean from1904;
  private boolean shortYearNoted;
  private boolean orderIsBorrowed;
  private boolean borrowed;

  /** The cells that can show a convention. The later never change how the earlier are read. */
  private enum Witness {
    FIRST_RELEASE,
    ADDITION,
    /** A time tracker writes by its own settings, which need not be the user's. */
    EXPORT
  }

  Conventions(Supplier<List<Table>> tables) {
    this.tables = tables;
  }

  public void state(DateOrder order) {
    stated = order;
  }

  public void state(Week workingWeek) {
    week = workingWeek;
  }

  /** Returns null until the settings have stated it. */
  @Nullable Week week() {
    return week;
  }

  /** Takes the order that a units row names. */
  void show(DateOrder order) {
    ordersInUnits.add(order);
  }

  /** Forgets what was learnt from the rows, before they are read again. */
  void forget() {
    decimalMarks.clear();
    ordersShown = null;
    stated = null;
    week = null;
    shortYearNoted = false;
  }

  /** Says that the workbook counts its days from 1904. */
  public void countFrom1904() {
    from1904 = true;
  }

  public boolean countsFrom1904() {
    return from1904;
  }

  @Override
  public @Nullable DateOrder stated() {
    return stated;
  }

  @Override
  public @Nullable DateOrder shown() {
    if (ordersShown == null) {
      ordersShown = orders(Witness.FIRST_RELEASE);
      if (ordersShown.isEmpty()) {
        ordersShown = orders(Witness.ADDITION);
        ordersShown.addAll(ordersInUnits);
      }
      orderIsBorrowed = ordersShown.isEmpty();
      if (orderIsBorrowed) {
        ordersShown = orders(Witness.EXPORT);
      }
    }
    borrowed |= orderIsBorrowed;
    return ordersShown.size() == 1 ? ordersShown.iterator().next() : null;
  }

  /** Returns whether only an export has answered a question since the last call. */
  boolean takeBorrowed() {
    boolean was = borrowed;
    borrowed = false;
    return was;
  }

  private Set<DateOrder> orders(Witness witness) {
    return tables.get().stream()
        .flatMap(table -> texts(table, witness, Column.Content.DATE, Column.Content.MIXED))
        .map(Dates::orderShownBy)
        .filter(Objects::nonNull)
        .collect(Collectors.toCollection(HashSet::new));
  }

  /** Returns true for the first date like 25/03/27, which could also begin with its year. */
  boolean isFirstShortYear(String text) {
    boolean first = !shortYearNoted && stated == null && Dates.hasShortYear(text);
    shortYearNoted |= first;
    return first;
  }

  /** The table's own numbers decide; failing that, those of the tables saved in the same way. */
  char decimalMark(Table table, char markInValue) {
    Set<Character> marks = new HashSet<>(marksIn(table, Witness.FIRST_RELEASE));
    if (marks.isEmpty() && table.dialect() == ',' && markInValue == '.') {
      return '.';
    }
    for (Witness witness : Witness.values()) {
      if (marks.isEmpty()) {
        borrowed |= witness == Witness.EXPORT;
        tables.get().stream()
            .filter(other -> other.dialect() == table.dialect())
            .forEach(other -> marks.addAll(marksIn(other, witness)));
      }
    }
    return marks.size() == 1 ? marks.iterator().next() : Numbers.UNKNOWN;
  }

  private Set<Character> marksIn(Table table, Witness witness) {
    return decimalMarks.computeIfAbsent(
        Map.entry(table, witness),
        unseen ->
            texts(
                    table,
                    witness,
                    Column.Content.NUMBER,
                    Column.Content.AMOUNT,
                    Column.Content.MIXED)
                .map(Numbers::decimalMarkShownBy)
                .filter(mark -> mark != Numbers.UNKNOWN)
                .collect(Collectors.toSet()));
  }

  private static Witness witness(Table table, Row row, Column column) {
    if (table.isExport()) {
      return Witness.EXPORT;
    }
    return table.sheet().isAddition() || row.isAddition(column)
        ? Witness.ADDITION
        : Witness.FIRST_RELEASE;
  }

  private static Stream<String> texts(Table table, Witness witness, Column.Content... contents) {
    return table.sheet().columnsRead().stream()
        .filter(column -> List.of(contents).contains(column.content()))
        .flatMap(
            column ->
                table.rows().stream()
                    .filter(row -> witness(table, row, column) == witness)
                    .map(row -> row.cell(column)))
        .filter(cell -> cell != null && cell.kind() == Cell.Kind.TEXT && cell.text().length() < 80)
        .map(Cell::line);
  }
}
