package p3d.input.workbook;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Workbook;
import org.xml.sax.SAXException;
import p3d.input.InputException;
import p3d.input.csv.CsvFolder;
import p3d.input.table.Book;
import p3d.input.table.InputFiles;
import p3d.input.table.OtherSheet;
import p3d.input.table.Sheet;
import p3d.input.table.Table;
import p3d.input.text.Names;

/** Fills a book from a workbook, whose kind it tells from its first bytes. */
public final class WorkbookFile {
  private static final String ZIP = "504b0304";
  private static final String COMPOUND_FILE = "d0cf11e0";

  private WorkbookFile() {}

  /** Returns the names of the unknown sheets that hold nothing. */
  public static List<String> read(Path file, Book book) throws InputException {
    String start = firstBytes(file);
    try {
      return switch (start) {
        case ZIP -> XlsxFile.read(file, book);
        case COMPOUND_FILE -> XlsFile.read(file, book);
        case "" -> throw new InputException(file + " is empty");
        default -> throw notAWorkbook(file);
      };
    } catch (IOException | SAXException | RuntimeException damage) {
      // The parsers answer a damaged file with any of a dozen unchecked exceptions.
      InputException fault =
          new InputException(file + " is cut short or damaged; save it again from a spreadsheet");
      fault.initCause(damage);
      throw fault;
    }
  }

  /** Loads all of a workbook that {@link #read} has taken, to be changed and written again. */
  public static Workbook load(Path file) throws IOException, InputException {
    if (firstBytes(file).equals(COMPOUND_FILE)) {
      return new HSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(file)));
    }
    try (Archive archive = new Archive(file)) {
      return archive.load(name -> name);
    }
  }

  private static String firstBytes(Path file) throws InputException {
    try {
      InputFiles.checkSize(file);
      try (InputStream stream = Files.newInputStream(file)) {
        return HexFormat.of().formatHex(stream.readNBytes(4));
      }
    } catch (IOException failure) {
      throw InputFiles.unreadable(file, failure);
    }
  }

  static InputException notAWorkbook(Path file) {
    if (CsvFolder.isCsvName(file.toString())) {
      return new InputException(
          file + " is a single CSV file; name the folder that holds people.csv and projects.csv");
    }
    return new InputException(
        file
            + " is not an Excel workbook; save it as .xlsx, .xlsm or .xls, or name a folder of CSV files");
  }

  static InputException encrypted(Path file) {
    return new InputException(file + " is encrypted; save a copy with no password");
  }

  static Table open(Book book, Sheet sheet, String name) {
    return book.open(sheet, label(name), Table.WORKBOOK);
  }

  static OtherSheet openOther(Book book, String name) {
    return book.openOther(name, label(name), Table.WORKBOOK);
  }

  private static String label(String name) {
    return "Sheet " + Names.clean(name);
  }
}
