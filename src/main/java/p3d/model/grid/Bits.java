package p3d.model.grid;

import java.util.Arrays;

/** Range operations on a bit for each step. Unlike {@link BitSet} it can count within a range. */
public final class Bits {
  private Bits() {}

  public static long[] of(int size) {
    return new long[size / Long.SIZE + 1];
  }

  public static boolean get(long[] bits, int index) {
    return (bits[index >> 6] & (1L << index)) != 0;
  }

  public static int count(long[] bits, int from, int to) {
    int count = 0;
    for (int word = from >> 6; from < to && word <= (to - 1) >> 6; word++) {
      count += Long.bitCount(bits[word] & mask(word, from, to));
    }
    return count;
  }

  public static void set(long[] bits, int from, int to, boolean value) {
    for (int word = from >> 6; from < to && word <= (to - 1) >> 6; word++) {
      long mask = mask(word, from, to);
      bits[word] = value ? bits[word] | mask : bits[word] & ~mask;
    }
  }

  /** Returns the first index in the range whose bit has the value, or {@code to}. */
  public static int next(long[] bits, int from, int to, boolean value) {
    for (int word = from >> 6; from < to && word <= (to - 1) >> 6; word++) {
      long matches = (value ? bits[word] : ~bits[word]) & mask(word, from, to);
      if (matches != 0) {
        return (word << 6) + Long.numberOfTrailingZeros(matches);
      }
    }
    return to;
  }

  /** Returns the first {@code count} set bits of the range, as pairs of start and end. */
  public static int[] firstRuns(long[] bits, int from, int to, int count) {
    int[] runs = new int[0];
    int clock = from;
    for (int left = count; left > 0; ) {
      int start = next(bits, clock, to, true);
      if (start == to) {
        throw new IllegalArgumentException("The range has fewer than " + count + " free steps");
      }
      clock = next(bits, start, Math.min(to, start + left), false);
      left -= clock - start;
      runs = Arrays.copyOf(runs, runs.length + 2);
      runs[runs.length - 2] = start;
      runs[runs.length - 1] = clock;
    }
    return runs;
  }

  private static long mask(int word, int from, int to) {
    long low = word == from >> 6 ? -1L << from : -1L;
    long high = word == (to - 1) >> 6 ? -1L >>> -to : -1L;
    return low & high;
  }
}
