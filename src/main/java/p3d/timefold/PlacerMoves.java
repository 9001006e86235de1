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
  private double projectShare = 0.4;
  private double jobShare = 0.6;
  private double reorderShare;
  private @Nullable Board board;
  private @Nullable Reorderer reorderer;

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
    reorderer =
        reorderShare > 0 ? new Reorderer(director.getWorkingSolution().round(), board) : null;
  }

  @Override
  public void phaseEnded(ScoreDirector<PlannedPortfolio> director) {
    // The last step may be the best.
    Objects.requireNonNull(board).catchUp();
    board = null;
    reorderer = null;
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
    Lifter lifter = new Lifter(round, current, random);
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        return true;
      }

      @Override
      public Reassign next() {
        round.countMove();
        double draw = random.nextDouble() * (projectShare + jobShare + reorderShare);
        if (reorderer != null && draw < reorderShare) {
          return reorderer.next(random);
        }
        return draw < reorderShare + jobShare ? lifter.liftJobs() : lifter.liftProjects();
      }
    };
  }
}
