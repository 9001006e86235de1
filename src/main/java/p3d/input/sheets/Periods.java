package p3d.input.sheets;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import p3d.input.table.Column;
import p3d.input.table.Row;
import p3d.model.Person;
import p3d.model.WorkCalendar;

/** Joins the rows of People that have one name, and so give one person's terms over time. */
final class Periods {
  private Periods() {}

  /** Reports each row that overlaps an earlier period, and leaves it out. */
  static Person join(Map<Row, Person> rows) {
    List<Map.Entry<Row, Person>> sorted = new ArrayList<>(rows.entrySet());
    sorted.sort(
        Comparator.comparing(
            row -> row.getValue().from(), Comparator.nullsFirst(Comparator.naturalOrder())));
    Map.Entry<Row, Person> before = sorted.get(0);
    List<Person> periods = new ArrayList<>(List.of(before.getValue()));
    for (Map.Entry<Row, Person> next : sorted.subList(1, sorted.size())) {
      Row row = next.getKey();
      LocalDate from = next.getValue().from();
      LocalDate until = before.getValue().until();
      int other = before.getKey().number();
      if (from == null) {
        row.refuse(
            Column.PERSON,
            "is already in row "
                + other
                + "; remove or rename one. For terms that change, give the later row a From and the earlier an Until");
      } else if (until == null || !until.isBefore(from)) {
        row.refuse(
            Column.FROM,
            "lies within the same person's period in row "
                + other
                + "; end that one with the Until "
                + from.minusDays(1));
      } else {
        LocalDate monday = WorkCalendar.mondayOf(from);
        if (!until.isBefore(monday)
            && !next.getValue().factors().equals(before.getValue().factors())) {
          row.note(
              Column.FROM,
              "is not a Monday, so the new roles and factors hold from " + monday.plusWeeks(1));
        }
        periods.add(next.getValue());
        before = next;
      }
    }
    return Person.of(periods);
  }
}
