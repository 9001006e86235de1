package p3d.input.table;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import p3d.input.text.Names;
import p3d.input.text.Unit;

/**
 * What the text of a heading means.
 *
 * @param unit of the numbers below it, if they are working time
 * @param rank of two headings for one column, the lower is read
 */
record Heading(Column column, Unit unit, int rank) {
  private static final int TITLE = 0;
  private static final int TITLE_AND_WORD = 1;
  private static final int TITLE_AND_UNIT = 2;
  private static final int OTHER_NAME = 3;
  private static final int LONGEST = 80;

  /** Ignores letter case, spaces and punctuation. */
  static @Nullable Heading of(Sheet sheet, String text) {
    String bare = Names.bare(text);
    for (Column column : sheet.columnsRead()) {
      if (column.isHeadedBy(bare)) {
        boolean exact = bare.equals(Names.bare(column.title()));
        return new Heading(column, Unit.HOURS, exact ? TITLE : TITLE_AND_WORD);
      }
    }
    if (text.length() > LONGEST) {
      return null;
    }
    Heading heading = withUnit(sheet, Names.clean(text).toLowerCase(Locale.ROOT));
    heading = heading == null ? otherName(sheet, bare) : heading;
    // Harvest's "Employee?" holds Yes or No.
    boolean isQuestion = sheet == Sheet.ACTUALS && text.strip().endsWith("?");
    return isQuestion ? null : heading;
  }

  /** Reads "Lag (days)", "Effort in weeks" and "FTE %". */
  private static @Nullable Heading withUnit(Sheet sheet, String text) {
    for (String opener : List.of("(", "[", " in ", "%")) {
      int at = text.indexOf(opener);
      Heading named = at > 0 ? of(sheet, text.substring(0, at)) : null;
      if (named == null) {
        continue;
      }
      Column column = named.column();
      String rest = text.substring(at).strip();
      Unit unit = column.holdsHours() ? column.unitNamed(rest) : Unit.HOURS;
      if (unit != null
          && !column.isMisstatedBy(rest)
          && (column.holdsHours() || UnitsRow.isWord(rest))) {
        return new Heading(column, unit, Math.max(TITLE_AND_UNIT, named.rank()));
      }
    }
    return null;
  }

  private static @Nullable Heading otherName(Sheet sheet, String bare) {
    for (Field field : sheet.fieldsRead()) {
      Column column = field.column();
      List<String> names = field.otherNames();
      for (int index = 0; index < names.size(); index++) {
        String name = names.get(index);
        if (column.isHeadedBy(bare, Names.bare(name))) {
          return new Heading(column, Fields.unit(name), OTHER_NAME + index);
        }
      }
    }
    return null;
  }

  boolean isTitle() {
    return rank == TITLE;
  }

  /** Returns whether it is the title, at most with a word that changes nothing: "Due date". */
  boolean isOwnName() {
    return rank <= TITLE_AND_WORD;
  }

  boolean isOtherName() {
    return rank >= OTHER_NAME;
  }
}
