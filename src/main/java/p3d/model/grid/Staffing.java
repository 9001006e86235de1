package p3d.model.grid;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import p3d.model.Limits;

/**
 * All the work on one job.
 *
 * @param stints by person, then by week
 */
public record Staffing(List<Stint> stints, int start, int end) {
  private static final Comparator<Stint> BY_PERSON_THEN_WEEK =
      Comparator.comparingInt(stint -> stint.person() * Limits.WEEKS + stint.week());

  public static Staffing of(List<Stint> stints) {
    Stint[] sorted = stints.toArray(new Stint[0]);
    Arrays.sort(sorted, BY_PERSON_THEN_WEEK);
    int start = Integer.MAX_VALUE;
    int end = 0;
    for (Stint stint : sorted) {
      start = Math.min(start, stint.start());
      end = Math.max(end, stint.end());
    }
    return new Staffing(List.of(sorted), start, end);
  }

  /** Returns whether the stint at a position is its person's first. */
  public boolean joinsAt(int position) {
    return position == 0 || stints.get(position - 1).person() != stints.get(position).person();
  }

  public boolean has(int person) {
    for (Stint stint : stints) {
      if (stint.person() == person) {
        return true;
      }
    }
    return false;
  }

  /** Returns the work done on the demand at a position. */
  public double workDone(Job job, int demand) {
    Trade trade = job.demands().get(demand).trade();
    double work = 0;
    for (Stint stint : stints) {
      work += stint.demand() == demand ? stint.steps() * trade.rate(stint.person()) : 0;
    }
    return work;
  }

  /** Returns whether the job keeps a link to the job before it. */
  public boolean follows(Staffing before, Link link) {
    return start >= link.ready(before.start, before.end) && end >= before.end;
  }
}
