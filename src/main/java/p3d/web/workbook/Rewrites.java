package p3d.web.workbook;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Locale;
import p3d.input.InputException;
import p3d.input.edit.Edit;
import p3d.output.disk.FileBatch;
import p3d.output.disk.Writable;

/** The one place in which p3d writes to a user's file. */
public final class Rewrites {
  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH.mm.ss", Locale.ROOT);

  private Rewrites() {}

  /** Refuses a file that another program holds, or that is no longer as the edit found it. */
  public static void check(Edit edit) throws IOException, InputException {
    for (Edit.Rewrite each : edit.files()) {
      Writable.checkFolder(place(each).resolveSibling(""));
      Writable.checkFile(each.file());
      Writable.checkFile(place(each));
      if (!Arrays.equals(
          each.before(),
          Files.exists(each.file()) ? Files.readAllBytes(each.file()) : new byte[0])) {
        throw new InputException(
            each.file().getFileName()
                + " has changed since p3d asked. Nothing is written. Try again.");
      }
    }
  }

  /**
   * Adds the changed files to a batch, behind a copy of each as it is now.
   *
   * @param copies the folder for those copies
   */
  public static void addTo(FileBatch batch, Edit edit, Path copies, LocalDateTime now)
      throws IOException, InputException {
    check(edit);
    batch.prepare(copies);
    for (Edit.Rewrite each : edit.files()) {
      if (Files.exists(each.file())) {
        batch.addCopy(
            each.file(),
            copies.resolve(
                STAMP.format(now)
                    + " "
                    + Digests.tag(Digests.ofPath(each.file()))
                    + " "
                    + each.file().getFileName()));
      }
    }
    for (Edit.Rewrite each : edit.files()) {
      batch.add(place(each), out -> out.write(each.after()));
    }
  }

  /** A link stays a link. */
  private static Path place(Edit.Rewrite each) throws IOException {
    return Files.isSymbolicLink(each.file()) ? each.file().toRealPath() : each.file();
  }
}
