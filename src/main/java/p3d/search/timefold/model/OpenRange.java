package p3d.search.timefold.model;

import ai.timefold.solver.core.api.domain.valuerange.CountableValueRange;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A value range that holds every value, since only the moves make them. It lists two, because
 * Timefold runs no move over a range of one.
 */
public final class OpenRange<T> implements CountableValueRange<T> {
  private final List<T> listed;

  public OpenRange(T one, T another) {
    listed = List.of(one, another);
  }

  @Override
  public boolean contains(@Nullable T value) {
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
  public T get(long index) {
    return listed.get((int) index);
  }

  @Override
  public Iterator<T> createOriginalIterator() {
    return listed.iterator();
  }

  @Override
  public Iterator<T> createRandomIterator(Random random) {
    return Stream.generate(() -> listed.get(random.nextInt(listed.size()))).iterator();
  }
}
