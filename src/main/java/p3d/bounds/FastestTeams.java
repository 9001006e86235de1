package p3d.bounds;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import p3d.graph.Availability;
import p3d.graph.Meetings;
import p3d.graph.NeedNode;
import p3d.graph.PersonNode;
import p3d.graph.ProjectNode;
import p3d.graph.TaskGraph;
import p3d.graph.TaskNode;

/** Bounds how soon a task can be done, as if its best candidates had nothing else to do. */
final class FastestTeams {
  /** Keeps sums of doubles on the safe side of a proof. */
  static final double SLACK = 1 + 1e-12;

  private final TaskGraph graph;
  private final Map<List<Integer>, List<PersonNode>> shortlists = new HashMap<>();

  private record Likeness(Availability availability, double rate, boolean manages) {}

  FastestTeams(TaskGraph graph) {
    this.graph = graph;
  }

  /**
   * Returns the earliest end of a task from the hour when it is ready, or {@link TaskGraph#NEVER}.
   */
  int earliestEnd(ProjectNode project, TaskNode task, int ready) {
    int from = task.isMeeting() ? Meetings.firstAttended(graph, task, ready) : ready;
    if (from == TaskGraph.NEVER) {
      return from;
    }
    int steps =
        fewestSteps(graph.lastClock() - from, span -> fits(project, task, from, from + span));
    return steps < 0 ? TaskGraph.NEVER : from + steps;
  }

  /** Returns the latest start of a task that ends by {@code to}, or -1. */
  int latestStart(ProjectNode project, TaskNode task, int to) {
    int steps = fewestSteps(to, span -> fits(project, task, to - span, to));
    return steps < 0 ? -1 : to - steps;
  }

  private int fewestSteps(int most, IntPredicate enough) {
    int low = 0;
    int high = Math.min(most, graph.weekSteps());
    while (high <= 0 || !enough.test(high)) {
      if (high >= most) {
        return -1;
      }
      low = high;
      high = Math.min(most, 2 * high);
    }
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (enough.test(middle)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return high;
  }

  private boolean fits(ProjectNode project, TaskNode task, int from, int to) {
    if (task.isMeeting() && Meetings.nextStart(graph, task, from) + task.meeting() > to) {
      return false;
    }
    for (NeedNode need : task.needs()) {
      if (mostWork(project, task, need, from, to) * SLACK < need.work()) {
        return false;
      }
      for (PersonNode person : need.required()) {
        if (need.mostSteps(person, from, to) < Math.max(1, task.meeting())) {
          return false;
        }
      }
    }
    return true;
  }

  double mostWork(ProjectNode project, TaskNode task, NeedNode need, int from, int to) {
    int size =
        Math.min(
            task.isMeeting() ? Meetings.attendance(need) : task.mostOnANeed(),
            need.candidates().size());
    if (size <= 0) {
      return 0;
    }
    // A heap, least first. The best of the managers competes for a place last, as only one may
    // join.
    double[] best = new double[size];
    double manager = 0;
    boolean managersWork = need.role().name().equals(graph.settings().managerRole());
    boolean anyManager = project.managers().size() == graph.managers().size();
    for (PersonNode person : shortlist(need, size)) {
      double rate = need.role().rate(person.index());
      if (rate * (to - from) <= (managersWork ? manager : best[0])) {
        break;
      }
      if (!need.role().manages(person.index())) {
        insert(best, rate * need.mostSteps(person, from, to));
      } else if (anyManager) {
        manager = Math.max(manager, rate * need.mostSteps(person, from, to));
      }
    }
    if (!anyManager
        && !project.managers().isEmpty()
        && need.role().manages(project.managers().get(0).index())
        && need.isOpenTo(project.managers().get(0).index())) {
      PersonNode tied = project.managers().get(0);
      manager = need.role().rate(tied.index()) * need.mostSteps(tied, from, to);
    }
    insert(best, manager);
    double sum = 0;
    for (double work : best) {
      sum += work;
    }
    return need.isPaced()
        ? Math.min(sum, need.mostWorkInAWeek() * (graph.weeksUntil(to) - from / graph.weekSteps()))
        : sum;
  }

  /** Puts a value in place of a heap's least, if it is greater. */
  private static void insert(double[] heap, double value) {
    if (value <= heap[0]) {
      return;
    }
    int at = 0;
    for (int child = 1; child < heap.length; child = 2 * at + 1) {
      child += child + 1 < heap.length && heap[child + 1] < heap[child] ? 1 : 0;
      if (heap[child] >= value) {
        break;
      }
      heap[at] = heap[child];
      at = child;
    }
    heap[at] = value;
  }

  /** Drops candidates once a team's worth of people just like them is listed. */
  private List<PersonNode> shortlist(NeedNode need, int size) {
    if (!need.isOpenToAll()) {
      return need.candidates();
    }
    return shortlists.computeIfAbsent(
        List.of(need.role().index(), size),
        key -> {
          Map<Likeness, Integer> seen = new HashMap<>();
          return need.candidates().stream()
              .filter(
                  person ->
                      seen.merge(
                              new Likeness(
                                  person.availability(),
                                  need.role().rate(person.index()),
                                  need.role().manages(person.index())),
                              1,
                              Integer::sum)
                          <= (need.role().manages(person.index()) ? 1 : size))
              .toList();
        });
  }
}
