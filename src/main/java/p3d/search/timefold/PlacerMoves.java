package p3d.search.timefold;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.impl.heuristic.selector.move.factory.MoveIteratorFactory;
import java.util.Iterator;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import p3d.search.timefold.model.PlannedPortfolio;
import p3d.search.timefold.moves.Neighbourhood;
import p3d.search.timefold.moves.Replace;
import p3d.tuning.SearchSettings;

/**
 * Feeds Timefold a random mix of the moves. The shares are custom properties of the configuration.
 */
public final class PlacerMoves implements MoveIteratorFactory<PlannedPortfolio, Replace> {
  private double projectShare = SearchSettings.DEFAULT.ruin().byProject();
  private double taskShare = 1 - projectShare;
  private double reorderShare;
  private double shiftShare;
  private @Nullable Neighbourhood neighbourhood;

  private final Iterator<Replace> moves =
      new Iterator<>() {
        @Override
        public boolean hasNext() {
          return true;
        }

        @Override
        public Replace next() {
          return Objects.requireNonNull(neighbourhood)
              .next(taskShare, projectShare, reorderShare, shiftShare);
        }
      };

  public void setProjectShare(double share) {
    projectShare = share;
  }

  public void setTaskShare(double share) {
    taskShare = share;
  }

  /** The same as {@link #setTaskShare}, under the name that stored configurations use. */
  public void setJobShare(double share) {
    taskShare = share;
  }

  public void setShiftShare(double share) {
    shiftShare = share;
  }

  public void setReorderShare(double share) {
    reorderShare = share;
  }

  @Override
  public void phaseEnded(ScoreDirector<PlannedPortfolio> director) {
    // The last step may be the best.
    Optional.ofNullable(neighbourhood).ifPresent(Neighbourhood::end);
    neighbourhood = null;
  }

  @Override
  public long getSize(ScoreDirector<PlannedPortfolio> director) {
    return Integer.MAX_VALUE;
  }

  @Override
  public Iterator<Replace> createOriginalMoveIterator(ScoreDirector<PlannedPortfolio> director) {
    throw new UnsupportedOperationException("These moves can only be drawn at random");
  }

  /** Timefold asks for a new iterator after each step. */
  @Override
  public Iterator<Replace> createRandomMoveIterator(
      ScoreDirector<PlannedPortfolio> director, Random random) {
    if (neighbourhood == null) {
      neighbourhood = Neighbourhood.of(director.getWorkingSolution(), random.nextLong());
    }
    neighbourhood.catchUp();
    return moves;
  }
}
