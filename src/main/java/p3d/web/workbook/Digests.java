package p3d.web.workbook;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import p3d.input.csv.CsvFolder;
import p3d.output.disk.Content;

/** Tells contents apart. */
public final class Digests {
  private static final int TAG_LENGTH = 8;

  private Digests() {}

  public static String of(Content content) throws IOException {
    try {
      MessageDigest sum = MessageDigest.getInstance("SHA-256");
      content.writeTo(new DigestOutputStream(OutputStream.nullOutputStream(), sum));
      return HexFormat.of().formatHex(sum.digest());
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every JVM has SHA-256", e);
    }
  }

  /** Takes a file, or the tables of a folder. What is missing has no text. */
  public static String ofPath(Path path) throws IOException {
    if (!Files.isDirectory(path)) {
      return Files.exists(path) ? ofFiles(List.of(path)) : "";
    }
    try (Stream<Path> files = Files.list(path)) {
      return ofFiles(
          files
              .filter(
                  file ->
                      Files.isRegularFile(file)
                          && CsvFolder.isTableName(String.valueOf(file.getFileName())))
              .toList());
    }
  }

  static String ofFiles(List<Path> files) throws IOException {
    return of(
        out -> {
          for (Path file :
              files.stream()
                  .sorted(Comparator.comparing(each -> String.valueOf(each.getFileName())))
                  .toList()) {
            Files.copy(file, out);
          }
        });
  }

  /** Returns enough of a digest for a file's name. */
  public static String tag(String digest) {
    return digest.substring(0, TAG_LENGTH);
  }
}
