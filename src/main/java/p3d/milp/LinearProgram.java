package p3d.milp;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import com.google.ortools.linearsolver.MPVariableProto;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** A linear program to minimise, with bounds on every variable. OR-Tools must be loaded. */
final class LinearProgram {
  /** Far above the rounding of the sums and of the data, as a share of the terms summed. */
  private static final double ROUNDING = 1e-10;

  private final MPModelProto.Builder model = MPModelProto.newBuilder();
  private final List<Row> rows = new ArrayList<>();

  /** Its terms add up to at most a number. */
  static final class Row {
    private final int index;
    private final double most;
    private final Map<Integer, Double> terms = new LinkedHashMap<>();

    private Row(int index, double most) {
      this.index = index;
      this.most = most;
    }

    Row add(double coefficient, int variable) {
      terms.merge(variable, coefficient, Double::sum);
      return this;
    }
  }

  /** An optimum, as far as the solver's tolerances go. */
  final class Solution {
    private final double[] values;
    private final double[] prices;

    private Solution(double[] values, double[] prices) {
      this.values = values;
      this.prices = prices;
    }

    double value(int variable) {
      return values[variable];
    }

    /** Returns what one more unit of room in a row would save. */
    double price(Row row) {
      return prices[row.index];
    }

    /**
     * Returns a cost that no solution is below. It owes nothing to the solver's tolerances, since
     * any prices give such a bound by weak duality.
     */
    double provenLeast() {
      double[] reduced =
          model.getVariableList().stream()
              .mapToDouble(MPVariableProto::getObjectiveCoefficient)
              .toArray();
      double least = 0;
      double summed = 0;
      for (Row row : rows) {
        least -= price(row) * row.most;
        summed += price(row) * Math.abs(row.most);
        for (Map.Entry<Integer, Double> term : row.terms.entrySet()) {
          double added = price(row) * term.getValue();
          reduced[term.getKey()] += added;
          summed += Math.abs(added * model.getVariable(term.getKey()).getUpperBound());
        }
      }
      for (int index = 0; index < reduced.length; index++) {
        MPVariableProto variable = model.getVariable(index);
        least +=
            reduced[index]
                * (reduced[index] > 0 ? variable.getLowerBound() : variable.getUpperBound());
      }
      return least - ROUNDING * summed;
    }
  }

  /** Returns the index of a new variable. Neither bound may be negative or infinite. */
  int variable(double least, double most, double cost) {
    model.addVariable(
        MPVariableProto.newBuilder()
            .setLowerBound(least)
            .setUpperBound(most)
            .setObjectiveCoefficient(cost));
    return model.getVariableCount() - 1;
  }

  Row atMost(double most) {
    Row row = new Row(rows.size(), most);
    rows.add(row);
    return row;
  }

  /** Returns nothing if there is no solution, or the solver is stopped first. */
  Optional<Solution> solve(BooleanSupplier stop) {
    model.clearConstraint();
    for (Row row : rows) {
      model.addConstraint(
          MPConstraintProto.newBuilder()
              .setUpperBound(row.most)
              .addAllVarIndex(row.terms.keySet())
              .addAllCoefficient(row.terms.values()));
    }
    MPSolver solver = Objects.requireNonNull(MPSolver.createSolver("GLOP"), "OR-Tools has no GLOP");
    try {
      String fault = solver.loadModelFromProto(model.build());
      if (!fault.isEmpty()) {
        throw new IllegalStateException("GLOP refuses the model: " + fault);
      }
      if (new SolverLimits(0, true, 0, stop).run(solver::solve, solver::interruptSolve)
          != MPSolver.ResultStatus.OPTIMAL) {
        return Optional.empty();
      }
      return Optional.of(
          new Solution(
              Arrays.stream(solver.variables()).mapToDouble(MPVariable::solutionValue).toArray(),
              Arrays.stream(solver.constraints())
                  .mapToDouble(MPConstraint::dualValue)
                  .map(dual -> Math.max(0, -dual))
                  .toArray()));
    } finally {
      solver.delete();
    }
  }
}
