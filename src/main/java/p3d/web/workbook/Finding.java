package p3d.web.workbook;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A fault or note of the readers, taken apart for a table. A part that it lacks is empty. */
public record Finding(String sheet, String cell, String column, String text) {
  private static final Pattern PLACED =
      Pattern.compile(
          "(?:Sheet (?<sheet>[^,:]+)|(?<file>[^,:/\\\\]+\\.(?i:csv|tsv)))(?:, row (?<row>\\d+))?"
              + "(?:, (?<column>[^:]+?)(?: \\((?<cell>[A-Z]+\\d+)\\))?)?: (?<text>.*)",
          Pattern.DOTALL);

  /** A note on a whole column has its heading's cell in the text. */
  private static final Pattern HEADING = Pattern.compile("column '(.*?)' \\(([A-Z]+\\d+)\\)");

  public static Finding of(String line) {
    Matcher parts = PLACED.matcher(line);
    if (!parts.matches()) {
      return new Finding("", "", "", line);
    }
    String sheet = Objects.requireNonNullElse(parts.group("sheet"), parts.group("file"));
    Matcher heading = HEADING.matcher(parts.group("text"));
    if (heading.lookingAt()) {
      return new Finding(sheet, heading.group(2), heading.group(1), parts.group("text"));
    }
    String row = parts.group("row");
    return new Finding(
        sheet,
        Objects.requireNonNullElse(parts.group("cell"), row == null ? "" : "row " + row),
        Objects.requireNonNullElse(parts.group("column"), ""),
        parts.group("text"));
  }
}
