package p3d.search.timefold.moves;

import java.util.List;
import java.util.function.Function;
import p3d.graph.Costs;
import p3d.graph.Link;
import p3d.graph.PersonNode;
import p3d.graph.Placement;
import p3d.graph.ProjectNode;
import p3d.graph.TaskGraph;
import p3d.graph.TaskNode;
import p3d.model.Level;
import p3d.placement.Estimates;
import p3d.placement.Preferences;
import p3d.placement.WorkingSchedule;
import p3d.search.timefold.model.Focus;
import p3d.search.timefold.model.Objective;
import p3d.search.timefold.model.Surrogate;
import p3d.tuning.SearchSettings;

/**
 * The second half of ruin and recreate: draws the preferences with which each removed task goes
 * back.
 */
final class Recreate implements Function<TaskNode, Preferences> {

  private final TaskGraph graph;
  private final WorkingSchedule schedule;
  private final Focus focus;
  private final SearchSettings.Recreate settings;
  private final Estimates estimates;
  private final Dice dice;
  private final boolean steady;
  private final Preferences preferences = new Preferences();

  // Drawn for each move.

  private double leastMerit;
  private double leastSpeed;
  private double wastePrice;
  private int lastFinish;
  private boolean near;
  private boolean loyal;
  private boolean sameManager;
  private boolean justInTime;
  private int keptUntil;

  Recreate(WorkingSchedule schedule, Objective objective, Dice dice) {
    Surrogate surrogate = objective.surrogate();
    steady = objective.prices() != null;
    this.schedule = schedule;
    focus = surrogate.focus();
    estimates = surrogate.estimates();
    settings = estimates.settings().recreate();
    this.dice = dice;
    graph = schedule.graph();
  }

  /** Draws what all tasks of the next move share. */
  void draw() {
    lastFinish = dice.chance(settings.limited()) ? 0 : TaskGraph.NEVER;
    for (int at = 0; at < schedule.touches(); at++) {
      Placement finish =
          schedule.committed(graph.projectOf(graph.task(schedule.touched(at))).finish().index());
      lastFinish = Math.max(lastFinish, finish.start());
    }

    leastMerit = dice.evenly() ? 0.3 + 0.7 * dice.share() : 0;
    leastSpeed = dice.sometimes() ? 0.5 + 0.5 * dice.share() : 0;
    wastePrice = dice.mostly() ? settings.wastePrice() * Math.exp(dice.random.nextGaussian()) : 0;
    near = dice.evenly();
    loyal = dice.evenly();
    sameManager = steady ? dice.evenly() : dice.sometimes();
    keptUntil =
        steady && dice.sometimes()
            ? (graph.now() / graph.weekSteps() + 1 + dice.below(3)) * graph.weekSteps()
            : 0;
    justInTime = focus.level() == Level.TIDINESS && dice.evenly();
  }

  @Override
  public Preferences apply(TaskNode task) {
    preferences.reset();
    if (task.isMilestone()) {
      return preferences;
    }
    int week = graph.weekSteps();
    Placement was = schedule.committed(task.index());
    preferences.leastMerit = leastMerit;
    preferences.leastSpeed = leastSpeed;
    preferences.wastePrice = wastePrice;
    preferences.loyal = loyal;
    preferences.manager = manager(graph.projectOf(task), task.managerIn(was));
    preferences.notAfter = notAfter(task, was);
    List<PersonNode> candidates = task.needs().get(0).candidates();
    if (focus.level() == Level.TIDINESS ? dice.evenly() : dice.rarely()) {
      preferences.teamSize =
          1 + dice.below(Math.max(1, Math.min(task.mostOnANeed(), candidates.size()) - 1));
    }
    preferences.rotation = dice.sometimes() ? dice.share() : 0;
    // A tiny portfolio soon runs out of ordinary placements.
    if (dice.rarely() || dice.below(graph.tasksWithWork()) == 0) {
      switch (dice.below(4)) {
        case 0 ->
            preferences.without =
                was.size() == 0 ? PersonNode.NOBODY : was.person(dice.below(was.size()));
        case 1 ->
            preferences.with =
                candidates.isEmpty() ? PersonNode.NOBODY : dice.any(candidates).index();
        case 2 -> preferences.delay = dice.below(week + 1);
        default -> preferences.heldBack = dice.below(week + 1);
      }
    }
    // Looking only near where the task was is quicker, and keeps it from scattering over old
    // scraps.
    preferences.notBefore = near && was.isPlaced() ? was.start() - dice.below(3 * week) : 0;
    if (justInTime && was.isPlaced()) {
      int slack = slack(task, was);
      preferences.notBefore =
          was.start() + slack - (dice.evenly() ? 0 : dice.below(1 + Math.min(slack, 2 * week)));
      preferences.notAfter = was.end() + slack + week;
    }
    if (focus.level() == Level.TIDINESS && dice.evenly()) {
      preferences.with = colleague(task);
    }
    // The near weeks are dear in a steady re-plan, so some moves leave them alone.
    if (was.start() < keptUntil) {
      preferences.base = was;
      preferences.keptUntil = keptUntil;
      preferences.recruitFrom = loyal ? TaskGraph.NEVER : keptUntil;
      preferences.notBefore = 0;
    } else {
      preferences.notBefore = Math.max(preferences.notBefore, near ? keptUntil : 0);
    }
    if (graph.hasExternals()) {
      preferences.wantedEnd = wantedEnd(task, was);
    }
    int wanted = graph.projectOf(task).wantedStart();
    if (task.release() < wanted && dice.evenly()) {
      preferences.notBefore =
          dice.evenly() ? wanted : task.release() + dice.below(wanted - task.release() + 1);
    }
    return preferences;
  }

  /**
   * Draws how much subcontractors may do: more while they could win a level that ranks above their
   * cost, else as little as keeps the dates.
   */
  private int wantedEnd(TaskNode task, Placement was) {
    ProjectNode project = graph.projectOf(task);
    Level level = project.stakes().externalLevel();
    boolean sparing =
        focus.level() == level || focus.holds(level) || (steady && focus.level() == Level.FLOW);
    if (!was.isPlaced()) {
      return dice.evenly() ? Preferences.BY_DATES : dice.evenly() ? TaskGraph.NEVER : 0;
    }
    if ((sparing && Costs.external(level, graph, task, was) == 0)
        ? !dice.rarely()
        : dice.sometimes()) {
      return TaskGraph.NEVER;
    }
    if (!sparing && dice.evenly()) {
      return dice.sometimes()
          ? Preferences.BY_DATES
          : dice.sometimes() ? 0 : Math.max(0, was.end() - dice.below(2 * graph.weekSteps()));
    }
    int end = schedule.committed(project.end().index()).end();
    long limit =
        Math.min(
            project.deadline(),
            project.due() + (long) graph.weeksLate(project, end) * graph.weekSteps());
    long spare = Math.max(0, Math.min(graph.lastClock(), limit - end));
    return (int)
        (was.end()
            + slack(task, was)
            + (dice.evenly()
                ? spare
                : dice.evenly() ? spare * dice.share() : dice.below(graph.weekSteps())));
  }

  /**
   * A move seldom pays if a project ends after all those that were removed did, unless it is due
   * later.
   */
  private int notAfter(TaskNode task, Placement was) {
    boolean dated = Costs.isDated(focus.level());
    int finish = Math.max(lastFinish, dated ? graph.projectOf(task).due() : 0);
    double grace = dated ? settings.datedGraceWeeks() : settings.graceWeeks();
    double afterwards = estimates.tail(task.index()) - estimates.duration(task.index());
    return finish >= TaskGraph.NEVER
        ? TaskGraph.NEVER
        : (int) (Math.max(was.end(), finish - afterwards / 2) + grace * graph.weekSteps());
  }

  /** Returns the steps by which a task could end later, with its successors as they were. */
  private int slack(TaskNode task, Placement was) {
    int slack = graph.lastClock();
    List<Link> links = graph.successors(task.index());
    for (int at = 0; at < links.size(); at++) {
      slack =
          Math.min(
              slack,
              schedule.committed(links.get(at).after()).start()
                  - links.get(at).ready(was.start(), was.end()));
    }
    return links.isEmpty() ? 0 : Math.max(0, slack);
  }

  /** Returns someone who was on the task or another of its project, and could do it, or nobody. */
  private int colleague(TaskNode task) {
    List<TaskNode> tasks = graph.projectOf(task).tasks();
    for (int tries = 0; tries < tasks.size(); tries++) {
      Placement other = schedule.committed(dice.any(tasks).index());
      int person = other.size() == 0 ? PersonNode.NOBODY : other.person(dice.below(other.size()));
      if (person != PersonNode.NOBODY && task.needs().get(0).isOpenTo(person)) {
        return person;
      }
    }
    return PersonNode.NOBODY;
  }

  /** Returns the manager to ask for, or nobody to let the placer choose. */
  private int manager(ProjectNode project, int was) {
    List<PersonNode> able = project.managers();
    if (able.size() < 2) {
      return PersonNode.NOBODY;
    }
    if (loyal
        && project.formerManager() != PersonNode.NOBODY
        && graph.person(project.formerManager()).manages()) {
      return project.formerManager();
    }
    if (dice.sometimes()) {
      return dice.any(able).index();
    }
    return sameManager ? was : PersonNode.NOBODY;
  }
}
