package p3d.thesis;

import java.time.Duration;
import java.util.Collections;
import java.util.List;

/** A moment by which a step must end. */
final class Deadline {
  private static final Duration LONGEST = Duration.ofDays(365);

  private final long endNanos;

  private Deadline(long endNanos) {
    this.endNanos = endNanos;
  }

  static Deadline after(Duration time) {
    return new Deadline(System.nanoTime() + Collections.min(List.of(time, LONGEST)).toNanos());
  }

  Duration left() {
    return Duration.ofNanos(Math.max(0, endNanos - System.nanoTime()));
  }

  /** A solver reads a limit of zero milliseconds as no limit, so less than one counts as none. */
  boolean hasPassed() {
    return left().toMillis() == 0;
  }

  /** Returns the end of the first of so many equal parts of the time left. */
  Deadline share(int parts) {
    return after(left().dividedBy(parts));
  }
}
