package p3d.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import p3d.model.Portfolio;
import p3d.model.Task;

/** What an example must hold to show every rule of people, leave, projects and tasks. */
final class EveryRule {
  private EveryRule() {}

  static void andContractIsUsedBy(Portfolio portfolio) {
    List<Task> tasks =
        portfolio.projects().stream().flatMap(project -> project.tasks().stream()).toList();
    assertThat(portfolio.people())
        .anyMatch(person -> person.external())
        .anyMatch(person -> person.holidays() != null)
        .anyMatch(person -> !person.terms().isEmpty())
        .anyMatch(
            person -> person.periods().stream().anyMatch(terms -> !terms.shortDays().isEmpty()))
        .allMatch(person -> person.billRate() != null);
    assertThat(portfolio.projects())
        .anyMatch(project -> project.isTentative())
        .anyMatch(project -> project.price() != null)
        .anyMatch(project -> !project.client().isEmpty());
    assertThat(tasks)
        .anyMatch(Task::isStanding)
        .anyMatch(task -> task.duration() != null)
        .anyMatch(task -> task.needs().stream().anyMatch(need -> need.roles().size() > 1))
        .anyMatch(task -> task.links().stream().anyMatch(link -> link.toEnd()));
  }

  static void isUsedBy(Portfolio portfolio) {
    List<Task> tasks =
        portfolio.projects().stream().flatMap(project -> project.tasks().stream()).toList();
    List<String> groups =
        portfolio.people().stream().flatMap(person -> person.groups().stream()).toList();

    assertThat(portfolio.people())
        .anyMatch(person -> person.workDays() != null)
        .allMatch(person -> person.rate() != null);
    assertThat(portfolio.leave())
        .anyMatch(leave -> leave.halfDay() != null)
        .anyMatch(leave -> leave.person() != null && groups.contains(leave.person()));
    assertThat(portfolio.projects())
        .anyMatch(project -> !project.after().isEmpty())
        .anyMatch(project -> project.maxPeople() != null)
        .anyMatch(project -> project.lateCost() > 0);
    assertThat(tasks)
        .anyMatch(task -> task.start() != null)
        .anyMatch(task -> task.deadline() != null)
        .anyMatch(task -> task.maxLoad() != null)
        .anyMatch(task -> task.together() && task.needs().size() > 1);
    assertThat(tasks.stream().flatMap(task -> task.links().stream()))
        .anyMatch(link -> link.project() != null)
        .anyMatch(link -> link.fromStart())
        .anyMatch(link -> link.lagHours() != null);
  }
}
