package p3d.explain;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import p3d.bounds.EarliestTimes;
import p3d.graph.Link;
import p3d.graph.PersonNode;
import p3d.graph.Placement;
import p3d.graph.ProjectNode;
import p3d.graph.Schedule;
import p3d.graph.TaskGraph;
import p3d.graph.TaskNode;
import p3d.placement.Estimates;
import p3d.placement.Placer;
import p3d.placement.Preferences;
import p3d.placement.ProjectTeam;
import p3d.placement.WorkingSchedule;

/** The passes that change a schedule in hand, and keep what they can of it. */
final class Rearrangement {
  /** Few tasks still move in a third round. */
  private static final int ROUNDS = 3;

  private final TaskGraph graph;
  private final EarliestTimes earliest;
  private final Schedule original;
  private final WorkingSchedule schedule;
  private final Placer placer;
  private final ProjectTeam team;
  private final Preferences preferences = new Preferences();

  /** The original's placed tasks by their start, as far as the links allow. */
  private final List<TaskNode> queue;

  private final int[] managers;
  private long effort;

  /** How a task that has lost its hours spares those of others. See {@link Preferences}. */
  record Thrift(double leastMerit, double wastePrice) {}

  /**
   * @param start what is placed to begin with
   */
  Rearrangement(Estimates estimates, Schedule original, Placement[] start) {
    this.original = original;
    graph = estimates.graph();
    earliest = estimates.earliest();
    schedule = WorkingSchedule.of(graph, start);
    placer = new Placer(schedule, estimates);
    team = new ProjectTeam(schedule);
    managers = graph.projects().stream().mapToInt(original::manager).toArray();
    int[] keys = new int[start.length];
    for (TaskNode task : graph.tasks()) {
      keys[task.index()] = original.placement(task).start();
      for (Link link : task.links()) {
        keys[task.index()] = Math.max(keys[task.index()], keys[link.before()]);
      }
    }
    queue =
        graph.tasks().stream()
            .filter(task -> original.placement(task).isPlaced())
            .sorted(Comparator.comparingInt(task -> keys[task.index()]))
            .toList();
    effort = start.length;
  }

  /** Returns the nodes copied, and the tasks placed. */
  long effort() {
    return effort;
  }

  /** Moves tasks up into free hours, those of late projects first. None ends later than it did. */
  Schedule closeUp() {
    boolean moved = true;
    for (int round = 0; round < ROUNDS && moved; round++) {
      moved = false;
      for (TaskNode task : queue) {
        moved |= isLate(graph.projectOf(task)) && moveUp(task);
      }
      for (TaskNode task : queue) {
        moved |= moveUp(task);
      }
    }
    return schedule.toSchedule();
  }

  private boolean isLate(ProjectNode project) {
    return project.end(schedule.placement(project.end().index())) > project.due();
  }

  private boolean moveUp(TaskNode task) {
    Placement was = schedule.placement(task.index());
    if (!was.isPlaced() || was.end() <= earliest.end(task)) {
      return false;
    }
    schedule.remove(task);
    preferences.reset().notAfter = was.end();
    if (place(task) && schedule.placement(task.index()).end() < was.end() && leads(task)) {
      return true;
    }
    schedule.put(task, was);
    return false;
  }

  /**
   * Places the rest of the original around what is placed, in its order. A task keeps its hours if
   * it can, and else may take those of one that began later. A project with a task that finds none
   * is left out.
   *
   * @param spared the projects whose hours no other may take
   * @param ahead those of them that are placed before all others, with all that they follow
   */
  Schedule makeWay(BitSet spared, BitSet ahead, Thrift thrift) {
    List<TaskNode> rest =
        queue.stream()
            .filter(task -> !schedule.placement(task.index()).isPlaced())
            .sorted(Comparator.comparing(task -> !ahead.get(task.project())))
            .toList();
    rest.stream().filter(task -> spared.get(task.project())).forEach(this::keep);
    BitSet dropped = new BitSet();
    for (TaskNode task : rest) {
      if (dropped.get(task.project())) {
        continue;
      }
      if (!spared.get(task.project())) {
        keep(task);
      }
      if (schedule.placement(task.index()).isPlaced() && follows(task)) {
        continue;
      }
      schedule.remove(task);
      preferences.reset().leastMerit = thrift.leastMerit();
      preferences.wastePrice = thrift.wastePrice();
      if (!place(task)) {
        schedule.leaveOut(graph.projectOf(task));
        graph.withFollowers(graph.projectOf(task)).forEach(each -> dropped.set(each.index()));
      }
    }
    return schedule.toSchedule();
  }

  private void keep(TaskNode task) {
    Placement was = original.placement(task);
    int manager = task.managerIn(was);
    int tied = schedule.manager(task.project());
    if (!task.isMilestone()
        && (manager == tied || manager == PersonNode.NOBODY || tied == PersonNode.NOBODY)
        && IntStream.range(0, was.size()).allMatch(at -> schedule.occupancy.fits(task, was, at))
        && team.allows(task, was)) {
      schedule.put(task, was);
    }
  }

  private boolean place(TaskNode task) {
    effort++;
    preferences.manager = managers[task.project()];
    return placer.place(task, preferences);
  }

  private boolean follows(TaskNode task) {
    return task.links().stream().allMatch(this::isKept);
  }

  private boolean leads(TaskNode task) {
    return graph.successors(task.index()).stream().allMatch(this::isKept);
  }

  private boolean isKept(Link link) {
    Placement later = schedule.placement(link.after());
    return !later.isPlaced() || link.isKept(schedule.placement(link.before()), later);
  }
}
