package p3d.graph;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import p3d.model.History;
import p3d.model.Leave;
import p3d.model.Level;
import p3d.model.Limits;
import p3d.model.Need;
import p3d.model.Person;
import p3d.model.Portfolio;
import p3d.model.Project;
import p3d.model.Settings;
import p3d.model.Slot;
import p3d.model.Task;
import p3d.model.WorkCalendar;
import p3d.model.links.LinkOrder;
import p3d.model.links.Milestones;
import p3d.model.time.OwnWeek;
import p3d.model.time.Standing;

/** A portfolio as one graph of tasks, indexed and put on the clock. */
public final class TaskGraph {
  /** Stands for a deadline or due date that is not given, or a clock that is never reached. */
  public static final int NEVER = Integer.MAX_VALUE / 2;

  private final Portfolio portfolio;
  private final WorkCalendar calendar;
  private final int weekSteps;
  private final int now;
  private final List<PersonNode> people = new ArrayList<>();
  private final Map<String, PersonNode> peopleByName = new HashMap<>();
  private final List<PersonNode> managers;
  private final Map<String, RoleNode> roles = new LinkedHashMap<>();
  private final List<ProjectNode> projects = new ArrayList<>();
  private final List<TaskNode> tasks = new ArrayList<>();
  private final List<List<Link>> successors = new ArrayList<>();
  private final ProjectLinks projectLinks;
  private final int daySteps;
  private final int tasksWithWork;
  private final int fixedWeeks;
  private final Map<String, Set<String>> standingTasks;
  private final StandingWork standing;
  private final boolean externals;
  private final Set<Level> withData = EnumSet.noneOf(Level.class);

  public TaskGraph(Portfolio portfolio) {
    this.portfolio = portfolio;
    calendar = new WorkCalendar(portfolio);
    weekSteps = calendar.weekSteps();
    daySteps = calendar.daySteps();
    History history = portfolio.history();
    List<Slot> fixed = history == null ? List.of() : history.fixed();
    now = history == null ? 0 : clamp(calendar.clockAt(history.thaw()));
    standingTasks = Standing.tasksOf(portfolio);
    fixedWeeks =
        projectWork(fixed).stream().mapToInt(slot -> calendar.weekOf(slot.date())).max().orElse(0);
    addPeople(fixed);
    standing = new StandingWork(portfolio, calendar, now, people, this::isStanding);
    people.replaceAll(standing::leftOf);
    people.forEach(person -> peopleByName.put(person.name(), person));
    externals = people.stream().anyMatch(PersonNode::isEverExternal);
    managers = people.stream().filter(PersonNode::manages).toList();
    projectLinks = new ProjectLinks(portfolio.projects());
    addProjects(
        projectWork(fixed), projectWork(history == null ? List.of() : history.formerFuture()));
    successors.replaceAll(List::copyOf);
    tasksWithWork = projects.stream().mapToInt(project -> project.tasks().size()).sum();
    Arrays.stream(Level.values()).filter(this::canDiffer).forEach(withData::add);
  }

  private List<Slot> projectWork(List<Slot> slots) {
    return standingTasks.isEmpty()
        ? slots
        : slots.stream().filter(slot -> !isStanding(slot)).toList();
  }

  public boolean isStanding(Slot slot) {
    return !standingTasks.isEmpty()
        && standingTasks.getOrDefault(slot.project(), Set.of()).contains(slot.task());
  }

  /** Returns the standing tasks by project. They are no nodes. */
  public Map<String, Set<String>> standingTasks() {
    return standingTasks;
  }

  /** Returns the coming standing work. People's availability is what it leaves. */
  public StandingWork standing() {
    return standing;
  }

  private void addProjects(List<Slot> fixed, List<Slot> former) {
    Map<String, List<Slot>> fixedByProject =
        fixed.stream().collect(Collectors.groupingBy(Slot::project));
    Map<String, List<Slot>> formerByProject =
        former.stream().collect(Collectors.groupingBy(Slot::project));
    Map<String, NodeBuilder> byName = new HashMap<>();
    List<NodeBuilder> builders = new ArrayList<>();
    for (Project project : portfolio.projects()) {
      NodeBuilder builder =
          new NodeBuilder(
              this,
              builders.size(),
              fixedByProject.getOrDefault(project.name(), List.of()),
              formerByProject.getOrDefault(project.name(), List.of()),
              byName);
      builders.add(builder);
      byName.put(project.name(), builder);
    }
    LinkOrder.of(portfolio.projects())
        .forEach(step -> builders.get(step.project()).add(step.task()));
    Set<Integer> required =
        new HashSet<>(
            projectLinks.withFollowed(
                IntStream.range(0, builders.size())
                    .filter(index -> !builders.get(index).mayBeLeftOut())
                    .boxed()
                    .toList()));
    builders.forEach(builder -> projects.add(builder.build(!required.contains(projects.size()))));
  }

  /** Adds a node whose index is the next, and which follows only nodes that are there. */
  TaskNode add(TaskNode task) {
    tasks.add(task);
    successors.add(new ArrayList<>());
    task.links().forEach(link -> successors.get(link.before()).add(link));
    return task;
  }

  private void addPeople(List<Slot> fixed) {
    Map<String, List<Slot>> begun =
        fixed.stream()
            .filter(slot -> calendar.weekOf(slot.date()) - 1 == now / weekSteps)
            .collect(Collectors.groupingBy(Slot::person));
    Set<String> withLeave =
        portfolio.leave().stream()
            .map(Leave::person)
            .filter(Objects::nonNull)
            .collect(Collectors.toSet());
    boolean shortBookings = BookingLimits.anyIsShort(portfolio);
    Map<List<?>, Availability> shared = new HashMap<>();
    for (Person person : portfolio.people()) {
      List<?> likeness =
          withLeave.contains(person.name())
                  || begun.containsKey(person.name())
                  || !person.terms().isEmpty()
              ? List.of(person.name())
              : Arrays.<@Nullable Object>asList(
                  person.weeklyHours(),
                  person.from(),
                  person.until(),
                  person.workDays(),
                  person.shortDays(),
                  new OwnWeek(person, settings()).holidays().region(),
                  person.groups().stream().filter(withLeave::contains).collect(Collectors.toSet()));
      List<Slot> own = begun.getOrDefault(person.name(), List.of());
      int bookings =
          (int)
              projectWork(own).stream()
                  .map(slot -> List.of(slot.project(), slot.task()))
                  .distinct()
                  .count();
      Availability availability =
          shared.computeIfAbsent(
              likeness,
              key ->
                  new Availability(
                      calendar, settings(), person, now, own, bookings, shortBookings));
      List<Person> weekly =
          person.terms().isEmpty()
              ? List.of()
              : IntStream.rangeClosed(1, Limits.WEEKS)
                  .mapToObj(calendar::monday)
                  .map(person::on)
                  .toList();
      people.add(
          new PersonNode(
              people.size(), person, availability, person.holds(settings().managerRole()), weekly));
    }
  }

  RoleNode role(Need need) {
    return roles.computeIfAbsent(
        need.role(), name -> new RoleNode(roles.size(), need, people, tiesManager(need.roles())));
  }

  /**
   * Returns whether a holder of the manager role who works on a row of these roles must be the
   * project's manager.
   */
  boolean tiesManager(List<String> roles) {
    return !settings().managersMayHelp() || roles.contains(settings().managerRole());
  }

  int clamp(long clock) {
    return (int) Math.max(0, Math.min(clock, lastClock()));
  }

  public Portfolio portfolio() {
    return portfolio;
  }

  public Settings settings() {
    return portfolio.settings();
  }

  public WorkCalendar calendar() {
    return calendar;
  }

  public int weekSteps() {
    return weekSteps;
  }

  /** Returns the clock from which work can be planned. */
  public int now() {
    return now;
  }

  /** Returns the clock at the end of the last week that p3d can plan. */
  public int lastClock() {
    return Limits.WEEKS * weekSteps;
  }

  /** Returns how many weeks have begun by a clock: the finish week of work that ends then. */
  public int weeksUntil(int clock) {
    return (clock + weekSteps - 1) / weekSteps;
  }

  /** Returns how many work days have begun by a clock. */
  public int daysUntil(int clock) {
    return (clock + daySteps - 1) / daySteps;
  }

  /** Returns the begun weeks by which a project that ends at a clock is late. */
  public int weeksLate(ProjectNode project, int end) {
    return end <= project.due() || end == 0 ? 0 : weeksUntil(end - project.due());
  }

  /** Returns the day of a project's end. A milestone's Start may be a day that is off the clock. */
  public LocalDate dayOfEnd(ProjectNode project, int end) {
    return project.input().tasks().stream()
        .filter(task -> Milestones.hasNoHours(task) && task.duration() == null)
        .map(Task::start)
        .filter(
            day ->
                day != null
                    && end <= project.settledEnd()
                    && calendar.clockAt(day) >= end - 1
                    && calendar.clockAt(day) <= end)
        .max(Comparator.naturalOrder())
        .orElse(calendar.dateAt(Math.max(0, end - 1)));
  }

  /** Returns false for a level that is zero in every plan. */
  public boolean hasDataFor(Level level) {
    return withData.contains(level);
  }

  private boolean canDiffer(Level level) {
    if (!Costs.isDated(level)) {
      return level != Level.CHANGES
          || portfolio.history() != null
          || projects.stream().anyMatch(project -> project.wantedStart() > now);
    }
    return projects.stream()
        .anyMatch(
            project ->
                (project.optional() && project.stakes().leftOut(level) > 0)
                    || (project.due() != NEVER && project.stakes().lateWeek(level) > 0)
                    || (externals && project.stakes().externalShare(level) > 0));
  }

  public boolean hasExternals() {
    return externals;
  }

  public boolean hasTentative() {
    return projects.stream().anyMatch(project -> project.input().isTentative());
  }

  public boolean hasBids() {
    return projects.stream().anyMatch(ProjectNode::optional);
  }

  public boolean hasLateCosts() {
    return projects.stream().anyMatch(project -> project.lateCost() > 0);
  }

  /** Returns whether anything has a due date or a deadline. */
  public boolean hasDates() {
    return projects.stream().anyMatch(project -> project.due() != NEVER) || hasDeadlines();
  }

  public boolean hasDeadlines() {
    return tasks.stream().anyMatch(task -> task.deadline() < NEVER);
  }

  /** Returns the last week with fixed work, or 0. */
  public int fixedWeeks() {
    return fixedWeeks;
  }

  public List<PersonNode> people() {
    return people;
  }

  public PersonNode person(int index) {
    return people.get(index);
  }

  public @Nullable PersonNode person(String name) {
    return peopleByName.get(name);
  }

  /** Returns the holders of the manager role. */
  public List<PersonNode> managers() {
    return managers;
  }

  /** Returns the roles that have work. */
  public List<RoleNode> roles() {
    return List.copyOf(roles.values());
  }

  public List<ProjectNode> projects() {
    return projects;
  }

  public ProjectNode projectOf(TaskNode task) {
    return projects.get(task.project());
  }

  /** Returns every node, milestones included, in an order that keeps the links. */
  public List<TaskNode> tasks() {
    return tasks;
  }

  public TaskNode task(int index) {
    return tasks.get(index);
  }

  /** Returns the links to the tasks that follow one. */
  public List<Link> successors(int task) {
    return successors.get(task);
  }

  public ProjectLinks projectLinks() {
    return projectLinks;
  }

  /** Returns a project, and all that cannot be planned without it. */
  public List<ProjectNode> withFollowers(ProjectNode project) {
    return projectLinks.isFollowed(project.index())
        ? projectLinks.withFollowers(List.of(project.index())).stream().map(projects::get).toList()
        : List.of(project);
  }

  /** Returns a project, and all that it cannot be planned without. */
  public List<ProjectNode> withFollowed(ProjectNode project) {
    return projectLinks.followedBy(project.index()).isEmpty()
        ? List.of(project)
        : projectLinks.withFollowed(List.of(project.index())).stream().map(projects::get).toList();
  }

  public int tasksWithWork() {
    return tasksWithWork;
  }
}
