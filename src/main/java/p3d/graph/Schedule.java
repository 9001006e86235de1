package p3d.graph;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import p3d.model.History;
import p3d.model.Level;
import p3d.model.Limits;
import p3d.model.NeedId;
import p3d.model.Plan;
import p3d.model.Slot;

/**
 * A placement for each task, with the cost on each level. It keeps every rule, except perhaps
 * effort and deadline.
 */
public final class Schedule {
  private final TaskGraph graph;
  private final Placement[] placements;
  private final long[] costs = new long[Level.values().length];
  private final long shortfall;

  /** Takes a placement for each node, by index. */
  public Schedule(TaskGraph graph, Placement[] placements) {
    this.graph = graph;
    this.placements = placements.clone();
    int weeks = graph.fixedWeeks();
    long missed = 0;
    List<Level> levels = Arrays.stream(Level.values()).filter(graph::hasDataFor).toList();
    for (ProjectNode project : graph.projects()) {
      Placement finish = placement(project.finish());
      weeks = Math.max(weeks, graph.weeksUntil(project.finish(finish)));
      missed += Costs.unplanned(graph, project, finish);
      for (Level level : levels) {
        add(level, Costs.byFinish(level, graph, project, placement(project.deciding(level))));
      }
      List<Placement> own = project.tasks().stream().map(this::placement).toList();
      add(Level.CHANGES, Costs.changes(graph, project, placements));
      add(Level.TIDINESS, Costs.tidiness(own));
    }
    for (TaskNode task : graph.tasks()) {
      missed += Costs.overrun(task, placement(task));
      for (int at = 0; graph.hasExternals() && at < levels.size(); at++) {
        add(levels.get(at), Costs.external(levels.get(at), graph, task, placement(task)));
      }
      add(Level.CHANGES, Costs.changes(task, placement(task)));
      add(Level.TIDINESS, Costs.tidiness(graph, task, placement(task)));
    }
    shortfall = missed;
    add(Level.MAKESPAN, weeks);
    if (graph.settings().preferFallback()) {
      add(Level.TIDINESS, Costs.NO_FALLBACK * weeksWithOneProject());
    }
  }

  /** Orders schedules from best to worst: valid ones first, then level by level. */
  public static Comparator<Schedule> order(List<Level> levels) {
    Comparator<Schedule> order = Comparator.comparingLong(schedule -> schedule.shortfall);
    for (Level level : levels) {
      order = order.thenComparingLong(schedule -> schedule.cost(level));
    }
    return order;
  }

  public TaskGraph graph() {
    return graph;
  }

  public Placement placement(TaskNode task) {
    return placements[task.index()];
  }

  /** Returns a copy of the placements, by index. */
  public Placement[] placements() {
    return placements.clone();
  }

  public boolean isPlanned(ProjectNode project) {
    return placement(project.finish()).isPlaced();
  }

  /** Returns the clock at the end of a project's work, fixed work included; 0 if it has none. */
  public int finish(ProjectNode project) {
    return project.finish(placement(project.finish()));
  }

  /** Returns the clock at a project's last work or milestone; 0 if it has neither. */
  public int end(ProjectNode project) {
    return project.end(placement(project.end()));
  }

  /** Returns a project's manager, or {@link PersonNode#NOBODY}. */
  public int manager(ProjectNode project) {
    return isPlanned(project) ? project.manager(placements) : PersonNode.NOBODY;
  }

  /** Returns whether every project that must be is planned, and every deadline is met. */
  public boolean isValid() {
    return shortfall == 0;
  }

  @SuppressWarnings("EnumOrdinal") // The array never leaves this class.
  public long cost(Level level) {
    return costs[level.ordinal()];
  }

  @SuppressWarnings("EnumOrdinal")
  private void add(Level level, long cost) {
    costs[level.ordinal()] += cost;
  }

  public int weeks() {
    return (int) cost(Level.MAKESPAN);
  }

  private long weeksWithOneProject() {
    Map<Integer, Integer> only = new HashMap<>();
    for (TaskNode task : graph.tasks()) {
      Placement placement = placement(task);
      for (int at = 0; at < placement.size(); at++) {
        only.merge(
            placement.person(at) * Limits.WEEKS + placement.week(at),
            task.project(),
            (a, b) -> a.equals(b) ? a : -1);
      }
    }
    return only.values().stream().filter(project -> project >= 0).count();
  }

  /** Spells the schedule out in names, dates and hours. */
  public Plan toPlan() {
    History history = graph.portfolio().history();
    List<Slot> slots = new ArrayList<>(history == null ? List.of() : history.fixed());
    Map<String, String> managers = new LinkedHashMap<>();
    List<String> leftOut = new ArrayList<>();
    List<String> going =
        history == null
            ? List.of()
            : history.kept().stream()
                .filter(slot -> !graph.isStanding(slot))
                .map(Slot::project)
                .toList();
    int daySteps = graph.calendar().daySteps();
    List<LocalDate> days =
        IntStream.range(0, weeks() * graph.weekSteps() / daySteps)
            .mapToObj(day -> graph.calendar().dateAt(day * daySteps))
            .toList();
    for (ProjectNode project : graph.projects()) {
      String former = history == null ? null : history.formerManagers().get(project.name());
      int manager = manager(project);
      List<Slot> standing =
          isPlanned(project) ? graph.standing().slotsOf(project.name()) : List.of();
      slots.addAll(standing);
      Optional<String> looksAfter =
          project.tasks().isEmpty() && project.fixedEnd() == 0
              ? standing.stream()
                  .map(Slot::person)
                  .filter(name -> project.managers().contains(graph.person(name)))
                  .findFirst()
              : Optional.empty();
      if (!isPlanned(project)) {
        leftOut.add(project.name());
      } else if (looksAfter.isPresent()) {
        managers.put(project.name(), looksAfter.get());
      } else if (former != null && project.tasks().isEmpty() && !going.contains(project.name())) {
        managers.put(project.name(), former);
      } else if (manager != PersonNode.NOBODY) {
        managers.put(project.name(), graph.person(manager).name());
      }
      for (TaskNode task : project.tasks()) {
        for (Booking booking : placement(task).bookings()) {
          NeedId need =
              new NeedId(
                  project.name(), task.name(), task.needs().get(booking.need()).role().name());
          int firstDay = booking.week() * graph.weekSteps() / daySteps;
          Placements.addSlots(
              graph.calendar(),
              graph.person(booking.person()).name(),
              need,
              booking.steps(),
              day -> days.get(firstDay + day),
              slots);
        }
      }
    }
    slots.sort(Slot.BY_TIME);
    return new Plan(graph.calendar().monday(1), managers, leftOut, slots, graph.standingTasks());
  }
}
