package p3d.output.view;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import p3d.model.HalfDay;
import p3d.model.Person;
import p3d.model.Settings;
import p3d.model.WorkCalendar;
import p3d.model.time.OwnWeek;

/** How someone misses one of the firm's work days. */
public enum Absence {
  /** It is not among their own work days. */
  DAY_OFF("Day off"),
  HOLIDAY("Public holiday"),
  AWAY("Away"),
  MORNING("Away in the morning"),
  AFTERNOON("Away in the afternoon");

  private final String label;

  Absence(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }

  public boolean isHalfDay() {
    return this == MORNING || this == AFTERNOON;
  }

  /** Returns null for someone who is there all day. */
  public static @Nullable Absence of(
      WorkCalendar calendar, Settings settings, Person person, LocalDate date) {
    Person terms = person.on(date);
    Set<DayOfWeek> own = terms.workDays();
    if (own != null && !own.contains(date.getDayOfWeek())) {
      return DAY_OFF;
    }
    if (new OwnWeek(terms, settings).holidays().days().containsKey(date)) {
      return HOLIDAY;
    }
    HalfDay half = calendar.halfDayOff(person, date);
    if (half != null) {
      return half == HalfDay.MORNING ? MORNING : AFTERNOON;
    }
    return calendar.isPresent(person, date) ? null : AWAY;
  }
}
