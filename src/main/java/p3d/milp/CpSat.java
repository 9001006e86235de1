package p3d.milp;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.LinearConstraintProto;
import java.util.Arrays;
import java.util.Optional;

/** Solves a program with CP-SAT. */
final class CpSat {
  /**
   * Presolve adds a row's coefficients up in 32 bits, and may then prove what is false
   * (google/or-tools#5293). It also merges rows, so this leaves a wide margin.
   */
  private static final double LARGEST_TO_PRESOLVE = 1 << 26;

  private CpSat() {}

  static Solved solve(IntegerProgram program, SolverLimits limits) {
    CpModel model = new CpModel();
    fill(model.getBuilder(), program);
    CpSolver solver = new CpSolver();
    solver
        .getParameters()
        .setCatchSigintSignal(false)
        .setAbsoluteGapLimit(0)
        .setCpModelPresolve(program.largestSum() <= LARGEST_TO_PRESOLVE)
        .setRandomSeed((int) (limits.seed() & Integer.MAX_VALUE))
        .setMaxDeterministicTime(limits.effort())
        .setNumWorkers(limits.repeatable() ? 1 : 2);
    if (!limits.repeatable()) {
      // The LP that folds symmetries refutes fastest, and plain restarts find plans fastest.
      solver
          .getParameters()
          .addSubsolvers("max_lp_sym")
          .addSubsolvers("quick_restart_no_lp")
          .setNumFullSubsolvers(2);
    } else {
      solver
          .getParameters()
          .setLinearizationLevel(2)
          .setUseSymmetryInLp(true)
          .setAddLpConstraintsLazily(false);
    }
    CpSolverStatus status = limits.run(() -> solver.solve(model), solver::stopSearch);
    return switch (status) {
      case INFEASIBLE -> Solved.NONE_EXISTS;
      case OPTIMAL, FEASIBLE ->
          new Solved(
              status == CpSolverStatus.OPTIMAL,
              Optional.of(
                  solver.response().getSolutionList().stream()
                      .mapToLong(Long::longValue)
                      .toArray()));
      default -> Solved.UNKNOWN;
    };
  }

  private static void fill(CpModelProto.Builder model, IntegerProgram program) {
    for (IntegerProgram.Variable variable : program.variables()) {
      model.addVariablesBuilder().addDomain(variable.least()).addDomain(variable.most());
    }
    for (IntegerProgram.Row row : program.rows()) {
      LinearConstraintProto.Builder linear =
          model
              .addConstraintsBuilder()
              .getLinearBuilder()
              .addDomain(Long.MIN_VALUE)
              .addDomain(row.most());
      Arrays.stream(row.variables()).forEach(linear::addVars);
      Arrays.stream(row.coefficients()).forEach(linear::addCoeffs);
    }
    program
        .objective()
        .forEach(
            (index, coefficient) ->
                model.getObjectiveBuilder().addVars(index).addCoeffs(coefficient));
    program
        .hints()
        .forEach((index, value) -> model.getSolutionHintBuilder().addVars(index).addValues(value));
  }
}
