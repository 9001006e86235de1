package p3d.input.sheets;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import p3d.input.table.Column;
import p3d.input.table.Row;
import p3d.input.table.Table;
import p3d.input.text.BadValue;
import p3d.input.text.Lists;
import p3d.input.text.Names;
import p3d.input.text.Numbers;
import p3d.input.text.PublicHolidays;
import p3d.input.text.WorkDays;
import p3d.input.text.YesNo;
import p3d.model.Holidays;
import p3d.model.Need;
import p3d.model.Person;
import p3d.model.text.Words;

/** The People sheet. */
final class PeopleSheet {
  static final double MOST_RATE = 1e9;

  private PeopleSheet() {}

  static Staff read(Table table, SettingsSheet settings, PublicHolidays holidays) {
    Staff staff = new Staff(table);
    table.keepOn(Column.GROUPS);
    Set<String> personKeys =
        table.rows().stream()
            .map(row -> row.text(Column.PERSON))
            .filter(Objects::nonNull)
            .map(Names::key)
            .collect(Collectors.toSet());
    Map<String, String> groupsByKey = new HashMap<>();
    Directory<Map<Row, Person>> rowsByName = new Directory<>("a person", false);
    for (Row row : table.rows()) {
      row.require(Column.PERSON, Column.ROLES);
      String name = row.text(Column.PERSON);
      Map<String, Double> factors = factors(row, staff);
      WorkDays workDays = workDays(row, settings);
      double weeklyHours = weeklyHours(row, settings, workDays);
      List<String> groups = groups(row, personKeys, groupsByKey);
      Double rate = row.amount(Column.RATE, MOST_RATE);
      Double billRate = row.amount(Column.BILL_RATE, MOST_RATE);
      boolean external = Boolean.TRUE.equals(row.parsed(Column.EXTERNAL, YesNo::parse));
      if (external && rate == null) {
        row.noteFew(
            Column.EXTERNAL,
            "has no Rate beside it, so the plan spares each of their hours as if it cost 1");
      }
      Holidays daysOff = row.parsed(Column.HOLIDAYS, holidays::parse);
      LocalDate from = row.date(Column.FROM);
      LocalDate until = row.date(Column.UNTIL);
      if (from != null && until != null && until.isBefore(from)) {
        row.refuse(Column.UNTIL, "lies before From, " + from);
      }
      if (name != null) {
        Directory.Entry<Map<Row, Person>> rows = rowsByName.obtain(name, row, LinkedHashMap::new);
        rows.value()
            .put(
                row,
                Person.builder(rows.name(), factors)
                    .weeklyHours(weeklyHours)
                    .from(from)
                    .until(until)
                    .workDays(workDays == null ? null : workDays.days())
                    .shortDays(workDays == null ? Map.of() : workDays.hours())
                    .groups(groups)
                    .rate(rate)
                    .billRate(billRate)
                    .external(external)
                    .holidays(daysOff)
                    .build());
      }
    }
    rowsByName
        .entries()
        .forEach(
            rows ->
                staff
                    .people()
                    .define(rows.name(), rows.row(), Column.PERSON, Periods.join(rows.value())));
    return staff;
  }

  private static @Nullable WorkDays workDays(Row row, SettingsSheet settings) {
    String text = row.text(Column.WORK_DAYS);
    WorkDays stated =
        text == null || Lists.isDash(text) ? null : settings.workDays(row, Column.WORK_DAYS);
    if (stated == null || !settings.weekIsKnown()) {
      return null;
    }
    Set<DayOfWeek> days = EnumSet.copyOf(stated.days());
    if (days.retainAll(settings.workDays())) {
      String firms = "the firm's Work days, " + WorkDays.spell(settings.workDays());
      if (days.isEmpty()) {
        row.refuse(Column.WORK_DAYS, "has none of " + firms + "; add theirs in Settings");
        return null;
      }
      row.note(
          Column.WORK_DAYS,
          "goes beyond "
              + firms
              + ", and counts as "
              + WorkDays.spell(days)
              + "; to use the others, add them in Settings");
    }
    Map<DayOfWeek, Double> hours = new HashMap<>(stated.hours());
    hours.keySet().retainAll(days);
    return new WorkDays(days, hours);
  }

  /** A group keeps its first spelling. */
  private static List<String> groups(
      Row row, Set<String> personKeys, Map<String, String> groupsByKey) {
    List<String> groups = new ArrayList<>();
    String whole = row.text(Column.GROUPS);
    for (String group :
        whole == null || Lists.isDash(whole) ? List.<String>of() : row.list(Column.GROUPS)) {
      if (personKeys.contains(Names.key(group))) {
        row.warnFew(
            Column.GROUPS,
            "has the group "
                + Names.quote(group)
                + ", which is passed over, because Leave takes that name for a person; rename the group");
      } else {
        groups.add(groupsByKey.computeIfAbsent(Names.key(group), key -> group));
      }
    }
    return groups;
  }

  private static double weeklyHours(Row row, SettingsSheet settings, @Nullable WorkDays workDays) {
    double ownWeek = workDays == null ? settings.weekHours() : settings.hoursOf(workDays);
    Double hours = row.hours(Column.WEEKLY_HOURS);
    if (hours == null) {
      return ownWeek;
    }
    if (hours > Math.max(ownWeek, settings.weekHours()) + Need.TOLERANCE
        && settings.weekIsKnown()) {
      row.refuse(
          Column.WEEKLY_HOURS,
          "is more than the full week of "
              + Words.number(settings.weekHours())
              + " hours; lower it, or raise Day hours or Work days in Settings");
    } else if (workDays != null && hours > ownWeek + Need.TOLERANCE) {
      row.note(
          Column.WEEKLY_HOURS,
          "is more than their Work days hold, so at most "
              + Words.number(ownWeek)
              + " hours are booked");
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
