package p3d.milp;

import java.util.Optional;

/**
 * What a back end made of a program.
 *
 * @param proven whether the values are optimal or, when there are none, that none exist
 */
record Solved(boolean proven, Optional<long[]> values) {
  static final Solved NONE_EXISTS = new Solved(true, Optional.empty());
  static final Solved UNKNOWN = new Solved(false, Optional.empty());
}
