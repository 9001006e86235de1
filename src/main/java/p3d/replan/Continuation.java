package p3d.replan;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import p3d.check.PlanChecker;
import p3d.check.Violation;
import p3d.explain.Diagnosis;
import p3d.explain.Verdict;
import p3d.graph.Placements;
import p3d.graph.Schedule;
import p3d.graph.TaskGraph;
import p3d.model.History;
import p3d.model.Plan;
import p3d.model.PlanDiff;
import p3d.model.Portfolio;
import p3d.model.Rule;
import p3d.model.SavedPlan;
import p3d.model.Slot;
import p3d.model.text.Causes;
import p3d.model.text.Words;
import p3d.past.Fingerprints;
import p3d.past.News;
import p3d.past.Replan;
import p3d.planner.Engine;
import p3d.planner.NoPlanException;
import p3d.planner.PlanOptions;
import p3d.planner.PlanResult;
import p3d.planner.SearchReport;
import p3d.search.Budget;
import p3d.search.Goal;
import p3d.search.Search;
import p3d.search.Stopwatch;

/**
 * A portfolio that goes on from an earlier plan: its past fixed, and any freeze too. It gives the
 * search to run, and tells a schedule of that search against the earlier plan.
 */
public final class Continuation {
  private final SavedPlan earlier;
  private final LocalDate asOf;
  private final PlanOptions options;
  private final List<String> notes = new ArrayList<>();
  private final News news;

  /**
   * Without the freeze. Bounds and proofs come from it, since how the frozen gaps are used is a
   * choice.
   */
  private final Search open;

  private final Search search;

  /**
   * Fixes the past, and drafts the rest.
   *
   * @throws IllegalArgumentException if the plan does not go with the portfolio or the day
   */
  public Continuation(
      Portfolio portfolio,
      SavedPlan earlier,
      LocalDate asOf,
      PlanOptions options,
      Stopwatch watch) {
    this.earlier = earlier;
    this.asOf = asOf;
    this.options = options;
    news = Fingerprints.since(earlier, portfolio, asOf);
    PlanOptions silent = options.withProgress(progress -> {});
    open = Search.drafted(Replan.continuing(portfolio, earlier, asOf, notes::add), silent, watch);

    search = options.freezeWeeks() == 0 ? open : frozen(silent, watch);
  }

  /**
   * Returns the earlier plan, if there is no news. It may miss deadlines, and knows of no freeze.
   */
  Optional<Schedule> unchanged() {
    TaskGraph graph = open.best().graph();
    History history = Objects.requireNonNull(graph.portfolio().history());
    // The history has cut in two the slots that complete a begun booking.
    Plan same =
        new Plan(
            history.weekOne(),
            earlier.plan().managers(),
            earlier.plan().leftOut(),
            Stream.concat(history.fixed().stream(), history.formerFuture().stream()).toList(),
            graph.standingTasks());
    return !news.any()
            && PlanChecker.check(graph.portfolio(), same).stream()
                .allMatch(each -> each.rule() == Rule.DEADLINE)
        ? Placements.schedule(graph, same)
        : Optional.empty();
  }

  /** New projects wait for the end of the freeze, unless a deadline needs its gaps. */
  private Search frozen(PlanOptions silent, Stopwatch watch) {
    Freeze freeze =
        new Freeze(
            new SteadyAgenda(open.estimates(), news, options, watch).inGaps(),
            options.freezeWeeks());
    Search waiting = Search.drafted(freeze.fixed(false), silent, watch);
    return !waiting.best().isValid() && freeze.hasUrgentNews()
        ? Search.drafted(freeze.fixed(true), silent, watch)
        : waiting;
  }

  public News news() {
    return news;
  }

  /** Returns the bounds and the draft of what is left to decide. */
  public Search search() {
    return search;
  }

  /**
   * Checks a valid schedule, and returns it with what it changes.
   *
   * @param ran the search whose proofs and report count
   * @param disturbance has the remarks so far
   * @param moves those made beside that search
   */
  PlanResult result(Search ran, Schedule best, Disturbance disturbance, long moves) {
    if (options.freezeWeeks() > 0) {
      disturbance.frozenUntil(Freeze.thaw(asOf, options.freezeWeeks()).minusDays(1));
    }
    PlanResult checked =
        options.freezeWeeks() == 0 ? Verdict.of(ran, best) : thawed(ran, best, disturbance);
    SearchReport report = ran.report();
    List<String> said = new ArrayList<>(notes);
    said.addAll(report.notes());
    return new PlanResult(
        checked.portfolio(),
        checked.plan(),
        checked.optimal(),
        checked.lowerBoundWeeks(),
        checked.bottleneck(),
        PlanDiff.ofSaved(earlier, checked.saved(), asOf),
        new SearchReport(
            options.engine(),
            checked.optimal() && ran.isOptimal() ? report.seconds() : ran.watch().seconds(),
            report.secondsToBest(),
            report.moves() + moves,
            report.trace(),
            said),
        checked.lowerBoundLateness(),
        checked.lowerBoundFlow(),
        disturbance.of(checked));
  }

  /** Does the same for a schedule of which there is nothing more to say. */
  public PlanResult result(Search ran, Schedule best) {
    return result(ran, best, disturbance(), 0);
  }

  Disturbance disturbance() {
    return new Disturbance(open.best().graph().portfolio(), earlier.plan());
  }

  /**
   * Returns a frozen plan as one of the open portfolio. It is none if frozen hours overlap a task
   * that now ends later. They then stay fixed, as hours of the past would, and nothing is proven.
   */
  private PlanResult thawed(Search ran, Schedule best, Disturbance disturbance) {
    TaskGraph graph = open.best().graph();
    Set<Slot> carried = Set.copyOf(Objects.requireNonNull(graph.portfolio().history()).fixed());
    Plan frozen = best.toPlan();
    Set<String> leftOut = Set.copyOf(frozen.leftOut());
    Plan plan =
        new Plan(
            frozen.start(),
            frozen.managers(),
            frozen.leftOut(),
            frozen.timetable().stream()
                .filter(slot -> !leftOut.contains(slot.project()) || carried.contains(slot))
                .toList(),
            frozen.standing());
    List<Violation> broken = PlanChecker.check(graph.portfolio(), plan);
    Optional<Schedule> whole =
        broken.isEmpty() ? Placements.schedule(graph, plan) : Optional.empty();
    if (whole.isPresent()) {
      return Verdict.of(open.fork(open.options()), whole.get());
    }
    disturbance.keptInSpiteOf(broken);
    PlanResult own = Verdict.of(ran, best);
    return new PlanResult(
        own.portfolio(),
        own.plan(),
        false,
        Math.min(own.lowerBoundWeeks(), open.bound().weeks()),
        own.bottleneck(),
        null,
        own.search());
  }

  /**
   * Explains why a search found no valid plan. What only the freeze prevents is not called
   * impossible.
   */
  public NoPlanException failure(Search failed) {
    NoPlanException none = Diagnosis.of(failed);
    if (options.freezeWeeks() == 0) {
      return none;
    }
    List<String> lines = new ArrayList<>();
    if (!open.isImpossible()) {
      Search without =
          open.fork(
              options
                  .withEngine(Engine.TIMEFOLD)
                  .withProgress(progress -> {})
                  .withMoveLimit(
                      Budget.counted(
                          options,
                          open.estimates().settings(),
                          open.estimates().settings().steady().moves())));
      without.goOn(Goal.ANY_PLAN);
      lines.add(
          "No plan was found that keeps the freeze of "
              + Words.count(options.freezeWeeks(), "week")
              + disturbance().missedBy(failed.best())
              + "."
              + (without.best().isValid() ? " There is one without it, so shorten --freeze." : ""));
    }
    lines.add("With the freeze:");
    lines.addAll(Causes.of(none).lines().toList());
    return new NoPlanException(
        open.isImpossible(), lines, none.nearestPlan().orElse(null), none.brokenDeadlines());
  }
}
