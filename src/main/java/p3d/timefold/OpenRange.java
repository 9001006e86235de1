package p3d.timefold;

import ai.timefold.solver.core.api.domain.valuerange.CountableValueRange;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import p3d.model.grid.Assignment;
import p3d.model.grid.Venture;

/**
 * A value range that holds every assignment, since only the moves make them. It lists two, because
 * Timefold runs no move over a range of one.
 */
final class OpenRange implements CountableValueRange<Assignment> {
  private final List<Assignment> listed;

  OpenRange(Venture any) {
    listed = List.of(Assignment.leftOut(any), Assignment.of(any, Assignment.NOBODY, List.of()));
  }

  @Override
  public boolean contains(@Nullable Assignment value) {
    return value != null;
  }

  @Override
  public boolean isEmpty() {
    return false;
  }

  @Override
  public long getSize() {
    return listed.size();
  }

  @Override
  public Assignment get(long index) {
    return listed.get((int) index);
  }

  @Override
  public Iterator<Assignment> createOriginalIterator() {
    return listed.iterator();
  }

  @Override
  public Iterator<Assignment> createRandomIterator(Random random) {
    return Stream.generate(() -> listed.get(random.nextInt(listed.size()))).iterator();
  }
}
