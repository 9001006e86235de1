package p3d.milp;

import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;

/**
 * Answers questions exactly: it solves the weekly model, and refines the weeks that cannot be
 * worked until all can.
 */
public final class Milp {
  /** The most bookings to choose from. Beyond it a model takes gigabytes and solves nothing. */
  public static final long LARGEST = 60_000;

  private final BiFunction<IntegerProgram, SolverLimits, Solved> backend;

  private Milp(BiFunction<IntegerProgram, SolverLimits, Solved> backend) {
    this.backend = backend;
  }

  /** OR-Tools must be loaded, as for {@link #onScip}. */
  public static Milp onCpSat() {
    return new Milp(CpSat::solve);
  }

  /**
   * Takes SCIP, and CP-SAT for the questions whose numbers are too large for floating point.
   *
   * @param onHandOver called for each such question
   */
  public static Milp onScip(Runnable onHandOver) {
    return new Milp(
        (program, limits) -> {
          if (Scip.canDecide(program)) {
            return Scip.solve(program, limits);
          }
          onHandOver.run();
          return CpSat.solve(program, limits);
        });
  }

  /** Returns the weekly model as the text of an MPS or LP file. */
  public static String export(Question question, boolean mps) {
    IntegerProgram program = new Formulation(question, Set.of(), Set.of(), false).program;
    return mps ? ModelText.mps(program) : ModelText.lp(program);
  }

  public Answer ask(Question question, SolverLimits limits) {
    Set<Integer> tiedWeeks = new TreeSet<>();
    Set<Integer> fineWeeks = new TreeSet<>();
    // Once rates are rounded down the model misses some plans, so it proves nothing.
    boolean roundDown = false;
    while (question.size() <= LARGEST && !limits.stop().getAsBoolean()) {
      Formulation model = new Formulation(question, tiedWeeks, fineWeeks, roundDown);
      Solved solved =
          model.program.isContradictory()
              ? Solved.NONE_EXISTS
              : backend.apply(model.program, limits);
      boolean proven = solved.proven() && !roundDown;
      if (solved.values().isEmpty()) {
        return Answer.of(proven ? Answer.Reply.NO : Answer.Reply.UNKNOWN);
      }
      Layout layout = new Layout(model, solved.values().get());
      if (layout.failedWeeks().isEmpty() && !layout.isShortOfEffort()) {
        return new Answer(
            proven ? Answer.Reply.BEST : Answer.Reply.YES,
            question.isRelaxed() ? null : layout.schedule());
      }
      // A week that fails gets the cuts, and if it fails again a variable for each step.
      boolean refined = false;
      for (int week : layout.failedWeeks()) {
        refined |= tiedWeeks.add(week) || fineWeeks.add(week);
      }
      if (!refined && (roundDown || !layout.isShortOfEffort())) {
        break;
      }
      roundDown |= layout.isShortOfEffort();
    }
    return Answer.of(Answer.Reply.UNKNOWN);
  }
}
