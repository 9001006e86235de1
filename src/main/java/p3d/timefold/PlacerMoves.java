package p3d.timefold;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.impl.heuristic.selector.move.factory.MoveIteratorFactory;
import java.util.Iterator;
import java.util.Objects;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * Feeds Timefold a random mix of the moves. The shares are custom properties of the configuration.
 */
public final class PlacerMoves implements MoveIteratorFactory<PlannedPortfolio, Reassign> {
  /** Reordering costs time for each project, so above this many it is not tried. */
  private static final int MOST_PROJECTS_TO_REORDER = 100;

  private double projectShare = Double.parseDouble(System.getProperty("mproj", "0.5"));
  private double jobShare = Double.parseDouble(System.getProperty("mjob", "0.5"));
  private double reorderShare = Double.parseDouble(System.getProperty("mre", "0.02"));
  private @Nullable Board board;

  public void setProjectShare(double share) {
    projectShare = share;
  }

  public void setJobShare(double share) {
    jobShare = share;
  }

  public void setReorderShare(double share) {
    reorderShare = share;
  }

  @Override
  public void phaseStarted(ScoreDirector<PlannedPortfolio> director) {
    board = new Board(director.getWorkingSolution());
  }

  @Override
  public void phaseEnded(ScoreDirector<PlannedPortfolio> director) {
    board = null;
  }

  @Override
  public long getSize(ScoreDirector<PlannedPortfolio> director) {
    return Integer.MAX_VALUE;
  }

  @Override
  public Iterator<Reassign> createOriginalMoveIterator(ScoreDirector<PlannedPortfolio> director) {
    throw new UnsupportedOperationException("These moves can only be drawn at random");
  }

  /** Timefold asks for a new iterator after each step. */
  @Override
  public Iterator<Reassign> createRandomMoveIterator(
      ScoreDirector<PlannedPortfolio> director, Random random) {
    Round round = director.getWorkingSolution().round();
    Board current = Objects.requireNonNull(board);
    current.catchUp();
    MoveMaker maker = new MoveMaker(round, current, random);
    double reorder = round.grid().ventures().size() <= MOST_PROJECTS_TO_REORDER ? reorderShare : 0;
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        return true;
      }

      @Override
      public Reassign next() {
        round.countMove();
        double draw = random.nextDouble() * (projectShare + jobShare + reorder);
        if (draw < reorder) {
          return maker.reorder();
        }
        return draw < reorder + jobShare ? maker.liftJobs() : maker.liftProjects();
      }
    };
  }
}
