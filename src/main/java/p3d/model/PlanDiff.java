package p3d.model;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What changed between two plans.
 *
 * @param finishes the projects that were added, dropped, or end on another day
 * @param managers the projects that changed hands
 * @param people those whose bookings differ, from the day of comparison on
 */
public record PlanDiff(
    @Nullable LocalDate oldFinish,
    @Nullable LocalDate newFinish,
    List<MovedFinish> finishes,
    List<NewManager> managers,
    List<ChangedWeeks> people) {

  /** A project's last day in each plan; null where that plan does not have it. */
  public record MovedFinish(
      String project, @Nullable LocalDate before, @Nullable LocalDate after) {}

  /** A project's manager in each plan. */
  public record NewManager(String project, String before, String after) {}

  /** The Mondays of the weeks in which a person's bookings differ. */
  public record ChangedWeeks(String person, List<LocalDate> mondays) {}

  private record Work(LocalDate monday, NeedId need) {}

  /** Compares two plans by their work alone. People's weeks are compared from {@code from} on. */
  public static PlanDiff between(Plan before, Plan after, LocalDate from) {
    return between(before, before.finishByProject(), after, after.finishByProject(), from);
  }

  /** Compares two saved plans, whose projects end with their last work or milestone. */
  public static PlanDiff ofSaved(SavedPlan before, SavedPlan after, LocalDate from) {
    return between(before.plan(), before.endByProject(), after.plan(), after.endByProject(), from);
  }

  private static PlanDiff between(
      Plan before,
      Map<String, LocalDate> old,
      Plan after,
      Map<String, LocalDate> now,
      LocalDate from) {
    List<NewManager> managers = new ArrayList<>();
    after
        .managers()
        .forEach(
            (project, manager) -> {
              String former = before.managers().get(project);
              if (former != null && !former.equals(manager)) {
                managers.add(new NewManager(project, former, manager));
              }
            });
    return new PlanDiff(
        last(old),
        last(now),
        movedFinishes(before, old, after, now),
        List.copyOf(managers),
        changedWeeks(before, after, from));
  }

  public boolean isEmpty() {
    return finishes.isEmpty() && managers.isEmpty() && people.isEmpty();
  }

  private static @Nullable LocalDate last(Map<String, LocalDate> ends) {
    return ends.values().stream().max(Comparator.naturalOrder()).orElse(null);
  }

  private static List<MovedFinish> movedFinishes(
      Plan before, Map<String, LocalDate> old, Plan after, Map<String, LocalDate> now) {
    before.leftOut().forEach(old::remove);
    after.leftOut().forEach(now::remove);
    // A cancelled project keeps its past but not its manager. It has not ended early.
    if (!after.managers().isEmpty()) {
      before.managers().keySet().stream()
          .filter(project -> !after.managers().containsKey(project))
          .filter(project -> !Objects.equals(old.get(project), now.get(project)))
          .forEach(now::remove);
    }
    return Stream.concat(old.keySet().stream(), now.keySet().stream())
        .distinct()
        .sorted()
        .map(project -> new MovedFinish(project, old.get(project), now.get(project)))
        .filter(move -> !Objects.equals(move.before(), move.after()))
        .toList();
  }

  private static List<ChangedWeeks> changedWeeks(Plan before, Plan after, LocalDate from) {
    Map<String, Map<Work, Double>> gained = new TreeMap<>();
    addHours(gained, before, from, -1);
    addHours(gained, after, from, 1);
    List<ChangedWeeks> changed = new ArrayList<>();
    gained.forEach(
        (person, hours) -> {
          List<LocalDate> mondays =
              hours.entrySet().stream()
                  .filter(entry -> Math.abs(entry.getValue()) > Need.TOLERANCE)
                  .map(entry -> entry.getKey().monday())
                  .distinct()
                  .sorted()
                  .toList();
          if (!mondays.isEmpty()) {
            changed.add(new ChangedWeeks(person, mondays));
          }
        });
    return List.copyOf(changed);
  }

  private static void addHours(
      Map<String, Map<Work, Double>> sums, Plan plan, LocalDate from, int sign) {
    for (Slot slot : plan.timetable()) {
      if (!slot.date().isBefore(from)) {
        sums.computeIfAbsent(slot.person(), name -> new HashMap<>())
            .merge(
                new Work(WorkCalendar.mondayOf(slot.date()), slot.need()),
                sign * slot.hours(),
                Double::sum);
      }
    }
  }
}
