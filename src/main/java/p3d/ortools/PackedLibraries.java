package p3d.ortools;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.UUID;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.zip.CRC32;
import org.apache.commons.io.FileUtils;
import p3d.files.Moves;

/** One system's libraries, as a jar holds them. */
final class PackedLibraries implements AutoCloseable {
  /** Ends the name of a library that is still being written. */
  static final String PART = ".part";

  private final JarFile jar;
  private final String folderInJar;
  private final List<JarEntry> entries;

  /** Takes the address of any one of them. */
  PackedLibraries(URL library) throws IOException {
    JarURLConnection connection = (JarURLConnection) library.openConnection();
    connection.setUseCaches(false);
    jar = connection.getJarFile();
    folderInJar = connection.getEntryName().split("/", 2)[0];
    entries =
        jar.stream()
            .filter(entry -> entry.getName().startsWith(folderInJar + "/") && !entry.isDirectory())
            .sorted(Comparator.comparing(JarEntry::getName))
            .toList();
  }

  /** Returns a name by their content, so that releases of p3d never share a folder by mistake. */
  String folderName() {
    CRC32 all = new CRC32();
    entries.forEach(
        entry -> all.update((entry.getName() + entry.getCrc()).getBytes(StandardCharsets.UTF_8)));
    return folderInJar + "-" + HexFormat.of().toHexDigits((int) all.getValue());
  }

  /** Writes those that the folder lacks or has damaged. Each appears whole or not at all. */
  void complete(Path folder) throws IOException {
    for (JarEntry entry : entries) {
      Path file = folder.resolve(new File(entry.getName()).getName());
      if (!isIntact(file, entry)) {
        unpack(entry, file);
      }
    }
  }

  private void unpack(JarEntry entry, Path file) throws IOException {
    Path part = file.resolveSibling(UUID.randomUUID() + PART);
    try (InputStream in = jar.getInputStream(entry)) {
      Files.copy(in, part);
      // Another run may have been first, and Windows lets nobody replace what it has linked.
      if (!isIntact(file, entry)) {
        Moves.replace(part, file);
      }
    } catch (IOException failure) {
      if (!isIntact(file, entry)) {
        throw failure;
      }
    } finally {
      part.toFile().delete();
    }
  }

  private static boolean isIntact(Path file, JarEntry entry) {
    try {
      return Files.isRegularFile(file)
          && Files.size(file) == entry.getSize()
          && FileUtils.checksumCRC32(file.toFile()) == entry.getCrc();
    } catch (IOException unreadable) {
      return false;
    }
  }

  @Override
  public void close() throws IOException {
    jar.close();
  }
}
