package p3d.thesis;

import java.time.Duration;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import p3d.model.Need;
import p3d.model.Person;
import p3d.model.Portfolio;
import p3d.model.Project;
import p3d.model.Settings;
import p3d.model.Task;

/** The thesis's people and projects, and pieces for smaller portfolios. */
final class Cases {
  static final LocalDate MONDAY = LocalDate.of(2021, 6, 28);
  static final String MANAGER = "Project manager";
  static final String AI = "AI consultant";
  static final String BI = "BI consultant";
  static final String ENGINEER = "Data engineer";

  private Cases() {}

  static Person person(String name, double factor, String... roles) {
    Map<String, Double> factors = new LinkedHashMap<>();
    Stream.of(roles).forEach(role -> factors.put(role, factor));
    return new Person(name, factors, 40, null, null);
  }

  /** Returns a task that follows the named ones. */
  static Task task(String name, String role, double hours, String... after) {
    return new Task(name, List.of(Need.of(role, hours)), List.of(after), 0, null);
  }

  static Project project(String name, Task... tasks) {
    return Project.of(name, "", MONDAY, List.of(tasks));
  }

  static Portfolio portfolio(List<Person> people, List<Project> projects) {
    return Portfolio.of(people, projects, List.of(), Settings.defaults(MONDAY));
  }

  /** Returns an AI or BI project with the 20/60/20 split. */
  static Project standard(String name, String type, double hours, LocalDate start) {
    return Project.of(
        name,
        type,
        start,
        List.of(
            task("Analysis", MANAGER, hours / 5),
            task("Construction", type + " consultant", hours * 3 / 5, "Analysis"),
            task("Deployment", ENGINEER, hours / 5, "Construction")));
  }

  /** Returns projects for the thesis's twelve people. */
  static Portfolio department(Project... projects) {
    return portfolio(
        List.of(
            person("E01", 1.5, MANAGER, BI),
            person("E02", 1, MANAGER, BI),
            person("E03", 1, MANAGER),
            person("E04", 1, MANAGER),
            person("E05", 1, ENGINEER, "Data architect"),
            person("E06", 1.5, AI),
            person("E07", 3, BI),
            person("E08", 1, "Trainer"),
            person("E09", 3, BI),
            person("E10", 2, BI),
            person("E11", 3, BI),
            person("E12", 1.5, BI, ENGINEER)),
        List.of(projects));
  }

  /** Returns a published case: 2AI75 is {@code published(2, "AI", 75)}. */
  static Portfolio published(int count, String type, double hours) {
    return department(
        IntStream.rangeClosed(1, count)
            .mapToObj(number -> standard("P" + number, type, hours, MONDAY))
            .toArray(Project[]::new));
  }

  static ThesisResult solve(
      Portfolio portfolio, Formulation formulation, WindowRule windows, Integer horizon) {
    return ThesisSolver.solve(
        portfolio,
        new ThesisOptions(
            formulation, windows, ThesisBackend.SCIP, horizon, Duration.ofMinutes(2)));
  }
}
