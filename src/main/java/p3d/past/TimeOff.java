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
import p3d.model.Portfolio;

/**
 * What Leave alone says of a day. Today's calendar will not do for the past, because work days and
 * the plan's start may have changed since.
 */
final class TimeOff {
  private final List<Leave> holidays = new ArrayList<>();
  private final Map<String, List<Leave>> byPerson = new HashMap<>();
  private final Map<LocalDate, Set<HalfDay>> holidaysByDay = new HashMap<>();

  TimeOff(Portfolio portfolio) {
    Map<String, List<Leave>> byName = new HashMap<>();
    for (Leave leave : portfolio.leave()) {
      String name = leave.person();
      if (leave.reservedHours() == null) {
        (name == null ? holidays : byName.computeIfAbsent(name, key -> new ArrayList<>()))
            .add(leave);
      }
    }
    byPerson.putAll(byName);
    portfolio
        .people()
        .forEach(
            person -> {
              List<Leave> own = new ArrayList<>(byName.getOrDefault(person.name(), List.of()));
              person.groups().forEach(group -> own.addAll(byName.getOrDefault(group, List.of())));
              byPerson.put(person.name(), own);
            });
  }

  /** Returns the halves of a day for which someone is away. */
  Set<HalfDay> halves(String person, LocalDate day) {
    Set<HalfDay> halves = halves(byPerson.getOrDefault(person, List.of()), day);
    halves.addAll(everyones(day));
    return halves;
  }

  boolean isAway(String person, LocalDate day) {
    return halves(person, day).size() == 2;
  }

  boolean isHoliday(LocalDate day) {
    return everyones(day).size() == 2;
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
