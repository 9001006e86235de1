package p3d.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import p3d.output.disk.FileBatch;
import p3d.output.disk.Inputs;
import p3d.output.disk.PersonFolder;
import p3d.output.disk.Writable;
import p3d.output.json.PlanJson;
import p3d.planner.PlanResult;

/** Writes a plan into a folder. Earlier results stay whole until all the new ones are on disk. */
public final class PlanWriter {
  private final Path folder;
  private final Set<Format> formats = EnumSet.noneOf(Format.class);
  private final Inputs inputs;

  /**
   * Prepares to write, without touching the disk.
   *
   * @param folder made when it is missing
   * @param inputs the files and CSV folders that must not be harmed. The folder's own {@code
   *     plan.json} may be among them: it is then kept as {@code plan.previous.json}
   */
  public PlanWriter(Path folder, Set<Format> formats, List<Path> inputs) {
    this.folder = folder;
    this.formats.addAll(formats);
    this.inputs = new Inputs(inputs);
  }

  /**
   * Finds out, before a long search, whether its results can be written. It creates nothing.
   *
   * @throws IOException with the cause in one line
   */
  public void checkWritable() throws IOException {
    Writable.checkFolder(folder);
    checkInputsAreSafe();
    for (Format format : formats) {
      if (format.isSubfolder()) {
        Writable.checkFolder(format.in(folder));
      }
      for (Path file : filesAtStake(format)) {
        Writable.checkFile(file);
      }
    }
  }

  /**
   * Writes every format.
   *
   * @return the file or subfolder of each format
   * @throws IOException with the cause in one line
   */
  public List<Path> write(PlanResult result) throws IOException {
    try (FileBatch batch = new FileBatch()) {
      batch.prepare(folder);
      checkInputsAreSafe();
      for (Format format : formats) {
        add(batch, format, result);
      }
      batch.commit();
    }
    return formats.stream().map(format -> format.in(folder)).toList();
  }

  private void add(FileBatch batch, Format format, PlanResult result) throws IOException {
    Path target = format.in(folder);
    switch (format) {
      case JSON -> {
        boolean supersedes = result.portfolio().history() != null || inputs.include(target);
        if (supersedes && Files.isRegularFile(target) && !inputs.include(previousPlan())) {
          batch.add(previousPlan(), out -> Files.copy(target, out));
        }
        batch.add(target, out -> PlanJson.write(result, out));
      }
      default -> throw new IOException("Cannot write " + target + ": no writer for this format");
    }
  }

  private void checkInputsAreSafe() throws IOException {
    for (Format format : formats) {
      // An earlier plan that is an input lives on as plan.previous.json, if that name is free.
      if (format == Format.JSON && !inputs.include(previousPlan())) {
        continue;
      }
      if (format == Format.CSV) {
        inputs.checkNotAnInputFolder(format.in(folder));
      }
      for (Path file : filesAtStake(format)) {
        inputs.checkNotAnInput(file);
      }
    }
  }

  /** Returns the files that writing a format may replace. */
  private List<Path> filesAtStake(Format format) throws IOException {
    Path target = format.in(folder);
    return switch (format) {
      case PEOPLE, ICS -> new PersonFolder(target).listedFiles();
      case CSV -> List.of();
      default -> List.of(target);
    };
  }

  private Path previousPlan() {
    return folder.resolve("plan.previous.json");
  }
}
