package p3d.web.routes;

import java.io.IOException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import p3d.input.InputException;
import p3d.input.PlanReader;
import p3d.model.Need;
import p3d.model.Portfolio;
import p3d.model.Settings;
import p3d.model.Slippage;
import p3d.output.html.Spell;
import p3d.web.actions.Workspace;
import p3d.web.json.Json;
import p3d.web.plans.Accepted;
import p3d.web.plans.HeldPlan;
import p3d.web.plans.PlanHistory;
import p3d.web.plans.StoredPlan;

/** What the page shows of the earlier plans, and of the slippage since the baseline. */
final class HistoryState {
  private static final int MOST_ROWS = 2_000;

  private HistoryState() {}

  static Map<String, Object> of(Workspace workspace) throws IOException, InputException {
    Accepted accepted = workspace.plans().accepted();
    PlanHistory history = workspace.plans().history();
    StoredPlan baseline = history.baseline().orElse(null);
    HeldPlan plan = accepted.plan();
    List<Slippage> slips =
        baseline == null || plan == null
            ? List.of()
            : Slippage.since(PlanReader.read(baseline.file()), plan.saved());
    Portfolio portfolio = workspace.reading().portfolio();
    Set<DayOfWeek> workDays =
        (portfolio == null ? Settings.defaults(LocalDate.EPOCH) : portfolio.settings()).workDays();
    return Json.object(
        "plans",
        history.entries().stream()
            .map(
                each ->
                    Json.object(
                        "name",
                        each.name(),
                        "accepted",
                        Spell.date(each.accepted()),
                        "asOf",
                        each.asOf() == null ? "First plan" : Spell.date(each.asOf()),
                        "ends",
                        Spell.date(each.ends()),
                        "missed",
                        each.missed(),
                        "isAccepted",
                        PlanHistory.holds(each.name(), accepted.digest()),
                        "hasDashboard",
                        each.hasPortfolio()))
            .toList(),
        "baseline",
        baseline == null ? null : baseline.name(),
        "more",
        Math.max(0, slips.size() - MOST_ROWS),
        "slips",
        slips.stream().limit(MOST_ROWS).map(each -> slip(each, workDays)).toList());
  }

  private static Map<String, Object> slip(Slippage slip, Set<DayOfWeek> workDays) {
    LocalDate before = slip.before();
    LocalDate after = slip.after();
    return Json.object(
        "project",
        slip.project(),
        "task",
        slip.task(),
        "before",
        Spell.date(before),
        "after",
        Spell.date(after),
        "days",
        Objects.equals(before, after) ? "" : Spell.shift(before, after, workDays),
        "look",
        before == null || after == null ? "plain" : after.isAfter(before) ? "bad" : "good",
        "hours",
        Math.abs(slip.hours()) < Need.TOLERANCE
            ? ""
            : (slip.hours() > 0 ? "+" : "−") + Spell.hours(Math.abs(slip.hours())));
  }
}
