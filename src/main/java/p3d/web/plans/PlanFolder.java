package p3d.web.plans;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import p3d.input.InputException;
import p3d.input.PlanReader;
import p3d.model.SavedPlan;
import p3d.output.disk.Writable;
import p3d.web.json.Form;
import p3d.web.json.Json;
import p3d.web.workbook.InputKinds;
import p3d.web.workbook.Reading;

/**
 * The folder beside a workbook that keeps its plans. {@code p3d plan -o} can write there too.
 *
 * @param input the workbook or CSV folder that it belongs to
 */
public record PlanFolder(Path input, Path path) {
  private static final String OWNER = "workbook.json";

  /**
   * Of dept.xlsx and dept.xlsm, the first to be planned gets dept-plans, and the other a folder
   * under its whole name.
   */
  public static PlanFolder of(Path input, Reading workbook) {
    PlanFolder usual = usualFor(input);
    PlanFolder own =
        new PlanFolder(
            input,
            input.resolveSibling(
                input.getFileName() + (Files.isDirectory(input) ? ".csv" : "") + "-plans"));
    if (Files.exists(own.path)) {
      return own;
    }
    String owner = Form.stored(usual.path.resolve(OWNER)).textOr("name", "");
    List<String> rivals =
        Stream.of("", ".xlsx", ".xlsm", ".xls")
            .map(ending -> InputKinds.nameOf(input) + ending)
            .filter(name -> isAnother(input.resolveSibling(name), input))
            .toList();
    boolean taken =
        owner.isEmpty()
            ? !rivals.isEmpty() && usual.acceptedPlan().filter(workbook::isStrangerTo).isPresent()
            : rivals.stream().anyMatch(owner::equalsIgnoreCase);
    return taken ? own : usual;
  }

  private static boolean isAnother(Path other, Path input) {
    try {
      return Files.exists(other) && !Files.isSameFile(other, input);
    } catch (IOException e) {
      return false;
    }
  }

  /** Returns the folder that an input has unless a namesake has taken it. */
  public static PlanFolder usualFor(Path input) {
    return new PlanFolder(input, input.resolveSibling(InputKinds.nameOf(input) + "-plans"));
  }

  /** Returns nothing if there is none, or it cannot be read. */
  public Optional<SavedPlan> acceptedPlan() {
    try {
      return Optional.of(PlanReader.read(accepted().file()));
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  /** Makes the folder, and notes whose it is. */
  public void claim() throws IOException {
    String name = String.valueOf(input.getFileName());
    Writable.checkFolder(path);
    if (!Form.stored(path.resolve(OWNER)).textOr("name", "").equals(name)) {
      Json.store(path.resolve(OWNER), Json.object("name", name));
    }
  }

  public StoredPlan accepted() {
    return new StoredPlan(path.resolve("plan.json"));
  }

  StoredPlan proposed() {
    return in("proposed");
  }

  StoredPlan nearest() {
    return in("nearest");
  }

  /** Holds the best plan of a search that has not ended. */
  StoredPlan searching() {
    return in("searching");
  }

  private StoredPlan in(String folder) {
    return new StoredPlan(path.resolve(folder).resolve("plan.json"));
  }

  /** Holds the workbook as it was before each change that p3d wrote. */
  public Path copies() {
    return path.resolve("workbook-copies");
  }
}
