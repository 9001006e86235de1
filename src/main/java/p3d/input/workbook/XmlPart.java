package p3d.input.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import p3d.input.InputException;

/** A cursor over the elements of one XML file in an archive. */
final class XmlPart implements AutoCloseable {
  /** The parser holds a whole tag or comment in memory. */
  private static final int LONGEST_TAG = 4 << 20;

  private final Archive archive;
  private final Reader source;
  private final XMLStreamReader xml;
  private long unread;
  private int readForTag;
  private int depth;

  /** Stops a part that is longer than the archive says, or has an endless tag. */
  private final class Metered extends Reader {
    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      int count = source.read(buffer, offset, length);
      unread -= Math.max(0, count);
      readForTag += Math.max(0, count);
      if (unread < 0 || readForTag > LONGEST_TAG) {
        throw new IOException("The part is too long");
      }
      return count;
    }

    @Override
    public void close() throws IOException {
      source.close();
    }
  }

  XmlPart(Archive archive, XMLInputFactory parsers, InputStream stream, long size)
      throws IOException, XMLStreamException {
    this.archive = archive;
    this.unread = size;
    this.source = decoded(stream);
    this.xml = parsers.createXMLStreamReader(new Metered());
  }

  /** Left to decode bad bytes itself, the JDK's parser prints to the console. */
  private static Reader decoded(InputStream stream) throws IOException {
    PushbackInputStream bytes = new PushbackInputStream(stream);
    int first = bytes.read();
    if (first == 0xEF) {
      bytes.skipNBytes(2);
    } else {
      bytes.unread(first);
    }
    return new InputStreamReader(
        bytes, (first >= 0xFE ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8).newDecoder());
  }

  /** Moves to the next element, and returns false at the end of the file. */
  boolean next() throws XMLStreamException {
    return nextWithin(0);
  }

  /** Moves to the next element inside the one at this depth, and returns false at its end. */
  boolean nextWithin(int outer) throws XMLStreamException {
    while (depth >= outer && xml.hasNext()) {
      if (step() == XMLStreamConstants.START_ELEMENT) {
        return true;
      }
    }
    return false;
  }

  private int step() throws XMLStreamException {
    readForTag = 0;
    int event = xml.next();
    if (event == XMLStreamConstants.START_ELEMENT) {
      depth++;
    } else if (event == XMLStreamConstants.END_ELEMENT) {
      depth--;
    }
    return event;
  }

  int depth() {
    return depth;
  }

  String name() {
    return xml.getLocalName();
  }

  /** Returns an empty string for an attribute that is absent. */
  String attribute(String name) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
  }

  boolean flag(String name) {
    return attribute(name).equals("1") || attribute(name).equals("true");
  }

  /** Returns all text inside the current element, and moves to its end. */
  String text() throws XMLStreamException, InputException {
    StringBuilder text = new StringBuilder();
    for (int own = depth; depth >= own; ) {
      int event = step();
      if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
        archive.keep(xml.getTextLength());
        // Past what a cell can hold, more text changes nothing: the cell is refused.
        if (text.length() <= Short.MAX_VALUE) {
          text.append(xml.getText());
        }
      }
    }
    return text.toString();
  }

  /** Returns a string whose runs may differ in font, without its phonetic hints. */
  String richText() throws XMLStreamException, InputException {
    StringBuilder text = new StringBuilder();
    for (int own = depth; nextWithin(own); ) {
      if (name().equals("t")) {
        text.append(text());
      } else if (name().equals("rPh")) {
        text();
      }
    }
    return unescape(text.toString());
  }

  /** Excel writes a character that XML cannot hold as _x000D_. */
  static String unescape(String text) {
    if (!text.contains("_x")) {
      return text;
    }
    return Pattern.compile("_x(\\p{XDigit}{4})_")
        .matcher(text)
        .replaceAll(
            code ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
  }

  @Override
  public void close() throws IOException {
    source.close();
  }
}
