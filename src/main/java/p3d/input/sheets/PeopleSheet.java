package p3d.input.sheets;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.Map;
import p3d.input.table.Column;
import p3d.input.table.Row;
import p3d.input.table.Table;
import p3d.input.text.BadValue;
import p3d.input.text.Lists;
import p3d.input.text.Names;
import p3d.input.text.Numbers;
import p3d.model.Need;
import p3d.model.Person;
import p3d.model.text.Words;

/** The People sheet. */
final class PeopleSheet {
  private PeopleSheet() {}

  static Staff read(Table table, SettingsSheet settings) {
    Staff staff = new Staff(table);
    for (Row row : table.rows()) {
      row.require(Column.PERSON, Column.ROLES);
      String name = row.text(Column.PERSON);
      Map<String, Double> factors = factors(row, staff);
      double weeklyHours = weeklyHours(row, settings);
      LocalDate from = row.date(Column.FROM);
      LocalDate until = row.date(Column.UNTIL);
      if (from != null && until != null && until.isBefore(from)) {
        row.refuse(Column.UNTIL, "lies before From, " + from);
      }
      if (name != null) {
        staff
            .people()
            .define(name, row, Column.PERSON, new Person(name, factors, weeklyHours, from, until));
      }
    }
    return staff;
  }

  private static double weeklyHours(Row row, SettingsSheet settings) {
    Double hours = row.hours(Column.WEEKLY_HOURS);
    if (hours == null) {
      return settings.weekHours();
    }
    if (hours > settings.weekHours() + Need.TOLERANCE && settings.weekIsKnown()) {
      row.refuse(
          Column.WEEKLY_HOURS,
          "is more than the full week of "
              + Words.number(settings.weekHours())
              + " hours; lower it, or raise Day hours or Work days in Settings");
    } else if (hours > 0 && hours <= 1) {
      row.note(Column.WEEKLY_HOURS, "counts as hours a week, not as a share of the full week");
    }
    Rounding.noteQuarters(row, Column.WEEKLY_HOURS, hours);
    return hours;
  }

  private static Map<String, Double> factors(Row row, Staff staff) {
    double usual = Staff.factor(row.smallNumber(Column.FACTOR), row, Column.FACTOR);
    Map<String, Double> factors = new LinkedHashMap<>();
    String whole = row.text(Column.ROLES);
    if (whole == null || Lists.isDash(whole)) {
      return factors;
    }
    for (String item : row.list(Column.ROLES)) {
      int colon = item.lastIndexOf(':');
      String tail = item.substring(colon + 1).strip();
      // In "Developer: web" the colon belongs to the name.
      boolean ownFactor = colon > 0 && (tail.isEmpty() || !Character.isLetter(tail.charAt(0)));
      String role =
          staff.hold(ownFactor ? item.substring(0, colon).strip() : item, row, Column.ROLES);
      double factor = ownFactor ? ownFactor(row, item, tail) : usual;
      Double earlier = factors.put(role, factor);
      if (earlier != null && earlier != factor) {
        row.refuse(Column.ROLES, "gives " + Names.quote(role) + " two factors; keep one");
      }
    }
    if (factors.isEmpty()) {
      row.refuse(Column.ROLES, "names no role");
    }
    return factors;
  }

  private static double ownFactor(Row row, String item, String number) {
    try {
      return Staff.factor(Numbers.parse(number, mark -> mark), row, Column.ROLES);
    } catch (BadValue notANumber) {
      row.fault(
          Column.ROLES,
          Names.quote(item)
              + " needs a factor after the colon, as in 'Data engineer:2', and ';' before the next role");
      return 1;
    }
  }
}
