package p3d.input.edit;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFTable;
import org.jspecify.annotations.Nullable;
import p3d.input.InputException;
import p3d.input.text.Names;
import p3d.input.workbook.WorkbookFile;

/**
 * Writes cells into a workbook. No row or column moves, and a new cell looks like the one above it.
 */
final class WorkbookEditor {
  private final Workbook workbook;
  private final Map<List<Object>, CellStyle> styles = new HashMap<>();

  private WorkbookEditor(Workbook workbook) {
    this.workbook = workbook;
  }

  static void apply(List<TableEdit> edits, Path file) throws IOException, InputException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook workbook = WorkbookFile.load(file)) {
      FormulaResults results = new FormulaResults(workbook);
      edits.forEach(new WorkbookEditor(workbook)::make);
      results.update();
      workbook.write(bytes);
    } catch (RuntimeException unsupported) {
      InputException refusal =
          new InputException(
              "p3d cannot write into this kind of workbook. Save it as an ordinary Excel workbook, or make the change in Excel.");
      refusal.initCause(unsupported);
      throw refusal;
    }
    Files.write(file, bytes.toByteArray());
  }

  private void make(TableEdit edit) {
    Sheet sheet =
        IntStream.range(0, workbook.getNumberOfSheets())
            .mapToObj(workbook::getSheetAt)
            .filter(each -> Names.clean(each.getSheetName()).equals(edit.name()))
            .findFirst()
            .orElseGet(() -> workbook.createSheet(edit.name()));
    edit.changed.forEach(
        (row, cells) ->
            cells.forEach(
                (position, value) ->
                    put(
                        edit,
                        sheet,
                        row - 1,
                        position,
                        value,
                        row == edit.headerRow() && position > 0
                            ? find(sheet, row - 1, position - 1)
                            : null)));
    int first = firstFreeRow(sheet, edit.lastRow(), edit.added.size());
    for (int at = 0; at < edit.added.size(); at++) {
      int row = first + at;
      edit.added
          .get(at)
          .forEach(
              (position, value) ->
                  put(
                      edit,
                      sheet,
                      row,
                      position,
                      value,
                      edit.table.rows().isEmpty()
                          ? null
                          : find(sheet, edit.lastRow() - 1, position)));
    }
    if (sheet instanceof XSSFSheet page) {
      page.getTables().forEach(table -> extend(table, edit, first));
    }
  }

  /** Returns the index of the first of so many empty rows. */
  private static int firstFreeRow(Sheet sheet, int from, int count) {
    int first = from;
    for (int at = from; at < first + count; at++) {
      Row row = sheet.getRow(at);
      if (row != null
          && StreamSupport.stream(row.spliterator(), false)
              .anyMatch(WorkbookEditor::showsSomething)) {
        first = at + 1;
      }
    }
    return first;
  }

  private static boolean showsSomething(Cell cell) {
    CellType type =
        cell.getCellType() == CellType.FORMULA
            ? cell.getCachedFormulaResultType()
            : cell.getCellType();
    return type == CellType.STRING ? !cell.getStringCellValue().isBlank() : type != CellType.BLANK;
  }

  /** An Excel table takes in the rows that are typed just below it. */
  private static void extend(XSSFTable table, TableEdit edit, int first) {
    CellRangeAddress area = CellRangeAddress.valueOf(table.getCTTable().getRef());
    int last = first + edit.added.size() - 1;
    if (area.getFirstRow() == edit.headerRow() - 1
        && table.getTotalsRowCount() == 0
        && first <= area.getLastRow() + 1
        && last > area.getLastRow()) {
      area.setLastRow(last);
      table.getCTTable().setRef(area.formatAsString());
      if (table.getCTTable().isSetAutoFilter()) {
        table.getCTTable().getAutoFilter().setRef(area.formatAsString());
      }
    }
  }

  private static @Nullable Cell find(Sheet sheet, int row, int position) {
    Row cells = sheet.getRow(row);
    return cells == null ? null : cells.getCell(position);
  }

  private void put(
      TableEdit edit, Sheet sheet, int row, int position, Object value, @Nullable Cell model) {
    Cell cell = find(sheet, row, position);
    if (cell == null) {
      cell =
          (sheet.getRow(row) == null ? sheet.createRow(row) : sheet.getRow(row))
              .createCell(position);
      CellStyle style = model == null ? sheet.getColumnStyle(position) : model.getCellStyle();
      if (style != null) {
        cell.setCellStyle(style);
      }
    } else if (cell.getCellType() == CellType.FORMULA) {
      edit.words.add(
          edit.name() + " " + cell.getAddress() + " loses its formula, =" + cell.getCellFormula());
    }
    // This also hands a shared formula on to the next cell that uses it.
    cell.setBlank();
    String format = Objects.requireNonNullElse(cell.getCellStyle().getDataFormatString(), "");
    boolean showsDate = DateUtil.isADateFormat(cell.getCellStyle().getDataFormat(), format);
    if (value instanceof LocalDate date) {
      cell.setCellValue(date);
      reformat(cell, !showsDate, "yyyy-mm-dd");
    } else if (value instanceof TableEdit.Share share) {
      cell.setCellValue(share.value());
      reformat(cell, !format.contains("%"), "0%");
    } else if (value instanceof Double number) {
      cell.setCellValue(number);
      reformat(cell, showsDate || format.contains("%") || format.equals("@"), "General");
    } else if (!value.equals("")) {
      cell.setCellValue(value.toString());
    }
  }

  /** For a cell whose number format would make its value read as something else. */
  private void reformat(Cell cell, boolean needed, String format) {
    if (needed) {
      cell.setCellStyle(
          styles.computeIfAbsent(
              List.of(cell.getCellStyle().getIndex(), format),
              key -> {
                CellStyle style = workbook.createCellStyle();
                style.cloneStyleFrom(cell.getCellStyle());
                style.setDataFormat(workbook.createDataFormat().getFormat(format));
                return style;
              }));
    }
  }
}
