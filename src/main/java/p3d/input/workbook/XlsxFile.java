package p3d.input.workbook;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import p3d.input.InputException;
import p3d.input.table.Book;
import p3d.input.table.Cell;
import p3d.input.table.Sheet;
import p3d.input.table.Table;

/**
 * Reads .xlsx and .xlsm files. POI's own streaming reader hands over formatted text instead of
 * values, and takes longer to load than a department takes to plan.
 */
final class XlsxFile {
  /** What an entry of a list costs in memory beyond its text, in characters. */
  private static final int ENTRY_COST = 20;

  private final Archive archive;
  private final Book book;
  private final Formulas formulas;
  private final List<String> strings = new ArrayList<>();
  private final List<NumberFormat> styles = new ArrayList<>();
  private boolean resultsAreStale;

  private record Link(String type, String part) {}

  private XlsxFile(Archive archive, Book book, Formulas formulas) {
    this.archive = archive;
    this.book = book;
    this.formulas = formulas;
  }

  static void read(Path file, Book book) throws IOException, XMLStreamException, InputException {
    try (Archive archive = new Archive(file);
        Formulas formulas = new Formulas(file, archive.unpackedBytes())) {
      new XlsxFile(archive, book, formulas).readSheets(file);
    }
  }

  private void readSheets(Path file) throws IOException, XMLStreamException, InputException {
    String main = archive.has("_rels/.rels") ? partOfType(links(""), "/officeDocument") : null;
    if (main == null
        || !main.endsWith(".xml")
        || main.startsWith("word/")
        || main.startsWith("ppt/")) {
      throw WorkbookFile.notAWorkbook(file);
    }
    Map<String, String> linkIds = readWorkbook(main);
    Map<String, Sheet> known = book.recognise(file, List.copyOf(linkIds.keySet()), false);
    Map<String, Link> links = links(main);
    readStrings(partOfType(links, "/sharedStrings"));
    readStyles(partOfType(links, "/styles"));
    for (Map.Entry<String, Sheet> sheet : known.entrySet()) {
      String name = sheet.getKey();
      try (XmlPart xml =
          archive.open(Objects.requireNonNull(links.get(linkIds.get(name))).part())) {
        readSheet(xml, name, WorkbookFile.open(book, sheet.getValue(), name));
      }
    }
  }

  /** Returns the parts to which a part refers, by id. */
  private Map<String, Link> links(String part)
      throws IOException, XMLStreamException, InputException {
    int name = part.lastIndexOf('/') + 1;
    Map<String, Link> links = new LinkedHashMap<>();
    try (XmlPart xml =
        archive.open(part.substring(0, name) + "_rels/" + part.substring(name) + ".rels")) {
      while (xml.next()) {
        if (xml.name().equals("Relationship") && !xml.attribute("TargetMode").equals("External")) {
          String target =
              URI.create("/" + part).resolve(xml.attribute("Target").replace(" ", "%20")).getPath();
          archive.keep(ENTRY_COST * 10 + target.length());
          links.put(xml.attribute("Id"), new Link(xml.attribute("Type"), target.substring(1)));
        }
      }
    }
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

  /** Returns the id of each sheet's link, by the sheet's name. */
  private Map<String, String> readWorkbook(String part)
      throws IOException, XMLStreamException, InputException {
    Map<String, String> linkIds = new LinkedHashMap<>();
    try (XmlPart xml = archive.open(part)) {
      while (xml.next()) {
        if (xml.name().equals("sheet")) {
          archive.keep(ENTRY_COST * 100 + xml.attribute("name").length());
          linkIds.put(xml.attribute("name"), xml.attribute("id"));
        } else if (xml.name().equals("workbookPr") && xml.flag("date1904")) {
          book.conventions().countFrom1904();
        } else if (xml.name().equals("calcPr")) {
          resultsAreStale = xml.flag("fullCalcOnLoad");
        }
      }
    }
    return linkIds;
  }

  private void readStrings(@Nullable String part)
      throws IOException, XMLStreamException, InputException {
    if (part == null || !archive.has(part)) {
      return;
    }
    try (XmlPart xml = archive.open(part)) {
      while (xml.next()) {
        if (xml.name().equals("si")) {
          archive.keep(ENTRY_COST);
          strings.add(xml.richText());
        }
      }
    }
  }

  private void readStyles(@Nullable String part)
      throws IOException, XMLStreamException, InputException {
    if (part == null) {
      return;
    }
    Map<String, NumberFormat> formats = new HashMap<>();
    try (XmlPart xml = archive.open(part)) {
      while (xml.next()) {
        if (xml.name().equals("numFmt")) {
          archive.keep(ENTRY_COST * 10);
          formats.put(xml.attribute("numFmtId"), NumberFormat.of(0, xml.attribute("formatCode")));
        } else if (xml.name().equals("cellXfs")) {
          for (int list = xml.depth(); xml.nextWithin(list); ) {
            if (xml.name().equals("xf")) {
              archive.keep(ENTRY_COST);
              styles.add(
                  formats.computeIfAbsent(
                      xml.attribute("numFmtId"), id -> NumberFormat.of(index(id), null)));
            }
          }
        }
      }
    }
  }

  private void readSheet(XmlPart xml, String name, Table table)
      throws IOException, XMLStreamException, InputException {
    Line line = new Line(table);
    int row = 0;
    int position = -1;
    while (xml.next()) {
      // Addresses are optional; without one, a row or cell follows the one before.
      switch (xml.name()) {
        case "row" -> {
          row = xml.attribute("r").isEmpty() ? row + 1 : index(xml.attribute("r"));
          position = -1;
        }
        case "c" -> {
          String address = xml.attribute("r");
          position = address.isEmpty() ? position + 1 : positionOf(address);
          if (line.moveTo(row, position)) {
            line.put(position, readCell(xml, name, row, position));
          }
        }
        case "mergeCell" -> {
          line.flush();
          String range = xml.attribute("ref");
          String last = range.substring(range.indexOf(':') + 1);
          table.merge(rowOf(range), positionOf(range), rowOf(last), positionOf(last));
        }
        default -> {}
      }
    }
    line.flush();
  }

  private @Nullable Cell readCell(XmlPart xml, String sheet, int row, int position)
      throws IOException, XMLStreamException, InputException {
    String type = xml.attribute("t");
    int style = index(xml.attribute("s"));
    String value = null;
    boolean formula = false;
    for (int cell = xml.depth(); xml.nextWithin(cell); ) {
      switch (xml.name()) {
        case "f" -> formula = true;
        case "v" -> value = XmlPart.unescape(xml.text());
        case "is" -> value = xml.richText();
        default -> {}
      }
    }
    // Some scripts store no result; others store a zero and ask for a recalculation.
    if (formula
        && (value == null
            || (value.isEmpty() && !type.equals("str"))
            || (resultsAreStale && value.matches("0(\\.0)?")))) {
      Cell unknown =
          Cell.broken(
              "the formula has no saved result; open the workbook in a spreadsheet and save it");
      return formulas.result(sheet, row, position, number -> number(style, number), unknown);
    }
    if (value == null || value.isEmpty()) {
      return null;
    }
    return switch (type) {
      case "s" -> Cell.ofText(strings.get(index(value)));
      case "str", "inlineStr", "d" -> Cell.ofText(value);
      case "b" -> Formulas.truth(value.equals("1") || value.equals("true"));
      case "e" -> Cell.error(value);
      default -> number(style, Double.parseDouble(value));
    };
  }

  private Cell number(int style, double value) {
    NumberFormat format = style < styles.size() ? styles.get(style) : NumberFormat.GENERAL;
    return format.cell(value, book.conventions().countsFrom1904());
  }

  private static int index(String digits) {
    return digits.isEmpty() ? 0 : Integer.parseInt(digits.strip());
  }

  private static int positionOf(String address) {
    int position = 0;
    for (int at = 0; at < address.length() && address.charAt(at) >= 'A'; at++) {
      position = position * 26 + address.charAt(at) - 'A' + 1;
    }
    return position - 1;
  }

  private static int rowOf(String address) {
    return index(address.replaceAll("^[A-Z]+|:.*", ""));
  }
}
