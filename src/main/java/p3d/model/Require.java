package p3d.model;

import java.time.DayOfWeek;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Argument checks for the records of this package. */
final class Require {
  private Require() {}

  static void that(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalArgumentException(otherwise);
    }
  }

  static void notNegative(double value, String what) {
    if (!Double.isFinite(value) || value < 0) {
      throw new IllegalArgumentException(what + " must be zero or more, not " + value);
    }
  }

  static void holds(Map<String, Person> people, @Nullable String pinned, Need need) {
    Person person = people.get(pinned);
    if (pinned != null && (person == null || need.roleOf(person) == null)) {
      throw new IllegalArgumentException(
          "'"
              + pinned
              + "' is pinned as "
              + need.role()
              + ", but is not someone who holds that role");
    }
  }

  /** Returns the names of the items, which must all differ. */
  static <T> Set<String> distinctNames(List<T> items, Function<T, String> name, String kind) {
    Set<String> names = new HashSet<>();
    for (T item : items) {
      if (!names.add(name.apply(item))) {
        throw new IllegalArgumentException(kind + " '" + name.apply(item) + "' appears twice");
      }
    }
    return names;
  }

  /** Returns a copy in the order of the days. */
  static Map<DayOfWeek, Double> shortDays(Map<DayOfWeek, Double> days, double longest) {
    that(
        days.values().stream().allMatch(hours -> hours >= 0.25 && hours <= longest),
        "A day's own hours must lie between 0.25 and Day hours");
    return days.isEmpty() ? Map.of() : Collections.unmodifiableMap(new EnumMap<>(days));
  }
}
