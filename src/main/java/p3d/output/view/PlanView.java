package p3d.output.view;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import p3d.forecast.Forecast;
import p3d.model.Person;
import p3d.model.PlanFigures;
import p3d.model.Project;
import p3d.model.ProjectFigures;
import p3d.model.Slot;
import p3d.model.Task;
import p3d.model.TaskFigures;
import p3d.model.WorkCalendar;
import p3d.model.text.Notes;
import p3d.output.money.Breakdown;
import p3d.output.money.Money;
import p3d.planner.PlanResult;

/**
 * Everything that a plan shows. After a re-plan that includes the past work of people, projects and
 * tasks that are no longer in the portfolio.
 */
public final class PlanView {
  private final PlanResult result;
  private final String mark;
  private final PlanFigures figures;
  private final List<Slot> timetable;
  private final @Nullable Money money;
  private final HeldRoles roles;
  private final @Nullable Forecast forecast;
  private final Set<String> tentative;
  private @Nullable Breakdown breakdown;
  private final List<String> weekLabels = new ArrayList<>();
  private final Map<String, Person> staff = new LinkedHashMap<>();
  private final Set<String> people = new LinkedHashSet<>();
  private final Set<String> currentProjects = new HashSet<>();
  private final List<ProjectFigures> projects = new ArrayList<>();

  public PlanView(PlanResult result) {
    this(result, Forecast.of(result.portfolio(), result.plan()).orElse(null));
  }

  public PlanView(PlanResult result, @Nullable Forecast forecast) {
    this(result, forecast, "");
  }

  /** Takes a mark that says what the plan is, such as "Proposal", unless it is the accepted one. */
  public PlanView(PlanResult result, @Nullable Forecast forecast, String mark) {
    this.mark = mark;
    this.result = result;
    this.forecast = forecast;
    figures = result.figures();
    money = Money.of(result);
    roles = new HeldRoles(result.portfolio());
    tentative = Tentative.in(result.portfolio());
    timetable = result.plan().timetable().stream().sorted(Slot.BY_TIME).toList();
    for (int week = 1; week <= figures.weeksWithWork(); week++) {
      weekLabels.add(WorkCalendar.weekLabel(monday(week)));
    }
    result.portfolio().people().forEach(person -> staff.put(person.name(), person));
    people.addAll(staff.keySet());
    Map<String, Map<String, List<Slot>>> work = new LinkedHashMap<>();
    for (Slot slot : timetable) {
      people.add(slot.person());
      work.computeIfAbsent(slot.project(), name -> new LinkedHashMap<>())
          .computeIfAbsent(slot.task(), name -> new ArrayList<>())
          .add(slot);
    }
    for (ProjectFigures project : figures.projects()) {
      Map<String, List<Slot>> byTask = work.remove(project.project().name());
      currentProjects.add(project.project().name());
      projects.add(byTask == null ? project : withFormerTasks(project, byTask));
    }
    work.forEach((name, byTask) -> projects.add(withFormerTasks(formerProject(name), byTask)));
  }

  public PlanResult result() {
    return result;
  }

  public String mark() {
    return mark;
  }

  /** Returns a title with the mark, if there is one, in front. */
  public String marked(String title) {
    return mark.isEmpty() ? title : mark + ": " + title;
  }

  /** Returns the notes that hold for a plan, in words for its readers. */
  public static List<String> notesFor(PlanResult result, List<String> notes) {
    return (result.portfolio().history() == null ? notes : Notes.inReplan(notes))
        .stream().map(Notes::withoutFlags).toList();
  }

  public PlanFigures figures() {
    return figures;
  }

  /** Returns null where there is no rate and no price. */
  public @Nullable Money money() {
    return money;
  }

  Breakdown breakdown() {
    if (breakdown == null) {
      breakdown = Objects.requireNonNull(money).breakdown();
    }
    return breakdown;
  }

  public @Nullable Forecast forecast() {
    return forecast;
  }

  public HeldRoles roles() {
    return roles;
  }

  /** Returns the names of the tentative projects. */
  public Set<String> tentative() {
    return tentative;
  }

  /** Returns the day of a project's first work, standing work included. */
  public static @Nullable LocalDate firstDay(ProjectFigures project) {
    return project.tasks().stream()
        .map(TaskFigures::firstDay)
        .filter(Objects::nonNull)
        .min(Comparator.naturalOrder())
        .orElse(null);
  }

  /** Returns the day of a project's last work or, if it has no other, of its last standing work. */
  public static @Nullable LocalDate lastDay(ProjectFigures project) {
    return project.lastDay() != null
        ? project.lastDay()
        : project.tasks().stream()
            .map(TaskFigures::lastDay)
            .filter(Objects::nonNull)
            .max(Comparator.naturalOrder())
            .orElse(null);
  }

  /** Returns the slots by time. */
  public List<Slot> timetable() {
    return timetable;
  }

  /** Returns the portfolio's people, then those who have only past work. */
  public Set<String> people() {
    return Collections.unmodifiableSet(people);
  }

  /** Returns the portfolio's projects, then those that have only past work. */
  public List<ProjectFigures> projects() {
    return Collections.unmodifiableList(projects);
  }

  /** Returns false for a project of which only past work is left. */
  public boolean isCurrent(ProjectFigures project) {
    return currentProjects.contains(project.project().name());
  }

  /** Returns null for someone who is no longer in the portfolio. */
  public @Nullable Person person(String name) {
    return staff.get(name);
  }

  public String rolesOf(String name) {
    Person person = staff.get(name);
    return person == null ? "" : String.join("; ", person.factors().keySet());
  }

  /** Returns someone's own work days, or else the firm's. */
  public Set<DayOfWeek> workDaysOf(Person person) {
    return Objects.requireNonNullElse(person.workDays(), result.portfolio().settings().workDays());
  }

  /** Returns a week's capacity. Of someone who has left, only the hours worked are known. */
  public double capacityHours(String name, int week) {
    Person person = staff.get(name);
    double booked = figures.bookedHours(name, week);
    // Past work stands, even where leave or a shorter week was entered afterwards.
    return person == null
        ? booked
        : Math.max(booked, figures.calendar().capacityHours(person, week));
  }

  public int weekOf(LocalDate date) {
    return result.plan().weekOf(date);
  }

  public LocalDate monday(int week) {
    return result.plan().start().plusWeeks(week - 1L);
  }

  /** Returns the ISO label of a week of the plan. */
  public String weekLabel(int week) {
    return weekLabels.get(week - 1);
  }

  private ProjectFigures formerProject(String name) {
    Project project = Project.of(name, "", result.plan().start(), List.of());
    return new ProjectFigures(
        project, result.plan().managers().get(name), false, null, null, 0, 0, List.of());
  }

  private ProjectFigures withFormerTasks(ProjectFigures project, Map<String, List<Slot>> byTask) {
    project.tasks().forEach(task -> byTask.remove(task.task().name()));
    if (byTask.isEmpty()) {
      return project;
    }
    List<TaskFigures> tasks = new ArrayList<>();
    byTask.forEach(
        (name, slots) ->
            tasks.add(new TaskFigures(new Task(name, List.of(), List.of(), 0, null), slots)));
    tasks.addAll(project.tasks());
    List<LocalDate> days =
        tasks.stream()
            .filter(task -> !task.task().isStanding())
            .flatMap(task -> task.slots().stream())
            .map(Slot::date)
            .toList();
    LocalDate last = Collections.max(days);
    return new ProjectFigures(
        project.project(),
        project.manager(),
        project.leftOut(),
        Collections.min(days),
        last,
        weekOf(last),
        project.weeksLate(),
        tasks,
        project.end() != null && project.end().isAfter(last) ? project.end() : last);
  }
}
