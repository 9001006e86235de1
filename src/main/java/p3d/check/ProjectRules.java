package p3d.check;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import p3d.model.Need;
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

  /** All but its standing work. */
  private final List<Task> tasks;

  private final List<Slot> slots;
  private final List<Slot> coming;

  ProjectRules(Timetable timetable, Project project) {
    this.timetable = timetable;
    this.project = project;
    settings = timetable.portfolio.settings();
    tasks = project.tasks().stream().filter(task -> task.repeat() == null).toList();
    slots = timetable.of(project);
    coming = slots.stream().filter(timetable::isComing).toList();
  }

  void check() {
    project.tasks().stream()
        .filter(task -> task.repeat() != null)
        .forEach(task -> new StandingRules(timetable, project, task).check());
    if (timetable.isLeftOut(project)) {
      leftOut();
      return;
    }
    oneManager();
    start();
    deadline();
    managerPin();
    Integer maxPeople = project.maxPeople();
    if (maxPeople != null) {
      teamSize(project.name(), slots, maxPeople);
    }
    for (Task task : tasks) {
      List<Slot> work = timetable.of(project, task);
      role(work);
      teamSize(
          place(task),
          work,
          Objects.requireNonNullElse(task.maxPeople(), settings.maxPeoplePerTask()));
      dates(task, work);
      if (task.together()) {
        new MeetingRules(timetable, project, task).check();
      }
      for (Need need : task.needs()) {
        List<Slot> inRole = work.stream().filter(slot -> slot.role().equals(need.role())).toList();
        if (!task.together()) {
          effort(task, need, inRole);
        }
        peoplePins(task, need, inRole);
        evenShare(task, need, inRole);
      }
    }
  }

  private void leftOut() {
    if (!project.optional()) {
      timetable.report(Rule.EFFORT, project.name() + " is left out, but is not optional");
    } else if (coming.stream().anyMatch(timetable::isFresh)) {
      timetable.report(Rule.EFFORT, project.name() + " is left out, but has work");
    } else if (!slots.isEmpty() && tasks.stream().allMatch(this::isDone)) {
      timetable.report(Rule.EFFORT, project.name() + " is left out, but is already done");
    }
  }

  private boolean isDone(Task task) {
    for (Need need : task.needs()) {
      double kept =
          timetable.of(project, task).stream()
              .filter(slot -> timetable.isComing(slot) && slot.role().equals(need.role()))
              .mapToDouble(timetable::effort)
              .sum();
      double done = task.together() ? timetable.heldHours(project, task, need) : kept;
      if (done < timetable.hoursLeft(project, task, need) - Timetable.TOLERANCE) {
        return false;
      }
    }
    return true;
  }

  private void effort(Task task, Need need, List<Slot> work) {
    double left = timetable.hoursLeft(project, task, need);
    double planned = work.stream().filter(timetable::isComing).mapToDouble(timetable::effort).sum();
    double fresh = work.stream().filter(timetable::isFresh).mapToDouble(timetable::effort).sum();
    if (planned < left - Timetable.TOLERANCE) {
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
    } else if (fresh > 0 && planned - fresh >= left - Timetable.TOLERANCE) {
      timetable.report(Rule.EFFORT, place(task) + " has no " + need.role() + " work to do");
    }
  }

  /**
   * A team divides one week's share. Each member's part counts against what the whole would take
   * them.
   */
  private void evenShare(Task task, Need need, List<Slot> work) {
    if (task.duration() == null) {
      return;
    }
    Map<Integer, Double> shares = new TreeMap<>();
    for (Slot slot : work.stream().filter(timetable::isFresh).toList()) {
      int week = timetable.time.weekOf(slot.date());
      shares.merge(
          week,
          Timetable.hours(slot)
              / timetable.time.evenShare(timetable.personOf(slot), task, need, week),
          Double::sum);
    }
    shares.forEach(
        (week, share) -> {
          if (share > 1 + 1e-9) {
            timetable.report(
                Rule.DURATION,
                place(task)
                    + " has more than an even share of its "
                    + need.role()
                    + " work in "
                    + timetable.time.label(week));
          }
        });
  }

  private void role(List<Slot> work) {
    Map<String, Set<String>> roles = new HashMap<>();
    work.stream()
        .filter(timetable::holdsSeat)
        .forEach(
            slot -> roles.computeIfAbsent(slot.person(), name -> new HashSet<>()).add(slot.role()));
    for (Slot slot : work) {
      if (timetable.isComing(slot) && timetable.factor(slot) == null) {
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
          && (!settings.managersMayHelp() || isManagement(slot))
          && !slot.person().equals(manager)) {
        timetable.report(
            Rule.ONE_MANAGER,
            slot.person() + " works on " + project.name() + ", which " + manager + " manages");
      }
    }
  }

  private boolean isManagement(Slot slot) {
    return slot.role().equals(settings.managerRole())
        || tasks.stream()
            .flatMap(task -> task.needs().stream())
            .anyMatch(
                need ->
                    need.role().equals(slot.role())
                        && need.alternatives().contains(settings.managerRole()));
  }

  private void teamSize(String place, List<Slot> work, int limit) {
    List<Slot> seated = work.stream().filter(timetable::holdsSeat).toList();
    int team = people(seated.stream()).size();
    int inherited = people(seated.stream().filter(slot -> !timetable.isFresh(slot))).size();
    if (team > limit && team > inherited) {
      timetable.report(
          Rule.TEAM_SIZE, place + " has " + team + " people, above the limit of " + limit);
    }
  }

  /** A milestone's dates are left to {@link OrderRules}, which knows where it lies. */
  private void dates(Task task, List<Slot> work) {
    LocalDate firstDay = task.start();
    if (firstDay != null && freshDays(work).anyMatch(firstDay::isAfter)) {
      timetable.report(Rule.START, place(task) + " has work before " + firstDay);
    }
    LocalDate lastDay = task.deadline();
    if (lastDay != null && freshDays(work).anyMatch(lastDay::isBefore)) {
      timetable.report(Rule.DEADLINE, place(task) + " has work after " + lastDay);
    }
  }

  private void start() {
    LocalDate firstDay = Objects.requireNonNullElse(project.earliestStart(), project.start());
    if (coming.stream().anyMatch(slot -> slot.date().isBefore(firstDay))) {
      timetable.report(Rule.START, project.name() + " has work before " + firstDay);
    }
  }

  private void deadline() {
    LocalDate lastDay = earlier(project.deadline(), project.optional() ? settings.planEnd() : null);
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

  private Stream<LocalDate> freshDays(List<Slot> work) {
    return work.stream().filter(timetable::isFresh).map(Slot::date);
  }

  private static @Nullable LocalDate earlier(@Nullable LocalDate one, @Nullable LocalDate other) {
    return one == null || (other != null && other.isBefore(one)) ? other : one;
  }

  private static Set<String> people(Stream<Slot> work) {
    return work.map(Slot::person).collect(Collectors.toSet());
  }

  private String place(Task task) {
    return Timetable.place(project, task);
  }
}
