package p3d.placement;

import p3d.graph.Bits;
import p3d.graph.TaskGraph;

/**
 * What some people have free in the week in which a need ends, laid out so that bisecting for its
 * last step is cheap.
 */
final class LastWeek {
  private final Occupancy occupancy;
  private final int words;
  private final long[] free;
  private final int[] offers;
  private final int[] least;

  LastWeek(TaskGraph graph, Occupancy occupancy) {
    this.occupancy = occupancy;
    words = Bits.words(graph.weekSteps());
    offers = new int[graph.people().size()];
    least = new int[offers.length];
    free = new long[offers.length * words];
  }

  /** Puts a person in a slot, with the most and the fewest steps that they offer from a step on. */
  void load(int slot, int person, int week, int from, int offer, int fewest) {
    offers[slot] = offer;
    least[slot] = fewest;
    for (int word = 0; word < words; word++) {
      free[slot * words + word] =
          occupancy.free(person, week, word) & Bits.from(from - word * Long.SIZE);
    }
  }

  int offer(int slot) {
    return offers[slot];
  }

  int least(int slot) {
    return least[slot];
  }

  /**
   * Returns the largest booking that ends by a step, from 1 on, or 0 if even the minimum does not.
   */
  int booking(int slot, int step) {
    int count = 0;
    if (words == 1) {
      count = Long.bitCount(free[slot] << -step);
    } else {
      for (int word = 0; word < words; word++) {
        count += Long.bitCount(free[slot * words + word] & ~Bits.from(step - word * Long.SIZE));
      }
    }
    // Without a branch, which would be mispredicted half of the time.
    return Math.min(offers[slot], count) & ((least[slot] - 1 - count) >> 31);
  }
}
