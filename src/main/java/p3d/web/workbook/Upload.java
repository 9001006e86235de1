package p3d.web.workbook;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.io.FilenameUtils;
import org.jspecify.annotations.Nullable;
import p3d.input.InputException;
import p3d.input.csv.CsvFolder;
import p3d.input.imports.Importer;
import p3d.input.sheets.Books;
import p3d.input.table.Book;
import p3d.input.text.DateOrder;
import p3d.model.text.Words;
import p3d.output.disk.Content;
import p3d.output.disk.FileNames;

/** Files that have come to the page, in a temporary folder until it is known where they belong. */
public final class Upload implements AutoCloseable {
  private static final String TABLES = "CSV files";

  private final Scratch scratch;
  private final List<Path> files = new ArrayList<>();
  private final @Nullable DateOrder order;
  private List<String> notes = List.of();

  /** One file, under the name that the browser gives. */
  public record Part(String name, Content content) {}

  private Upload(@Nullable DateOrder order) throws IOException {
    this.order = order;
    scratch = Scratch.create();
  }

  /**
   * Takes the files.
   *
   * @param order of the dates in exported CSV files; null to work it out
   */
  public static Upload of(List<Part> parts, @Nullable DateOrder order) throws IOException {
    Upload upload = new Upload(order);
    try {
      for (Part part : parts) {
        upload.take(part);
      }
      return upload;
    } catch (IOException | RuntimeException fault) {
      upload.close();
      throw fault;
    }
  }

  private void take(Part part) throws IOException {
    // A folder each, because two may have one name.
    Path file =
        Files.createDirectory(scratch.folder().resolve("file-" + files.size()))
            .resolve(safeName(part.name()));
    try (OutputStream out = Files.newOutputStream(file)) {
      part.content().writeTo(out);
    }
    files.add(file);
  }

  /** Keeps what is harmless of a name, so that people still know their file. */
  private String safeName(String given) {
    String name = given.substring(Math.max(given.lastIndexOf('/'), given.lastIndexOf('\\')) + 1);
    String extension = InputKinds.extension(name);
    String stem = extension.isEmpty() ? name : name.substring(0, name.lastIndexOf('.'));
    return FileNames.stems(Set.of(stem), scratch.folder()).get(stem)
        + (extension.isEmpty() ? "" : "." + extension);
  }

  public @Nullable DateOrder order() {
    return order;
  }

  /** Returns what an import had to say. */
  public List<String> notes() {
    return notes;
  }

  public String digest() throws IOException {
    return Digests.ofFiles(files);
  }

  /** Returns the timesheet, if that is what came. */
  public Optional<Book> timesheet() throws InputException {
    List<Book> books = new ArrayList<>();
    for (Path file : files) {
      Optional<Book> book =
          Books.openTimesheet(file)
              .filter(
                  read -> read.timesheets().get(1).isKnownExport() || !Importer.recognises(file));
      if (book.isEmpty()) {
        return Optional.empty();
      }
      books.add(book.get());
    }
    if (books.size() > 1) {
      throw new InputException("Drop one timesheet at a time.");
    }
    return books.stream().findFirst();
  }

  /**
   * Returns the workbook, a folder of the CSV files, or a workbook made of other planners' files.
   */
  public Path input() throws IOException, InputException {
    if (files.size() == 1 && InputKinds.isWorkbook(files.get(0))) {
      return files.get(0);
    }
    return files.stream().noneMatch(InputKinds::isWorkbook)
            && files.stream().anyMatch(InputKinds::isForeign)
        ? imported()
        : tables();
  }

  private Path imported() throws IOException, InputException {
    // The first by name, so that the same files come to the same workbook in any order.
    String name =
        files.stream()
            .map(file -> String.valueOf(file.getFileName()))
            .sorted()
            .findFirst()
            .orElseThrow();
    Path workbook = scratch.folder().resolve(FilenameUtils.removeExtension(name) + ".xlsx");
    try {
      notes = Importer.convert(files, workbook, order).subList(0, 1);
      return workbook;
    } catch (InputException refusal) {
      String ownFolder = Pattern.quote(scratch.folder().toString()) + ".file-\\d+.";
      throw new InputException(
          refusal.faults().stream().map(fault -> fault.replaceAll(ownFolder, "")).toList());
    }
  }

  private Path tables() throws IOException, InputException {
    List<String> names = files.stream().map(file -> file.getFileName().toString()).toList();
    if (names.size() < 2
        || Set.copyOf(names).size() < names.size()
        || !names.stream().allMatch(CsvFolder::isCsvName)) {
      throw new InputException(
          (names.isEmpty() ? "No file came" : "p3d cannot use " + Words.list(names, 5))
              + ". Drop one workbook (.xlsx, .xlsm, .xls); or people.csv, projects.csv and your other"
              + " tables together; or a timesheet with a person, project, task, date and hours in each row;"
              + " or files from MS Project, GanttProject or Jira (CSV in English, Spanish, German or French).");
    }
    Path tables = Files.createDirectory(scratch.folder().resolve(TABLES));
    for (Path file : files) {
      Files.copy(file, tables.resolve(file.getFileName()));
    }
    return tables;
  }

  @Override
  public void close() {
    scratch.close();
  }
}
