package p3d.placement;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import p3d.graph.Availability;
import p3d.graph.Bits;
import p3d.graph.BookingLimits;
import p3d.graph.NeedNode;
import p3d.graph.Placement;
import p3d.graph.RoleNode;
import p3d.graph.TaskGraph;
import p3d.graph.TaskNode;
import p3d.model.Limits;

/**
 * The steps, capacity and task places that each person has left in each week. Steps count from the
 * start of their week.
 */
public final class Occupancy {
  private static final int FIELD = 16;
  private static final int MASK = (1 << FIELD) - 1;

  /** More bookings than this in a person's week are kept, but not listed. */
  private static final int MOST_LISTED = 8;

  private final TaskGraph graph;
  private final int people;
  private final int words;
  private final int listed;

  /**
   * By week and person: a word with the room, the minimum booking and the places, then a bit for
   * each free step.
   */
  private long[] cells = new long[0];

  /** By week and person, the tasks booked: each index plus one, and 0 for none. */
  private int[] tasks = new int[0];

  /**
   * By role and week, a bit for each holder who can take a booking, so that full weeks cost nothing
   * to pass.
   */
  private final long[][] bookable;

  private final int[] holderWords;

  /** By person, pairs of a role and their rank among its holders. */
  private final int[][] ranks;

  private int weeks;

  Occupancy(TaskGraph graph) {
    this.graph = graph;
    people = graph.people().size();
    words = Bits.words(graph.weekSteps());
    listed = Math.min(MOST_LISTED, graph.settings().maxTasksPerWeek());
    List<RoleNode> roles = graph.roles();
    holderWords = roles.stream().mapToInt(role -> Bits.words(role.holders().size())).toArray();
    bookable = new long[roles.size()][0];
    ranks = new int[people][0];
    for (RoleNode role : roles) {
      for (int rank = 0; rank < role.holders().size(); rank++) {
        int person = role.holder(rank);
        int[] held = Arrays.copyOf(ranks[person], ranks[person].length + 2);
        held[held.length - 2] = role.index();
        held[held.length - 1] = rank;
        ranks[person] = held;
      }
    }
  }

  /** Makes a week ready for use. Most plans never reach the later ones. */
  public void reach(int week) {
    if (week >= weeks) {
      grow(Math.min(Limits.WEEKS, 16 + week + week / 2));
    }
  }

  private void grow(int until) {
    cells = Arrays.copyOf(cells, until * people * (1 + words));
    tasks = Arrays.copyOf(tasks, until * people * listed);
    Arrays.setAll(bookable, role -> Arrays.copyOf(bookable[role], until * holderWords[role]));
    for (; weeks < until; weeks++) {
      for (int person = 0; person < people; person++) {
        Availability own = graph.person(person).availability();
        int cell = cell(person, weeks);
        cells[cell] =
            ((long) Math.min(own.taskPlaces(weeks), MASK) << FIELD | own.least(weeks)) << FIELD
                | own.room(weeks);
        for (int word = 0; word < words; word++) {
          cells[cell + 1 + word] = own.openBits(weeks, word);
        }
        if (isOpen(cells[cell])) {
          flipBookable(person, weeks);
        }
      }
    }
  }

  /** Takes or gives back a placement's steps. */
  void book(TaskNode task, Placement placement, boolean taken) {
    for (int at = 0, size = placement.size(); at < size; at++) {
      int person = placement.person(at);
      int week = placement.week(at);
      reach(week);
      int cell = cell(person, week);
      long before = cells[cell];
      long used =
          placement.steps(at) + (task.past().begun(person, week) == 0 ? 1L << (2 * FIELD) : 0);
      cells[cell] = taken ? before - used : before + used;
      for (int word = 0; word < words; word++) {
        cells[cell + 1 + word] ^= placement.bits(at, word);
      }
      if (isOpen(before) != isOpen(cells[cell])) {
        flipBookable(person, week);
      }
      int entry = task.index() + 1;
      for (int slot = (week * people + person) * listed, end = slot + listed; slot < end; slot++) {
        if (tasks[slot] == (taken ? 0 : entry)) {
          tasks[slot] = taken ? entry : 0;
          break;
        }
      }
    }
  }

  private void flipBookable(int person, int week) {
    int[] held = ranks[person];
    for (int at = 0; at < held.length; at += 2) {
      bookable[held[at]][week * holderWords[held[at]] + (held[at + 1] >> 6)] ^= 1L << held[at + 1];
    }
  }

  /**
   * Returns the rank of the next holder who can take a booking in a week, or at least {@code to}.
   */
  int nextBookable(int role, int week, int from, int to) {
    long[] bits = bookable[role];
    int offset = week * holderWords[role];
    for (int rank = from; rank < to; rank = (rank | 63) + 1) {
      long rest = bits[offset + (rank >> 6)] >>> rank;
      if (rest != 0) {
        return rank + Long.numberOfTrailingZeros(rest);
      }
    }
    return to;
  }

  /**
   * Returns the largest booking that fits a week from a step on, or 0 if even the minimum does not.
   *
   * @param begun the steps that the booking has already, from before a re-plan
   */
  int usable(NeedNode need, int person, int week, int from, int begun) {
    int most =
        need.hasLimits() ? need.most(graph.person(person), week) - begun : BookingLimits.UNLIMITED;
    int fewest = fewest(need, person, week, begun);
    return most < fewest ? 0 : Math.min(most, usable(person, week, from, fewest, begun > 0));
  }

  /** Returns the same for a new booking of a need with no limits of its own. */
  public int usable(int person, int week, int from) {
    return usable(person, week, from, least(person, week), false);
  }

  /** Returns the fewest steps that a booking may add. */
  int fewest(NeedNode need, int person, int week, int begun) {
    int usual = least(person, week);
    return Math.max(
        1, (need.hasLimits() ? need.least(graph.person(person), week, usual) : usual) - begun);
  }

  private int usable(int person, int week, int from, int fewest, boolean begun) {
    int cell = cell(person, week);
    long state = cells[cell];
    if (room(state) < fewest || (places(state) == 0 && !begun)) {
      return 0;
    }
    int free = Long.bitCount(cells[cell + 1] & Bits.from(from));
    for (int word = 1; word < words; word++) {
      free += Long.bitCount(cells[cell + 1 + word] & Bits.from(from - word * Long.SIZE));
    }
    return free >= fewest ? Math.min(room(state), free) : 0;
  }

  /**
   * Returns the step just after the last of a booking that takes the first free steps from one on.
   */
  int endOf(int person, int week, int from, int steps) {
    int cell = cell(person, week);
    int left = steps;
    for (int word = 0; ; word++) {
      long bits = Bits.lowest(cells[cell + 1 + word] & Bits.from(from - word * Long.SIZE), left);
      left -= Long.bitCount(bits);
      if (left == 0) {
        return (word + 1) * Long.SIZE - Long.numberOfLeadingZeros(bits);
      }
    }
  }

  /**
   * Returns the first clock, from one on, at which a person can begin a booking, or {@link
   * TaskGraph#NEVER}.
   */
  public int nextFree(int person, int clock) {
    int weekSteps = graph.weekSteps();
    int last = graph.person(person).availability().end();
    for (int week = clock / weekSteps; week * weekSteps < last; week++) {
      reach(week);
      int from = Math.max(0, clock - week * weekSteps);
      if (usable(person, week, from) > 0) {
        return week * weekSteps + endOf(person, week, from, 1) - 1;
      }
    }
    return TaskGraph.NEVER;
  }

  /** Returns whether all of some steps of a week are free. */
  boolean isFree(int person, int week, int from, int to) {
    for (int word = from / Long.SIZE; word * Long.SIZE < to; word++) {
      long wanted = Bits.from(from - word * Long.SIZE) & ~Bits.from(to - word * Long.SIZE);
      if ((wanted & ~free(person, week, word)) != 0) {
        return false;
      }
    }
    return true;
  }

  long free(int person, int week, int word) {
    return cells[cell(person, week) + 1 + word];
  }

  /** Returns the largest booking that leaves room and a place for another, or less than 1. */
  int mostLeavingAGap(int person, int week) {
    long state = cells[cell(person, week)];
    return places(state) == 1 ? 0 : room(state) - least(state);
  }

  int room(int person, int week) {
    return room(cells[cell(person, week)]);
  }

  int least(int person, int week) {
    return least(cells[cell(person, week)]);
  }

  /** Returns the capacity that a booking of so many steps would leave unusable. */
  int stranded(int person, int week, int steps) {
    long state = cells[cell(person, week)];
    int left = room(state) - steps;
    return left < least(state) || places(state) == 1 ? left : 0;
  }

  /** Adds a booking of the first free steps from one on. */
  void addTo(Placement.Builder builder, int person, int need, int week, int from, int steps) {
    builder.add(person, need, week, cells, cell(person, week) + 1, from, steps);
  }

  /** Returns whether one of a placement's bookings fits exactly as it is. */
  public boolean fits(TaskNode task, Placement placement, int booking) {
    int person = placement.person(booking);
    int week = placement.week(booking);
    reach(week);
    for (int word = 0; word < words; word++) {
      if ((placement.bits(booking, word) & ~cells[cell(person, week) + 1 + word]) != 0) {
        return false;
      }
    }
    return placement.steps(booking)
            >= task.least(placement.need(booking), graph.person(person), week)
        && placement.steps(booking)
            <= usable(
                task.needs().get(placement.need(booking)),
                person,
                week,
                0,
                task.past().begun(person, week));
  }

  /**
   * Returns a task that a person has in a week, or -1. Any number that is not negative picks one.
   */
  int anyTask(int person, int week, int pick) {
    for (int tried = 0; week >= 0 && week < weeks && tried < listed; tried++) {
      int entry = tasks[(week * people + person) * listed + (pick + tried) % listed];
      if (entry > 0) {
        return entry - 1;
      }
    }
    return -1;
  }

  /** Adds the tasks that a person has in a week to a set. */
  void addTasks(int person, int week, BitSet found) {
    for (int slot = 0; week < weeks && slot < listed; slot++) {
      int entry = tasks[(week * people + person) * listed + slot];
      if (entry > 0) {
        found.set(entry - 1);
      }
    }
  }

  private int cell(int person, int week) {
    return (week * people + person) * (1 + words);
  }

  private static boolean isOpen(long state) {
    return places(state) > 0 && room(state) >= least(state);
  }

  private static int room(long state) {
    return (int) state & MASK;
  }

  private static int least(long state) {
    return (int) (state >>> FIELD) & MASK;
  }

  private static int places(long state) {
    return (int) (state >>> (2 * FIELD));
  }
}
