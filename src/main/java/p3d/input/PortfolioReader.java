package p3d.input;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import p3d.input.csv.CsvFolder;
import p3d.input.sheets.PortfolioSheets;
import p3d.input.table.Book;
import p3d.input.table.Findings;
import p3d.input.workbook.WorkbookFile;
import p3d.model.Portfolio;

/** Reads a portfolio from a workbook (.xlsx, .xlsm, .xls) or from a folder of CSV files. */
public final class PortfolioReader {
  private PortfolioReader() {}

  /**
   * Reads a portfolio and drops the notes.
   *
   * @throws InputException with all the faults of the input
   */
  public static Portfolio read(Path input) throws InputException {
    return read(input, note -> {});
  }

  /**
   * Reads a portfolio.
   *
   * @param notes gets a line for each thing that was passed over, assumed or will be rounded; also
   *     when the input is then refused. A line that begins with "Warning: " says that the portfolio
   *     lacks, or may misread, something that the input holds
   * @throws InputException with all the faults of the input
   */
  public static Portfolio read(Path input, Consumer<String> notes) throws InputException {
    Findings findings = new Findings();
    Book book = new Book(findings);
    try {
      if (Files.isDirectory(input)) {
        CsvFolder.read(input, book);
      } else {
        WorkbookFile.read(input, book).forEach(book::markEmpty);
      }
      book.finish();
      return PortfolioSheets.read(book);
    } finally {
      findings.reportNotes(notes);
    }
  }
}
