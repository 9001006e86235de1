package p3d.thesis;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A mixed-integer program in native memory. Nothing is named: a repeated name aborts CBC. */
final class Program implements AutoCloseable {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** CBC's driver keeps its state in globals, so two runs in one JVM must take turns. */
  private static final Object CBC_TURN = new Object();

  private static final long CBC_GRACE_MILLIS = 1000;

  private final ThesisBackend backend;
  private final MPSolver solver;
  private CompletableFuture<Verdict> cbcRun = CompletableFuture.completedFuture(Verdict.UNKNOWN);

  Program(ThesisBackend backend) {
    this.backend = backend;
    solver = MPSolver.createSolver(backend.name());
    if (solver == null) {
      throw new IllegalArgumentException("This build of OR-Tools has no " + backend);
    }
    solver.suppressOutput();
    if (backend == ThesisBackend.SCIP) {
      solver.setSolverSpecificParametersAsString("misc/catchctrlc = FALSE");
    }
  }

  /** One constraint: add each variable once, then close it with a bound. */
  static final class Row {
    private final MPConstraint constraint;

    private Row(MPConstraint constraint) {
      this.constraint = constraint;
    }

    Row plus(double coefficient, MPVariable variable) {
      constraint.setCoefficient(variable, coefficient);
      return this;
    }

    Row plus(MPVariable variable) {
      return plus(1, variable);
    }

    Row minus(MPVariable variable) {
      return plus(-1, variable);
    }

    Row plusAll(double coefficient, Collection<MPVariable> variables) {
      variables.forEach(variable -> plus(coefficient, variable));
      return this;
    }

    Row plusAll(Collection<MPVariable> variables) {
      return plusAll(1, variables);
    }

    void atMost(double bound) {
      constraint.setBounds(-INFINITY, bound);
    }

    void atLeast(double bound) {
      constraint.setBounds(bound, INFINITY);
    }

    void equalTo(double value) {
      constraint.setBounds(value, value);
    }
  }

  Row row() {
    return new Row(solver.makeConstraint());
  }

  MPVariable binary() {
    return solver.makeBoolVar("");
  }

  MPVariable notNegative(boolean whole) {
    return solver.makeVar(0, INFINITY, whole, "");
  }

  List<MPVariable> binaries(int count) {
    return Stream.generate(this::binary).limit(count).toList();
  }

  List<MPVariable> hours(int count) {
    return Stream.generate(() -> notNegative(false)).limit(count).toList();
  }

  void minimise(MPVariable variable) {
    solver.objective().setCoefficient(variable, 1);
    solver.objective().setMinimization();
  }

  /** Solves. Values and the bound may be read only if the verdict has a solution. */
  Verdict solve(Deadline deadline) {
    if (backend == ThesisBackend.SCIP) {
      return run(deadline.left());
    }
    // CBC cannot be interrupted, and ignores its limit while it solves a large model's first LP.
    long limit = deadline.left().toMillis();
    long patience = limit + Math.max(CBC_GRACE_MILLIS, limit / 20);
    cbcRun = CompletableFuture.supplyAsync(() -> runCbc(deadline), Program::inBackground);
    return cbcRun.copy().completeOnTimeout(Verdict.OVERRUN, patience, TimeUnit.MILLISECONDS).join();
  }

  private static void inBackground(Runnable job) {
    Thread thread = new Thread(job, "p3d-cbc");
    thread.setDaemon(true);
    thread.start();
  }

  private Verdict runCbc(Deadline deadline) {
    synchronized (CBC_TURN) {
      Duration limit = deadline.left();
      Duration before = processorTime();
      Verdict verdict = run(limit);
      // CBC limits processor time, and says "infeasible" when that runs out in its preprocessing.
      boolean ranOut = deadline.hasPassed() || processorTime().minus(before).compareTo(limit) >= 0;
      return verdict == Verdict.INFEASIBLE && ranOut ? Verdict.UNKNOWN : verdict;
    }
  }

  private Verdict run(Duration limit) {
    if (limit.toMillis() == 0) {
      return Verdict.UNKNOWN;
    }
    solver.setTimeLimit(limit.toMillis());
    return switch (solver.solve()) {
      case OPTIMAL -> Verdict.OPTIMAL;
      case FEASIBLE -> Verdict.FEASIBLE;
      case INFEASIBLE -> Verdict.INFEASIBLE;
      default -> Verdict.UNKNOWN;
    };
  }

  private static Duration processorTime() {
    return ProcessHandle.current().info().totalCpuDuration().orElse(Duration.ZERO);
  }

  double bestBound() {
    return solver.objective().bestBound();
  }

  int variableCount() {
    return solver.numVariables();
  }

  int constraintCount() {
    return solver.numConstraints();
  }

  /** Frees the model, unless CBC still works on it: the garbage collector frees that one later. */
  @Override
  public void close() {
    if (cbcRun.isDone()) {
      solver.delete();
    }
  }
}
