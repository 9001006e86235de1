package p3d.placement;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.random.RandomGenerator;
import p3d.graph.Link;
import p3d.graph.PersonNode;
import p3d.graph.Placement;
import p3d.graph.ProjectNode;
import p3d.graph.Schedule;
import p3d.graph.TaskGraph;
import p3d.graph.TaskNode;

/**
 * A schedule that is being changed, with the hours that it leaves free. Changes can be undone until
 * they are committed.
 */
public final class WorkingSchedule {
  public final Occupancy occupancy;

  private final TaskGraph graph;
  private final Placement[] placements;
  private final Placement[] committed;
  private final int[] touched;
  private final boolean[] isTouched;
  private int touches;

  /** By project, the manager who works on it, and on how many of its placed tasks. */
  private final int[] managers;

  private final int[] managed;

  /** Starts with nothing placed. */
  public WorkingSchedule(TaskGraph graph) {
    this.graph = graph;
    occupancy = new Occupancy(graph);
    placements = new Placement[graph.tasks().size()];
    Arrays.fill(placements, Placement.NONE);
    committed = placements.clone();
    touched = new int[placements.length];
    isTouched = new boolean[placements.length];
    managers = new int[graph.projects().size()];
    managed = new int[managers.length];
  }

  public static WorkingSchedule of(TaskGraph graph, Placement[] placements) {
    WorkingSchedule working = new WorkingSchedule(graph);
    graph.tasks().forEach(task -> working.put(task, placements[task.index()]));
    working.commit();
    return working;
  }

  public TaskGraph graph() {
    return graph;
  }

  public Placement placement(int task) {
    return placements[task];
  }

  /** Returns a task's placement as of the last commit. */
  public Placement committed(int task) {
    return committed[task];
  }

  /** Returns the earliest start that a task's release and its placed predecessors allow. */
  public int ready(TaskNode task) {
    return Math.min(task.ready(placements), graph.lastClock());
  }

  /** Returns the same as of the last commit. */
  public int committedReady(TaskNode task) {
    return Math.min(task.ready(committed), graph.lastClock());
  }

  /** See {@link TaskNode#lastAwaited}. */
  public int lastAwaited(TaskNode task) {
    return task.lastAwaited(placements);
  }

  /** Returns the clock before which a task's placed predecessors do not let it end. */
  public int leastEnd(TaskNode task) {
    int end = 0;
    for (int at = 0; at < task.links().size(); at++) {
      Link link = task.links().get(at);
      end =
          Math.max(
              end,
              placements[link.before()].isPlaced()
                  ? link.leastEnd(
                      placements[link.before()].start(), placements[link.before()].end())
                  : 0);
    }
    return end;
  }

  /**
   * Returns the manager whom pins or placed work tie to a project, or {@link PersonNode#NOBODY}.
   */
  public int manager(int project) {
    if (managed[project] > 0) {
      return managers[project];
    }
    List<PersonNode> able = graph.projects().get(project).managers();
    return able.size() == 1 ? able.get(0).index() : PersonNode.NOBODY;
  }

  /** Returns a bit for each person in a project's placed tasks. */
  BitSet people(ProjectNode project) {
    BitSet people = new BitSet();
    project.tasks().forEach(task -> people.or(placements[task.index()].people()));
    return people;
  }

  public boolean isPlanned(ProjectNode project) {
    return placements[project.finish().index()].isPlaced();
  }

  /** Returns a task that a person has in a week, or -1. */
  public int anyTask(int person, int week, RandomGenerator random) {
    return occupancy.anyTask(person, week, random.nextInt(1 << 20));
  }

  /** Replaces a task's placement with one that fits the free hours. */
  public void put(TaskNode task, Placement placement) {
    int index = task.index();
    if (!isTouched[index]) {
      isTouched[index] = true;
      touched[touches++] = index;
    }
    set(task, placement);
  }

  public void remove(TaskNode task) {
    put(task, Placement.NONE);
  }

  /** Removes a whole project, and each project that follows it. */
  public void leaveOut(ProjectNode project) {
    for (ProjectNode each : graph.withFollowers(project)) {
      for (int at = 0; at < each.nodes().size(); at++) {
        remove(each.nodes().get(at));
      }
    }
  }

  private void set(TaskNode task, Placement placement) {
    book(task, placements[task.index()], false);
    placements[task.index()] = placement;
    book(task, placement, true);
  }

  private void book(TaskNode task, Placement placement, boolean taken) {
    if (placement.size() > 0) {
      occupancy.book(task, placement, taken);
      int manager = task.managerIn(placement);
      if (manager != PersonNode.NOBODY) {
        managers[task.project()] = manager;
        managed[task.project()] += taken ? 1 : -1;
      }
    }
  }

  /** Returns how many tasks were removed or placed since the last commit. */
  public int touches() {
    return touches;
  }

  public int touched(int at) {
    return touched[at];
  }

  /** Returns whether a task's placement differs from the committed one. */
  @SuppressWarnings(
      "ReferenceEquality") // The placer hands back the committed object for an equal placement.
  public boolean isChanged(int task) {
    return placements[task] != committed[task];
  }

  public void commit() {
    for (; touches > 0; touches--) {
      int task = touched[touches - 1];
      committed[task] = placements[task];
      isTouched[task] = false;
    }
  }

  public void undo() {
    // All new bookings go first, since the old ones may need their hours.
    for (int at = 0; at < touches; at++) {
      if (isChanged(touched[at])) {
        set(graph.task(touched[at]), Placement.NONE);
      }
    }
    for (int at = 0; at < touches; at++) {
      if (isChanged(touched[at])) {
        set(graph.task(touched[at]), committed[touched[at]]);
      }
    }
    commit();
  }

  public Placement[] placements() {
    return placements.clone();
  }

  public Schedule toSchedule() {
    return new Schedule(graph, placements);
  }
}
