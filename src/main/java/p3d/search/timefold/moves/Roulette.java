package p3d.search.timefold.moves;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;

/**
 * Picks items at random, each as often as the root of its cost, so that the small ones get turns
 * too.
 */
final class Roulette<T> {
  private final List<T> items = new ArrayList<>();
  private final double[] sums;

  Roulette(List<T> all, ToDoubleFunction<T> cost) {
    sums = new double[all.size()];
    double sum = 0;
    for (T item : all) {
      double own = cost.applyAsDouble(item);
      if (own > 0) {
        sum += Math.sqrt(own);
        sums[items.size()] = sum;
        items.add(item);
      }
    }
  }

  boolean isEmpty() {
    return items.isEmpty();
  }

  T pick(RandomGenerator random) {
    int at =
        Arrays.binarySearch(sums, 0, items.size(), random.nextDouble() * sums[items.size() - 1]);
    return items.get(at < 0 ? -at - 1 : at);
  }
}
