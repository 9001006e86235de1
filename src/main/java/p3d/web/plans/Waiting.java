package p3d.web.plans;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import p3d.input.InputException;
import p3d.input.PlanReader;
import p3d.model.History;
import p3d.model.PlanDiff;
import p3d.model.SavedPlan;
import p3d.model.text.Causes;
import p3d.model.text.Notes;
import p3d.output.disk.FileBatch;
import p3d.planner.PlanResult;
import p3d.web.json.Form;
import p3d.web.json.Json;
import p3d.web.workbook.FaultText;
import p3d.web.workbook.Reading;

/** What waits for a decision: the proposal, and a search that failed. Both outlast a restart. */
public final class Waiting {
  private static final String CUT_OFF =
      Notes.warning(
          "p3d ended during the search. This is the best plan that it had kept by then, so plan again for a better one.");

  private final PlanFolder folder;
  private volatile @Nullable Proposal proposal;
  private volatile @Nullable Failure failure;
  private volatile List<String> warnings = List.of();

  Waiting(PlanFolder folder) {
    this.folder = folder;
  }

  void load(Accepted accepted, Reading workbook) {
    try {
      proposal = readProposal(accepted, workbook);
      takeInterrupted(workbook);
      failure = readFailure(workbook);
    } catch (IOException | InputException e) {
      warnings = List.of("The plan that was proposed last time cannot be read. " + Causes.of(e));
    }
  }

  private @Nullable Proposal readProposal(Accepted accepted, Reading workbook)
      throws IOException, InputException {
    StoredPlan stored = folder.proposed();
    String digest = stored.digest();
    if (digest.isEmpty() || digest.equals(accepted.digest())) {
      return null;
    }
    if (stored.about(digest).has("digest") || !Files.exists(firstAbout())) {
      return read(stored, workbook);
    }
    Form json = Form.stored(firstAbout());
    About about = About.of(json);
    String replaces = json.textOr("replaces", "");
    SavedPlan saved = PlanReader.read(stored.file());
    HeldPlan before = replaces.equals(accepted.digest()) ? accepted.plan() : null;
    History history = saved.history();
    return new Proposal(
        stored.read(
            workbook,
            saved,
            new About(
                about.notes(),
                before == null || history == null
                    ? null
                    : PlanDiff.ofSaved(before.saved(), saved, history.asOf()),
                about.steadiness())),
        replaces);
  }

  /** The first version of the plans folder kept less about a proposal, and under this name. */
  private Path firstAbout() {
    return folder.proposed().file().resolveSibling("about.json");
  }

  private static Proposal read(StoredPlan stored, Reading workbook)
      throws IOException, InputException {
    HeldPlan plan = stored.read(workbook);
    return new Proposal(plan, stored.about(plan.digest()).textOr("replaces", ""));
  }

  private void takeInterrupted(Reading workbook) throws IOException, InputException {
    if (Files.exists(folder.searching().file())) {
      Proposal best = read(folder.searching(), workbook);
      PlanResult result = best.plan().result();
      if (result != null) {
        offer(
            new Outcome(
                HeldPlan.of(
                    result,
                    Stream.concat(Stream.of(CUT_OFF), best.plan().notes().stream()).toList()),
                null,
                List.of()),
            best.replaces(),
            workbook);
      }
    }
  }

  private @Nullable Failure readFailure(Reading workbook) throws IOException, InputException {
    Form json = Form.stored(failureFile());
    return !json.textOr("workbook", "").equals(workbook.version())
        ? null
        : new Failure(
            json.text("heading"),
            json.texts("reasons"),
            Files.exists(folder.nearest().file()) ? read(folder.nearest(), workbook) : null,
            workbook.version());
  }

  private Path failureFile() {
    return folder.path().resolve("failure.json");
  }

  /**
   * Keeps the best plan of a running search on disk, in case p3d is killed.
   *
   * @param again whether this search has kept one before, and with it its portfolio
   */
  public void keepBestSoFar(PlanResult best, List<String> notes, String replaces, boolean again)
      throws IOException {
    folder.claim();
    try (FileBatch batch = new FileBatch()) {
      folder
          .searching()
          .addTo(
              batch, HeldPlan.of(best, notes, null), replaces, again ? folder.searching() : null);
      batch.commit();
    }
  }

  /** Takes a search's outcome. A failure leaves the proposal that there is. */
  public synchronized void offer(Outcome outcome, String replaces, Reading workbook) {
    HeldPlan plan = outcome.plan();
    Proposal made = plan == null ? null : new Proposal(plan, replaces);
    String heading = outcome.failure();
    warnings = List.of();
    try {
      folder.claim();
      dropFailure();
      if (plan != null) {
        (heading == null ? folder.proposed() : folder.nearest()).store(plan, replaces);
      }
      if (heading != null) {
        Json.store(
            failureFile(),
            Json.object(
                "heading", heading, "reasons", outcome.reasons(), "workbook", workbook.version()));
      }
      if (plan != null) {
        folder.searching().delete();
      }
    } catch (IOException | RuntimeException e) {
      warnings =
          plan == null
              ? List.of()
              : List.of(
                  "This plan will be gone when p3d ends, so download it. " + FaultText.words(e));
    }
    failure =
        heading == null ? null : new Failure(heading, outcome.reasons(), made, workbook.version());
    proposal = heading == null ? made : proposal;
  }

  /** Returns the proposal or the nearest plan. A second tab may still show one that has gone. */
  public Proposal find(String id) throws InputException {
    return all()
        .filter(each -> each.plan().id().equals(id))
        .findFirst()
        .orElseThrow(() -> new InputException("That plan is no longer the proposed one."));
  }

  public Stream<Proposal> all() {
    Failure failed = failure;
    return Stream.concat(
        Stream.ofNullable(proposal), Stream.ofNullable(failed == null ? null : failed.nearest()));
  }

  /** Returns the files of a plan that waits, if they were written. */
  public @Nullable StoredPlan filesOf(HeldPlan plan) {
    StoredPlan proposed = folder.proposed().ifHolding(plan);
    return proposed == null ? folder.nearest().ifHolding(plan) : proposed;
  }

  public synchronized void discard(String id) throws InputException, IOException {
    if (find(id).equals(proposal)) {
      dropProposal();
    } else {
      dropFailure();
    }
  }

  synchronized void clear() throws IOException {
    failure = null;
    dropProposal();
    dropFailure();
  }

  private void dropProposal() throws IOException {
    proposal = null;
    warnings = List.of();
    if (Files.exists(firstAbout())) {
      Files.delete(firstAbout());
    }
    folder.proposed().delete();
  }

  private void dropFailure() throws IOException {
    failure = null;
    if (Files.exists(failureFile())) {
      Files.delete(failureFile());
    }
    folder.nearest().delete();
  }

  public @Nullable Proposal proposal() {
    return proposal;
  }

  /** Returns the failure, while the workbook is the one that failed. */
  public @Nullable Failure failure(Reading workbook) {
    Failure failed = failure;
    return failed != null && failed.workbook().equals(workbook.version()) ? failed : null;
  }

  public List<String> warnings() {
    return warnings;
  }
}
