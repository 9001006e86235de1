package p3d.milp;

import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import p3d.ortools.Interruptible;

/**
 * How long a solver may run, and on what.
 *
 * @param effort about the seconds of one core
 * @param repeatable whether the run must repeat, so that it takes one core and counts its effort in
 *     work
 * @param stop polled while the solver runs
 */
public record SolverLimits(double effort, boolean repeatable, long seed, BooleanSupplier stop) {
  <T> T run(Supplier<T> solve, Runnable interrupt) {
    return Interruptible.run(solve, interrupt, stop);
  }
}
