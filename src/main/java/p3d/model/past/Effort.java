package p3d.model.past;

import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import p3d.model.Actual;
import p3d.model.NeedId;
import p3d.model.Slot;
import p3d.model.Task;

/** The estimated hours that some work got done, by need and day. */
public final class Effort {
  static final Effort NONE = new Effort();

  private final Map<NeedId, NavigableMap<LocalDate, Double>> byNeed = new HashMap<>();

  private Effort() {}

  /**
   * Adds up work.
   *
   * @param work rows that each have a role
   * @param factors that of each row
   */
  public static Effort of(List<Actual> work, TaskIndex tasks, ToDoubleFunction<Actual> factors) {
    Effort effort = new Effort();
    Map<List<?>, Double> attended = new HashMap<>();
    for (Actual row : work) {
      NeedId need = needOf(row);
      Map<LocalDate, Double> days = effort.byNeed.computeIfAbsent(need, id -> new TreeMap<>());
      Task task = tasks.get(row.project(), row.task());
      if (task != null && task.together()) {
        // An hour of a meeting counts once, whoever attends.
        double own =
            attended.merge(List.of(row.person(), need, row.date()), row.hours(), Double::sum);
        days.merge(row.date(), own, Math::max);
      } else {
        double factor = factors.applyAsDouble(row);
        days.merge(row.date(), row.hours() / factor, Double::sum);
      }
    }
    return effort;
  }

  /** Returns a slot as the row of a timesheet. */
  public static Actual rowOf(Slot slot) {
    return new Actual(
        slot.person(), slot.project(), slot.task(), slot.date(), slot.hours(), slot.role());
  }

  /** Returns what a row that has a role works on. */
  public static NeedId needOf(Actual row) {
    return new NeedId(row.project(), row.task(), Objects.requireNonNull(row.role()));
  }

  public Set<NeedId> needs() {
    return Collections.unmodifiableSet(byNeed.keySet());
  }

  /** Returns the hours done on a day and after it. */
  public double since(NeedId need, LocalDate day) {
    NavigableMap<LocalDate, Double> days = byNeed.get(need);
    return days == null
        ? 0
        : days.tailMap(day, true).values().stream().mapToDouble(Double::doubleValue).sum();
  }
}
