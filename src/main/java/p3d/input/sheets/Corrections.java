package p3d.input.sheets;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import p3d.input.table.Column;
import p3d.input.text.Names;
import p3d.input.text.Numbers;
import p3d.model.Actual;
import p3d.model.Need;
import p3d.model.WorkCalendar;
import p3d.model.text.Words;

/** Takes each negative row off the others of its person, task and week. */
final class Corrections {
  private Corrections() {}

  /** Returns the rows that are not negative, with the hours that they keep. */
  static List<Actual> apply(List<Entry> entries) {
    List<Actual> rows = new ArrayList<>();
    Map<List<?>, List<Integer>> corrected = new HashMap<>();
    List<Entry> negative = entries.stream().filter(Entry::corrects).toList();
    negative.forEach(entry -> corrected.put(key(entry), new ArrayList<>()));
    for (Entry entry : entries) {
      if (!entry.corrects()) {
        List<Integer> places = negative.isEmpty() ? null : corrected.get(key(entry));
        if (places != null) {
          places.add(rows.size());
        }
        rows.add(entry.actual());
      }
    }
    negative.forEach(entry -> takeOff(entry, rows, corrected.getOrDefault(key(entry), List.of())));
    return rows;
  }

  private static void takeOff(Entry correction, List<Actual> rows, List<Integer> places) {
    Actual wanted = correction.actual();
    double rest = wanted.hours();
    for (int place :
        places.stream().sorted(Comparator.comparing(rows::get, nearest(wanted))).toList()) {
      Actual row = rows.get(place);
      double taken = Math.min(rest, row.hours());
      rest -= taken;
      double kept = row.hours() - taken < Need.TOLERANCE ? 0 : Numbers.tidy(row.hours() - taken);
      rows.set(
          place, new Actual(row.person(), row.project(), row.task(), row.date(), kept, row.role()));
    }
    if (rest > Need.TOLERANCE && correction.counts()) {
      correction
          .row()
          .warnFew(
              Column.HOURS,
              "takes off more than its person has on that task in that week, so "
                  + Words.number(rest)
                  + " h of it are passed over; date it in the week that it corrects, and keep that week's rows");
    }
  }

  /** The same role first; then the same day, the days before it, and only then later ones. */
  private static Comparator<Actual> nearest(Actual correction) {
    String role = correction.role();
    LocalDate day = correction.date();
    return Comparator.<Actual, Boolean>comparing(
            row -> role != null && !role.equalsIgnoreCase(row.role()))
        .thenComparing(row -> row.date().isAfter(day))
        .thenComparingLong(row -> Math.abs(ChronoUnit.DAYS.between(day, row.date())));
  }

  private static List<?> key(Entry entry) {
    Actual row = entry.actual();
    return List.of(
        Names.key(row.person()),
        Names.key(row.project()),
        Names.key(row.task()),
        WorkCalendar.mondayOf(row.date()));
  }
}
