package p3d.ortools;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The folders that hold unpacked libraries: where they lie, and when they go. */
final class LibraryFolders {
  private static final String KEPT = "ortools-[a-z0-9-]+-[0-9a-f]{8}";
  private static final String TEMPORARY = "p3d-ortools";

  /** No run takes so long to unpack. */
  private static final Duration ABANDONED = Duration.ofHours(1);

  private static final Duration UNUSED = Duration.ofDays(30);

  private LibraryFolders() {}

  /** Returns p3d's folder in the place where the system has each user's caches. */
  static Optional<Path> userCache(String system, Map<String, String> environment, String home) {
    Optional<Path> own = absolute(home);
    Optional<Path> caches;
    if (system.startsWith("Windows")) {
      caches =
          absolute(environment.get("LOCALAPPDATA"))
              .or(() -> own.map(path -> path.resolve("AppData/Local")));
    } else if (system.startsWith("Mac")) {
      caches = own.map(path -> path.resolve("Library/Caches"));
    } else {
      caches =
          absolute(environment.get("XDG_CACHE_HOME"))
              .or(() -> own.map(path -> path.resolve(".cache")));
    }
    return caches.map(path -> path.resolve("p3d"));
  }

  /** Java calls the home of a user who has none "?". */
  private static Optional<Path> absolute(@Nullable String path) {
    try {
      return Optional.ofNullable(path).map(Path::of).filter(Path::isAbsolute);
    } catch (InvalidPathException unusable) {
      return Optional.empty();
    }
  }

  /** Makes a folder, and tells whether it is safe to run what lies in it. */
  static boolean makePrivate(Path folder, String user) {
    try {
      PosixFileAttributeView view =
          Files.getFileAttributeView(folder, PosixFileAttributeView.class);
      if (view == null) {
        // On Windows it takes the rights of the user's profile.
        Files.createDirectories(folder);
        return true;
      }
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(
            folder,
            PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
      }
      PosixFileAttributes found = view.readAttributes();
      return found.owner().getName().equals(user)
          && !found.permissions().contains(PosixFilePermission.GROUP_WRITE)
          && !found.permissions().contains(PosixFilePermission.OTHERS_WRITE);
    } catch (IOException unusable) {
      return false;
    }
  }

  /** Returns the folder in a cache that holds these libraries, whole. */
  static Path kept(PackedLibraries packed, Path cache) throws IOException {
    Path folder = cache.resolve(packed.folderName());
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    // The date marks it as in use. A cache that is whole serves read-only too.
    folder.toFile().setLastModified(Instant.now().toEpochMilli());
    for (File file : entries(folder)) {
      if (file.getName().endsWith(PackedLibraries.PART) && isOlder(file, ABANDONED)) {
        file.delete();
      }
    }
    packed.complete(folder);
    sweepBeside(folder, KEPT, UNUSED);
    return folder;
  }

  /** Windows cannot delete a linked library, so each run clears away those of earlier runs. */
  static Path temporary(Path parent) throws IOException {
    Path folder = Files.createTempDirectory(parent, TEMPORARY);
    sweepBeside(folder, TEMPORARY + "\\d+", ABANDONED);
    return folder;
  }

  private static void sweepBeside(Path own, String names, Duration age) {
    for (File other : entries(own.resolveSibling("."))) {
      if (other.getName().matches(names)
          && !other.getName().equals(own.toFile().getName())
          && isOlder(other, age)
          && isFolderOfSameOwner(other.toPath(), own)) {
        delete(other.toPath());
      }
    }
  }

  private static boolean isFolderOfSameOwner(Path other, Path own) {
    try {
      return Files.isDirectory(other, LinkOption.NOFOLLOW_LINKS)
          && Files.getOwner(other, LinkOption.NOFOLLOW_LINKS).equals(Files.getOwner(own));
    } catch (IOException gone) {
      return false;
    }
  }

  /** What will not go is only clutter, and must not fail the run. */
  static void delete(Path folder) {
    entries(folder).forEach(File::delete);
    folder.toFile().delete();
  }

  private static boolean isOlder(File file, Duration age) {
    return Instant.ofEpochMilli(file.lastModified()).plus(age).isBefore(Instant.now());
  }

  private static List<File> entries(Path folder) {
    return List.of(Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0]));
  }
}
