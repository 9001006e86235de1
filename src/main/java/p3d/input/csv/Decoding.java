package p3d.input.csv;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import p3d.input.text.BadValue;
import p3d.input.text.Names;

/** Finds a text file's encoding. */
public final class Decoding {
  private static final int SAMPLE = 400;

  private Decoding() {}

  /** Returns the text without its byte-order mark. A guess at a code page is noted. */
  public static String text(byte[] bytes, Consumer<String> note) throws BadValue {
    if (startsWith(bytes, 'P', 'K', 3, 4) || startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
      throw new BadValue("is a workbook under another name; save it as CSV");
    }
    Charset marked = markedCharset(bytes);
    String text = decode(bytes, marked == null ? StandardCharsets.UTF_8 : marked);
    if (text == null && marked != null) {
      throw new BadValue("is cut short or damaged: it is not valid " + marked);
    }
    boolean guessed = text == null;
    if (text == null) {
      text = decode(bytes, Charset.forName("windows-1252"));
    }
    if (text == null || text.indexOf(0) >= 0) {
      throw new BadValue("is not text in a known encoding; save it as CSV UTF-8");
    }
    if (guessed) {
      note.accept(
          "is not UTF-8, and is read as Windows-1252; if "
              + Names.quote(firstForeignWord(text))
              + " is spelled wrongly, save it as CSV UTF-8");
    }
    return !text.isEmpty() && text.charAt(0) == 0xFEFF ? text.substring(1) : text;
  }

  /**
   * Returns the encoding in which {@link #text} reads some bytes. Decoding by it keeps their
   * byte-order mark.
   */
  public static Charset charset(byte[] bytes) {
    Charset marked = markedCharset(bytes);
    if (marked == null) {
      return decode(bytes, StandardCharsets.UTF_8) == null
          ? Charset.forName("windows-1252")
          : StandardCharsets.UTF_8;
    }
    return marked.name().matches("UTF-(16|32)")
        ? Charset.forName(marked.name() + (startsWith(bytes, 0xFF) ? "LE" : "BE"))
        : marked;
  }

  private static @Nullable Charset markedCharset(byte[] bytes) {
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32");
    }
    if (startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF)) {
      return StandardCharsets.UTF_16;
    }
    if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
      return StandardCharsets.UTF_8;
    }
    // With no mark, UTF-16 shows in the zero byte of each letter of the header.
    int[] zeros = new int[2];
    int sample = Math.min(SAMPLE, bytes.length);
    for (int index = 0; index < sample; index++) {
      zeros[index % 2] += bytes[index] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) <= sample / 8) {
      return null;
    }
    return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
  }

  private static @Nullable String decode(byte[] bytes, Charset charset) {
    try {
      return charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException invalid) {
      return null;
    }
  }

  private static String firstForeignWord(String text) {
    Matcher word = Pattern.compile("\\w{0,20}\\P{ASCII}[\\w\\P{ASCII}]{0,20}").matcher(text);
    return word.find() ? Names.clean(word.group()) : "";
  }

  private static boolean startsWith(byte[] bytes, int... start) {
    for (int index = 0; index < start.length; index++) {
      if (index >= bytes.length || (bytes[index] & 0xFF) != start[index]) {
        return false;
      }
    }
    return true;
  }
}
