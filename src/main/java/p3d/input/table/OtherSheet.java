package p3d.input.table;

import java.util.List;
import org.jspecify.annotations.Nullable;
import p3d.input.InputException;
import p3d.input.text.Names;

/**
 * A sheet or file whose name p3d does not know. It becomes a timesheet if it has a time tracker's
 * header, or if its name says so; a copy such as "Actuals old" does not.
 */
public final class OtherSheet implements Lines {
  private static final int MOST_LINES_ABOVE_HEADER = 20;

  private final Book book;
  private final String name;
  private final String label;
  private final char dialect;
  private int linesSeen;
  private @Nullable Header nearest;
  private @Nullable Table table;

  OtherSheet(Book book, String name, String label, char dialect) {
    this.book = book;
    this.name = name;
    this.label = label;
    this.dialect = dialect;
  }

  /** Returns whether a name is one that time trackers, or their users, give to an export. */
  public static boolean isTimesheetName(String name) {
    return isSurelyATimesheet(name) || Names.bare(name).matches(".*(?:harvest|tempo(?!r)).*");
  }

  /** A project may well be called Harvest or Tempo. */
  private static boolean isSurelyATimesheet(String name) {
    return Names.bare(name)
        .matches(".*(?:timesheet|worklog|timereport|timeentries|toggl(?!e)|clockify).*");
  }

  @Override
  public boolean wants(int position) {
    return table == null ? !isPassedOver() : table.wants(position);
  }

  @Override
  public void add(int number, List<@Nullable Cell> line) throws InputException {
    if (table == null && !isPassedOver() && Header.width(line) > 0) {
      Header header = new Header(Sheet.ACTUALS, number, line);
      boolean named = isTimesheetName(name) || book.isTimesheet();
      if (header.isKnownExport() || (named && header.isComplete())) {
        table = book.openTimesheet(name, label, dialect);
      } else {
        linesSeen++;
        boolean resembles =
            isSurelyATimesheet(name)
                || ((named || header.isExport()) && header.has(Column.HOURS) && header.size() > 1);
        if (resembles && (nearest == null || header.size() > nearest.size())) {
          nearest = header;
        }
      }
    }
    if (table != null) {
      table.add(number, line);
    }
  }

  @Override
  public void merge(int firstRow, int firstPosition, int lastRow, int lastPosition)
      throws InputException {
    if (table != null) {
      table.merge(firstRow, firstPosition, lastRow, lastPosition);
    }
  }

  @Override
  public @Nullable Table table() {
    return table;
  }

  @Override
  public boolean isPassedOver() {
    return linesSeen >= MOST_LINES_ABOVE_HEADER;
  }

  /** Returns whether any line held text. */
  public boolean hasText() {
    return linesSeen > 0 || table != null;
  }

  /** Warns if this was meant as a timesheet and cannot serve as one. Returns whether it did. */
  boolean warnIfUnusable() {
    if (table != null || nearest == null || nearest.isComplete()) {
      return false;
    }
    List<String> missing = nearest.missing().stream().map(Column::title).toList();
    book.findings()
        .warn(
            label
                + ": looks like a timesheet, but is passed over, because it has no column for "
                + String.join(", ", missing)
                + "; export the detailed report, in English");
    return true;
  }

  String name() {
    return name;
  }
}
