package p3d.files;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.function.IntConsumer;

/**
 * Renames a file, and tries again for a few seconds while another program holds it. On Windows and
 * its shares, a virus scanner or an indexer opens each new file, which then cannot be renamed.
 */
public final class Moves {
  private static final int FIRST_PAUSE_MILLIS = 10;
  private static final int LONGEST_PAUSE_MILLIS = 250;
  private static final int PATIENCE_MILLIS = 5_000;

  interface Attempt {
    void run() throws IOException;
  }

  private Moves() {}

  /** Puts a file in the place of another, if there is one, in one step. */
  public static void replace(Path from, Path to) throws IOException {
    retry(() -> Files.move(from, to, StandardCopyOption.ATOMIC_MOVE), to, Moves::pause);
  }

  /** Moves a file or folder to a name that must be free. */
  public static void rename(Path from, Path to) throws IOException {
    retry(() -> Files.move(from, to), to, Moves::pause);
  }

  static void retry(Attempt move, Path to, IntConsumer pause) throws IOException {
    int waited = 0;
    for (int millis = FIRST_PAUSE_MILLIS; ; millis = Math.min(2 * millis, LONGEST_PAUSE_MILLIS)) {
      try {
        move.run();
        return;
      } catch (FileSystemException refusal) {
        if (waited >= PATIENCE_MILLIS || !mayBeHeld(refusal) || Files.isDirectory(to)) {
          throw refusal;
        }
      }
      pause.accept(millis);
      waited += millis;
    }
  }

  /** Windows denies access to a held target. A held source has no exception class of its own. */
  private static boolean mayBeHeld(FileSystemException refusal) {
    return refusal instanceof AccessDeniedException
        || refusal.getClass() == FileSystemException.class;
  }

  /** A search that was cancelled by an interrupt still has its plan to write. */
  static void pause(int millis) {
    boolean interrupted = Thread.interrupted();
    try {
      Thread.sleep(millis);
    } catch (InterruptedException e) {
      interrupted = true;
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
