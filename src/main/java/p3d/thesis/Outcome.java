package p3d.thesis;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The end of one run of the MILP.
 *
 * @param work the solution, if the verdict has one
 * @param bound the fewest weeks that this model can take, as far as is proven; zero if nothing is
 */
record Outcome(
    Verdict verdict, List<Work> work, int bound, int horizon, int variables, int constraints) {

  /** Returns the outcome of a model that was never built. */
  static Outcome unbuilt(Verdict verdict, int horizon) {
    return new Outcome(verdict, List.of(), 0, horizon, 0, 0);
  }

  Outcome withBound(int weeks) {
    return new Outcome(verdict, work, Math.max(bound, weeks), horizon, variables, constraints);
  }

  int makespan() {
    return work.stream().mapToInt(Work::week).max().orElse(0);
  }

  double flow() {
    Map<String, Double> weighted = new TreeMap<>();
    for (Work one : work) {
      weighted.merge(one.project(), one.chain().priority() * one.week(), Math::max);
    }
    return weighted.values().stream().mapToDouble(Double::doubleValue).sum();
  }
}
