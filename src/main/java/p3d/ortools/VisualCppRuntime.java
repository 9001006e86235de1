package p3d.ortools;

import com.sun.jna.Platform;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * Finds an old msvcp140.dll, which would load without complaint and then crash the JVM at the first
 * lock that OR-Tools takes.
 */
final class VisualCppRuntime {
  private static final String FILE = "msvcp140.dll";

  /** 14.40, as a file's version holds it. */
  private static final int LEAST = (14 << 16) | 40;

  /** A VS_FIXEDFILEINFO begins with these two words, and the file's version follows. */
  private static final int SIGNATURE = 0xFEEF04BD;

  private static final int LAYOUT = 0x10000;

  private VisualCppRuntime() {}

  /** Returns why OR-Tools must not be loaded on this machine. */
  static Optional<String> fault() throws IOException {
    if (!Platform.isWindows()) {
      return Optional.empty();
    }
    String windows = Objects.requireNonNullElse(System.getenv("SystemRoot"), "C:\\Windows");
    return fault(
        List.of(Path.of(System.getProperty("java.home"), "bin"), Path.of(windows, "System32")));
  }

  /** Only the first folder that has the file counts. A version that cannot be read passes. */
  static Optional<String> fault(List<Path> folders) throws IOException {
    Optional<Path> found =
        folders.stream().map(folder -> folder.resolve(FILE)).filter(Files::isReadable).findFirst();
    int version = found.isEmpty() ? LEAST : version(found.get());
    if (version >= LEAST) {
      return Optional.empty();
    }
    return Optional.of(
        "OR-Tools needs "
            + FILE
            + " 14.40 or later, but "
            + found.orElseThrow()
            + " is "
            + (version >>> 16)
            + "."
            + (version & 0xFFFF)
            + " (use a newer Java, or see \"Windows and msvcp140.dll\" in docs/internals/install.md)");
  }

  private static int version(Path file) throws IOException {
    ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
    for (int at = 0; at + 12 <= bytes.limit(); at += 4) {
      if (bytes.getInt(at) == SIGNATURE && bytes.getInt(at + 4) == LAYOUT) {
        return bytes.getInt(at + 8);
      }
    }
    return LEAST;
  }
}
