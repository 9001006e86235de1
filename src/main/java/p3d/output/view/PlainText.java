package p3d.output.view;

import java.util.regex.Pattern;

/** Makes a name fit for a cell, a calendar line or an XML element. */
public final class PlainText {
  private static final Pattern UNFIT = Pattern.compile("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]");

  private PlainText() {}

  /** Turns line breaks, and the characters that XML forbids, into spaces. */
  public static String of(String text) {
    return UNFIT.matcher(text).replaceAll(" ");
  }

  /** Also cuts the text to a length, with an ellipsis. */
  public static String of(String text, int longest) {
    return of(text.length() <= longest ? text : text.substring(0, longest - 1) + "…");
  }
}
