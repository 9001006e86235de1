package p3d.input.write;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.DataValidation;
import org.apache.poi.ss.usermodel.DataValidationConstraint;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import p3d.input.sheets.Setting;
import p3d.input.table.Column;
import p3d.input.table.Sheet;
import p3d.input.text.DateOrder;
import p3d.input.text.Lists;

/** Offers the known names in each column that refers to some. Other text can still be typed. */
final class DropDowns {
  /** Excel calls a workbook damaged if a list of choices is longer. */
  private static final int LONGEST_LIST = 255;

  private static final int LAST_ROW = 1_048_575;
  private static final List<String> YES_NO = List.of("yes", "no");

  private final List<String> roles;
  private final List<String> types;

  DropDowns(Sheets sheets) {
    roles =
        sheets
            .distinct(Sheet.PEOPLE, Column.ROLES)
            .flatMap(cell -> Lists.split(cell).stream())
            .map(role -> role.replaceFirst(":[\\d.]+$", ""))
            .distinct()
            .toList();
    types =
        Stream.concat(
                sheets.distinct(Sheet.TYPES, Column.TYPE),
                sheets.distinct(Sheet.PROJECTS, Column.TYPE))
            .distinct()
            .toList();
  }

  void addTo(XSSFSheet page, Sheet sheet, Column column) {
    int position = sheet.columns().indexOf(column);
    CellRangeAddressList cells = new CellRangeAddressList(1, LAST_ROW, position, position);
    boolean defines = position == 0 && sheet != Sheet.TASKS && sheet != Sheet.LEAVE;
    if (defines) {
      return;
    }
    switch (column) {
      case PERSON, MANAGER, PEOPLE -> offerNames(page, cells, Sheet.PEOPLE);
      case PROJECT -> offerNames(page, cells, Sheet.PROJECTS);
      case ROLE, ROLES -> offer(page, cells, roles);
      case TYPE -> offer(page, cells, types);
      case OPTIONAL -> offer(page, cells, YES_NO);
      default -> {}
    }
  }

  void addTo(XSSFSheet page, Setting setting, int row) {
    List<String> choices =
        switch (setting) {
          case MANAGER_ROLE -> roles;
          case WORK_DAYS -> List.of("Mon-Fri", "Mon-Thu", "Mon-Sat", "Sun-Thu");
          case PREFER_FALLBACK -> YES_NO;
          case DATE_ORDER -> Stream.of(DateOrder.values()).map(DateOrder::name).toList();
          default -> List.of();
        };
    offer(page, new CellRangeAddressList(row, row, 1, 1), choices);
  }

  /** The list grows with the rows of the other sheet. */
  private static void offerNames(XSSFSheet page, CellRangeAddressList cells, Sheet source) {
    String names = "OFFSET(%1$s!$A$1,1,0,MAX(1,COUNTA(%1$s!$A:$A)-1),1)".formatted(source.title());
    add(page, cells, page.getDataValidationHelper().createFormulaListConstraint(names));
  }

  private static void offer(XSSFSheet page, CellRangeAddressList cells, List<String> choices) {
    List<String> fitting = new ArrayList<>();
    int length = 0;
    for (String choice : choices) {
      // A comma or quote would end the choice, and picking "=..." would enter a formula.
      if (choice.matches("[^=+@,\"-][^,\"]*") && length + choice.length() < LONGEST_LIST) {
        fitting.add(choice);
        length += choice.length() + 1;
      }
    }
    if (!fitting.isEmpty()) {
      add(
          page,
          cells,
          page.getDataValidationHelper()
              .createExplicitListConstraint(fitting.toArray(String[]::new)));
    }
  }

  private static void add(
      XSSFSheet page, CellRangeAddressList cells, DataValidationConstraint list) {
    DataValidation validation = page.getDataValidationHelper().createValidation(list, cells);
    validation.setShowErrorBox(false);
    page.addValidationData(validation);
  }
}
