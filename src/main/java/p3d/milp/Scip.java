package p3d.milp;

import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;

/** Solves a program with SCIP. */
final class Scip {
  /** At a relative tolerance of 1e-7, a sum of this size errs by a tenth at most. */
  private static final double LARGEST_SUM = 1e6;

  private static final int NODES_A_SECOND = 200;

  private Scip() {}

  /** Returns whether SCIP's tolerances are fine enough for its verdict to be a proof. */
  static boolean canDecide(IntegerProgram program) {
    return program.largestSum() <= LARGEST_SUM;
  }

  /** SCIP computes in floating point, so values count only if they keep every row exactly. */
  static Solved solve(IntegerProgram program, SolverLimits limits) {
    for (double tolerance : new double[] {1e-7, 1e-9}) {
      Solved solved = solve(program, limits, tolerance);
      if (solved.values().map(program::isKeptBy).orElse(true)) {
        return solved;
      }
    }
    return Solved.UNKNOWN;
  }

  private static Solved solve(IntegerProgram program, SolverLimits limits, double tolerance) {
    MPSolver solver = load(program);
    MPSolverParameters parameters = new MPSolverParameters();
    parameters.setDoubleParam(MPSolverParameters.DoubleParam.PRIMAL_TOLERANCE, tolerance);
    // The default gap would call a solution optimal that is not.
    parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
    solver.setSolverSpecificParametersAsString(
        "misc/catchctrlc = FALSE\nrandomization/randomseedshift = "
            + (limits.seed() & Short.MAX_VALUE)
            + "\n"
            + limit(limits));
    try {
      MPSolver.ResultStatus status =
          limits.run(() -> solver.solve(parameters), solver::interruptSolve);
      return switch (status) {
        case INFEASIBLE -> Solved.NONE_EXISTS;
        case OPTIMAL, FEASIBLE ->
            new Solved(
                status == MPSolver.ResultStatus.OPTIMAL,
                Optional.of(
                    Arrays.stream(solver.variables())
                        .mapToLong(variable -> Math.round(variable.solutionValue()))
                        .toArray()));
        default -> Solved.UNKNOWN;
      };
    } finally {
      solver.delete();
    }
  }

  /** Returns the parameter that ends the search. A time would keep a run from repeating. */
  static String limit(SolverLimits limits) {
    return limits.repeatable()
        ? "limits/totalnodes = " + (long) (NODES_A_SECOND * limits.effort())
        : "limits/time = " + (long) Math.ceil(limits.effort());
  }

  private static MPSolver load(IntegerProgram program) {
    MPModelProto.Builder model = MPModelProto.newBuilder().setName("p3d");
    for (IntegerProgram.Variable variable : program.variables()) {
      model
          .addVariableBuilder()
          .setName(variable.name())
          .setIsInteger(true)
          .setLowerBound((double) variable.least())
          .setUpperBound((double) variable.most());
    }
    for (IntegerProgram.Row row : program.rows()) {
      MPConstraintProto.Builder constraint =
          model.addConstraintBuilder().setName(row.name()).setUpperBound((double) row.most());
      Arrays.stream(row.variables()).forEach(constraint::addVarIndex);
      Arrays.stream(row.coefficients())
          .forEach(coefficient -> constraint.addCoefficient((double) coefficient));
    }
    program
        .objective()
        .forEach(
            (index, coefficient) ->
                model.getVariableBuilder(index).setObjectiveCoefficient((double) coefficient));
    MPSolver solver = Objects.requireNonNull(MPSolver.createSolver("SCIP"), "OR-Tools has no SCIP");
    String fault = solver.loadModelFromProtoKeepNames(model.build());
    if (!fault.isEmpty()) {
      throw new IllegalStateException("SCIP refuses the model: " + fault);
    }
    return solver;
  }
}
