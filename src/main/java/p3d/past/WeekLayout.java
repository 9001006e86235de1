package p3d.past;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import p3d.model.Actual;
import p3d.model.NeedId;
import p3d.model.Slot;
import p3d.model.past.Effort;

/**
 * Turns one person's week of the timesheet into slots. Rows have no time of day, so a day that went
 * as the earlier timetable has it keeps its slots, and any other is filled from its first hour.
 */
final class WeekLayout {
  private static final int DAY_QUARTERS = 4 * 24;
  private static final Comparator<Actual> BY_DATE = Comparator.comparing(Actual::date);

  private final String person;
  private final List<Slot> earlier;
  private final Map<LocalDate, Map<NeedId, Integer>> quartersByDay = new TreeMap<>();
  private final Map<NeedId, Integer> quarters = new LinkedHashMap<>();

  /** Takes the week's rows, and its slots in the earlier timetable. */
  WeekLayout(String person, List<Actual> rows, List<Slot> earlier) {
    this.person = person;
    this.earlier = earlier;
    // Running sums are rounded, so that many short rows lose no more than one long row does.
    Map<NeedId, Double> hours = new HashMap<>();
    for (Actual row : rows.stream().sorted(BY_DATE).toList()) {
      NeedId need = Effort.needOf(row);
      int gained =
          quartersOf(hours.merge(need, row.hours(), Double::sum)) - quarters.getOrDefault(need, 0);
      if (gained > 0) {
        quarters.merge(need, gained, Integer::sum);
        quartersByDay
            .computeIfAbsent(row.date(), day -> new LinkedHashMap<>())
            .merge(need, gained, Integer::sum);
      }
    }
  }

  boolean fits(int days) {
    return sum(quarters) <= days * DAY_QUARTERS;
  }

  /** Returns whether a date has more hours than a day holds, and so stands for its week. */
  boolean isWeekly() {
    return quartersByDay.values().stream().anyMatch(day -> sum(day) > DAY_QUARTERS);
  }

  /** Returns the slots of a week that is not {@link #isWeekly}. */
  List<Slot> byDay() {
    Map<LocalDate, List<Slot>> planned =
        earlier.stream().collect(Collectors.groupingBy(Slot::date));
    List<Slot> slots = new ArrayList<>();
    quartersByDay.forEach(
        (day, work) -> {
          List<Slot> same = planned.getOrDefault(day, List.of());
          slots.addAll(
              quartersIn(same).equals(work) ? same : fill(work, List.of(day), DAY_QUARTERS));
        });
    return slots;
  }

  /** Returns the week's hours spread over days that it {@link #fits}, as full days if they do. */
  List<Slot> spread(List<LocalDate> days, double dayHours) {
    int even = (sum(quarters) + 4 * days.size() - 1) / (4 * days.size()) * 4;
    return quartersIn(earlier).equals(quarters)
        ? earlier
        : fill(quarters, days, Math.max(quartersOf(dayHours), even));
  }

  private List<Slot> fill(Map<NeedId, Integer> work, List<LocalDate> days, int dayQuarters) {
    List<Slot> slots = new ArrayList<>();
    int at = 0;
    for (Map.Entry<NeedId, Integer> each : work.entrySet()) {
      NeedId need = each.getKey();
      for (int end = at + each.getValue(); at < end; ) {
        int from = at % dayQuarters;
        int to = Math.min(dayQuarters, from + end - at);
        slots.add(
            new Slot(
                person,
                need.project(),
                need.task(),
                need.role(),
                days.get(at / dayQuarters),
                from / 4.0,
                to / 4.0));
        at += to - from;
      }
    }
    return slots;
  }

  private static Map<NeedId, Integer> quartersIn(List<Slot> slots) {
    return slots.stream()
        .collect(Collectors.toMap(Slot::need, slot -> quartersOf(slot.hours()), Integer::sum));
  }

  private static int quartersOf(double hours) {
    return (int) Math.round(4 * hours);
  }

  private static int sum(Map<NeedId, Integer> work) {
    return work.values().stream().mapToInt(Integer::intValue).sum();
  }
}
