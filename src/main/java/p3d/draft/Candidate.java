package p3d.draft;

import java.util.Arrays;
import p3d.model.grid.Worker;

/** Someone considered for a demand, and the work they could have done by the week reached. */
final class Candidate {
  final Worker worker;
  final double rate;
  final boolean required;
  final boolean takesSeat;
  final int firstWeek;

  /** Steps in each week from {@link #firstWeek}. */
  private int[] steps = new int[8];

  int totalSteps;

  Candidate(Worker worker, double rate, boolean required, boolean takesSeat, int firstWeek) {
    this.worker = worker;
    this.rate = rate;
    this.required = required;
    this.takesSeat = takesSeat;
    this.firstWeek = firstWeek;
  }

  double work() {
    return totalSteps * rate;
  }

  int steps(int week) {
    int at = week - firstWeek;
    return at >= 0 && at < steps.length ? steps[at] : 0;
  }

  void setSteps(int week, int count) {
    int change = count - steps(week);
    if (change != 0) {
      if (week - firstWeek >= steps.length) {
        steps = Arrays.copyOf(steps, 2 * (week - firstWeek));
      }
      steps[week - firstWeek] = count;
      totalSteps += change;
    }
  }
}
