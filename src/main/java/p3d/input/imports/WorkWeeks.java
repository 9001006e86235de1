package p3d.input.imports;

import java.time.DayOfWeek;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.mpxj.DayType;
import org.mpxj.ProjectCalendar;
import org.mpxj.ProjectCalendarWeek;
import org.mpxj.ProjectFile;

/**
 * A work week states only the days that it changes. In a person's calendar, MPXJ takes the others
 * for days off.
 */
final class WorkWeeks {
  /**
   * By a calendar's UID and a week's first day, the numbers of the days that it states. Sunday is
   * 1.
   */
  private final Map<String, Set<String>> stated = new HashMap<>();

  private String calendar = "";
  private String from = "";

  /** Takes each element as it ends, with those around it, the innermost first. */
  void see(String name, Deque<String> around, CharSequence text) {
    if (name.equals("UID") && around.getFirst().equals("Calendar")) {
      calendar = text.toString().strip();
    } else if (name.equals("FromDate")) {
      from = text.toString().strip().replaceFirst("T.*", "");
    } else if (name.equals("DayType") && around.contains("WorkWeek")) {
      stated
          .computeIfAbsent(calendar + " " + from, key -> new HashSet<>())
          .add(text.toString().strip());
    }
  }

  void mend(ProjectFile file) {
    for (ProjectCalendar own : file.getCalendars()) {
      for (ProjectCalendarWeek week : own.getWorkWeeks()) {
        Set<String> days =
            own.getParent() == null || week.getDateRange() == null
                ? null
                : stated.get(own.getUniqueID() + " " + week.getDateRange().getStart());
        for (DayOfWeek day : days == null ? List.<DayOfWeek>of() : List.of(DayOfWeek.values())) {
          if (!Objects.requireNonNull(days).contains(Integer.toString(day.getValue() % 7 + 1))) {

            week.setCalendarDayType(day, DayType.DEFAULT);
          }
        }
      }
    }
  }
}
