package p3d.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import p3d.output.disk.FileBatch;
import p3d.output.disk.Writable;
import p3d.planner.Iteration;

/** The file of {@code --statistics}: a line of CSV for each round of the search. */
final class StatisticsFile {
  private final Path file;
  private final StringBuilder text =
      new StringBuilder(
          "Aim,Phase,Round,Moves,Seconds,Penalty,Cost,Gain,Value lost,Lateness,Weeks,Flow\n");

  /** Refuses, before the search, a file that cannot be written or is an input. */
  StatisticsFile(Path file, List<Path> inputs) throws IOException {
    this.file = file.toAbsolutePath();
    Path folder = Objects.requireNonNull(this.file.getParent());
    for (Path input : inputs) {
      // A CSV file in an input folder would be read as a sheet.
      if (Stream.of(folder, this.file).anyMatch(path -> isSame(path, input))) {
        throw new IllegalArgumentException(
            "--statistics cannot write " + file + ", which is part of the input.");
      }
    }
    Writable.checkFolder(folder);
    Writable.checkFile(file);
  }

  private static boolean isSame(Path path, Path input) {
    try {
      return Files.exists(path) && Files.isSameFile(path, input);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void add(Iteration it) {
    text.append(
        String.format(
            Locale.ROOT,
            "%s,%s,%d,%d,%.3f,%.1f,%.0f,%.0f,%.3f,%.3f,%d,%.3f\n",
            it.aim(),
            it.phase(),
            it.round(),
            it.moves(),
            it.seconds(),
            it.penalty(),
            it.cost(),
            it.gain(),
            it.valueLost(),
            it.lateness(),
            it.weeks(),
            it.flow()));
  }

  Path write() throws IOException {
    try (FileBatch batch = new FileBatch()) {
      batch.prepare(Objects.requireNonNull(file.getParent()));
      batch.add(file, out -> out.write(text.toString().getBytes(StandardCharsets.UTF_8)));
      batch.commit();
    }
    return file;
  }
}
