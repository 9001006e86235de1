package p3d.draft;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import p3d.model.Limits;
import p3d.model.grid.Assignment;
import p3d.model.grid.Availability;
import p3d.model.grid.Bits;
import p3d.model.grid.Grid;
import p3d.model.grid.Job;
import p3d.model.grid.Staffing;
import p3d.model.grid.Stint;
import p3d.model.grid.Trade;
import p3d.model.grid.Worker;

/** The steps, capacity and task places that each person has left. */
public final class Occupancy {
  private final Grid grid;
  private final int weekSteps;
  private final long[][] free;
  private final short[][] room;
  private final short[][] places;
  private final short[][] least;

  /**
   * By trade and week, a bit for each holder who can take a new booking, so that full weeks cost
   * nothing to pass.
   */
  private final long[][][] bookable;

  /** By person, pairs of a trade and their rank among its holders. */
  private final int[][] ranks;

  public Occupancy(Grid grid) {
    this.grid = grid;
    weekSteps = grid.weekSteps();
    int people = grid.workers().size();
    free = new long[people][];
    room = new short[Limits.WEEKS][people];
    places = new short[Limits.WEEKS][people];
    least = new short[Limits.WEEKS][people];
    ranks = new int[people][0];
    List<Trade> trades = grid.trades();
    bookable = new long[trades.size()][][];
    for (Trade trade : trades) {
      bookable[trade.index()] = new long[Limits.WEEKS][Bits.of(trade.holders().size()).length];
      for (int rank = 0; rank < trade.holders().size(); rank++) {
        int person = trade.holders().get(rank).index();
        ranks[person] =
            IntStream.concat(Arrays.stream(ranks[person]), IntStream.of(trade.index(), rank))
                .toArray();
      }
    }
    for (Worker worker : grid.workers()) {
      Availability availability = worker.availability();
      free[worker.index()] = availability.copyOfOpen();
      for (int week = 0; week < Limits.WEEKS; week++) {
        room[week][worker.index()] = (short) availability.room(week);
        places[week][worker.index()] = (short) Math.min(availability.taskPlaces(week), weekSteps);
        least[week][worker.index()] = (short) availability.least(week);
        refresh(worker.index(), week);
      }
    }
  }

  public void add(Assignment assignment) {
    book(assignment, true);
  }

  public void remove(Assignment assignment) {
    book(assignment, false);
  }

  private void book(Assignment assignment, boolean taken) {
    for (int position = 0; position < assignment.staffings().size(); position++) {
      book(assignment.venture().jobs().get(position), assignment.staffings().get(position), taken);
    }
  }

  /** Takes or gives back a job's steps. */
  public void book(Job job, Staffing staffing, boolean taken) {
    int sign = taken ? -1 : 1;
    for (Stint stint : staffing.stints()) {
      int person = stint.person();
      int week = stint.week();
      for (int run = 0; run < stint.runCount(); run++) {
        Bits.set(free[person], stint.runStart(run), stint.runEnd(run), !taken);
      }
      room[week][person] = (short) (room[week][person] + sign * stint.steps());
      if (job.past().begun(person, week) == 0) {
        places[week][person] = (short) (places[week][person] + sign);
      }
      refresh(person, week);
    }
  }

  private void refresh(int person, int week) {
    boolean open = places[week][person] > 0 && room[week][person] >= least[week][person];
    int[] held = ranks[person];
    for (int at = 0; at < held.length; at += 2) {
      long[] bits = bookable[held[at]][week];
      int rank = held[at + 1];
      bits[rank >> 6] = open ? bits[rank >> 6] | (1L << rank) : bits[rank >> 6] & ~(1L << rank);
    }
  }

  /** Returns the rank of the next holder who can take a booking in a week, or {@code to}. */
  int nextBookable(Trade trade, int week, int from, int to) {
    return Bits.next(bookable[trade.index()][week], from, to, true);
  }

  /**
   * Returns the largest booking that fits a stretch within one week, or 0 if even the minimum does
   * not.
   */
  int usable(Job job, Worker worker, int week, int from, int to) {
    int person = worker.index();
    int begun = job.past().begun(person, week);
    int fewest = Math.max(1, least[week][person] - begun);
    if (room[week][person] < fewest || (places[week][person] == 0 && begun == 0)) {
      return 0;
    }
    int steps = Math.min(room[week][person], Bits.count(free[person], from, to));
    return steps >= fewest ? steps : 0;
  }

  /** Returns the capacity that a booking of so many steps would leave unusable. */
  int stranded(Worker worker, int week, int steps) {
    int left = room[week][worker.index()] - steps;
    return left < least[week][worker.index()] || places[week][worker.index()] == 1 ? left : 0;
  }

  /** Returns the first free steps of a week from a clock on. */
  int[] firstFree(int person, int week, int from, int steps) {
    return Bits.firstRuns(free[person], from, (week + 1) * weekSteps, steps);
  }

  /** Returns whether a stint fits exactly as it is. */
  boolean fits(Job job, Stint stint) {
    int person = stint.person();
    int week = stint.week();
    int freeSteps = 0;
    for (int run = 0; run < stint.runCount(); run++) {
      freeSteps += Bits.count(free[person], stint.runStart(run), stint.runEnd(run));
    }
    return freeSteps == stint.steps()
        && stint.steps() >= job.least(grid.worker(person), week)
        && usable(job, grid.worker(person), week, week * weekSteps, (week + 1) * weekSteps)
            >= stint.steps();
  }
}
