package p3d;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import p3d.model.Leave;
import p3d.model.Need;
import p3d.model.Person;
import p3d.model.Portfolio;
import p3d.model.Project;
import p3d.model.Settings;
import p3d.model.Task;

/**
 * Builds small portfolios for tests. A detail such as {@link #deadline} or {@link #lag} applies to
 * the person, project, task or role that was added last. The plan starts on {@link #MONDAY}, with
 * the default settings.
 */
public final class Portfolios {
  public static final LocalDate MONDAY = LocalDate.of(2027, 1, 4);
  public static final String MANAGER = "Project manager";

  private final List<PersonRow> people = new ArrayList<>();
  private final List<ProjectRow> projects = new ArrayList<>();
  private final List<Leave> leave = new ArrayList<>();
  private LocalDate planStart = MONDAY;
  private @Nullable LocalDate planEnd;
  private int maxPeoplePerTask = 4;
  private int maxTasksPerWeek = 3;
  private double minBookingHours = 8;
  private double dayHours = 8;
  private Set<DayOfWeek> workDays = EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY);
  private boolean preferFallback;

  private static final class PersonRow {
    String name = "";
    final Map<String, Double> factors = new LinkedHashMap<>();
    @Nullable Double weeklyHours;
    @Nullable LocalDate from;
    @Nullable LocalDate until;
  }

  private static final class ProjectRow {
    String name = "";
    @Nullable LocalDate start;
    @Nullable LocalDate earliestStart;
    @Nullable LocalDate due;
    @Nullable LocalDate deadline;
    double priority = 1;
    @Nullable String manager;
    @Nullable Double value;
    final List<TaskRow> tasks = new ArrayList<>();
  }

  private static final class TaskRow {
    String name = "";
    final List<Need> needs = new ArrayList<>();
    List<String> after = List.of();
    double lag;
    @Nullable Integer maxPeople;
  }

  private Portfolios() {}

  public static Portfolios portfolio() {
    return new Portfolios();
  }

  /** Returns a day of a week of the plan; both count from 1, so (1, 5) is the first Friday. */
  public static LocalDate day(int week, int day) {
    return MONDAY.plusWeeks(week - 1L).plusDays(day - 1L);
  }

  /** Adds a full-timer. A role is "Dev", or "Dev:1.5" with a factor. */
  public Portfolios person(String name, String... roles) {
    PersonRow person = new PersonRow();
    person.name = name;
    for (String role : roles) {
      String[] parts = role.split(":", -1);
      person.factors.put(parts[0], parts.length == 1 ? 1 : Double.parseDouble(parts[1]));
    }
    return with(() -> people.add(person));
  }

  public Portfolios weeklyHours(double hours) {
    return with(() -> last(people).weeklyHours = hours);
  }

  public Portfolios from(LocalDate day) {
    return with(() -> last(people).from = day);
  }

  public Portfolios until(LocalDate day) {
    return with(() -> last(people).until = day);
  }

  public Portfolios leave(String person, LocalDate from, LocalDate to) {
    return with(() -> leave.add(new Leave(person, from, to, null)));
  }

  public Portfolios holiday(LocalDate day) {
    return with(() -> leave.add(new Leave(null, day, day, null)));
  }

  public Portfolios reserved(String person, LocalDate from, LocalDate to, double hours) {
    return with(() -> leave.add(new Leave(person, from, to, hours)));
  }

  /** Adds a project that starts with the plan. */
  public Portfolios project(String name) {
    ProjectRow project = new ProjectRow();
    project.name = name;
    return with(() -> projects.add(project));
  }

  public Portfolios start(LocalDate day) {
    return with(() -> last(projects).start = day);
  }

  public Portfolios earliestStart(LocalDate day) {
    return with(() -> last(projects).earliestStart = day);
  }

  public Portfolios due(LocalDate day) {
    return with(() -> last(projects).due = day);
  }

  public Portfolios deadline(LocalDate day) {
    return with(() -> last(projects).deadline = day);
  }

  public Portfolios priority(double weight) {
    return with(() -> last(projects).priority = weight);
  }

  public Portfolios manager(String person) {
    return with(() -> last(projects).manager = person);
  }

  public Portfolios optional(double value) {
    return with(() -> last(projects).value = value);
  }

  /** Adds a task that follows the project's task before it. */
  public Portfolios task(String name, String role, double hours) {
    List<TaskRow> tasks = last(projects).tasks;
    TaskRow task = new TaskRow();
    task.name = name;
    task.after = tasks.isEmpty() ? List.of() : List.of(last(tasks).name);
    tasks.add(task);
    return alsoNeeds(role, hours);
  }

  public Portfolios alsoNeeds(String role, double hours) {
    return with(() -> lastTask().needs.add(Need.of(role, hours)));
  }

  /** Replaces what the task follows; with no names, it follows nothing. */
  public Portfolios after(String... tasks) {
    return with(() -> lastTask().after = List.of(tasks));
  }

  public Portfolios lag(double hours) {
    return with(() -> lastTask().lag = hours);
  }

  public Portfolios maxPeople(int most) {
    return with(() -> lastTask().maxPeople = most);
  }

  public Portfolios people(String... pinned) {
    return changeNeed(
        need -> new Need(need.role(), need.hours(), need.remaining(), List.of(pinned)));
  }

  public Portfolios remaining(double hours) {
    return changeNeed(need -> new Need(need.role(), need.hours(), hours, need.people()));
  }

  public Portfolios planStart(LocalDate day) {
    return with(() -> planStart = day);
  }

  public Portfolios planEnd(LocalDate day) {
    return with(() -> planEnd = day);
  }

  public Portfolios maxPeoplePerTask(int most) {
    return with(() -> maxPeoplePerTask = most);
  }

  public Portfolios maxTasksPerWeek(int most) {
    return with(() -> maxTasksPerWeek = most);
  }

  public Portfolios minBookingHours(double hours) {
    return with(() -> minBookingHours = hours);
  }

  public Portfolios dayHours(double hours) {
    return with(() -> dayHours = hours);
  }

  public Portfolios workDays(DayOfWeek... days) {
    return with(() -> workDays = Set.of(days));
  }

  public Portfolios preferFallback() {
    return with(() -> preferFallback = true);
  }

  /** Builds the portfolio as it stands. The builder can be added to and built again. */
  public Portfolio build() {
    Settings settings =
        new Settings(
            planStart,
            planEnd,
            MANAGER,
            maxPeoplePerTask,
            maxTasksPerWeek,
            minBookingHours,
            dayHours,
            workDays,
            preferFallback);
    return Portfolio.of(
        people.stream()
            .map(
                row ->
                    new Person(
                        row.name,
                        row.factors,
                        Objects.requireNonNullElse(row.weeklyHours, settings.weekHours()),
                        row.from,
                        row.until))
            .toList(),
        projects.stream().map(this::toProject).toList(),
        leave,
        settings);
  }

  private Project toProject(ProjectRow row) {
    return new Project(
        row.name,
        "",
        Objects.requireNonNullElse(row.start, planStart),
        row.earliestStart,
        row.due,
        row.deadline,
        row.priority,
        row.manager,
        row.value != null,
        Objects.requireNonNullElse(row.value, 1.0),
        row.tasks.stream()
            .map(task -> new Task(task.name, task.needs, task.after, task.lag, task.maxPeople))
            .toList());
  }

  private Portfolios changeNeed(UnaryOperator<Need> change) {
    List<Need> needs = lastTask().needs;
    return with(() -> needs.set(needs.size() - 1, change.apply(last(needs))));
  }

  private Portfolios with(Runnable change) {
    change.run();
    return this;
  }

  private TaskRow lastTask() {
    return last(last(projects).tasks);
  }

  private static <T> T last(List<T> rows) {
    return rows.get(rows.size() - 1);
  }
}
