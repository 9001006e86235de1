package p3d.input.edit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.jspecify.annotations.Nullable;
import p3d.input.InputException;
import p3d.input.PortfolioReader;
import p3d.input.csv.CsvFolder;
import p3d.input.sheets.Books;
import p3d.input.sheets.PortfolioSheets;
import p3d.input.sheets.Timesheets;
import p3d.input.table.Book;
import p3d.input.table.Column;
import p3d.input.table.Findings;
import p3d.input.text.DateOrder;
import p3d.input.text.Week;
import p3d.model.Actual;
import p3d.model.Portfolio;
import p3d.model.Settings;
import p3d.model.text.Notes;
import p3d.model.text.Words;

/**
 * An input's files with a change in them. They have been read back, and nothing of the user's is
 * written.
 *
 * @param files those that change; none if the input has it all already
 * @param cells a line for each cell or row
 * @param portfolio what the input will then hold
 * @param notes what else the user should know
 */
public record Edit(
    List<Rewrite> files, List<String> cells, Portfolio portfolio, List<String> notes) {
  /** One file as it is, and as it will be. A new file has no bytes before. */
  @SuppressWarnings("ArrayRecordComponent") // Rewrites are never compared.
  public record Rewrite(Path file, byte[] before, byte[] after) {}

  private interface Cells {
    List<TableEdit> in(Book book) throws InputException;
  }

  /** Changes an input that holds one portfolio so that it holds another. */
  public static Edit of(Path input, Portfolio before, Portfolio after)
      throws InputException, IOException {
    List<RowChange> wanted = RowChange.between(before, after);
    Edit edit = make(input, before, book -> PortfolioCells.of(book, wanted, after));
    List<String> notes = new ArrayList<>();
    for (RowChange rest : RowChange.between(after, edit.portfolio)) {
      if (wanted.stream()
          .anyMatch(
              change ->
                  change.sheet() == rest.sheet()
                      && change.key().equals(rest.key())
                      && !Collections.disjoint(change.columns(), rest.columns()))) {
        throw new InputException(
            "p3d cannot tell which cells hold this: "
                + rest.name()
                + ". Nothing is written. Make the change in Excel.");
      }
      notes.add(
          "Through a formula, this changes too: "
              + rest.name()
              + ", "
              + Words.list(
                  rest.columns().stream().map(Column::title).toList(), rest.columns().size())
              + ".");
    }
    return new Edit(edit.files, edit.cells, edit.portfolio, notes);
  }

  /**
   * Adds a timesheet to an input's Actuals.
   *
   * @param export from {@link Books#openTimesheet}
   * @param order of its dates; null for the input's Date order, or else to work it out
   */
  public static Edit joining(Path input, Portfolio before, Book export, @Nullable DateOrder order)
      throws InputException, IOException {
    List<Actual> rows = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    Edit edit =
        make(
            input,
            before,
            book -> {
              rows.addAll(
                  rowsOf(
                      export, before, order == null ? book.conventions().stated() : order, notes));
              return TimesheetCells.of(book, before, rows, Files.isDirectory(input));
            });
    if (!TimesheetCells.covers(edit.portfolio, rows)) {
      throw new InputException(
          "Actuals would not read these rows back. Nothing is written. Paste them in Excel.");
    }
    return new Edit(edit.files, edit.cells, edit.portfolio, Notes.inReplan(notes));
  }

  private static List<Actual> rowsOf(
      Book export, Portfolio portfolio, @Nullable DateOrder order, List<String> notes)
      throws InputException {
    Settings settings = portfolio.settings();
    export.conventions().state(new Week(settings.dayHours(), settings.workDays().size()));
    Optional.ofNullable(order).ifPresent(export.conventions()::state);
    List<Actual> rows =
        Timesheets.read(export, portfolio.people(), portfolio.projects(), settings.planStart());
    export.findings().reportNotes(notes::add);
    if (rows.isEmpty()) {
      throw new InputException(
          Stream.concat(Stream.of("No row of this timesheet can be used."), notes.stream())
              .toList());
    }
    return rows;
  }

  /** Works on a copy, so that a save in the meantime cannot mix two versions. */
  private static Edit make(Path input, Portfolio before, Cells cells)
      throws InputException, IOException {
    Path scratch = Files.createTempDirectory("p3d-");
    try {
      Path copy = scratch.resolve(String.valueOf(input.getFileName()));
      boolean isFolder = Files.isDirectory(input);
      if (isFolder) {
        FileUtils.copyDirectory(
            input.toFile(),
            copy.toFile(),
            file -> file.isFile() && CsvFolder.isTableName(file.getName()));
      } else {
        Files.write(copy, Files.readAllBytes(input));
      }
      Book book = Books.open(copy, new Findings());
      if (!PortfolioSheets.read(book).equals(before)) {
        throw new InputException(
            input.getFileName() + " has changed since p3d read it. Nothing is written. Try again.");
      }
      List<TableEdit> edits = cells.in(book);
      List<Rewrite> files =
          isFolder ? rewriteTables(input, copy, edits) : rewriteWorkbook(input, copy, edits);
      return new Edit(
          files,
          edits.stream().flatMap(edit -> edit.words.stream()).toList(),
          files.isEmpty() ? before : PortfolioReader.read(copy),
          List.of());
    } finally {
      FileUtils.deleteQuietly(scratch.toFile());
    }
  }

  private static List<Rewrite> rewriteWorkbook(Path input, Path copy, List<TableEdit> edits)
      throws IOException, InputException {
    if (edits.isEmpty()) {
      return List.of();
    }
    byte[] before = Files.readAllBytes(copy);
    WorkbookEditor.apply(edits, copy);
    return List.of(new Rewrite(input, before, Files.readAllBytes(copy)));
  }

  private static List<Rewrite> rewriteTables(Path input, Path copy, List<TableEdit> edits)
      throws IOException, InputException {
    List<Rewrite> files = new ArrayList<>();
    for (TableEdit edit : edits) {
      Path file = copy.resolve(edit.name());
      byte[] before = Files.exists(file) ? Files.readAllBytes(file) : new byte[0];
      CsvEditor.apply(edit, file);
      files.add(new Rewrite(input.resolve(edit.name()), before, Files.readAllBytes(file)));
    }
    return files;
  }
}
