package p3d.model;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Someone who can be given work.
 *
 * @param factors for each role held, the hours this person needs for one estimated hour
 * @param from the first day at work, if they join during the plan
 * @param until the last day at work, if they leave during the plan
 * @param workDays their own, among the firm's; null for all of those
 * @param groups the offices and teams whose leave is theirs too
 * @param rate the cost of a booked hour, which steers the plan only if they are external
 * @param shortDays the hours of their days that have a length of their own
 * @param holidays null for the firm's
 * @param billRate what a booked hour earns
 * @param external whether they are a subcontractor, booked only to win a bid or keep a date
 * @param terms empty unless their terms change: then one for each period, in order. {@link #on}
 *     gives those of a day. The factors, weekly hours, work days and groups here are then the best
 *     or the most of any period
 */
public record Person(
    String name,
    Map<String, Double> factors,
    double weeklyHours,
    @Nullable LocalDate from,
    @Nullable LocalDate until,
    @Nullable Set<DayOfWeek> workDays,
    List<String> groups,
    @Nullable Double rate,
    Map<DayOfWeek, Double> shortDays,
    @Nullable Holidays holidays,
    @Nullable Double billRate,
    boolean external,
    List<Person> terms) {

  public Person {
    terms = List.copyOf(terms);
    if (!terms.isEmpty()) {
      Terms.verify(terms);
      factors = Terms.bestFactors(terms);
      weeklyHours = terms.stream().mapToDouble(Person::weeklyHours).max().orElseThrow();
      workDays = Terms.allWorkDays(terms);
      groups = terms.stream().flatMap(each -> each.groups.stream()).toList();
    }
    shortDays = Require.shortDays(shortDays, 24);
    if (billRate != null) {
      Require.notNegative(billRate, "Bill rate");
    }
    factors = Collections.unmodifiableMap(new LinkedHashMap<>(factors));
    for (double factor : factors.values()) {
      Require.that(factor >= 0.01 && factor <= 100, "A factor must lie between 0.01 and 100");
    }
    Require.notNegative(weeklyHours, "Weekly hours");
    Require.that(workDays == null || !workDays.isEmpty(), "Work days must name at least one day");
    workDays = workDays == null ? null : Collections.unmodifiableSet(EnumSet.copyOf(workDays));
    groups = List.copyOf(new LinkedHashSet<>(groups));
    if (rate != null) {
      Require.notNegative(rate, "Rate");
    }
  }

  /** Takes the defaults for all that is not named. */
  public Person(
      String name,
      Map<String, Double> factors,
      double weeklyHours,
      @Nullable LocalDate from,
      @Nullable LocalDate until,
      @Nullable Set<DayOfWeek> workDays,
      List<String> groups,
      @Nullable Double rate) {
    this(
        name,
        factors,
        weeklyHours,
        from,
        until,
        workDays,
        groups,
        rate,
        Map.of(),
        null,
        null,
        false,
        List.of());
  }

  /** Takes the defaults for all that is not named. */
  public Person(
      String name,
      Map<String, Double> factors,
      double weeklyHours,
      @Nullable LocalDate from,
      @Nullable LocalDate until) {
    this(name, factors, weeklyHours, from, until, null, List.of(), null);
  }

  /**
   * Joins one person's periods.
   *
   * @param periods in any order; their {@code from} and {@code until} must not overlap
   */
  public static Person of(List<Person> periods) {
    List<Person> sorted =
        periods.stream()
            .sorted(
                Comparator.comparing(
                    Person::from, Comparator.nullsFirst(Comparator.naturalOrder())))
            .toList();
    return sorted.size() == 1
        ? sorted.get(0)
        : sorted.get(0).toBuilder()
            .until(sorted.get(sorted.size() - 1).until)
            .terms(sorted)
            .build();
  }

  /** Returns their periods; themselves, if they have but one. */
  public List<Person> periods() {
    return terms.isEmpty() ? List.of(this) : terms;
  }

  /** Returns their terms on a day. Outside all periods, those of the next one or else the last. */
  public Person on(LocalDate day) {
    for (Person period : terms) {
      if (period.until == null || !period.until.isBefore(day)) {
        return period;
      }
    }
    return terms.isEmpty() ? this : terms.get(terms.size() - 1);
  }

  /**
   * Returns the terms whose roles and factors hold for the week of a day, since those change on a
   * Monday.
   */
  public Person inWeekOf(LocalDate day) {
    return terms.isEmpty() ? this : on(WorkCalendar.mondayOf(day));
  }

  /** Returns whether they hold a role, in any period. */
  public boolean holds(String role) {
    return factors.containsKey(role);
  }

  /** Returns the factor in a role that this person holds. */
  public double factor(String role) {
    return Objects.requireNonNull(factors.get(role), role);
  }

  /** Returns a builder for someone who works the full week of the default settings, 40 hours. */
  public static Builder builder(String name, Map<String, Double> factors) {
    return new Builder(name, factors);
  }

  /** Returns a builder that holds this person. */
  public Builder toBuilder() {
    return builder(name, factors)
        .weeklyHours(weeklyHours)
        .from(from)
        .until(until)
        .workDays(workDays)
        .groups(groups)
        .rate(rate)
        .shortDays(shortDays)
        .holidays(holidays)
        .billRate(billRate)
        .external(external)
        .terms(terms);
  }

  /** Builds a {@link Person}. Each method sets the component of its name. */
  public static final class Builder {
    private String name;
    private Map<String, Double> factors;
    private double weeklyHours = Settings.defaults(LocalDate.EPOCH).weekHours();
    private @Nullable LocalDate from;
    private @Nullable LocalDate until;
    private @Nullable Set<DayOfWeek> workDays;
    private List<String> groups = List.of();
    private @Nullable Double rate;
    private Map<DayOfWeek, Double> shortDays = Map.of();
    private @Nullable Holidays holidays;
    private @Nullable Double billRate;
    private boolean external;
    private List<Person> terms = List.of();

    private Builder(String name, Map<String, Double> factors) {
      this.name = name;
      this.factors = factors;
    }

    public Builder name(String name) {
      this.name = name;
      return this;
    }

    public Builder factors(Map<String, Double> factors) {
      this.factors = factors;
      return this;
    }

    public Builder weeklyHours(double weeklyHours) {
      this.weeklyHours = weeklyHours;
      return this;
    }

    public Builder from(@Nullable LocalDate from) {
      this.from = from;
      return this;
    }

    public Builder until(@Nullable LocalDate until) {
      this.until = until;
      return this;
    }

    public Builder workDays(@Nullable Set<DayOfWeek> workDays) {
      this.workDays = workDays;
      return this;
    }

    public Builder groups(List<String> groups) {
      this.groups = groups;
      return this;
    }

    public Builder rate(@Nullable Double rate) {
      this.rate = rate;
      return this;
    }

    public Builder shortDays(Map<DayOfWeek, Double> shortDays) {
      this.shortDays = shortDays;
      return this;
    }

    public Builder holidays(@Nullable Holidays holidays) {
      this.holidays = holidays;
      return this;
    }

    public Builder billRate(@Nullable Double billRate) {
      this.billRate = billRate;
      return this;
    }

    public Builder external(boolean external) {
      this.external = external;
      return this;
    }

    public Builder terms(List<Person> terms) {
      this.terms = terms;
      return this;
    }

    public Person build() {
      return new Person(
          name,
          factors,
          weeklyHours,
          from,
          until,
          workDays,
          groups,
          rate,
          shortDays,
          holidays,
          billRate,
          external,
          terms);
    }
  }
}
