package p3d.web;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;
import org.jspecify.annotations.Nullable;
import p3d.files.Moves;
import p3d.input.InputException;
import p3d.input.PortfolioWriter;
import p3d.input.csv.CsvFolder;
import p3d.input.imports.Importer;
import p3d.input.text.DateOrder;
import p3d.model.text.Words;
import p3d.output.disk.Content;
import p3d.output.disk.FileBatch;
import p3d.output.disk.FileNames;
import p3d.output.disk.Writable;

/** The folder that keeps what is dropped on the page, since a browser does not tell its path. */
final class Shelf {
  private static final Set<String> WORKBOOKS = Set.of("xlsx", "xlsm", "xls");
  private static final Set<String> SCHEDULES = Set.of("mpp", "xml", "gan", "planner", "rcp");
  private static final String TABLES = "CSV files";
  private static final String EARLIER = "earlier";
  private static final int MOST_RECENT = 8;

  private final Path folder;
  private final Path recent;

  record Upload(String name, Content content) {}

  /** An input, and what the user should know of how it came there. */
  record Kept(Path input, List<String> notes) {}

  Shelf(Path folder) {
    this.folder = folder.toAbsolutePath().normalize();
    recent = this.folder.resolve("recent.txt");
  }

  Path folder() {
    return folder;
  }

  static boolean isWorkbook(Path file) {
    return WORKBOOKS.contains(extension(String.valueOf(file.getFileName())))
        && !Files.isDirectory(file);
  }

  /**
   * Keeps a workbook, or a portfolio's CSV files, or a workbook made of other planners' files.
   *
   * @param order of the dates in such files; null to work it out
   */
  synchronized Kept keep(List<Upload> uploads, @Nullable DateOrder order)
      throws IOException, InputException {
    try (Scratch scratch = Scratch.create()) {
      List<Path> files = new ArrayList<>();
      for (Upload upload : uploads) {
        // A folder each, because two may have one name.
        Path own = Files.createDirectory(scratch.folder().resolve("file-" + files.size()));
        Path file = own.resolve(safeName(upload.name()));
        try (OutputStream out = Files.newOutputStream(file)) {
          upload.content().writeTo(out);
        }
        files.add(file);
      }
      if (files.size() == 1 && isWorkbook(files.get(0))) {
        return shelve(files.get(0), List.of());
      }
      if (files.stream().noneMatch(Shelf::isWorkbook)
          && files.stream().anyMatch(Shelf::isForeign)) {
        return convert(files, order, scratch);
      }
      return shelve(gatherTables(files, scratch), List.of());
    }
  }

  /** Also by name, so that the importer says what is wrong with a damaged one. */
  static boolean isForeign(Path file) {
    return SCHEDULES.contains(extension(String.valueOf(file.getFileName())))
        || Importer.recognises(file);
  }

  private Kept convert(List<Path> files, @Nullable DateOrder order, Scratch scratch)
      throws IOException, InputException {
    // The first by name, so that the same files come to the same workbook in any order.
    String name =
        files.stream()
            .map(file -> String.valueOf(file.getFileName()))
            .sorted()
            .findFirst()
            .orElseThrow();
    Path workbook = scratch.folder().resolve(FilenameUtils.removeExtension(name) + ".xlsx");
    try {
      return shelve(workbook, Importer.convert(files, workbook, order));
    } catch (InputException refusal) {
      String ownFolder = Pattern.quote(scratch.folder().toString()) + ".file-\\d+.";
      throw new InputException(
          refusal.faults().stream().map(fault -> fault.replaceAll(ownFolder, "")).toList());
    }
  }

  private static Path gatherTables(List<Path> files, Scratch scratch)
      throws IOException, InputException {
    List<String> names = files.stream().map(file -> file.getFileName().toString()).toList();
    if (names.size() < 2
        || Set.copyOf(names).size() < names.size()
        || !names.stream().allMatch(CsvFolder::isCsvName)) {
      throw new InputException(
          (names.isEmpty() ? "No file came" : "p3d cannot use " + Words.list(names, 5))
              + ". Drop one workbook (.xlsx, .xlsm, .xls); or people.csv, projects.csv and your other"
              + " tables together; or files from MS Project, GanttProject or Jira (CSV in English, Spanish, German or French).");
    }
    Path tables = Files.createDirectory(scratch.folder().resolve(TABLES));
    for (Path file : files) {
      Moves.rename(file, tables.resolve(file.getFileName()));
    }
    return tables;
  }

  /** The same name takes the same place, so that a mended workbook goes on from its plans. */
  private Kept shelve(Path made, List<String> remarks) throws IOException {
    Path target = folder.resolve(made.getFileName());
    List<String> notes = new ArrayList<>(remarks);
    boolean tables = Files.isDirectory(made);
    if (!tables && Files.isRegularFile(target) && Files.mismatch(made, target) < 0) {
      return new Kept(target, notes);
    }
    Writable.checkFolder(folder);
    if (!tables) {
      Writable.checkFile(target);
    }
    if (Files.exists(target)) {
      Path aside = freeName(Files.createDirectories(folder.resolve(EARLIER)), target);
      Moves.rename(target, aside);
      notes.add(0, "This replaces an earlier copy of the same name, which is now " + aside + ".");
    }
    try (FileBatch batch = new FileBatch();
        Stream<Path> files = tables ? Files.list(made) : Stream.of(made)) {
      batch.prepare(tables ? target : folder);
      for (Path file : files.toList()) {
        batch.addCopy(file, tables ? target.resolve(file.getFileName()) : target);
      }
      batch.commit();
    }
    return new Kept(target, notes);
  }

  synchronized Path template() throws IOException {
    Writable.checkFolder(folder);
    Path file = freeName(folder, Path.of("My department.xlsx"));
    PortfolioWriter.writeTemplate(file);
    return file;
  }

  private static Path freeName(Path place, Path file) {
    String name = String.valueOf(file.getFileName());
    String stem = FilenameUtils.removeExtension(name);
    Path free = place.resolve(name);
    for (int number = 2; Files.exists(free); number++) {
      free = place.resolve(stem + " " + number + name.substring(stem.length()));
    }
    return free;
  }

  /** Keeps what is harmless of a name, so that people still know their file. */
  private String safeName(String given) {
    String name = given.substring(Math.max(given.lastIndexOf('/'), given.lastIndexOf('\\')) + 1);
    String extension = extension(name);
    String stem = extension.isEmpty() ? name : name.substring(0, name.lastIndexOf('.'));
    return FileNames.stems(Set.of(stem), folder).get(stem)
        + (extension.isEmpty() ? "" : "." + extension);
  }

  private static String extension(String name) {
    String last = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    return name.contains(".") && last.matches("[a-z]{1,4}") ? last : "";
  }

  /** Returns the inputs that were opened from the page and are still there, the latest first. */
  List<String> recent() {
    try {
      return Files.readAllLines(recent).stream().filter(line -> new File(line).exists()).toList();
    } catch (IOException e) {
      return List.of();
    }
  }

  synchronized void remember(Path input) {
    List<String> lines =
        Stream.concat(Stream.of(input.toString()), recent().stream())
            .distinct()
            .limit(MOST_RECENT)
            .toList();
    try (FileBatch batch = new FileBatch()) {
      batch.prepare(folder);
      batch.add(
          recent, out -> out.write(String.join("\n", lines).getBytes(StandardCharsets.UTF_8)));
      batch.commit();
    } catch (IOException e) {
      // The list only saves typing, so the workbook opens without it.
    }
  }
}
