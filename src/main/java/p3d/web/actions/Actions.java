package p3d.web.actions;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import p3d.input.InputException;
import p3d.input.table.Book;
import p3d.input.text.DateOrder;
import p3d.planner.PlanOptions;
import p3d.web.json.Form;
import p3d.web.work.SearchRequest;
import p3d.web.work.Searches;
import p3d.web.workbook.InputKinds;
import p3d.web.workbook.Upload;
import p3d.web.workbook.UploadFolder;

/** Does what the page asks, one thing at a time, and watches the open workbook in between. */
public final class Actions {
  private static final int MILLIS_BETWEEN_LOOKS = 300;

  private final Predicate<String> desktop;
  private final Consumer<Throwable> log;
  private final Clock clock;
  private final AtomicLong revision = new AtomicLong();
  private final Questions questions = new Questions();
  private final Searches searches;
  private final Opening opening;
  private final Planning planning;
  private final Changing changing;
  private final ScheduledExecutorService watcher =
      Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "p3d-watch"));

  /**
   * Starts with no workbook open.
   *
   * @param options what every search starts from
   * @param desktop opens a file in its program, and says whether that worked
   */
  public Actions(
      UploadFolder uploads,
      PlanOptions options,
      Predicate<String> desktop,
      Clock clock,
      Consumer<Throwable> log) {
    this.desktop = desktop;
    this.clock = clock;
    this.log = log;
    searches = new Searches(options, log, revision::incrementAndGet);
    opening =
        new Opening(
            uploads,
            searches,
            questions,
            input -> new Workspace(input, revision::incrementAndGet, log));
    planning = new Planning(searches, questions, clock, log);
    changing = new Changing(searches, questions, uploads, clock);
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The task logs its own faults.
  public void startWatching() {
    watcher.scheduleWithFixedDelay(this::look, 0, MILLIS_BETWEEN_LOOKS, TimeUnit.MILLISECONDS);
  }

  private synchronized void look() {
    try {
      Optional.ofNullable(opening.workspaceIfAny()).ifPresent(Workspace::look);
      if (opening.look()) {
        revision.incrementAndGet();
      }
    } catch (RuntimeException | OutOfMemoryError fault) {
      // An executor would end the watch without a word.
      log.accept(fault);
    }
  }

  public synchronized void open(Path input) throws InputException, IOException {
    opening.open(input);
  }

  /** Returns false if there is no such action. */
  public boolean perform(String action, Form form) throws InputException, IOException {
    // A stop must not wait for a slow file.
    if (action.equals("stop")) {
      searches.stop();
      return true;
    }
    synchronized (this) {
      try {
        return performInTurn(action, form);
      } finally {
        revision.incrementAndGet();
      }
    }
  }

  private boolean performInTurn(String action, Form form) throws InputException, IOException {
    forgetLastWrite();
    if (!action.equals("answer")) {
      questions.drop();
    }
    switch (action) {
      case "answer" -> questions.answer(form);
      case "open" -> opening.openTyped(form.text("path"));
      case "template" -> opening.openTemplate();
      case "unlist" -> opening.recent().forget(form.text("path"));
      case "edit" -> edit(opening.workspace().input());
      case "check" -> opening.workspace().readAgain();
      case "plan" -> planning.plan(workspace(), form);
      case "accept" -> planning.accept(workspace(), form.text("id"));
      case "discard" -> workspace().plans().waiting().discard(form.text("id"));
      case "publish" -> workspace().plans().publish();
      case "restore" -> planning.restore(workspace(), form.text("name"));
      case "baseline" -> planning.setBaseline(workspace(), form.textOr("name", ""));
      case "scenario" -> changing.planScenario(workspace(), form);
      case "forget" -> workspace().scenarios().remove(form.text("id"));
      case "ahead" -> changing.goAhead(workspace(), form.text("id"));
      case "news" -> changing.takeNews(workspace(), form);
      case "quote" -> quote(workspace(), form);
      default -> {
        return false;
      }
    }
    return true;
  }

  private void forgetLastWrite() {
    Optional.ofNullable(opening.workspaceIfAny()).ifPresent(workspace -> workspace.tell(""));
  }

  private Workspace workspace() throws InputException {
    return opening.workspace().caughtUp();
  }

  /** Opens only workbooks, since the system would run a program. */
  private void edit(Path input) throws InputException {
    if (!InputKinds.isWorkbook(input) || !desktop.test(input.toString())) {
      throw new InputException("No program took the file. Open it yourself: " + input);
    }
  }

  private void quote(Workspace workspace, Form form) throws InputException {
    workspace
        .quotes()
        .start(
            form,
            workspace.reading(),
            SearchRequest.of(form, workspace.plans().current(), workspace.reading()),
            searches);
  }

  /** Takes a timesheet for the open workbook, or another portfolio. */
  public synchronized void receive(List<Upload.Part> parts, @Nullable DateOrder order)
      throws InputException, IOException {
    forgetLastWrite();
    questions.drop();
    Upload upload = Upload.of(parts, order);
    boolean handedOn = false;
    try {
      Optional<Book> timesheet = upload.timesheet();
      handedOn = timesheet.isEmpty();
      if (timesheet.isEmpty()) {
        opening.receive(upload, "");
      } else {
        changing.joinTimesheet(workspace(), timesheet.get(), order);
      }
    } finally {
      revision.incrementAndGet();
      if (!handedOn) {
        upload.close();
      }
    }
  }

  public Opening opening() {
    return opening;
  }

  public Searches searches() {
    return searches;
  }

  public Questions questions() {
    return questions;
  }

  public LocalDate today() {
    return LocalDate.now(clock);
  }

  /** Returns a number that rises after each change. */
  public long revision() {
    return revision.get();
  }

  /** Waits for the search's best plan, and for the accepted plan's files. */
  public void close() {
    watcher.shutdown();
    searches.close();
    synchronized (this) {
      questions.drop();
    }
    Optional.ofNullable(opening.workspaceIfAny())
        .ifPresent(workspace -> workspace.plans().publisher().await(Duration.ofMinutes(5)));
  }
}
