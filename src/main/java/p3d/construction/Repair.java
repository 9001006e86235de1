package p3d.construction;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import p3d.graph.FormerPlan;
import p3d.graph.Link;
import p3d.graph.PersonNode;
import p3d.graph.Placement;
import p3d.graph.ProjectNode;
import p3d.graph.TaskGraph;
import p3d.graph.TaskNode;
import p3d.placement.Estimates;
import p3d.placement.Preferences;
import p3d.placement.Shift;
import p3d.placement.WorkingSchedule;

/** Drafts a re-plan in place: each task stays as the earlier plan had it, as far as it can. */
public final class Repair {
  /** About the tasks that all ways together may place. */
  private static final int MOST_PLACEMENTS = 20_000;

  private final Estimates estimates;
  private final TaskGraph graph;
  private final FormerPlan former;
  private final boolean trimmed;

  /**
   * By task, the last end that delays no project into another week, and the last that misses no
   * deadline.
   */
  private final int[] harmless;

  private final int[] latest;

  /**
   * One way to repair.
   *
   * @param patience the steps by which a project may slip before its tasks push others; {@link
   *     TaskGraph#NEVER} for gaps only
   * @param recruits whether people may join a team to keep its task on time
   * @param urgent whether new projects may push others to meet their due dates
   * @param byStart whether tasks take their turns in the order of their starts, and hold no hours
   *     until then
   */
  public record Way(int patience, boolean recruits, boolean urgent, boolean byStart) {
    public static final Way GAPS_ONLY = new Way(TaskGraph.NEVER, false, false, false);
  }

  /**
   * @param trimmed whether tasks give back the hours that they do not need
   */
  public Repair(Estimates estimates, FormerPlan former, boolean trimmed) {
    this.estimates = estimates;
    this.former = former;
    this.trimmed = trimmed;
    graph = estimates.graph();
    harmless =
        latestEnds(
            project ->
                former.has(project)
                    ? graph.weeksUntil(former.finish(project)) * graph.weekSteps()
                        + former.end(project)
                        - former.finish(project)
                    : project.due());
    latest = latestEnds(project -> TaskGraph.NEVER);
  }

  /**
   * Returns the ways that are worth a pass, the gentlest first. A large portfolio gets only some of
   * them, evenly spread.
   */
  public List<Way> ways() {
    List<Way> ways = new ArrayList<>(List.of(Way.GAPS_ONLY));
    boolean anyDated =
        graph.projects().stream()
            .anyMatch(
                project -> !former.has(project) && !project.tasks().isEmpty() && isDated(project));
    for (boolean urgent : anyDated ? List.of(false, true) : List.of(false)) {
      for (int patience :
          new int[] {2 * graph.weekSteps(), graph.weekSteps(), 0, -TaskGraph.NEVER}) {
        ways.add(new Way(patience, false, urgent, false));
        ways.add(new Way(patience, true, urgent, false));
      }
      ways.add(new Way(TaskGraph.NEVER, false, urgent, true));
      ways.add(new Way(TaskGraph.NEVER, true, urgent, true));
    }
    int stride = 1 + (ways.size() - 1) * graph.tasksWithWork() / MOST_PLACEMENTS / 2 * 2;
    return IntStream.range(0, ways.size())
        .filter(at -> at % stride == 0)
        .mapToObj(ways::get)
        .toList();
  }

  /**
   * Returns what one way could place. A project that is missing is a new bid, or found no place.
   */
  public WorkingSchedule by(Way way) {
    WorkingSchedule schedule = new WorkingSchedule(graph);
    Shift shift = new Shift(schedule, estimates);
    int[] managers = graph.projects().stream().mapToInt(former::stayingManager).toArray();
    List<TaskNode> wanted =
        graph.tasks().stream().filter(task -> isWanted(graph.projectOf(task))).toList();
    for (TaskNode task : way.byStart() ? List.<TaskNode>of() : wanted) {
      shift.reserve(task, base(task, managers[task.project()]), managers[task.project()]);
    }
    for (TaskNode task : wanted) {
      ProjectNode project = graph.projectOf(task);
      shift.add(
          task,
          former.has(project) || project.tasks().isEmpty()
              ? way.byStart() && !task.isMilestone() && former.placement(task).isPlaced()
                  ? former.placement(task).start()
                  : former.placement(task).end()
              : way.urgent() && isDated(project)
                  ? estimates.earliest().end(task)
                  : TaskGraph.NEVER - project.priority() / (1 + project.work()));
    }
    shift.run(new Choices(way, managers));
    schedule.commit();
    return schedule;
  }

  /**
   * A manager who leaves before their work ends hands over all of it, as a project has one manager.
   */
  private Placement base(TaskNode task, int manager) {
    Placement was = former.placement(task);
    int leaver = graph.projectOf(task).formerManager();
    return manager != PersonNode.NOBODY || !was.has(leaver)
        ? was
        : Placement.of(
            graph.weekSteps(),
            was.bookings().stream()
                .filter(
                    booking ->
                        booking.person() != leaver
                            || !task.needs().get(booking.need()).role().manages(leaver))
                .toList());
  }

  private boolean isWanted(ProjectNode project) {
    return estimates.earliest().isPossible(project)
        && graph.withFollowers(project).stream()
            .anyMatch(each -> !each.optional() || former.has(each));
  }

  private boolean isDated(ProjectNode project) {
    return harmless[project.tasks().get(0).index()] < graph.lastClock();
  }

  /** Walks back from each project's end, with the tasks as long as they were. */
  private int[] latestEnds(ToIntFunction<ProjectNode> ofProject) {
    int[] ends = new int[graph.tasks().size()];
    for (int index = ends.length - 1; index >= 0; index--) {
      TaskNode task = graph.task(index);
      ends[index] = Math.min(task.deadline(), ofProject.applyAsInt(graph.projectOf(task)));
      for (Link link : graph.successors(index)) {
        int start = ends[link.after()] - length(graph.task(link.after()));
        int from = (link.isToEnd() ? ends[link.after()] : start) - link.lag();
        ends[index] = Math.min(ends[index], link.isFromStart() ? from + length(task) : from);
      }
    }
    return ends;
  }

  private int length(TaskNode task) {
    Placement was = former.placement(task);
    return was.isPlaced() ? was.end() - was.start() : (int) estimates.duration(task.index());
  }

  /** One way's choices for each task. */
  private final class Choices implements Shift.Policy {
    private final Way way;
    private final int[] managers;
    private final BitSet followers = new BitSet();
    private boolean pushesAll;
    private final Preferences preferences = new Preferences();

    Choices(Way way, int[] managers) {
      this.way = way;
      this.managers = managers;
    }

    @Override
    public Preferences preferences(TaskNode task) {
      preferences.reset();
      preferences.manager = managers[task.project()];
      preferences.base = base(task, preferences.manager);
      preferences.trimmed = trimmed;
      preferences.recruitFrom = way.recruits() ? preferences.base.end() : TaskGraph.NEVER;
      preferences.loyal = task.isMeeting();
      Placement was = former.placement(task);
      // A meeting that must move is put off, never brought forward.
      preferences.notBefore = was.isPlaced() && task.isMeeting() ? was.start() : 0;
      return preferences;
    }

    /**
     * A task that is delayed may always take the hours of those that follow it, which must move
     * anyway.
     */
    @Override
    public boolean pushes(TaskNode task, int end) {
      boolean isNew = !former.has(graph.projectOf(task));
      boolean delayed = end > former.placement(task).end();
      pushesAll =
          way.patience() < TaskGraph.NEVER
              && delayed
              && (!isNew || way.urgent())
              && end
                  > Math.min(
                      latest[task.index()], harmless[task.index()] + (isNew ? 0 : way.patience()));
      followers.clear();
      if (delayed && !isNew && !pushesAll) {
        findFollowers(task);
      }
      return pushesAll || !followers.isEmpty();
    }

    private void findFollowers(TaskNode task) {
      for (int at = task.index(); at >= 0; at = followers.nextSetBit(at + 1)) {
        graph.successors(at).stream()
            .filter(Link::awaitsEnd)
            .forEach(link -> followers.set(link.after()));
      }
    }

    @Override
    public boolean givesWay(TaskNode task) {
      return pushesAll || followers.get(task.index());
    }

    @Override
    public boolean pulls(TaskNode task) {
      return false;
    }
  }
}
