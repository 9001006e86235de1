package p3d.construction;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import p3d.graph.Costs;
import p3d.graph.FormerPlan;
import p3d.graph.PersonNode;
import p3d.graph.Placement;
import p3d.graph.ProjectNode;
import p3d.graph.Schedule;
import p3d.graph.TaskGraph;
import p3d.model.Level;
import p3d.placement.Estimates;
import p3d.placement.Preferences;
import p3d.placement.Ripple;
import p3d.placement.WorkingSchedule;
import p3d.tuning.SearchSettings;

/** Drafts a plan: the best of a few passes over the tasks. */
public final class Drafter {
  /**
   * Ends the passes that bring forward what misses a deadline, since they may go round in circles.
   */
  private static final int DEADLINE_PASSES = 5;

  private final Estimates estimates;
  private final TaskGraph graph;
  private final List<Level> levels;

  /** A schedule, and the rule that gave it. */
  public record Draft(Schedule schedule, PriorityRule rule) {}

  public Drafter(Estimates estimates, List<Level> levels) {
    this.estimates = estimates;
    this.levels = levels;
    graph = estimates.graph();
  }

  /**
   * Returns guides that need no solver, for a plan that is to end by a clock: a middling one, and
   * one for the flow.
   */
  public static List<Guide> plainGuides(Estimates estimates, double end) {
    SearchSettings.Construction settings = estimates.settings().construction();
    double idle = settings.idleWeeks() * estimates.graph().weekSteps();
    return List.of(
        Guide.smallFirstAndLast(estimates, end, settings.stretch(), idle),
        Guide.smallFirstAndLast(estimates, end, 0, 0));
  }

  /**
   * Returns a rule with another guide in each scheme. The serial one does not pay in a large
   * portfolio without dates.
   */
  public List<PriorityRule> rulesFor(Guide guide, PriorityRule rule) {
    return estimates.isLarge() && !graph.hasDates()
        ? List.of(rule.with(guide, true))
        : List.of(rule.with(guide, false), rule.with(guide, true));
  }

  /**
   * Returns the best draft, which may miss deadlines. The smaller the portfolio, the more rules it
   * has time for.
   *
   * @param solved a guide from the pipeline LP, if there is one
   * @param hurry once true, no further rule is tried
   */
  public Draft best(int boundWeeks, Optional<Guide> solved, BooleanSupplier hurry) {
    List<Guide> guides =
        solved
            .map(List::of)
            .orElseGet(() -> plainGuides(estimates, (double) boundWeeks * graph.weekSteps()));
    PriorityRule usual = PriorityRule.usual(estimates, guides.get(0));
    List<Supplier<Draft>> ways = new ArrayList<>();
    List<Supplier<Draft>> spare = new ArrayList<>();
    if (graph.portfolio().history() != null) {
      ways.add(
          () ->
              new Draft(
                  complete(
                      new Repair(estimates, new FormerPlan(graph), false).by(Repair.Way.GAPS_ONLY),
                      false),
                  rulesFor(guides.get(0), usual).get(0)));
    }
    for (int at = 0; at < guides.size(); at++) {
      for (PriorityRule rule : rulesFor(guides.get(at), usual)) {
        (at == 0 && (rule.dispatched() || graph.hasDates()) ? ways : spare)
            .add(() -> draft(rule, true));
      }
    }
    if (graph.hasBids()) {
      ways.add(() -> draft(usual, false));
    }
    if (graph.hasTentative()) {
      ways.add(() -> draft(tentativeLast(usual), true));
    }
    for (ProjectOrder order : ProjectOrder.values()) {
      if (order.isEssential(graph, levels.get(0))) {
        ways.add(() -> draft(order.rule(estimates, usual), true));
      } else if (!order.followsDates()) {
        spare.add(() -> draft(order.rule(estimates, usual), true));
      }
    }
    int passes = estimates.settings().construction().spareTasks() / (1 + graph.tasksWithWork());
    ways.addAll(spare.subList(0, estimates.isLarge() ? 0 : Math.min(passes, spare.size())));
    Comparator<Schedule> order = Schedule.order(levels);
    Draft best = ways.get(0).get();
    for (int way = 1; way < ways.size() && !hurry.getAsBoolean(); way++) {
      Draft other = ways.get(way).get();
      best = order.compare(other.schedule(), best.schedule()) < 0 ? other : best;
    }
    Draft tried = best;
    for (int pass = 0;
        pass < DEADLINE_PASSES && !best.schedule().isValid() && !hurry.getAsBoolean();
        pass++) {
      tried = draft(overrunsFirst(tried), true);
      best = order.compare(tried.schedule(), best.schedule()) < 0 ? tried : best;
    }
    return best;
  }

  private PriorityRule tentativeLast(PriorityRule rule) {
    double[] shifts =
        graph.projects().stream()
            .mapToDouble(project -> project.input().isTentative() ? graph.lastClock() : 0)
            .toArray();
    return new PriorityRule(
        rule.guide(), rule.dispatched(), rule.weights(), shifts, rule.managers());
  }

  /**
   * Returns a draft's rule, with the projects that overrun and those they follow before all others.
   */
  private PriorityRule overrunsFirst(Draft draft) {
    PriorityRule rule = draft.rule();
    for (ProjectNode project : graph.projects()) {
      if (project.nodes().stream()
          .anyMatch(task -> Costs.overrun(task, draft.schedule().placement(task)) > 0)) {
        for (ProjectNode each : graph.withFollowed(project)) {
          rule = rule.withShift(each.index(), -graph.lastClock());
        }
      }
    }
    return rule;
  }

  /**
   * Returns the schedule of one rule. It may miss deadlines, but only of projects that must be
   * planned.
   */
  public Draft draft(PriorityRule rule, boolean withBids) {
    WorkingSchedule schedule = new WorkingSchedule(graph);
    BitSet wanted = new BitSet();
    graph
        .projects()
        .forEach(
            project ->
                wanted.set(
                    project.index(),
                    estimates.earliest().isPossible(project) && (withBids || !project.optional())));
    new RuleScheduler(schedule, estimates).placeFrom(0, rule, wanted);
    return new Draft(complete(schedule, !withBids), rule);
  }

  /**
   * Leaves out the bids that overrun or lose, and places whole, one after another, the projects
   * that are missing.
   *
   * @param sparing whether to take only the bids that add nothing to a front level above value
   */
  private Schedule complete(WorkingSchedule schedule, boolean sparing) {
    graph.projects().stream()
        .filter(project -> project.optional() && loses(schedule, project))
        .forEach(schedule::leaveOut);
    return addMissing(schedule, sparing, bid -> true);
  }

  /** Places the projects that are missing, and of the bids only those that are wanted. */
  public Schedule addMissing(
      WorkingSchedule schedule, boolean sparing, Predicate<ProjectNode> wanted) {
    schedule.commit();
    Ripple ripple = new Ripple(schedule, estimates);
    int weeks =
        graph.projects().stream()
            .mapToInt(project -> graph.weeksUntil(project.finish(finish(schedule, project))))
            .max()
            .orElse(0);
    for (ProjectNode project :
        graph.projects().stream()
            .filter(
                each ->
                    !schedule.isPlanned(each)
                        && estimates.earliest().isPossible(each)
                        && !(each.optional()
                            && (each.stakes().leftOut(worthLevel(each)) == 0
                                || !wanted.test(each))))
            .sorted(
                Comparator.comparing(ProjectNode::optional)
                    .thenComparingDouble(each -> -each.value() / (1 + each.work())))
            .toList()) {
      if (schedule.isPlanned(project)) {
        continue;
      }
      placeSomehow(schedule, ripple, project);
      Placement finish = finish(schedule, project);
      Level front = levels.get(0);
      boolean costs =
          front == Level.MAKESPAN
              ? graph.weeksUntil(project.finish(finish)) > weeks
              : !Costs.isOfValue(front) && cost(front, schedule, project) > 0;
      if (project.optional()
          && (!finish.isPlaced()
              || (sparing && costs)
              || graph.withFollowed(project).stream()
                  .anyMatch(each -> each.optional() && loses(schedule, each)))) {
        schedule.undo();
      }
      schedule.commit();
      weeks = Math.max(weeks, graph.weeksUntil(project.finish(finish(schedule, project))));
    }
    return schedule.toSchedule();
  }

  /**
   * Places a whole project as soon as it can, trying teams of one and other managers if it must.
   */
  public void placeSomehow(WorkingSchedule schedule, Ripple ripple, ProjectNode project) {
    Preferences preferences = new Preferences();
    for (int teamSize : new int[] {Integer.MAX_VALUE, 1}) {
      for (int at = -1;
          at < Math.min(project.managers().size(), estimates.settings().placer().tries())
              && !schedule.isPlanned(project);
          at++) {
        preferences.teamSize = teamSize;
        preferences.manager = at < 0 ? PersonNode.NOBODY : project.managers().get(at).index();
        ripple.takeUp(project, 0);
        ripple.place(task -> preferences, false);
      }
    }
  }

  /** Returns whether a bid misses a deadline, or by itself costs more than it wins. */
  private boolean loses(WorkingSchedule schedule, ProjectNode project) {
    return (!graph.projectLinks().isFollowed(project.index())
            && cost(worthLevel(project), schedule, project)
                > project.stakes().leftOut(worthLevel(project)))
        || project.nodes().stream()
            .anyMatch(task -> Costs.overrun(task, schedule.placement(task.index())) > 0);
  }

  /** Returns the level that decides whether a bid is taken. */
  private Level worthLevel(ProjectNode project) {
    return levels.get(0) == Level.MARGIN ? Level.MARGIN : project.stakes().valueLevel();
  }

  private long cost(Level level, WorkingSchedule schedule, ProjectNode project) {
    return Costs.byFinish(
            level, graph, project, schedule.placement(project.deciding(level).index()))
        + project.tasks().stream()
            .mapToLong(task -> Costs.external(level, graph, task, schedule.placement(task.index())))
            .sum();
  }

  private static Placement finish(WorkingSchedule schedule, ProjectNode project) {
    return schedule.placement(project.finish().index());
  }
}
