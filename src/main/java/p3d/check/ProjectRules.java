package p3d.check;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import p3d.model.Need;
import p3d.model.NeedId;
import p3d.model.Project;
import p3d.model.Rule;
import p3d.model.Settings;
import p3d.model.Slot;
import p3d.model.Task;
import p3d.model.text.Words;

/** The rules about one project and its tasks. */
final class ProjectRules {
  private final Timetable timetable;
  private final Project project;
  private final Settings settings;
  private final List<Slot> slots;
  private final List<Slot> coming;
  private final Map<String, List<Slot>> byTask;

  /** Where a task lies on the clock. One without fresh work only passes the order on. */
  private record Span(long start, long end, boolean fresh) {}

  ProjectRules(Timetable timetable, Project project) {
    this.timetable = timetable;
    this.project = project;
    settings = timetable.portfolio.settings();
    slots = timetable.of(project);
    coming = slots.stream().filter(timetable::isComing).toList();
    byTask = slots.stream().collect(Collectors.groupingBy(Slot::task));
  }

  void check() {
    if (timetable.isLeftOut(project)) {
      leftOut();
      return;
    }
    oneManager();
    start();
    deadline();
    order();
    managerPin();
    for (Task task : project.tasks()) {
      List<Slot> work = byTask.getOrDefault(task.name(), List.of());
      role(work);
      teamSize(task, work);
      for (Need need : task.needs()) {
        List<Slot> inRole = work.stream().filter(slot -> slot.role().equals(need.role())).toList();
        effort(task, need, inRole);
        peoplePins(task, need, inRole);
      }
    }
  }

  private void leftOut() {
    if (!project.optional()) {
      timetable.report(Rule.EFFORT, project.name() + " is left out, but is not optional");
    } else if (coming.stream().anyMatch(timetable::isFresh)) {
      timetable.report(Rule.EFFORT, project.name() + " is left out, but has work");
    } else if (!slots.isEmpty() && project.tasks().stream().allMatch(this::isDone)) {
      timetable.report(Rule.EFFORT, project.name() + " is left out, but is already done");
    }
  }

  private boolean isDone(Task task) {
    for (Need need : task.needs()) {
      NeedId id = new NeedId(project.name(), task.name(), need.role());
      double kept =
          coming.stream()
              .filter(slot -> slot.need().equals(id))
              .mapToDouble(timetable::effort)
              .sum();
      if (kept < timetable.portfolio.hoursLeft(project, task, need) - Need.TOLERANCE) {
        return false;
      }
    }
    return true;
  }

  private void effort(Task task, Need need, List<Slot> work) {
    double left = timetable.portfolio.hoursLeft(project, task, need);
    double planned = work.stream().filter(timetable::isComing).mapToDouble(timetable::effort).sum();
    double fresh = work.stream().filter(timetable::isFresh).mapToDouble(timetable::effort).sum();
    if (planned < left - Need.TOLERANCE) {
      timetable.report(
          Rule.EFFORT,
          place(task)
              + " gets "
              + Words.number(planned)
              + " of its "
              + Words.number(left)
              + " h of "
              + need.role()
              + " work");
    } else if (fresh > 0 && planned - fresh >= left - Need.TOLERANCE) {
      timetable.report(Rule.EFFORT, place(task) + " has no " + need.role() + " work to do");
    }
  }

  private void role(List<Slot> work) {
    Map<String, Set<String>> roles = new HashMap<>();
    work.stream()
        .filter(timetable::holdsSeat)
        .forEach(
            slot -> roles.computeIfAbsent(slot.person(), name -> new HashSet<>()).add(slot.role()));
    for (Slot slot : work) {
      if (timetable.isComing(slot) && !timetable.holds(slot.person(), slot.role())) {
        timetable.report(Rule.ROLE, slot.person() + " does not hold the role " + slot.role());
      }
      if (timetable.isFresh(slot) && roles.getOrDefault(slot.person(), Set.of()).size() > 1) {
        timetable.report(Rule.ROLE, slot.person() + " has two roles in " + Timetable.place(slot));
      }
    }
  }

  private void oneManager() {
    boolean finished = timetable.portfolio.history() != null && coming.isEmpty();
    if (!timetable.hasManagers || finished) {
      return;
    }
    String manager = timetable.plan.managers().get(project.name());
    if (manager == null || !timetable.holds(manager, settings.managerRole())) {
      timetable.report(
          Rule.ONE_MANAGER,
          project.name() + " has no manager who holds the role " + settings.managerRole());
      return;
    }
    for (Slot slot : slots) {
      if (timetable.holdsSeat(slot)
          && timetable.holds(slot.person(), settings.managerRole())
          && !slot.person().equals(manager)) {
        timetable.report(
            Rule.ONE_MANAGER,
            slot.person() + " works on " + project.name() + ", which " + manager + " manages");
      }
    }
  }

  private void teamSize(Task task, List<Slot> work) {
    List<Slot> seated = work.stream().filter(timetable::holdsSeat).toList();
    int team = people(seated.stream()).size();
    int inherited = people(seated.stream().filter(slot -> !timetable.isFresh(slot))).size();
    if (team > task.teamLimit(settings) && team > inherited) {
      timetable.report(
          Rule.TEAM_SIZE,
          place(task) + " has " + team + " people, above the limit of " + task.teamLimit(settings));
    }
  }

  private void order() {
    Map<String, Span> spans = new HashMap<>();
    for (Task task : project.tasksInOrder()) {
      List<Slot> work = byTask.getOrDefault(task.name(), List.of());
      int lag = timetable.calendar.stepsCovering(task.lagHours());
      long freshStart = firstStep(work.stream().filter(timetable::isFresh));
      boolean fresh = freshStart != Integer.MAX_VALUE;
      long end = work.stream().mapToLong(timetable::end).max().orElse(Long.MIN_VALUE / 2);
      for (String name : task.after()) {
        Span before = Objects.requireNonNull(spans.get(name));
        long ready = before.end() + (fresh && before.fresh() ? lag : Math.max(0, lag));
        if (!fresh) {
          end = Math.max(end, ready);
        } else if (freshStart < ready || (before.fresh() && freshStart < before.start())) {
          timetable.report(Rule.ORDER, place(task) + " starts too early after " + name);
        } else if (end < before.end()) {
          timetable.report(Rule.ORDER, place(task) + " ends before " + name + " does");
        }
      }
      spans.put(task.name(), new Span(firstStep(work.stream()), end, fresh));
    }
  }

  private void start() {
    if (coming.stream().anyMatch(slot -> slot.date().isBefore(project.firstDay()))) {
      timetable.report(Rule.START, project.name() + " has work before " + project.firstDay());
    }
  }

  private void deadline() {
    LocalDate lastDay = project.lastDay(settings);
    if (lastDay != null && coming.stream().anyMatch(slot -> slot.date().isAfter(lastDay))) {
      timetable.report(Rule.DEADLINE, project.name() + " has work after " + lastDay);
    }
  }

  private void managerPin() {
    String pinned = project.manager();
    if (pinned != null
        && timetable.hasManagers
        && !coming.isEmpty()
        && !pinned.equals(timetable.plan.managers().get(project.name()))) {
      timetable.report(Rule.PINS, project.name() + " is not managed by " + pinned);
    }
  }

  private void peoplePins(Task task, Need need, List<Slot> work) {
    Set<String> chosen = people(work.stream().filter(timetable::isFresh));
    if (need.people().isEmpty() || chosen.isEmpty()) {
      return;
    }
    if (!need.people().containsAll(chosen) || !people(work.stream()).containsAll(need.people())) {
      timetable.report(
          Rule.PINS, place(task) + " is not done by exactly " + String.join(", ", need.people()));
    }
  }

  private long firstStep(Stream<Slot> work) {
    return work.mapToInt(timetable::start).min().orElse(Integer.MAX_VALUE);
  }

  private static Set<String> people(Stream<Slot> work) {
    return work.map(Slot::person).collect(Collectors.toSet());
  }

  private String place(Task task) {
    return project.name() + " / " + task.name();
  }
}
