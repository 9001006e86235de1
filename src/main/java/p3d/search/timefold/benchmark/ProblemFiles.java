package p3d.search.timefold.benchmark;

import ai.timefold.solver.persistence.common.api.domain.solution.SolutionFileIO;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BinaryOperator;
import p3d.graph.Schedule;
import p3d.model.Level;
import p3d.search.timefold.DraftedProblem;
import p3d.search.timefold.model.PlannedPortfolio;

/** Hands the benchmarker its problems, and keeps the figures of each run's best plan. */
public final class ProblemFiles implements SolutionFileIO<PlannedPortfolio> {
  static final String EXTENSION = "figures";

  private static final BinaryOperator<Schedule> BETTER =
      BinaryOperator.minBy(Schedule.order(Level.USUAL));

  /** The benchmarker reads, solves and writes each run on one thread. */
  private final Map<Thread, Schedule> best = new ConcurrentHashMap<>();

  /**
   * The benchmarker makes its reader by reflection and gives it only a file, so the file carries
   * the problem.
   */
  static final class Loaded extends File {
    private static final long serialVersionUID = 1L;
    private final transient DraftedProblem problem;

    /** Whether the runs are scored by the objective itself. */
    private final boolean exact;

    Loaded(String name, DraftedProblem problem, boolean exact) {
      super(name + "." + EXTENSION);
      this.problem = problem;
      this.exact = exact;
    }

    @Override
    public boolean exists() {
      return true;
    }
  }

  @Override
  public String getInputFileExtension() {
    return EXTENSION;
  }

  @Override
  public PlannedPortfolio read(File file) {
    Thread run = Thread.currentThread();
    best.remove(run);
    Loaded loaded = (Loaded) file;
    PlannedPortfolio start = loaded.problem.newStart(schedule -> best.merge(run, schedule, BETTER));
    return loaded.exact ? start.unweighted() : start;
  }

  @Override
  public void write(PlannedPortfolio solution, File file) {
    Schedule plan = best.merge(Thread.currentThread(), solution.toSchedule(), BETTER);
    try {
      Files.writeString(file.toPath(), Figures.of(plan).text());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
