package p3d.web.routes;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import p3d.model.PlanDiff;
import p3d.model.SavedPlan;
import p3d.output.html.Spell;
import p3d.output.html.WeekPage;
import p3d.planner.PlanResult;
import p3d.web.json.Json;
import p3d.web.plans.Accepted;
import p3d.web.plans.Failure;
import p3d.web.plans.HeldPlan;
import p3d.web.plans.Plans;
import p3d.web.plans.Proposal;
import p3d.web.workbook.Reading;

/** What the page shows of the accepted plan, the proposal and a failure. */
record PlanState(Plans plans, Reading reading, LocalDate today) {
  Map<String, Object> all() {
    Accepted accepted = plans.accepted();
    Failure failure = plans.waiting().failure(reading);
    HeldPlan current = plans.current();
    HeldPlan plan = accepted.plan();
    return Json.object(
        "accepted",
        plan == null ? null : plan(plan),
        "acceptedFault",
        accepted.fault(),
        "unpublished",
        plans.publisher().faults(),
        "proposal",
        proposal(plans.waiting().proposal()),
        "failure",
        failure == null
            ? null
            : Json.object(
                "heading",
                failure.heading(),
                "reasons",
                failure.reasons(),
                "plan",
                proposal(failure.nearest())),
        "current",
        current == null ? null : current.id());
  }

  private Map<String, Object> plan(HeldPlan plan) {
    LocalDate end = plan.end();
    LocalDate asOf = plan.asOf();
    PlanResult result = plan.result();
    boolean behind = reading.portfolio() != null && !plan.isMadeFrom(reading);
    // A plan that lies wholly in the past, as an example's does, leaves nothing to plan today.
    boolean over = end != null && today.isAfter(end) && !behind;
    return Json.object(
        "id",
        plan.id(),
        "ends",
        end == null ? null : Spell.date(end),
        "lastDay",
        end,
        "asOf",
        asOf == null ? null : Spell.date(asOf),
        "earliestAsOf",
        asOf,
        "nextAsOf",
        over || (asOf != null && asOf.isAfter(today)) ? plan.firstDay() : today,
        "workbookChanged",
        behind && !plan.saved().fingerprints().isEmpty(),
        "ofAnother",
        behind && reading.isStrangerTo(plan.saved()),
        "allDone",
        asOf != null && end != null && asOf.isAfter(end),
        "missed",
        plan.missed(),
        "comingWeek",
        result == null ? null : WeekPage.coming(result, today),
        "formats",
        Downloads.formats(plan),
        "finishes",
        result == null ? finishes(plan.saved()) : null);
  }

  private static List<List<String>> finishes(SavedPlan plan) {
    return plan.endByProject().entrySet().stream()
        .sorted(Map.Entry.comparingByValue())
        .map(each -> List.of(each.getKey(), Spell.date(each.getValue())))
        .toList();
  }

  private @Nullable Map<String, Object> proposal(@Nullable Proposal proposal) {
    if (proposal == null) {
      return null;
    }
    Map<String, Object> state = plan(proposal.plan());
    PlanResult result = proposal.plan().result();
    PlanDiff changes = result == null ? null : result.changes();
    state.putAll(
        Json.object(
            "overtaken",
            !proposal.replaces().equals(plans.accepted().digest()),
            "changes",
            changes == null
                ? null
                : Json.object(
                    "ends",
                    changes.finishes().size(),
                    "managers",
                    changes.managers().size(),
                    "people",
                    changes.people().size())));
    return state;
  }
}
