package p3d.output.disk;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Collections;
import java.util.Set;

/** Tells, without changing anything, why a file or folder could not be written. */
public final class Writable {
  private static final Set<PosixFilePermission> WRITE_BITS =
      Set.of(
          PosixFilePermission.OWNER_WRITE,
          PosixFilePermission.GROUP_WRITE,
          PosixFilePermission.OTHERS_WRITE);

  private Writable() {}

  /** Checks that a folder takes new files, or can be made. */
  public static void checkFolder(Path folder) throws IOException {
    Path absolute = folder.toAbsolutePath();
    Path existing = absolute;
    while (existing != null && !Files.exists(existing, LinkOption.NOFOLLOW_LINKS)) {
      existing = existing.getParent();
    }
    if (existing == null) {
      throw CannotWrite.because(folder, "there is no such drive");
    }
    String subject = existing.equals(absolute) ? "it" : existing.toString();
    if (!Files.exists(existing)) {
      throw CannotWrite.because(folder, subject + " is a link that leads nowhere");
    }
    if (!Files.isDirectory(existing)) {
      throw CannotWrite.because(folder, subject + " is a file, not a folder");
    }
    if (isReadOnly(existing)) {
      throw CannotWrite.because(folder, subject + " is a read-only folder");
    }
  }

  /** Checks that a file, if it exists, may be replaced. */
  public static void checkFile(Path file) throws IOException {
    if (!Files.exists(file)) {
      return;
    }
    if (!Files.isRegularFile(file)) {
      throw CannotWrite.because(
          file, Files.isDirectory(file) ? "it is a folder" : "it is not an ordinary file");
    }
    checkNoLockFile(file, "~$" + file.getFileName(), "Excel");
    checkNoLockFile(file, ".~lock." + file.getFileName() + "#", "LibreOffice");
    if (isReadOnly(file)) {
      throw CannotWrite.because(file, "it is read-only");
    }
    if (isLocked(file)) {
      throw CannotWrite.because(file, "it is locked by another program; close it there");
    }
  }

  private static void checkNoLockFile(Path file, String name, String program) throws IOException {
    if (Files.exists(file.resolveSibling(name))) {
      throw CannotWrite.because(
          file, "it is open in " + program + "; close it, or if it is closed delete " + name);
    }
  }

  /** The system lets an administrator write anything, so the permission bits count too. */
  private static boolean isReadOnly(Path path) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(path, PosixFileAttributeView.class);
    return !Files.isWritable(path)
        || (view != null && Collections.disjoint(view.readAttributes().permissions(), WRITE_BITS));
  }

  private static boolean isLocked(Path file) {
    try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE);
        FileLock lock = channel.tryLock()) {
      return lock == null;
    } catch (OverlappingFileLockException | FileSystemException e) {
      // Windows refuses even to open a file that another program holds.
      return true;
    } catch (IOException e) {
      // Some network file systems have no locks.
      return false;
    }
  }
}
