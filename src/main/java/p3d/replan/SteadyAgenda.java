package p3d.replan;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import p3d.graph.FormerPlan;
import p3d.graph.Schedule;
import p3d.graph.TaskGraph;
import p3d.past.News;
import p3d.placement.Estimates;
import p3d.planner.Engine;
import p3d.planner.PlanOptions;
import p3d.search.Agenda;
import p3d.search.Attempt;
import p3d.search.Budget;
import p3d.search.SearchLoop;
import p3d.search.SimulatedAnnealing;
import p3d.search.Stopwatch;
import p3d.search.timefold.model.ChangePrices;
import p3d.search.timefold.model.Objective;
import p3d.tuning.SearchSettings;

/**
 * The agenda of a steady re-plan: it starts from a repair of the earlier plan, and lowers the
 * prices of change. It makes one attempt, and further, hotter ones while the plan is invalid or
 * disruptive.
 */
final class SteadyAgenda implements Agenda {
  private final Estimates estimates;
  private final TaskGraph graph;
  private final SearchSettings settings;
  private final PlanOptions options;
  private final Stopwatch watch;
  private final FormerPlan former;
  private final News news;
  private final SteadyCosts costs;

  /** For when the allowance and the grace cannot both be kept: hours give way before dates do. */
  private final SteadyCosts roomy;

  private final SteadyDrafter drafter;
  private final Comparator<Schedule> order;
  private final Schedule inGaps;
  private final Budget budget;
  private final SearchLoop loop;
  private final double attemptMoves;
  private Schedule best;

  /** The cheapest schedule, which may miss a deadline that a search would meet at a lower price. */
  private Schedule cheapest;

  private int attempts;

  /**
   * @param seconds of an attempt, where there is no move limit
   */
  SteadyAgenda(
      Estimates estimates, News stated, PlanOptions options, Stopwatch watch, double seconds) {
    this.estimates = estimates;
    this.options = options;
    this.watch = watch;
    graph = estimates.graph();
    settings = estimates.settings();
    former = new FormerPlan(graph);
    news =
        new News(
            stated.projects(),
            stated.any(),
            stated.freesHours() || (stated.any() && FreedHours.areMany(graph, former)));
    costs = costs(1, 1);
    roomy = costs(1, 2);
    drafter = new SteadyDrafter(estimates, costs, news, options.levels());
    order =
        Comparator.comparing((Schedule schedule) -> !schedule.isValid())
            .thenComparing(roomy::isDisruptive)
            .thenComparingLong(costs::total);
    inGaps = drafter.inGaps();
    best = inGaps;
    cheapest = inGaps;
    budget = new Budget(settings, options.moveLimit(), watch);
    loop = new SearchLoop(settings, options, budget, () -> true);
    attemptMoves =
        options.moveLimit().isPresent()
            ? budget.left() / 2
            : seconds * settings.effort().movesASecond();
  }

  /** Returns the repair that takes no hour from any task. It may miss deadlines. */
  Schedule inGaps() {
    return inGaps;
  }

  /** Returns the same without the bids that miss theirs. */
  Schedule inGapsWithoutLateBids() {
    return drafter.withoutOverrunningBids(inGaps);
  }

  long moves() {
    return loop.moves();
  }

  /** Repairs and searches, and returns the best schedule found. It may miss deadlines. */
  Schedule search() {
    if (!isUntouched()) {
      double until = budget.left() - attemptMoves / 3;
      BooleanSupplier hurry =
          () -> watch.isUp() || (options.engine() != Engine.DRAFT && budget.left() < until);
      drafter.repairs(inGaps, hurry).forEach(this::offer);
      offer(drafter.movedUp(cheapest, hurry));
      loop.run(this);
    }
    return best;
  }

  /** Searches on from a valid schedule, where {@link #search} found none. */
  Schedule searchFrom(Schedule valid) {
    offer(valid);
    cheapest = valid;
    attempts = settings.steady().attempts() - 1;
    loop.run(this);
    return best;
  }

  @Override
  public Optional<Attempt> next() {
    if (options.engine() == Engine.DRAFT
        || graph.tasksWithWork() == 0
        || attempts >= settings.steady().attempts()
        || (attempts > 0 && best.isValid() && !roomy.isDisruptive(best))
        || watch.isUp()) {
      return Optional.empty();
    }
    // Half of what is left stays for a search afresh, should no steady plan meet the deadlines.
    double moves =
        Math.min(
            Math.min(attemptMoves, budget.left() / 2),
            (double) settings.effort().movesATask() * graph.tasksWithWork() * 4);
    Schedule start = cheapest;
    int allowances = attempts == 0 ? 1 : 2;
    double heat = ChangePrices.UNIT * settings.steady().temperature() * (1 + 3 * attempts++);
    boolean strained = costs.isStrained(start);
    return Optional.of(
        new Attempt(
            "steady",
            start,
            (penalty, progress) ->
                Objective.steady(
                    estimates, costs(penalty / settings.penalty().least(), allowances), start),
            List.of(new SimulatedAnnealing(estimates, each -> strained ? heat : heat / 4)),
            strained ? moves : moves / 2,
            watch::isUp));
  }

  @Override
  public synchronized void offer(Schedule schedule) {
    cheapest = costs.total(schedule) < costs.total(cheapest) ? schedule : cheapest;
    Schedule kept = schedule.isValid() ? schedule : drafter.withoutOverrunningBids(schedule);
    best = Collections.min(List.of(best, schedule, kept), order);
  }

  @Override
  public synchronized Schedule best() {
    return best;
  }

  private SteadyCosts costs(double firmness, int allowances) {
    return new SteadyCosts(estimates, former, news, options.levels().get(0), firmness, allowances);
  }

  private boolean isUntouched() {
    return inGaps.isValid()
        && graph.projects().stream().noneMatch(costs::mayGain)
        && graph.tasks().stream().allMatch(task -> costs.moves(task, inGaps.placement(task)) == 0);
  }
}
