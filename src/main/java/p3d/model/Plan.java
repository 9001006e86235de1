package p3d.model;

import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Who works on what, and when.
 *
 * @param start the Monday of week 1
 * @param managers each planned project's manager; empty when nobody holds the manager role
 * @param leftOut the optional projects that are not planned
 * @param timetable after a re-plan, its past may name people and projects that are no longer in the
 *     portfolio
 * @param standing by project, the tasks that are standing work. Their slots count toward no finish
 *     and no makespan
 */
public record Plan(
    LocalDate start,
    Map<String, String> managers,
    List<String> leftOut,
    List<Slot> timetable,
    Map<String, Set<String>> standing) {

  public Plan {
    managers = Collections.unmodifiableMap(new LinkedHashMap<>(managers));
    leftOut = List.copyOf(leftOut);
    timetable = List.copyOf(timetable);
    standing =
        standing.entrySet().stream()
            .collect(
                Collectors.toUnmodifiableMap(
                    Map.Entry::getKey, each -> Set.copyOf(each.getValue())));
  }

  /** Takes the defaults for all that is not named. */
  public Plan(
      LocalDate start, Map<String, String> managers, List<String> leftOut, List<Slot> timetable) {
    this(start, managers, leftOut, timetable, Map.of());
  }

  /** Returns the number of the week that holds a date; the week of {@link #start} is 1. */
  public int weekOf(LocalDate date) {
    return (int) Math.floorDiv(date.toEpochDay() - start.toEpochDay(), 7) + 1;
  }

  public boolean isStanding(Slot slot) {
    return !standing.isEmpty()
        && standing.getOrDefault(slot.project(), Set.of()).contains(slot.task());
  }

  /** Returns the timetable less its standing work. */
  public List<Slot> projectWork() {
    return standing.isEmpty()
        ? timetable
        : timetable.stream().filter(slot -> !isStanding(slot)).toList();
  }

  /** Returns the last day with project work, if there is any. */
  public Optional<LocalDate> finish() {
    return projectWork().stream().map(Slot::date).max(Comparator.naturalOrder());
  }

  /** Returns the number of the last week with work, or 0. */
  public int makespanWeeks() {
    return finish().map(this::weekOf).orElse(0);
  }

  /** Returns the last day with work of each project that has any. */
  public Map<String, LocalDate> finishByProject() {
    Map<String, LocalDate> finishes = new LinkedHashMap<>();
    for (Slot slot : projectWork()) {
      finishes.merge(slot.project(), slot.date(), (a, b) -> a.isAfter(b) ? a : b);
    }
    return finishes;
  }
}
