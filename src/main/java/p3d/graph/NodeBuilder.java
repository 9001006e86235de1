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
import p3d.model.History;
import p3d.model.Limits;
import p3d.model.Project;
import p3d.model.Slot;
import p3d.model.Task;
import p3d.model.WorkCalendar;
import p3d.model.links.Milestones;
import p3d.model.links.TaskLink;
import p3d.model.past.HeadStart;

/** Adds one project's nodes to the graph, each after those that it follows. */
final class NodeBuilder {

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
      handovers.put(task.name(), task.isStanding() ? Handover.NONE : lasting(task, addTask(task)));
      return;
    }
    if (followed) {
      Waits waits = afterProjects(false);
      project.tasks().forEach(each -> waits.add(handover(each.name())));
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
        Stakes.of(project, graph.people()));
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
    Waits waits = afterProjects(!needs.isEmpty());
    for (TaskLink link : TaskLink.of(project, task)) {
      waits.add(
          builder(link.project()).handover(link.task()),
          link.fromStart(),
          link.toEnd(),
          link.lagHours());
    }
    if (Milestones.hasNoHours(task) && duration(task) > 0) {
      // A wait, unlike a milestone, does not begin before its project.
      waits.clock = Math.max(waits.clock, calendar.clockAt(project.firstDay()));
    }
    LocalDate start = task.start();
    waits.clock = start == null ? waits.clock : Math.max(waits.clock, calendar.clockAt(start));
    waits.open |= isFrozen(done);
    if (needs.isEmpty()) {
      return duration(task) > 0
          ? settle(UNNAMED, waits, TaskGraph.NEVER, done)
          : close(task, waits, done, done.isEmpty() && Milestones.hasNoHours(task));
    }
    if (waits.endClock > graph.now()) {
      waits.bindEndTo(
          addMilestone(UNNAMED, graph.clamp(waits.endClock), TaskGraph.NEVER, List.of()));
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
                task.together() && task.duration() != null,
                waits.links(),
                past));
    nodes.add(node);
    tasks.add(node);
    return new Handover(node, firstStep(done), lastStep(done), true, 0);
  }

  private Waits afterProjects(boolean works) {
    Waits waits = new Waits(graph, works);
    project.after().forEach(name -> waits.add(Objects.requireNonNull(builder(name).whole)));
    return waits;
  }

  private int duration(Task task) {
    return Math.min(
        graph.lastClock(),
        calendar.stepsCovering(HeadStart.duration(graph.portfolio(), project, task)));
  }

  /** A task with a Duration ends in a milestone, which its own dates and its project's bind. */
  private Handover lasting(Task task, Handover work) {
    Handover lasting =
        new Handover(work.node(), work.firstStep(), work.clock(), work.open(), duration(task));
    if (lasting.duration() > 0) {
      Waits waits = new Waits(graph, false);
      waits.add(lasting);
      close(task, waits, List.of(), true);
    }
    return lasting;
  }

  /**
   * @param endsProject whether the project does not end before it
   */
  private Handover close(Task task, Waits waits, List<Slot> done, boolean endsProject) {
    // A re-plan cannot mend a milestone that waits for nothing but the past.
    boolean counts = waits.open || graph.portfolio().history() == null;
    Handover handover =
        settle(task.name(), waits, counts ? endOf(task.deadline()) : TaskGraph.NEVER, done);
    if (endsProject) {
      closing.add(task, handover.open() ? handover.node() : null, handover.clock());
    }
    return handover;
  }

  /** Makes a milestone, which needs a node only if it can move or has a deadline. */
  private Handover settle(String name, Waits waits, int deadline, List<Slot> done) {
    long clock = Math.max(0, Math.max(waits.clock, lastStep(done)));
    return new Handover(
        waits.links().isEmpty() && deadline == TaskGraph.NEVER && !waits.open
            ? null
            : addMilestone(name, graph.clamp(clock), deadline, waits.links()),
        firstStep(done),
        clock,
        waits.open,
        0);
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
                false,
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
        node.links().stream().filter(Link::isPlain).forEach(link -> awaited.add(link.before()));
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
        ? Handover.NO_CLOCK
        : slots.stream()
            .mapToLong(slot -> calendar.clockAt(slot.date(), slot.from()))
            .min()
            .orElseThrow();
  }

  private long lastStep(List<Slot> slots) {
    long last = Handover.NO_CLOCK;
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
