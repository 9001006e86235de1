package p3d.model;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How one project or task lies against a baseline, which is any earlier plan.
 *
 * @param task null for the project as a whole
 * @param before its last day in the baseline, like {@code after} null where that plan has no work
 *     on it
 * @param hours those booked now, less those in the baseline
 */
public record Slippage(
    String project,
    @Nullable String task,
    @Nullable LocalDate before,
    @Nullable LocalDate after,
    double hours) {
  /**
   * Returns each project that differs, the one that has slipped most first, followed by its tasks
   * that do.
   */
  public static List<Slippage> since(SavedPlan baseline, SavedPlan now) {
    Map<String, List<Slot>> old =
        baseline.plan().projectWork().stream().collect(Collectors.groupingBy(Slot::project));
    Map<String, List<Slot>> fresh =
        now.plan().projectWork().stream().collect(Collectors.groupingBy(Slot::project));
    Map<String, LocalDate> oldEnds = baseline.endByProject();
    Map<String, LocalDate> ends = now.endByProject();
    return Stream.concat(old.keySet().stream(), fresh.keySet().stream())
        .distinct()
        .sorted()
        .map(
            name ->
                new Slippage(
                    name,
                    null,
                    oldEnds.get(name),
                    ends.get(name),
                    hoursOf(fresh.get(name)) - hoursOf(old.get(name))))
        .sorted(
            Comparator.comparingLong(
                each ->
                    each.before == null || each.after == null
                        ? 0
                        : ChronoUnit.DAYS.between(each.after, each.before)))
        .flatMap(
            whole -> {
              List<Slippage> tasks =
                  ofTasks(
                      whole.project,
                      old.getOrDefault(whole.project, List.of()),
                      fresh.getOrDefault(whole.project, List.of()));
              return tasks.isEmpty() && !whole.differs()
                  ? Stream.of()
                  : Stream.concat(Stream.of(whole), tasks.stream());
            })
        .toList();
  }

  private static List<Slippage> ofTasks(String project, List<Slot> before, List<Slot> after) {
    Map<String, List<Slot>> old = before.stream().collect(Collectors.groupingBy(Slot::task));
    Map<String, List<Slot>> fresh = after.stream().collect(Collectors.groupingBy(Slot::task));
    return Stream.concat(before.stream(), after.stream())
        .map(Slot::task)
        .distinct()
        .map(
            task ->
                new Slippage(
                    project,
                    task,
                    lastDay(old.get(task)),
                    lastDay(fresh.get(task)),
                    hoursOf(fresh.get(task)) - hoursOf(old.get(task))))
        .filter(Slippage::differs)
        .toList();
  }

  private boolean differs() {
    return !Objects.equals(before, after) || Math.abs(hours) > Need.TOLERANCE;
  }

  private static double hoursOf(@Nullable List<Slot> slots) {
    return slots == null ? 0 : slots.stream().mapToDouble(Slot::hours).sum();
  }

  private static @Nullable LocalDate lastDay(@Nullable List<Slot> slots) {
    return slots == null ? null : Collections.max(slots.stream().map(Slot::date).toList());
  }
}
