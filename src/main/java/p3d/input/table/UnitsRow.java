package p3d.input.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import p3d.input.text.BadValue;
import p3d.input.text.DateOrder;
import p3d.input.text.Lists;
import p3d.input.text.Names;
import p3d.input.text.Unit;

/** A row right below the header that gives the columns' units or formats. */
final class UnitsRow {
  private static final Set<String> WORDS =
      Set.of(
          ("text name names list id date number num count integer factor ratio x share unit units"
                  + " yesno yn people persons points amount currency eur usd gbp chf")
              .split(" ", -1));

  private UnitsRow() {}

  /** Returns whether a text names a unit or a format: "hours", "€", "dd/mm/yyyy". */
  static boolean isWord(String text) {
    String bare = Names.bare(text);
    return WORDS.contains(bare)
        || Unit.named(text) != null
        || order(text) != null
        || (bare.isEmpty() && text.matches(".*[\\p{Sc}#×].*"));
  }

  /** Returns whether the row is a units row, and if so gives its table the units. */
  static boolean take(Table table, Row row) {
    List<Column> filled = table.sheet().columnsRead().stream().filter(row::has).toList();
    List<Column> always = filled.stream().filter(column -> !row.isAddition(column)).toList();
    // Whatever stands under an addition, a units row of the other columns remains one.
    if (!isUnits(row, filled) && (always.isEmpty() || !isUnits(row, always))) {
      return false;
    }
    List<String> effects = new ArrayList<>();
    for (Column column : filled) {
      String text = row.peek(column);
      Unit unit = column.holdsHours() ? column.unitNamed(text) : null;
      DateOrder order = column.content() == Column.Content.DATE ? order(text) : null;
      if (unit != null) {
        table.setUnit(column, unit);
        effects.add("; " + column.title() + " is in " + unit.spelling());
      } else if (column.holdsHours() && !Lists.isDash(text)) {
        refuse(table, row, column, "is not a unit of working time; use hours, days or weeks");
      } else if (column.isMisstatedBy(text)) {
        String cause =
            column == Column.DONE
                ? "is not a share; give hours under Remaining"
                : "is not for an hour; give the cost of one hour";
        refuse(table, row, column, cause);
      } else if (order == DateOrder.DMY || order == DateOrder.MDY) {
        table.book().conventions().show(order);
      }
    }
    table.note("row " + row.number() + " is read as units" + String.join("", effects));
    return true;
  }

  /** Numbers in an unknown unit must not pass for hours. */
  private static void refuse(Table table, Row row, Column column, String cause) {
    String fault = Names.quote(row.peek(column)) + " " + cause;
    Addition addition = table.addition(column);
    if (addition == null) {
      row.fault(column, fault);
    } else {
      addition.giveUp(fault);
    }
  }

  private static boolean isUnits(Row row, List<Column> filled) {
    boolean cannotBeData = false;
    boolean onlyBrackets = true;
    for (Column column : filled) {
      String text = row.peek(column);
      boolean bracketed = text.matches("[(\\[].*[^\\d.,].*[)\\]]");
      boolean word = bracketed || isWord(text);
      if (!word && !Lists.isDash(text)) {
        return false;
      }
      onlyBrackets &= bracketed;
      cannotBeData |=
          switch (column.content()) {
            case NUMBER, AMOUNT -> true;
            case DATE -> word;
            case TEXT, MIXED -> false;
          };
    }
    return cannotBeData || onlyBrackets;
  }

  private static @Nullable DateOrder order(String text) {
    try {
      return DateOrder.parse(text.toLowerCase(Locale.ROOT));
    } catch (BadValue notAnOrder) {
      return null;
    }
  }
}
