package p3d.check;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import p3d.model.Actual;
import p3d.model.History;
import p3d.model.Ledger;
import p3d.model.Need;
import p3d.model.NeedId;
import p3d.model.Person;
import p3d.model.Plan;
import p3d.model.Portfolio;
import p3d.model.Project;
import p3d.model.Rule;
import p3d.model.Slot;
import p3d.model.Task;

/**
 * A plan's slots, sorted for the rules.
 *
 * <p>A slot is <em>coming</em> unless it lies in a re-plan's past, and <em>fresh</em> unless the
 * re-plan had to carry it. In a first plan every slot is both.
 */
final class Timetable {
  /** Hours by which a sum may miss its limit, to absorb binary rounding. */
  static final double TOLERANCE = 1e-7;

  final Portfolio portfolio;
  final Plan plan;
  final WorkTime time;
  final boolean hasManagers;

  private final List<Violation> found;
  private final Map<String, Person> people = new HashMap<>();
  private final Map<String, List<Slot>> byPerson = new HashMap<>();
  private final Map<String, List<Slot>> byProject = new HashMap<>();
  private final Map<TaskId, List<Slot>> byTask = new HashMap<>();
  private final Map<NeedId, Row> rows = new HashMap<>();
  private final Set<TaskId> standing = new HashSet<>();
  private final Set<String> leftOut;
  private final Set<Slot> fixed;
  private final Set<String> released;
  private final Set<Ledger.StandIn> standIns;
  private final LocalDate asOf;
  private final Map<NeedId, Map<LocalDate, Double>> opening = new HashMap<>();

  private record TaskId(String project, String task) {}

  /** A need, with its task. */
  record Row(Task task, Need need) {}

  Timetable(Portfolio portfolio, Plan plan, List<Violation> found) {
    this.portfolio = portfolio;
    this.plan = plan;
    this.found = found;
    time = new WorkTime(portfolio);
    leftOut = Set.copyOf(plan.leftOut());
    History history = portfolio.history();
    fixed = history == null ? Set.of() : new LinkedHashSet<>(history.fixed());
    released = history == null ? Set.of() : history.released();
    Ledger ledger = history == null ? null : history.ledger();
    standIns = ledger == null ? Set.of() : ledger.standIns();
    asOf = history == null ? LocalDate.MIN : history.asOf();
    portfolio.people().forEach(person -> people.put(person.name(), person));
    String managerRole = portfolio.settings().managerRole();
    hasManagers = people.keySet().stream().anyMatch(name -> holds(name, managerRole));
    if (!plan.start().equals(time.monday(1))) {
      report(Rule.FIGURES, "week 1 begins on " + time.monday(1) + ", not " + plan.start());
    }
    sort();
    past();
    if (history == null && !portfolio.actuals().isEmpty()) {
      addUpOpening();
    }
  }

  /** Adds up what the timesheet got done before a first plan starts. */
  private void addUpOpening() {
    Map<TaskId, Task> tasks = new HashMap<>();
    rows.forEach((id, row) -> tasks.put(new TaskId(id.project(), id.task()), row.task()));
    Map<List<?>, Double> attended = new HashMap<>();
    for (Actual row : portfolio.actuals()) {
      Task task = tasks.get(new TaskId(row.project(), row.task()));
      Person person = people.get(row.person());
      if (task == null
          || person == null
          || !row.date().isBefore(portfolio.settings().planStart())) {
        continue;
      }
      Need need =
          Stream.<Predicate<Need>>of(
                  each -> each.role().equalsIgnoreCase(row.role()),
                  each ->
                      each.alternatives().stream()
                          .anyMatch(role -> role.equalsIgnoreCase(row.role())),
                  each ->
                      Stream.concat(Stream.of(each.role()), each.alternatives().stream())
                          .anyMatch(person.factors()::containsKey))
              .flatMap(fits -> task.needs().stream().filter(fits))
              .findFirst()
              .orElse(task.needs().get(0));
      NeedId id = new NeedId(row.project(), row.task(), need.role());
      Map<LocalDate, Double> days = opening.computeIfAbsent(id, key -> new HashMap<>());
      if (task.together()) {
        double own =
            attended.merge(List.of(id, row.date(), row.person()), row.hours(), Double::sum);
        days.merge(row.date(), own, Math::max);
      } else {
        days.merge(
            row.date(),
            row.hours()
                / Objects.requireNonNullElse(WorkTime.factor(person, need, row.date()), 1.0),
            Double::sum);
      }
    }
  }

  private void sort() {
    for (Project project : portfolio.projects()) {
      for (Task task : project.tasks()) {
        if (task.repeat() != null) {
          standing.add(new TaskId(project.name(), task.name()));
        }
        for (Need need : task.needs()) {
          rows.put(new NeedId(project.name(), task.name(), need.role()), new Row(task, need));
        }
      }
    }
    for (Slot slot : plan.timetable()) {
      if (isComing(slot) && !people.containsKey(slot.person())) {
        report(Rule.ROLE, slot.person() + " is not among the people");
      } else if (isComing(slot) && !rows.containsKey(needOf(slot))) {
        report(Rule.ROLE, "the portfolio has no " + slot.role() + " work in " + place(slot));
      } else {
        byPerson.computeIfAbsent(slot.person(), name -> new ArrayList<>()).add(slot);
        if (!isStanding(slot)) {
          byProject.computeIfAbsent(slot.project(), name -> new ArrayList<>()).add(slot);
        }
        byTask
            .computeIfAbsent(new TaskId(slot.project(), slot.task()), id -> new ArrayList<>())
            .add(slot);
      }
    }
  }

  private void past() {
    History history = portfolio.history();
    if (history == null) {
      return;
    }
    Set<Slot> missing = new LinkedHashSet<>(fixed);
    for (Slot slot : plan.timetable()) {
      if (!missing.remove(slot) && !isComing(slot)) {
        report(Rule.PAST, describe(slot) + " was not in the earlier plan");
      } else if (isFresh(slot) && slot.date().isBefore(history.thaw())) {
        report(Rule.PAST, describe(slot) + " is added to a frozen week");
      }
    }
    missing.forEach(slot -> report(Rule.PAST, describe(slot) + " is missing"));
  }

  void report(Rule rule, String message) {
    found.add(new Violation(rule, message));
  }

  List<Slot> of(Person person) {
    return byPerson.getOrDefault(person.name(), List.of());
  }

  /** Leaves out its standing work. */
  List<Slot> of(Project project) {
    return byProject.getOrDefault(project.name(), List.of());
  }

  List<Slot> of(Project project, Task task) {
    return byTask.getOrDefault(new TaskId(project.name(), task.name()), List.of());
  }

  Person personOf(Slot coming) {
    return Objects.requireNonNull(people.get(coming.person()));
  }

  /** Returns what a coming slot works on. */
  Row rowOf(Slot slot) {
    return Objects.requireNonNull(rows.get(needOf(slot)));
  }

  boolean isLeftOut(Project project) {
    return leftOut.contains(project.name());
  }

  boolean isStanding(Slot slot) {
    return !standing.isEmpty() && standing.contains(new TaskId(slot.project(), slot.task()));
  }

  boolean isComing(Slot slot) {
    return !slot.date().isBefore(asOf);
  }

  boolean isFresh(Slot slot) {
    return isComing(slot) && !fixed.contains(slot);
  }

  /** Returns whether the slot makes its person a member of the team. */
  boolean holdsSeat(Slot slot) {
    return isComing(slot)
        || (people.containsKey(slot.person())
            && !released.contains(slot.person())
            && !standIns.contains(new Ledger.StandIn(slot.person(), needOf(slot))));
  }

  boolean holds(String name, String role) {
    Person person = people.get(name);
    return person != null && person.factors().containsKey(role);
  }

  /**
   * Returns the factor of a slot's person on its work, or null if they do not hold its role that
   * week.
   */
  @Nullable Double factor(Slot slot) {
    Person person = people.get(slot.person());
    Row row = rows.get(needOf(slot));
    return person == null || row == null ? null : WorkTime.factor(person, row.need(), slot.date());
  }

  /** Returns the estimated hours that a slot gets done. */
  double effort(Slot slot) {
    Double factor = factor(slot);
    return factor == null ? 0 : hours(slot) / factor;
  }

  /** Returns the estimated hours that the coming slots must get done. */
  double hoursLeft(Project project, Task task, Need need) {
    NeedId id = new NeedId(project.name(), task.name(), need.role());
    History history = portfolio.history();
    if (history != null) {
      return Math.max(0, need.hours() - history.doneHours().getOrDefault(id, 0.0));
    }
    Double stated = stated(need);
    LocalDate since =
        stated == null
            ? LocalDate.MIN
            : Objects.requireNonNullElse(portfolio.settings().remainingAsOf(), LocalDate.MAX);
    if (task.together()
        && task.needs().stream()
            .map(each -> opening.get(new NeedId(project.name(), task.name(), each.role())))
            .filter(Objects::nonNull)
            .flatMap(days -> days.entrySet().stream())
            .anyMatch(day -> day.getValue() > 0 && !day.getKey().isBefore(since))) {
      return 0;
    }
    double left = stated == null ? need.hours() : stated;
    for (Map.Entry<LocalDate, Double> day : opening.getOrDefault(id, Map.of()).entrySet()) {
      left -= day.getKey().isBefore(since) ? 0 : day.getValue();
    }
    return Math.max(0, left);
  }

  /**
   * Returns the hours of a task's Duration that what was done before the timetable leaves to it.
   */
  double duration(Project project, Task task) {
    Double duration = task.duration();
    if (duration == null) {
      return 0;
    }
    History history = portfolio.history();
    Ledger ledger = history == null ? null : history.ledger();
    double estimate = 0;
    double before = 0;
    double share = 0;
    boolean over = true;
    for (Need need : task.needs()) {
      estimate += need.hours();
      before +=
          history == null
              ? Math.max(0, need.hours() - hoursLeft(project, task, need))
              : ledger == null
                  ? 0
                  : ledger
                      .headStarts()
                      .getOrDefault(new NeedId(project.name(), task.name(), need.role()), 0.0);
      share = Math.max(share, Objects.requireNonNullElse(need.done(), 0.0));
      over &= need.hours() == 0 || Objects.equals(stated(need), 0.0);
    }
    return time.roundedUp(
        duration * Math.max(0, 1 - (estimate == 0 ? share : over ? 1 : before / estimate)));
  }

  /** Returns the hours of a meeting that are held in carried slots, as after a freeze. */
  double heldHours(Project project, Task task, Need need) {
    Map<String, Double> byPerson = new HashMap<>();
    of(project, task).stream()
        .filter(slot -> isComing(slot) && !isFresh(slot) && slot.role().equals(need.role()))
        .forEach(slot -> byPerson.merge(slot.person(), hours(slot), Double::sum));
    return byPerson.values().stream().reduce(0.0, Math::max);
  }

  /** Returns the hours that Remaining, or else Done, leaves to do. */
  static @Nullable Double stated(Need need) {
    Double done = need.done();
    if (need.remaining() != null || done == null) {
      return need.remaining();
    }
    return need.hours() * (1 - done);
  }

  double start(Slot slot) {
    return time.clock(slot.date(), slot.from());
  }

  double end(Slot slot) {
    return time.clock(slot.date(), slot.to());
  }

  static double hours(Slot slot) {
    return slot.to() - slot.from();
  }

  static NeedId needOf(Slot slot) {
    return new NeedId(slot.project(), slot.task(), slot.role());
  }

  static String place(Slot slot) {
    return slot.project() + " / " + slot.task();
  }

  static String place(Project project, Task task) {
    return project.name() + " / " + task.name();
  }

  static String describe(Slot slot) {
    return slot.person() + "'s work on " + place(slot) + " on " + slot.date();
  }
}
