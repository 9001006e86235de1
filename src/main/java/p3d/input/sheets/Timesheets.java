package p3d.input.sheets;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import p3d.input.table.Book;
import p3d.input.table.Row;
import p3d.input.table.Table;
import p3d.model.Actual;
import p3d.model.Need;
import p3d.model.Person;
import p3d.model.Portfolio;
import p3d.model.Project;
import p3d.model.text.Words;

/** Joins an input's timesheets. Exports overlap, so a person's day comes from only one of them. */
public final class Timesheets {
  private static final int MOST_NAMED = 3;

  private final List<Entry> entries = new ArrayList<>();
  private final Map<Day, Source> sources = new HashMap<>();

  private record Sheet(Table table, List<Entry> entries, LocalDate lastDay) {}

  private record Day(String person, LocalDate date) {}

  /** Where a day comes from, and its hours on each task there. */
  private record Source(Table table, Map<List<String>, Double> hours) {}

  private Timesheets() {}

  /** Returns what each row of one timesheet reports. Negative rows have no hours here. */
  public static Map<Row, Actual> byRow(Table table, Portfolio portfolio) {
    Map<Row, Actual> rows = new LinkedHashMap<>();
    for (Entry entry :
        new ActualsSheet(
                table,
                new EntryNames(portfolio.people(), portfolio.projects()),
                portfolio.people(),
                portfolio.projects(),
                portfolio.settings().planStart())
            .read()) {
      Actual row = entry.actual();
      rows.put(
          entry.row(),
          entry.corrects()
              ? Actual.of(row.person(), row.project(), row.task(), row.date(), 0)
              : row);
    }
    return rows;
  }

  public static List<Actual> read(
      Book book, List<Person> people, List<Project> projects, LocalDate planStart) {
    List<Table> tables =
        book.timesheets().stream().filter(table -> !table.rows().isEmpty()).toList();
    if (tables.isEmpty()) {
      return List.of();
    }
    List<Sheet> sheets = new ArrayList<>();
    EntryNames names = new EntryNames(people, projects);
    for (Table table : tables) {
      List<Entry> read = new ActualsSheet(table, names, people, projects, planStart).read();
      LocalDate last =
          read.stream()
              .map(entry -> entry.actual().date())
              .max(LocalDate::compareTo)
              .orElse(LocalDate.MIN);
      sheets.add(new Sheet(table, read, last));
    }
    if (sheets.size() == 1) {
      return Corrections.apply(sheets.get(0).entries());
    }
    // What the user typed comes first, and then the newest export.
    sheets.sort(
        Comparator.<Sheet, Boolean>comparing(sheet -> sheet.table().isExport())
            .thenComparing(Sheet::lastDay, Comparator.reverseOrder()));
    Timesheets all = new Timesheets();
    sheets.forEach(all::add);
    return Corrections.apply(all.entries);
  }

  private void add(Sheet sheet) {
    Table table = sheet.table();
    Map<Day, Source> own = new LinkedHashMap<>();
    for (Entry entry : sheet.entries()) {
      Actual row = entry.actual();
      // A typed correction is meant for the export's rows, and does not replace them.
      if (entry.corrects() && !table.isExport()) {
        entries.add(entry);
        continue;
      }
      Day day = new Day(row.person(), row.date());
      own.computeIfAbsent(day, key -> new Source(table, new HashMap<>()))
          .hours()
          .merge(List.of(row.project(), row.task()), entry.signedHours(), Double::sum);
      if (!sources.containsKey(day)) {
        entries.add(entry);
      }
    }
    List<String> differing = new ArrayList<>();
    int repeated = 0;
    for (Map.Entry<Day, Source> day : own.entrySet()) {
      Source first = sources.putIfAbsent(day.getKey(), day.getValue());
      if (first != null && agree(first, day.getValue())) {
        repeated++;
      } else if (first != null) {
        differing.add(
            day.getKey().person()
                + " on "
                + day.getKey().date()
                + " ("
                + first.table().label()
                + ")");
      }
    }
    if (repeated > 0) {
      table.note(
          "what another timesheet has too counts once ("
              + Words.count(repeated, "person-day")
              + ")");
    }
    if (!differing.isEmpty()) {
      table.warn(
          "rows are passed over where another timesheet has other hours for the same person and day: "
              + Words.list(differing, MOST_NAMED)
              + "; keep each day in one of them");
    }
  }

  private static boolean agree(Source one, Source other) {
    Map<List<String>, Double> rest = new HashMap<>(one.hours());
    other.hours().forEach((task, hours) -> rest.merge(task, -hours, Double::sum));
    return rest.values().stream().allMatch(hours -> Math.abs(hours) < Need.TOLERANCE);
  }
}
