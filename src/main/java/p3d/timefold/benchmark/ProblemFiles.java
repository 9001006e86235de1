package p3d.timefold.benchmark;

import ai.timefold.solver.persistence.common.api.domain.solution.SolutionFileIO;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import p3d.timefold.DraftedProblem;
import p3d.timefold.PlannedPortfolio;

/** Hands the benchmarker its problems, and keeps the length of each run's shortest plan. */
public final class ProblemFiles implements SolutionFileIO<PlannedPortfolio> {
  static final String EXTENSION = "weeks";

  /** The benchmarker reads, solves and writes each run on one thread. */
  private final Map<Thread, Integer> fewestWeeks = new ConcurrentHashMap<>();

  /**
   * The benchmarker makes its reader by reflection and gives it only a file, so the file carries
   * the problem.
   */
  static final class Loaded extends File {
    private static final long serialVersionUID = 1L;
    private final transient DraftedProblem problem;

    Loaded(String name, DraftedProblem problem) {
      super(name + "." + EXTENSION);
      this.problem = problem;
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
    fewestWeeks.remove(run);
    return ((Loaded) file).problem.newStart(weeks -> fewestWeeks.merge(run, weeks, Math::min));
  }

  @Override
  public void write(PlannedPortfolio solution, File file) {
    int weeks =
        fewestWeeks.merge(Thread.currentThread(), DraftedProblem.weeksOf(solution), Math::min);
    try {
      Files.writeString(file.toPath(), weeks + "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
