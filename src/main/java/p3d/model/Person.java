package p3d.model;

import java.time.LocalDate;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Someone who can be given work.
 *
 * @param factors for each role held, the hours this person needs for one estimated hour
 * @param from the first day at work, if they join during the plan
 * @param until the last day at work, if they leave during the plan
 */
public record Person(
    String name,
    Map<String, Double> factors,
    double weeklyHours,
    @Nullable LocalDate from,
    @Nullable LocalDate until) {

  public Person {
    factors = Collections.unmodifiableMap(new LinkedHashMap<>(factors));
    for (double factor : factors.values()) {
      Require.that(factor >= 0.01 && factor <= 100, "A factor must lie between 0.01 and 100");
    }
    Require.notNegative(weeklyHours, "Weekly hours");
  }

  public boolean holds(String role) {
    return factors.containsKey(role);
  }

  /** Returns the factor in a role that this person holds. */
  public double factor(String role) {
    return Objects.requireNonNull(factors.get(role), role);
  }
}
