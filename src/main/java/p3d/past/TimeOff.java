package p3d.past;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import p3d.model.HalfDay;
import p3d.model.Leave;
import p3d.model.Person;
import p3d.model.Portfolio;
import p3d.model.Settings;
import p3d.model.time.OwnWeek;

/**
 * What Leave and public holidays alone say of a day. Today's calendar will not do for the past,
 * because work days and the plan's start may have changed since.
 */
final class TimeOff {
  private final List<Leave> holidays = new ArrayList<>();
  private final Map<String, List<Leave>> byName = new HashMap<>();
  private final Map<String, Person> people = new HashMap<>();
  private final Map<LocalDate, Set<HalfDay>> holidaysByDay = new HashMap<>();
  private final Settings settings;

  TimeOff(Portfolio portfolio) {
    settings = portfolio.settings();
    for (Leave leave : portfolio.leave()) {
      String name = leave.person();
      if (leave.reservedHours() == null) {
        (name == null ? holidays : byName.computeIfAbsent(name, key -> new ArrayList<>()))
            .add(leave);
      }
    }
    portfolio.people().forEach(person -> people.put(person.name(), person));
  }

  /** Returns the halves of a day for which someone is away. */
  Set<HalfDay> halves(String name, LocalDate day) {
    if (isHoliday(name, day)) {
      return EnumSet.allOf(HalfDay.class);
    }
    Set<HalfDay> halves = halves(byName.getOrDefault(name, List.of()), day);
    Person person = people.get(name);
    for (String group : person == null ? List.<String>of() : person.on(day).groups()) {
      halves.addAll(halves(byName.getOrDefault(group, List.of()), day));
    }
    halves.addAll(everyones(day));
    return halves;
  }

  boolean isAway(String person, LocalDate day) {
    return halves(person, day).size() == 2;
  }

  boolean isHoliday(String name, LocalDate day) {
    Person person = people.get(name);
    return everyones(day).size() == 2
        || (person != null
            && new OwnWeek(person.on(day), settings).holidays().days().containsKey(day));
  }

  private Set<HalfDay> everyones(LocalDate day) {
    return holidaysByDay.computeIfAbsent(day, key -> halves(holidays, day));
  }

  private static Set<HalfDay> halves(List<Leave> all, LocalDate day) {
    Set<HalfDay> halves = EnumSet.noneOf(HalfDay.class);
    for (Leave leave : all) {
      if (!day.isBefore(leave.from()) && !day.isAfter(leave.to())) {
        HalfDay half = leave.halfDay();
        halves.addAll(half == null ? EnumSet.allOf(HalfDay.class) : EnumSet.of(half));
      }
    }
    return halves;
  }
}
