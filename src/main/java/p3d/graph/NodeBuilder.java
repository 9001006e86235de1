package p3d.graph;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import p3d.model.Dependency;
import p3d.model.History;
import p3d.model.Limits;
import p3d.model.Project;
import p3d.model.Slot;
import p3d.model.Task;
import p3d.model.WorkCalendar;
import p3d.model.links.Milestones;

/** Adds one project's nodes to the graph, each after those that it follows. */
final class NodeBuilder {
  /** Before any clock, with room for a lag. */
  private static final long NO_CLOCK = Long.MIN_VALUE / 2;

  private static final String UNNAMED = "";

  private final TaskGraph graph;
  private final WorkCalendar calendar;
  private final int index;
  private final Project project;
  private final List<Slot> fixed;
  private final Map<String, List<Slot>> fixedByTask;
  private final Map<String, List<Slot>> formerByTask;
  private final Staffing staffing;
  private final Map<String, NodeBuilder> builders;
  private final List<TaskNode> nodes = new ArrayList<>();
  private final List<TaskNode> tasks = new ArrayList<>();
  private final Map<String, Handover> handovers = new HashMap<>();
  private @Nullable Handover whole;
  private @Nullable TaskNode end;

  private final Closing closing;

  /**
   * What the followers of a task wait for.
   *
   * @param node null for a milestone that is settled
   * @param firstStep the start of its fixed work
   * @param clock the end of all that is settled about it
   * @param open whether it has work left, or waits for some
   */
  private record Handover(@Nullable TaskNode node, long firstStep, long clock, boolean open) {}

  /** What the next node waits for: links to other nodes, and a clock for all that is settled. */
  private final class Waits {
    final List<Link> links = new ArrayList<>();
    long clock = NO_CLOCK;
    boolean open;

    /**
     * @param works whether the next node has work, without which it overlaps nothing
     */
    void add(Handover before, boolean fromStart, double lagHours, boolean works) {
      TaskNode node = before.node();
      boolean hasWork = node != null && !node.isMilestone();
      boolean started = before.firstStep() != NO_CLOCK;
      int own = Math.min(calendar.stepsCovering(lagHours), graph.lastClock());
      int lag = hasWork && works ? own : Math.max(0, own);
      open |= before.open();
      if (fromStart && started) {
        clock = Math.max(clock, before.firstStep() + lag);
        return;
      }
      clock = Math.max(clock, before.clock() + lag);
      if (node != null) {
        Link.Kind kind =
            fromStart && hasWork
                ? Link.Kind.FROM_START
                : lag < 0 && !started ? Link.Kind.FROM_END_ONCE_STARTED : Link.Kind.FROM_END;
        links.add(new Link(node.index(), graph.tasks().size(), lag, kind));
      }
    }

    void addProjects() {
      project
          .after()
          .forEach(name -> add(Objects.requireNonNull(builder(name).whole), false, 0, false));
    }
  }

  /**
   * @param builders those of all projects, by name
   */
  NodeBuilder(
      TaskGraph graph,
      int index,
      List<Slot> fixed,
      List<Slot> former,
      Map<String, NodeBuilder> builders) {
    this.graph = graph;
    this.index = index;
    this.fixed = fixed;
    this.builders = builders;
    project = graph.portfolio().projects().get(index);
    fixedByTask = fixed.stream().collect(Collectors.groupingBy(Slot::task));
    formerByTask = former.stream().collect(Collectors.groupingBy(Slot::task));
    calendar = graph.calendar();
    closing = new Closing(graph, project);
    staffing = new Staffing(graph, project, fixed);
  }

  /** Adds a task, or with none the nodes at the project's end. */
  void add(@Nullable Task task) {
    boolean followed = graph.projectLinks().isFollowed(index);
    if (followed && nodes.isEmpty()) {
      // Each follower's finish waits for this, so none is planned where this project is left out.
      addMilestone(UNNAMED, 0, TaskGraph.NEVER, List.of());
    }
    if (task != null) {
      handovers.put(task.name(), addTask(task));
      return;
    }
    if (followed) {
      Waits waits = new Waits();
      waits.addProjects();
      project.tasks().forEach(each -> waits.add(handover(each.name()), false, 0, false));
      whole = settle(UNNAMED, waits, TaskGraph.NEVER, List.of());
    }
    Set<Integer> awaited = awaitedByWork();
    addEnd(awaited);
    addMilestone(
        "finish",
        isFrozen(fixed) ? fixedEnd() : 0,
        endOf(project.lastDay(graph.settings())),
        linksAfterWork(awaited));
  }

  /** Adds a node for the project's end, if a milestone can put that after its work. */
  private void addEnd(Set<Integer> awaited) {
    List<TaskNode> last = closing.after(awaited, fixedEnd());
    int deadline = endOf(project.deadline());
    if (!last.isEmpty() || closing.overrun() > 0) {
      List<Link> links = new ArrayList<>(linksAfterWork(awaited));
      last.forEach(
          node -> links.add(new Link(node.index(), graph.tasks().size(), 0, Link.Kind.FROM_END)));
      end = addMilestone("end", closing.overrun(), deadline, links);
    }
  }

  /** Returns false for a project that is required, or already done. */
  boolean mayBeLeftOut() {
    return project.optional() && (fixed.isEmpty() || !tasks.isEmpty());
  }

  ProjectNode build(boolean optional) {
    History history = graph.portfolio().history();
    PersonNode formerManager =
        history == null
            ? null
            : graph.person(history.formerManagers().getOrDefault(project.name(), ""));
    TaskNode finish = nodes.get(nodes.size() - 1);
    return new ProjectNode(
        index,
        project,
        optional,
        List.copyOf(tasks),
        List.copyOf(nodes),
        finish,
        Objects.requireNonNullElse(end, finish),
        staffing.managers(tasks),
        formerManager == null || formerManager.availability().end() == 0
            ? PersonNode.NOBODY
            : formerManager.index(),
        staffing.team(),
        due(),
        project.earliestStart() == null ? 0 : calendar.clockAt(project.start()),
        fixedEnd(),
        Math.max(fixedEnd(), closing.settled()),
        Math.round(project.priority() * ProjectNode.THOUSANDTHS),
        Math.round(project.value() * ProjectNode.THOUSANDTHS),
        project.due() == null ? 0 : Math.round(project.lateCost() * ProjectNode.THOUSANDTHS));
  }

  /** Work on a day that is not on the clock still lies in its own week. */
  private int fixedEnd() {
    long end = lastStep(fixed);
    for (Slot slot : fixed) {
      end = Math.max(end, (calendar.weekOf(slot.date()) - 1L) * graph.weekSteps() + 1);
    }
    return graph.clamp(end);
  }

  /** The last day of a finished project may be off the clock, so its dates say how late it is. */
  private int due() {
    LocalDate due = project.due();
    if (due == null
        || fixed.isEmpty()
        || !tasks.isEmpty()
        || end != null
        || closing.settled() > fixedEnd()) {
      return endOf(due);
    }
    LocalDate last = fixed.stream().map(Slot::date).max(LocalDate::compareTo).orElseThrow();
    long weeksLate = Closing.weeksPast(due, last);
    return weeksLate > 0
        ? (int) (fixedEnd() - weeksLate * graph.weekSteps())
        : Math.max(fixedEnd(), endOf(due));
  }

  private Handover addTask(Task task) {
    List<Slot> done = fixedByTask.getOrDefault(task.name(), List.of());
    List<NeedNode> needs = staffing.needs(task, done);
    Waits waits = new Waits();
    waits.addProjects();
    for (Dependency link : task.dependencies()) {
      waits.add(
          builder(Objects.requireNonNullElse(link.project(), project.name())).handover(link.task()),
          link.fromStart(),
          Objects.requireNonNullElse(link.lagHours(), task.lagHours()),
          !needs.isEmpty());
    }
    LocalDate start = task.start();
    waits.clock = start == null ? waits.clock : Math.max(waits.clock, calendar.clockAt(start));
    waits.open |= isFrozen(done);
    if (needs.isEmpty()) {
      // A re-plan cannot mend a milestone that waits for nothing but the past.
      boolean counts = waits.open || graph.portfolio().history() == null;
      Handover handover =
          settle(task.name(), waits, counts ? endOf(task.deadline()) : TaskGraph.NEVER, done);
      if (done.isEmpty() && Milestones.hasNoHours(task)) {
        closing.add(task, handover.open() ? handover.node() : null, handover.clock());
      }
      return handover;
    }
    Past past = staffing.past(done, formerByTask.getOrDefault(task.name(), List.of()));
    TaskNode node =
        graph.add(
            new TaskNode(
                graph.tasks().size(),
                index,
                task.name(),
                needs,
                graph.clamp(
                    Math.max(
                        waits.clock, Math.max(graph.now(), calendar.clockAt(project.firstDay())))),
                endOf(task.deadline()),
                staffing.seats(task, past),
                staffing.meeting(task, done),
                List.copyOf(waits.links),
                past));
    nodes.add(node);
    tasks.add(node);
    return new Handover(node, firstStep(done), lastStep(done), true);
  }

  /** Makes a milestone, which needs a node only if it can move or has a deadline. */
  private Handover settle(String name, Waits waits, int deadline, List<Slot> done) {
    long clock = Math.max(0, Math.max(waits.clock, lastStep(done)));
    return new Handover(
        waits.links.isEmpty() && deadline == TaskGraph.NEVER && !waits.open
            ? null
            : addMilestone(name, graph.clamp(clock), deadline, waits.links),
        firstStep(done),
        clock,
        waits.open);
  }

  private TaskNode addMilestone(String name, int release, int deadline, List<Link> links) {
    TaskNode node =
        graph.add(
            new TaskNode(
                graph.tasks().size(),
                index,
                name,
                List.of(),
                release,
                deadline,
                0,
                0,
                List.copyOf(links),
                Past.NONE));
    nodes.add(node);
    return node;
  }

  /** Returns the nodes whose end some later work of the project waits for. */
  private Set<Integer> awaitedByWork() {
    Set<Integer> awaited = new HashSet<>();
    for (int at = nodes.size() - 1; at >= 0; at--) {
      TaskNode node = nodes.get(at);
      if (!node.isMilestone() || awaited.contains(node.index())) {
        node.links().stream()
            .filter(link -> !link.isFromStart())
            .forEach(link -> awaited.add(link.before()));
      }
    }
    return awaited;
  }

  /** Links the tasks whose end no later work waits for, and the projects followed. */
  private List<Link> linksAfterWork(Set<Integer> awaited) {
    return Stream.concat(
            tasks.stream().filter(task -> !awaited.contains(task.index())),
            graph.projectLinks().followedBy(index).stream()
                .map(other -> builder(graph.portfolio().projects().get(other).name()).nodes.get(0)))
        .map(task -> new Link(task.index(), graph.tasks().size(), 0, Link.Kind.FROM_END))
        .toList();
  }

  /** Frozen work is fixed, but unlike the past it must still keep its deadlines. */
  private boolean isFrozen(List<Slot> slots) {
    History history = graph.portfolio().history();
    return history != null
        && history.thaw().isAfter(history.asOf())
        && slots.stream().anyMatch(slot -> !slot.date().isBefore(history.asOf()));
  }

  private NodeBuilder builder(String name) {
    return Objects.requireNonNull(builders.get(name));
  }

  private Handover handover(String task) {
    return Objects.requireNonNull(handovers.get(task));
  }

  private long firstStep(List<Slot> slots) {
    return slots.isEmpty()
        ? NO_CLOCK
        : slots.stream()
            .mapToLong(slot -> calendar.clockAt(slot.date(), slot.from()))
            .min()
            .orElseThrow();
  }

  private long lastStep(List<Slot> slots) {
    long last = NO_CLOCK;
    for (Slot slot : slots) {
      last = Math.max(last, calendar.clockAt(slot.date(), slot.to()));
    }
    return last;
  }

  private int endOf(@Nullable LocalDate day) {
    return day == null || calendar.weekOf(day) > Limits.WEEKS
        ? TaskGraph.NEVER
        : calendar.clockAt(day.plusDays(1));
  }
}
