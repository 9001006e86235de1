package p3d.web.scenarios;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import p3d.input.InputException;
import p3d.input.edit.Edit;
import p3d.model.Level;
import p3d.model.PlanDiff;
import p3d.model.Portfolio;
import p3d.model.text.Notes;
import p3d.model.text.Words;
import p3d.output.html.Spell;
import p3d.planner.PlanOptions;
import p3d.planner.Steadiness;
import p3d.scenario.Answer;
import p3d.scenario.Change;
import p3d.web.json.Form;
import p3d.web.json.Json;
import p3d.web.plans.HeldPlan;
import p3d.web.plans.Outcome;
import p3d.web.work.SearchRequest;
import p3d.web.work.Searches;
import p3d.web.workbook.Reading;

/**
 * Plans one scenario, and keeps what it shows.
 *
 * @param changed the workbook's portfolio with the scenario's changes
 * @param current the plan on the page when it was asked
 */
public record ScenarioTrial(
    Scenario scenario,
    Portfolio changed,
    Reading workbook,
    SearchRequest request,
    @Nullable HeldPlan current,
    boolean isNew) {
  private static final int MOST_DOUBTS = 12;
  private static final Map<Level, String> SHOWN_LEVELS =
      Map.of(
          Level.VALUE_LEFT_OUT,
          "the bids and late cost",
          Level.LATENESS,
          "the lateness",
          Level.EXTERNAL_COST,
          "the cost of subcontractors",
          Level.MAKESPAN,
          "the end of all work");

  public void run(Path input, Scenarios scenarios, Searches.Running search)
      throws IOException, InputException {
    PlanOptions watched = search.begin("Trying the scenario", request);
    Portfolio before = workbook.sound();
    List<String> remarks = new ArrayList<>();
    Portfolio after = asWritten(input, before, remarks);
    request.checkFit(after);
    Answer answer = request.trial(before, watched).ask(new Change(after, scenario.title()));
    Outcome outcome = Outcome.of(answer.with()::result, after, workbook.notes());
    HeldPlan plan = outcome.plan();
    if (plan == null) {
      fail(scenarios, outcome);
      return;
    }
    remarks.add(
        (request.from() == null
                ? "Planned from the start"
                : (request.afresh() ? "Planned afresh" : "Planned steadily")
                    + " from "
                    + Spell.date(request.asOf()))
            + ", in at most "
            + request.limit().toSeconds()
            + " s.");
    Map<String, HeldPlan> columns = yardsticks(answer, remarks);
    columns.put(outcome.isFailure() ? "Nearest plan" : "Scenario", plan);
    remarks.addAll(doubts(answer));
    Steadiness steadiness = Objects.requireNonNull(plan.result()).steadiness();
    Map<String, Object> shown = new SideBySide(before, columns).tables();
    shown.putAll(
        Json.object(
            "remarks",
            remarks,
            "missed",
            plan.missed(),
            "steadiness",
            steadiness == null
                ? List.of()
                : steadiness.sentences().stream().map(Notes::withoutFlags).toList()));
    keep(scenarios, outcome, shown);
  }

  /** Returns what the workbook would hold after going ahead, which its formulas may add to. */
  private Portfolio asWritten(Path input, Portfolio before, List<String> remarks)
      throws IOException {
    try {
      Edit edit = Edit.of(input, before, changed);
      remarks.addAll(edit.notes());
      return edit.portfolio();
    } catch (InputException cannotBeWritten) {
      return changed;
    }
  }

  private Map<String, HeldPlan> yardsticks(Answer answer, List<String> remarks)
      throws IOException, InputException {
    Map<String, HeldPlan> columns = new LinkedHashMap<>();
    HeldPlan from = request.from();
    if (from != null && from.result() != null) {
      columns.put("Current plan", from);
    }
    HeldPlan without =
        answer.without().figures().isEmpty()
            ? null
            : Outcome.of(answer.without()::result, workbook.sound(), List.of()).plan();
    if (without == null) {
      remarks.add("Without the change, no plan was found for the workbook as it is now.");
    } else if (from != null
        && from.isMadeFrom(workbook)
        && PlanDiff.between(from.saved().plan(), without.saved().plan(), request.asOf())
            .isEmpty()) {
      // The same plan, but with the chances that it has on the scenario's as-of day.
      columns.put("Current plan", without);
    } else {
      columns.put("Without the change", without);
      remarks.add(
          "The differences are from the workbook planned in the same way without the change.");
    }
    return columns;
  }

  private static List<String> doubts(Answer answer) {
    List<String> unclear =
        Stream.concat(
                answer.unclearLevels().stream()
                    .sorted()
                    .flatMap(level -> Stream.ofNullable(SHOWN_LEVELS.get(level))),
                answer.unclearProjects().stream().sorted().map(name -> "the end of " + name))
            .toList();
    return !answer.complete()
        ? List.of("The search was stopped early, so a difference may be chance.")
        : unclear.isEmpty()
            ? List.of()
            : List.of(
                "Unclear, since a second search does not bear it out: "
                    + Words.list(unclear, MOST_DOUBTS)
                    + ".");
  }

  public void fail(Scenarios scenarios, Outcome outcome) {
    keep(scenarios, outcome, Json.object("remarks", List.of(), "steadiness", List.of()));
  }

  private void keep(Scenarios scenarios, Outcome outcome, Map<String, Object> shown) {
    shown.putAll(
        Json.object(
            "workbook",
            workbook.version(),
            "from",
            current == null ? "" : current.digest(),
            "hasPlan",
            outcome.plan() != null,
            "heading",
            outcome.failure(),
            "reasons",
            outcome.reasons()));
    scenarios.put(
        new Scenario(
            scenario.id(),
            scenario.title(),
            scenario.changes(),
            new Form(request.fields()),
            new Form(shown)),
        outcome.plan(),
        isNew);
  }
}
