package p3d.graph;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import p3d.model.Slot;

/**
 * The coming work of the earlier plan, on today's graph. Its placements may break today's rules.
 */
public final class FormerPlan {
  private final TaskGraph graph;
  private final Placement[] placements;
  private final int[] finishes;
  private final int[] ends;

  /** Reads the history of a re-plan's graph. */
  public FormerPlan(TaskGraph graph) {
    this(graph, Objects.requireNonNull(graph.portfolio().history()).formerFuture());
  }

  /** Takes the slots of any plan, less those that the graph has fixed. */
  public FormerPlan(TaskGraph graph, List<Slot> slots) {
    this.graph = graph;
    placements = Placements.of(graph, slots);
    Map<String, Integer> last = new HashMap<>();
    slots.stream()
        .filter(slot -> !graph.isStanding(slot))
        .forEach(
            slot ->
                last.merge(
                    slot.project(),
                    graph.clamp(graph.calendar().clockAt(slot.date(), slot.to())),
                    Math::max));
    finishes =
        graph.projects().stream()
            .mapToInt(project -> last.getOrDefault(project.name(), 0))
            .toArray();
    Placement[] reached = placements.clone();
    graph.tasks().stream()
        .filter(TaskNode::isMilestone)
        .forEach(
            task ->
                reached[task.index()] =
                    Placement.at(Math.min(task.ready(reached), graph.lastClock())));
    ends =
        graph.projects().stream()
            .mapToInt(
                project -> Math.max(finish(project), project.end(reached[project.end().index()])))
            .toArray();
  }

  /** Returns {@link Placement#NONE} for a milestone, and for a task that had no coming work. */
  public Placement placement(TaskNode task) {
    return placements[task.index()];
  }

  /** Returns whether a project had coming work. */
  public boolean has(ProjectNode project) {
    return finishes[project.index()] > 0;
  }

  /** Returns the clock at which a project's work was to end, or 0 if none was to come. */
  public int finish(ProjectNode project) {
    return finishes[project.index()];
  }

  /** Returns the clock at which it was to end, with today's milestones after that work. */
  public int end(ProjectNode project) {
    return ends[project.index()];
  }

  /** Returns a project's former manager if they can go on to its former end, else nobody. */
  public int stayingManager(ProjectNode project) {
    int former = project.formerManager();
    if (former == PersonNode.NOBODY || !project.managers().contains(graph.person(former))) {
      return PersonNode.NOBODY;
    }
    int leaves = graph.person(former).availability().end();
    return project.tasks().stream()
            .anyMatch(
                task -> task.managerIn(placement(task)) == former && placement(task).end() > leaves)
        ? PersonNode.NOBODY
        : former;
  }

  /** Returns how many of a booking's steps its person is no longer there for. */
  public int lostSteps(Placement placement, int booking) {
    Availability own = graph.person(placement.person(booking)).availability();
    int week = placement.week(booking);
    int open = 0;
    for (int word = 0; word < Bits.words(graph.weekSteps()); word++) {
      open += Long.bitCount(placement.bits(booking, word) & own.openBits(week, word));
    }
    return placement.steps(booking) - Math.min(open, own.room(week));
  }

  /**
   * Returns the work of a task that its former hours no longer cover, as it has grown or people are
   * away.
   */
  public double missingWork(TaskNode task) {
    Placement was = placement(task);
    double missing = task.work();
    for (int at = 0; at < was.size(); at++) {
      missing -=
          (was.steps(at) - lostSteps(was, at))
              * task.needs().get(was.need(at)).role().rate(was.person(at), was.week(at));
    }
    return Math.max(0, missing);
  }
}
