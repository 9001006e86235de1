package p3d;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import p3d.model.Actual;
import p3d.model.Dependency;
import p3d.model.HalfDay;
import p3d.model.Holidays;
import p3d.model.Leave;
import p3d.model.Need;
import p3d.model.Person;
import p3d.model.Portfolio;
import p3d.model.Project;
import p3d.model.Repeat;
import p3d.model.Settings;
import p3d.model.Task;
import p3d.model.time.OwnWeek;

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
  private final List<Actual> actuals = new ArrayList<>();
  private final Settings.Builder settings = Settings.builder(MONDAY);

  // A row keeps aside what defaults to a setting, because the settings may be given later.
  private static final class PersonRow {
    final Person.Builder builder;
    final List<UnaryOperator<Person>> later = new ArrayList<>();
    @Nullable Double weeklyHours;

    PersonRow(Person.Builder builder) {
      this.builder = builder;
    }
  }

  private static final class ProjectRow {
    final Project.Builder builder;
    final List<Task> tasks = new ArrayList<>();
    @Nullable LocalDate start;

    ProjectRow(Project.Builder builder) {
      this.builder = builder;
    }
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
    Map<String, Double> factors = new LinkedHashMap<>();
    for (String role : roles) {
      String[] parts = role.split(":", -1);
      factors.put(parts[0], parts.length == 1 ? 1 : Double.parseDouble(parts[1]));
    }
    return with(() -> people.add(new PersonRow(Person.builder(name, factors))));
  }

  public Portfolios weeklyHours(double hours) {
    return with(() -> last(people).weeklyHours = hours);
  }

  public Portfolios from(LocalDate day) {
    return with(() -> last(people).builder.from(day));
  }

  public Portfolios until(LocalDate day) {
    return with(() -> last(people).builder.until(day));
  }

  public Portfolios leave(String person, LocalDate from, LocalDate to) {
    return with(() -> leave.add(Leave.builder(from).to(to).person(person).build()));
  }

  public Portfolios holiday(LocalDate day) {
    return with(() -> leave.add(Leave.builder(day).build()));
  }

  public Portfolios reserved(String person, LocalDate from, LocalDate to, double hours) {
    return with(
        () -> leave.add(Leave.builder(from).to(to).person(person).reservedHours(hours).build()));
  }

  /** Adds a project that starts with the plan. */
  public Portfolios project(String name) {
    return with(() -> projects.add(new ProjectRow(Project.builder(name, MONDAY, List.of()))));
  }

  public Portfolios start(LocalDate day) {
    return with(() -> last(projects).start = day);
  }

  public Portfolios earliestStart(LocalDate day) {
    return with(() -> last(projects).builder.earliestStart(day));
  }

  public Portfolios due(LocalDate day) {
    return with(() -> last(projects).builder.due(day));
  }

  public Portfolios deadline(LocalDate day) {
    return with(() -> last(projects).builder.deadline(day));
  }

  public Portfolios priority(double weight) {
    return with(() -> last(projects).builder.priority(weight));
  }

  public Portfolios manager(String person) {
    return with(() -> last(projects).builder.manager(person));
  }

  public Portfolios optional(double value) {
    return with(() -> last(projects).builder.optional(true).value(value));
  }

  /** Adds a task that follows the project's task before it. */
  public Portfolios task(String name, String role, double hours) {
    List<Task> tasks = last(projects).tasks;
    List<String> after = tasks.isEmpty() ? List.of() : List.of(last(tasks).name());
    tasks.add(Task.builder(name, List.of()).after(after).build());
    return alsoNeeds(role, hours);
  }

  public Portfolios alsoNeeds(String role, double hours) {
    return changeNeeds(needs -> needs.add(Need.of(role, hours)));
  }

  /** Replaces what the task follows; with no names, it follows nothing. */
  public Portfolios after(String... tasks) {
    return changeTask(task -> task.after(List.of(tasks)));
  }

  public Portfolios lag(double hours) {
    return changeTask(task -> task.lagHours(hours));
  }

  public Portfolios maxPeople(int most) {
    return changeTask(task -> task.maxPeople(most));
  }

  public Portfolios people(String... pinned) {
    return changeNeed(need -> need.people(List.of(pinned)));
  }

  public Portfolios remaining(double hours) {
    return changeNeed(need -> need.remaining(hours));
  }

  public Portfolios done(double share) {
    return changeNeed(need -> need.done(share));
  }

  public Portfolios remainingAsOf(LocalDate day) {
    return with(() -> settings.remainingAsOf(day));
  }

  /** Adds a row of Actuals on the task that was added last. */
  public Portfolios worked(String person, LocalDate day, double hours) {
    ProjectRow project = last(projects);
    return worked(
        Actual.of(person, project.builder.build().name(), last(project.tasks).name(), day, hours));
  }

  public Portfolios worked(Actual row) {
    return with(() -> actuals.add(row));
  }

  public Portfolios planStart(LocalDate day) {
    return with(() -> settings.planStart(day));
  }

  public Portfolios planEnd(LocalDate day) {
    return with(() -> settings.planEnd(day));
  }

  public Portfolios maxPeoplePerTask(int most) {
    return with(() -> settings.maxPeoplePerTask(most));
  }

  public Portfolios maxTasksPerWeek(int most) {
    return with(() -> settings.maxTasksPerWeek(most));
  }

  public Portfolios minBookingHours(double hours) {
    return with(() -> settings.minBookingHours(hours));
  }

  public Portfolios dayHours(double hours) {
    return with(() -> settings.dayHours(hours));
  }

  public Portfolios workDays(DayOfWeek... days) {
    return with(() -> settings.workDays(Set.of(days)));
  }

  public Portfolios preferFallback() {
    return with(() -> settings.preferFallback(true));
  }

  public Portfolios ownDays(DayOfWeek... days) {
    return with(() -> last(people).builder.workDays(Set.of(days)));
  }

  public Portfolios groups(String... groups) {
    return with(() -> last(people).builder.groups(List.of(groups)));
  }

  public Portfolios rate(double perHour) {
    return with(() -> last(people).builder.rate(perHour));
  }

  public Portfolios halfDay(@Nullable String who, LocalDate day, HalfDay half) {
    return with(() -> leave.add(Leave.builder(day).person(who).halfDay(half).build()));
  }

  public Portfolios afterProjects(String... names) {
    return with(() -> last(projects).builder.after(List.of(names)));
  }

  public Portfolios projectMaxPeople(int most) {
    return with(() -> last(projects).builder.maxPeople(most));
  }

  public Portfolios lateCost(double perWeek) {
    return with(() -> last(projects).builder.lateCost(perWeek));
  }

  /** Adds to what the task follows. */
  public Portfolios link(Dependency link) {
    List<Dependency> links = new ArrayList<>(last(last(projects).tasks).links());
    links.add(link);
    return changeTask(task -> task.links(links));
  }

  public Portfolios taskStart(LocalDate day) {
    return changeTask(task -> task.start(day));
  }

  public Portfolios taskDeadline(LocalDate day) {
    return changeTask(task -> task.deadline(day));
  }

  public Portfolios maxLoad(double share) {
    return changeTask(task -> task.maxLoad(share));
  }

  public Portfolios together() {
    return changeTask(task -> task.together(true));
  }

  public Portfolios repeat(Repeat repeat) {
    return changeTask(task -> task.after(List.of()).repeat(repeat));
  }

  public Portfolios duration(double hours) {
    return changeTask(task -> task.duration(hours));
  }

  public Portfolios throughout() {
    return changeTask(task -> task.throughout(true));
  }

  /** Lets another role do the row that was added last. */
  public Portfolios or(String role) {
    return changeNeeds(
        needs -> {
          Need need = last(needs);
          needs.set(
              needs.size() - 1,
              need.toBuilder()
                  .role(need.role() + " or " + role)
                  .alternatives(List.of(need.role(), role))
                  .build());
        });
  }

  /** Changes the person's terms from a day on. */
  public Portfolios then(LocalDate from, UnaryOperator<Person.Builder> change) {
    return with(
        () -> last(people).later.add(terms -> change.apply(terms.toBuilder().from(from)).build()));
  }

  public Portfolios shortDay(DayOfWeek day, double hours) {
    return with(() -> last(people).builder.shortDays(Map.of(day, hours)));
  }

  public Portfolios firmsShortDay(DayOfWeek day, double hours) {
    return with(() -> settings.shortDays(Map.of(day, hours)));
  }

  public Portfolios publicHoliday(LocalDate day) {
    return with(
        () ->
            last(people)
                .builder
                .holidays(new Holidays("R" + day, new TreeMap<>(Map.of(day, "Feast")))));
  }

  public Portfolios external(double rate) {
    return with(() -> last(people).builder.external(true).rate(rate));
  }

  public Portfolios billRate(double perHour) {
    return with(() -> last(people).builder.billRate(perHour));
  }

  public Portfolios projectBillRate(double perHour) {
    return with(() -> last(projects).builder.billRate(perHour));
  }

  public Portfolios price(double price) {
    return with(() -> last(projects).builder.price(price));
  }

  public Portfolios client(String name) {
    return with(() -> last(projects).builder.client(name));
  }

  public Portfolios chance(double chance) {
    return with(() -> last(projects).builder.chance(chance));
  }

  public Portfolios managersMayHelp() {
    return with(() -> settings.managersMayHelp(true));
  }

  public Portfolios noPadding() {
    return with(() -> settings.padSmallTasks(false));
  }

  /** Builds the portfolio as it stands. The builder can be added to and built again. */
  public Portfolio build() {
    Settings built = settings.build();
    return Portfolio.of(
            people.stream().map(row -> toPerson(row, built)).toList(),
            projects.stream().map(row -> toProject(row, built)).toList(),
            leave,
            built)
        .toBuilder()
        .actuals(actuals)
        .build();
  }

  private static Person toPerson(PersonRow row, Settings settings) {
    Person terms =
        row.builder
            .weeklyHours(
                Objects.requireNonNullElse(
                    row.weeklyHours, new OwnWeek(row.builder.build(), settings).hours()))
            .build();
    List<Person> periods = new ArrayList<>();
    for (UnaryOperator<Person> change : row.later) {
      Person next = change.apply(terms);
      if ((terms.from() == null || terms.from().isBefore(next.from()))
          && (terms.until() == null || !terms.until().isBefore(next.from()))) {
        periods.add(terms.toBuilder().until(next.from().minusDays(1)).build());
        terms = next;
      }
    }
    periods.add(terms);
    return Person.of(periods);
  }

  private static Project toProject(ProjectRow row, Settings settings) {
    return row.builder
        .start(Objects.requireNonNullElse(row.start, settings.planStart()))
        .tasks(row.tasks)
        .build();
  }

  private Portfolios changeTask(UnaryOperator<Task.Builder> change) {
    List<Task> tasks = last(projects).tasks;
    return with(() -> tasks.set(tasks.size() - 1, change.apply(last(tasks).toBuilder()).build()));
  }

  private Portfolios changeNeeds(Consumer<List<Need>> change) {
    List<Need> needs = new ArrayList<>(last(last(projects).tasks).needs());
    change.accept(needs);
    return changeTask(task -> task.needs(needs));
  }

  private Portfolios changeNeed(UnaryOperator<Need.Builder> change) {
    return changeNeeds(
        needs -> needs.set(needs.size() - 1, change.apply(last(needs).toBuilder()).build()));
  }

  private Portfolios with(Runnable change) {
    change.run();
    return this;
  }

  private static <T> T last(List<T> rows) {
    return rows.get(rows.size() - 1);
  }

  /** Returns a portfolio in which a task's estimates have changed. */
  public static Portfolio withHours(
      Portfolio portfolio, String project, String task, UnaryOperator<Double> change) {
    UnaryOperator<Need> changed =
        need -> need.toBuilder().hours(change.apply(need.hours())).build();
    List<Project> projects = new ArrayList<>();
    for (Project each : portfolio.projects()) {
      List<Task> tasks = new ArrayList<>(each.tasks());
      tasks.replaceAll(
          own ->
              each.name().equals(project) && own.name().equals(task)
                  ? own.toBuilder().needs(own.needs().stream().map(changed).toList()).build()
                  : own);
      projects.add(each.toBuilder().tasks(tasks).build());
    }
    return portfolio.withProjects(projects);
  }
}
