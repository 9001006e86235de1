package p3d.web.routes;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import p3d.model.Limits;
import p3d.model.Portfolio;
import p3d.model.text.Notes;
import p3d.model.text.Words;
import p3d.web.actions.Actions;
import p3d.web.actions.Opening;
import p3d.web.actions.Workspace;
import p3d.web.json.Form;
import p3d.web.json.Json;
import p3d.web.plans.HeldPlan;
import p3d.web.scenarios.Scenario;
import p3d.web.work.Searches;
import p3d.web.workbook.Finding;
import p3d.web.workbook.InputKinds;
import p3d.web.workbook.Origin;
import p3d.web.workbook.Reading;
import p3d.web.workbook.UploadFolder;

/** All that the page shows, as JSON values. Dates and figures are spelled here, as elsewhere. */
final class PageState {
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("HH:mm:ss", Locale.ROOT);

  private final Workspace workspace;
  private final Reading reading;
  private final @Nullable HeldPlan current;

  private PageState(Workspace workspace) {
    this.workspace = workspace;
    reading = workspace.reading();
    current = workspace.plans().current();
  }

  /**
   * @param since the revision that the page has. While that is the latest, only the search is told
   */
  static Map<String, Object> of(Actions actions, @Nullable String since) {
    // In this order: a search that is seen to be over has its outcome in the revision.
    Searches.Running search = actions.searches().running();
    LocalDate today = actions.today();
    String revision = today + "." + actions.revision();
    Map<String, Object> state =
        Json.object("revision", revision, "search", search == null ? null : search.state());
    if (!revision.equals(since)) {
      Opening opening = actions.opening();
      Workspace workspace = opening.workspaceIfAny();
      Map<String, Object> all =
          Json.object(
              "shelf",
              opening.uploads().path(),
              "recent",
              opening.recent().paths(),
              "mostBytes",
              Limits.FILE_BYTES,
              "question",
              actions.questions().state());
      if (workspace != null) {
        all.putAll(new PageState(workspace).ofWorkspace(opening.uploads()));
        all.putAll(new PlanState(workspace.plans(), workspace.reading(), today).all());
      }
      state.put("all", all);
    }
    return state;
  }

  private Map<String, Object> ofWorkspace(UploadFolder uploads) {
    Portfolio portfolio = reading.portfolio();
    return Json.object(
        "workbook",
        workbook(uploads),
        "done",
        workspace.done(),
        "warnings",
        Stream.of(
                Notes.warningsIn(workspace.arrival()),
                workspace.plans().waiting().warnings(),
                workspace.scenarios().warnings())
            .flatMap(List::stream)
            .toList(),
        "choices",
        portfolio == null ? null : ChoicesState.of(portfolio, reading.types(), current),
        "scenarios",
        workspace.scenarios().all().stream().map(this::scenario).toList(),
        "quote",
        quote(workspace.quotes().latest()));
  }

  private Map<String, Object> workbook(UploadFolder uploads) {
    Path input = workspace.input();
    Portfolio portfolio = reading.portfolio();
    List<String> notes =
        workspace.plans().accepted().plan() == null
            ? reading.notes()
            : Notes.inReplan(reading.notes());
    return Json.object(
        "name",
        input.getFileName(),
        "path",
        input,
        "isCopy",
        input.startsWith(uploads.path()),
        "isFile",
        InputKinds.isWorkbook(input),
        "source",
        Origin.of(input).source(),
        "plans",
        workspace.plans().folder().path(),
        "checked",
        TIME.format(reading.time().atZone(ZoneId.systemDefault())),
        "holds",
        portfolio == null
            ? null
            : Words.count(portfolio.people().size(), "person")
                + ", "
                + Words.count(portfolio.projects().size(), "project")
                + ", "
                + Words.count(
                    portfolio.projects().stream().mapToLong(each -> each.tasks().size()).sum(),
                    "task"),
        "arrival",
        Notes.withoutWarnings(workspace.arrival()),
        "imported",
        reading.importNotes().stream()
            .map(row -> row.stream().map(Notes::withoutFlags).toList())
            .toList(),
        "faults",
        findings(reading.faults()),
        "warnings",
        findings(Notes.warningsIn(notes)),
        "notes",
        findings(Notes.withoutWarnings(notes)));
  }

  private static List<Map<String, Object>> findings(List<String> lines) {
    return lines.stream()
        .map(Notes::withoutFlags)
        .map(Finding::of)
        .map(
            each ->
                Json.object(
                    "sheet",
                    each.sheet(),
                    "cell",
                    each.cell(),
                    "column",
                    each.column(),
                    "text",
                    each.text()))
        .toList();
  }

  private Map<Object, Object> scenario(Scenario scenario) {
    Form answer = scenario.answer();
    Portfolio portfolio = reading.portfolio();
    boolean outOfDate = scenario.isOutOfDate(reading, current);
    Map<Object, Object> state = new LinkedHashMap<>(answer.fields());
    state.putAll(
        Json.object(
            "id",
            scenario.id(),
            "title",
            scenario.title(),
            "terms",
            scenario.terms().fields(),
            "outOfDate",
            outOfDate,
            "inWorkbook",
            (outOfDate || answer.fields().isEmpty())
                && portfolio != null
                && scenario.changes().stream()
                    .allMatch(change -> workspace.forms().isIn(portfolio, change)),
            "outcome",
            answer.fields().isEmpty()
                ? null
                : Json.object(
                    "heading",
                    answer.fields().get("heading"),
                    "reasons",
                    answer.texts("reasons"),
                    "plan",
                    scenario.hasPlan() ? Json.object("id", scenario.id()) : null)));
    return state;
  }

  private @Nullable Map<Object, Object> quote(Form quote) {
    Map<Object, Object> state = new LinkedHashMap<>(quote.fields());
    state.put(
        "outOfDate",
        !quote.textOr("workbook", "").equals(reading.version())
            || current == null
            || !quote.textOr("from", "").equals(current.digest()));
    return quote.has("title") ? state : null;
  }
}
