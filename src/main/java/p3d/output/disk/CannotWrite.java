package p3d.output.disk;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Words a failure to write as one line that names the file and the cause. */
final class CannotWrite {
  private CannotWrite() {}

  static IOException because(Path path, String cause) {
    return new IOException("Cannot write " + path + ": " + cause);
  }

  static IOException because(Path path, IOException failure) {
    IOException worded = because(path, causeOf(failure));
    worded.initCause(failure);
    return worded;
  }

  private static String causeOf(IOException failure) {
    if (failure instanceof AccessDeniedException) {
      return "it is read-only, or open in another program";
    }
    if (failure instanceof FileAlreadyExistsException inTheWay) {
      return inTheWay.getFile() + " is a file, not a folder";
    }
    if (failure instanceof NoSuchFileException) {
      return "its folder is missing and cannot be made";
    }
    String reason =
        failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
    return reason == null ? "the disk refused it" : reason.strip();
  }
}
