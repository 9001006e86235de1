package p3d.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * When a task is done and by whom: its bookings, packed. Those of one person follow each other, by
 * week.
 */
public final class Placement {
  /** Stands for a task that is not placed, as in a project that is left out. */
  public static final Placement NONE = new Placement(new long[0], 1, TaskGraph.NEVER, 0);

  private static final int FIELD = 16;
  private static final int MASK = (1 << FIELD) - 1;

  /** For each booking a header, then a bit for each step of its week. */
  private final long[] packed;

  private final int stride;
  private final int start;
  private final int end;

  private Placement(long[] packed, int stride, int start, int end) {
    this.packed = packed;
    this.stride = stride;
    this.start = start;
    this.end = end;
  }

  /** Returns the placement of a milestone. */
  public static Placement at(int clock) {
    return new Placement(NONE.packed, 1, clock, clock);
  }

  public static Placement of(int weekSteps, List<Booking> bookings) {
    Builder builder = new Builder(weekSteps);
    for (Booking booking :
        bookings.stream()
            .sorted(
                Comparator.comparingInt(Booking::need)
                    .thenComparingInt(Booking::person)
                    .thenComparingInt(Booking::week))
            .toList()) {
      long[] bits = Arrays.copyOf(booking.steps().toLongArray(), Bits.words(weekSteps));
      builder.add(
          booking.person(),
          booking.need(),
          booking.week(),
          bits,
          0,
          0,
          booking.steps().cardinality());
    }
    return builder.build(NONE);
  }

  /** Collects bookings without allocating, and is used again and again. */
  public static final class Builder {
    private final int weekSteps;
    private final int stride;
    private long[] packed = new long[64];
    private int length;
    private int start = TaskGraph.NEVER;
    private int end;

    public Builder(int weekSteps) {
      this.weekSteps = weekSteps;
      stride = 1 + Bits.words(weekSteps);
    }

    public void clear() {
      length = 0;
      start = TaskGraph.NEVER;
      end = 0;
    }

    /**
     * Adds a booking of the first free steps from a step of the week on. The week's bits begin at
     * an offset in {@code free}.
     */
    public void add(int person, int need, int week, long[] free, int offset, int from, int steps) {
      if (length + stride > packed.length) {
        packed = Arrays.copyOf(packed, 2 * (length + stride));
      }
      packed[length] = (((long) need << FIELD | person) << FIELD | week) << FIELD | steps;
      int left = steps;
      for (int word = 0; word < stride - 1; word++) {
        int first = word * Long.SIZE;
        long bits = Bits.lowest(free[offset + word] & Bits.from(from - first), left);
        packed[length + 1 + word] = bits;
        if (bits != 0) {
          left -= Long.bitCount(bits);
          start = Math.min(start, week * weekSteps + first + Long.numberOfTrailingZeros(bits));
          end =
              Math.max(end, week * weekSteps + first + Long.SIZE - Long.numberOfLeadingZeros(bits));
        }
      }
      length += stride;
    }

    public int start() {
      return start;
    }

    public int end() {
      return end;
    }

    /** Returns the placement, which is {@code usual} itself if they are equal. */
    public Placement build(Placement usual) {
      return Arrays.equals(packed, 0, length, usual.packed, 0, usual.packed.length)
          ? usual
          : new Placement(Arrays.copyOf(packed, length), stride, start, end);
    }
  }

  public boolean isPlaced() {
    return start != TaskGraph.NEVER;
  }

  public int start() {
    return start;
  }

  public int end() {
    return end;
  }

  /** Returns the number of bookings. */
  public int size() {
    return stride == 2 ? packed.length >> 1 : packed.length / stride;
  }

  public int need(int booking) {
    return (int) (packed[booking * stride] >>> (3 * FIELD));
  }

  public int person(int booking) {
    return (int) (packed[booking * stride] >>> (2 * FIELD)) & MASK;
  }

  public int week(int booking) {
    return (int) (packed[booking * stride] >>> FIELD) & MASK;
  }

  public int steps(int booking) {
    return (int) packed[booking * stride] & MASK;
  }

  /** Returns the steps of all bookings. */
  public int steps() {
    return IntStream.range(0, size()).map(this::steps).sum();
  }

  /** Returns one word of a booking's bit for each step of its week. */
  public long bits(int booking, int word) {
    return packed[booking * stride + 1 + word];
  }

  /** Returns whether a booking is its person's first. */
  public boolean joinsAt(int booking) {
    return booking == 0 || person(booking - 1) != person(booking);
  }

  /** Returns how many unbroken stretches a booking has. */
  public int stretches(int booking) {
    int count = 0;
    long carry = 0;
    for (int word = 0; word < stride - 1; word++) {
      long bits = bits(booking, word);
      count += Long.bitCount(bits & ~(bits << 1 | carry));
      carry = bits >>> (Long.SIZE - 1);
    }
    return count;
  }

  /** Returns a bit for each person who works in it. */
  public BitSet people() {
    BitSet people = new BitSet();
    for (int at = 0; at < size(); at++) {
      people.set(person(at));
    }
    return people;
  }

  public boolean has(int person) {
    for (int at = 0; at < size(); at++) {
      if (person(at) == person) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether someone has a booking in both, in the same week. */
  public boolean sharesAWeek(Placement other) {
    for (int at = 0; at < size(); at++) {
      if (other.bookingOf(person(at), week(at)) >= 0) {
        return true;
      }
    }
    return false;
  }

  /** Returns the booking of a person in a week, or -1. */
  public int bookingOf(int person, int week) {
    for (int at = 0; at < size(); at++) {
      if (week(at) == week && person(at) == person) {
        return at;
      }
    }
    return -1;
  }

  /** Returns the work done on the need at a position. */
  public double workDone(TaskNode task, int need) {
    RoleNode role = task.needs().get(need).role();
    double work = 0;
    for (int at = 0; at < size(); at++) {
      work += need(at) == need ? steps(at) * role.rate(person(at), week(at)) : 0;
    }
    return work;
  }

  /** Returns how many even shares the need at a position gets in its fullest week. */
  public double fullestWeek(TaskGraph graph, TaskNode task, int need) {
    Map<Integer, Double> shares = new HashMap<>();
    for (int at = 0; at < size() && task.needs().get(need).isPaced(); at++) {
      if (need(at) == need) {
        shares.merge(
            week(at),
            (double) steps(at) / task.needs().get(need).share(graph.person(person(at)), week(at)),
            Double::sum);
      }
    }
    return shares.values().stream().reduce(0.0, Math::max) - 1e-9;
  }

  /** Unpacks the bookings. */
  public List<Booking> bookings() {
    List<Booking> bookings = new ArrayList<>(size());
    for (int at = 0; at < size(); at++) {
      bookings.add(
          new Booking(
              person(at),
              need(at),
              week(at),
              BitSet.valueOf(Arrays.copyOfRange(packed, at * stride + 1, (at + 1) * stride))));
    }
    return bookings;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Placement placement
        && start == placement.start
        && Arrays.equals(packed, placement.packed);
  }

  @Override
  public int hashCode() {
    return 31 * start + Arrays.hashCode(packed);
  }
}
