package p3d.model.time;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.function.Predicate;
import p3d.model.WorkCalendar;

/**
 * The days from one to another, both included. There are none if the second lies before the first.
 */
public record Days(LocalDate first, LocalDate last) {
  public static Days weekOf(LocalDate day) {
    LocalDate monday = WorkCalendar.mondayOf(day);
    return new Days(monday, monday.plusDays(6));
  }

  public static Days of(YearMonth month) {
    return new Days(month.atDay(1), month.atEndOfMonth());
  }

  public boolean isEmpty() {
    return last.isBefore(first);
  }

  public boolean has(LocalDate day) {
    return !day.isBefore(first) && !day.isAfter(last);
  }

  public Days within(Days other) {
    return from(other.first).until(other.last);
  }

  public Days from(LocalDate day) {
    return day.isAfter(first) ? new Days(day, last) : this;
  }

  public Days until(LocalDate day) {
    return day.isBefore(last) ? new Days(first, day) : this;
  }

  public int count(Predicate<LocalDate> which) {
    int count = 0;
    for (LocalDate day = first; !day.isAfter(last); day = day.plusDays(1)) {
      count += which.test(day) ? 1 : 0;
    }
    return count;
  }
}
