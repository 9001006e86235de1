package p3d.model.grid;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import p3d.model.History;
import p3d.model.Level;
import p3d.model.Limits;
import p3d.model.Plan;
import p3d.model.Slot;
import p3d.model.WorkCalendar;

/**
 * A plan on the grid, with its cost on each level. It keeps every rule, except perhaps effort and
 * deadline.
 */
public final class Schedule {
  private final Grid grid;
  private final List<Assignment> assignments;
  private final long[] costs = new long[Level.values().length];
  private final long shortfall;

  /** Takes one assignment for each project, in their order. */
  public Schedule(Grid grid, List<Assignment> assignments) {
    this.grid = grid;
    this.assignments = List.copyOf(assignments);
    int weeks = grid.fixedWeeks();
    long missed = 0;
    for (Assignment assignment : assignments) {
      weeks = Math.max(weeks, grid.weeksUntil(assignment.end()));
      missed += Costs.shortfall(grid, assignment);
      add(Level.VALUE_LEFT_OUT, Costs.valueLeftOut(assignment));
      add(Level.LATENESS, Costs.lateness(grid, assignment));
      add(Level.FLOW, Costs.flow(grid, assignment));
      add(Level.CHANGES, Costs.changes(assignment));
      add(Level.TIDINESS, Costs.tidiness(grid, assignment));
    }
    shortfall = missed;
    add(Level.MAKESPAN, weeks);
    if (grid.settings().preferFallback()) {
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

  public Grid grid() {
    return grid;
  }

  public List<Assignment> assignments() {
    return assignments;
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
    Map<Integer, Boolean> single = new HashMap<>();
    for (Assignment assignment : assignments) {
      assignment.staffings().stream()
          .flatMap(staffing -> staffing.stints().stream())
          .map(stint -> stint.person() * Limits.WEEKS + stint.week())
          .distinct()
          .forEach(personWeek -> single.merge(personWeek, true, (a, b) -> false));
    }
    return single.values().stream().filter(Boolean::booleanValue).count();
  }

  /** Spells the schedule out in names, dates and hours. */
  public Plan toPlan() {
    History history = grid.portfolio().history();
    List<Slot> slots = new ArrayList<>(history == null ? List.of() : history.fixed());
    Map<String, String> managers = new LinkedHashMap<>();
    List<String> leftOut = new ArrayList<>();
    for (Assignment assignment : assignments) {
      Venture venture = assignment.venture();
      String former = history == null ? null : history.formerManagers().get(venture.name());
      if (!assignment.planned()) {
        leftOut.add(venture.name());
      } else if (former != null && venture.jobs().isEmpty() && venture.fixedEnd() <= grid.now()) {
        managers.put(venture.name(), former);
      } else if (assignment.manager() != Assignment.NOBODY) {
        managers.put(venture.name(), grid.worker(assignment.manager()).person().name());
      }
      for (int position = 0; position < assignment.staffings().size(); position++) {
        for (Stint stint : assignment.staffings().get(position).stints()) {
          addSlots(venture, venture.jobs().get(position), stint, slots);
        }
      }
    }
    slots.sort(Slot.BY_TIME);
    return new Plan(grid.calendar().monday(1), managers, leftOut, slots);
  }

  private void addSlots(Venture venture, Job job, Stint stint, List<Slot> slots) {
    WorkCalendar calendar = grid.calendar();
    int daySteps = calendar.daySteps();
    double stepsPerHour = calendar.stepsPerHour();
    String person = grid.worker(stint.person()).person().name();
    String role = job.demands().get(stint.demand()).trade().name();
    for (int run = 0; run < stint.runCount(); run++) {
      for (int clock = stint.runStart(run); clock < stint.runEnd(run); ) {
        int day = clock - clock % daySteps;
        int end = Math.min(stint.runEnd(run), day + daySteps);
        slots.add(
            new Slot(
                person,
                venture.name(),
                job.task().name(),
                role,
                calendar.dateAt(clock),
                (clock - day) / stepsPerHour,
                (end - day) / stepsPerHour));
        clock = end;
      }
    }
  }
}
