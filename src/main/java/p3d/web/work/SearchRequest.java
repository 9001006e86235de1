package p3d.web.work;

import java.io.IOException;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import p3d.input.InputException;
import p3d.model.Limits;
import p3d.model.Portfolio;
import p3d.past.Replan;
import p3d.planner.PlanOptions;
import p3d.planner.Planner;
import p3d.scenario.Trial;
import p3d.web.json.Form;
import p3d.web.json.Json;
import p3d.web.plans.HeldPlan;
import p3d.web.plans.Outcome;
import p3d.web.workbook.FaultText;
import p3d.web.workbook.Reading;

/**
 * What a search is asked to do.
 *
 * @param from the plan whose past is kept; null for a first plan
 */
public record SearchRequest(
    @Nullable HeldPlan from, LocalDate asOf, boolean afresh, int freeze, Duration limit) {
  private static final int MOST_SECONDS = 3600;

  /**
   * Reads a form.
   *
   * @param latest the plan to go on from, unless the form starts anew or that plan is another
   *     portfolio's
   */
  public static SearchRequest of(Form form, @Nullable HeldPlan latest, Reading workbook)
      throws InputException {
    Duration limit = Duration.ofSeconds(Math.round(form.number("timeLimit", 1, MOST_SECONDS)));
    String way = form.textOr("way", "steady");
    if (!List.of("steady", "afresh", "anew").contains(way)) {
      throw form.fault("way", "must be steady, afresh or anew");
    }
    if (latest == null || way.equals("anew") || workbook.isStrangerTo(latest.saved())) {
      return new SearchRequest(null, LocalDate.EPOCH, false, 0, limit);
    }
    int freeze = form.has("freeze") ? (int) form.number("freeze", 0, Limits.WEEKS - 1) : 0;
    return new SearchRequest(latest, form.date("asOf"), way.equals("afresh"), freeze, limit);
  }

  /** Returns the fields of a form that asks for the same again. */
  public Map<String, Object> fields() {
    return Json.object(
        "timeLimit",
        limit.toSeconds(),
        "way",
        afresh ? "afresh" : "steady",
        "asOf",
        from == null ? null : asOf,
        "freeze",
        freeze);
  }

  public Outcome run(Portfolio portfolio, List<String> notes, PlanOptions watched)
      throws IOException, InputException {
    checkFit(portfolio);
    return Outcome.of(
        () ->
            from == null
                ? Planner.plan(portfolio, options(watched))
                : Planner.replan(portfolio, from.saved(), asOf, options(watched)),
        portfolio,
        notes);
  }

  public Trial trial(Portfolio portfolio, PlanOptions watched) throws InputException {
    checkFit(portfolio);
    return from == null
        ? Trial.of(portfolio, options(watched))
        : Trial.of(portfolio, from.saved(), asOf, options(watched));
  }

  /** Whatever the planner throws after this is its own fault, and not the input's. */
  public void checkFit(Portfolio portfolio) throws InputException {
    try {
      if (from != null) {
        Replan.checkFit(portfolio, from.saved(), asOf);
      }
    } catch (IllegalArgumentException refusal) {
      throw FaultText.badInput(refusal);
    }
  }

  /** A plan that was accepted though late may stay so. */
  public PlanOptions options(PlanOptions watched) {
    return watched
        .withTimeLimit(limit)
        .withAfresh(afresh)
        .withFreeze(freeze)
        .withAllowLate(from != null && !from.missed().isEmpty());
  }
}
