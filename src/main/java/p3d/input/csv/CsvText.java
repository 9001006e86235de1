package p3d.input.csv;

/** Keeps a spreadsheet that opens a CSV file from taking a name for a formula. */
public final class CsvText {
  private CsvText() {}

  /** Puts an apostrophe before text that begins like a formula. */
  public static String protect(String text) {
    return !text.equals("-") && beginsLikeFormula(text) ? "'" + text : text;
  }

  /** The reverse of {@link #protect}; it also unwraps ="007", which other programs write. */
  static String restore(String text) {
    if (text.length() > 2 && text.startsWith("=\"") && text.indexOf('"', 2) == text.length() - 1) {
      return text.substring(2, text.length() - 1);
    }
    return text.startsWith("'") && beginsLikeFormula(text) ? text.substring(1) : text;
  }

  private static boolean beginsLikeFormula(String text) {
    int first = 0;
    while (text.startsWith("'", first)) {
      first++;
    }
    return first < text.length() && "=+-@".indexOf(text.charAt(first)) >= 0;
  }
}
