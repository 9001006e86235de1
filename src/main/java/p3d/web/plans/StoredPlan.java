package p3d.web.plans;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.io.FilenameUtils;
import org.jspecify.annotations.Nullable;
import p3d.check.PlanChecker;
import p3d.check.Violation;
import p3d.explain.LateDates;
import p3d.input.InputException;
import p3d.input.PlanReader;
import p3d.model.PlanFigures;
import p3d.model.Portfolio;
import p3d.model.Rule;
import p3d.model.SavedPlan;
import p3d.output.disk.FileBatch;
import p3d.output.disk.Writable;
import p3d.output.json.PlanHead;
import p3d.planner.PlanResult;
import p3d.planner.SearchReport;
import p3d.web.json.Form;
import p3d.web.json.Json;
import p3d.web.workbook.Digests;
import p3d.web.workbook.Reading;
import p3d.web.workbook.Scratch;

/**
 * A plan's JSON file, and beside it the portfolio from which it was made and what else the page
 * shows of it. The workbook itself moves on.
 */
public record StoredPlan(Path file) {
  Path source() {
    return beside(".input.xlsx");
  }

  Path aboutFile() {
    return beside(".about.json");
  }

  public String name() {
    return FilenameUtils.removeExtension(String.valueOf(file.getFileName()));
  }

  private Path beside(String ending) {
    return file.resolveSibling(name() + ending);
  }

  /** Returns the digest of the file as it is now, or no text if there is none. */
  String digest() throws IOException {
    return Files.isRegularFile(file) ? Digests.ofPath(file) : "";
  }

  /** Has no fields if another program has written the plan since. */
  Form about(String digest) {
    Form about = Form.stored(aboutFile());
    return digest.equals(about.textOr("digest", "")) ? about : Form.EMPTY;
  }

  public void store(HeldPlan plan, String replaces) throws IOException {
    Writable.checkFolder(file.resolveSibling(""));
    try (FileBatch batch = new FileBatch()) {
      addTo(batch, plan, replaces, null);
      batch.commit();
    }
  }

  /**
   * @param twin holds the same portfolio, and perhaps the same plan. Copying takes far less than
   *     writing them again
   */
  void addTo(FileBatch batch, HeldPlan plan, String replaces, @Nullable StoredPlan twin)
      throws IOException {
    batch.prepare(file.resolveSibling(""));
    PlanResult result = plan.result();
    if (twin != null && Files.exists(twin.source())) {
      batch.addCopy(twin.source(), source());
    } else if (result != null) {
      batch.add(source(), Scratch.plainWorkbookOf(result.portfolio()));
    }
    batch.add(aboutFile(), out -> out.write(Json.bytes(About.json(plan, replaces))));
    batch.add(
        file,
        twin != null && twin.digest().equals(plan.digest())
            ? out -> Files.copy(twin.file, out)
            : plan.json());
  }

  /** Returns this one if its files are those of a plan. */
  @Nullable StoredPlan ifHolding(HeldPlan plan) {
    return about(plan.digest()).has("digest") ? this : null;
  }

  /** Its folder goes too, unless that holds anything else. */
  public void delete() throws IOException {
    for (Path each : List.of(file, aboutFile(), source())) {
      if (Files.exists(each)) {
        Files.delete(each);
      }
    }
    if (Files.isDirectory(file.resolveSibling(""))) {
      file.resolveSibling("").toFile().delete();
    }
  }

  public HeldPlan read(Reading workbook) throws InputException, IOException {
    SavedPlan saved = PlanReader.read(file);
    Form about = about(digest());
    return read(
        workbook,
        saved,
        about.has("digest")
            ? About.of(about)
            : new About(
                workbook.isSourceOf(saved) || saved.fingerprints().isEmpty()
                    ? workbook.notes()
                    : List.of(),
                null,
                null));
  }

  HeldPlan read(Reading workbook, SavedPlan saved, About about) throws IOException {
    byte[] json = Files.readAllBytes(file);
    // The copy comes first, since older fingerprints miss an edited rate.
    Optional<Fit> fit =
        (Files.exists(source()) ? Fit.of(Reading.of(source()), saved) : Optional.<Fit>empty())
            .or(() -> Fit.of(workbook, saved));
    return new HeldPlan(
        saved,
        out -> out.write(json),
        fit.isEmpty() ? null : result(fit.get(), saved, PlanHead.of(json), about),
        about.notes(),
        null);
  }

  private static PlanResult result(Fit fit, SavedPlan saved, PlanHead head, About about) {
    PlanResult result =
        new PlanResult(
            fit.portfolio.withHistory(saved.history()),
            saved.plan(),
            saved.optimal() && (!saved.ends().isEmpty() || endsWithWork(fit.portfolio, saved)),
            saved.lowerBoundWeeks(),
            head.bottleneck(),
            about.changes(),
            new SearchReport(
                head.engine(), head.seconds(), head.seconds(), 0, List.of(), List.of()),
            head.lowerBoundLateness(),
            head.lowerBoundFlow(),
            about.steadiness());
    return fit.isLate ? LateDates.marked(fit.portfolio, result) : result;
  }

  /**
   * A portfolio of which a plan is one. Its bounds hold only for its own input, and no plan is
   * shown unchecked.
   */
  private record Fit(Portfolio portfolio, boolean isLate) {
    static Optional<Fit> of(Reading reading, SavedPlan saved) {
      Portfolio portfolio = reading.portfolio();
      if (portfolio == null || (!saved.fingerprints().isEmpty() && !reading.isSourceOf(saved))) {
        return Optional.empty();
      }
      List<Violation> broken = PlanChecker.check(portfolio, saved);
      // A plan may have been allowed to miss a deadline, or be so old that only its work was held
      // to one.
      return broken.stream()
              .allMatch(each -> each.rule() == Rule.DEADLINE && !saved.fingerprints().isEmpty())
          ? Optional.of(new Fit(portfolio, !broken.isEmpty()))
          : Optional.empty();
    }
  }

  private static boolean endsWithWork(Portfolio portfolio, SavedPlan saved) {
    return new PlanFigures(portfolio, saved.plan())
        .projects().stream().allMatch(each -> Objects.equals(each.end(), each.lastDay()));
  }
}
