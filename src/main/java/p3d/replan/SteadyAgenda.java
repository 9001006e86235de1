package p3d.replan;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import p3d.graph.FormerPlan;
import p3d.graph.Placement;
import p3d.graph.ProjectNode;
import p3d.graph.Schedule;
import p3d.graph.TaskGraph;
import p3d.model.Level;
import p3d.past.News;
import p3d.placement.Estimates;
import p3d.planner.PlanOptions;
import p3d.search.Agenda;
import p3d.search.Attempt;
import p3d.search.Budget;
import p3d.search.Goal;
import p3d.search.Search;
import p3d.search.SearchLoop;
import p3d.search.SimulatedAnnealing;
import p3d.search.Stopwatch;
import p3d.search.timefold.model.ChangePrices;
import p3d.search.timefold.model.Objective;
import p3d.tuning.SearchSettings;

/**
 * The agenda of a steady re-plan: it starts from the cheapest repair of the earlier plan, and
 * lowers the prices of change. A cool attempt mends what the news has moved. While dates are
 * missed, a hot one lets the far weeks give way, and a cool one then puts back what has moved in
 * vain.
 */
public final class SteadyAgenda implements Agenda {
  // Of an ordinary re-plan's moves: the cool attempts before and after the hot one.
  private static final double MENDING_SHARE = 0.2;
  private static final double CALMING_SHARE = 0.2;

  /**
   * The late weeks that a hot attempt must gain, or leave to be won back, to be followed by
   * another.
   */
  private static final int LARGE_GAIN = 4;

  /** Those of about 25 projects. A larger portfolio gets more moves, up to twice as many. */
  private static final double USUAL_TASKS = 180;

  private final Estimates estimates;
  private final TaskGraph graph;
  private final SearchSettings settings;
  private final PlanOptions options;
  private final Stopwatch watch;
  private final FormerPlan former;
  private final News news;
  private final SteadyCosts costs;
  private final SteadyDrafter drafter;
  private final Comparator<Schedule> order;
  private final Schedule inGaps;
  private final List<Schedule> repairs = new ArrayList<>();
  private final Deque<Supplier<Attempt>> queue = new ArrayDeque<>();
  private double attemptMoves;
  private long moves;
  private volatile Schedule best;

  /** The cheapest schedule, which may miss a deadline that a search would meet at a lower price. */
  private Schedule cheapest;

  /**
   * The last that a worker reached. After a hot attempt it may be dearer than its start, yet less
   * late.
   */
  private @Nullable Schedule reached;

  /** The best before that attempt. */
  private @Nullable Schedule before;

  private int hotAttempts;

  public SteadyAgenda(Estimates estimates, News stated, PlanOptions options, Stopwatch watch) {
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
    costs = costs(1);
    drafter = new SteadyDrafter(estimates, costs, news, options.levels());
    order =
        Comparator.comparing((Schedule schedule) -> !schedule.isValid())
            .thenComparingLong(costs::total);
    inGaps = drafter.inGaps();
    best = inGaps;
    cheapest = inGaps;
  }

  /** Returns the repair that takes no hour from any task. It may miss deadlines. */
  Schedule inGaps() {
    return inGaps;
  }

  /** Returns the repairs that were tried. They may miss deadlines. */
  List<Schedule> repairs() {
    return repairs;
  }

  long moves() {
    return moves;
  }

  /**
   * Repairs and searches, and returns the best schedule found. It may miss deadlines.
   *
   * @param afresh has not yet run. It seeks any valid plan, should no steady one meet the deadlines
   */
  public Schedule search(Search afresh) {
    if (isUntouched()) {
      return best;
    }
    repairs.addAll(drafter.repairs(inGaps, watch::isUp));
    repairs.forEach(this::offer);
    offer(drafter.movedUp(cheapest, watch::isUp));
    anneal();
    // The draft afresh is no start for a search, but may beat repairs that had none.
    offer(afresh.best());
    if (!best.isValid()) {
      afresh.goOn(Goal.ANY_PLAN);
      if (afresh.best().isValid()) {
        offer(afresh.best());
        cheapest = best;
        hotAttempts = settings.steady().attempts() - 1;
        anneal();
      }
    }
    return best.isValid() ? drafter.withoutPadding(best) : best;
  }

  /**
   * Returns the moves of an ordinary re-plan. Small news gets half, and a large gain or loss a few
   * times as many.
   */
  long effort() {
    double usual =
        Math.min(
            (double) settings.effort().movesATask() * graph.tasksWithWork(),
            settings.steady().moves()
                * Math.max(1, Math.min(2, graph.tasksWithWork() / USUAL_TASKS)));
    return Budget.counted(options, settings, costs.isOfSmallNews() ? usual / 2 : usual);
  }

  private void anneal() {
    long effort = effort();
    if (effort > 0 && graph.tasksWithWork() > 0) {
      attemptMoves = effort / 2.0;
      queue.add(() -> cool(cheapest, MENDING_SHARE));
      SearchLoop loop =
          new SearchLoop(
              settings,
              options,
              new Budget(
                  settings, OptionalLong.of(2 * effort * settings.steady().attempts()), watch),
              () -> true);
      loop.run(this);
      moves += loop.moves();
    }
  }

  @Override
  public Optional<Attempt> next() {
    if (queue.isEmpty() && hotAttempts < settings.steady().attempts() && isWorthHeat()) {
      hotAttempts++;
      before = best;
      double share = (hotAttempts == 1 ? 1 : 2) * (1 - MENDING_SHARE - CALMING_SHARE);
      queue.add(() -> hot(cheapest, share));
      queue.add(() -> cool(Objects.requireNonNullElse(reached, cheapest), CALMING_SHARE));
    }
    return watch.isUp() ? Optional.empty() : Optional.ofNullable(queue.poll()).map(Supplier::get);
  }

  /**
   * The first hot attempt needs dates that the news could help or has hurt, and each further one a
   * large gain by the last, or a large loss that is left.
   */
  private boolean isWorthHeat() {
    if (!best.isValid()) {
      return true;
    }
    if (before != null) {
      long large = (long) (ChangePrices.UNIT * LARGE_GAIN * SteadyPrices.USUAL.lateWeek());
      long planned = lateness(former::end);
      long now = lateness(best::end);
      return !before.isValid()
          || now - planned > large
          || Math.min(planned, lateness(before::end)) - now > large;
    }
    return graph.projects().stream()
        .anyMatch(
            project ->
                (costs.mayGain(project)
                        && (project.due() < TaskGraph.NEVER
                            || project.optional()
                            || graph.hasExternals()))
                    || (former.has(project)
                        && (!best.isPlanned(project)
                            || graph.weeksLate(project, best.end(project))
                                > graph.weeksLate(project, former.end(project)))));
  }

  /** Prices the lateness of the projects that were planned before, given their ends. */
  private long lateness(ToIntFunction<ProjectNode> end) {
    return graph.projects().stream()
        .filter(former::has)
        .mapToLong(project -> costs.lateness(project, Placement.at(end.applyAsInt(project))))
        .sum();
  }

  private Attempt cool(Schedule start, double share) {
    return attempt(
        "steady",
        start,
        Level.FLOW,
        each -> ChangePrices.UNIT * settings.steady().temperature(),
        share);
  }

  private Attempt hot(Schedule start, double share) {
    reached = null;
    double heat =
        ChangePrices.UNIT * SteadyPrices.USUAL.lateWeek() * settings.annealing().lateness();
    return attempt("far weeks", start, Level.LATENESS, each -> heat * Math.sqrt(each), share);
  }

  private Attempt attempt(
      String aim, Schedule start, Level level, DoubleUnaryOperator heat, double share) {
    return new Attempt(
        aim,
        start,
        (penalty, progress) ->
            Objective.steady(estimates, costs(penalty / settings.penalty().least()), level, start),
        List.of(new SimulatedAnnealing(estimates, heat)),
        share * attemptMoves,
        watch::isUp);
  }

  @Override
  public synchronized void offer(Schedule schedule) {
    cheapest = costs.total(schedule) < costs.total(cheapest) ? schedule : cheapest;
    Schedule kept = schedule.isValid() ? schedule : drafter.withoutOverrunningBids(schedule);
    best = Collections.min(List.of(best, schedule, kept), order);
    reached = schedule;
  }

  @Override
  public synchronized Schedule best() {
    return best;
  }

  private SteadyCosts costs(double firmness) {
    return new SteadyCosts(estimates, former, news, options.levels().get(0), firmness);
  }

  private boolean isUntouched() {
    return inGaps.isValid()
        && graph.projects().stream().noneMatch(costs::mayGain)
        && graph.tasks().stream().allMatch(task -> costs.moves(task, inGaps.placement(task)) == 0);
  }
}
