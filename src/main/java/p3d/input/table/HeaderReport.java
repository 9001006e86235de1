package p3d.input.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import p3d.input.text.Names;
import p3d.input.text.Unit;
import p3d.model.text.Words;

/** Reports a header's missing and repeated columns, and says what becomes of all unusual ones. */
final class HeaderReport {
  private static final int MOST_COLUMNS_NAMED = 30;

  private final Table table;
  private final Sheet sheet;
  private final Header header;
  private final Map<String, Column> absent = new LinkedHashMap<>();
  private final List<Column> missing;
  private final List<String> unknown = new ArrayList<>();

  private HeaderReport(Table table, Header header) {
    this.table = table;
    this.sheet = table.sheet();
    this.header = header;
    for (Column column : sheet.columns()) {
      if (header.positionOf(column) < 0) {
        absent.put(column.title(), column);
      }
    }
    missing = new ArrayList<>(header.missing());
  }

  /** Takes the positions of the columns that are not read, but hold data. */
  static void make(Table table, Header header, BitSet withData) {
    if (header.isExport() && header.isComplete()) {
      noteExport(table, header);
      return;
    }
    HeaderReport report = new HeaderReport(table, header);
    for (int position = 0; position < Math.max(header.width(), withData.length()); position++) {
      Column column = header.columnAt(position);
      String text = header.textAt(position);
      if (column != null) {
        report.read(column, position);
      } else if (text != null) {
        report.notRead(text, position, withData.get(position));
      } else if (withData.get(position)) {
        report.unknown.add(header.nameAt(position));
      }
    }
    report.finish();
  }

  /** An export has dozens of columns that nobody expects p3d to read, so one line says it all. */
  private static void noteExport(Table table, Header header) {
    List<String> read = new ArrayList<>();
    for (int position = 0; position < header.width(); position++) {
      Column column = header.columnAt(position);
      if (column != null) {
        Heading heading = Objects.requireNonNull(header.headingOf(column));
        read.add(
            header.nameAt(position)
                + (heading.isOtherName() && table.sheet().columns().contains(column)
                    ? " as " + column.title()
                    : ""));
      }
    }
    table.note(
        "is read as a time tracker's export, by "
            + Words.list(read, read.size())
            + "; any other column is passed over");
  }

  private void read(Column column, int position) {
    Heading heading = header.headingOf(column);
    if (!sheet.columns().contains(column)) {
      note(position, "serves only to tell a row's person, project or task");
    } else if (heading != null && (heading.isOtherName() || heading.unit() != Unit.HOURS)) {
      note(
          position,
          "is read as "
              + column.title()
              + (heading.unit() == Unit.HOURS ? "" : ", in " + heading.unit().spelling())
              + (column == Column.AFTER ? "; an empty cell means none" : ""));
    }
  }

  private void notRead(String text, int position, boolean hasData) {
    String named = "column " + header.nameAt(position);
    Heading second = Heading.of(sheet, text);
    String meant = Names.closest(text, absent.keySet());
    String guess = meant == null ? "" : "; did you mean '" + meant + "'?";
    if (second != null
        && second.isTitle()
        && sheet.columns().contains(second.column())
        && !header.isAddition(second.column())) {
      table.headerFault(named + " appears twice; remove or rename one");
    } else if (meant != null && missing.remove(absent.get(meant))) {
      table.headerFault(named + " is not known" + guess);
    } else if (second != null && hasData) {
      String first = header.nameAt(header.positionOf(second.column()));
      String remark = named + " is passed over, because column " + first + " is read";
      // Between equal names, nothing says which of them is meant.
      if (second.equals(header.headingOf(second.column()))
          && sheet.columns().contains(second.column())) {
        table.warn(remark);
      } else {
        table.note(remark);
      }
    } else if (meant != null || (hasData && !explainsSettings(text))) {
      String hints = home(text) + guess;
      if (hints.isEmpty()) {
        unknown.add(header.nameAt(position));
      } else if (hasData && meant != null && Names.isSlip(text, meant) && home(text).isEmpty()) {
        table.warn(named + " is passed over" + hints);
      } else {
        note(position, "is passed over" + hints);
      }
    }
  }

  private boolean explainsSettings(String text) {
    return sheet == Sheet.SETTINGS && text.equals(Setting.HELP_HEADING);
  }

  /** Returns the part of a note that says where a misplaced column belongs. */
  private String home(String text) {
    if (table.book().hasThesisLayout()) {
      return "";
    }
    List<String> byOwnName = new ArrayList<>();
    List<String> byOtherName = new ArrayList<>();
    for (Sheet other : Sheet.ownLayout()) {
      Heading heading =
          other == Sheet.SETTINGS || other == Sheet.HISTORY ? null : Heading.of(other, text);
      if (heading != null && other.columns().contains(heading.column())) {
        (heading.isOtherName() ? byOtherName : byOwnName).add(other.title());
      }
    }
    List<String> homes = byOwnName.isEmpty() ? byOtherName : byOwnName;
    if (!homes.isEmpty()) {
      return "; it is read only in " + String.join(" and ", homes);
    }
    return Setting.titled(text) == null ? "" : "; it is read only as a row of Settings";
  }

  private void finish() {
    if (!unknown.isEmpty()) {
      String names = Words.list(unknown, MOST_COLUMNS_NAMED);
      String subject =
          unknown.size() == 1 ? "column " + names + " is" : "columns " + names + " are";
      table.note(subject + " passed over" + leaveDefaults());
    }
    if (!missing.isEmpty()) {
      String titles = missing.stream().map(Column::title).collect(Collectors.joining(", "));
      table.headerFault("the header lacks the column" + (missing.size() > 1 ? "s " : " ") + titles);
    }
  }

  /** Under an unknown name, Person would send everyone away and To would cut leave to one day. */
  private String leaveDefaults() {
    if (sheet != Sheet.LEAVE) {
      return "";
    }
    return (absent.containsValue(Column.PERSON)
            ? "; with no column Person, leave is for everyone"
            : "")
        + (absent.containsValue(Column.TO) ? "; with no column To, leave lasts one day" : "");
  }

  private void note(int position, String remark) {
    table.note("column " + header.nameAt(position) + " " + remark);
  }
}
