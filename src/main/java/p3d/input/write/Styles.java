package p3d.input.write;

import java.util.HashMap;
import java.util.Map;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.FontFamily;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import p3d.input.table.Column;
import p3d.input.table.Setting;

/** The cell styles of one workbook. */
final class Styles {
  private static final String DATE = "yyyy\\-mm\\-dd";
  private static final int DARK_BLUE = 0x1F3A5F;
  private static final int PALE_BLUE = 0xDCE6F2;
  private static final int WHITE = 0xFFFFFF;
  private static final int GREY = 0x595959;

  private final XSSFWorkbook workbook;
  private final Map<String, XSSFCellStyle> made = new HashMap<>();

  Styles(XSSFWorkbook workbook) {
    this.workbook = workbook;
  }

  /** Required columns are dark and bold. */
  CellStyle heading(Column column, boolean required) {
    XSSFCellStyle style = aligned(alignment(column));
    style.setFont(font(required ? WHITE : DARK_BLUE, required));
    style.setFillForegroundColor(colour(required ? DARK_BLUE : PALE_BLUE));
    style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
    return style;
  }

  /** Text columns have the text format, so that 007 and "-" stay as they are typed. */
  CellStyle body(Column column) {
    String format =
        switch (column.content()) {
          case TEXT -> "@";
          case DATE -> DATE;
          default -> column.isShare() ? "0.0%" : "General";
        };
    return formatted(format, alignment(column));
  }

  CellStyle value(Setting setting) {
    String format =
        switch (setting) {
          case PLAN_START, PLAN_END, REMAINING_AS_OF -> DATE;
          case MANAGER_ROLE, WORK_DAYS, HOLIDAYS, DAY_STARTS, TIME_ZONE -> "@";
          default -> "General";
        };
    return formatted(format, HorizontalAlignment.LEFT);
  }

  CellStyle paragraph() {
    XSSFCellStyle style = aligned(HorizontalAlignment.LEFT);
    style.setWrapText(true);
    return style;
  }

  CellStyle remark() {
    XSSFCellStyle style = aligned(HorizontalAlignment.LEFT);
    style.setFont(font(GREY, false));
    return style;
  }

  private CellStyle formatted(String format, HorizontalAlignment alignment) {
    return made.computeIfAbsent(
        format + alignment,
        key -> {
          XSSFCellStyle style = aligned(alignment);
          style.setDataFormat(workbook.createDataFormat().getFormat(format));
          return style;
        });
  }

  private static HorizontalAlignment alignment(Column column) {
    boolean numeric =
        column.content() == Column.Content.NUMBER || column.content() == Column.Content.AMOUNT;
    return numeric ? HorizontalAlignment.RIGHT : HorizontalAlignment.LEFT;
  }

  private XSSFCellStyle aligned(HorizontalAlignment alignment) {
    XSSFCellStyle style = workbook.createCellStyle();
    style.setAlignment(alignment);
    style.setVerticalAlignment(VerticalAlignment.CENTER);
    // On the right, the indent keeps a heading clear of its filter button.
    style.setIndention((short) (alignment == HorizontalAlignment.RIGHT ? 2 : 1));
    return style;
  }

  private XSSFFont font(int rgb, boolean bold) {
    XSSFFont font = workbook.createFont();
    font.setColor(colour(rgb));
    font.setBold(bold);
    font.setFamily(FontFamily.SWISS);
    return font;
  }

  private static XSSFColor colour(int rgb) {
    return new XSSFColor(new byte[] {(byte) (rgb >> 16), (byte) (rgb >> 8), (byte) rgb});
  }
}
