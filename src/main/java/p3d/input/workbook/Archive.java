package p3d.input.workbook;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.apache.commons.io.input.BoundedInputStream;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;
import p3d.input.InputException;

/**
 * The zip archive of an .xlsx file, and the budgets that stop a small file from unpacking vastly.
 */
final class Archive implements AutoCloseable {
  /** Leaves room for a sheet that is formatted down to its last row. */
  private static final long MOST_BYTES = 600L << 20;

  private static final long MOST_CHARACTERS = 60_000_000;

  private final Path file;
  private final ZipFile zip;
  private final Map<String, ZipEntry> anyCase = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private long bytes;
  private long characters;

  Archive(Path file) throws IOException {
    this.file = file;
    this.zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
    zip.stream().forEach(entry -> anyCase.putIfAbsent(entry.getName(), entry));
  }

  /** Letter case does not matter in the name of a part. */
  private @Nullable ZipEntry find(String name) {
    ZipEntry exact = zip.getEntry(name);
    return exact != null ? exact : anyCase.get(name);
  }

  boolean has(String name) {
    return find(name) != null;
  }

  /** A double, so that absurd sizes cannot overflow to a small one. */
  double unpackedBytes() {
    return zip.stream().mapToDouble(ZipEntry::getSize).sum();
  }

  void parse(String name, XmlPart.Listener listener) throws IOException, InputException {
    ZipEntry entry = find(name);
    if (entry == null) {
      throw new IOException("The archive lacks " + name);
    }
    if (entry.getSize() > MOST_BYTES - bytes) {
      throw tooLarge("unpacks to more than " + (MOST_BYTES >> 20) + " MB");
    }
    bytes += entry.getSize();
    try (InputStream stream = open(entry)) {
      XmlPart.parse(stream, listener);
    }
  }

  /** Ends where the archive says that the part does, so that the budgets hold. */
  private InputStream open(ZipEntry entry) throws IOException {
    return BoundedInputStream.builder()
        .setInputStream(zip.getInputStream(entry))
        .setMaxCount(Math.max(0, entry.getSize()))
        .get();
  }

  /**
   * Loads every part into memory. They are handed over uncompressed, because POI takes one that
   * packs very well, such as a long list of styles, for a zip bomb.
   */
  Workbook loadWhole() throws IOException {
    return load(name -> name.toLowerCase(Locale.ROOT));
  }

  Workbook load(UnaryOperator<String> naming) throws IOException {
    ByteArrayOutputStream copy = new ByteArrayOutputStream();
    try (ZipOutputStream plain = new ZipOutputStream(copy)) {
      plain.setLevel(Deflater.NO_COMPRESSION);
      for (ZipEntry entry : zip.stream().toList()) {
        plain.putNextEntry(new ZipEntry(naming.apply(entry.getName())));
        try (InputStream part = open(entry)) {
          part.transferTo(plain);
        }
      }
    }
    return new XSSFWorkbook(new ByteArrayInputStream(copy.toByteArray()));
  }

  /** Counts text that stays in memory. */
  void keep(int length) throws InputException {
    characters += length;
    if (characters > MOST_CHARACTERS) {
      throw tooLarge("holds more text than a portfolio within the limits can");
    }
  }

  private InputException tooLarge(String cause) {
    return new InputException(file + " " + cause + "; copy the rows in use to a new workbook");
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
