package p3d.input.write;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Comment;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.streaming.SXSSFSheet;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFClientAnchor;
import org.apache.poi.xssf.usermodel.XSSFRichTextString;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;
import p3d.input.table.Book;
import p3d.input.table.Column;
import p3d.input.table.Field;
import p3d.input.table.Setting;
import p3d.input.table.Sheet;

/** Writes a workbook that is meant to be edited: headers with notes, drop-downs and real dates. */
public final class WorkbookWriter {
  private static final int WIDEST = 48;
  private static final int UNITS_PER_CHARACTER = 256;

  private final Sheets sheets;
  private final XSSFWorkbook layout;
  private final Styles styles;

  /** Null for a workbook that nobody edits. */
  private final @Nullable DropDowns dropDowns;

  private WorkbookWriter(Sheets sheets, XSSFWorkbook layout, boolean editable) {
    this.sheets = sheets;
    this.layout = layout;
    this.styles = new Styles(layout);
    this.dropDowns = editable ? new DropDowns(sheets) : null;
  }

  public static void write(Sheets sheets, Path file) throws IOException {
    write(sheets, List.of(), file);
  }

  /** Adds a sheet of an import's notes, if there are any: file, place, kind and text. */
  public static void write(Sheets sheets, List<List<String>> notes, Path file) throws IOException {
    write(sheets, notes, true, file);
  }

  /** Leaves out the notes and drop-downs, which take most of a small workbook's time and bytes. */
  public static void writePlain(Sheets sheets, Path file) throws IOException {
    write(sheets, List.of(), false, file);
  }

  private static void write(Sheets sheets, List<List<String>> notes, boolean editable, Path file)
      throws IOException {
    NewFile.write(
        file,
        stream -> {
          XSSFWorkbook layout = new XSSFWorkbook();
          layout.getProperties().getCoreProperties().setCreator("p3d");
          WorkbookWriter writer = new WorkbookWriter(sheets, layout, editable);
          Sheet.ownLayout().forEach(writer::layOut);
          if (!notes.isEmpty()) {
            writer.layOutNotes(notes.size());
          }
          layout.setSheetHidden(layout.getSheetIndex(layout.createSheet(Book.CHOICES_SHEET)), true);
          // The rows are streamed in below the headers, so that they need no memory.
          try (SXSSFWorkbook workbook = new SXSSFWorkbook(layout)) {
            for (Sheet sheet : EnumSet.range(Sheet.PEOPLE, Sheet.HISTORY)) {
              writer.fill(workbook.getSheet(sheet.tab()), sheet);
            }
            if (!notes.isEmpty()) {
              writer.fillNotes(workbook.getSheet(Book.IMPORT_SHEET), notes);
            }
            if (writer.dropDowns != null) {
              writer.dropDowns.fillChoices(workbook.getSheet(Book.CHOICES_SHEET));
            }
            workbook.write(stream);
          }
        });
  }

  private void layOut(Sheet sheet) {
    XSSFSheet page = layout.createSheet(sheet.tab());
    Row header = page.createRow(0);
    header.setHeightInPoints(24);
    List<Field> fields = sheet.fields();
    for (int position = 0; position < fields.size(); position++) {
      Field field = fields.get(position);
      Column column = field.column();
      boolean required = sheet.requiredColumns().contains(column);
      Cell heading = put(header, position, column.title(), styles.heading(column, required));

      page.setColumnWidth(position, width(sheet, column) * UNITS_PER_CHARACTER);
      page.setDefaultColumnStyle(position, styles.body(column));
      if (dropDowns != null) {
        attachNote(page, heading, field.help());
        dropDowns.addTo(page, sheet, field);
      }
    }
    fold(page, sheets.shown.getOrDefault(sheet, fields.size()), fields.size());
    page.createFreezePane(sheet == Sheet.TASKS ? 2 : 1, 1);
    page.getPrintSetup().setLandscape(true);
    page.getPrintSetup().setFitHeight((short) 0);
    page.setFitToPage(true);
    if (sheet == Sheet.SETTINGS) {
      fillSettings(page);
    } else if (sheet != Sheet.TASKS && sheet != Sheet.TYPES) {
      // A filter button also sorts, which would reorder the tasks of those two sheets.
      page.setAutoFilter(new CellRangeAddress(0, sheets.rows(sheet).size(), 0, fields.size() - 1));
    }
  }

  /** Puts the further columns behind a button, and says so where they would stand. */
  private void fold(XSSFSheet page, int first, int end) {
    if (first < end) {
      // POI's groupColumn would merge the columns' own widths and styles.
      for (int position = first; position < end; position++) {
        page.setColumnHidden(position, true);
        page.getColumnHelper().getColumn(position, false).setOutlineLevel((short) 1);
      }
      page.getCTWorksheet().getSheetFormatPr().setOutlineLevelCol((short) 1);
      page.setColumnWidth(end, WIDEST / 2 * UNITS_PER_CHARACTER);
      page.getColumnHelper().getColumn(end, false).setCollapsed(true);
      put(page.getRow(0), end, "+ above: more columns", styles.remark());
    }
  }

  private void layOutNotes(int count) {
    XSSFSheet page = layout.createSheet(Book.IMPORT_SHEET);
    Row header = page.createRow(0);
    header.setHeightInPoints(24);
    List<String> titles = List.of("File", "Where", "What happened", "Note");
    int[] widths = {24, 44, 20, 100};
    for (int position = 0; position < titles.size(); position++) {
      put(header, position, titles.get(position), styles.heading(Column.SETTING, false));
      page.setColumnWidth(position, widths[position] * UNITS_PER_CHARACTER);
    }
    page.createFreezePane(0, 1);
    page.setAutoFilter(new CellRangeAddress(0, count, 0, titles.size() - 1));
    page.getPrintSetup().setLandscape(true);
    page.getPrintSetup().setFitHeight((short) 0);
    page.setFitToPage(true);
  }

  private void fillNotes(SXSSFSheet page, List<List<String>> notes) {
    CellStyle style = styles.paragraph();
    int number = 0;
    for (List<String> note : notes) {
      Row row = page.createRow(++number);
      for (int position = 0; position < note.size(); position++) {
        put(row, position, note.get(position), style);
      }
    }
  }

  /** Counts characters, because measuring text needs fonts that a server may lack. */
  private int width(Sheet sheet, Column column) {
    int content =
        switch (column.content()) {
          case DATE -> 10;
          case NUMBER, AMOUNT -> 6;
          default ->
              Math.max(12, sheets.distinct(sheet, column).mapToInt(String::length).max().orElse(0));
        };
    return Math.min(WIDEST, Math.max(content + 4, column.title().length() + 6));
  }

  private static void attachNote(XSSFSheet page, Cell heading, String text) {
    int left = heading.getColumnIndex() + 1;
    Comment note =
        page.createDrawingPatriarch()
            .createCellComment(
                new XSSFClientAnchor(
                    0, 0, 0, 0, left, 1, left + 3, Math.max(6, 2 + text.length() / 25)));
    note.setString(new XSSFRichTextString(text));
    note.setAuthor("p3d");
    heading.setCellComment(note);
  }

  private void fillSettings(XSSFSheet page) {
    put(page.getRow(0), 2, Setting.HELP_HEADING, styles.heading(Column.SETTING, false));
    page.setColumnWidth(2, 60 * UNITS_PER_CHARACTER);
    CellStyle remark = styles.remark();
    int number = 0;
    for (Sheets.Values values : sheets.rows(Sheet.SETTINGS)) {
      Setting setting =
          Objects.requireNonNull(Setting.titled(String.valueOf(values.get(Column.SETTING))));
      Row row = page.createRow(++number);
      put(row, 0, setting.title(), styles.body(Column.SETTING));
      put(row, 1, values.get(Column.SETTING_VALUE), styles.value(setting));
      put(row, 2, setting.help(), remark);
      if (dropDowns != null) {
        dropDowns.addTo(page, setting, number);
      }
    }
  }

  private void fill(SXSSFSheet page, Sheet sheet) {
    List<Column> columns = sheet.columns();
    List<CellStyle> columnStyles = columns.stream().map(styles::body).toList();
    int number = 0;
    for (Sheets.Values values : sheets.rows(sheet)) {
      Row row = page.createRow(++number);
      for (int position = 0; position < columns.size(); position++) {
        Object value = values.get(columns.get(position));
        if (value != null) {
          put(row, position, value, columnStyles.get(position));
        }
      }
    }
  }

  private static Cell put(Row row, int position, @Nullable Object value, CellStyle style) {
    Cell cell = row.createCell(position);
    cell.setCellStyle(style);
    if (value instanceof Number number) {
      cell.setCellValue(number.doubleValue());
    } else if (value instanceof LocalDate date) {
      cell.setCellValue(date);
    } else if (value instanceof String text) {
      // Unescaped, a name like a_x0041_ would come back as aA.
      cell.setCellValue(
          text.contains("_x") ? text.replaceAll("_(?=x\\p{XDigit}{4}_)", "_x005F_") : text);
    }
    return cell;
  }
}
