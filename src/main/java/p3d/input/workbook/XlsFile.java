package p3d.input.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.OldExcelFormatException;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BlankRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.MergeCellsRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.RecordFactoryInputStream;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.hssf.record.WriteAccessRecord;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;
import p3d.input.InputException;
import p3d.input.table.Book;
import p3d.input.table.Cell;
import p3d.input.table.Lines;
import p3d.input.table.Sheet;
import p3d.input.table.Table;

/** Reads the binary format of Excel 97 to 2003, record by record. */
final class XlsFile {
  private final Book book;
  private final Formulas formulas;
  private final DirectoryNode root;
  private final RecordFactoryInputStream records;
  private final List<BoundSheetRecord> sheets = new ArrayList<>();
  private final Map<Integer, String> patterns = new HashMap<>();
  private final List<NumberFormat> styles = new ArrayList<>();
  private SSTRecord strings = new SSTRecord();
  private @Nullable Set<Boolean> calculatedMarks;

  private XlsFile(Book book, Formulas formulas, DirectoryNode root, InputStream stream) {
    this.book = book;
    this.formulas = formulas;
    this.root = root;
    this.records = new RecordFactoryInputStream(stream, false);
  }

  static List<String> read(Path file, Book book) throws IOException, InputException {
    try (InputStream bytes = Files.newInputStream(file);
        POIFSFileSystem container = new POIFSFileSystem(bytes);
        Formulas formulas =
            new Formulas(
                book, Files.size(file), () -> new HSSFWorkbook(container.getRoot(), false))) {
      DirectoryNode root = container.getRoot();
      // An encrypted .xlsx comes in the same container as an .xls.
      if (root.hasEntryCaseInsensitive("EncryptedPackage")) {
        throw WorkbookFile.encrypted(file);
      }
      if (!root.hasEntryCaseInsensitive("Workbook")) {
        throw WorkbookFile.notAWorkbook(file);
      }
      try (InputStream stream = open(root)) {
        return new XlsFile(book, formulas, root, stream).readSheets(file);
      }
    } catch (EncryptedDocumentException locked) {
      throw WorkbookFile.encrypted(file);
    } catch (OldExcelFormatException tooOld) {
      throw WorkbookFile.notAWorkbook(file);
    }
  }

  private static InputStream open(DirectoryNode root) throws IOException {
    return root.createDocumentInputStream(HSSFWorkbook.getWorkbookDirEntryName(root));
  }

  private List<String> readSheets(Path file) throws IOException, InputException {
    readGlobals();
    List<String> names =
        Stream.of(BoundSheetRecord.orderByBofPosition(sheets))
            .map(BoundSheetRecord::getSheetname)
            .toList();
    Map<String, Sheet> known = book.recognise(file, names, false);
    Set<String> others = Set.copyOf(book.otherNames());
    List<String> empty = new ArrayList<>();
    for (String name : names) {
      if (!(next() instanceof BOFRecord)) {
        throw new IOException("A sheet has no beginning");
      }
      Sheet sheet = known.get(name);
      if (sheet != null) {
        readSheet(name, WorkbookFile.open(book, sheet, name));
      } else if (!(others.contains(name)
          ? readSheet(name, WorkbookFile.openOther(book, name))
          : skipToEnd())) {
        empty.add(name);
      }
    }
    return empty;
  }

  private void readGlobals() throws IOException {
    for (Object record = next(); !(record instanceof EOFRecord); record = next()) {
      if (record instanceof BoundSheetRecord sheet) {
        sheets.add(sheet);
      } else if (record instanceof SSTRecord table) {
        strings = table;
      } else if (record instanceof FormatRecord format) {
        patterns.put(format.getIndexCode(), format.getFormatString());
      } else if (record instanceof ExtendedFormatRecord style) {
        int id = style.getFormatIndex();
        styles.add(NumberFormat.of(id, patterns.get(id)));
      } else if (record instanceof DateWindow1904Record window && window.getWindowing() == 1) {
        book.conventions().countFrom1904();
      }
    }
  }

  /** Returns whether the sheet holds any value. */
  private boolean readSheet(String name, Lines table) throws IOException, InputException {
    boolean filled = false;
    Line line = new Line(table);
    for (Object record = next(); !(record instanceof EOFRecord); record = next()) {
      if (record instanceof BOFRecord) {
        // A chart nests its own records inside the sheet's.
        skipToEnd();
      } else if (record instanceof CellValueRecordInterface cell) {
        filled |= !(cell instanceof BlankRecord);
        // No formula is worked out for a sheet that may not be read.
        if (line.moveTo(cell.getRow() + 1, cell.getColumn())
            && (table.table() != null
                || cell instanceof LabelSSTRecord
                || cell instanceof LabelRecord)) {
          line.put(cell.getColumn(), value(name, cell));
        }
      } else if (record instanceof MergeCellsRecord merged) {
        line.flush();
        for (int index = 0; index < merged.getNumAreas(); index++) {
          CellRangeAddress area = merged.getAreaAt(index);
          table.merge(
              area.getFirstRow() + 1,
              area.getFirstColumn(),
              area.getLastRow() + 1,
              area.getLastColumn());
        }
      }
    }
    line.flush();
    Table read = table.table();
    if (read != null) {
      formulas.report(read);
    }
    return filled;
  }

  private @Nullable Cell value(String sheet, CellValueRecordInterface cell) throws IOException {
    if (cell instanceof LabelSSTRecord label) {
      return Cell.ofText(strings.getString(label.getSSTIndex()).getString());
    } else if (cell instanceof LabelRecord label) {
      return Cell.ofText(label.getValue());
    } else if (cell instanceof NumberRecord number) {
      return number(cell, number.getValue());
    } else if (cell instanceof BoolErrRecord flag) {
      return flag.isError()
          ? Formulas.error(flag.getErrorValue())
          : Formulas.truth(flag.getBooleanValue());
    }
    return cell instanceof FormulaRecord formula ? result(sheet, formula) : null;
  }

  private @Nullable Cell result(String sheet, FormulaRecord formula) throws IOException {
    if (couldBePlaceholder(formula)) {
      return zeroOrBlank(sheet, formula);
    }
    return switch (formula.getCachedResultType()) {
      case STRING -> followingText();
      case BOOLEAN -> Formulas.truth(formula.getCachedBooleanValue());
      case ERROR -> Formulas.error(formula.getCachedErrorValue());
      default -> number(formula, formula.getValue());
    };
  }

  /** The format has no "no result", so scripts store a zero or empty text. */
  private static boolean couldBePlaceholder(FormulaRecord formula) {
    CellType type = formula.getCachedResultType();
    return type == CellType.NUMERIC
        ? formula.getValue() == 0
        : type == CellType.STRING && !formula.hasCachedResultString();
  }

  private @Nullable Cell zeroOrBlank(String sheet, FormulaRecord formula) throws IOException {
    Formulas.Place place =
        new Formulas.Place(
            sheet, formula.getRow() + 1, formula.getColumn(), styles.get(formula.getXFIndex()));
    if (formula.getCachedResultType() == CellType.STRING) {
      return wasCalculated(formula) ? null : formulas.confirm(place, null);
    }
    Cell zero = number(formula, 0);
    // Scripts ask for a recalculation on opening. Excel does not, but LibreOffice always does.
    if (!formula.isCalcOnLoad()) {
      return zero;
    }
    return wasCalculated(formula) ? formulas.confirm(place, zero) : formulas.replace(place, zero);
  }

  /** Looks through the whole file for a sign that formulas marked like this one have results. */
  private boolean wasCalculated(FormulaRecord formula) throws IOException {
    if (calculatedMarks == null) {
      calculatedMarks = new HashSet<>();
      try (InputStream stream = open(root)) {
        RecordFactoryInputStream all = new RecordFactoryInputStream(stream, false);
        for (Object record = all.nextRecord(); record != null; record = all.nextRecord()) {
          if (record instanceof FormulaRecord other && !couldBePlaceholder(other)) {
            calculatedMarks.add(other.isCalcOnLoad());
          } else if (record instanceof WriteAccessRecord by && by.getUsername().equals("Calc")) {
            calculatedMarks.add(true);
          }
        }
      }
    }
    return calculatedMarks.contains(formula.isCalcOnLoad());
  }

  private @Nullable Cell followingText() throws IOException {
    Object record = next();
    while (!(record instanceof StringRecord)) {
      record = next();
    }
    return Cell.ofText(((StringRecord) record).getString());
  }

  private Cell number(CellValueRecordInterface cell, double value) {
    return styles.get(cell.getXFIndex()).cell(value, book.conventions().countsFrom1904());
  }

  /** Returns whether it passed a cell with a value. */
  private boolean skipToEnd() throws IOException {
    boolean filled = false;
    for (int depth = 1; depth > 0; ) {
      Object record = next();
      depth += (record instanceof BOFRecord ? 1 : 0) - (record instanceof EOFRecord ? 1 : 0);
      filled |= record instanceof CellValueRecordInterface && !(record instanceof BlankRecord);
    }
    return filled;
  }

  private Object next() throws IOException {
    Object record = records.nextRecord();
    if (record == null) {
      throw new IOException("The records end early");
    }
    return record;
  }
}
