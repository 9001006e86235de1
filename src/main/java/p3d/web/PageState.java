package p3d.web;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import p3d.model.Limits;
import p3d.model.Person;
import p3d.model.PlanDiff;
import p3d.model.Portfolio;
import p3d.model.SavedPlan;
import p3d.model.text.Notes;
import p3d.model.text.Words;
import p3d.output.html.Spell;
import p3d.planner.PlanResult;
import p3d.planner.Steadiness;

/** All that the page shows, as JSON values. Dates and figures are spelled here, as elsewhere. */
final class PageState {
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("HH:mm:ss", Locale.ROOT);

  private final Workspace workspace;
  private final Reading reading;
  private final Accepted accepted;
  private final LocalDate today;

  private PageState(Workspace workspace, LocalDate today) {
    this.workspace = workspace;
    this.today = today;
    reading = workspace.reading();
    accepted = workspace.accepted();
  }

  /**
   * @param since the revision that the page has. While that is the latest, only the search is told
   */
  static Map<String, Object> of(Desk desk, @Nullable String since) {
    // In this order: a search that is seen to be over has its outcome in the revision.
    Searches.Running search = desk.searches().running();
    LocalDate today = LocalDate.now(ZoneId.systemDefault());
    String revision = today + "." + desk.revision();
    Map<String, Object> state =
        Json.object("revision", revision, "search", search == null ? null : search.state());
    if (!revision.equals(since)) {
      Workspace workspace = desk.workspaceIfAny();
      Map<String, Object> all =
          Json.object(
              "shelf", desk.shelf().folder(),
              "recent", desk.shelf().recent(),
              "mostBytes", Limits.FILE_BYTES);
      if (workspace != null) {
        all.putAll(new PageState(workspace, today).ofWorkspace(desk.shelf()));
      }
      state.put("all", all);
    }
    return state;
  }

  private Map<String, Object> ofWorkspace(Shelf shelf) {
    Outcome failure = workspace.failure();
    HeldPlan current = workspace.current();
    Portfolio portfolio = reading.portfolio();
    return Json.object(
        "workbook", workbook(shelf),
        "warnings", workspace.warnings(),
        "accepted", plan(accepted.plan()),
        "acceptedFault", accepted.fault(),
        "proposal", proposal(workspace.proposal()),
        "failure", failure == null ? null : outcome(failure),
        "current", current == null ? null : current.id(),
        "choices", portfolio == null ? null : choices(portfolio, current),
        "scenarios",
            workspace.scenarios().all().stream().map(each -> scenario(each, current)).toList());
  }

  private Map<String, Object> workbook(Shelf shelf) {
    Path input = workspace.input();
    Portfolio portfolio = reading.portfolio();
    return Json.object(
        "name", input.getFileName(),
        "path", input,
        "isCopy", input.startsWith(shelf.folder()),
        "isFile", Shelf.isWorkbook(input),
        "plans", workspace.folder().path(),
        "checked", TIME.format(reading.time().atZone(ZoneId.systemDefault())),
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
        "arrival", workspace.arrival(),
        "faults", findings(reading.faults()),
        "warnings", findings(Notes.warningsIn(reading.notes())),
        "notes", findings(Notes.withoutWarnings(reading.notes())));
  }

  private static List<Map<String, Object>> findings(List<String> lines) {
    return lines.stream()
        .map(Finding::of)
        .map(
            each ->
                Json.object(
                    "sheet", each.sheet(),
                    "cell", each.cell(),
                    "column", each.column(),
                    "text", each.text()))
        .toList();
  }

  private @Nullable Map<String, Object> plan(@Nullable HeldPlan plan) {
    if (plan == null) {
      return null;
    }
    LocalDate finish =
        plan.saved().endByProject().values().stream().max(Comparator.naturalOrder()).orElse(null);
    LocalDate asOf = plan.asOf();
    boolean behind = reading.portfolio() != null && !reading.isSourceOf(plan);
    // A plan that lies wholly in the past, as an example's does, leaves nothing to plan today.
    LocalDate earliest = asOf == null ? plan.saved().plan().start() : asOf;
    boolean over = finish != null && today.isAfter(finish) && !behind;
    return Json.object(
        "id",
        plan.id(),
        "ends",
        finish == null ? null : Spell.date(finish),
        "lastDay",
        finish,
        "asOf",
        asOf == null ? null : Spell.date(asOf),
        "earliestAsOf",
        asOf,
        "nextAsOf",
        over || (asOf != null && asOf.isAfter(today)) ? earliest : today,
        "workbookChanged",
        behind && !plan.saved().fingerprints().isEmpty(),
        "formats",
        Download.formats(plan),
        "finishes",
        plan.result() == null ? finishes(plan.saved()) : null);
  }

  private static List<List<String>> finishes(SavedPlan plan) {
    return plan.endByProject().entrySet().stream()
        .sorted(Map.Entry.comparingByValue())
        .map(each -> List.of(each.getKey(), Spell.date(each.getValue())))
        .toList();
  }

  private @Nullable Map<String, Object> proposal(@Nullable Proposal proposal) {
    Map<String, Object> state = proposal == null ? null : plan(proposal.plan());
    if (proposal != null && state != null) {
      PlanResult result = proposal.plan().result();
      PlanDiff changes = result == null ? null : result.changes();
      state.put("overtaken", !proposal.replaces().equals(accepted.digest()));
      if (changes != null) {
        state.put(
            "changes",
            Json.object(
                "ends", changes.finishes().size(),
                "managers", changes.managers().size(),
                "people", changes.people().size()));
      }
    }
    return state;
  }

  private Map<String, Object> outcome(Outcome outcome) {
    HeldPlan plan = outcome.plan();
    return Json.object(
        "heading", outcome.failure(),
        "reasons", outcome.reasons(),
        "plan",
            plan == null ? null : Json.object("id", plan.id(), "formats", Download.formats(plan)));
  }

  private Map<String, Object> scenario(Scenario scenario, @Nullable HeldPlan current) {
    Map<String, Object> state = Json.object("id", scenario.id(), "title", scenario.title());
    Scenario.Answer answer = scenario.answer();
    if (answer != null) {
      PlanResult result = answer.outcome().result();
      Steadiness steadiness = result == null ? null : result.steadiness();
      state.putAll(answer.tables());
      state.put("outcome", outcome(answer.outcome()));
      state.put("remarks", answer.remarks());
      state.put("steadiness", steadiness == null ? List.of() : steadiness.sentences());
      state.put("outOfDate", answer.isOutOfDate(reading, current));
    }
    return state;
  }

  /** Returns what the scenario form offers. */
  private static Map<String, Object> choices(Portfolio portfolio, @Nullable HeldPlan current) {
    Set<String> leftOut = current == null ? Set.of() : Set.copyOf(current.saved().plan().leftOut());
    List<Person> people = portfolio.people();
    return Json.object(
        "people", people.stream().map(Person::name).toList(),
        "roles",
            people.stream().flatMap(each -> each.factors().keySet().stream()).distinct().toList(),
        "groups", people.stream().flatMap(each -> each.groups().stream()).distinct().toList(),
        "weekHours", portfolio.settings().weekHours(),
        "planStart", portfolio.settings().planStart(),
        "projects",
            portfolio.projects().stream()
                .map(
                    each ->
                        Json.object(
                            "name", each.name(),
                            "bid", each.optional(),
                            "leftOut", leftOut.contains(each.name()),
                            "start", each.start(),
                            "due date", each.due(),
                            "deadline", each.deadline(),
                            "priority", each.priority()))
                .toList());
  }
}
