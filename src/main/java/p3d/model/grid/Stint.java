package p3d.model.grid;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A booking on the grid: one person's steps on one demand in one week. */
public final class Stint {
  private final int person;
  private final int demand;
  private final int week;
  private final int[] runs;
  private final int steps;

  /**
   * @param demand its position among the job's demands
   * @param runs pairs of start and end on the clock, ascending
   */
  public Stint(int person, int demand, int week, int[] runs) {
    this.person = person;
    this.demand = demand;
    this.week = week;
    this.runs = runs;
    int sum = 0;
    for (int run = 0; run < runCount(); run++) {
      sum += runEnd(run) - runStart(run);
    }
    steps = sum;
  }

  public int person() {
    return person;
  }

  public int demand() {
    return demand;
  }

  public int week() {
    return week;
  }

  public int steps() {
    return steps;
  }

  public int runCount() {
    return runs.length / 2;
  }

  public int runStart(int run) {
    return runs[2 * run];
  }

  public int runEnd(int run) {
    return runs[2 * run + 1];
  }

  public int start() {
    return runs[0];
  }

  public int end() {
    return runs[runs.length - 1];
  }

  /** Returns whether the two share a step of the clock. */
  public boolean overlaps(Stint other) {
    for (int run = 0; run < runCount(); run++) {
      for (int theirs = 0; theirs < other.runCount(); theirs++) {
        if (runStart(run) < other.runEnd(theirs) && other.runStart(theirs) < runEnd(run)) {
          return true;
        }
      }
    }
    return false;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Stint stint
        && person == stint.person
        && demand == stint.demand
        && Arrays.equals(runs, stint.runs);
  }

  @Override
  public int hashCode() {
    return 31 * person + Arrays.hashCode(runs);
  }
}
