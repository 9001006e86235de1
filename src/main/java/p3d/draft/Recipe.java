package p3d.draft;

import java.util.random.RandomGenerator;

/**
 * A priority rule with weights. It starts from first come, first served, which leaves the least
 * work half done, and bends that order.
 *
 * @param largeEarly moves large projects forward, so that only small ones are left at the end
 * @param lateOnly confines that to the later starts; 0 is all of them
 * @param smallFirst moves small projects forward among the early starts, so that later roles get
 *     work soon
 * @param scarceAhead moves projects that need scarce roles forward, most in mid-plan, so that those
 *     roles never wait
 * @param scarceFirst moves them forward throughout
 * @param shuffle mixes projects that start at about the same time
 * @param urgency how far ahead of its deadline or due date a project is taken, as a share of the
 *     plan
 * @param valueFirst moves optional projects forward by their value for each hour
 */
public record Recipe(
    double largeEarly,
    double lateOnly,
    double smallFirst,
    double scarceAhead,
    double scarceFirst,
    double shuffle,
    double urgency,
    double valueFirst) {

  /** Aims at the makespan. */
  public static final Recipe BALANCED = new Recipe(8, 1, 0, 0.4, 0, 0.05, 0.7, 0.5);

  /** Aims at the flow. */
  public static final Recipe HASTY = new Recipe(4, 4, 30, 0.3, 0, 0.05, 0.7, 0.5);

  /** Returns a recipe with a few weights changed at random. */
  public Recipe varied(RandomGenerator random) {
    double[] weights = {
      largeEarly, lateOnly, smallFirst, scarceAhead, scarceFirst, shuffle, urgency, valueFirst
    };
    double[] strides = {2, 1, 2 + Math.abs(smallFirst) / 3, 0.3, 0.1, 0.1, 0.2, 0.3};
    do {
      int at = random.nextInt(weights.length);
      weights[at] += strides[at] * random.nextGaussian();
    } while (random.nextInt(3) > 0);
    return new Recipe(
        weights[0],
        Math.abs(weights[1]),
        weights[2],
        weights[3],
        weights[4],
        weights[5],
        weights[6],
        weights[7]);
  }
}
