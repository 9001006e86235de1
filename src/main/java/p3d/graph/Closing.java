package p3d.graph;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import p3d.model.Project;
import p3d.model.Task;
import p3d.model.WorkCalendar;

/** Collects one project's milestones, since it ends with the last of them or of its work. */
final class Closing {
  private final TaskGraph graph;
  private final Project project;
  private final List<TaskNode> open = new ArrayList<>();
  private int settled;
  private int overrun;

  Closing(TaskGraph graph, Project project) {
    this.graph = graph;
    this.project = project;
  }

  /**
   * @param node null unless the milestone waits for open work
   * @param clock the end of all that is settled about it
   */
  void add(Task milestone, @Nullable TaskNode node, long clock) {
    int reached = graph.clamp(clock);
    LocalDate start = milestone.start();
    settled = Math.max(settled, Math.max(reached, asLateAs(start)));
    if (node != null) {
      open.add(node);
    }
    LocalDate deadline = project.deadline();
    // As with a task's deadline, a re-plan cannot mend what waits for nothing but the past.
    if (deadline != null && reached > 0 && (node != null || graph.portfolio().history() == null)) {
      int limit = graph.calendar().clockAt(deadline.plusDays(1));
      if (reached > limit || (start != null && start.isAfter(deadline))) {
        overrun = Math.max(overrun, Math.max(reached, limit + 1));
      }
    }
  }

  /** Returns the clock before which the milestones cannot end, whatever is planned. */
  int settled() {
    return settled;
  }

  /** Returns a clock past the deadline if no plan can keep a milestone within it, else 0. */
  int overrun() {
    return overrun;
  }

  /**
   * Returns the open milestones that may lie after all of the project's work.
   *
   * @param awaited the nodes that some of that work waits for
   */
  List<TaskNode> after(Set<Integer> awaited, int fixedEnd) {
    return open.stream()
        .filter(node -> !awaited.contains(node.index()))
        .filter(
            node ->
                node.release() > fixedEnd
                    || !node.links().stream().allMatch(link -> isAtOwnWork(node, link)))
        .toList();
  }

  private boolean isAtOwnWork(TaskNode milestone, Link link) {
    TaskNode before = graph.task(link.before());
    return link.lag() <= 0 && !before.isMilestone() && before.project() == milestone.project();
  }

  /**
   * Returns a clock that is as late as a day. Its first hour is also the last of the work day
   * before, so it counts a step later, unless it is a day off that makes the project no later.
   */
  private int asLateAs(@Nullable LocalDate day) {
    WorkCalendar calendar = graph.calendar();
    int clock = day == null ? 0 : calendar.clockAt(day);
    if (day == null || clock <= 0) {
      return 0;
    }
    LocalDate due = project.due();
    boolean later =
        calendar.dateAt(clock).equals(day)
            || (due != null && weeksPast(due, day) > weeksPast(due, calendar.dateAt(clock - 1)));
    return graph.clamp(clock + (later ? 1L : 0L));
  }

  static long weeksPast(LocalDate due, LocalDate day) {
    return Math.max(0, (ChronoUnit.DAYS.between(due, day) + 6) / 7);
  }
}
