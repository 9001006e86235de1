package p3d.replan;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import p3d.explain.Diagnosis;
import p3d.explain.LateDates;
import p3d.graph.Costs;
import p3d.graph.Placements;
import p3d.graph.Schedule;
import p3d.model.Plan;
import p3d.model.Portfolio;
import p3d.model.SavedPlan;
import p3d.model.text.Notes;
import p3d.past.News;
import p3d.placement.Estimates;
import p3d.planner.NoPlanException;
import p3d.planner.PlanOptions;
import p3d.planner.PlanResult;
import p3d.planner.Progress;
import p3d.search.Budget;
import p3d.search.Goal;
import p3d.search.Search;
import p3d.search.Stopwatch;
import p3d.tuning.SearchSettings;

/**
 * One re-plan. Its effort is counted in moves, so it repeats unless the time limit cuts it short.
 */
public final class Replanner {
  /** The search that tells what planning afresh would gain, as a share of the steady one. */
  private static final double AFRESH_SHARE = 0.15;

  /**
   * The search for any valid plan, where no steady one is, as a share of a re-plan afresh. It
   * leaves time for advice.
   */
  private static final double FALLBACK_SHARE = 0.4;

  /** How often advised dates are tried, and put off again if no re-plan meets them. */
  private static final int MOST_ADVICE = 3;

  private static final String CUT_SHORT =
      "The time limit, or a stop, cut this re-plan short. So it may be later, or move more, than it need, and another run may differ. Give it a longer time limit.";

  private final SavedPlan earlier;
  private final LocalDate asOf;
  private final PlanOptions options;
  private final Stopwatch watch;

  /** The portfolio as it was given, with no deadline moved. */
  private @Nullable Continuation asGiven;

  private Replanner(SavedPlan earlier, LocalDate asOf, PlanOptions options) {
    this.earlier = earlier;
    this.asOf = asOf;
    this.options = options;
    watch = new Stopwatch(options);
  }

  /** See {@link p3d.planner.Planner#replan}. */
  public static PlanResult replan(
      Portfolio portfolio, SavedPlan earlier, LocalDate asOf, PlanOptions options)
      throws NoPlanException {
    Replanner replanner = new Replanner(earlier, asOf, options);
    Continuation asked = replanner.continuing(portfolio);
    replanner.asGiven = asked;
    Optional<Schedule> lateAsBefore =
        options.allowsLate() ? asked.unchanged().filter(same -> !same.isValid()) : Optional.empty();
    try {
      return lateAsBefore.isEmpty()
          ? replanner.run(asked, asked.news())
          : LateDates.marked(
              portfolio,
              replanner.run(
                  replanner.continuing(
                      portfolio.withProjects(LateDates.metBy(lateAsBefore.get()).projects())),
                  asked.news()));
    } catch (NoPlanException none) {
      return replanner.late(portfolio, asked.news(), none);
    }
  }

  private Continuation continuing(Portfolio portfolio) {
    return new Continuation(portfolio, earlier, asOf, options, watch);
  }

  /**
   * Plans for the dates that a failure advises, just as if they were typed in, so that they are
   * known to work and their plan is steady too.
   */
  private PlanResult late(Portfolio asked, News news, NoPlanException none) throws NoPlanException {
    NoPlanException last = none;
    for (int tries = 1; tries <= MOST_ADVICE; tries++) {
      PlanResult nearest = last.nearestPlan().orElseThrow(() -> none);
      Continuation moved = continuing(asked.withProjects(nearest.portfolio().projects()));
      PlanResult result;
      try {
        result = options.allowsLate() ? run(moved, news, nearest.plan()) : run(moved, moved.news());
      } catch (NoPlanException again) {
        last = again;
        continue;
      }
      if (options.allowsLate()) {
        return LateDates.marked(asked, result);
      }
      throw Diagnosis.withNearest(none, result, LateDates.missed(asked, result));
    }
    throw none;
  }

  private PlanResult run(Continuation week, News news) throws NoPlanException {
    return run(week, news, null);
  }

  /**
   * @param known a plan to fall back on
   */
  private PlanResult run(Continuation week, News news, @Nullable Plan known)
      throws NoPlanException {
    Search drafted = week.search();
    Estimates estimates = drafted.estimates();
    Search afresh =
        drafted.fork(
            options
                .withMoveLimit(
                    Budget.counted(
                        options,
                        estimates.settings(),
                        afreshMoves(estimates) * (options.isAfresh() ? 1 : FALLBACK_SHARE)))
                .withProgress(options.isAfresh() ? options.listener() : progress -> {}));
    if (drafted.isImpossible()) {
      throw week.failure(afresh);
    }
    Optional.ofNullable(known)
        .flatMap(plan -> Placements.schedule(estimates.graph(), plan))
        .ifPresent(afresh::offer);
    Disturbance disturbance = week.disturbance();
    PlanResult result =
        options.isAfresh()
            ? afresh(week, afresh, disturbance)
            : steady(week, news, afresh, disturbance);
    options
        .listener()
        .accept(
            new Progress(watch.seconds(), result.plan().makespanWeeks(), result.lowerBoundWeeks()));
    return result;
  }

  /** With no news, the earlier plan stays unless the search gains on it. */
  private PlanResult afresh(Continuation week, Search search, Disturbance disturbance)
      throws NoPlanException {
    offerBestSoFar(week, search, search::best);
    search.goOn(Goal.BEST_PLAN);
    noteIfCut(search);
    if (!search.best().isValid()) {
      throw week.failure(search);
    }
    Comparator<Schedule> order = Schedule.order(Costs.downToFlow(options.levels()));
    Schedule best =
        week.unchanged()
            .filter(same -> order.compare(same, search.best()) <= 0)
            .orElse(search.best());
    return week.result(search, best, disturbance, 0);
  }

  private PlanResult steady(Continuation week, News news, Search afresh, Disturbance disturbance)
      throws NoPlanException {
    SteadyAgenda steady = new SteadyAgenda(afresh.estimates(), news, options, watch);
    offerBestSoFar(week, afresh, steady::best);
    Schedule best = steady.search(afresh);
    if (!best.isValid()) {
      afresh.offer(best);
      throw week.failure(afresh);
    }
    Search look =
        afresh.fork(afresh.options().withMoveLimit((long) (AFRESH_SHARE * steady.effort())));
    look.offer(afresh.best());
    look.improve(best);
    noteIfCut(look);
    disturbance.compare(best, steady, look);
    return week.result(look, best, disturbance, steady.moves());
  }

  private void offerBestSoFar(Continuation week, Search search, Supplier<Schedule> best) {
    if (week.equals(asGiven)) {
      options
          .bestSoFar()
          .accept(
              () ->
                  Optional.of(best.get())
                      .filter(Schedule::isValid)
                      .map(found -> week.result(search.aside(), found)));
    }
  }

  private void noteIfCut(Search search) {
    if (watch.isUp()) {
      search.note(Notes.warning(CUT_SHORT));
    }
  }

  /**
   * Returns the moves of a re-plan afresh: a few attempts, within what the default time limit
   * affords.
   */
  public static double afreshMoves(Estimates estimates) {
    SearchSettings settings = estimates.settings();
    return Budget.counted(
        PlanOptions.defaults(),
        settings,
        6.0 * settings.effort().datedMovesATask() * estimates.graph().tasksWithWork());
  }
}
