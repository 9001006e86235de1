package p3d.input.imports;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import p3d.input.InputException;
import p3d.input.csv.CsvRows;
import p3d.input.text.BadValue;
import p3d.input.text.Names;
import p3d.input.text.Patterson;

/** Says what a file is that cannot be imported, where its content tells. */
final class OtherFormats {
  /** Stands in the root element of Planner's XML, which is otherwise like GanttProject's. */
  static final String PLANNER = "mrproject-version";

  private static final int SAMPLE = 200_000;
  private static final int SAMPLE_ROWS = 20;
  private static final String LANGUAGES = "English, Spanish, German or French";
  private static final String AS_XML = ", which p3d does not read; save it as MS Project XML";
  private static final Pattern ISSUE_KEY = Pattern.compile("[A-Z][A-Z0-9_]+-\\d+");
  private static final Pattern SPAN = Pattern.compile("\\d[\\d.,]* ?\\p{L}+\\.?\\??");

  private OtherFormats() {}

  static InputException refusal(SourceFile file) throws IOException, InputException {
    String text = file.text();
    return new InputException(
        file.path()
            + " "
            + describe(file.path(), text.substring(0, Math.min(SAMPLE, text.length()))));
  }

  private static String describe(Path path, String start) throws IOException, InputException {
    if (start.stripLeading().startsWith("<") && start.contains(PLANNER)) {
      return "is a Planner (GNOME Planner) file" + AS_XML;
    }
    if (start.matches("(?s)MPX[,;].*")) {
      return "is an MPX file" + AS_XML;
    }
    if (start.startsWith("ERMHDR")) {
      return "is a Primavera file (.xer)" + AS_XML;
    }
    if (Patterson.matches(path, start)) {
      return Patterson.REFUSAL;
    }
    List<List<String>> rows = rows(start);
    // Where a heading is English, a column is missing, or the file is p3d's own.
    if (rows.size() > 1 && rows.get(0).stream().noneMatch(OtherFormats::isEnglish)) {
      if (hasColumn(rows, row -> ISSUE_KEY)) {
        return otherLanguage("Jira", "Summary and Issue key", rows.get(0));
      }
      if (hasColumn(rows, row -> SPAN)
          && hasColumn(rows, row -> Pattern.compile(row + "|" + (row - 1)))) {
        return otherLanguage("MS Project", "Name and Duration", rows.get(0))
            + ", or save the project as XML";
      }
    }
    return "is not from MS Project (.mpp, .xml, .csv), GanttProject (.gan) or Jira (.csv)."
        + " Jira's CSV needs the columns Summary and Issue key; MS Project's needs Name, and"
        + " Duration or Work. Headings must be in "
        + LANGUAGES
        + "; no other language is read. To plan p3d's own files, use 'p3d plan'";
  }

  private static String otherLanguage(String tool, String needed, List<String> header) {
    return "looks like a CSV file from %s, but its headings (%s) are in a language that p3d does not read, or lack %s. Export it again with %s set to %s"
        .formatted(tool, Names.quote(String.join(", ", header)), needed, tool, LANGUAGES);
  }

  private static boolean isEnglish(String heading) {
    return Names.bare(heading).matches("summary|issuekey|key|taskname|duration|project|task|role");
  }

  private static List<List<String>> rows(String start) throws IOException, InputException {
    List<List<String>> rows = new ArrayList<>();
    try {
      // With no heading known, the separator that makes the most cells is the likeliest.
      new CsvRows(start, heading -> true)
          .forEach(
              (number, cells) -> {
                if (cells.size() > 1 && rows.size() < SAMPLE_ROWS) {
                  rows.add(cells.stream().map(Names::clean).toList());
                }
              });
    } catch (BadValue cutShort) {
      // The sample may end inside a quote.
    }
    return rows;
  }

  /** Tells whether most cells of some column have the shape for their row. */
  private static boolean hasColumn(List<List<String>> rows, IntFunction<Pattern> shape) {
    for (int position = 0; position < rows.get(0).size(); position++) {
      int column = position;
      long fitting =
          IntStream.range(1, rows.size())
              .filter(row -> column < rows.get(row).size())
              .filter(row -> shape.apply(row).matcher(rows.get(row).get(column)).matches())
              .count();
      if (2 * fitting >= rows.size()) {
        return true;
      }
    }
    return false;
  }
}
