package p3d.model.time;

import java.time.DayOfWeek;
import java.util.Objects;
import java.util.Set;
import p3d.model.Holidays;
import p3d.model.Person;
import p3d.model.Settings;

/** Someone's working week, with the firm's filling in what their terms leave open. */
public record OwnWeek(Person terms, Settings settings) {
  public Set<DayOfWeek> days() {
    return Objects.requireNonNullElse(terms.workDays(), settings.workDays());
  }

  /** Returns the length that a day has when they work it. */
  public double hoursOf(DayOfWeek day) {
    return terms
        .shortDays()
        .getOrDefault(day, settings.shortDays().getOrDefault(day, settings.dayHours()));
  }

  /** Returns the hours of all their days. */
  public double hours() {
    return days().stream().mapToDouble(this::hoursOf).sum();
  }

  public Holidays holidays() {
    Holidays own = terms.holidays();
    return own != null ? own : Objects.requireNonNullElse(settings.holidays(), Holidays.NONE);
  }
}
