package p3d.milp;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/** A linear expression with whole coefficients. It is immutable once it is handed on. */
final class Sum {
  private final Map<Integer, Long> terms = new LinkedHashMap<>();
  private long constant;

  static Sum of(long constant) {
    Sum sum = new Sum();
    sum.constant = constant;
    return sum;
  }

  static Sum variable(int index) {
    Sum sum = new Sum();
    sum.terms.put(index, 1L);
    return sum;
  }

  static <T> Sum over(Collection<T> items, Function<T, Sum> term) {
    Sum sum = new Sum();
    items.forEach(item -> sum.add(1, term.apply(item)));
    return sum;
  }

  /** Adds a multiple of another sum to this one, in place. */
  void add(long factor, Sum other) {
    constant += factor * other.constant;
    other.terms.forEach(
        (index, coefficient) -> terms.merge(index, factor * coefficient, Long::sum));
  }

  Sum plus(long factor, Sum other) {
    Sum sum = times(1);
    sum.add(factor, other);
    return sum;
  }

  Sum plus(long number) {
    return plus(1, of(number));
  }

  Sum minus(Sum other) {
    return plus(-1, other);
  }

  Sum times(long factor) {
    Sum sum = new Sum();
    sum.add(factor, this);
    return sum;
  }

  long constant() {
    return constant;
  }

  Map<Integer, Long> terms() {
    return terms;
  }

  long value(long[] solution) {
    long value = constant;
    for (Map.Entry<Integer, Long> term : terms.entrySet()) {
      value += term.getValue() * solution[term.getKey()];
    }
    return value;
  }
}
