package p3d.model;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Everything that is to be planned.
 *
 * @param thesisIds set when the input had the thesis's layout
 * @param history set when the portfolio is planned again part-way through
 */
public record Portfolio(
    List<Person> people,
    List<Project> projects,
    List<Leave> leave,
    Settings settings,
    @Nullable ThesisIds thesisIds,
    @Nullable History history) {

  public Portfolio {
    people = List.copyOf(people);
    projects = List.copyOf(projects);
    leave = List.copyOf(leave);
    Require.distinctNames(people, Person::name, "Person");
    Require.distinctNames(projects, Project::name, "Project");
    Map<String, Person> byName =
        people.stream().collect(Collectors.toMap(Person::name, person -> person));
    for (Project project : projects) {
      Require.holds(byName, project.manager(), settings.managerRole());
      for (Task task : project.tasks()) {
        task.needs()
            .forEach(
                need -> need.people().forEach(name -> Require.holds(byName, name, need.role())));
      }
    }
  }

  public static Portfolio of(
      List<Person> people, List<Project> projects, List<Leave> leave, Settings settings) {
    return new Portfolio(people, projects, leave, settings, null, null);
  }

  public Portfolio withPeople(List<Person> others) {
    return new Portfolio(others, projects, leave, settings, thesisIds, history);
  }

  public Portfolio withProjects(List<Project> others) {
    return new Portfolio(people, others, leave, settings, thesisIds, history);
  }

  public Portfolio withHistory(@Nullable History other) {
    return new Portfolio(people, projects, leave, settings, thesisIds, other);
  }

  /** Returns whether anyone holds the manager role, which turns on the rule "one manager". */
  public boolean hasManagers() {
    return people.stream().anyMatch(person -> person.holds(settings.managerRole()));
  }

  /** Returns the estimated hours that the plan must cover; when re-planning, from the as-of day. */
  public double hoursLeft(Project project, Task task, Need need) {
    if (history == null) {
      return Objects.requireNonNullElse(need.remaining(), need.hours());
    }
    NeedId id = new NeedId(project.name(), task.name(), need.role());
    return Math.max(0, need.hours() - history.doneHours().getOrDefault(id, 0.0));
  }
}
