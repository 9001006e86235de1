package p3d.model;

import java.time.DayOfWeek;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import p3d.model.links.LinkOrder;

/**
 * Everything that is to be planned.
 *
 * @param thesisIds set when the input had the thesis's layout
 * @param history set when the portfolio is planned again part-way through
 * @param actuals the timesheet; a first plan counts only the rows before its start
 * @param standing slots that standing work keeps where they still fit; see {@link #keeping}
 * @param pastEstimates the sheet History, from which forecasts learn
 */
public record Portfolio(
    List<Person> people,
    List<Project> projects,
    List<Leave> leave,
    Settings settings,
    @Nullable ThesisIds thesisIds,
    @Nullable History history,
    List<Actual> actuals,
    List<Slot> standing,
    List<PastEstimate> pastEstimates) {

  public Portfolio {
    people = List.copyOf(people);
    projects = List.copyOf(projects);
    leave = List.copyOf(leave);
    standing = List.copyOf(standing);
    pastEstimates = List.copyOf(pastEstimates);
    Require.distinctNames(people, Person::name, "Person");
    Require.distinctNames(projects, Project::name, "Project");
    Map<String, Person> byName =
        people.stream().collect(Collectors.toMap(Person::name, person -> person));
    for (Person person : people) {
      Set<DayOfWeek> own = person.workDays();
      Require.that(
          own == null || settings.workDays().containsAll(own),
          "A person's Work days must lie among the firm's");
      person.periods().forEach(each -> Require.shortDays(each.shortDays(), settings.dayHours()));
    }
    LinkOrder.verify(projects);
    actuals = new IndexedActuals(actuals, people, projects, settings);
    for (Project project : projects) {
      Require.holds(byName, project.manager(), Need.of(settings.managerRole(), 0));
      for (Task task : project.tasks()) {
        task.needs()
            .forEach(need -> need.people().forEach(name -> Require.holds(byName, name, need)));
      }
    }
  }

  /** Takes the defaults for all that is not named. */
  public Portfolio(
      List<Person> people,
      List<Project> projects,
      List<Leave> leave,
      Settings settings,
      @Nullable ThesisIds thesisIds,
      @Nullable History history,
      List<Actual> actuals,
      List<Slot> standing) {
    this(people, projects, leave, settings, thesisIds, history, actuals, standing, List.of());
  }

  /** Takes the defaults for all that is not named. */
  public Portfolio(
      List<Person> people,
      List<Project> projects,
      List<Leave> leave,
      Settings settings,
      @Nullable ThesisIds thesisIds,
      @Nullable History history,
      List<Actual> actuals) {
    this(people, projects, leave, settings, thesisIds, history, actuals, List.of());
  }

  /** Makes a portfolio with no timesheet. */
  public Portfolio(
      List<Person> people,
      List<Project> projects,
      List<Leave> leave,
      Settings settings,
      @Nullable ThesisIds thesisIds,
      @Nullable History history) {
    this(people, projects, leave, settings, thesisIds, history, List.of());
  }

  public static Portfolio of(
      List<Person> people, List<Project> projects, List<Leave> leave, Settings settings) {
    return builder(people, projects, settings).leave(leave).build();
  }

  public Portfolio withPeople(List<Person> others) {
    return toBuilder().people(others).build();
  }

  public Portfolio withProjects(List<Project> others) {
    return toBuilder().projects(others).build();
  }

  public Portfolio withHistory(@Nullable History other) {
    return toBuilder().history(other).build();
  }

  /**
   * Returns the same, with its standing work staffed as a plan has it, as far as that still fits.
   */
  public Portfolio keeping(Plan plan) {
    return plan.standing().isEmpty()
        ? this
        : toBuilder().standing(plan.timetable().stream().filter(plan::isStanding).toList()).build();
  }

  /** Returns whether anyone holds the manager role, which turns on the rule "one manager". */
  public boolean hasManagers() {
    return people.stream().anyMatch(person -> person.holds(settings.managerRole()));
  }

  /** Returns the estimated hours that the plan must cover; when re-planning, from the as-of day. */
  public double hoursLeft(Project project, Task task, Need need) {
    NeedId id = new NeedId(project.name(), task.name(), need.role());
    if (history == null) {
      return Math.max(0, ((IndexedActuals) actuals).opening().hoursLeft(id, need));
    }
    return Math.max(0, need.hours() - history.doneHours().getOrDefault(id, 0.0));
  }

  /** Returns a builder for a portfolio with no leave. */
  public static Builder builder(List<Person> people, List<Project> projects, Settings settings) {
    return new Builder(people, projects, settings);
  }

  /** Returns a builder that holds this portfolio. */
  public Builder toBuilder() {
    return builder(people, projects, settings)
        .leave(leave)
        .thesisIds(thesisIds)
        .history(history)
        .actuals(actuals)
        .standing(standing)
        .pastEstimates(pastEstimates);
  }

  /** Builds a {@link Portfolio}. Each method sets the component of its name. */
  public static final class Builder {
    private List<Person> people;
    private List<Project> projects;
    private List<Leave> leave = List.of();
    private Settings settings;
    private @Nullable ThesisIds thesisIds;
    private @Nullable History history;
    private List<Actual> actuals = List.of();
    private List<Slot> standing = List.of();
    private List<PastEstimate> pastEstimates = List.of();

    private Builder(List<Person> people, List<Project> projects, Settings settings) {
      this.people = people;
      this.projects = projects;
      this.settings = settings;
    }

    public Builder people(List<Person> people) {
      this.people = people;
      return this;
    }

    public Builder projects(List<Project> projects) {
      this.projects = projects;
      return this;
    }

    public Builder leave(List<Leave> leave) {
      this.leave = leave;
      return this;
    }

    public Builder settings(Settings settings) {
      this.settings = settings;
      return this;
    }

    public Builder thesisIds(@Nullable ThesisIds thesisIds) {
      this.thesisIds = thesisIds;
      return this;
    }

    public Builder history(@Nullable History history) {
      this.history = history;
      return this;
    }

    public Builder actuals(List<Actual> actuals) {
      this.actuals = actuals;
      return this;
    }

    public Builder standing(List<Slot> standing) {
      this.standing = standing;
      return this;
    }

    public Builder pastEstimates(List<PastEstimate> pastEstimates) {
      this.pastEstimates = pastEstimates;
      return this;
    }

    public Portfolio build() {
      return new Portfolio(
          people, projects, leave, settings, thesisIds, history, actuals, standing, pastEstimates);
    }
  }
}
