package p3d.scenario;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import p3d.check.PlanChecker;
import p3d.construction.Drafter;
import p3d.construction.Repair;
import p3d.explain.Diagnosis;
import p3d.explain.LateDates;
import p3d.explain.Verdict;
import p3d.graph.FormerPlan;
import p3d.graph.Placements;
import p3d.graph.Schedule;
import p3d.graph.TaskGraph;
import p3d.model.History;
import p3d.model.Level;
import p3d.model.Plan;
import p3d.model.Portfolio;
import p3d.model.SavedPlan;
import p3d.model.Slot;
import p3d.past.FirstPlan;
import p3d.past.News;
import p3d.placement.Estimates;
import p3d.planner.NoPlanException;
import p3d.planner.PlanOptions;
import p3d.planner.PlanResult;
import p3d.replan.Continuation;
import p3d.replan.SteadyAgenda;
import p3d.search.Search;
import p3d.search.Stopwatch;

/** One portfolio of a trial, and the counted searches on it. */
final class Side {
  private final Portfolio asked;
  private final Portfolio portfolio;
  private final Setting setting;
  private final @Nullable Plan like;
  private final @Nullable Continuation week;
  private final Search drafted;

  /** The searches that have run. Each may hold a proof. */
  private final List<Search> ran = new ArrayList<>();

  /**
   * What the sides of a trial share.
   *
   * @param earlier the running plan, if there is one
   */
  record Setting(
      @Nullable SavedPlan earlier, LocalDate asOf, PlanOptions options, Stopwatch watch) {
    boolean isSteady() {
      return earlier != null && !options.isAfresh();
    }
  }

  /**
   * @param like a plan whose standing work to keep
   */
  Side(Portfolio portfolio, Setting setting, @Nullable Plan like) {
    this(portfolio, portfolio, setting, like);
  }

  /**
   * @param portfolio the one asked for, or the same with later deadlines
   */
  private Side(Portfolio asked, Portfolio portfolio, Setting setting, @Nullable Plan like) {
    this.asked = asked;
    this.portfolio = portfolio;
    this.setting = setting;
    SavedPlan earlier = setting.earlier();
    PlanOptions options = setting.options();
    // Standing work keeps its people on both sides, or the difference would be that of another
    // choice.
    Portfolio kept = like == null ? portfolio : portfolio.keeping(like);
    this.like = like;
    week =
        earlier == null
            ? null
            : new Continuation(kept, earlier, setting.asOf(), options, setting.watch());
    drafted =
        week == null
            ? Search.drafted(kept, options.withProgress(progress -> {}), setting.watch())
            : week.search();
    FirstPlan.note(graph().portfolio(), drafted::note);
  }

  /** Returns the same under the deadlines of a portfolio that differs in nothing else. */
  Side withDeadlinesOf(Portfolio later) {
    return new Side(asked, asked.withProjects(later.projects()), setting, like);
  }

  List<Level> levels() {
    return setting.options().levels();
  }

  Portfolio asked() {
    return asked;
  }

  Portfolio portfolio() {
    return portfolio;
  }

  TaskGraph graph() {
    return drafted.estimates().graph();
  }

  Estimates estimates() {
    return drafted.estimates();
  }

  Schedule draft() {
    return drafted.best();
  }

  /** Returns what has changed since the running plan. */
  News news() {
    return week == null ? new News(Set.of(), true, true) : week.news();
  }

  /** Returns a plan as it is, if it is valid here. */
  Optional<Schedule> exactly(Plan plan) {
    return Placements.schedule(graph(), plan)
        .filter(
            schedule ->
                schedule.isValid()
                    && PlanChecker.check(graph().portfolio(), schedule.toPlan()).isEmpty());
  }

  /** Returns a plan as it is or, where it must change, its best repair. That may miss deadlines. */
  Schedule carried(Plan plan) {
    return drafted.isImpossible() ? draft() : exactly(plan).orElseGet(() -> repaired(plan));
  }

  private Schedule repaired(Plan plan) {
    History history = graph().portfolio().history();
    Set<Slot> fixed = Set.copyOf(history == null ? List.of() : history.fixed());
    LocalDate thaw = history == null ? LocalDate.MIN : history.thaw();
    Repair repair =
        new Repair(
            estimates(),
            new FormerPlan(
                graph(),
                plan.timetable().stream()
                    .filter(slot -> !slot.date().isBefore(thaw) && !fixed.contains(slot))
                    .toList()),
            true);
    List<Level> levels = setting.options().levels();
    Drafter drafter = new Drafter(estimates(), levels);
    return repair.ways().stream()
        .map(way -> drafter.addMissing(repair.by(way), false, bid -> true))
        .min(Schedule.order(levels))
        .orElseThrow();
  }

  /**
   * Searches on from a schedule.
   *
   * @param news says what a steady search may gain by
   * @param moves of a search afresh. A steady one has those of any re-plan
   */
  Schedule improved(Schedule start, News news, long seed, double moves) {
    PlanOptions options = setting.options().withSeed(seed);
    Search search = drafted.fork(options.withMoveLimit((long) moves));
    ran.add(search);
    if (search.isImpossible()) {
      return draft();
    }
    if (!setting.isSteady()) {
      search.improve(start);
      return search.best();
    }
    SteadyAgenda steady = new SteadyAgenda(estimates(), news, options, setting.watch());
    if (!start.equals(draft())) {
      steady.offer(start);
    }
    Schedule best = steady.search(search);
    search.offer(best);
    return best;
  }

  /**
   * Returns whether a schedule is proven the best down to weeks or, for one that is not valid, that
   * none is.
   */
  boolean proves(Schedule schedule) {
    return ran.stream().anyMatch(search -> settles(search, schedule))
        && setting.options().freezeWeeks() == 0;
  }

  private static boolean settles(Search search, Schedule schedule) {
    return schedule.isValid() ? search.proves(schedule, Level.MAKESPAN) : search.isImpossible();
  }

  PlanResult result(Schedule schedule) throws NoPlanException {
    Search search =
        ran.stream()
            .filter(each -> settles(each, schedule))
            .findFirst()
            .orElseGet(() -> drafted.fork(setting.options()));
    if (!schedule.isValid()) {
      search.offer(schedule);
      throw week == null ? Diagnosis.of(search) : week.failure(search);
    }
    PlanResult result = week == null ? Verdict.of(search, schedule) : week.result(search, schedule);
    return asked.equals(portfolio) ? result : LateDates.marked(asked, result);
  }
}
