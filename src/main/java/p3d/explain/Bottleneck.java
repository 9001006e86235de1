package p3d.explain;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import p3d.bounds.Bound;
import p3d.bounds.EarliestTimes;
import p3d.bounds.WorkloadBound;
import p3d.graph.NeedNode;
import p3d.graph.PersonNode;
import p3d.graph.Placement;
import p3d.graph.ProjectNode;
import p3d.graph.RoleNode;
import p3d.graph.Schedule;
import p3d.graph.TaskGraph;
import p3d.graph.TaskNode;
import p3d.model.Level;
import p3d.model.Portfolio;
import p3d.model.Project;
import p3d.model.text.Words;

/** Says what holds back the plan in hand, with the bids that it takes. */
final class Bottleneck {
  private static final int MOST_ROLES = 3;

  private final EarliestTimes earliest;
  private final TaskGraph graph;
  private final Schedule plan;

  // By role: the steps that projects lost, and the weeks in which they did.
  private final double[] lost;
  private final BitSet[] weeks;

  private Bottleneck(EarliestTimes earliest, Schedule plan) {
    this.earliest = earliest;
    this.plan = plan;
    graph = plan.graph();
    lost = new double[graph.roles().size()];
    weeks = Stream.generate(BitSet::new).limit(lost.length).toArray(BitSet[]::new);
  }

  /**
   * @param bound holds for every plan, so it counts no bid
   */
  static String of(EarliestTimes earliest, Schedule plan, Bound bound) {
    if (plan.weeks() == bound.weeks() && plan.cost(Level.LATENESS) == 0) {
      return bound.cause();
    }
    Bound withBids = withBids(plan).filter(higher -> higher.weeks() > bound.weeks()).orElse(bound);
    String waits = new Bottleneck(earliest, plan).waits();
    String length =
        !withBids.equals(bound)
            ? "With the bids taken, no plan is shorter than "
                + Words.count(withBids.weeks(), "week")
                + ". "
                + withBids.cause()
            : bound.weeks() == plan.weeks() ? bound.cause() : "";
    String both = (waits + " " + length).strip();
    return both.isEmpty() ? withBids.cause() : both;
  }

  private static Optional<Bound> withBids(Schedule plan) {
    List<ProjectNode> taken = plan.graph().projects().stream().filter(plan::isPlanned).toList();
    if (taken.stream().noneMatch(ProjectNode::optional)) {
      return Optional.empty();
    }
    Portfolio portfolio = plan.graph().portfolio();
    List<Project> required =
        plan.graph().projects().stream()
            .map(
                project ->
                    plan.isPlanned(project)
                        ? project.input().toBuilder().optional(false).build()
                        : project.input())
            .toList();
    return Optional.of(
        new WorkloadBound(new EarliestTimes(new TaskGraph(portfolio.withProjects(required))))
            .bound());
  }

  /**
   * Follows the late projects, or else those of the last week, back along the tasks that set their
   * ends.
   */
  private String waits() {
    List<ProjectNode> late =
        graph.projects().stream()
            .filter(
                project ->
                    graph.weeksLate(project, plan.end(project)) > 0 && !project.tasks().isEmpty())
            .toList();
    List<ProjectNode> behind =
        late.isEmpty()
            ? graph.projects().stream()
                .filter(
                    project ->
                        plan.isPlanned(project)
                            && graph.weeksUntil(plan.finish(project)) == plan.weeks())
                .toList()
            : late;
    Placement[] placements = plan.placements();
    Map<String, Integer> paced = new TreeMap<>();
    for (ProjectNode project : behind) {
      for (Wait wait :
          Wait.before(late.isEmpty() ? project.finish() : project.end(), earliest, placements)) {
        if (wait.byLoad()) {
          paced.merge(
              graph.projectOf(wait.task()).name() + " / " + wait.task().name(),
              wait.lost(),
              Math::max);
          continue;
        }
        int role = wait.need().role().index();
        lost[role] += wait.lost();
        weeks[role].set(wait.ready() / graph.weekSteps(), graph.weeksUntil(wait.end()));
      }
    }
    double most =
        DoubleStream.concat(
                Arrays.stream(lost), paced.values().stream().mapToDouble(steps -> steps))
            .max()
            .orElse(0);
    List<String> held =
        paced.entrySet().stream()
            .filter(each -> each.getValue() >= most / 2)
            .map(
                each ->
                    each.getKey()
                        + " ("
                        + Words.count(graph.daysUntil(each.getValue()), "work day")
                        + ")")
            .toList();
    boolean one = behind.size() == 1;
    List<String> roles =
        graph.roles().stream()
            .filter(role -> most > 0 && lost[role.index()] >= most / 2)
            .sorted(Comparator.comparingDouble(role -> -lost[role.index()]))
            .limit(MOST_ROLES)
            .map(
                role ->
                    role.name()
                        + " ("
                        + Words.count(
                            graph.daysUntil((int) Math.ceil(lost[role.index()] / behind.size())),
                            "work day")
                        + (one ? "" : " each")
                        + ", while "
                        + load(role, weeks[role.index()])
                        + "% booked)")
            .toList();
    String who =
        one
            ? behind.get(0).name()
                + (late.isEmpty() ? ", which ends last, waits" : ", which is late, waits")
            : "The "
                + Words.count(behind.size(), "project")
                + (late.isEmpty() ? " of the last week" : " that are late")
                + " wait";
    return ((held.isEmpty()
                ? ""
                : (graph.tasks().stream()
                            .flatMap(task -> task.needs().stream())
                            .anyMatch(NeedNode::isPaced)
                        ? "Max load or Duration"
                        : "Max load")
                    + " holds back "
                    + Words.list(held, MOST_ROLES)
                    + ". ")
            + (roles.isEmpty() ? "" : who + " longest for " + Words.list(roles, MOST_ROLES) + "."))
        .strip();
  }

  /** Returns the percentage of the holders' capacity that is booked in some weeks, in any role. */
  private long load(RoleNode role, BitSet inWeeks) {
    double booked = 0;
    for (TaskNode task : graph.tasks()) {
      Placement placement = plan.placement(task);
      for (int at = 0; at < placement.size(); at++) {
        booked +=
            inWeeks.get(placement.week(at))
                    && role.rate(placement.person(at)) > 0
                    && isStaff(role, graph.person(placement.person(at)))
                ? placement.steps(at)
                : 0;
      }
    }
    return Math.round(
        100
            * booked
            / role.holders().stream()
                .filter(person -> isStaff(role, person))
                .mapToDouble(person -> inWeeks.stream().map(person.availability()::room).sum())
                .sum());
  }

  /** Subcontractors are idle on purpose, so they count only where the role has nobody else. */
  private boolean isStaff(RoleNode role, PersonNode person) {
    return !graph.hasExternals()
        || !person.isEverExternal()
        || role.holders().stream().allMatch(PersonNode::isEverExternal);
  }
}
