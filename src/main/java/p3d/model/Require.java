package p3d.model;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Argument checks for the records of this package. */
final class Require {
  private Require() {}

  static void that(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalArgumentException(otherwise);
    }
  }

  static void notNegative(double value, String what) {
    if (!Double.isFinite(value) || value < 0) {
      throw new IllegalArgumentException(what + " must be zero or more, not " + value);
    }
  }

  /** Returns the names of the items, which must all differ. */
  static <T> Set<String> distinctNames(List<T> items, Function<T, String> name, String kind) {
    Set<String> names = new HashSet<>();
    for (T item : items) {
      if (!names.add(name.apply(item))) {
        throw new IllegalArgumentException(kind + " '" + name.apply(item) + "' appears twice");
      }
    }
    return names;
  }
}
