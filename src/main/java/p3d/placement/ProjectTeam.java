package p3d.placement;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import p3d.bounds.TeamCover;
import p3d.graph.NeedNode;
import p3d.graph.PersonNode;
import p3d.graph.Placement;
import p3d.graph.ProjectNode;
import p3d.graph.TaskGraph;
import p3d.graph.TaskNode;
import p3d.graph.TeamLimit;

/**
 * Keeps a project's team within its Max people. A task may bring people in only while the seats
 * that are left suffice for the tasks that are not yet placed.
 */
public final class ProjectTeam {
  private final WorkingSchedule schedule;
  private final TaskGraph graph;

  public ProjectTeam(WorkingSchedule schedule) {
    this.schedule = schedule;
    graph = schedule.graph();
  }

  /** Returns whether a removed task's placement keeps the limit, and leaves enough seats. */
  public boolean allows(TaskNode task, Placement placement) {
    ProjectNode project = graph.projectOf(task);
    if (!project.team().binds()) {
      return true;
    }
    BitSet people = schedule.people(project);
    people.or(placement.people());
    return new TeamCover(project, people, manager(task, task.managerIn(placement)))
        .completeFor(pending(task));
  }

  /** Returns whether it also takes no more than its share of the seats. */
  boolean welcomes(TaskNode task, Placement placement) {
    BitSet newcomers = placement.people();
    TeamCover team = team(task);
    newcomers.andNot(team.members());
    return newcomers.cardinality() <= share(task, team) && allows(task, placement);
  }

  /**
   * Returns a team that can staff all that is removed, with as many as it can of a placement's
   * busiest people; or null if it finds none.
   */
  @Nullable TeamCover nearest(TaskNode task, Placement wished) {
    ProjectNode project = graph.projectOf(task);
    List<TaskNode> removed = pending(task);
    removed.add(0, task);
    TeamCover best = team(task);
    BitSet people = (BitSet) best.members().clone();
    int seats = share(task, best);
    if (!best.completeFor(removed)) {
      return null;
    }
    int manager = PersonNode.NOBODY;
    for (int person : busiestFirst(wished)) {
      int cost = people.get(person) ? 0 : 1;
      int withThem = task.managerIn(wished) == person ? person : manager;
      if (cost <= seats && (cost > 0 || withThem != manager)) {
        people.set(person);
        TeamCover cover = new TeamCover(project, people, manager(task, withThem));
        if (cover.completeFor(removed)) {
          best = cover;
          seats -= cost;
          manager = withThem;
        } else {
          people.set(person, cost == 0);
        }
      }
    }
    return best;
  }

  private TeamCover team(TaskNode task) {
    ProjectNode project = graph.projectOf(task);
    return new TeamCover(project, schedule.people(project), schedule.manager(task.project()));
  }

  private int manager(TaskNode task, int inTask) {
    return inTask == PersonNode.NOBODY ? schedule.manager(task.project()) : inTask;
  }

  /**
   * Shares the free seats by the work that is removed in each role, so that a short first task does
   * not take them all.
   */
  private int share(TaskNode task, TeamCover team) {
    TeamLimit limit = graph.projectOf(task).team();
    double own = task.work();
    double all = own;
    for (TaskNode other : pending(task)) {
      for (NeedNode need : other.needs()) {
        all += need.work();
        own +=
            task.needs().stream().anyMatch(each -> each.role().equals(need.role()))
                ? need.work()
                : 0;
      }
    }
    int free = limit.seats() + limit.veterans().size() - team.members().cardinality();
    return Math.max(task.needs().size(), (int) Math.round(free * own / all));
  }

  private List<TaskNode> pending(TaskNode task) {
    List<TaskNode> pending = new ArrayList<>();
    for (TaskNode other : graph.projectOf(task).tasks()) {
      if (!other.equals(task) && !schedule.placement(other.index()).isPlaced()) {
        pending.add(other);
      }
    }
    return pending;
  }

  private static List<Integer> busiestFirst(Placement placement) {
    Map<Integer, Integer> steps = new TreeMap<>();
    for (int at = 0; at < placement.size(); at++) {
      steps.merge(placement.person(at), placement.steps(at), Integer::sum);
    }
    return steps.entrySet().stream()
        .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
        .map(Map.Entry::getKey)
        .toList();
  }
}
