package p3d.input.csv;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import p3d.input.InputException;
import p3d.input.table.Book;
import p3d.input.table.Cell;
import p3d.input.table.InputFiles;
import p3d.input.table.Lines;
import p3d.input.table.OtherSheet;
import p3d.input.table.Sheet;
import p3d.input.table.Table;
import p3d.input.text.BadValue;
import p3d.input.text.Names;

/** Fills a book from a folder with one CSV file for each sheet. */
public final class CsvFolder {
  private static final int SAMPLE_CHARACTERS = 20_000;

  private CsvFolder() {}

  public static boolean isCsvName(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    return lower.endsWith(".csv") || lower.endsWith(".tsv");
  }

  /** Hidden twins and lock files, as macOS and Office leave them, are not the user's. */
  public static boolean isTableName(String name) {
    return isCsvName(name) && !name.startsWith(".") && !name.startsWith("~");
  }

  public static void read(Path folder, Book book) throws InputException {
    List<String> all = fileNames(folder);
    List<String> names = all.stream().filter(CsvFolder::isTableName).toList();
    Map<String, Sheet> known = book.recognise(folder, names, true);
    for (String name : names) {
      if (!known.containsKey(name) && isBlank(folder.resolve(name))) {
        book.markEmpty(name);
      }
    }
    for (Map.Entry<String, Sheet> entry : known.entrySet()) {
      String name = entry.getKey();
      Path file = folder.resolve(name);
      try {
        CsvRows rows =
            rows(file, entry.getValue(), remark -> book.findings().note(name + " " + remark));
        feed(rows, book.open(entry.getValue(), name, rows.separator()));
      } catch (BadValue bad) {
        book.open(entry.getValue(), name, ',').fail(Objects.requireNonNull(bad.getMessage()));
      } catch (IOException failure) {
        book.refuse(entry.getValue(), name, InputFiles.unreadable(file, failure));
      } catch (InputException refusal) {
        book.refuse(entry.getValue(), name, refusal);
      }
    }
    book.otherNames().forEach(name -> readOther(folder.resolve(name), name, book));
    all.stream()
        .filter(CsvFolder::isTimesheetWorkbook)
        .forEach(
            name ->
                book.findings()
                    .warn(
                        name
                            + " is passed over, because a folder's tables are CSV files; export the timesheet as CSV"));
  }

  private static boolean isTimesheetWorkbook(String name) {
    return name.matches("(?i)[^.~].*\\.xlsx?")
        && (OtherSheet.isTimesheetName(name) || Names.bare(name).startsWith("actuals"));
  }

  /** Reads a file of an unknown name as far as it may be a timesheet, and refuses nothing. */
  public static void readOther(Path file, String name, Book book) {
    OtherSheet other = null;
    List<String> remarks = new ArrayList<>();
    String fault = null;
    try {
      CsvRows rows = rows(file, Sheet.ACTUALS, remarks::add);
      other = book.openOther(name, name, rows.separator());
      feed(rows, other);
    } catch (BadValue bad) {
      fault = bad.getMessage();
    } catch (IOException | InputException unreadable) {
      fault = "cannot be read: " + unreadable.getMessage();
    }
    Table table = other == null ? null : other.table();
    if (table != null) {
      remarks.forEach(remark -> book.findings().note(name + " " + remark));
      if (fault != null) {
        table.fail(fault);
      }
    } else if (fault != null && OtherSheet.isTimesheetName(name)) {
      book.findings().warn(name + " " + fault);
    }
  }

  /** A file that is large or cannot be read is taken to hold data. */
  private static boolean isBlank(Path file) {
    try {
      return Files.isRegularFile(file)
          && Files.size(file) < SAMPLE_CHARACTERS
          && Names.bare(Decoding.text(Files.readAllBytes(file), remark -> {})).isEmpty();
    } catch (IOException | BadValue unreadable) {
      return false;
    }
  }

  private static List<String> fileNames(Path folder) throws InputException {
    List<String> names = new ArrayList<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
      for (Path file : files) {
        names.add(file.getFileName().toString());
      }
    } catch (IOException failure) {
      throw InputFiles.unreadable(folder, failure);
    }
    Collections.sort(names);
    return names;
  }

  private static CsvRows rows(Path file, Sheet sheet, Consumer<String> remarks)
      throws IOException, InputException, BadValue {
    InputFiles.checkSize(file);
    String text = Decoding.text(Files.readAllBytes(file), remarks);
    CsvRows.checkLineLengths(text);
    return new CsvRows(text, heading -> sheet.columnHeaded(heading) != null);
  }

  private static void feed(CsvRows rows, Lines lines) throws IOException, InputException, BadValue {
    List<@Nullable Cell> line = new ArrayList<>();
    rows.forEach(
        (number, cells) -> {
          if (!lines.isPassedOver()) {
            line.clear();
            cells.forEach(cell -> line.add(Cell.ofText(cell)));
            lines.add(number, line);
          }
        });
  }
}
