package p3d.model;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The work that a task needs from one role.
 *
 * @param hours the estimate, for someone of factor 1
 * @param remaining the estimated hours still to do, where the planner states them
 * @param people exactly who does this work; empty to let p3d choose
 * @param done the share of the estimate that is done, from 0 to 1; {@code remaining} overrules it
 * @param alternatives the roles of which any will do, where {@code role} names several, as in
 *     "Consultant or Analyst"; else empty
 * @param low the true hours lie below this one time in ten; null to let the record tell
 * @param high and above this one time in ten
 */
public record Need(
    String role,
    double hours,
    @Nullable Double remaining,
    List<String> people,
    @Nullable Double done,
    List<String> alternatives,
    @Nullable Double low,
    @Nullable Double high) {

  /** Hours by which work may fall short of an estimate, to absorb binary rounding. */
  public static final double TOLERANCE = 1e-7;

  public Need {
    Require.notNegative(hours, "Hours");
    if (remaining != null) {
      Require.notNegative(remaining, "Remaining");
    }
    Require.that(done == null || (done >= 0 && done <= 1), "Done must lie between 0 and 100%");
    people = List.copyOf(new LinkedHashSet<>(people));
    alternatives = List.copyOf(new LinkedHashSet<>(alternatives));
    Require.that(low == null || (low >= 0 && low <= hours), "Low must lie between 0 and Hours");
    Require.that(
        high == null || (high >= hours && Double.isFinite(high)), "High must not lie below Hours");
  }

  /** Takes the defaults for all that is not named. */
  public Need(
      String role,
      double hours,
      @Nullable Double remaining,
      List<String> people,
      @Nullable Double done,
      List<String> alternatives) {
    this(role, hours, remaining, people, done, alternatives, null, null);
  }

  /** Takes the defaults for all that is not named. */
  public Need(
      String role,
      double hours,
      @Nullable Double remaining,
      List<String> people,
      @Nullable Double done) {
    this(role, hours, remaining, people, done, List.of());
  }

  /** Takes the defaults for all that is not named. */
  public Need(String role, double hours, @Nullable Double remaining, List<String> people) {
    this(role, hours, remaining, people, null);
  }

  public static Need of(String role, double hours) {
    return builder(role, hours).build();
  }

  /** Returns the roles in which it can be done. */
  public List<String> roles() {
    return alternatives.isEmpty() ? List.of(role) : alternatives;
  }

  /** Returns the one of its roles in which someone is fastest, or null if they hold none. */
  public @Nullable String roleOf(Person person) {
    if (alternatives.isEmpty()) {
      return person.holds(role) ? role : null;
    }
    return alternatives.stream()
        .filter(person::holds)
        .min(Comparator.comparingDouble(person::factor))
        .orElse(null);
  }

  /**
   * Returns the estimated hours that someone gets done in an hour; 0 if they hold none of its
   * roles.
   */
  public double paceOf(Person person) {
    String held = roleOf(person);
    return held == null ? 0 : 1 / person.factor(held);
  }

  /** Returns a builder for work that anyone in the role may do. */
  public static Builder builder(String role, double hours) {
    return new Builder(role, hours);
  }

  /** Returns a builder that holds this need. */
  public Builder toBuilder() {
    return builder(role, hours)
        .remaining(remaining)
        .people(people)
        .done(done)
        .alternatives(alternatives)
        .low(low)
        .high(high);
  }

  /** Builds a {@link Need}. Each method sets the component of its name. */
  public static final class Builder {
    private String role;
    private double hours;
    private @Nullable Double remaining;
    private List<String> people = List.of();
    private @Nullable Double done;
    private List<String> alternatives = List.of();
    private @Nullable Double low;
    private @Nullable Double high;

    private Builder(String role, double hours) {
      this.role = role;
      this.hours = hours;
    }

    public Builder role(String role) {
      this.role = role;
      return this;
    }

    public Builder hours(double hours) {
      this.hours = hours;
      return this;
    }

    public Builder remaining(@Nullable Double remaining) {
      this.remaining = remaining;
      return this;
    }

    public Builder people(List<String> people) {
      this.people = people;
      return this;
    }

    public Builder done(@Nullable Double done) {
      this.done = done;
      return this;
    }

    public Builder alternatives(List<String> alternatives) {
      this.alternatives = alternatives;
      return this;
    }

    public Builder low(@Nullable Double low) {
      this.low = low;
      return this;
    }

    public Builder high(@Nullable Double high) {
      this.high = high;
      return this;
    }

    public Need build() {
      return new Need(role, hours, remaining, people, done, alternatives, low, high);
    }
  }
}
