package p3d.search.timefold.moves;

import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import p3d.tuning.SearchSettings;

/** The moves' random choices. Those that no setting of their own steers have one of four odds. */
final class Dice {
  final RandomGenerator random;
  private final SearchSettings.Chance chances;

  Dice(long seed, SearchSettings.Chance chances) {
    random = new SplittableRandom(seed);
    this.chances = chances;
  }

  boolean chance(double probability) {
    return random.nextDouble() < probability;
  }

  boolean mostly() {
    return chance(chances.mostly());
  }

  boolean evenly() {
    return random.nextBoolean();
  }

  boolean sometimes() {
    return chance(chances.sometimes());
  }

  boolean rarely() {
    return chance(chances.rarely());
  }

  /** Returns a number from 0 to 1. */
  double share() {
    return random.nextDouble();
  }

  int below(int limit) {
    return random.nextInt(limit);
  }

  <T> T any(List<T> choices) {
    return choices.get(below(choices.size()));
  }
}
