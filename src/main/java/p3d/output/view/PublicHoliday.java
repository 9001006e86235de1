package p3d.output.view;

import static p3d.output.view.Column.date;
import static p3d.output.view.Column.text;

import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import p3d.model.PlanFigures;
import p3d.model.Portfolio;
import p3d.model.time.Days;
import p3d.model.time.OwnWeek;

/** A public holiday that falls on a work day of the plan. */
public record PublicHoliday(LocalDate day, String name, SortedSet<String> regions) {
  /** Returns those that anyone has, by date. */
  public static List<PublicHoliday> in(Portfolio portfolio, PlanFigures figures) {
    Days planned =
        new Days(
            portfolio.settings().planStart(),
            figures.calendar().monday(figures.weeksWithWork() + 1).minusDays(1));
    Map<String, PublicHoliday> all = new TreeMap<>();
    Set<String> seen = new HashSet<>();
    portfolio.people().stream()
        .flatMap(person -> person.periods().stream())
        .map(terms -> new OwnWeek(terms, portfolio.settings()).holidays())
        .filter(holidays -> seen.add(holidays.region()))
        .forEach(
            holidays ->
                holidays
                    .days()
                    .forEach(
                        (day, name) -> {
                          if (planned.has(day)
                              && portfolio.settings().workDays().contains(day.getDayOfWeek())) {
                            all.computeIfAbsent(
                                    day + name,
                                    key -> new PublicHoliday(day, name, new TreeSet<>()))
                                .regions()
                                .add(holidays.region());
                          }
                        }));
    return List.copyOf(all.values());
  }

  static Table<?> table(PlanView view) {
    return new Table<PublicHoliday>(
        "Holidays",
        in(view.result().portfolio(), view.figures()),
        List.of(
            date("Date", PublicHoliday::day),
            text("Holiday", PublicHoliday::name),
            text("Regions", row -> String.join("; ", row.regions()))));
  }

  /** Returns for example "2027-03-26 Good Friday (DE)". */
  public String words() {
    return day + " " + name + " (" + String.join(", ", regions) + ")";
  }
}
