package p3d.input.csv;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import p3d.input.InputException;
import p3d.input.text.BadValue;

/** Splits the text of one CSV file into rows, whatever its separator. */
public final class CsvRows {
  private static final String SEPARATORS = ",;\t|";
  private static final int SAMPLE_CHARACTERS = 20_000;
  private static final int SAMPLE_LINES = 60;
  private static final int LONGEST_LINE = 1_000_000;

  private final String text;
  private final boolean declared;
  private final char separator;

  /** Hears each row, with the number that a spreadsheet would give it. */
  public interface Listener {
    void row(int number, List<String> cells) throws InputException;
  }

  /** Takes the separator of a sep= line, or else the one that finds the most known headings. */
  public CsvRows(String text, Predicate<String> isHeading) {
    this.text = text;
    int first = text.startsWith("\"") ? 1 : 0;
    declared =
        text.regionMatches(true, first, "sep=", 0, 4)
            && text.length() > first + 4
            && "\"\r\n".indexOf(text.charAt(first + 4)) < 0;
    separator = declared ? text.charAt(first + 4) : likeliestSeparator(text, isHeading);
  }

  /** The parser holds a whole line's cells at once, so an endless line would fill the heap. */
  public static void checkLineLengths(String text) throws BadValue {
    for (int from = 0; from + LONGEST_LINE < text.length(); from += LONGEST_LINE) {
      String stretch = text.substring(from, from + LONGEST_LINE);
      if (stretch.indexOf('\n') < 0 && stretch.indexOf('\r') < 0) {
        throw new BadValue("has a line of more than a million characters, so it is not a table");
      }
    }
  }

  /** Returns the format in which every line, also an empty one, is a row. */
  public static CSVFormat format(char separator) {
    return CSVFormat.DEFAULT
        .builder()
        .setDelimiter(separator)
        .setIgnoreEmptyLines(false)
        .setIgnoreSurroundingSpaces(true)
        .setTrailingData(true)
        .get();
  }

  public char separator() {
    return separator;
  }

  /** Throws {@link BadValue} at a quote that never closes. */
  public void forEach(Listener listener) throws IOException, InputException, BadValue {
    int number = 0;
    try (CSVParser parser = CSVParser.parse(text, format(separator))) {
      for (CSVRecord record : parser) {
        List<String> cells = new ArrayList<>(record.size());
        for (int position = 0; position < record.size(); position++) {
          cells.add(CsvText.restore(record.get(position)));
        }
        if (++number > 1 || !declared) {
          listener.row(number, cells);
        }
      }
    } catch (UncheckedIOException unclosedQuote) {
      throw new BadValue(
          "has a quote in row " + (number + 1) + " that never closes; is the file cut short?");
    }
  }

  private static char likeliestSeparator(String text, Predicate<String> isHeading) {
    Iterator<String> lines =
        text.substring(0, Math.min(text.length(), SAMPLE_CHARACTERS)).lines().iterator();
    char best = ',';
    int most = 0;
    for (int seen = 0; seen < SAMPLE_LINES && lines.hasNext() && most < 2; seen++) {
      String line = lines.next();
      for (int index = 0; index < SEPARATORS.length(); index++) {
        char separator = SEPARATORS.charAt(index);
        int known = 0;
        for (String heading : line.split("\\" + separator, -1)) {
          known += isHeading.test(heading) ? 1 : 0;
        }
        if (known > most && line.indexOf(separator) >= 0) {
          most = known;
          best = separator;
        }
      }
    }
    return best;
  }
}
