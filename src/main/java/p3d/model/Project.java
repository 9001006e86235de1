package p3d.model;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A project and its tasks.
 *
 * @param type free text; empty when none is given
 * @param earliestStart how far the start may be brought forward
 * @param due the day after which the project counts as late
 * @param deadline the last day on which it may have work
 * @param priority its weight in lateness and flow, to three decimals
 * @param manager the pinned manager
 * @param value what is lost when an optional project is left out, to three decimals
 * @param after the projects whose every task it follows
 * @param maxPeople the most different people over all its tasks
 * @param lateCost what each begun week past the due day loses, in the unit of value
 * @param client free text; empty when none is given
 * @param price a fixed price; that of a period, where all its work repeats weekly or monthly
 * @param billRate with no price, what a booked hour earns; null for each person's own
 * @param chance of its being won, from 0 to 1. Below 1 it is tentative
 */
public record Project(
    String name,
    String type,
    LocalDate start,
    @Nullable LocalDate earliestStart,
    @Nullable LocalDate due,
    @Nullable LocalDate deadline,
    double priority,
    @Nullable String manager,
    boolean optional,
    double value,
    List<Task> tasks,
    List<String> after,
    @Nullable Integer maxPeople,
    double lateCost,
    String client,
    @Nullable Double price,
    @Nullable Double billRate,
    double chance) {

  public Project {
    tasks = List.copyOf(tasks);
    Require.that(priority >= 0 && priority <= Limits.PRIORITY, "Priority is out of range");
    Require.that(value >= 0 && value <= Limits.VALUE, "Value is out of range");
    after = List.copyOf(new LinkedHashSet<>(after));
    Require.that(maxPeople == null || maxPeople >= 1, "Max people must be at least 1");
    Require.that(lateCost >= 0 && lateCost <= Limits.LATE_COST, "Late cost is out of range");
    Require.that(price == null || (price >= 0 && price <= Limits.VALUE), "Price is out of range");
    if (billRate != null) {
      Require.notNegative(billRate, "Bill rate");
    }
    Require.that(chance >= 0 && chance <= 1, "Chance must lie between 0 and 100%");
    Set<String> names = Require.distinctNames(tasks, Task::name, "Task");
    for (Task task : tasks) {
      Require.that(names.containsAll(ownPredecessors(name, task)), "After names an unknown task");
      Require.that(
          !task.isStanding() || task.deadline() != null || deadline != null || due != null,
          "Standing work needs an end");
    }
    Require.that(inOrder(name, tasks).size() == tasks.size(), "After forms a cycle");
  }

  /** Takes the defaults for all that is not named. */
  public Project(
      String name,
      String type,
      LocalDate start,
      @Nullable LocalDate earliestStart,
      @Nullable LocalDate due,
      @Nullable LocalDate deadline,
      double priority,
      @Nullable String manager,
      boolean optional,
      double value,
      List<Task> tasks,
      List<String> after,
      @Nullable Integer maxPeople,
      double lateCost) {
    this(
        name,
        type,
        start,
        earliestStart,
        due,
        deadline,
        priority,
        manager,
        optional,
        value,
        tasks,
        after,
        maxPeople,
        lateCost,
        "",
        null,
        null,
        1);
  }

  /** Takes the defaults for all that is not named. */
  public Project(
      String name,
      String type,
      LocalDate start,
      @Nullable LocalDate earliestStart,
      @Nullable LocalDate due,
      @Nullable LocalDate deadline,
      double priority,
      @Nullable String manager,
      boolean optional,
      double value,
      List<Task> tasks) {
    this(
        name,
        type,
        start,
        earliestStart,
        due,
        deadline,
        priority,
        manager,
        optional,
        value,
        tasks,
        List.of(),
        null,
        0);
  }

  /** Returns a project with no due date, deadline or pins. */
  public static Project of(String name, String type, LocalDate start, List<Task> tasks) {
    return builder(name, start, tasks).type(type).build();
  }

  public boolean isTentative() {
    return chance < 1;
  }

  /** Returns the first day on which the project may have work. */
  public LocalDate firstDay() {
    return earliestStart == null ? start : earliestStart;
  }

  /** Returns the last day on which the project may have work, if there is one. */
  public @Nullable LocalDate lastDay(Settings settings) {
    LocalDate planEnd = settings.planEnd();
    boolean planEndBinds =
        optional && planEnd != null && (deadline == null || planEnd.isBefore(deadline));
    return planEndBinds ? planEnd : deadline;
  }

  /** Returns everyone who is pinned to the project, as manager or on a task. */
  public List<String> pinnedPeople() {
    Stream<String> onTasks =
        tasks.stream()
            .flatMap(task -> task.needs().stream())
            .flatMap(need -> need.people().stream());
    return Stream.concat(Stream.ofNullable(manager), onTasks).distinct().toList();
  }

  /** Returns the project with some people no longer pinned to it, as manager or on a task. */
  public Project withoutPins(Predicate<String> person) {
    return toBuilder()
        .manager(manager == null || person.test(manager) ? null : manager)
        .tasks(tasks.stream().map(task -> withoutPins(task, person)).toList())
        .build();
  }

  private static Task withoutPins(Task task, Predicate<String> person) {
    List<Need> freed = new ArrayList<>();
    for (Need need : task.needs()) {
      List<String> kept = need.people().stream().filter(person.negate()).toList();
      freed.add(need.toBuilder().people(kept).build());
    }
    return task.toBuilder().needs(freed).build();
  }

  /** Returns the tasks, each after all those of this project that it follows directly. */
  public List<Task> tasksInOrder() {
    return inOrder(name, tasks);
  }

  private static Collection<String> ownPredecessors(String project, Task task) {
    if (task.links().isEmpty()) {
      return task.after();
    }
    return task.dependencies().stream()
        .filter(link -> link.project() == null || link.project().equals(project))
        .map(Dependency::task)
        .distinct()
        .toList();
  }

  private static List<Task> inOrder(String project, List<Task> tasks) {
    Map<String, List<Task>> followers = new HashMap<>();
    Map<String, Integer> awaited = new HashMap<>();
    List<Task> ordered = new ArrayList<>();
    for (Task task : tasks) {
      Collection<String> before = ownPredecessors(project, task);
      awaited.put(task.name(), before.size());
      if (before.isEmpty()) {
        ordered.add(task);
      }
      for (String earlier : before) {
        followers.computeIfAbsent(earlier, name -> new ArrayList<>()).add(task);
      }
    }
    for (int next = 0; next < ordered.size(); next++) {
      for (Task follower : followers.getOrDefault(ordered.get(next).name(), List.of())) {
        if (awaited.merge(follower.name(), -1, Integer::sum) == 0) {
          ordered.add(follower);
        }
      }
    }
    return ordered;
  }

  /** Returns a builder for a project that must be done, with a priority and a value of 1. */
  public static Builder builder(String name, LocalDate start, List<Task> tasks) {
    return new Builder(name, start, tasks);
  }

  /** Returns a builder that holds this project. */
  public Builder toBuilder() {
    return builder(name, start, tasks)
        .type(type)
        .earliestStart(earliestStart)
        .due(due)
        .deadline(deadline)
        .priority(priority)
        .manager(manager)
        .optional(optional)
        .value(value)
        .after(after)
        .maxPeople(maxPeople)
        .lateCost(lateCost)
        .client(client)
        .price(price)
        .billRate(billRate)
        .chance(chance);
  }

  /** Builds a {@link Project}. Each method sets the component of its name. */
  public static final class Builder {
    private String name;
    private String type = "";
    private LocalDate start;
    private @Nullable LocalDate earliestStart;
    private @Nullable LocalDate due;
    private @Nullable LocalDate deadline;
    private double priority = 1;
    private @Nullable String manager;
    private boolean optional;
    private double value = 1;
    private List<Task> tasks;
    private List<String> after = List.of();
    private @Nullable Integer maxPeople;
    private double lateCost;
    private String client = "";
    private @Nullable Double price;
    private @Nullable Double billRate;
    private double chance = 1;

    private Builder(String name, LocalDate start, List<Task> tasks) {
      this.name = name;
      this.start = start;
      this.tasks = tasks;
    }

    public Builder name(String name) {
      this.name = name;
      return this;
    }

    public Builder type(String type) {
      this.type = type;
      return this;
    }

    public Builder start(LocalDate start) {
      this.start = start;
      return this;
    }

    public Builder earliestStart(@Nullable LocalDate earliestStart) {
      this.earliestStart = earliestStart;
      return this;
    }

    public Builder due(@Nullable LocalDate due) {
      this.due = due;
      return this;
    }

    public Builder deadline(@Nullable LocalDate deadline) {
      this.deadline = deadline;
      return this;
    }

    public Builder priority(double priority) {
      this.priority = priority;
      return this;
    }

    public Builder manager(@Nullable String manager) {
      this.manager = manager;
      return this;
    }

    public Builder optional(boolean optional) {
      this.optional = optional;
      return this;
    }

    public Builder value(double value) {
      this.value = value;
      return this;
    }

    public Builder tasks(List<Task> tasks) {
      this.tasks = tasks;
      return this;
    }

    public Builder after(List<String> after) {
      this.after = after;
      return this;
    }

    public Builder maxPeople(@Nullable Integer maxPeople) {
      this.maxPeople = maxPeople;
      return this;
    }

    public Builder lateCost(double lateCost) {
      this.lateCost = lateCost;
      return this;
    }

    public Builder client(String client) {
      this.client = client;
      return this;
    }

    public Builder price(@Nullable Double price) {
      this.price = price;
      return this;
    }

    public Builder billRate(@Nullable Double billRate) {
      this.billRate = billRate;
      return this;
    }

    public Builder chance(double chance) {
      this.chance = chance;
      return this;
    }

    public Project build() {
      return new Project(
          name,
          type,
          start,
          earliestStart,
          due,
          deadline,
          priority,
          manager,
          optional,
          value,
          tasks,
          after,
          maxPeople,
          lateCost,
          client,
          price,
          billRate,
          chance);
    }
  }
}
