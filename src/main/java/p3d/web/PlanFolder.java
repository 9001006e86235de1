package p3d.web;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import p3d.input.InputException;
import p3d.model.text.Causes;
import p3d.output.Format;
import p3d.output.PlanWriter;
import p3d.output.disk.FileBatch;
import p3d.output.disk.Writable;
import p3d.planner.PlanResult;
import p3d.planner.Steadiness;

/** The folder beside a workbook that keeps its plans. {@code p3d plan -o} can write there too. */
final class PlanFolder {
  private static final int TAG_LENGTH = 8;

  private final Path input;
  private final StoredPlan accepted;
  private final StoredPlan proposed;
  private final Path aboutProposal;

  PlanFolder(Path input) {
    this.input = input;
    accepted = new StoredPlan(input.resolveSibling(nameOf(input) + "-plans"));
    proposed = new StoredPlan(path().resolve("proposed"));
    aboutProposal = proposed.folder().resolve("about.json");
  }

  /** Returns the name of a folder, or of a file without its extension. */
  static String nameOf(Path input) {
    String name = String.valueOf(input.getFileName());
    return Shelf.isWorkbook(input) ? name.substring(0, name.lastIndexOf('.')) : name;
  }

  Path path() {
    return accepted.folder();
  }

  Path acceptedFile() {
    return accepted.file();
  }

  /** Keeps what is known while the file is the same, since it holds more than the file does. */
  Accepted readAccepted(Accepted known, Reading workbook) {
    String digest = "";
    try {
      digest = accepted.digest();
      HeldPlan plan = known.plan();
      if (digest.isEmpty()) {
        return Accepted.NONE;
      }
      return digest.equals(known.digest()) && plan != null && plan.result() != null
          ? known
          : new Accepted(digest, accepted.read(workbook, List.of(), null, null), null);
    } catch (InputException | IOException e) {
      return new Accepted(digest, null, Causes.of(e));
    }
  }

  /** The plan that gives way is kept as the command keeps it, and both go into the history. */
  void accept(HeldPlan plan) throws IOException {
    Writable.checkFolder(path());
    Writable.checkFile(accepted.file());
    try (FileBatch batch = new FileBatch()) {
      batch.prepare(path().resolve("history"));
      if (Files.exists(accepted.file())) {
        Path old =
            inHistory(Files.getLastModifiedTime(accepted.file()).toInstant(), accepted.digest());
        if (!Files.exists(old)) {
          batch.addCopy(accepted.file(), old);
        }
        batch.addCopy(accepted.file(), path().resolve("plan.previous.json"));
      }
      Path kept = inHistory(Instant.now(), plan.digest());
      if (!plan.digest().equals(accepted.digest())) {
        batch.add(kept, plan.json());
      }
      accepted.addTo(batch, plan);
      batch.commit();
    }
  }

  private Path inHistory(Instant written, String digest) {
    LocalDate day = LocalDate.ofInstant(written, ZoneId.systemDefault());
    return path()
        .resolve("history")
        .resolve("plan-" + day + "-" + digest.substring(0, TAG_LENGTH) + ".json");
  }

  /**
   * Writes the files that people open without p3d, and the calendars, against which the next ones
   * number their updates. Returns the causes of those that could not be written.
   */
  List<String> publish(PlanResult result, List<String> notes) {
    List<String> faults = new ArrayList<>();
    for (Format format : List.of(Format.HTML, Format.XLSX, Format.ICS)) {
      try {
        PlanWriter writer = new PlanWriter(path(), Set.of(format), List.of(input));
        writer.checkWritable();
        writer.write(result, notes);
      } catch (IOException e) {
        faults.add(Causes.of(e));
      }
    }
    return faults;
  }

  void propose(Proposal proposal) throws IOException {
    PlanResult result = proposal.plan().result();
    Steadiness steadiness = result == null ? null : result.steadiness();
    byte[] about =
        Json.bytes(
            Json.object(
                "replaces",
                proposal.replaces(),
                "notes",
                proposal.plan().notes(),
                "moved",
                steadiness == null ? null : steadiness.movedShare(),
                "steadiness",
                steadiness == null ? null : steadiness.sentences()));
    Writable.checkFolder(proposed.folder());
    try (FileBatch batch = new FileBatch()) {
      proposed.addTo(batch, proposal.plan());
      batch.add(aboutProposal, out -> out.write(about));
      batch.commit();
    }
  }

  /** Returns the proposal that an earlier run left, unless that run went on to accept it. */
  @Nullable Proposal readProposal(Accepted current, Reading workbook)
      throws IOException, InputException {
    if (!Files.exists(aboutProposal) || List.of("", current.digest()).contains(proposed.digest())) {
      return null;
    }
    Form about = Form.parse(Files.readAllBytes(aboutProposal));
    String replaces = about.textOr("replaces", "");
    HeldPlan before = replaces.equals(current.digest()) ? current.plan() : null;
    return new Proposal(
        proposed.read(
            workbook,
            about.texts("notes"),
            before == null ? null : before.saved(),
            about.has("moved")
                ? new Steadiness(
                    about.number("moved", 0, Double.MAX_VALUE), about.texts("steadiness"))
                : null),
        replaces);
  }

  void dropProposal() throws IOException {
    for (Path file : List.of(aboutProposal, proposed.file(), proposed.source())) {
      if (Files.exists(file)) {
        Files.delete(file);
      }
    }
    // The folder stays if the user has put something into it.
    if (Files.isDirectory(proposed.folder())) {
      proposed.folder().toFile().delete();
    }
  }
}
