package p3d.search.timefold.moves;

import java.util.BitSet;
import java.util.List;
import p3d.graph.FormerPlan;
import p3d.graph.PersonNode;
import p3d.graph.Placement;
import p3d.graph.ProjectNode;
import p3d.graph.TaskGraph;
import p3d.graph.TaskNode;
import p3d.placement.Preferences;
import p3d.placement.Shift;
import p3d.placement.WorkingSchedule;

/** Draws how one steady move treats its seeds, and the tasks that they disturb. */
final class SteadyChoices implements Shift.Policy {
  private final TaskGraph graph;
  private final WorkingSchedule schedule;
  private final FormerPlan former;
  private final Dice dice;
  private final Preferences preferences = new Preferences();

  /** The seeds, and the successors that they pull along. */
  private final BitSet seeds = new BitSet();

  // Drawn for each move.
  private Aim aim = Aim.RESTORE;
  private boolean seedsPush;
  private int pushesLeft;
  private int patience;
  private double givingWay;
  private boolean pulling;
  private double recruiting;
  private boolean freeManager;

  /** What becomes of the seeds. */
  enum Aim {
    /** Back to the earlier plan. */
    RESTORE,
    /** To end sooner. */
    HASTEN,
    /** To other people or hours. */
    VARY
  }

  SteadyChoices(WorkingSchedule schedule, FormerPlan former, Dice dice) {
    this.schedule = schedule;
    this.former = former;
    this.dice = dice;
    graph = schedule.graph();
  }

  /** Begins a move. */
  void draw(Aim next) {
    aim = next;
    seeds.clear();
    seedsPush = aim == Aim.VARY ? dice.sometimes() : !dice.sometimes();
    pushesLeft = dice.sometimes() ? 0 : 1 << dice.below(5);
    patience = dice.below(4) * graph.weekSteps() / 2;
    givingWay = dice.evenly() ? 1 : 0.5;
    pulling = dice.mostly();
    recruiting = dice.evenly() ? 0 : dice.share();
    freeManager = dice.rarely();
  }

  void seed(TaskNode task) {
    seeds.set(task.index());
  }

  @Override
  public Preferences preferences(TaskNode task) {
    preferences.reset();
    if (task.isMilestone()) {
      return preferences;
    }
    Placement now = schedule.committed(task.index());
    Placement was = former.placement(task);
    boolean seed = seeds.get(task.index());
    preferences.base =
        was.isPlaced() && (!now.isPlaced() || (seed && aim == Aim.RESTORE) || dice.evenly())
            ? was
            : now;
    preferences.manager = manager(graph.projectOf(task));
    preferences.rotation = dice.evenly() ? dice.share() : 0;
    if (graph.hasExternals() && dice.evenly()) {
      preferences.wantedEnd = dice.evenly() ? TaskGraph.NEVER : now.end();
    }
    preferences.loyal = task.isMeeting() && dice.mostly();
    preferences.notBefore = task.isMeeting() && was.isPlaced() && dice.evenly() ? was.start() : 0;
    if (dice.chance(recruiting)) {
      preferences.recruitFrom = dice.evenly() ? preferences.base.end() : 0;
    }
    if (seed && aim != Aim.RESTORE) {
      change(task, preferences.base);
    }
    return preferences;
  }

  private void change(TaskNode task, Placement base) {
    if (!base.isPlaced() || task.isMeeting() || (was(task) ? dice.sometimes() : dice.evenly())) {
      preferences.base = Placement.NONE;
      preferences.loyal = dice.evenly() && was(task);
      preferences.teamSize = dice.sometimes() ? 1 + dice.below(2) : Integer.MAX_VALUE;
      preferences.leastSpeed = dice.sometimes() ? dice.share() : 0;
    } else if (aim == Aim.HASTEN || dice.evenly()) {
      // Mostly the last hours go, as they are the cheapest to move.
      int length = base.end() - base.start();
      preferences.keptUntil =
          dice.sometimes() ? 0 : base.end() - 1 - (int) (length * Math.pow(dice.share(), 2));
    } else {
      preferences.without = base.person(dice.below(base.size()));
    }
    List<PersonNode> candidates = dice.any(task.needs()).candidates();
    if (dice.rarely() && !candidates.isEmpty()) {
      preferences.with = dice.any(candidates).index();
    }
  }

  private boolean was(TaskNode task) {
    return former.placement(task).isPlaced();
  }

  /** Returns the manager to ask for, should none be tied to the project. */
  private int manager(ProjectNode project) {
    List<PersonNode> able = project.managers();
    if (schedule.manager(project.index()) != PersonNode.NOBODY || able.isEmpty()) {
      return PersonNode.NOBODY;
    }
    int staying = former.stayingManager(project);
    if (staying != PersonNode.NOBODY && !freeManager) {
      return staying;
    }
    return dice.evenly() ? dice.any(able).index() : PersonNode.NOBODY;
  }

  @Override
  public boolean pushes(TaskNode task, int end) {
    return seeds.get(task.index())
        ? seedsPush
        : end > schedule.committed(task.index()).end() + patience && pushesLeft-- > 0;
  }

  @Override
  public boolean givesWay(TaskNode task) {
    return dice.chance(givingWay);
  }

  @Override
  public boolean pulls(TaskNode task) {
    boolean hasMoved = !schedule.placement(task.index()).equals(former.placement(task));
    boolean pulled = pulling && (aim == Aim.HASTEN || hasMoved);
    if (pulled) {
      seed(task);
    }
    return pulled;
  }
}
