package p3d.model.text;

import java.nio.file.FileSystemException;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Words what was thrown, for people to read. */
public final class Causes {
  public static final String OUT_OF_MEMORY =
      "Out of memory. Give Java more, for example with JAVA_OPTS=-Xmx4g.";

  private static final int DEEPEST_CAUSE = 20;

  private Causes() {}

  /** The JDK's file faults often carry only a path as their message. */
  public static String of(Throwable fault) {
    return fault instanceof FileSystemException file && file.getReason() == null
        ? "Cannot use " + file.getFile() + " (" + file.getClass().getSimpleName() + ")."
        : String.valueOf(fault.getMessage());
  }

  public static boolean isOutOfMemory(Throwable fault) {
    return within(fault, OutOfMemoryError.class).isPresent();
  }

  /**
   * Returns the first of a fault and its causes that is of some kind. Libraries wrap what they do
   * not expect.
   */
  public static <T extends Throwable> Optional<T> within(Throwable fault, Class<T> kind) {
    return Stream.iterate(fault, Objects::nonNull, Throwable::getCause)
        .limit(DEEPEST_CAUSE)
        .filter(kind::isInstance)
        .map(kind::cast)
        .findFirst();
  }
}
