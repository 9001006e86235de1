package p3d.placement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import p3d.bounds.EarliestTimes;
import p3d.graph.Link;
import p3d.graph.NeedNode;
import p3d.graph.PersonNode;
import p3d.graph.ProjectNode;
import p3d.graph.RoleNode;
import p3d.graph.TaskGraph;
import p3d.graph.TaskNode;
import p3d.tuning.SearchSettings;

/**
 * What steers drafts and searches: the tuning values, about how long each task takes, and which
 * roles are scarce. None enters a proof.
 */
public final class Estimates {

  private final EarliestTimes earliest;
  private final SearchSettings settings;
  private final Crews crews;
  private final RolePrices prices;
  private final double[] durations;
  private final double[] tails;
  private final double[] lengths;
  private final double[] sizes;
  private final double[] relativeSizes;
  private final double[] limits;
  private final double meanWork;

  private Estimates(
      EarliestTimes earliest,
      SearchSettings settings,
      Crews crews,
      RolePrices prices,
      double[] durations,
      double[] tails) {
    this.earliest = earliest;
    this.settings = settings;
    this.crews = crews;
    this.prices = prices;
    this.durations = durations;
    this.tails = tails;
    List<ProjectNode> projects = graph().projects();
    lengths =
        projects.stream()
            .mapToDouble(
                project ->
                    project.nodes().stream()
                        .mapToDouble(task -> tails[task.index()])
                        .max()
                        .orElse(0))
            .toArray();
    sizes =
        projects.stream()
            .mapToDouble(
                project ->
                    (1 + project.work())
                        * ProjectNode.THOUSANDTHS
                        / Math.max(1, project.priority()))
            .toArray();
    meanWork = projects.stream().mapToDouble(ProjectNode::work).average().orElse(0);
    double mean = Arrays.stream(sizes).map(Math::log).average().orElse(0);
    relativeSizes = Arrays.stream(sizes).map(size -> Math.log(size) - mean).toArray();
    limits = limits(ProjectNode::due);
  }

  /** Returns each task's {@link #limit}, were the projects due at other clocks. */
  public double[] limits(ToDoubleFunction<ProjectNode> due) {
    double[] ends = new double[tails.length];
    // A project's dates wait only for the part of a tail that lies in the project.
    double[] ownTails = tails(graph(), durations, true);
    for (int index = ends.length - 1; index >= 0; index--) {
      TaskNode task = graph().task(index);
      ProjectNode project = graph().projectOf(task);
      ends[index] =
          Math.min(due.applyAsDouble(project), project.deadline()) + tails[index] - ownTails[index];
      ends[index] = Math.min(ends[index], task.deadline() + tails[index] - durations[index]);
      for (Link link : graph().successors(index)) {
        double beyond = tails[index] - tails[link.after()] - lead(link, durations);
        ends[index] = Math.min(ends[index], ends[link.after()] + beyond);
      }
    }
    return ends;
  }

  public static Estimates of(EarliestTimes earliest, SearchSettings settings) {
    TaskGraph graph = earliest.graph();
    double[] paces =
        graph.roles().stream().mapToDouble(role -> meanPace(graph, role, role.holders())).toArray();
    double[] durations =
        graph.tasks().stream()
            .mapToDouble(task -> duration(graph, task, paces, settings.placer().usualTeam()))
            .toArray();
    Crews crews = new Crews(graph);
    return new Estimates(
        earliest,
        settings,
        crews,
        RolePrices.of(graph, crews, settings.placer()),
        durations,
        tails(graph, durations, false));
  }

  private static double duration(TaskGraph graph, TaskNode task, double[] paces, int usualTeam) {
    if (task.isMeeting()) {
      return task.meeting();
    }
    int usualLeast =
        Math.max(1, graph.calendar().stepsCovering(graph.settings().minBookingHours()));
    double duration = 0;
    for (NeedNode need : task.needs()) {
      int team =
          need.isForManager()
              ? 1
              : Math.max(
                  1, Math.min(usualTeam, Math.min(task.mostOnANeed(), need.candidates().size())));
      double pace =
          need.isOpenToAll()
              ? paces[need.role().index()]
              : meanPace(graph, need.role(), need.candidates());
      double least = usualLeast;
      if (need.hasLimits() && !need.candidates().isEmpty()) {
        PersonNode any = need.candidates().get(0);
        pace *=
            Math.min(
                1,
                (need.most(any) + 1e-6)
                    / (any.input().weeklyHours() * graph.calendar().stepsPerHour()));
        least = need.least(any, 0, usualLeast);
      }
      duration =
          Math.max(
              duration,
              Math.min(
                  graph.lastClock(),
                  Math.max(
                      least,
                      need.work()
                          / Math.min(team * pace, need.mostWorkInAWeek() / graph.weekSteps()))));
    }
    return duration;
  }

  private static double[] tails(TaskGraph graph, double[] durations, boolean withinProject) {
    double[] tails = durations.clone();
    for (int index = tails.length - 1; index >= 0; index--) {
      for (Link link : graph.successors(index)) {
        if (!withinProject || graph.task(link.after()).project() == graph.task(index).project()) {
          tails[index] = Math.max(tails[index], tails[link.after()] + lead(link, durations));
        }
      }
    }
    return tails;
  }

  /**
   * Returns the steps between two linked starts: above 0, so that the longest tail first keeps the
   * links.
   */
  private static double lead(Link link, double[] durations) {
    return Math.max(0.01, link.lead(durations[link.before()], durations[link.after()]));
  }

  /**
   * Returns how many times longer than usual a role's holders in a band take, or 0 if the band has
   * none.
   */
  public double slowness(RoleNode role, int band) {
    List<PersonNode> inBand =
        role.holders().stream().filter(person -> crews.bandOf(person.index()) == band).toList();
    return inBand.isEmpty()
        ? 0
        : meanPace(graph(), role, role.holders()) / meanPace(graph(), role, inBand);
  }

  private static double meanPace(TaskGraph graph, RoleNode role, List<PersonNode> people) {
    return Math.max(
        1e-6,
        people.stream()
            .mapToDouble(
                person ->
                    role.rate(person.index())
                        * person.input().weeklyHours()
                        / graph.settings().weekHours())
            .average()
            .orElse(0));
  }

  public TaskGraph graph() {
    return earliest.graph();
  }

  public EarliestTimes earliest() {
    return earliest;
  }

  public SearchSettings settings() {
    return settings;
  }

  public boolean isLarge() {
    return graph().tasksWithWork() > settings.size().large();
  }

  public Crews crews() {
    return crews;
  }

  public RolePrices prices() {
    return prices;
  }

  /** Returns the steps that a usual team takes for a task. */
  public double duration(int task) {
    return durations[task];
  }

  /** Returns the steps from a task's start to the end of all that follows it. */
  public double tail(int task) {
    return tails[task];
  }

  /**
   * Returns the first due date or deadline that waits for a task, as a clock at the end of its
   * tail.
   */
  public double limit(int task) {
    return limits[task];
  }

  /**
   * Returns about the clock by which a task must end for its dates to hold, or {@link
   * TaskGraph#NEVER}.
   */
  public int latestEnd(int task) {
    return limits[task] > graph().lastClock()
        ? TaskGraph.NEVER
        : (int) Math.max(0, limits[task] - tails[task] + durations[task]);
  }

  /** Returns the logarithm of a project's size, less the mean of all. */
  public double relativeSize(ProjectNode project) {
    return relativeSizes[project.index()];
  }

  /** Returns the mean work of a project. */
  public double meanWork() {
    return meanWork;
  }

  /** Returns the longest tail in a project. */
  public double length(ProjectNode project) {
    return lengths[project.index()];
  }

  /**
   * Returns a project's work for each unit of its priority. The flow is least if the smallest go
   * first.
   */
  public double size(ProjectNode project) {
    return sizes[project.index()];
  }

  /** Returns the clock at which a project's first task is released. */
  public int release(ProjectNode project) {
    return project.tasks().stream().mapToInt(earliest::start).min().orElse(graph().now());
  }

  /** Returns the projects in groups that have the same roles and links, task by task. */
  public Collection<List<ProjectNode>> byShape() {
    Map<List<Integer>, List<ProjectNode>> shapes = new LinkedHashMap<>();
    for (ProjectNode project : graph().projects()) {
      List<Integer> shape = new ArrayList<>();
      for (TaskNode task : project.nodes()) {
        task.needs().stream().map(need -> need.role().index()).forEach(shape::add);
        task.links().stream()
            .filter(link -> graph().task(link.before()).project() == project.index())
            .forEach(link -> shape.add(link.before() - task.index()));
        shape.add(Integer.MAX_VALUE);
      }
      shapes.computeIfAbsent(shape, key -> new ArrayList<>()).add(project);
    }
    return shapes.values();
  }
}
