package p3d.milp;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import p3d.bounds.Windows;
import p3d.graph.NeedNode;
import p3d.graph.PersonNode;
import p3d.graph.ProjectNode;
import p3d.graph.Schedule;
import p3d.graph.TaskGraph;
import p3d.graph.TaskNode;
import p3d.model.Level;

/**
 * Asks for a plan within some windows and costs.
 *
 * @param weeks a task whose window reaches past this week is open: it needs only a team, and the
 *     bookings of members who have left by then. That makes the question a relaxation: a no still
 *     holds, but a yes gives no plan
 * @param caps the most that some levels may cost; the makespan is held by the windows
 * @param minimise the level to make least, or null for any plan
 * @param hint a schedule to search near
 */
public record Question(
    Windows windows,
    int weeks,
    Map<Level, Long> caps,
    @Nullable Level minimise,
    @Nullable Schedule hint) {

  public Question {
    caps = Collections.unmodifiableMap(new TreeMap<>(caps));
  }

  TaskGraph graph() {
    return windows.graph();
  }

  /** Returns whether the task is modelled in full, and not open. */
  boolean covers(TaskNode task) {
    return windows.latestEnd(task) <= horizon();
  }

  int horizon() {
    return weeks * graph().weekSteps();
  }

  /** Returns whether someone could do an open task's work after the horizon. */
  boolean defers(TaskNode task, NeedNode need, PersonNode person) {
    return !covers(task)
        && person.availability().end() > horizon()
        && need.role().endWeek(person.index()) > weeks;
  }

  /**
   * Leaves out the open tasks that say nothing new: those of a project that has a team for good.
   */
  boolean models(ProjectNode project, TaskNode task) {
    return covers(task)
        || hint == null
        || graph().hasExternals()
        || !isStaffedForGood(project, hint);
  }

  private boolean isStaffedForGood(ProjectNode project, Schedule schedule) {
    return schedule.isPlanned(project)
        && project.tasks().stream()
            .flatMap(task -> schedule.placement(task).bookings().stream())
            .allMatch(booking -> graph().person(booking.person()).availability().end() > horizon());
  }

  /** Returns whether any task is open. */
  public boolean isRelaxed() {
    return graph().projects().stream()
        .filter(windows::fits)
        .flatMap(project -> project.tasks().stream())
        .anyMatch(task -> !covers(task));
  }

  /** Returns about how many bookings the model has to choose from. */
  public long size() {
    long size = 0;
    for (ProjectNode project : graph().projects()) {
      for (TaskNode task : project.tasks()) {
        int end = Math.min(windows.latestEnd(task), horizon());
        long span = Math.max(0, graph().weeksUntil(end - windows.earliestStart(task)));
        for (NeedNode need : models(project, task) ? task.needs() : List.<NeedNode>of()) {
          for (PersonNode person : need.candidates()) {
            size += defers(task, need, person) ? 1 : span;
          }
        }
      }
    }
    return size;
  }
}
