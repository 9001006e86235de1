package p3d.graph;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import p3d.model.Limits;
import p3d.model.Need;

/** A role, or several of which any will do, with those who hold it. */
public final class RoleNode {
  private final int index;
  private final String name;
  private final List<PersonNode> holders;
  private final int[] ranked;
  private final double[] rates;
  private final boolean[] manages;

  /** By person and week; empty for anyone whose rate never changes. */
  private final double[][] weekly;

  private final boolean varies;

  /**
   * @param need any that asks for it
   * @param tiesManager whether a holder of the manager role who works in it must be the project's
   *     manager
   */
  RoleNode(int index, Need need, List<PersonNode> people, boolean tiesManager) {
    this.index = index;
    name = need.role();
    rates = new double[people.size()];
    manages = new boolean[people.size()];
    weekly = new double[people.size()][0];
    for (PersonNode person : people) {
      manages[person.index()] = tiesManager && person.manages();
      rates[person.index()] = need.paceOf(person.input());
      if (person.input().terms().stream()
          .anyMatch(terms -> need.paceOf(terms) != rate(person.index()))) {
        weekly[person.index()] = person.weekly().stream().mapToDouble(need::paceOf).toArray();
      }
    }
    varies = Arrays.stream(weekly).anyMatch(own -> own.length > 0);
    holders =
        people.stream()
            .filter(person -> rate(person.index()) > 0)
            .sorted(
                Comparator.comparingDouble((PersonNode person) -> -rate(person.index()))
                    .thenComparingDouble(person -> -person.input().weeklyHours()))
            .toList();
    ranked = holders.stream().mapToInt(PersonNode::index).toArray();
  }

  public int index() {
    return index;
  }

  public String name() {
    return name;
  }

  /** Returns the holders, fastest first. */
  public List<PersonNode> holders() {
    return holders;
  }

  /** Returns the index of the holder at a rank; 0 is the fastest. */
  public int holder(int rank) {
    return ranked[rank];
  }

  /**
   * Returns the most work that a person ever does in one step, which bounds may count on; 0 if they
   * never hold the role.
   */
  public double rate(int person) {
    return rates[person];
  }

  /** Returns the work that they do in a step of one week. */
  public double rate(int person, int week) {
    return varies && weekly[person].length > 0 ? weekly[person][week] : rates[person];
  }

  /** Returns whether anyone's rate changes over time. */
  public boolean varies() {
    return varies;
  }

  /** Returns each rate above 0 that a person has. */
  public DoubleStream rates(int person) {
    return DoubleStream.concat(DoubleStream.of(rates[person]), Arrays.stream(weekly[person]))
        .filter(rate -> rate > 0)
        .distinct();
  }

  /** Returns the first week in which a holder has the role. */
  int firstWeek(int person) {
    int week = 0;
    while (week < weekly[person].length && weekly[person][week] == 0) {
      week++;
    }
    return week;
  }

  /** Returns the week after the last in which they have it. */
  public int endWeek(int person) {
    int week = Limits.WEEKS;
    while (week > 0 && rate(person, week - 1) == 0) {
      week--;
    }
    return week;
  }

  /** Returns whether a person may work in this role only on the projects that they manage. */
  public boolean manages(int person) {
    return manages[person];
  }
}
