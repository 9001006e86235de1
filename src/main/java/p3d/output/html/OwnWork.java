package p3d.output.html;

import java.time.LocalDate;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import p3d.model.NeedId;
import p3d.model.Slot;
import p3d.output.view.Absence;
import p3d.output.view.WorkingDay;
import p3d.planner.MissedDeadline;

/**
 * All that one person's page may show. Its template sees nothing else of the plan.
 *
 * @param slots by time
 * @param managed the projects among these slots that the person manages
 * @param tentative those of them that may not come
 * @param roles the one in which the person does each need
 * @param standing the needs among these slots that are standing work
 * @param meetings the needs among these slots that are meetings
 * @param weeks those with work
 * @param missed the deadlines that the person's projects miss
 */
public record OwnWork(
    String name,
    @Nullable LocalDate asOf,
    List<Slot> slots,
    Set<String> managed,
    Set<String> tentative,
    Set<NeedId> meetings,
    Map<NeedId, String> roles,
    Set<NeedId> standing,
    List<Week> weeks,
    List<MissedDeadline> missed,
    WorkingDay day,
    String mark) {

  /** A week's work days. */
  public record Week(LocalDate monday, List<Day> days) {
    public double hours() {
      return days.stream().mapToDouble(day -> hoursOf(day.slots())).sum();
    }
  }

  /**
   * One day's work, by time.
   *
   * @param absence null for someone who is there all day
   */
  public record Day(LocalDate date, @Nullable Absence absence, List<Slot> slots) {}

  /** Returns for example "09:00–13:30". */
  public String times(Slot slot) {
    return day.startOf(slot).toLocalTime() + "–" + day.endOf(slot).toLocalTime();
  }

  public static double hoursOf(List<Slot> slots) {
    return slots.stream().mapToDouble(Slot::hours).sum();
  }

  /** Returns the slots of each task and role, in the order in which they begin. */
  public Collection<List<Slot>> tasks() {
    return slots.stream()
        .collect(Collectors.groupingBy(Slot::need, LinkedHashMap::new, Collectors.toList()))
        .values();
  }

  public double tentativeHours() {
    return hoursOf(slots.stream().filter(slot -> tentative.contains(slot.project())).toList());
  }

  /** Returns a CSS class for each project, in the order in which they begin. */
  public Map<String, String> hues() {
    Map<String, String> hues = new HashMap<>();
    slots.forEach(slot -> hues.computeIfAbsent(slot.project(), name -> Assets.hue(hues.size())));
    return hues;
  }

  /** Returns the weeks that ended before the as-of day, or else the others. */
  public List<Week> weeks(boolean past) {
    return weeks.stream()
        .filter(week -> past == (asOf != null && !week.monday().plusWeeks(1).isAfter(asOf)))
        .toList();
  }
}
