package p3d.web.actions;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.jspecify.annotations.Nullable;
import p3d.input.InputException;
import p3d.input.table.InputFiles;
import p3d.input.text.Names;
import p3d.model.text.Notes;
import p3d.web.actions.Questions.Choice;
import p3d.web.plans.PlanFolder;
import p3d.web.work.Searches;
import p3d.web.workbook.Digests;
import p3d.web.workbook.FaultText;
import p3d.web.workbook.InputKinds;
import p3d.web.workbook.Origin;
import p3d.web.workbook.Reading;
import p3d.web.workbook.Recent;
import p3d.web.workbook.Upload;
import p3d.web.workbook.UploadFolder;
import p3d.web.workbook.Watch;

/**
 * Opens a workbook where it lies, or a copy of what was dropped, and holds the one that is open.
 */
public final class Opening {
  private final UploadFolder uploads;
  private final Recent recent;
  private final Searches searches;
  private final Questions questions;
  private final Function<Path, Workspace> workspaces;
  private volatile @Nullable Workspace open;

  /** Watches the other planner's file from which the open workbook was made. */
  private @Nullable Watch sourceWatch;

  private boolean remembered;

  Opening(
      UploadFolder uploads,
      Searches searches,
      Questions questions,
      Function<Path, Workspace> workspaces) {
    this.uploads = uploads;
    this.searches = searches;
    this.questions = questions;
    this.workspaces = workspaces;
    recent = new Recent(uploads);
  }

  /** Takes a path as Explorer or a shell would give it. */
  void openTyped(String typed) throws InputException, IOException {
    String path = typed.replaceFirst("^([\"'])(.*)\\1$", "$2");
    try {
      open(
          Path.of(
              path.startsWith("~/") ? System.getProperty("user.home") + path.substring(1) : path));
    } catch (InvalidPathException e) {
      throw new InputException(Names.quote(typed) + " is not a path");
    }
  }

  void open(Path given) throws InputException, IOException {
    Path input = given.toAbsolutePath().normalize();
    if (!Files.exists(input)) {
      throw InputFiles.unreadable(given, new NoSuchFileException(given.toString()));
    }
    if (input.getParent() == null) {
      throw new InputException(given + " has no folder around it, in which to keep its plans");
    }
    searches.checkIdle();
    if (InputKinds.isForeign(input)) {
      InputFiles.checkSize(input);
      receive(
          Upload.of(
              List.of(new Upload.Part(input.toString(), out -> Files.copy(input, out))), null),
          input.toString());
    } else {
      show(input, List.of());
    }
  }

  void openTemplate() throws InputException, IOException {
    searches.checkIdle();
    show(
        uploads.template(),
        List.of("This is the template. Put in your own people and projects, and save it."));
  }

  /**
   * Closes the upload, now or once a question about it is settled.
   *
   * @param source the path of the file to watch; no text for what was dropped
   */
  void receive(Upload upload, String source) throws InputException, IOException {
    boolean asked = false;
    try {
      searches.checkIdle();
      String digest = upload.digest();
      Optional<Path> own = source.isEmpty() ? openedBefore(digest) : Optional.empty();
      if (own.isPresent()) {
        show(own.get(), List.of("What you dropped is this one, which p3d knows already."));
      } else {
        asked =
            place(upload, new Origin(digest + Objects.toString(upload.order(), ""), "", source));
      }
    } finally {
      if (!asked) {
        upload.close();
      }
    }
  }

  private Optional<Path> openedBefore(String digest) {
    return Stream.concat(
            Stream.ofNullable(open).map(Workspace::input), recent.paths().stream().map(Path::of))
        .distinct()
        .filter(path -> !path.startsWith(uploads.path()))
        .filter(
            path -> {
              try {
                return Digests.ofPath(path).equals(digest);
              } catch (IOException unreadable) {
                return false;
              }
            })
        .findFirst();
  }

  /** Returns whether it has had to ask. */
  private boolean place(Upload upload, Origin origin) throws IOException, InputException {
    Path input = upload.input();
    List<Path> namesakes = uploads.namesakes(input);
    for (Path copy : namesakes) {
      Origin known = Origin.of(copy);
      if (known.upload().equals(origin.upload())
          || Digests.ofPath(copy).equals(Digests.ofPath(input))) {
        if (!origin.source().isEmpty()) {
          new Origin(known.upload(), known.copy(), origin.source()).keepFor(copy);
        }
        show(copy, upload.notes());
        return false;
      }
    }
    if (namesakes.isEmpty()) {
      keep(upload, input, uploads.freePlace(input), origin);
      return false;
    }
    Reading arriving = Reading.of(input);
    Optional<Path> same =
        namesakes.stream().filter(copy -> arriving.resembles(Reading.of(copy))).findFirst();
    Workspace shown = open;
    Path target =
        same.orElse(
            shown != null && namesakes.contains(shown.input()) ? shown.input() : namesakes.get(0));
    boolean edited = Origin.isEdited(target);
    boolean mends =
        !Files.exists(PlanFolder.usualFor(target).path())
            && (arriving.portfolio() == null || Reading.of(target).portfolio() == null);
    if (!edited && (same.isPresent() || mends)) {
      keep(upload, input, target, origin);
      return false;
    }
    Path apart = uploads.freePlace(input);
    Choice separate =
        new Choice(
            "Keep it apart, as " + InputKinds.nameOf(apart),
            () -> keep(upload, input, apart, origin));
    Choice replace =
        new Choice(
            "It is a newer " + InputKinds.nameOf(target),
            () -> keep(upload, input, target, origin));
    questions.ask(
        "p3d has " + target.getFileName() + " already",
        List.of(
            same.isPresent()
                ? "That copy was changed after it came, and the new files may lack those changes."
                : "The new files share few of its people or estimates, so they may be another portfolio.",
            "A newer version goes on from the same plans, and the old copy is kept. One that is kept apart starts with no plans."),
        List.of(),
        upload::close,
        same.isPresent() ? replace : separate,
        same.isPresent() ? separate : replace);
    return true;
  }

  private void keep(Upload upload, Path input, Path target, Origin origin)
      throws IOException, InputException {
    searches.checkIdle();
    List<String> notes = new ArrayList<>(upload.notes());
    uploads
        .keep(input, target)
        .ifPresent(
            aside ->
                notes.add(
                    0,
                    "This replaces an earlier copy of the same name, which is now " + aside + "."));
    new Origin(origin.upload(), Digests.ofPath(target), origin.source()).keepFor(target);
    show(target, notes);
  }

  private void show(Path input, List<String> notes) {
    Workspace workspace = open;
    if (workspace != null && workspace.input().equals(input)) {
      workspace.readAgain();
    } else {
      workspace = workspaces.apply(input);
    }
    workspace.arrivedWith(notes);
    open = workspace;
    String source = Origin.of(input).source();
    sourceWatch = source.isEmpty() ? null : new Watch(Path.of(source));
    remembered = false;
    remember(workspace);
    offerPlansOfNamesake(workspace);
  }

  /** A file that holds no portfolio was a mistake. */
  private void remember(Workspace workspace) {
    if (!remembered && workspace.reading().recognised()) {
      recent.remember(workspace.input());
      remembered = true;
    }
  }

  /** For a workbook that was saved as another type, such as dept.xlsm beside dept.xlsx. */
  private void offerPlansOfNamesake(Workspace workspace) {
    PlanFolder own = workspace.plans().folder();
    PlanFolder usual = PlanFolder.usualFor(workspace.input());
    if (!own.equals(usual)
        && !Files.exists(own.path())
        && usual
            .acceptedPlan()
            .filter(plan -> !workspace.reading().isStrangerTo(plan))
            .isPresent()) {
      questions.ask(
          "Another workbook of this name has plans",
          List.of(
              "They are in "
                  + usual.path()
                  + ", and stay as they are. This one keeps its plans in "
                  + own.path()
                  + "."),
          List.of(),
          new Choice(
              "Go on from a copy of them",
              () -> {
                FileUtils.copyDirectory(usual.path().toFile(), own.path().toFile());
                own.claim();
                open = workspaces.apply(workspace.input());
              }),
          new Choice("Start with no plans", own::claim));
    }
  }

  /**
   * Imports the open workbook's source again, once that has been saved. Returns whether anything
   * happened.
   */
  boolean look() {
    Workspace workspace = open;
    if (workspace == null) {
      return false;
    }
    remember(workspace);
    if (sourceWatch == null
        || searches.running() != null
        || questions.state() != null
        || !sourceWatch.hasSettled()) {
      return false;
    }
    Origin origin = Origin.of(workspace.input());
    Path source = Path.of(origin.source());
    try {
      if (Files.exists(source) && !origin.upload().equals(Digests.ofPath(source))) {
        open(source);
      }
    } catch (InputException | IOException e) {
      workspace.arrivedWith(
          List.of(
              Notes.warning(
                  source + " has changed, but cannot be imported. " + FaultText.words(e))));
    }
    return true;
  }

  public Workspace workspace() throws InputException {
    Workspace workspace = open;
    if (workspace == null) {
      throw new InputException("Open a workbook first.");
    }
    return workspace;
  }

  public @Nullable Workspace workspaceIfAny() {
    return open;
  }

  public UploadFolder uploads() {
    return uploads;
  }

  public Recent recent() {
    return recent;
  }
}
