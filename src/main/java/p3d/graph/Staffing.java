package p3d.graph;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import p3d.model.History;
import p3d.model.Ledger;
import p3d.model.Limits;
import p3d.model.Need;
import p3d.model.Project;
import p3d.model.Slot;
import p3d.model.Task;
import p3d.model.WorkCalendar;

/** Works out who may and must work on one project's tasks, given its pins and its past. */
final class Staffing {
  /** A meeting's work is taken a hair short, so that sums of doubles always reach it. */
  private static final double HAIR = 1 - 1e-11;

  private final TaskGraph graph;
  private final WorkCalendar calendar;
  private final Project project;
  private final List<Slot> fixed;
  private final Set<String> released;
  private final Set<Ledger.StandIn> standIns;
  private final List<Integer> veterans;

  Staffing(TaskGraph graph, Project project, List<Slot> fixed) {
    this.graph = graph;
    this.project = project;
    this.fixed = fixed;
    calendar = graph.calendar();
    History history = graph.portfolio().history();
    released = history == null ? Set.of() : history.released();
    Ledger ledger = history == null ? null : history.ledger();
    standIns = ledger == null ? Set.of() : ledger.standIns();
    veterans = project.maxPeople() == null ? List.of() : veterans(fixed);
  }

  /** Returns the steps that a meeting has left, or 0 for any other task. */
  int meeting(Task task, List<Slot> done) {
    return !task.together()
        ? 0
        : calendar.stepsCovering(
            task.needs().stream()
                .mapToDouble(need -> hoursLeft(task, need, done))
                .filter(hours -> hours > Need.TOLERANCE)
                .max()
                .orElse(0));
  }

  List<NeedNode> needs(Task task, List<Slot> done) {
    List<NeedNode> needs = new ArrayList<>();
    for (Need need : task.needs()) {
      double hours = hoursLeft(task, need, done) - Need.TOLERANCE;
      if (hours > 0) {
        RoleNode role = graph.role(need);
        List<PersonNode> candidates = candidates(role, need, done);
        needs.add(
            new NeedNode(
                role,
                task.together()
                    ? meeting(task, done) * slowestAttendance(role, need, candidates) * HAIR
                    : hours * calendar.stepsPerHour(),
                candidates,
                required(need, task.together() ? List.of() : done),
                new BookingLimits(task, need, graph.settings(), calendar),
                graph.hasExternals()));
      }
    }
    // The need with the least choice picks first, since a person takes one role in a task.
    needs.sort(Comparator.comparingInt(need -> need.candidates().size()));
    return List.copyOf(needs);
  }

  /** Bounds count in work, and a meeting takes the least of it from a role's slowest people. */
  private static double slowestAttendance(RoleNode role, Need need, List<PersonNode> candidates) {
    DoubleSummaryStatistics rates =
        candidates.stream()
            .mapToDouble(person -> role.rates(person.index()).min().orElseThrow())
            .summaryStatistics();
    return candidates.isEmpty() ? 1 : need.people().isEmpty() ? rates.getMin() : rates.getSum();
  }

  private List<PersonNode> candidates(RoleNode role, Need need, List<Slot> done) {
    if (need.people().isEmpty() && done.isEmpty()) {
      return role.holders();
    }
    Set<String> inOtherRoles =
        seated(done)
            .filter(slot -> !slot.role().equals(need.role()))
            .map(Slot::person)
            .collect(Collectors.toSet());
    return role.holders().stream()
        .filter(
            person ->
                !inOtherRoles.contains(person.name())
                    && (need.people().isEmpty() || need.people().contains(person.name())))
        .toList();
  }

  private List<PersonNode> required(Need need, List<Slot> done) {
    return need.people().stream()
        .filter(
            name ->
                done.stream()
                    .noneMatch(
                        slot -> slot.person().equals(name) && slot.role().equals(need.role())))
        .map(graph::person)
        .filter(Objects::nonNull)
        .toList();
  }

  /** Kept hours count against the estimate. Those who meet all work the same ones. */
  private double hoursLeft(Task task, Need need, List<Slot> done) {
    double effort = 0;
    PersonNode first = null;
    for (Slot slot : done) {
      PersonNode person = graph.person(slot.person());
      if (person != null && slot.role().equals(need.role()) && isKept(slot)) {
        first = first == null ? person : first;
        effort +=
            !task.together()
                ? slot.hours() * need.paceOf(person.input().inWeekOf(slot.date()))
                : person.index() == first.index() ? slot.hours() : 0;
      }
    }
    return graph.portfolio().hoursLeft(project, task, need) - effort;
  }

  /** Returns how many people may still join a task's team. */
  int seats(Task task, Past past) {
    int limit = Math.min(task.teamLimit(graph.settings()), team().seats() + veterans.size());
    return Math.max(0, Math.min(limit, Limits.PEOPLE) - past.veterans().size());
  }

  TeamLimit team() {
    Integer limit = project.maxPeople();
    return limit == null || limit >= Limits.PEOPLE
        ? TeamLimit.NONE
        : new TeamLimit(veterans, Math.max(0, limit - veterans.size()));
  }

  Past past(List<Slot> done, List<Slot> planned) {
    if (done.isEmpty() && planned.isEmpty()) {
      return Past.NONE;
    }
    int week = graph.now() / graph.weekSteps();
    Map<Integer, Integer> begun =
        sizes(done).stream()
            .filter(size -> size.week() == week)
            .collect(Collectors.toMap(Past.Size::person, Past.Size::steps));
    Set<Past.Size> bookings = sizes(planned);
    return new Past(
        veterans(done),
        begun.isEmpty() ? -1 : week,
        begun,
        bookings.stream().map(Past.Size::person).collect(Collectors.toUnmodifiableSet()),
        bookings);
  }

  private List<Integer> veterans(List<Slot> done) {
    return seated(done)
        .map(slot -> graph.person(slot.person()))
        .filter(Objects::nonNull)
        .map(PersonNode::index)
        .distinct()
        .sorted()
        .toList();
  }

  private Set<Past.Size> sizes(List<Slot> slots) {
    Map<List<Integer>, Integer> steps = new HashMap<>();
    for (Slot slot : slots) {
      PersonNode person = graph.person(slot.person());
      if (person != null) {
        steps.merge(
            List.of(person.index(), calendar.weekOf(slot.date()) - 1),
            calendar.stepsCovering(slot.hours()),
            Integer::sum);
      }
    }
    return steps.entrySet().stream()
        .map(entry -> new Past.Size(entry.getKey().get(0), entry.getKey().get(1), entry.getValue()))
        .collect(Collectors.toSet());
  }

  /** Narrows the managers to the one whom a pin, pinned work or past work ties to the project. */
  List<PersonNode> managers(List<TaskNode> tasks) {
    Set<String> tied = new HashSet<>();
    Optional.ofNullable(project.manager()).ifPresent(tied::add);
    if (!tasks.isEmpty() || fixed.stream().anyMatch(this::isKept)) {
      seated(fixed)
          .filter(slot -> tiesManager(slot.role()))
          .forEach(slot -> tied.add(slot.person()));
    }
    for (TaskNode task : tasks) {
      task.needs().stream()
          .filter(need -> tiesManager(need.role().name()))
          .forEach(need -> need.required().forEach(person -> tied.add(person.name())));
    }
    List<PersonNode> managers =
        tied.stream()
            .map(graph::person)
            .filter(Objects::nonNull)
            .filter(PersonNode::manages)
            .toList();
    if (managers.isEmpty()) {
      return graph.managers();
    }
    return managers.size() == 1 ? managers : List.of();
  }

  private boolean tiesManager(String role) {
    return graph.tiesManager(List.of(role))
        || project.tasks().stream()
            .flatMap(task -> task.needs().stream())
            .anyMatch(need -> need.role().equals(role) && graph.tiesManager(need.roles()));
  }

  private Stream<Slot> seated(List<Slot> slots) {
    return slots.stream()
        .filter(
            slot ->
                isKept(slot)
                    || !(released.contains(slot.person())
                        || standIns.contains(new Ledger.StandIn(slot.person(), slot.need()))));
  }

  private boolean isKept(Slot slot) {
    History history = graph.portfolio().history();
    return history != null && !slot.date().isBefore(history.asOf());
  }
}
