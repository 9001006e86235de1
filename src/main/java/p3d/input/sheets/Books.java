package p3d.input.sheets;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import p3d.input.InputException;
import p3d.input.csv.CsvFolder;
import p3d.input.table.Book;
import p3d.input.table.Findings;
import p3d.input.workbook.WorkbookFile;

/** Fills a book from the files of an input. */
public final class Books {
  private Books() {}

  /** Takes a workbook, or a folder of CSV files. */
  public static Book open(Path input, Findings findings) throws InputException {
    Book book = new Book(findings);
    if (Files.isDirectory(input)) {
      CsvFolder.read(input, book);
    } else {
      WorkbookFile.read(input, book).forEach(book::markEmpty);
    }
    book.finish();
    return book;
  }

  /**
   * Takes a workbook or a CSV file, and returns nothing unless it holds a timesheet and no
   * portfolio.
   */
  public static Optional<Book> openTimesheet(Path file) {
    Book book = Book.ofTimesheet(new Findings());
    String name = String.valueOf(file.getFileName());
    try {
      if (CsvFolder.isCsvName(name)) {
        CsvFolder.readOther(file, name, book);
      } else {
        WorkbookFile.read(file, book).forEach(book::markEmpty);
      }
      book.finish();
    } catch (InputException somethingElse) {
      return Optional.empty();
    }
    return Optional.of(book).filter(read -> read.timesheets().size() > 1);
  }
}
