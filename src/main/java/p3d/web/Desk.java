package p3d.web;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import p3d.input.InputException;
import p3d.input.table.InputFiles;
import p3d.input.text.DateOrder;
import p3d.input.text.Names;
import p3d.model.Portfolio;
import p3d.output.html.Spell;
import p3d.planner.PlanOptions;

/** What the page works on: the open workbook, which is watched, and the search. */
final class Desk {
  private static final int MILLIS_BETWEEN_LOOKS = 300;

  private final Shelf shelf;
  private final Predicate<String> desktop;
  private final Consumer<Throwable> log;
  private final AtomicLong revision = new AtomicLong();
  private final Searches searches;
  private final ScheduledExecutorService watcher =
      Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "p3d-watch"));
  private volatile @Nullable Workspace open;

  /**
   * @param options what every search starts from
   * @param desktop opens a file in its program, and says whether that worked
   */
  Desk(Shelf shelf, PlanOptions options, Predicate<String> desktop, Consumer<Throwable> log) {
    this.shelf = shelf;
    this.desktop = desktop;
    this.log = log;
    searches = new Searches(options, log, revision::incrementAndGet);
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The task logs its own faults.
  void startWatching() {
    watcher.scheduleWithFixedDelay(this::look, 0, MILLIS_BETWEEN_LOOKS, TimeUnit.MILLISECONDS);
  }

  private void look() {
    Workspace workspace = open;
    try {
      if (workspace != null) {
        workspace.look();
      }
    } catch (RuntimeException | OutOfMemoryError fault) {
      // An executor would end the watch without a word.
      log.accept(fault);
    }
  }

  /** Opens a workbook or a CSV folder where it lies. */
  synchronized void open(Path given) throws InputException, IOException {
    Path input = given.toAbsolutePath().normalize();
    if (!Files.exists(input)) {
      throw InputFiles.unreadable(given, new NoSuchFileException(given.toString()));
    }
    if (input.getParent() == null) {
      throw new InputException(given + " has no folder around it, in which to keep its plans");
    }
    searches.checkIdle();
    show(new Shelf.Kept(input, List.of()));
  }

  private void show(Shelf.Kept kept) {
    Workspace workspace = open;
    if (workspace != null && workspace.input().equals(kept.input())) {
      workspace.readAgain();
    } else {
      workspace = new Workspace(kept.input(), revision::incrementAndGet);
    }
    open = workspace;
    workspace.arrivedWith(kept.notes());
  }

  /** Takes a path as Explorer or a shell would give it. */
  synchronized void openTyped(String typed) throws InputException, IOException {
    String path = typed.replaceFirst("^([\"'])(.*)\\1$", "$2");
    Path input;
    try {
      input =
          Path.of(
              path.startsWith("~/") ? System.getProperty("user.home") + path.substring(1) : path);
    } catch (InvalidPathException e) {
      throw new InputException(Names.quote(typed) + " is not a path");
    }
    if (Files.isRegularFile(input) && Shelf.isForeign(input)) {
      InputFiles.checkSize(input);
      receive(List.of(new Shelf.Upload(input.toString(), out -> Files.copy(input, out))), null);
    } else {
      open(input);
      remember();
    }
  }

  synchronized void receive(List<Shelf.Upload> uploads, @Nullable DateOrder order)
      throws InputException, IOException {
    searches.checkIdle();
    show(shelf.keep(uploads, order));
    remember();
  }

  synchronized void openTemplate() throws InputException, IOException {
    searches.checkIdle();
    show(
        new Shelf.Kept(
            shelf.template(),
            List.of("This is the template. Put in your own people and projects, and save it.")));
    remember();
  }

  private void remember() throws InputException {
    shelf.remember(workspace().input());
    revision.incrementAndGet();
  }

  /** Opens only workbooks, since the system would run a program. */
  void edit() throws InputException {
    Path input = workspace().input();
    if (!Shelf.isWorkbook(input) || !desktop.test(input.toString())) {
      throw new InputException("No program took the file. Open it yourself: " + input);
    }
  }

  synchronized void plan(Form form) throws InputException {
    Workspace workspace = caughtUp();
    Reading reading = workspace.reading();
    Portfolio portfolio = reading.sound();
    Accepted accepted = workspace.accepted();
    Order order = Order.of(form, accepted.plan());
    searches.start(
        "plan",
        search -> {
          String title =
              order.from() == null ? "Planning" : "Planning from " + Spell.date(order.asOf());
          workspace.offer(
              order.run(portfolio, reading.notes(), search.begin(title, order)), accepted.digest());
        },
        failure -> workspace.offer(failure, accepted.digest()));
  }

  synchronized void planScenario(Form form) throws InputException, IOException {
    Workspace workspace = caughtUp();
    workspace
        .scenarios()
        .plan(form, workspace.reading(), Order.of(form, workspace.current()), searches);
  }

  private Workspace caughtUp() throws InputException {
    searches.checkIdle();
    Workspace workspace = workspace();
    workspace.catchUp();
    return workspace;
  }

  Workspace workspace() throws InputException {
    Workspace workspace = open;
    if (workspace == null) {
      throw new InputException("Open a workbook first.");
    }
    return workspace;
  }

  @Nullable Workspace workspaceIfAny() {
    return open;
  }

  Shelf shelf() {
    return shelf;
  }

  Searches searches() {
    return searches;
  }

  /** Returns a number that rises after each change. */
  long revision() {
    return revision.get();
  }

  void close() {
    watcher.shutdown();
    searches.close();
  }
}
