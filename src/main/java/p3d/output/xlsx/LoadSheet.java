package p3d.output.xlsx;

import static p3d.output.view.Column.number;
import static p3d.output.view.Column.text;

import java.io.IOException;
import java.time.DayOfWeek;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.BorderSide;
import org.dhatim.fastexcel.BorderStyle;
import org.dhatim.fastexcel.Workbook;
import p3d.model.Person;
import p3d.output.view.Absence;
import p3d.output.view.Column;
import p3d.output.view.PlanView;
import p3d.output.view.TimeAway;

/** Booked hours by person and week, coloured by the share of capacity that they take. */
final class LoadSheet {
  private static final String LEGEND =
      "Booked hours by week. Darker is fuller: under half, under 80%, nearly full, full."
          + " \"off\": no capacity that week."
          + " Amber line: days away; dashed, only half days. The sheet Away lists them.";
  private static final double BUSY_SHARE = 0.8;

  private LoadSheet() {}

  private record Row(String person, double booked, double capacity) {}

  static void write(Workbook workbook, PlanView view) throws IOException {
    List<Column<Row>> columns =
        new ArrayList<>(
            List.of(
                text("Person", Row::person),
                text("Roles", row -> view.rolesOf(row.person())),
                number("Booked", Row::booked),
                number("Capacity", Row::capacity),
                number(
                    "Load %",
                    row ->
                        row.capacity() == 0
                            ? null
                            : Math.round(100 * row.booked() / row.capacity()))));
    List<Person> staff = view.result().portfolio().people();
    if (staff.stream().anyMatch(person -> person.workDays() != null)) {
      columns.add(about(view, "Work days", person -> spell(view.workDaysOf(person))));
    }
    if (staff.stream().anyMatch(person -> !person.groups().isEmpty())) {
      columns.add(about(view, "Groups", person -> String.join("; ", person.groups())));
    }
    List<Row> rows = view.people().stream().map(person -> totals(view, person)).toList();
    WeekGrid<Row> grid = new WeekGrid<>(workbook, "Load", view, columns);
    grid.write(LEGEND, 1, rows, row -> paintWeeks(grid, view, row.person()));
  }

  private static Column<Row> about(PlanView view, String header, Function<Person, String> fact) {
    return text(
        header, row -> Optional.ofNullable(view.person(row.person())).map(fact).orElse(null));
  }

  private static String spell(Set<DayOfWeek> days) {
    return days.stream()
        .map(day -> day.getDisplayName(TextStyle.SHORT, Locale.ENGLISH))
        .collect(Collectors.joining(" "));
  }

  private static Row totals(PlanView view, String person) {
    double booked = 0;
    double capacity = 0;
    for (int week = 1; week <= view.figures().weeksWithWork(); week++) {
      booked += view.figures().bookedHours(person, week);
      capacity += view.capacityHours(person, week);
    }
    return new Row(person, booked, capacity);
  }

  private static void paintWeeks(WeekGrid<Row> grid, PlanView view, String person) {
    for (int week = 1; week <= view.figures().weeksWithWork(); week++) {
      double booked = view.figures().bookedHours(person, week);
      double capacity = view.capacityHours(person, week);
      if (capacity == 0) {
        grid.paint(week, "off", Palette.GREY, Palette.MUTED);
      } else if (booked >= capacity) {
        grid.paint(week, booked, Palette.STRONG, Palette.WHITE);
      } else if (booked >= capacity * BUSY_SHARE) {
        grid.paint(week, booked, Palette.MEDIUM, Palette.INK);
      } else if (booked > 0) {
        grid.paint(
            week, booked, booked >= capacity / 2 ? Palette.LIGHT : Palette.PALE, Palette.INK);
      }
      Person known = view.person(person);
      if (known != null && capacity > 0) {
        markTimeAway(grid, week, TimeAway.in(view, known, week).values());
      }
    }
  }

  private static void markTimeAway(WeekGrid<Row> grid, int week, Collection<Absence> missed) {
    if (!missed.isEmpty()) {
      boolean halves = missed.stream().allMatch(Absence::isHalfDay);
      BorderStyle line = halves ? BorderStyle.MEDIUM_DASHED : BorderStyle.THICK;
      grid.edge(week, BorderSide.BOTTOM, line, Palette.AWAY);
    }
  }
}
