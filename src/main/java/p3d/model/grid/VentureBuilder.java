package p3d.model.grid;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import p3d.model.History;
import p3d.model.Limits;
import p3d.model.Need;
import p3d.model.Project;
import p3d.model.Slot;
import p3d.model.Task;
import p3d.model.WorkCalendar;

/** Puts one project on the grid. Tasks without work drop out, and their links pass through. */
final class VentureBuilder {

  private final Grid grid;
  private final WorkCalendar calendar;
  private final Project project;
  private final List<Slot> fixed;
  private final Map<String, List<Slot>> fixedByTask;
  private final Map<String, List<Slot>> formerByTask;
  private final Set<String> released;
  private final List<Job> jobs = new ArrayList<>();
  private final Map<String, Handover> handovers = new HashMap<>();

  /**
   * What the followers of a task wait for.
   *
   * @param lags by job position, the steps to wait after that job
   * @param clock the end of the fixed work to wait for
   * @param isJob whether the task has work of its own, so that it can be overlapped
   */
  private record Handover(Map<Integer, Integer> lags, long clock, boolean isJob, boolean started) {}

  VentureBuilder(Grid grid, Project project, List<Slot> fixed, List<Slot> former) {
    this.grid = grid;
    this.project = project;
    this.fixed = fixed;
    fixedByTask = fixed.stream().collect(Collectors.groupingBy(Slot::task));
    formerByTask = former.stream().collect(Collectors.groupingBy(Slot::task));
    calendar = grid.calendar();
    History history = grid.portfolio().history();
    released = history == null ? Set.of() : history.released();
  }

  Venture build(int index, int firstJob) {
    for (Task task : project.tasksInOrder()) {
      add(task, firstJob + jobs.size());
    }
    History history = grid.portfolio().history();
    Worker formerManager =
        history == null
            ? null
            : grid.worker(history.formerManagers().getOrDefault(project.name(), ""));
    return new Venture(
        index,
        project,
        List.copyOf(jobs),
        managers(),
        formerManager == null || formerManager.availability().end() == 0
            ? Assignment.NOBODY
            : formerManager.index(),
        endOf(project.lastDay(grid.settings())),
        endOf(project.due()),
        project.earliestStart() == null ? 0 : calendar.clockAt(project.start()),
        grid.clamp(lastStep(fixed)),
        Math.round(project.priority() * Venture.THOUSANDTHS),
        Math.round(project.value() * Venture.THOUSANDTHS));
  }

  private void add(Task task, int index) {
    List<Slot> done = fixedByTask.getOrDefault(task.name(), List.of());
    List<Demand> demands = demands(task, done);
    int ownLag = calendar.stepsCovering(task.lagHours());
    long clock = Long.MIN_VALUE / 2;
    Map<Integer, Link> links = new TreeMap<>();
    for (String name : task.after()) {
      Handover before = Objects.requireNonNull(handovers.get(name));
      int lag = before.isJob() && !demands.isEmpty() ? ownLag : Math.max(0, ownLag);
      clock = Math.max(clock, before.clock() + lag);
      before
          .lags()
          .forEach(
              (position, passed) ->
                  links.merge(
                      position,
                      new Link(
                          position,
                          jobs.size(),
                          Math.min(passed + lag, grid.lastClock()),
                          lag < 0 && !before.started()),
                      (a, b) -> a.lag() >= b.lag() ? a : b));
    }
    if (demands.isEmpty()) {
      Map<Integer, Integer> lags =
          links.values().stream().collect(Collectors.toMap(Link::before, Link::lag));
      handovers.put(task.name(), new Handover(lags, Math.max(clock, lastStep(done)), false, false));
      return;
    }
    handovers.put(
        task.name(), new Handover(Map.of(jobs.size(), 0), lastStep(done), true, !done.isEmpty()));
    int release =
        grid.clamp(Math.max(clock, Math.max(grid.now(), calendar.clockAt(project.firstDay()))));
    Past past = past(done, formerByTask.getOrDefault(task.name(), List.of()));
    int seats =
        Math.max(
            0, Math.min(task.teamLimit(grid.settings()), Limits.PEOPLE) - past.veterans().size());
    jobs.add(
        new Job(
            index, jobs.size(), task, demands, release, seats, List.copyOf(links.values()), past));
  }

  private List<Demand> demands(Task task, List<Slot> done) {
    List<Demand> demands = new ArrayList<>();
    for (Need need : task.needs()) {
      double hours =
          grid.portfolio().hoursLeft(project, task, need) - keptEffort(need, done) - Need.TOLERANCE;
      if (hours <= 0) {
        continue;
      }
      Trade trade = grid.trade(need.role());
      List<Worker> candidates = trade.holders();
      if (!need.people().isEmpty() || !done.isEmpty()) {
        Set<String> inOtherRoles =
            seated(done)
                .filter(slot -> !slot.role().equals(need.role()))
                .map(Slot::person)
                .collect(Collectors.toSet());
        candidates =
            candidates.stream()
                .filter(
                    worker ->
                        !inOtherRoles.contains(worker.person().name())
                            && (need.people().isEmpty()
                                || need.people().contains(worker.person().name())))
                .toList();
      }
      List<Worker> required =
          need.people().stream()
              .filter(
                  name ->
                      done.stream()
                          .noneMatch(
                              slot ->
                                  slot.person().equals(name) && slot.role().equals(need.role())))
              .map(grid::worker)
              .filter(Objects::nonNull)
              .toList();
      demands.add(new Demand(trade, hours * calendar.stepsPerHour(), candidates, required));
    }
    // The demand with the least choice picks first, since a person takes one role in a task.
    demands.sort(Comparator.comparingInt(demand -> demand.candidates().size()));
    return List.copyOf(demands);
  }

  private double keptEffort(Need need, List<Slot> done) {
    double effort = 0;
    for (Slot slot : done) {
      Worker worker = grid.worker(slot.person());
      if (worker != null && slot.role().equals(need.role()) && isKept(slot)) {
        effort += slot.hours() / worker.person().factor(need.role());
      }
    }
    return effort;
  }

  private Past past(List<Slot> done, List<Slot> planned) {
    if (done.isEmpty() && planned.isEmpty()) {
      return Past.NONE;
    }
    int week = grid.now() / grid.weekSteps();
    Set<Integer> veterans =
        seated(done)
            .map(slot -> grid.worker(slot.person()))
            .filter(Objects::nonNull)
            .map(Worker::index)
            .collect(Collectors.toCollection(TreeSet::new));
    Map<Integer, Integer> begun =
        sizes(done).stream()
            .filter(size -> size.week() == week)
            .collect(Collectors.toMap(Past.Size::person, Past.Size::steps));
    Set<Past.Size> bookings = sizes(planned);
    return new Past(
        veterans,
        week,
        begun,
        bookings.stream().map(Past.Size::person).collect(Collectors.toCollection(TreeSet::new)),
        bookings);
  }

  private Set<Past.Size> sizes(List<Slot> slots) {
    Map<List<Integer>, Integer> steps = new HashMap<>();
    for (Slot slot : slots) {
      Worker worker = grid.worker(slot.person());
      if (worker != null) {
        steps.merge(
            List.of(worker.index(), calendar.weekOf(slot.date()) - 1),
            calendar.stepsCovering(slot.hours()),
            Integer::sum);
      }
    }
    return steps.entrySet().stream()
        .map(entry -> new Past.Size(entry.getKey().get(0), entry.getKey().get(1), entry.getValue()))
        .collect(Collectors.toSet());
  }

  /** Narrows the managers to the one whom a pin, pinned work or past work ties to the project. */
  private List<Worker> managers() {
    Set<String> tied = new HashSet<>();
    Optional.ofNullable(project.manager()).ifPresent(tied::add);
    if (!jobs.isEmpty() || fixed.stream().anyMatch(this::isKept)) {
      seated(fixed).forEach(slot -> tied.add(slot.person()));
    }
    for (Job job : jobs) {
      job.demands()
          .forEach(demand -> demand.required().forEach(worker -> tied.add(worker.person().name())));
    }
    List<Worker> managers =
        tied.stream().map(grid::worker).filter(Objects::nonNull).filter(Worker::manages).toList();
    if (managers.isEmpty()) {
      return grid.managers();
    }
    return managers.size() == 1 ? managers : List.of();
  }

  private Stream<Slot> seated(List<Slot> slots) {
    return slots.stream().filter(slot -> isKept(slot) || !released.contains(slot.person()));
  }

  private boolean isKept(Slot slot) {
    History history = grid.portfolio().history();
    return history != null && !slot.date().isBefore(history.asOf());
  }

  private long lastStep(List<Slot> slots) {
    long last = Long.MIN_VALUE / 2;
    for (Slot slot : slots) {
      last = Math.max(last, calendar.clockAt(slot.date(), slot.to()));
    }
    return last;
  }

  private int endOf(@Nullable LocalDate day) {
    return day == null || calendar.weekOf(day) > Limits.WEEKS
        ? Venture.NEVER
        : calendar.clockAt(day.plusDays(1));
  }
}
