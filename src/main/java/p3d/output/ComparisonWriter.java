package p3d.output;

import static p3d.output.view.Column.number;
import static p3d.output.view.Column.text;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import p3d.output.csv.CsvFile;
import p3d.output.disk.FileBatch;
import p3d.output.disk.Writable;
import p3d.output.html.ComparisonPage;
import p3d.output.view.Table;
import p3d.planner.Comparison;
import p3d.planner.Comparison.Run;

/** Writes a comparison of engines as {@code compare.csv} and {@code compare.html}. */
public final class ComparisonWriter {
  private ComparisonWriter() {}

  /**
   * Replaces both files atomically, making the folder if it is missing.
   *
   * @return the two files
   * @throws IOException with the cause in one line
   */
  public static List<Path> write(Comparison comparison, Path folder) throws IOException {
    Path table = folder.resolve("compare.csv");
    Path page = folder.resolve("compare.html");
    Writable.checkFolder(folder);
    Writable.checkFile(table);
    Writable.checkFile(page);
    try (FileBatch batch = new FileBatch()) {
      batch.prepare(folder);
      batch.add(table, out -> CsvFile.write(tableOf(comparison), out));
      batch.add(page, out -> ComparisonPage.write(comparison, out));
      batch.commit();
    }
    return List.of(table, page);
  }

  private static Table<Run> tableOf(Comparison comparison) {
    return new Table<>(
        "Comparison",
        comparison.runs(),
        List.of(
            text("Input", Run::input),
            text("Engine", Run::engine),
            number("Seed", Run::seed),
            text("Status", Run::status),
            number("Makespan weeks", Run::makespanWeeks),
            number("Lower bound weeks", Run::lowerBoundWeeks),
            number("Gap weeks", Run::gapWeeks),
            number("Flow", Run::flow),
            number("Seconds to best", Run::secondsToBest),
            number("Seconds to proof", Run::secondsToProof),
            number("Seconds", Run::seconds)));
  }
}
