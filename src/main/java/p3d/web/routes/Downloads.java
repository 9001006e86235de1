package p3d.web.routes;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.io.FilenameUtils;
import p3d.input.InputException;
import p3d.input.edit.Edit;
import p3d.model.Portfolio;
import p3d.model.WorkCalendar;
import p3d.output.Format;
import p3d.output.PlanWriter;
import p3d.output.disk.Content;
import p3d.output.html.PersonPages;
import p3d.output.html.WeekPage;
import p3d.planner.PlanResult;
import p3d.web.actions.Workspace;
import p3d.web.json.Form;
import p3d.web.plans.HeldPlan;
import p3d.web.plans.PlanHistory;
import p3d.web.plans.Plans;
import p3d.web.plans.Proposal;
import p3d.web.plans.StoredPlan;
import p3d.web.scenarios.Scenario;
import p3d.web.workbook.Digests;
import p3d.web.workbook.InputKinds;
import p3d.web.workbook.Scratch;

/** Finds what the page asks for. It is looked up, and never taken as a path. */
record Downloads(Workspace workspace, LocalDate today) {
  private static final int LONGEST_TITLE = 40;

  /**
   * A plan, and what tells its files from those of the accepted one.
   *
   * @param mark no text for the accepted plan
   */
  private record Shown(HeldPlan plan, String mark, String stem) {}

  /**
   * @param id of a plan or a scenario, the name of an earlier plan, or "input"
   */
  Optional<Download> find(String id, String format, Form query) throws InputException, IOException {
    if (format.equals("workbook")) {
      return workbook(id);
    }
    Shown shown = plan(id).orElse(null);
    PlanResult result = shown == null ? null : shown.plan.result();
    if (shown == null || (result == null && !format.equals("json"))) {
      return Optional.empty();
    }
    if (result != null && format.equals("week")) {
      LocalDate monday =
          WorkCalendar.mondayOf(
              query.has("monday") ? query.date("monday") : WeekPage.coming(result, today));
      return Optional.of(Download.page(out -> WeekPage.write(result, monday, shown.mark, out)));
    }
    if (result != null && format.equals("person")) {
      String name = query.text("name");
      return Optional.of(
          Download.page(out -> new PersonPages(result, shown.mark).write(name, out)));
    }
    if (format.equals("dashboard")) {
      return Optional.of(Download.page(out -> shown.plan.dashboard().writeMarked(shown.mark, out)));
    }
    return formats(shown.plan).contains(format)
        ? Optional.of(file(shown, format))
        : Optional.empty();
  }

  static List<String> formats(HeldPlan plan) {
    return plan.result() == null
        ? List.of("json")
        : Arrays.stream(Format.values()).map(each -> each.name().toLowerCase(Locale.ROOT)).toList();
  }

  private Optional<Shown> plan(String id) throws IOException, InputException {
    Plans plans = workspace.plans();
    HeldPlan accepted = plans.accepted().plan();
    if (accepted != null
        && (accepted.id().equals(id)
            || (id.startsWith("plan-") && PlanHistory.holds(id, accepted.digest())))) {
      return Optional.of(
          new Shown(accepted, "", accepted.missed().isEmpty() ? "plan" : "plan.breaks-deadline"));
    }
    Optional<HeldPlan> proposed =
        plans.waiting().all().map(Proposal::plan).filter(plan -> plan.id().equals(id)).findFirst();
    if (proposed.isPresent()) {
      return Optional.of(marked(proposed.get(), "Proposal", "proposal"));
    }
    Scenario scenario = workspace.scenarios().find(id).filter(Scenario::hasPlan).orElse(null);
    if (scenario != null) {
      return Optional.of(
          marked(
              workspace.scenarios().planOf(scenario, workspace.reading()),
              "Scenario (" + scenario.title() + ")",
              stem(scenario)));
    }
    StoredPlan earlier = plans.history().find(id).orElse(null);
    return earlier == null
        ? Optional.empty()
        : Optional.of(marked(earlier.read(workspace.reading()), "Earlier plan", "earlier"));
  }

  private Shown marked(HeldPlan plan, String mark, String kind) {
    return new Shown(
        plan,
        mark,
        InputKinds.nameOf(workspace.input())
            + "-"
            + kind
            + "-"
            + Digests.tag(plan.digest())
            + (plan.missed().isEmpty() ? "" : ".breaks-deadline"));
  }

  private static String stem(Scenario scenario) {
    String words =
        scenario
            .title()
            .codePoints()
            .limit(LONGEST_TITLE)
            .map(letter -> Character.isLetterOrDigit(letter) ? letter : ' ')
            .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
            .toString();
    return "scenario-" + words.strip().replaceAll(" +", "-");
  }

  private Optional<Download> workbook(String id) throws InputException, IOException {
    Path input = workspace.input();
    if (id.equals("input") && InputKinds.isWorkbook(input)) {
      return Optional.of(
          new Download(
              String.valueOf(input.getFileName()), Download.BYTES, out -> Files.copy(input, out)));
    }
    Scenario scenario = workspace.scenarios().find(id).orElse(null);
    if (scenario == null) {
      return Optional.empty();
    }
    // The workbook as it is now, so that a download never lacks a later edit.
    Portfolio now = workspace.caughtUp().reading().sound();
    Portfolio changed = workspace.forms().withAll(now, scenario.changes());
    String stem =
        InputKinds.nameOf(input) + "-" + stem(scenario) + "-" + Digests.tag(scenario.id());
    Optional<Content> own =
        InputKinds.isWorkbook(input) ? rewritten(input, now, changed) : Optional.empty();
    return Optional.of(
        new Download(
            stem + (own.isEmpty() ? ".xlsx" : "." + FilenameUtils.getExtension(input.toString())),
            Download.BYTES,
            own.orElse(Scratch.workbookOf(changed))));
  }

  /** Returns the user's own workbook with a change, if p3d can write it there. */
  private static Optional<Content> rewritten(Path input, Portfolio now, Portfolio changed)
      throws IOException {
    try {
      List<Edit.Rewrite> files = Edit.of(input, now, changed).files();
      return Optional.of(
          out -> out.write(files.isEmpty() ? Files.readAllBytes(input) : files.get(0).after()));
    } catch (InputException cannot) {
      return Optional.empty();
    }
  }

  private Download file(Shown shown, String asked) {
    Format format = Format.valueOf(asked.toUpperCase(Locale.ROOT));
    Content written = out -> write(shown, format, out);
    return switch (format) {
      case JSON -> new Download(shown.stem + ".json", "application/json", shown.plan.json());
      case HTML ->
          new Download(
              shown.stem + ".html",
              Download.HTML,
              out -> shown.plan.dashboard().writeMarked(shown.mark, out));
      case XLSX -> new Download(shown.stem + ".xlsx", Download.BYTES, written);
      case MSPDI -> new Download(shown.stem + ".xml", Download.BYTES, written);
      case PEOPLE, CSV, ICS ->
          new Download(shown.stem + "-" + asked + ".zip", "application/zip", written);
    };
  }

  private void write(Shown shown, Format format, OutputStream out) throws IOException {
    try (Scratch scratch = Scratch.create()) {
      // Calendars are numbered as updates of those beside the accepted plan.
      Path written =
          new PlanWriter(
                  scratch.folder(),
                  Set.of(format),
                  List.of(workspace.plans().folder().accepted().file()))
              .markedAs(shown.mark)
              .write(
                  Objects.requireNonNull(shown.plan.result()),
                  shown.plan.notes(),
                  shown.plan.forecast())
              .get(0);
      if (Files.isDirectory(written)) {
        zip(written, out);
      } else {
        Files.copy(written, out);
      }
    }
  }

  private static void zip(Path folder, OutputStream out) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(out);
        Stream<Path> files = Files.list(folder)) {
      for (Path file : files.sorted().toList()) {
        String name = String.valueOf(file.getFileName());
        if (!name.startsWith(".")) {
          zip.putNextEntry(new ZipEntry(name));
          Files.copy(file, zip);
        }
      }
    }
  }
}
