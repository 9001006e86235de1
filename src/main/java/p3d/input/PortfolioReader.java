package p3d.input;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import p3d.input.sheets.Books;
import p3d.input.sheets.PortfolioSheets;
import p3d.input.table.Book;
import p3d.input.table.Findings;
import p3d.model.Portfolio;
import p3d.model.Task;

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
    try {
      return PortfolioSheets.read(Books.open(input, findings));
    } finally {
      findings.reportNotes(notes);
    }
  }

  /**
   * Returns the tasks that one of an input's types gives a project of so many hours; none if it has
   * no such type.
   *
   * @throws InputException with all the faults of the input
   */
  public static List<Task> readType(Path input, String type, double hours) throws InputException {
    Book book = Books.open(input, new Findings());
    List<Task> tasks = PortfolioSheets.ofType(book, PortfolioSheets.read(book), type, hours);
    book.findings().throwFaults();
    return tasks;
  }
}
