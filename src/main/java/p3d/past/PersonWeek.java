package p3d.past;

import java.time.LocalDate;
import p3d.model.WorkCalendar;

/** What a timesheet replaces as a whole. */
record PersonWeek(String person, LocalDate monday) {
  static PersonWeek of(String person, LocalDate day) {
    return new PersonWeek(person, WorkCalendar.mondayOf(day));
  }

  String label() {
    return person + " in " + WorkCalendar.weekLabel(monday);
  }
}
