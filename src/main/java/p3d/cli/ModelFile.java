package p3d.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import p3d.analysis.ModelExport;
import p3d.output.disk.FileBatch;
import p3d.output.disk.Writable;
import p3d.planner.PlanResult;

/** The file of {@code --export-model}. */
final class ModelFile {
  private final Path file;
  private final boolean mps;

  /** Refuses, before the search, a file that cannot be the model's. */
  ModelFile(Path file, Path input) throws IOException {
    this.file = file;
    String name = file.toString().toLowerCase(Locale.ROOT);
    mps = name.endsWith(".mps");
    if (!mps && !name.endsWith(".lp")) {
      throw new IllegalArgumentException(
          "--export-model needs a file that ends in .lp or .mps, not " + file + ".");
    }
    if (Files.isDirectory(file) || (Files.exists(file) && Files.isSameFile(file, input))) {
      throw new IllegalArgumentException("--export-model cannot replace " + file + ".");
    }
    Writable.checkFolder(Objects.requireNonNull(file.toAbsolutePath().getParent()));
    Writable.checkFile(file);
  }

  /** Writes the model for plans no longer than the result, or notes why it cannot. */
  Optional<Path> write(PlanResult result, Console console) throws IOException {
    String text;
    try {
      text = ModelExport.text(result.portfolio(), result.plan().makespanWeeks(), mps);
    } catch (IllegalArgumentException e) {
      console.error(String.valueOf(e.getMessage()));
      return Optional.empty();
    }
    Path whole = file.toAbsolutePath();
    try (FileBatch batch = new FileBatch()) {
      batch.prepare(Objects.requireNonNull(whole.getParent()));
      batch.add(whole, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
      batch.commit();
    }
    return Optional.of(file);
  }
}
