package p3d.input.sheets;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import p3d.input.table.Column;
import p3d.input.table.Row;
import p3d.input.table.Table;
import p3d.input.text.HalfDays;
import p3d.input.text.Names;
import p3d.model.HalfDay;
import p3d.model.Leave;

/** The Leave sheet. A row that lists several people or groups gives leave to each. */
final class LeaveSheet {
  private LeaveSheet() {}

  static List<Leave> read(Table table, Staff staff, Rounding rounding) {
    Directory<List<String>> members = staff.peopleAndGroups();
    if (!table.has(Column.PERSON)) {
      table.unreadSamples().stream()
          .filter(text -> members.get(text) != null)
          .findFirst()
          .ifPresent(
              name ->
                  table.warn(
                      "everyone is taken to be away, although a column that is not read holds "
                          + Names.quote(name)
                          + "; if it says who is away, name it Person"));
    }
    List<Leave> leave = new ArrayList<>();
    for (Row row : table.rows()) {
      if (row.isPassedOver(Column.PERSON)) {
        // With no person, the row would send everyone away.
        continue;
      }
      row.require(Column.FROM);
      List<Directory.Entry<List<String>>> named = named(row, members);
      Leave period = period(row, rounding);
      if (period != null && named.isEmpty()) {
        leave.add(period);
      } else if (period != null) {
        for (String name : period.reservedHours() == null ? names(named) : eachOnce(named)) {
          leave.add(period.toBuilder().person(name).build());
        }
      }
    }
    return leave;
  }

  private static List<Directory.Entry<List<String>>> named(
      Row row, Directory<List<String>> members) {
    String whole = row.text(Column.PERSON);
    if (whole == null) {
      return List.of();
    }
    Directory.Entry<List<String>> only = members.get(whole);
    if (only != null) {
      return List.of(only);
    }
    if (whole.matches("[;,\" ]+")) {
      row.refuse(Column.PERSON, "names nobody; for everyone, leave the cell empty");
      return List.of();
    }
    return members.findAll(row, Column.PERSON);
  }

  private static List<String> names(List<Directory.Entry<List<String>>> named) {
    return named.stream().map(Directory.Entry::name).toList();
  }

  /**
   * Reserved hours add up, so a group that overlaps an earlier name gives way to its other members.
   */
  private static List<String> eachOnce(List<Directory.Entry<List<String>>> named) {
    List<String> names = new ArrayList<>();
    Set<String> covered = new HashSet<>();
    for (Directory.Entry<List<String>> entry : named) {
      if (Collections.disjoint(covered, entry.value())) {
        names.add(entry.name());
      } else {
        entry.value().stream().filter(person -> !covered.contains(person)).forEach(names::add);
      }
      covered.addAll(entry.value());
    }
    return names;
  }

  /** Returns the row's leave, as if it were everyone's. */
  private static @Nullable Leave period(Row row, Rounding rounding) {
    LocalDate from = row.date(Column.FROM);
    LocalDate to = row.date(Column.TO);
    Double reserved = row.hours(Column.RESERVED_HOURS, 0, 7 * 24);
    if (reserved != null && reserved == 0) {
      row.note(Column.RESERVED_HOURS, "reserves nothing; for days away, leave the cell empty");
    } else if (reserved != null) {
      rounding.noteReserved(row, reserved);
    }
    HalfDay half = halfDay(row, reserved != null, rounding);
    if (from != null && to != null && to.isBefore(from)) {
      row.refuse(Column.TO, "lies before From, " + from);
      return null;
    }
    return from == null ? null : new Leave(null, from, to == null ? from : to, reserved, half);
  }

  private static @Nullable HalfDay halfDay(Row row, boolean reserves, Rounding rounding) {
    Optional<HalfDay> half = row.parsed(Column.HALF_DAY, HalfDays::parse);
    if (half == null || half.isEmpty()) {
      return null;
    }
    if (reserves) {
      row.noteFew(
          Column.HALF_DAY,
          "has no effect beside Reserved hours; for half days away, leave that cell empty");
      return null;
    }
    rounding.noteHalfDay(row);
    return half.get();
  }
}
