package p3d.input.imports;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import p3d.analysis.DraftTrial;
import p3d.files.Moves;
import p3d.input.InputException;
import p3d.input.PortfolioReader;
import p3d.input.table.Book;
import p3d.input.text.DateOrder;
import p3d.input.write.NewFile;
import p3d.input.write.PortfolioRows;
import p3d.input.write.WorkbookWriter;
import p3d.model.Need;
import p3d.model.Plan;
import p3d.model.Portfolio;
import p3d.model.Project;
import p3d.model.Task;
import p3d.model.text.Words;

/** Makes a workbook from the files of MS Project, GanttProject and Jira. */
public final class Importer {
  private static final int MOST_WARNINGS = 8;

  private Importer() {}

  /** Tells by its content whether a file is one to import. p3d's own inputs are not. */
  public static boolean recognises(Path file) {
    try {
      return SourceFile.open(file, new Notes()).kind() != null;
    } catch (InputException unreadable) {
      return false;
    }
  }

  /**
   * Writes one workbook for all the files. It appears whole or not at all, and replaces no file.
   *
   * @return a summary, and the notes that matter most
   * @throws InputException if a file is of no known kind, damaged or too large
   */
  public static List<String> convert(List<Path> files, Path workbook)
      throws InputException, IOException {
    return convert(files, workbook, null);
  }

  /** As {@link #convert(List, Path)}, given how the CSV files order day and month. */
  public static List<String> convert(List<Path> files, Path workbook, @Nullable DateOrder order)
      throws InputException, IOException {
    if (!workbook.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx")) {
      throw new InputException("The name of the new workbook must end in .xlsx: " + workbook);
    }
    NewFile.refuseIfPresent(workbook);
    Notes notes = new Notes();
    Portfolio portfolio = portfolio(files, order, notes);
    write(portfolio, notes, workbook);

    List<String> lines = new ArrayList<>(List.of(summary(portfolio)));
    List<String> warnings = notes.warnings();
    warnings.stream().limit(MOST_WARNINGS).forEach(warning -> lines.add("Note: " + warning));
    if (warnings.size() > MOST_WARNINGS) {
      lines.add("Note: ... and " + (warnings.size() - MOST_WARNINGS) + " more to check.");
    }
    lines.add(
        "The sheet '%s' lists all that was left out, changed or guessed: %s."
            .formatted(Book.IMPORT_SHEET, Words.count(notes.count(), "note")));
    return lines;
  }

  static Portfolio portfolio(List<Path> files, @Nullable DateOrder order, Notes notes)
      throws InputException {
    Assembly assembly = new Assembly(Sources.read(files, order, notes), notes);
    Portfolio portfolio = assembly.portfolio();
    Optional<Plan> trial = DraftTrial.plan(portfolio);
    if (trial.isEmpty()) {
      portfolio = Feasibility.ensure(portfolio, assembly::item, notes);
      trial = portfolio.equals(assembly.portfolio()) ? trial : DraftTrial.plan(portfolio);
    }
    if (trial.isPresent()) {
      Ends.compare(assembly, portfolio, trial.get(), notes);
    }
    return portfolio;
  }

  private static void write(Portfolio portfolio, Notes notes, Path workbook)
      throws InputException, IOException {
    Path folder = Objects.requireNonNull(workbook.toAbsolutePath().getParent());
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    // A temporary folder, because a temporary file could be read by its owner alone.
    Path scratch = Files.createTempDirectory(folder, ".p3d-import");
    Path draft = scratch.resolve(workbook.getFileName());
    try {
      WorkbookWriter.write(PortfolioRows.imported(portfolio), notes.rows(), draft);
      readBack(draft);
      Moves.rename(draft, workbook);
    } finally {
      Files.deleteIfExists(draft);
      Files.delete(scratch);
    }
  }

  private static void readBack(Path draft) throws InputException {
    try {
      PortfolioReader.read(draft);
    } catch (InputException refusal) {
      List<String> faults = new ArrayList<>(refusal.faults());
      faults.add(0, "Nothing is written, because the workbook would have these faults:");
      throw new InputException(faults);
    }
  }

  private static String summary(Portfolio portfolio) {
    int tasks = 0;
    double left = 0;
    for (Project project : portfolio.projects()) {
      tasks += project.tasks().size();
      for (Task task : project.tasks()) {
        for (Need need : task.needs()) {
          left += portfolio.hoursLeft(project, task, need);
        }
      }
    }
    return "Imported %s, %s and %s, with %s hours to plan from %s."
        .formatted(
            Words.count(portfolio.projects().size(), "project"),
            Words.count(tasks, "task"),
            Words.count(portfolio.people().size(), "person"),
            Words.number(left),
            Words.day(portfolio.settings().planStart()));
  }
}
