package p3d.output.disk;

import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import p3d.files.Moves;

/**
 * Files that replace their targets together. Each is written and synced under a temporary name
 * beside its target; {@link #commit} then only renames. Closing without a commit changes nothing.
 */
public final class FileBatch implements AutoCloseable {
  private static final Pattern TEMPORARY = Pattern.compile("\\.p3d-(\\d{1,18})-[0-9a-f]+\\.tmp");
  private static final int BUFFER_BYTES = 1 << 16;

  /** By target, in the order of adding. */
  private final Map<Path, Path> temporaries = new LinkedHashMap<>();

  private final List<Path> removals = new ArrayList<>();

  /** Makes a folder, and clears it of the temporary files that a killed run left behind. */
  public void prepare(Path folder) throws IOException {
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
    } catch (IOException e) {
      throw CannotWrite.because(folder, e);
    }
    for (Path entry : Folders.entries(folder)) {
      if (isLeftover(entry)) {
        discard(entry);
      }
    }
  }

  /** Writes a file in a prepared folder, under a temporary name, and returns its CRC-32. */
  public long add(Path target, Content content) throws IOException {
    return add(target, target, content);
  }

  /** Adds a copy of a file as it is now, with its permissions. */
  public void addCopy(Path original, Path target) throws IOException {
    add(target, original, out -> Files.copy(original, out));
  }

  private long add(Path target, Path model, Content content) throws IOException {
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path temporary =
        target.resolveSibling(".p3d-" + ProcessHandle.current().pid() + "-" + unique + ".tmp");
    try {
      temporaries.put(target, Files.createFile(temporary));
      return fill(temporary, model, content);
    } catch (IOException e) {
      throw CannotWrite.because(target, e);
    } catch (UncheckedIOException e) {
      throw CannotWrite.because(target, Objects.requireNonNull(e.getCause()));
    }
  }

  /** Has the commit delete a file. */
  void remove(Path file) {
    removals.add(file);
  }

  /** Moves every file into place. */
  public void commit() throws IOException {
    // Removals go first: where case is ignored, "ana.ics" to remove is also "Ana.ics" to write.
    removals.forEach(FileBatch::discard);
    for (Map.Entry<Path, Path> move : temporaries.entrySet()) {
      try {
        Moves.replace(move.getValue(), move.getKey());
      } catch (IOException e) {
        throw CannotWrite.because(move.getKey(), e);
      }
    }
    temporaries.clear();
  }

  @Override
  public void close() {
    temporaries.values().forEach(FileBatch::discard);
  }

  private static long fill(Path temporary, Path model, Content content) throws IOException {
    CRC32 checksum = new CRC32();
    // Not a channel: an interrupt would close that, and the plan of a cancelled search be lost.
    try (FileOutputStream file = new FileOutputStream(temporary.toFile())) {
      keepPermissions(model, temporary);
      OutputStream out =
          new BufferedOutputStream(new CheckedOutputStream(file, checksum), BUFFER_BYTES) {
            @Override
            public void close() throws IOException {
              flush();
            }
          };
      content.writeTo(out);
      out.flush();
      file.getFD().sync();
    }
    return checksum.getValue();
  }

  /** A result that its owner has made private stays private. */
  private static void keepPermissions(Path model, Path temporary) throws IOException {
    PosixFileAttributeView old = Files.getFileAttributeView(model, PosixFileAttributeView.class);
    if (old != null && Files.isRegularFile(model)) {
      var permissions = old.readAttributes().permissions();
      if (!permissions.equals(Files.getPosixFilePermissions(temporary))) {
        Files.setPosixFilePermissions(temporary, permissions);
      }
    }
  }

  /** Process ids are reused, so a file older than the process of its id is a leftover too. */
  private static boolean isLeftover(Path file) {
    Matcher name = TEMPORARY.matcher(String.valueOf(file.getFileName()));
    if (!name.matches()) {
      return false;
    }
    Instant written = Instant.ofEpochMilli(file.toFile().lastModified());
    return ProcessHandle.of(Long.parseLong(name.group(1)))
        .map(owner -> owner.info().startInstant().orElse(Instant.MIN))
        .map(started -> started.isAfter(written.plusSeconds(2)))
        .orElse(true);
  }

  /** A file that will not go is only clutter, and no reason to lose a plan. */
  private static void discard(Path file) {
    file.toFile().delete();
  }
}
