package p3d.web;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import p3d.input.InputException;
import p3d.model.Portfolio;
import p3d.output.Format;
import p3d.output.PlanWriter;
import p3d.output.disk.Content;
import p3d.planner.NoPlanException;
import p3d.planner.PlanResult;

/** A file that the page hands out. What is asked for is looked up, and never taken as a path. */
record Download(String name, String type, Content content) {
  static final String HTML = "text/html; charset=utf-8";

  /** The format that is shown, and not saved. */
  static final String DASHBOARD = "dashboard";

  private static final String BYTES = "application/octet-stream";

  /**
   * @param id of a plan; or, for the format "workbook", of a scenario, or "input"
   */
  static Optional<Download> of(Workspace workspace, String id, String format)
      throws InputException {
    if (format.equals("workbook")) {
      return workbook(workspace, id);
    }
    return workspace
        .plan(id)
        .filter(plan -> formats(plan).contains(format.equals(DASHBOARD) ? "html" : format))
        .map(plan -> ofPlan(workspace, plan, format));
  }

  /** A plan that breaks a deadline has only the formats that can say so. */
  static List<String> formats(HeldPlan plan) {
    if (plan.result() == null) {
      return List.of("json");
    }
    return plan.broken().isEmpty()
        ? Arrays.stream(Format.values()).map(each -> each.name().toLowerCase(Locale.ROOT)).toList()
        : List.of("json", "xlsx", "html");
  }

  private static Optional<Download> workbook(Workspace workspace, String id) throws InputException {
    Path input = workspace.input();
    if (id.equals("input") && Shelf.isWorkbook(input)) {
      return Optional.of(
          new Download(String.valueOf(input.getFileName()), BYTES, out -> Files.copy(input, out)));
    }
    Scenario scenario = workspace.scenarios().find(id).orElse(null);
    if (scenario == null) {
      return Optional.empty();
    }
    Scenario.Answer answer = scenario.answer();
    Portfolio portfolio =
        answer == null
            ? ChangeForms.of(workspace.reading().sound(), scenario.changes()).portfolio()
            : answer.portfolio();
    return Optional.of(
        new Download(
            PlanFolder.nameOf(input) + "-scenario.xlsx", BYTES, Scratch.workbookOf(portfolio)));
  }

  private static Download ofPlan(Workspace workspace, HeldPlan plan, String asked) {
    String stem = plan.broken().isEmpty() ? "plan" : "plan.breaks-deadline";
    Format format =
        asked.equals(DASHBOARD) ? Format.HTML : Format.valueOf(asked.toUpperCase(Locale.ROOT));
    Content written = out -> write(workspace, plan, format, out);
    return switch (format) {
      case JSON -> new Download(stem + ".json", "application/json", plan.json());
      case HTML -> new Download(stem + ".html", HTML, out -> out.write(plan.dashboard()));
      case XLSX -> new Download(stem + ".xlsx", BYTES, written);
      case MSPDI -> new Download(stem + ".xml", BYTES, written);
      case PEOPLE, CSV, ICS ->
          new Download(stem + "-" + asked + ".zip", "application/zip", written);
    };
  }

  private static void write(Workspace workspace, HeldPlan plan, Format format, OutputStream out)
      throws IOException {
    PlanResult result = Objects.requireNonNull(plan.result());
    try (Scratch scratch = Scratch.create()) {
      // Calendars are numbered as updates of those beside the accepted plan.
      PlanWriter writer =
          new PlanWriter(
              scratch.folder(), Set.of(format), List.of(workspace.folder().acceptedFile()));
      List<Path> written =
          plan.broken().isEmpty()
              ? writer.write(result, plan.notes())
              : writer.writeNearest(
                  new NoPlanException(false, List.of(), result, plan.broken()), plan.notes());
      if (Files.isDirectory(written.get(0))) {
        zip(written.get(0), out);
      } else {
        Files.copy(written.get(0), out);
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
