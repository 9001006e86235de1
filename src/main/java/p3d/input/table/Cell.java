package p3d.input.table;

import org.jspecify.annotations.Nullable;
import p3d.input.text.Names;

/**
 * A cell that is not empty.
 *
 * @param text what the user sees, or for a broken cell what is wrong with it
 * @param number the value of a numeric cell; in days for dates and times
 */
public record Cell(Kind kind, String text, double number) {
  private static final int LONGEST = 32_767;

  /** The errors of Excel in several languages and of LibreOffice, as CSV exports hold them. */
  private static final String ERROR = "#(?:N/[ADV]|NV|#{2,}|[¡¿]?[\\p{Lu}/0]{3,12}[!?])|Err:\\d{3}";

  /** How a spreadsheet shows a cell, which decides what its number means. */
  public enum Kind {
    TEXT,
    NUMBER,
    PERCENT,
    DATE,
    TIME,
    BROKEN
  }

  /** Returns null for text that holds nothing visible. */
  public static @Nullable Cell ofText(String text) {
    if (text.length() > LONGEST) {
      return broken("the cell has more than 32,767 characters");
    }
    String clean = Names.clean(text);
    if (clean.isEmpty()) {
      return null;
    }
    if ((clean.startsWith("#") || clean.startsWith("Err:")) && clean.matches(ERROR)) {
      return error(clean);
    }
    // Line breaks separate the items of a list, so they must survive.
    return new Cell(Kind.TEXT, text.indexOf('\n') < 0 ? clean : text, 0);
  }

  public static Cell error(String code) {
    return broken(Names.quote(code) + " is a spreadsheet error; mend the formula or type a value");
  }

  public static Cell broken(String cause) {
    return new Cell(Kind.BROKEN, cause, 0);
  }

  /** Returns the text on one line. */
  public String line() {
    return text.indexOf('\n') < 0 ? text : Names.clean(text);
  }

  /** Returns an address such as C5. Columns count from 0 and rows from 1. */
  public static String address(int column, int row) {
    StringBuilder letters = new StringBuilder();
    for (int rest = column; rest >= 0; rest = rest / 26 - 1) {
      letters.insert(0, (char) ('A' + rest % 26));
    }
    return letters.append(row).toString();
  }
}
