package p3d.ortools;

import com.google.ortools.Loader;
import com.sun.jna.Platform;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Links OR-Tools' native libraries from a folder that stays between runs. Its own loader unpacks 70
 * MB on every run, and leaves them behind on Windows or when the process is killed.
 */
final class NativeLibraries {
  /** The system property that names a cache to try before the user's. */
  private static final String KEPT_IN = "p3d.natives";

  private static final String ENTRY_POINT = "jniortools";

  /** Windows does not look beside a library for those that it needs, so they come first. */
  static final List<String> WINDOWS_ORDER =
      List.of(
          "zlib1",
          "bz2",
          "abseil_dll",
          "re2",
          "libutf8_validity",
          "libprotobuf",
          "highs",
          "libscip",
          "ortools",
          ENTRY_POINT);

  private NativeLibraries() {}

  static void load() throws IOException {
    URL entryPoint =
        Loader.class.getResource(
            "/ortools-" + Platform.RESOURCE_PREFIX + "/" + System.mapLibraryName(ENTRY_POINT));
    if (entryPoint == null || !entryPoint.getProtocol().equals("jar")) {
      Loader.loadNativeLibraries();
      return;
    }
    String stated = System.getProperty(KEPT_IN, "");
    try (PackedLibraries packed = new PackedLibraries(entryPoint)) {
      if (!stated.isEmpty() && linkKept(packed, Path.of(stated), NativeLibraries::link)) {
        return;
      }
      Optional<Path> cache =
          LibraryFolders.userCache(
                  System.getProperty("os.name"), System.getenv(), System.getProperty("user.home"))
              .filter(
                  folder -> LibraryFolders.makePrivate(folder, System.getProperty("user.name")));
      if (cache.isEmpty() || !linkKept(packed, cache.get(), NativeLibraries::link)) {
        linkOnce(packed);
      }
    }
  }

  /** Returns false if the cache cannot be written, or may not hold programs. */
  static boolean linkKept(PackedLibraries packed, Path cache, Consumer<Path> link) {
    try {
      link.accept(LibraryFolders.kept(packed, cache));
      return true;
    } catch (IOException | UnsatisfiedLinkError unusable) {
      return false;
    }
  }

  private static void linkOnce(PackedLibraries packed) throws IOException {
    Path folder = LibraryFolders.temporary(Path.of(System.getProperty("java.io.tmpdir")));
    try {
      packed.complete(folder);
      link(folder);
    } finally {
      LibraryFolders.delete(folder);
    }
  }

  private static void link(Path folder) {
    for (String name : Platform.isWindows() ? WINDOWS_ORDER : List.of(ENTRY_POINT)) {
      System.load(folder.resolve(System.mapLibraryName(name)).toAbsolutePath().toString());
    }
  }
}
