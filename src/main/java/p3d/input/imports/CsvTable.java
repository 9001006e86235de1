package p3d.input.imports;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import p3d.input.InputException;
import p3d.input.csv.CsvRows;
import p3d.input.text.BadValue;
import p3d.input.text.DateOrder;
import p3d.input.text.Names;
import p3d.input.text.Numbers;
import p3d.model.Limits;

/** Another tool's CSV export, whose headings may repeat. It notes the columns that nobody reads. */
final class CsvTable {
  private static final int HEADER_WITHIN = 60;
  private static final int SAMPLE = 200_000;
  private static final int MOST_FAULTS = 1_000;

  private final SourceFile file;
  private final SourceFile.Kind kind;
  private final Notes notes;
  private final char separator;
  private final List<String> headings = new ArrayList<>();
  private final Map<String, List<Integer>> columns = new LinkedHashMap<>();
  private final BitSet used = new BitSet();
  private final List<Row> rows = new ArrayList<>();
  private final Set<String> faults = new LinkedHashSet<>();
  private final @Nullable DateOrder statedOrder;
  private @Nullable String language;

  /** Reads a cell's text. */
  interface Parser<T> {
    @Nullable T parse(String text) throws BadValue;
  }

  /** Each method takes the names that a column may have, as {@link Names#bare}, the best first. */
  final class Row {
    final int number;
    private final List<String> cells;

    private Row(int number, List<String> cells) {
      this.number = number;
      this.cells = cells;
    }

    CsvTable table() {
      return CsvTable.this;
    }

    /** Returns the first value, or an empty string. */
    String text(String... names) {
      return all(names).stream().findFirst().orElse("");
    }

    List<String> all(String... names) {
      return filled(names).stream().map(cells::get).toList();
    }

    /** Undoes what a spreadsheet may have made of a numeric id: 1,001 or 1001.0. */
    List<String> ids(String... names) {
      return all(names).stream()
          .map(
              id ->
                  id.matches("\\d{1,3}([,. ']\\d{3})+")
                      ? id.replaceAll("\\D", "")
                      : id.replaceFirst("^(\\d+)[.,]0+$", "$1"))
          .toList();
    }

    /** Returns null for an empty cell, and for a bad one, which it reports. */
    <T> @Nullable T parsed(Parser<T> parser, String... names) {
      List<Integer> filled = filled(names);
      if (filled.isEmpty() || isNone(cells.get(filled.get(0)))) {
        return null;
      }
      try {
        return parser.parse(Names.narrow(cells.get(filled.get(0))));
      } catch (BadValue bad) {
        refuse(String.valueOf(bad.getMessage()), names);
        return null;
      }
    }

    /** Tells whether there is a value, and not a mark such as NA. */
    boolean has(String... names) {
      return !text(names).isEmpty() && !isNone(text(names));
    }

    /** Reports the first value, which must be there. */
    void refuse(String cause, String... names) {
      int column = filled(names).get(0);
      fault(
          number,
          ", " + headings.get(column) + ": " + Names.quote(cells.get(column)) + " " + cause);
    }

    private List<Integer> filled(String... names) {
      List<Integer> filled = new ArrayList<>();
      for (String name : names) {
        for (int column : columns.getOrDefault(name, List.of())) {
          used.set(column);
          if (has(column)) {
            filled.add(column);
          }
        }
      }
      return filled;
    }

    private boolean has(int column) {
      return column < cells.size() && !cells.get(column).isEmpty();
    }
  }

  CsvTable(SourceFile file, @Nullable DateOrder statedOrder, Notes notes)
      throws InputException, IOException {
    this.file = file;
    this.kind = Objects.requireNonNull(file.kind());
    this.notes = notes;
    this.statedOrder = statedOrder;
    CsvRows text = split(file.text());
    separator = text.separator();
    try {
      CsvRows.checkLineLengths(file.text());
      text.forEach(this::add);
    } catch (BadValue bad) {
      throw new InputException(file.path() + " " + bad.getMessage());
    }
    Row last = rows.isEmpty() ? null : rows.get(rows.size() - 1);
    if (last != null && last.cells.size() < headings.size() && !file.text().endsWith("\n")) {
      notes.warn(
          new Place(name(), "Row " + last.number),
          "The file ends in the middle of this row. Is it cut short?");
    }
  }

  static SourceFile.@Nullable Kind kindOf(String text) throws IOException, InputException {
    List<SourceFile.Kind> kinds = new ArrayList<>();
    try {
      split(text.substring(0, Math.min(SAMPLE, text.length())))
          .forEach(
              (number, cells) -> {
                if (number <= HEADER_WITHIN) {
                  Optional.ofNullable(CsvHeadings.kindOf(cells)).ifPresent(kinds::add);
                }
              });
    } catch (BadValue cutShort) {
      // The sample may end inside a quote, and the header comes before that.
    }
    return kinds.isEmpty() ? null : kinds.get(0);
  }

  private static CsvRows split(String text) {
    return new CsvRows(text, CsvHeadings::isKnown);
  }

  private void add(int number, List<String> raw) throws InputException {
    List<String> cells = raw.stream().map(Names::clean).toList();
    if (cells.stream().allMatch(String::isEmpty)) {
      return;
    }
    if (!headings.isEmpty()) {
      if (cells.stream().skip(headings.size()).anyMatch(cell -> !cell.isEmpty())) {
        fault(
            number,
            ": it has more cells than the header; put quotes around text that holds the separator");
      } else if (!cells.equals(headings)) {
        rows.add(new Row(number, cells));
      }
      if (rows.size() > 2 * Limits.TASKS) {
        throw Assembly.tooMany(Limits.TASKS, "task");
      }
    } else if (CsvHeadings.kindOf(cells) == null) {
      notes.leftOut(new Place(name(), "Row " + number), "It stands above the header.");
    } else {
      language = CsvHeadings.language(cells, kind);
      for (String heading : cells) {
        columns.computeIfAbsent(key(heading), first -> new ArrayList<>()).add(headings.size());
        headings.add(heading);
      }
    }
  }

  /** Returns the name by which a row gives this column's cell. */
  String key(String heading) {
    return CsvHeadings.key(heading, kind);
  }

  /** Returns each heading once. */
  List<String> headings() {
    return headings.stream().distinct().toList();
  }

  /** Returns null for English. */
  @Nullable String language() {
    return language;
  }

  String name() {
    return file.name();
  }

  char separator() {
    return separator;
  }

  List<Row> rows() {
    return rows;
  }

  boolean has(String... names) {
    return Stream.of(names).anyMatch(columns::containsKey);
  }

  /** Returns a reader for the dates of these columns, which together show their order. */
  CsvDates dates(String... names) {
    return new CsvDates(
        rows.stream().flatMap(row -> row.all(names).stream()).toList(),
        statedOrder,
        language != null,
        Place.of(name()),
        notes);
  }

  /** Files are separated by semicolons where the comma marks decimals. */
  char decimalMark(char mark) {
    return separator == ';' ? ',' : separator == ',' ? '.' : Numbers.UNKNOWN;
  }

  /** Each translation of MS Project has its own short form of "not available". */
  private boolean isNone(String text) {
    return text.matches("(?i)NA|N/A|-") || (language != null && text.matches("N(?:/?[A-NP-Z]|OD)"));
  }

  private void fault(int row, String text) {
    if (faults.size() < MOST_FAULTS) {
      faults.add(file.path() + ", row " + row + text);
    }
  }

  /**
   * Notes the columns with data that were not read, and returns the faults.
   *
   * @param weighty the headings without which a plan may be wrong, unless the file lacks them
   *     indeed
   */
  List<String> finish(String... weighty) {
    boolean anyUnread = false;
    for (int position = 0; position < headings.size(); position++) {
      int column = position;
      if (!used.get(column) && rows.stream().anyMatch(row -> row.has(column))) {
        anyUnread = true;
        notes.leftOut(
            new Place(name(), "Column " + headings.get(column)), "p3d has no use for this column.");
      }
    }
    List<String> missing = Stream.of(weighty).filter(heading -> !has(key(heading))).toList();
    if (language != null && anyUnread && !missing.isEmpty()) {
      notes.warn(
          Place.of(name()),
          "The headings are in %s, and none is known as %s. If the file has such a column, give it that English heading and import again."
              .formatted(language, String.join(", ", missing)));
    }
    return List.copyOf(faults);
  }
}
