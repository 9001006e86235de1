package p3d.input.edit;

import java.time.LocalDate;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import p3d.input.sheets.Timesheets;
import p3d.input.table.Book;
import p3d.input.table.Column;
import p3d.input.table.Findings;
import p3d.input.table.Row;
import p3d.input.table.Sheet;
import p3d.input.table.Table;
import p3d.model.Actual;
import p3d.model.Portfolio;
import p3d.model.text.Words;

/**
 * Joins an export to a book's Actuals. A person's day that is there already is left alone, or
 * replaced if its hours differ.
 */
final class TimesheetCells {
  /** Takes the rows where Actuals is itself an export, whose columns are another program's. */
  private static final String OTHER_SHEET = "p3d timesheets";

  private record Day(String person, LocalDate date) {}

  private TimesheetCells() {}

  static List<TableEdit> of(Book book, Portfolio portfolio, List<Actual> export, boolean isFolder) {
    Table table = target(book, isFolder);
    Map<Row, Actual> own = Timesheets.byRow(table, portfolio);
    Map<Day, List<Actual>> counted = byDay(portfolio.actuals());
    Map<Day, List<Actual>> written = byDay(own.values());
    Map<Day, List<Actual>> news = byDay(export);
    news.entrySet()
        .removeIf(
            day ->
                agree(day.getValue(), counted.get(day.getKey()))
                    || agree(day.getValue(), written.get(day.getKey())));
    if (news.isEmpty()) {
      return List.of();
    }
    TableEdit edit = new TableEdit(Sheet.ACTUALS, table);
    own.forEach(
        (row, actual) -> {
          if (news.containsKey(new Day(actual.person(), actual.date()))) {
            edit.clear(row);
          }
        });
    List<Actual> added = news.values().stream().flatMap(List::stream).toList();
    int cleared = edit.words.size();
    added.forEach(row -> edit.add(values(row)));
    edit.words.subList(cleared, edit.words.size()).clear();
    edit.words.add(
        0,
        summary(edit.name(), added, news.keySet().stream().filter(counted::containsKey).count()));
    return List.of(edit);
  }

  private static String summary(String sheet, List<Actual> added, long replaced) {
    List<LocalDate> days = added.stream().map(Actual::date).sorted().toList();
    return sheet
        + " gets "
        + Words.count(added.size(), "row")
        + ": "
        + Words.number(added.stream().mapToDouble(Actual::hours).sum())
        + " h of "
        + Words.count(added.stream().map(Actual::person).distinct().count(), "person")
        + ", from "
        + days.get(0)
        + " to "
        + days.get(days.size() - 1)
        + (replaced == 0
            ? ""
            : ". They replace other hours on " + Words.count(replaced, "person-day"));
  }

  /** Returns whether a portfolio has hours on every day on which an export has. */
  static boolean covers(Portfolio portfolio, List<Actual> export) {
    return byDay(portfolio.actuals()).keySet().containsAll(byDay(export).keySet());
  }

  private static Table target(Book book, boolean isFolder) {
    Table actuals = book.table(Sheet.ACTUALS);
    if (!actuals.failed()
        && !actuals.isExport()
        && (actuals.headerRow() == 0
            || Sheet.ACTUALS.requiredColumns().stream().allMatch(actuals::has))) {
      return actuals;
    }
    String label = isFolder ? OTHER_SHEET + ".csv" : "Sheet " + OTHER_SHEET;
    return book.timesheets().stream()
        .filter(table -> table.label().equals(label))
        .findFirst()
        .orElseGet(() -> new Book(new Findings()).open(Sheet.ACTUALS, label, Table.WORKBOOK));
  }

  private static Map<Column, Object> values(Actual row) {
    Map<Column, Object> values =
        new HashMap<>(
            Map.of(
                Column.PERSON,
                row.person(),
                Column.PROJECT,
                row.project(),
                Column.TASK,
                row.task(),
                Column.DATE,
                row.date(),
                Column.HOURS,
                row.hours()));
    Optional.ofNullable(row.role()).ifPresent(role -> values.put(Column.ROLE, role));
    return values;
  }

  private static Map<Day, List<Actual>> byDay(Collection<Actual> rows) {
    return rows.stream()
        .collect(
            Collectors.groupingBy(
                row -> new Day(row.person(), row.date()), LinkedHashMap::new, Collectors.toList()));
  }

  private static boolean agree(List<Actual> one, @Nullable List<Actual> other) {
    if (other == null) {
      return false;
    }
    Map<List<String>, Double> rest = new HashMap<>();
    one.forEach(row -> rest.merge(List.of(row.project(), row.task()), row.hours(), Double::sum));
    other.forEach(row -> rest.merge(List.of(row.project(), row.task()), -row.hours(), Double::sum));
    return rest.values().stream().allMatch(hours -> Math.abs(hours) < 1e-4);
  }
}
