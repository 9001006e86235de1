package p3d.input.imports;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import p3d.input.PlanReader;
import p3d.input.PortfolioGenerator;
import p3d.model.Need;
import p3d.model.Person;
import p3d.model.PlanFigures;
import p3d.model.Portfolio;
import p3d.model.Project;
import p3d.model.ProjectFigures;
import p3d.model.Settings;
import p3d.model.Slot;
import p3d.model.Task;
import p3d.model.TaskFigures;
import p3d.model.links.TaskLink;
import p3d.output.Format;
import p3d.output.PlanWriter;
import p3d.planner.PlanResult;
import p3d.planner.Planner;

class RoundTripTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(longs = {1, 2})
  void planXmlComesBackWithItsTasksHoursAndLinks(long seed) throws Exception {
    Portfolio portfolio = generated(seed);
    PlanResult result = Planner.plan(portfolio, Imported.DRAFT);

    Imported back = back(result).cleanly();

    List<ProjectFigures> planned =
        new PlanFigures(portfolio, result.plan())
            .projects().stream().filter(project -> !project.leftOut()).toList();
    assertThat(back.portfolio().projects()).hasSameSizeAs(planned);
    for (int index = 0; index < planned.size(); index++) {
      Project before = planned.get(index).project();
      Project after = back.portfolio().projects().get(index);
      assertThat(after.name()).isEqualTo(before.name());
      assertThat(after.after()).isEqualTo(before.after());
      assertThat(after.manager()).isEqualTo(planned.get(index).manager());
      assertThat(after.tasks())
          .extracting(Task::name)
          .containsExactlyInAnyOrderElementsOf(before.tasks().stream().map(Task::name).toList());
      for (TaskFigures figures : planned.get(index).tasks()) {
        Task task =
            after.tasks().stream()
                .filter(each -> each.name().equals(figures.task().name()))
                .findFirst()
                .orElseThrow();
        assertThat(task.needs().stream().mapToDouble(Need::hours).sum())
            .isEqualTo(figures.bookedHours());
        assertThat(task.needs().stream().flatMap(need -> need.people().stream()))
            .containsExactlyInAnyOrderElementsOf(figures.team());
        assertThat(TaskLink.of(after, task))
            .containsExactlyInAnyOrderElementsOf(TaskLink.of(before, figures.task()));
        assertThat(task.together()).isEqualTo(figures.task().together());
        assertThat(task.maxLoad()).isEqualTo(figures.task().maxLoad());
        LocalDate start = figures.task().start();
        assertThat(task.start())
            .isEqualTo(start != null && start.isAfter(after.start()) ? start : null);
      }
    }
    for (Person person : portfolio.people()) {
      assertThat(back.person(person.name()).weeklyHours()).isEqualTo(person.weeklyHours());
    }
  }

  @Test
  void aReplansPastIsNotPlannedAgain() throws Exception {
    Portfolio portfolio = generated(4);
    PlanResult first = Planner.plan(portfolio, Imported.DRAFT);
    new PlanWriter(folder, Set.of(Format.JSON), List.of()).write(first, List.of());
    LocalDate asOf = first.plan().start().plusWeeks(10).plusDays(2);
    PlanResult second =
        Planner.replan(
            portfolio, PlanReader.read(folder.resolve("plan.json")), asOf, Imported.DRAFT);

    Imported back = back(second).cleanly();

    double coming =
        second.plan().timetable().stream()
            .filter(slot -> !slot.date().isBefore(asOf))
            .mapToDouble(Slot::hours)
            .sum();
    assertThat(back.portfolio().settings().planStart()).isEqualTo(asOf);
    assertThat(
            back.tasks().stream()
                .flatMap(task -> task.needs().stream())
                .mapToDouble(Imported::left)
                .sum())
        .isEqualTo(coming)
        .isPositive()
        .isLessThan(second.plan().timetable().stream().mapToDouble(Slot::hours).sum());
  }

  @Test
  void namesThatMsProjectDoesNotAllowComeBack() throws Exception {
    List<String> names = List.of("Person, A [ext]", "Person; A ext", "[B]");
    Need need = Need.builder("Dev", 120).people(names).build();
    LocalDate start = LocalDate.of(2027, 3, 1);
    Portfolio portfolio =
        Portfolio.of(
            names.stream().map(name -> Person.builder(name, Map.of("Dev", 1.0)).build()).toList(),
            List.of(
                Project.builder(
                        "Job, [x]", start, List.of(Task.builder("Do, [y]", List.of(need)).build()))
                    .build()),
            List.of(),
            Settings.defaults(start));

    Imported back = back(Planner.plan(portfolio, Imported.DRAFT));

    assertThat(back.portfolio().people()).extracting(Person::name).containsExactlyElementsOf(names);
    assertThat(back.portfolio().projects()).extracting(Project::name).containsExactly("Job, [x]");
    assertThat(back.task("Do, [y]").needs().stream().flatMap(each -> each.people().stream()))
        .containsExactlyInAnyOrderElementsOf(names);
  }

  private static Portfolio generated(long seed) {
    return PortfolioGenerator.generate(
        new PortfolioGenerator.Options(8, 10, 1, seed, 0.5, 0.3, 0.6, 0.5));
  }

  private Imported back(PlanResult result) throws Exception {
    new PlanWriter(folder, Set.of(Format.MSPDI), List.of()).write(result, List.of());
    return Imported.of(folder, List.of(folder.resolve("plan.xml")));
  }
}
