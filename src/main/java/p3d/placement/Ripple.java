package p3d.placement;

import java.util.List;
import java.util.function.Function;
import p3d.graph.Link;
import p3d.graph.Placement;
import p3d.graph.ProjectNode;
import p3d.graph.TaskGraph;
import p3d.graph.TaskNode;

/**
 * Places removed tasks again, and removes in turn each successor that no longer follows, or that
 * could start sooner.
 */
public final class Ripple {
  private final TaskGraph graph;
  private final WorkingSchedule schedule;
  private final Placer placer;
  private final Estimates estimates;
  private final TaskHeap queue = new TaskHeap();

  // By task.
  private final boolean[] waiting;
  private final double[] ranks;
  private final double[] keys;

  public Ripple(WorkingSchedule schedule, Estimates estimates) {
    this.schedule = schedule;
    this.estimates = estimates;
    graph = schedule.graph();
    placer = new Placer(schedule, estimates);
    waiting = new boolean[graph.tasks().size()];
    ranks = new double[waiting.length];
    keys = new double[waiting.length];
  }

  /** Removes a task. Tasks go back in the order of their rank, in steps, less their tail. */
  public void remove(TaskNode task, double rank) {
    int index = task.index();
    if (!waiting[index]) {
      schedule.remove(task);
      waiting[index] = true;
      ranks[index] = rank;
      enqueue(index, rank - estimates.tail(index));
    }
  }

  /** Removes all of a project, and takes up those that it follows and that are left out. */
  public void takeUp(ProjectNode project, double rank) {
    for (ProjectNode each : graph.withFollowed(project)) {
      if (each.equals(project) || !schedule.committed(each.finish().index()).isPlaced()) {
        each.nodes().forEach(task -> remove(task, rank));
      }
    }
  }

  /** Leaves a project out, though some of its tasks may be waiting for their place. */
  public void leaveOut(ProjectNode project) {
    schedule.leaveOut(project);
    for (ProjectNode each : graph.withFollowers(project)) {
      each.nodes().forEach(task -> waiting[task.index()] = false);
    }
  }

  /**
   * Places all that is removed. A project in which a task finds no place is left out.
   *
   * @param pull whether successors that could start sooner are removed too
   * @return false if it gave up, as a task found no place by its {@link Preferences#notAfter}; the
   *     schedule's changes must then be undone
   */
  public boolean place(Function<TaskNode, Preferences> preferences, boolean pull) {
    boolean goingOn = true;
    while (!queue.isEmpty()) {
      TaskNode task = graph.task(queue.poll());
      if (goingOn && waiting[task.index()]) {
        goingOn = place(task, preferences.apply(task), pull);
      } else {
        waiting[task.index()] = false;
      }
    }
    return goingOn;
  }

  private boolean place(TaskNode task, Preferences preferences, boolean pull) {
    int missing = missingPredecessor(task);
    if (missing >= 0 && waiting[missing]) {
      enqueue(task.index(), Math.nextUp(keys[missing]));
      return true;
    }
    waiting[task.index()] = false;
    if (missing < 0 && placer.place(task, preferences)) {
      removeSuccessors(task, pull);
    } else if (missing < 0 && preferences.notAfter < TaskGraph.NEVER) {
      return false;
    } else {
      leaveOut(graph.projectOf(task));
    }
    return true;
  }

  private void enqueue(int task, double key) {
    keys[task] = key;
    queue.add(task, key);
  }

  private int missingPredecessor(TaskNode task) {
    for (int at = 0; at < task.links().size(); at++) {
      int before = task.links().get(at).before();
      if (!schedule.placement(before).isPlaced()) {
        return before;
      }
    }
    return -1;
  }

  private void removeSuccessors(TaskNode task, boolean pull) {
    Placement now = schedule.placement(task.index());
    Placement was = schedule.committed(task.index());
    List<Link> links = graph.successors(task.index());
    for (int at = 0; at < links.size(); at++) {
      Link link = links.get(at);
      Placement later = schedule.placement(link.after());
      TaskNode successor = graph.task(link.after());
      if (later.isPlaced()
          && (successor.isMilestone()
              || !link.isKept(now, later)
              || (pull
                  && link.isEased(was, now)
                  && (link.isToEnd()
                      || schedule.ready(successor)
                          < Math.min(later.start(), link.ready(was.start(), was.end())))))) {
        remove(successor, ranks[task.index()]);
      }
    }
  }
}
