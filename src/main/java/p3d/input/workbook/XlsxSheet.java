package p3d.input.workbook;

import org.apache.poi.ss.usermodel.Comment;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.eventusermodel.XSSFSheetXMLHandler;
import org.apache.poi.xssf.model.SharedStrings;
import org.jspecify.annotations.Nullable;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.AttributesImpl;
import p3d.input.InputException;
import p3d.input.table.Cell;
import p3d.input.table.Lines;

/**
 * Fills a table from a sheet's XML. POI's handler gives each cell's text; it does not tell the
 * cell's type, merged ranges, or that a formula has no result.
 */
final class XlsxSheet implements XmlPart.Listener, XSSFSheetXMLHandler.SheetContentsHandler {
  private final Lines table;
  private final Line line;
  private final PoiFeed poi;
  private final Meaning meaning;
  private int row;
  private int position = -1;
  private boolean wanted;
  private String type = "";
  private int style;
  private boolean formula;
  private boolean filled;
  private @Nullable String value;

  /** A cell as the file has it, with a shared string looked up. */
  record Stored(
      int row, int position, String type, int style, boolean formula, @Nullable String value) {}

  @FunctionalInterface
  interface Meaning {
    @Nullable Cell of(Stored cell);
  }

  XlsxSheet(Archive archive, SharedStrings strings, Lines table, Meaning meaning) {
    this.table = table;
    this.line = new Line(table);
    this.meaning = meaning;
    // With no styles, POI leaves numbers as they are stored.
    this.poi = new PoiFeed(archive, new XSSFSheetXMLHandler(null, strings, this, false));
  }

  @Override
  public void start(XmlPart element) throws SAXException, InputException {
    // Addresses are optional; without one, a row or cell follows the one before.
    switch (element.name()) {
      case "row" -> {
        if (table.isPassedOver()) {
          throw new SAXException("The sheet is not read");
        }
        row = element.attribute("r").isEmpty() ? row + 1 : element.index("r");
        position = -1;
      }
      case "c" -> {
        String address = element.attribute("r");
        position = address.isEmpty() ? position + 1 : positionOf(address);
        wanted = line.moveTo(row, position);
        if (wanted) {
          startCell(element);
        }
      }
      case "f" -> formula = true;
      case "col" -> {
        if (element.attribute("hidden").matches("1|true")) {
          table.hide(element.index("min") - 1, element.index("max") - 1);
        }
      }
      case "mergeCell" -> {
        line.flush();
        String range = element.attribute("ref");
        String last = range.substring(range.indexOf(':') + 1);
        table.merge(rowOf(range), positionOf(range), rowOf(last), positionOf(last));
      }
      default -> {
        if (holdsValue(element)) {
          poi.start(element);
        }
      }
    }
  }

  private void startCell(XmlPart element) throws SAXException {
    type = element.attribute("t");
    style = element.index("s");
    formula = false;
    filled = false;
    value = null;
    // POI unescapes only inline text, and rewords errors and truth values.
    AttributesImpl attributes = new AttributesImpl();
    if (type.equals("s") || type.equals("str") || type.equals("inlineStr")) {
      attributes.addAttribute("", "t", "t", "CDATA", type.equals("s") ? "s" : "inlineStr");
    }
    poi.start("c", attributes);
  }

  private boolean holdsValue(XmlPart element) {
    String name = element.name();
    return wanted && (name.equals("v") || name.equals("is") || name.equals("t"));
  }

  @Override
  public void text(XmlPart element, char[] text, int start, int length)
      throws SAXException, InputException {
    if (holdsValue(element)) {
      filled = true;
      poi.text(element, text, start, length);
    }
  }

  @Override
  public void end(XmlPart element) throws SAXException, InputException {
    if (holdsValue(element)) {
      poi.end(element);
    } else if (wanted && element.name().equals("c")) {
      wanted = false;
      if (filled && value == null) {
        throw new SAXException("A cell refers to no string");
      }
      line.put(position, meaning.of(new Stored(row, position, type, style, formula, value)));
    }
  }

  /** Call it after the last element. */
  void finish() throws InputException {
    line.flush();
  }

  @Override
  public void cell(@Nullable String address, @Nullable String text, @Nullable Comment comment) {
    value = text;
  }

  @Override
  public void startRow(int number) {}

  @Override
  public void endRow(int number) {}

  private static int positionOf(String address) {
    int letters = 0;
    while (letters < address.length() && address.charAt(letters) >= 'A') {
      letters++;
    }
    return CellReference.convertColStringToIndex(address.substring(0, letters));
  }

  private static int rowOf(String address) {
    String digits = address.replaceAll("^[A-Z]+|:.*", "");
    return digits.isEmpty() ? 0 : Integer.parseInt(digits);
  }
}
