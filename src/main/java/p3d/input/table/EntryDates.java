package p3d.input.table;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import p3d.input.text.BadValue;
import p3d.input.text.DateOrder;
import p3d.input.text.Dates;

/**
 * Reads the dates of one timesheet. A time tracker writes them by its own settings, so what they
 * prove counts before the conventions of the other sheets.
 */
public final class EntryDates {
  /** Clockify names a file after its period, as in 01_03_2027-14_03_2027. */
  private static final Pattern DAY_IN_NAME = Pattern.compile("(?<!\\d)\\d\\d_\\d\\d_\\d{4}(?!\\d)");

  private static final int MONTHS = 12;

  /** Two dates a month apart are no sign of a mistake. */
  private static final int LEAST_DAYS_TO_DOUBT = 3;

  private final Table table;
  private final Conventions conventions;
  private final Map<String, LocalDate> read = new HashMap<>();
  private Dates.Convention convention;

  private record Fixed(@Nullable DateOrder stated, @Nullable DateOrder shown)
      implements Dates.Convention {}

  public EntryDates(Table table) {
    this.table = table;
    conventions = table.book().conventions();
    convention = conventions;
    List<String> open = cells(Cell.Kind.TEXT).stream().filter(Dates::needsOrder).toList();
    if (!open.isEmpty() && (table.isExport() || conventions.stated() == null)) {
      settle(open);
    }
    if (table.isExport()) {
      doubtDateCells(open);
    }
  }

  /** Returns null for a cell that is empty or bad, and reports a bad one. */
  public @Nullable LocalDate of(Row row) {
    // A timesheet has few dates, and each of them many times.
    return read.computeIfAbsent(
        row.peek(Column.DATE),
        unseen ->
            row.parsed(
                Column.DATE, text -> Dates.parse(text, convention, conventions.countsFrom1904())));
  }

  private void settle(List<String> texts) {
    DateOrder stated = conventions.stated();
    if (stated == DateOrder.YMD && texts.stream().allMatch(Dates::hasShortYear)) {
      return;
    }
    texts.stream().filter(conventions::isFirstShortYear).forEach(this::noteShortYear);
    Set<DateOrder> proven = ordersShownBy(texts);
    if (proven.isEmpty()) {
      proven =
          ordersShownBy(
              DAY_IN_NAME
                  .matcher(table.label())
                  .results()
                  .map(day -> day.group().replace('_', '/'))
                  .toList());
    }
    if (proven.size() == 1) {
      convention = new Fixed(null, proven.iterator().next());
    } else if (!proven.isEmpty()) {
      // Exports in both orders were pasted together, so only the setting can speak for a row.
      convention = new Fixed(null, stated == DateOrder.YMD ? null : stated);
    } else {
      weigh(
          texts, stated == DateOrder.DMY || stated == DateOrder.MDY ? stated : conventions.shown());
    }
  }

  private void noteShortYear(String text) {
    table.note(
        "dates such as '"
            + text
            + "' are read with the year last; if it comes first, set Date order to YMD");
  }

  /**
   * In a month's first twelve days, one order gives a run of days and the other one day a month.
   */
  private void weigh(List<String> texts, @Nullable DateOrder given) {
    for (DateOrder order : List.of(DateOrder.DMY, DateOrder.MDY)) {
      SortedSet<LocalDate> days = parse(texts, order);
      if (!isRun(days) || order == given) {
        continue;
      }
      if (given == null) {
        convention = new Fixed(null, order);
        table.warn(
            "the dates can be read in two ways, and are taken as %s, %s to %s; set Date order in Settings to %s if that is right"
                .formatted(order, days.first(), days.last(), order));
      } else if (table.isExport() && days.size() >= LEAST_DAYS_TO_DOUBT) {
        table.warn(
            "the dates are read as %s, like the rest of the input, and so lie a month apart; as %s they would run from %s to %s. Check Date order in Settings"
                .formatted(given, order, days.first(), days.last()));
      }
    }
  }

  /**
   * A spreadsheet with the other order swaps the dates that it can, and leaves the rest as text.
   */
  private void doubtDateCells(List<String> texts) {
    SortedSet<LocalDate> days = parse(cells(Cell.Kind.DATE), DateOrder.DMY);
    if (days.stream().anyMatch(day -> day.getDayOfMonth() > MONTHS)
        || days.stream().allMatch(day -> day.getDayOfMonth() == day.getMonthValue())) {
      return;
    }
    SortedSet<LocalDate> swapped = new TreeSet<>();
    days.forEach(
        day -> swapped.add(LocalDate.of(day.getYear(), day.getDayOfMonth(), day.getMonthValue())));
    if ((isRun(swapped) && swapped.size() >= LEAST_DAYS_TO_DOUBT)
        || (!texts.isEmpty()
            && texts.stream().allMatch(text -> Dates.orderShownBy(text) != null))) {
      table.warn(
          "the dates from %s to %s are read as they stand, but a spreadsheet seems to have swapped their day and month; use the time tracker's Excel export, or its CSV file unopened"
              .formatted(days.first(), days.last()));
    }
  }

  private static boolean isRun(SortedSet<LocalDate> days) {
    return days.size() > 1 && ChronoUnit.DAYS.between(days.first(), days.last()) < MONTHS;
  }

  private static SortedSet<LocalDate> parse(List<String> texts, DateOrder order) {
    SortedSet<LocalDate> days = new TreeSet<>();
    for (String text : texts) {
      try {
        days.add(Dates.parse(text, new Fixed(null, order), false));
      } catch (BadValue bad) {
        // Its row reports it.
      }
    }
    return days;
  }

  private static Set<DateOrder> ordersShownBy(List<String> texts) {
    Set<DateOrder> orders = EnumSet.noneOf(DateOrder.class);
    texts.stream().map(Dates::orderShownBy).filter(Objects::nonNull).forEach(orders::add);
    return orders;
  }

  private List<String> cells(Cell.Kind kind) {
    return table.rows().stream()
        .map(row -> row.cell(Column.DATE))
        .filter(cell -> cell != null && cell.kind() == kind)
        .map(Cell::line)
        .distinct()
        .toList();
  }
}
