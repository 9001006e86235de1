package p3d.milp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import p3d.model.Rule;

/** An integer linear program, in a form that both back ends take. */
final class IntegerProgram {
  record Variable(String name, long least, long most) {}

  /** The terms add up to at most {@code most}. */
  @SuppressWarnings("ArrayRecordComponent") // Rows are never compared, and there are many.
  record Row(String name, int[] variables, long[] coefficients, long most) {
    Map<Integer, Long> terms() {
      Map<Integer, Long> terms = new LinkedHashMap<>();
      for (int term = 0; term < variables.length; term++) {
        terms.put(variables[term], coefficients[term]);
      }
      return terms;
    }
  }

  private final List<Variable> variables = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();
  private final Map<Integer, Long> hints = new TreeMap<>();
  private Sum objective = Sum.of(0);
  private boolean contradictory;
  private int ranks;

  Sum integer(String name, long least, long most) {
    contradictory |= least > most;
    if (least >= most) {
      return Sum.of(least);
    }
    variables.add(new Variable(name + "_" + variables.size(), least, most));
    return Sum.variable(variables.size() - 1);
  }

  int nextRank() {
    return ranks++;
  }

  Sum binary(String name) {
    return integer(name, 0, 1);
  }

  void atMost(Rule rule, Sum less, Sum more) {
    atMost(rule.name().toLowerCase(Locale.ROOT), less, more);
  }

  /** Requires {@code less <= more}. Rows that the bounds already imply are dropped. */
  void atMost(String name, Sum less, Sum more) {
    Sum difference = less.minus(more);
    difference.terms().values().removeIf(coefficient -> coefficient == 0);
    if (highest(difference) <= 0) {
      return;
    }
    contradictory |= highest(difference.times(-1)) < 0;
    long divisor =
        Math.max(1, difference.terms().values().stream().reduce(0L, IntegerProgram::gcd));
    int[] indexes = difference.terms().keySet().stream().mapToInt(Integer::intValue).toArray();
    long[] coefficients =
        difference.terms().values().stream()
            .mapToLong(coefficient -> coefficient / divisor)
            .toArray();
    rows.add(
        new Row(
            name + "_" + rows.size(),
            indexes,
            coefficients,
            Math.floorDiv(-difference.constant(), divisor)));
  }

  void equal(String name, Sum one, Sum other) {
    atMost(name, one, other);
    atMost(name, other, one);
  }

  long highest(Sum sum) {
    long highest = sum.constant();
    for (Map.Entry<Integer, Long> term : sum.terms().entrySet()) {
      Variable variable = variables.get(term.getKey());
      highest += term.getValue() * (term.getValue() > 0 ? variable.most() : variable.least());
    }
    return highest;
  }

  void minimise(Sum sum) {
    objective = sum;
  }

  /** Suggests a value for a sum that is a single variable. */
  void hint(Sum variable, long value) {
    for (int index : variable.terms().keySet()) {
      hints.put(
          index,
          Math.max(variables.get(index).least(), Math.min(variables.get(index).most(), value)));
    }
  }

  /** Returns whether a single row or bound already rules out every solution. */
  boolean isContradictory() {
    return contradictory;
  }

  /**
   * Returns the size of the numbers that a solver must tell apart from their neighbours: the most
   * that a row's coefficients and limit, or the objective's terms, add up to.
   */
  double largestSum() {
    double largest = 0;
    for (Map.Entry<Integer, Long> term : objective().entrySet()) {
      Variable variable = variables.get(term.getKey());
      largest += Math.abs((double) term.getValue()) * Math.max(-variable.least(), variable.most());
    }
    for (Row row : rows) {
      double sum = Arrays.stream(row.coefficients()).mapToDouble(Math::abs).sum();
      largest = Math.max(largest, sum + Math.abs(row.most()));
    }
    return largest;
  }

  /** Returns whether some values keep every row exactly. */
  boolean isKeptBy(long[] values) {
    for (Row row : rows) {
      long sum = 0;
      for (int term = 0; term < row.variables().length; term++) {
        sum += row.coefficients()[term] * values[row.variables()[term]];
      }
      if (sum > row.most()) {
        return false;
      }
    }
    return true;
  }

  List<Variable> variables() {
    return variables;
  }

  List<Row> rows() {
    return rows;
  }

  Map<Integer, Long> hints() {
    return hints;
  }

  /** Returns the objective's coefficients in lowest terms; none when any solution will do. */
  Map<Integer, Long> objective() {
    long divisor = Math.max(1, objective.terms().values().stream().reduce(0L, IntegerProgram::gcd));
    Map<Integer, Long> reduced = new LinkedHashMap<>();
    objective.terms().forEach((index, coefficient) -> reduced.put(index, coefficient / divisor));
    return reduced;
  }

  static long gcd(long a, long b) {
    return b == 0 ? Math.abs(a) : gcd(b, a % b);
  }
}
