package p3d.web.plans;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Clock;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import p3d.input.InputException;
import p3d.model.text.Causes;
import p3d.output.disk.FileBatch;
import p3d.output.disk.Writable;
import p3d.planner.PlanResult;
import p3d.web.json.Json;
import p3d.web.workbook.Reading;
import p3d.web.workbook.Scratch;

/**
 * The plans of one workbook. Changes take turns, but each field can be read at any time, so the
 * page never waits for a slow file.
 */
public final class Plans {
  /**
   * Accepting waits this long for the dashboard and the calendars, which is enough for most firms.
   */
  private static final Duration PATIENCE = Duration.ofMillis(1200);

  private final PlanFolder folder;
  private final PlanHistory history;
  private final Waiting waiting;
  private final Publisher publisher;
  private volatile Accepted accepted = Accepted.NONE;

  public Plans(PlanFolder folder, Reading workbook, Runnable changed, Consumer<Throwable> log) {
    this.folder = folder;
    history = new PlanHistory(folder);
    waiting = new Waiting(folder);
    publisher = new Publisher(folder, changed, log);
    readAccepted(workbook);
    waiting.load(accepted, workbook);
    publish();
  }

  /** Keeps what is known while the file is the same. */
  public synchronized void readAccepted(Reading workbook) {
    String digest = "";
    try {
      digest = folder.accepted().digest();
      HeldPlan known = accepted.plan();
      if (digest.isEmpty()) {
        accepted = Accepted.NONE;
      } else if (!digest.equals(accepted.digest()) || known == null || known.result() == null) {
        HeldPlan plan = folder.accepted().read(workbook);
        accepted = new Accepted(digest, plan, null);
        keepPortfolio(plan);
      }
    } catch (InputException | IOException e) {
      accepted = new Accepted(digest, null, Causes.of(e));
    }
  }

  /**
   * The command writes a plan without the files from which the page shows it once the workbook has
   * moved on.
   */
  private void keepPortfolio(HeldPlan plan) {
    PlanResult result = plan.result();
    StoredPlan stored = folder.accepted();
    if (result != null && stored.ifHolding(plan) == null) {
      try (FileBatch batch = new FileBatch()) {
        folder.claim();
        batch.add(stored.source(), Scratch.plainWorkbookOf(result.portfolio()));
        batch.add(stored.aboutFile(), out -> out.write(Json.bytes(About.json(plan, ""))));
        batch.commit();
      } catch (IOException | RuntimeException readOnly) {
        // The plan is shown for as long as the workbook fits it.
      }
    }
  }

  /**
   * Makes a plan the accepted one. The plan that gives way is kept as the command keeps it, and
   * both are in the history.
   *
   * @param twin where the plan is stored already
   * @param batch may hold other files, which change together with the plan's or not at all
   */
  public synchronized void accept(
      HeldPlan plan, @Nullable StoredPlan twin, FileBatch batch, Clock clock) throws IOException {
    long began = System.nanoTime();
    StoredPlan target = folder.accepted();
    folder.claim();
    Writable.checkFile(target.file());
    if (Files.exists(target.file())) {
      keepReplaced(batch, clock);
    }
    StoredPlan entry = history.placeFor(plan.digest(), LocalDate.now(clock)).orElse(null);
    if (entry != null) {
      entry.addTo(batch, plan, accepted.digest(), twin);
    }
    publisher.addTo(batch, plan);
    target.addTo(batch, plan, accepted.digest(), twin);
    batch.commit();
    accepted = new Accepted(plan.digest(), plan, null);
    publish();
    waiting.clear();
    publisher.await(PATIENCE.minusNanos(System.nanoTime() - began));
  }

  private void keepReplaced(FileBatch batch, Clock clock) throws IOException {
    StoredPlan old = folder.accepted();
    HeldPlan plan = accepted.plan();
    StoredPlan entry =
        history
            .placeFor(
                accepted.digest(),
                LocalDate.ofInstant(
                    Files.getLastModifiedTime(old.file()).toInstant(), clock.getZone()))
            .orElse(null);
    if (entry != null && plan != null) {
      entry.addTo(batch, plan, "", old.ifHolding(plan));
    } else if (entry != null) {
      batch.prepare(entry.file().resolveSibling(""));
      batch.addCopy(old.file(), entry.file());
    }
    batch.addCopy(old.file(), folder.path().resolve("plan.previous.json"));
  }

  /** Writes the accepted plan's dashboard, workbook and calendars, if they are behind. */
  public void publish() {
    Optional.ofNullable(accepted.plan()).ifPresent(publisher::resume);
  }

  /** Returns the plan that scenarios go on from: the proposal, while it can still be accepted. */
  public @Nullable HeldPlan current() {
    Proposal proposal = waiting.proposal();
    Accepted now = accepted;
    return proposal != null && proposal.replaces().equals(now.digest())
        ? proposal.plan()
        : now.plan();
  }

  public Accepted accepted() {
    return accepted;
  }

  public PlanFolder folder() {
    return folder;
  }

  public PlanHistory history() {
    return history;
  }

  public Waiting waiting() {
    return waiting;
  }

  public Publisher publisher() {
    return publisher;
  }
}
