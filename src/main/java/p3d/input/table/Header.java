package p3d.input.table;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import p3d.input.text.Names;

/** A line read as a sheet's header: which column lies where. */
final class Header {
  private final Sheet sheet;
  private final int row;
  private final List<@Nullable Cell> cells;
  private final @Nullable Column[] columnAt;
  private final Map<Column, Integer> positions = new EnumMap<>(Column.class);
  private final Map<Column, Heading> headings = new EnumMap<>(Column.class);

  Header(Sheet sheet, int row, List<@Nullable Cell> line) {
    this.sheet = sheet;
    this.row = row;
    cells = new ArrayList<>(line.subList(0, width(line)));
    columnAt = new Column[cells.size()];
    for (int position = 0; position < columnAt.length; position++) {
      Cell cell = cells.get(position);
      Heading heading = cell == null ? null : Heading.of(sheet, cell.text());
      if (heading != null) {
        // Beside "Project", a column "Project name" is the user's own.
        Heading rival = headings.get(heading.column());
        if (rival == null || heading.isTitle() || heading.rank() < rival.rank()) {
          positions.put(heading.column(), position);
          headings.put(heading.column(), heading);
        }
      }
    }
    positions.forEach((column, position) -> columnAt[position] = column);
  }

  /** Returns the length of a line without its trailing empty cells. */
  static int width(List<@Nullable Cell> line) {
    int width = line.size();
    while (width > 0 && line.get(width - 1) == null) {
      width--;
    }
    return width;
  }

  int width() {
    return cells.size();
  }

  int row() {
    return row;
  }

  boolean isComplete() {
    return missing().isEmpty();
  }

  /** Returns the required columns that it lacks, and for which no others stand in. */
  List<Column> missing() {
    return sheet.requiredColumns().stream()
        .filter(column -> !has(column) && !hasStandIn(column))
        .toList();
  }

  private boolean hasStandIn(Column column) {
    return sheet == Sheet.ACTUALS
        && switch (column) {
          case PERSON -> (has(Column.FIRST_NAME) && has(Column.LAST_NAME)) || has(Column.EMAIL);
          case PROJECT -> has(Column.ISSUE_KEY) || has(Column.PROJECT_CODE);
          case TASK -> has(Column.ISSUE_KEY) || has(Column.DESCRIPTION);
          default -> false;
        };
  }

  boolean has(Column column) {
    return positions.containsKey(column);
  }

  /** Returns whether it is a time tracker's, whose columns the user did not choose. */
  boolean isExport() {
    return sheet == Sheet.ACTUALS
        && (isHarvest() || isTimer() || isTempo() || (isComplete() && !has(Column.PERSON)));
  }

  /** Returns whether it marks a sheet as a timesheet, whatever that is called. */
  boolean isKnownExport() {
    return sheet == Sheet.ACTUALS && isComplete() && (isHarvest() || isTimer() || isTempo());
  }

  private boolean isHarvest() {
    return has(Column.FIRST_NAME) && has(Column.LAST_NAME) && hasHeading("client");
  }

  /** Toggl and Clockify. */
  private boolean isTimer() {
    return (hasHeading("user") || hasHeading("member"))
        && hasHeading("startdate")
        && (hasHeading("duration") || hasHeading("durationh") || hasHeading("durationdecimal"));
  }

  private boolean isTempo() {
    return has(Column.ISSUE_KEY) && hasHeading("workdate");
  }

  private boolean hasHeading(String bare) {
    return cells.stream().anyMatch(cell -> cell != null && Names.bare(cell.text()).equals(bare));
  }

  /** Returns the number of columns that it names. */
  int size() {
    return positions.size();
  }

  /** Returns whether it has all required columns under their own names, as a title hardly would. */
  boolean isCertain() {
    return isKnownExport()
        || sheet.requiredColumns().stream()
            .map(headings::get)
            .allMatch(heading -> heading != null && heading.isOwnName());
  }

  boolean isLikelierThan(Header other) {
    return isComplete() == other.isComplete()
        ? positions.size() > other.positions.size()
        : isComplete();
  }

  /** Returns whether the first release passed this column over, and still opened the file. */
  boolean isAddition(Column column) {
    Heading heading = headings.get(column);
    return heading != null
        && (!sheet.isAddition() || column == Column.ROLE)
        && !sheet.requiredColumns().contains(column)
        && !(heading.isOwnName() && FirstRelease.read(sheet, column));
  }

  @Nullable Column columnAt(int position) {
    return position >= 0 && position < columnAt.length ? columnAt[position] : null;
  }

  /** Returns -1 for a column that the sheet lacks. */
  int positionOf(Column column) {
    return positions.getOrDefault(column, -1);
  }

  int firstPosition() {
    int position = 0;
    while (position < cells.size() && cells.get(position) == null) {
      position++;
    }
    return position;
  }

  @Nullable Heading headingOf(Column column) {
    return headings.get(column);
  }

  @Nullable String textAt(int position) {
    Cell cell = position >= 0 && position < cells.size() ? cells.get(position) : null;
    return cell == null ? null : cell.line();
  }

  /** Returns the name by which the user knows a column. */
  String titleOf(Column column) {
    Heading heading = headings.get(column);
    return heading == null || heading.isOwnName()
        ? column.title()
        : Objects.requireNonNull(textAt(positionOf(column)));
  }

  /** Returns for example "'Cost' (C1)". */
  String nameAt(int position) {
    String text = textAt(position);
    String address = Cell.address(position, row);
    return text == null
        ? address.replaceFirst("\\d+", " (no heading)")
        : Names.quote(text) + " (" + address + ")";
  }
}
