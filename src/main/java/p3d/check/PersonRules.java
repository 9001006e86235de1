package p3d.check;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import p3d.model.HalfDay;
import p3d.model.Person;
import p3d.model.Rule;
import p3d.model.Settings;
import p3d.model.Slot;
import p3d.model.text.Words;

/** The rules about each person's days and weeks. */
final class PersonRules {
  private static final Comparator<Slot> BY_TIME =
      Comparator.comparing(Slot::date).thenComparingDouble(Slot::from);

  private final Timetable timetable;
  private final WorkTime time;
  private final Settings settings;

  PersonRules(Timetable timetable) {
    this.timetable = timetable;
    time = timetable.time;
    settings = timetable.portfolio.settings();
  }

  void check() {
    for (Person person : timetable.portfolio.people()) {
      List<Slot> slots = timetable.of(person).stream().sorted(BY_TIME).toList();
      List<Slot> coming = slots.stream().filter(timetable::isComing).toList();
      calendar(person, coming);
      oneThingAtATime(coming);
      Map<Integer, List<Slot>> weeks =
          slots.stream()
              .collect(
                  Collectors.groupingBy(
                      slot -> time.weekOf(slot.date()), TreeMap::new, Collectors.toList()));
      weeks.forEach(
          (week, worked) -> {
            if (worked.stream().anyMatch(timetable::isFresh)) {
              Collection<List<Slot>> bookings =
                  worked.stream()
                      .collect(Collectors.groupingBy(slot -> List.of(slot.project(), slot.task())))
                      .values();
              double capacity = time.capacity(person, week);
              capacity(person, week, capacity, worked);
              tasksPerWeek(
                  person,
                  week,
                  bookings.stream()
                      .filter(booking -> !timetable.isStanding(booking.get(0)))
                      .toList());
              bookings.forEach(booking -> booking(person, week, capacity, booking));
            }
          });
    }
  }

  private void calendar(Person person, List<Slot> slots) {
    for (Slot slot : slots) {
      Set<HalfDay> halves = time.halvesAtWork(person, slot.date());
      if (halves.isEmpty()) {
        timetable.report(
            Rule.CALENDAR, person.name() + " is not at work on " + Words.day(slot.date()));
      } else if (halves.size() == 1
          && (slot.from() < time.arrival(person, slot.date(), halves)
              || slot.to() > time.departure(person, slot.date(), halves))) {
        timetable.report(Rule.CALENDAR, Timetable.describe(slot) + " lies in a half day off");
      } else if (slot.to() > time.departure(person, slot.date(), halves)
          && slot.to() <= settings.dayHours()) {
        timetable.report(
            Rule.CALENDAR, Timetable.describe(slot) + " lies after the end of their day");
      }
      if (slot.from() < 0 || slot.from() >= slot.to() || slot.to() > settings.dayHours()) {
        timetable.report(Rule.CALENDAR, Timetable.describe(slot) + " lies outside the working day");
      } else if (!isWholeStep(slot.from()) || !isWholeStep(slot.to())) {
        timetable.report(
            Rule.CALENDAR,
            Timetable.describe(slot)
                + " is not in steps of "
                + Math.round(60 * time.step())
                + " minutes");
      }
    }
  }

  private void oneThingAtATime(List<Slot> slots) {
    for (int index = 1; index < slots.size(); index++) {
      Slot before = slots.get(index - 1);
      Slot slot = slots.get(index);
      if (slot.date().equals(before.date()) && slot.from() < before.to()) {
        timetable.report(
            Rule.ONE_THING_AT_A_TIME,
            Timetable.describe(slot) + " overlaps that on " + Timetable.place(before));
      }
    }
  }

  private void capacity(Person person, int week, double capacity, List<Slot> slots) {
    if (hours(slots) > capacity + Timetable.TOLERANCE) {
      timetable.report(
          Rule.CAPACITY,
          has(person, Words.number(hours(slots)) + " h", week)
              + ", above a capacity of "
              + Words.number(capacity));
    }
  }

  private void tasksPerWeek(Person person, int week, Collection<List<Slot>> bookings) {
    boolean anyIsNew =
        bookings.stream().anyMatch(booking -> booking.stream().allMatch(timetable::isFresh));
    if (anyIsNew && bookings.size() > settings.maxTasksPerWeek()) {
      timetable.report(
          Rule.TASKS_PER_WEEK,
          has(person, bookings.size() + " tasks", week)
              + ", above the limit of "
              + settings.maxTasksPerWeek());
    }
  }

  /** Checks the load and the minimum of a booking that has fresh work. */
  private void booking(Person person, int week, double capacity, List<Slot> booking) {
    Slot fresh = booking.stream().filter(timetable::isFresh).findFirst().orElse(null);
    if (fresh == null) {
      return;
    }
    Timetable.Row row = timetable.rowOf(fresh);
    double hours = hours(booking);
    double most = time.loadLimit(person, row.task(), week);
    if (hours > most + Timetable.TOLERANCE) {
      timetable.report(
          Rule.LOAD, has(person, booking, week) + ", above the limit of " + Words.number(most));
    }
    double share = time.evenShare(person, row.task(), row.need(), week);
    if (hours > share + Timetable.TOLERANCE) {
      timetable.report(
          Rule.DURATION,
          has(person, booking, week) + ", above an even share of " + Words.number(share));
    }
    double least = Math.min(settings.minBookingHours(), Math.min(capacity, most));
    if (!settings.padSmallTasks()) {
      double factor = Objects.requireNonNullElse(timetable.factor(fresh), 1.0);
      least = Math.min(least, row.need().hours() * factor);
    }
    if (!row.task().together()
        && row.task().repeat() == null
        && hours < least - Timetable.TOLERANCE) {
      timetable.report(
          Rule.MINIMUM_BOOKING,
          has(person, booking, week) + ", below the minimum of " + Words.number(least));
    }
  }

  private String has(Person person, List<Slot> booking, int week) {
    return has(
        person, Words.number(hours(booking)) + " h on " + Timetable.place(booking.get(0)), week);
  }

  private String has(Person person, String what, int week) {
    return person.name() + " has " + what + " in " + time.label(week);
  }

  private boolean isWholeStep(double hours) {
    return hours % time.step() == 0;
  }

  private static double hours(List<Slot> slots) {
    return slots.stream().mapToDouble(Timetable::hours).sum();
  }
}
