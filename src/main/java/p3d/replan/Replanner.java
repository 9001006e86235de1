package p3d.replan;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import p3d.explain.Diagnosis;
import p3d.explain.Verdict;
import p3d.graph.Schedule;
import p3d.model.PlanDiff;
import p3d.model.Portfolio;
import p3d.model.SavedPlan;
import p3d.model.text.Words;
import p3d.past.Fingerprints;
import p3d.past.News;
import p3d.past.Replan;
import p3d.planner.NoPlanException;
import p3d.planner.PlanOptions;
import p3d.planner.PlanResult;
import p3d.planner.Progress;
import p3d.planner.SearchReport;
import p3d.search.Goal;
import p3d.search.Search;
import p3d.search.Stopwatch;
import p3d.tuning.SettingsFile;

/** One re-plan. A search afresh gives the bounds and the comparison, whichever plan is returned. */
public final class Replanner {
  /** The comparison gets the time that the steady search leaves, and at least this share. */
  private static final double AFRESH_SHARE = 0.25;

  private final PlanOptions options;
  private final Stopwatch watch;
  private final double seconds;
  private final News news;
  private long moves;

  private Replanner(PlanOptions options, Stopwatch watch, News news) {
    this.options = options;
    this.watch = watch;
    this.news = news;
    double left = Math.max(0, watch.secondsLeft());
    seconds =
        Math.min(
            0.6 * left,
            SettingsFile.with(options.searchSettings()).steady().seconds()
                * Math.max(1, left / PlanOptions.defaults().timeLimit().toSeconds()));
  }

  /** See {@link p3d.planner.Planner#replan}. */
  public static PlanResult replan(
      Portfolio portfolio, SavedPlan earlier, LocalDate asOf, PlanOptions options)
      throws NoPlanException {
    Stopwatch watch = new Stopwatch(options);
    List<String> notes = new ArrayList<>();
    Portfolio continued = Replan.continuing(portfolio, earlier, asOf, notes::add);
    Replanner replanner =
        new Replanner(options, watch, Fingerprints.since(earlier, portfolio, asOf));
    Disturbance disturbance = new Disturbance(continued, earlier.plan());
    PlanResult result = replanner.run(continued, disturbance);
    SearchReport report = result.search();
    notes.addAll(report.notes());
    boolean plain = options.isAfresh() && options.freezeWeeks() == 0;
    return new PlanResult(
        result.portfolio(),
        result.plan(),
        result.optimal(),
        result.lowerBoundWeeks(),
        result.bottleneck(),
        PlanDiff.ofSaved(earlier, result.saved(), asOf),
        new SearchReport(
            report.engine(),
            plain || result.optimal() ? report.seconds() : watch.seconds(),
            report.secondsToBest(),
            report.moves() + replanner.moves,
            report.trace(),
            notes),
        result.lowerBoundLateness(),
        result.lowerBoundFlow(),
        disturbance.of(result.plan()));
  }

  private PlanResult run(Portfolio portfolio, Disturbance disturbance) throws NoPlanException {
    if (options.isAfresh() && options.freezeWeeks() == 0) {
      return Verdict.of(
          Search.run(portfolio, forTheRest().withProgress(options.listener()), Goal.BEST_PLAN));
    }
    Search afresh = Search.drafted(portfolio, forTheRest());
    if (afresh.isImpossible()) {
      throw Diagnosis.of(afresh);
    }
    double end = watch.seconds() + seconds;
    SteadyAgenda steady = new SteadyAgenda(afresh.estimates(), news, options, watch, seconds);
    Schedule best =
        options.freezeWeeks() > 0
            ? frozen(steady.inGapsWithoutLateBids(), disturbance)
            : steady.search();
    afresh.offer(best);
    if (best.isValid()) {
      afresh.goOn(
          Goal.BEST_PLAN,
          options.moveLimit().isPresent()
              ? Double.POSITIVE_INFINITY
              : Math.max(AFRESH_SHARE * seconds, end - watch.seconds()));
    } else {
      afresh.goOn(Goal.ANY_PLAN, Double.POSITIVE_INFINITY);
      if (!afresh.best().isValid()) {
        throw Diagnosis.of(afresh);
      }
      if (options.freezeWeeks() > 0) {
        throw new NoPlanException(
            false,
            List.of(
                "No plan was found that keeps the freeze of "
                    + Words.count(options.freezeWeeks(), "week")
                    + disturbance.missedBy(best)
                    + ". There is one without it, so shorten --freeze."));
      }
      best = steady.searchFrom(afresh.best());
    }
    moves += steady.moves();
    PlanResult result = Verdict.of(afresh, best);
    if (!options.isAfresh()) {
      disturbance.compare(best, steady.inGaps(), afresh.best(), options.levels());
    }
    options
        .listener()
        .accept(new Progress(watch.seconds(), best.weeks(), result.lowerBoundWeeks()));
    return result;
  }

  /** New projects wait for the end of the freeze, unless a deadline needs its gaps. */
  private Schedule frozen(Schedule inGaps, Disturbance disturbance) {
    Freeze freeze = new Freeze(inGaps, options.freezeWeeks());
    disturbance.frozenUntil(freeze.lastDay());
    for (Portfolio rest : Stream.of(false, true).map(freeze::rest).distinct().toList()) {
      Optional<Schedule> whole = freeze.whole(afterFreeze(rest));
      if (whole.isPresent()) {
        return whole.get();
      }
    }
    return inGaps;
  }

  private Schedule afterFreeze(Portfolio rest) {
    if (options.isAfresh()) {
      return Search.run(rest, watch.within(options, 0.85), Goal.BEST_PLAN).best();
    }
    Search drafted = Search.drafted(rest, forTheRest());
    if (drafted.isImpossible()) {
      return drafted.best();
    }
    SteadyAgenda steady = new SteadyAgenda(drafted.estimates(), news, options, watch, seconds);
    Schedule best = steady.search();
    if (!best.isValid()) {
      drafted.goOn(Goal.ANY_PLAN, watch.secondsLeft() / 3);
      best = drafted.best().isValid() ? steady.searchFrom(drafted.best()) : best;
    }
    moves += steady.moves();
    return best;
  }

  private PlanOptions forTheRest() {
    return watch.within(options, 1);
  }
}
