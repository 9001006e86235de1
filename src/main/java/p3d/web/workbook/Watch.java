package p3d.web.workbook;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import p3d.input.csv.CsvFolder;

/**
 * Tells when a file, or the tables of a folder, were saved. It looks at the name each time, so it
 * follows a save by renaming, ignores lock files, and works on network drives, which send no
 * events.
 */
public final class Watch {
  private static final String MISSING = "";

  /** Excel takes the old file away before it gives its name to the new one. */
  private static final int LOOKS_WHILE_MISSING = 8;

  private final Path path;
  private @Nullable String taken;
  private String seen = MISSING;
  private int sameLooks;

  public Watch(Path path) {
    this.path = path;
  }

  /** Returns true once for each change, when it has stood still since the last look. */
  public boolean hasSettled() {
    look();
    return sameLooks >= (seen.equals(MISSING) ? LOOKS_WHILE_MISSING : 1) && take();
  }

  /** Returns true once for each change, without waiting. */
  public boolean hasChanged() {
    look();
    return take();
  }

  private void look() {
    String now = stamp();
    sameLooks = now.equals(seen) ? Math.min(sameLooks + 1, LOOKS_WHILE_MISSING) : 0;
    seen = now;
  }

  private boolean take() {
    boolean changed = !seen.equals(taken);
    taken = seen;
    return changed;
  }

  private String stamp() {
    try {
      if (!Files.isDirectory(path)) {
        return stampOf(path);
      }
      List<String> stamps = new ArrayList<>();
      try (Stream<Path> files = Files.list(path)) {
        for (Path file : files.sorted().toList()) {
          if (CsvFolder.isTableName(String.valueOf(file.getFileName())) && Files.exists(file)) {
            stamps.add(stampOf(file));
          }
        }
      }
      return stamps.toString();
    } catch (IOException | UncheckedIOException e) {
      return MISSING;
    }
  }

  private static String stampOf(Path file) throws IOException {
    BasicFileAttributes about = Files.readAttributes(file, BasicFileAttributes.class);
    return file + " " + about.size() + " " + about.lastModifiedTime() + " " + about.fileKey();
  }
}
