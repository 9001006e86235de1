package p3d.graph;

import java.util.List;
import org.jspecify.annotations.Nullable;
import p3d.model.Limits;
import p3d.model.Person;

/**
 * A person.
 *
 * @param manages whether they hold the manager role, in any period
 * @param weekly their terms in each week; empty if those never change
 */
public record PersonNode(
    int index, Person input, Availability availability, boolean manages, List<Person> weekly) {
  /** Stands for a person's index where there is none. */
  public static final int NOBODY = -1;

  /** Keeps the sums of the objective within 64 bits. */
  private static final double HIGHEST_RATE = 1e6;

  public Person terms(int week) {
    return weekly.isEmpty() ? input : weekly.get(Math.min(week, Limits.WEEKS - 1));
  }

  public boolean isEverExternal() {
    return input.periods().stream().anyMatch(Person::external);
  }

  /**
   * Returns what an hour of theirs costs in a week if they are then external, else 0. With no rate
   * it still counts as 1.
   */
  public double externalRate(int week) {
    Person terms = terms(week);
    Double rate = terms.rate();
    return !terms.external() ? 0 : rate == null || rate == 0 ? 1 : Math.min(HIGHEST_RATE, rate);
  }

  public String name() {
    return input.name();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PersonNode person && person.index == index;
  }

  @Override
  public int hashCode() {
    return index;
  }
}
