package p3d.input.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.poi.xssf.eventusermodel.ReadOnlySharedStringsTable;
import org.apache.poi.xssf.model.SharedStrings;
import org.jspecify.annotations.Nullable;
import org.xml.sax.SAXException;
import p3d.input.InputException;
import p3d.input.table.Book;
import p3d.input.table.Cell;
import p3d.input.table.OtherSheet;
import p3d.input.table.Sheet;
import p3d.input.table.Table;

/** Reads .xlsx and .xlsm files: finds their parts, and says what a stored value means. */
final class XlsxFile {
  /** What an entry of a list costs in memory beyond its text, in characters. */
  private static final String DAMAGED = "is damaged; save the workbook again from a spreadsheet";

  private static final int ENTRY_COST = 20;

  private final Archive archive;
  private final Book book;
  private final Formulas formulas;
  private final Map<String, String> linkIds = new LinkedHashMap<>();
  private final Map<String, NumberFormat> formats = new HashMap<>();
  private final List<NumberFormat> styles = new ArrayList<>();
  private LocalDate dayZero = IsoTime.ZERO_1900;
  private boolean resultsAreStale;

  private record Link(String type, String part) {}

  private XlsxFile(Archive archive, Book book, Formulas formulas) {
    this.archive = archive;
    this.book = book;
    this.formulas = formulas;
  }

  static List<String> read(Path file, Book book) throws IOException, SAXException, InputException {
    try (Archive archive = new Archive(file);
        Formulas formulas = new Formulas(book, archive.unpackedBytes(), archive::loadWhole)) {
      return new XlsxFile(archive, book, formulas).readSheets(file);
    }
  }

  private List<String> readSheets(Path file) throws IOException, SAXException, InputException {
    String main = archive.has("_rels/.rels") ? partOfType(links(""), "/officeDocument") : null;
    if (main == null || !main.matches("(?i)(?!word/|ppt/).*\\.xml")) {
      throw WorkbookFile.notAWorkbook(file);
    }
    archive.parse(main, this::readWorkbook);
    Map<String, Sheet> known = book.recognise(file, List.copyOf(linkIds.keySet()), false);
    Map<String, Link> links = links(main);
    SharedStrings strings = readStrings(partOfType(links, "/sharedStrings"));
    String stylesPart = partOfType(links, "/styles");
    if (stylesPart != null) {
      archive.parse(stylesPart, this::readStyle);
    }
    for (Map.Entry<String, Sheet> entry : known.entrySet()) {
      String name = entry.getKey();
      Table table = WorkbookFile.open(book, entry.getValue(), name);
      XlsxSheet sheet = new XlsxSheet(archive, strings, table, cell -> cell(name, table, cell));
      try {
        archive.parse(Objects.requireNonNull(links.get(linkIds.get(name))).part(), sheet);
        sheet.finish();
      } catch (IOException damage) {
        if (!entry.getValue().isAddition()) {
          throw damage;
        }
        table.fail(DAMAGED);
      }
      formulas.report(table);
    }
    readImportNotes(links.get(linkIds.get(Book.IMPORT_SHEET)), strings);
    List<String> empty = new ArrayList<>();
    for (String name : book.otherNames()) {
      Link link = links.get(linkIds.get(name));
      if (link != null && !readOther(name, link, strings).hasText() && isEmpty(link)) {
        empty.add(name);
      }
    }
    return empty;
  }

  /** Reads a sheet of an unknown name as far as it may be a timesheet, and refuses nothing. */
  private OtherSheet readOther(String name, Link link, SharedStrings strings) {
    OtherSheet other = WorkbookFile.openOther(book, name);
    XlsxSheet sheet =
        new XlsxSheet(
            archive,
            strings,
            other,
            cell -> {
              Table table = other.table();
              return table == null ? heading(cell) : cell(name, table, cell);
            });
    String fault = null;
    try {
      archive.parse(link.part(), sheet);
      sheet.finish();
    } catch (InputException refusal) {
      fault = "cannot be read: " + refusal.faults().get(0);
    } catch (IOException | RuntimeException damage) {
      fault = DAMAGED;
    }
    Table table = other.table();
    if (table != null) {
      formulas.report(table);
      if (fault != null) {
        table.fail(fault);
      }
    }
    return other;
  }

  private void readImportNotes(@Nullable Link link, SharedStrings strings) {
    try {
      if (link != null) {
        XlsxSheet sheet = new XlsxSheet(archive, strings, book.importNotes(), XlsxFile::heading);
        archive.parse(link.part(), sheet);
        sheet.finish();
      }
    } catch (IOException | InputException | RuntimeException cutShort) {
      // The notes are only shown, so those read so far will do.
    }
  }

  private static @Nullable Cell heading(XlsxSheet.Stored cell) {
    return cell.value() == null ? null : Cell.ofText(cell.value());
  }

  /** Stops at the first value. A sheet that p3d does not read is never a cause for refusal. */
  private boolean isEmpty(Link sheet) {
    try {
      archive.parse(
          sheet.part(),
          xml -> {
            if (xml.isInside("c") && !xml.name().equals("c")) {
              throw new SAXException("The sheet holds a value");
            }
          });
      return true;
    } catch (IOException | InputException filledOrUnreadable) {
      return false;
    }
  }

  /** Returns the parts to which a part refers, by id. */
  private Map<String, Link> links(String part) throws IOException, InputException {
    int name = part.lastIndexOf('/') + 1;
    Map<String, Link> links = new LinkedHashMap<>();
    archive.parse(
        part.substring(0, name) + "_rels/" + part.substring(name) + ".rels",
        xml -> {
          if (xml.name().equals("Relationship")
              && !xml.attribute("TargetMode").equals("External")) {
            String relative = xml.attribute("Target").replace(" ", "%20");
            String target = URI.create("/" + part).resolve(relative).getPath();
            archive.keep(ENTRY_COST * 10 + target.length());
            links.put(xml.attribute("Id"), new Link(xml.attribute("Type"), target.substring(1)));
          }
        });
    return links;
  }

  private static @Nullable String partOfType(Map<String, Link> links, String type) {
    for (Link link : links.values()) {
      if (link.type().endsWith(type)) {
        return link.part();
      }
    }
    return null;
  }

  private void readWorkbook(XmlPart xml) throws InputException {
    if (xml.name().equals("sheet")) {
      archive.keep(ENTRY_COST * 100 + xml.attribute("name").length());
      linkIds.put(xml.attribute("name"), xml.attribute("id"));
    } else if (xml.name().equals("workbookPr") && xml.flag("date1904")) {
      book.conventions().countFrom1904();
      dayZero = IsoTime.ZERO_1904;
    } else if (xml.name().equals("workbookPr")
        && xml.attribute("dateCompatibility").matches("0|false")) {
      dayZero = IsoTime.ZERO_STRICT;
    } else if (xml.name().equals("calcPr")) {
      resultsAreStale = xml.flag("fullCalcOnLoad");
    }
  }

  private SharedStrings readStrings(@Nullable String part)
      throws IOException, SAXException, InputException {
    var strings = new ReadOnlySharedStringsTable(InputStream.nullInputStream());
    if (part != null && archive.has(part)) {
      archive.parse(part, new PoiFeed(archive, strings));
    }
    return strings;
  }

  private void readStyle(XmlPart xml) throws InputException {
    if (xml.name().equals("numFmt")) {
      archive.keep(ENTRY_COST * 10);
      formats.put(xml.attribute("numFmtId"), NumberFormat.of(0, xml.attribute("formatCode")));
    } else if (xml.name().equals("xf") && xml.isInside("cellXfs")) {
      archive.keep(ENTRY_COST);
      styles.add(
          formats.computeIfAbsent(
              xml.attribute("numFmtId"), id -> NumberFormat.of(xml.index("numFmtId"), null)));
    }
  }

  private @Nullable Cell cell(String sheet, Table table, XlsxSheet.Stored cell) {
    String value = cell.value();
    NumberFormat format =
        cell.style() < styles.size() ? styles.get(cell.style()) : NumberFormat.GENERAL;
    // Some scripts store no result; others store a zero and ask for a recalculation.
    if (cell.formula()
        && (value == null
            || (value.isEmpty() && !cell.type().equals("str"))
            || (resultsAreStale && value.matches("0(\\.0)?")))) {
      return formulas.workOut(new Formulas.Place(sheet, cell.row(), cell.position(), format));
    }
    if (value == null || value.isEmpty()) {
      return null;
    }
    return switch (cell.type()) {
      case "s", "str", "inlineStr" -> Cell.ofText(value);
      case "d" -> dateOrTime(table, cell, value, format);
      case "b" -> Formulas.truth(value.equals("1") || value.equals("true"));
      case "e" -> Cell.error(value);
      default -> format.cell(Double.parseDouble(value), book.conventions().countsFrom1904());
    };
  }

  private @Nullable Cell dateOrTime(
      Table table, XlsxSheet.Stored cell, String value, NumberFormat format) {
    boolean showsTime = format.kind() == Cell.Kind.TIME;
    IsoTime time = IsoTime.parse(value.strip(), showsTime ? dayZero : null);
    if (time == null) {
      return Cell.ofText(value);
    }
    Cell read = (showsTime ? format : NumberFormat.DURATION).cell(time.days(), false);
    if (time.mayBeADayOff()) {
      table
          .findings()
          .warn(
              table.label()
                  + ": "
                  + Cell.address(cell.position(), cell.row())
                  + " is read as "
                  + read.text()
                  + "; programs differ by 24 hours on such a time in Strict Open XML, so check it"
                  + " or save the workbook as an ordinary .xlsx");
    }
    return read;
  }
}
