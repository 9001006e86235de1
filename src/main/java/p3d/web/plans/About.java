package p3d.web.plans;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import p3d.input.InputException;
import p3d.model.PlanDiff;
import p3d.planner.PlanResult;
import p3d.planner.Steadiness;
import p3d.web.json.Form;
import p3d.web.json.Json;

/** What the page shows of a plan beyond its {@code plan.json} and its portfolio. */
record About(List<String> notes, @Nullable PlanDiff changes, @Nullable Steadiness steadiness) {
  /**
   * @param replaces the digest of the plan that was accepted when this one's search began
   */
  static Map<String, Object> json(HeldPlan plan, String replaces) {
    PlanResult result = plan.result();
    Steadiness steadiness = result == null ? null : result.steadiness();
    PlanDiff changes = result == null ? null : result.changes();
    Map<String, Object> json =
        Json.object(
            "digest",
            plan.digest(),
            "replaces",
            replaces,
            "asOf",
            plan.asOf(),
            "ends",
            plan.end(),
            "missed",
            plan.missed().size(),
            "notes",
            plan.notes(),
            "changes",
            changes == null ? null : json(changes));
    if (steadiness != null) {
      json.putAll(
          Json.object(
              "moved",
              steadiness.movedShare(),
              "movedOfAll",
              steadiness.movedShareOfAll(),
              "steadiness",
              steadiness.sentences(),
              "droppedBids",
              steadiness.droppedBids()));
    }
    return json;
  }

  private static Map<String, Object> json(PlanDiff changes) {
    return Json.object(
        "before",
        changes.oldFinish(),
        "after",
        changes.newFinish(),
        "finishes",
        changes.finishes().stream()
            .map(
                each ->
                    Json.object(
                        "project", each.project(), "before", each.before(), "after", each.after()))
            .toList(),
        "managers",
        changes.managers().stream()
            .map(
                each ->
                    Json.object(
                        "project", each.project(), "before", each.before(), "after", each.after()))
            .toList(),
        "people",
        changes.people().stream()
            .map(each -> Json.object("person", each.person(), "mondays", each.mondays()))
            .toList());
  }

  static About of(Form json) throws InputException {
    double moved = json.has("moved") ? json.number("moved", 0, Double.MAX_VALUE) : 0;
    return new About(
        json.texts("notes"),
        json.form("changes").fields().isEmpty() ? null : changes(json.form("changes")),
        json.has("moved")
            ? new Steadiness(
                moved,
                json.texts("steadiness"),
                json.has("movedOfAll") ? json.number("movedOfAll", 0, Double.MAX_VALUE) : moved,
                json.texts("droppedBids"))
            : null);
  }

  private static PlanDiff changes(Form json) throws InputException {
    List<PlanDiff.MovedFinish> finishes = new ArrayList<>();
    for (Form each : json.forms("finishes")) {
      finishes.add(
          new PlanDiff.MovedFinish(
              each.text("project"), each.dateIfAny("before"), each.dateIfAny("after")));
    }
    return new PlanDiff(
        json.dateIfAny("before"),
        json.dateIfAny("after"),
        finishes,
        json.forms("managers").stream()
            .map(
                each ->
                    new PlanDiff.NewManager(
                        each.textOr("project", ""),
                        each.textOr("before", ""),
                        each.textOr("after", "")))
            .toList(),
        json.forms("people").stream()
            .map(
                each ->
                    new PlanDiff.ChangedWeeks(
                        each.textOr("person", ""),
                        each.texts("mondays").stream().map(LocalDate::parse).toList()))
            .toList());
  }
}
