package p3d.input.table;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import p3d.input.InputException;
import p3d.model.Limits;

/** Checks and messages that hold for every kind of input file. */
public final class InputFiles {
  private InputFiles() {}

  /** Refuses what is not an ordinary file within the size limit. */
  public static void checkSize(Path file) throws IOException, InputException {
    if (Files.size(file) > Limits.FILE_BYTES) {
      throw new InputException(
          file + " is larger than " + (Limits.FILE_BYTES >> 20) + " MB, which is the limit");
    }
    if (!Files.isRegularFile(file)) {
      throw new InputException(file + " is not an ordinary file");
    }
  }

  public static InputException unreadable(Path file, IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return new InputException(file + " does not exist");
    }
    boolean denied = cause instanceof AccessDeniedException;
    return new InputException(
        file + " cannot be read: " + (denied ? "permission denied" : cause.getMessage()));
  }
}
