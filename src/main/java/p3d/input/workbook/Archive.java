package p3d.input.workbook;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import p3d.input.InputException;

/**
 * The zip archive of an .xlsx file, and the budgets that stop a small file from unpacking vastly.
 */
final class Archive implements AutoCloseable {
  /** Leaves room for a sheet that is formatted down to its last row. */
  private static final long MOST_BYTES = 600L << 20;

  private static final long MOST_CHARACTERS = 60_000_000;
  private static final int DEEPEST_NESTING = 100;

  private final Path file;
  private final ZipFile zip;
  private final XMLInputFactory parsers = XMLInputFactory.newDefaultFactory();
  private long bytes;
  private long characters;

  Archive(Path file) throws IOException {
    this.file = file;
    this.zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
    parsers.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    parsers.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    parsers.setProperty(
        "http://www.oracle.com/xml/jaxp/properties/maxElementDepth", DEEPEST_NESTING);
  }

  boolean has(String name) {
    return zip.getEntry(name) != null;
  }

  long unpackedBytes() {
    return zip.stream().mapToLong(ZipEntry::getSize).sum();
  }

  XmlPart open(String name) throws IOException, XMLStreamException, InputException {
    ZipEntry entry = zip.getEntry(name);
    if (entry == null) {
      throw new IOException("The archive lacks " + name);
    }
    bytes += entry.getSize();
    if (bytes > MOST_BYTES) {
      throw tooLarge("unpacks to more than " + (MOST_BYTES >> 20) + " MB");
    }
    return new XmlPart(this, parsers, zip.getInputStream(entry), entry.getSize());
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
