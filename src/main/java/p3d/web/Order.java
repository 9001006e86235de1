package p3d.web;

import java.io.IOException;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import p3d.input.InputException;
import p3d.model.Limits;
import p3d.model.Portfolio;
import p3d.planner.PlanOptions;
import p3d.planner.Planner;
import p3d.scenario.Trial;

/**
 * What a search is asked to do.
 *
 * @param from the plan whose past is kept; null for a first plan
 */
record Order(@Nullable HeldPlan from, LocalDate asOf, boolean afresh, int freeze, Duration limit) {
  private static final int MOST_SECONDS = 3600;

  /**
   * @param latest the plan to go on from, unless the form starts anew
   */
  static Order of(Form form, @Nullable HeldPlan latest) throws InputException {
    Duration limit = Duration.ofSeconds(Math.round(form.number("timeLimit", 1, MOST_SECONDS)));
    String way = form.textOr("way", "steady");
    if (!List.of("steady", "afresh", "anew").contains(way)) {
      throw form.fault("way", "must be steady, afresh or anew");
    }
    if (latest == null || way.equals("anew")) {
      return new Order(null, LocalDate.EPOCH, false, 0, limit);
    }
    int freeze = form.has("freeze") ? (int) form.number("freeze", 0, Limits.WEEKS - 1) : 0;
    return new Order(latest, form.date("asOf"), way.equals("afresh"), freeze, limit);
  }

  Outcome run(Portfolio portfolio, List<String> notes, PlanOptions watched) throws IOException {
    return Outcome.of(
        () ->
            from == null
                ? Planner.plan(portfolio, options(watched))
                : Planner.replan(portfolio, from.saved(), asOf, options(watched)),
        notes);
  }

  Trial trial(Portfolio portfolio, PlanOptions watched) {
    return from == null
        ? Trial.of(portfolio, options(watched))
        : Trial.of(portfolio, from.saved(), asOf, options(watched));
  }

  private PlanOptions options(PlanOptions watched) {
    return watched.withTimeLimit(limit).withAfresh(afresh).withFreeze(freeze);
  }
}
