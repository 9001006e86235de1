package p3d.thesis;

import static org.assertj.core.api.Assertions.assertThat;
import static p3d.thesis.Cases.MANAGER;
import static p3d.thesis.Cases.MONDAY;
import static p3d.thesis.Cases.person;
import static p3d.thesis.Cases.portfolio;
import static p3d.thesis.Cases.project;
import static p3d.thesis.Cases.published;
import static p3d.thesis.Cases.task;
import static p3d.thesis.Formulation.ANNEX;
import static p3d.thesis.Formulation.PRINTED;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import p3d.model.Person;
import p3d.model.Portfolio;
import p3d.model.Project;
import p3d.model.Task;

class ThesisSolverTest {
  private static final List<Person> ANA = List.of(person("Ana", 1, "Build"));

  private static ThesisResult solve(Portfolio portfolio, Formulation formulation, Integer horizon) {
    return Cases.solve(portfolio, formulation, WindowRule.NONE, horizon);
  }

  private static Portfolio alone(double... hours) {
    return portfolio(
        ANA,
        IntStream.range(0, hours.length)
            .mapToObj(index -> project("P" + (index + 1), task("Work", "Build", hours[index])))
            .toList());
  }

  @ParameterizedTest
  @CsvSource({
    "ANNEX, SCIP, 1, AI, 75, 3",
    "ANNEX, CBC, 1, AI, 150, 5",
    "ANNEX, SCIP, 2, AI, 75, 4",
    "ANNEX, CBC, 1, BI, 175, 3",
    "PRINTED, CBC, 1, AI, 75, 3",
    "PRINTED, SCIP, 1, AI, 200, 7"
  })
  void reproducesPublishedValues(
      Formulation formulation,
      ThesisBackend backend,
      int count,
      String type,
      int hours,
      int weeks) {
    ThesisResult result =
        ThesisSolver.solve(
            published(count, type, hours),
            new ThesisOptions(
                formulation, WindowRule.NONE, backend, weeks + 1, Duration.ofMinutes(2)));
    assertThat(result.status()).isEqualTo("optimal");
    assertThat(result.makespanWeeks()).isEqualTo(weeks);
    assertThat(result.lowerBoundWeeks()).isEqualTo(weeks);
    assertThat(result.workable()).isNotNull();
  }

  @Test
  void annexLetsOneProjectBlockLaterTasksOfAnother() {
    // Ana builds P1 for all of week 1. Ben could ship P2 meanwhile, but the annex forbids it.
    Portfolio portfolio =
        portfolio(
            List.of(person("Ana", 1, "Build"), person("Ben", 1, "Ship")),
            List.of(
                project("P1", task("Build", "Build", 40), task("Ship", "Ship", 40, "Build")),
                project("P2", task("Ship", "Ship", 40))));
    assertThat(solve(portfolio, ANNEX, 4).makespanWeeks()).isEqualTo(3);
    assertThat(solve(portfolio, PRINTED, 4).makespanWeeks()).isEqualTo(2);
  }

  @Test
  void printedModelSqueezesThreeTasksIntoOneWeek() {
    // 2.2b compares only neighbours, so 60 hours in a row pass for one week.
    Portfolio portfolio =
        portfolio(
            List.of(person("Ana", 1, "A"), person("Ben", 1, "B"), person("Cy", 1, "C")),
            List.of(
                project(
                    "P1", task("a", "A", 20), task("b", "B", 20, "a"), task("c", "C", 20, "b"))));
    ThesisResult printed = solve(portfolio, PRINTED, 3);
    assertThat(printed.makespanWeeks()).isEqualTo(1);
    assertThat(printed.workable()).isFalse();
    assertThat(printed.workability()).contains("week 1", "Ana, Ben, Cy", "predecessor");
    ThesisResult annex = solve(portfolio, ANNEX, 3);
    assertThat(annex.makespanWeeks()).isEqualTo(2);
    assertThat(annex.workable()).isTrue();
  }

  @Test
  void printedModelCountsColleaguesHoursAgainstEveryHolder() {
    // Ben's 40 hours on one task leave Ana, who could do it too, no room for the other.
    Portfolio portfolio =
        portfolio(
            List.of(person("Ana", 1, "A", "B"), person("Ben", 1, "A")),
            List.of(project("P1", task("a", "A", 40)), project("P2", task("b", "B", 40))));
    assertThat(solve(portfolio, PRINTED, 3).makespanWeeks()).isEqualTo(2);
    assertThat(solve(portfolio, ANNEX, 3).makespanWeeks()).isEqualTo(1);
  }

  @Test
  void onlyThePrintedModelLimitsTasksPerWeek() {
    assertThat(solve(alone(10, 10, 10, 10), PRINTED, 3).makespanWeeks()).isEqualTo(2);
    ThesisResult annex = solve(alone(10, 10, 10, 10), ANNEX, 3);
    assertThat(annex.makespanWeeks()).isEqualTo(1);
    assertThat(annex.flow()).isEqualTo(4);
    assertThat(annex.workability())
        .isEqualTo("Not workable: in week 1, Ana has 4 tasks, and the limit is 3.");
  }

  @Test
  void onlyThePrintedModelPadsShortTasks() {
    assertThat(solve(alone(6), PRINTED, null).makespanWeeks()).isEqualTo(1);
    ThesisResult annex = solve(alone(6), ANNEX, null);
    assertThat(annex.status()).isEqualTo("impossible");
    assertThat(annex.notes()).singleElement().asString().contains("'P1'", "minimum booking");
  }

  @ParameterizedTest
  @EnumSource
  void keepsOneManagerAndTheTeamLimit(Formulation formulation) {
    // One manager needs 2 weeks for 80 hours, and four of the five builders just over 2 for 330.
    List<Person> people = new ArrayList<>();
    Stream.of("M1", "M2").forEach(name -> people.add(person(name, 1, MANAGER)));
    Stream.of("A", "B", "C", "D", "E").forEach(name -> people.add(person(name, 1, "Build")));
    Project project = project("P1", task("a", MANAGER, 80), task("b", "Build", 330, "a"));
    assertThat(solve(portfolio(people, List.of(project)), formulation, 6).makespanWeeks())
        .isEqualTo(5);
  }

  @ParameterizedTest
  @EnumSource
  void opensTheWholeWeekOfAStart(Formulation formulation) {
    Project thursday =
        Project.of("P1", "", MONDAY.plusWeeks(2).plusDays(3), List.of(task("a", "Build", 40)));
    ThesisResult result = solve(portfolio(ANA, List.of(thursday)), formulation, 4);
    assertThat(result.makespanWeeks()).isEqualTo(3);
    assertThat(result.workability()).contains("week 3", "mid-week start");
  }

  @Test
  void aGivenHorizonIsKept() {
    ThesisResult result = solve(alone(120), ANNEX, 2);
    assertThat(result.status()).isEqualTo("impossible");
    assertThat(result.makespanWeeks()).isNull();
    assertThat(result.workable()).isNull();
    assertThat(result.notes()).containsExactly("The model has no solution within 2 weeks.");
  }

  @Test
  void aHorizonThatIsTooShortGrows() {
    Outcome outcome =
        new Milp(ANNEX, ThesisBackend.SCIP)
            .solveGrowing(Instance.of(alone(200)), 1, Deadline.after(Duration.ofMinutes(2)));
    assertThat(outcome.verdict()).isEqualTo(Verdict.OPTIMAL);
    assertThat(outcome.makespan()).isEqualTo(5);
  }

  @Test
  void growthEndsWhereNoHorizonHelps() {
    // Each task has only a manager to do it, and they are different managers.
    Portfolio portfolio =
        portfolio(
            List.of(person("Ana", 1, MANAGER, "A"), person("Ben", 1, MANAGER, "B")),
            List.of(project("P1", task("a", "A", 20), task("b", "B", 20, "a"))));
    ThesisResult result = solve(portfolio, ANNEX, null);
    assertThat(result.status()).isEqualTo("impossible");
    assertThat(result.horizon()).isEqualTo(20);
  }

  @Test
  void passesOverMilestonesAndEmptyProjects() {
    Project withMilestone =
        project(
            "P1", task("a", "Build", 40), task("m", "Nobody", 0, "a"), task("b", "Build", 8, "m"));
    Portfolio portfolio = portfolio(ANA, List.of(withMilestone, project("P2")));
    assertThat(solve(portfolio, ANNEX, 3).makespanWeeks()).isEqualTo(2);
    assertThat(solve(alone(), ANNEX, null).makespanWeeks()).isZero();
  }

  @ParameterizedTest
  @EnumSource
  void noTimeMeansNoPlan(WindowRule windows) {
    ThesisResult result =
        ThesisSolver.solve(
            published(3, "BI", 500),
            new ThesisOptions(ANNEX, windows, ThesisBackend.CBC, null, Duration.ofNanos(1)));
    assertThat(result.status()).isEqualTo("no plan");
    assertThat(result.lowerBoundWeeks()).isNull();
  }

  @ParameterizedTest
  @CsvSource({
    "C, 'P1 2-5, P2 2-5, P3 2-5'",
    "C2, 'P1 5, P2 2-5, P3 2-5'",
    "CS, 'P1 2, P2 3, P3 2-5'"
  })
  void windowsNeverProveAnything(WindowRule rule, String windows) {
    // Each takes 1.5 weeks alone, so 2; Algorithm 2 adds 3 more. Two take 3 weeks, three take 5.
    ThesisResult result = Cases.solve(alone(60, 60, 60), ANNEX, rule, null);
    assertThat(result.notes()).contains("Finish weeks allowed: " + windows + ".");
    assertThat(result.makespanWeeks()).isEqualTo(5);
    assertThat(result.status()).isEqualTo("feasible");
    assertThat(result.lowerBoundWeeks()).isNull();
  }

  @Test
  void windowsThatAreTooTightDoNotMeanImpossible() {
    // Algorithm 2 does not see that two types need the same person.
    List<Task> tasks = List.of(task("a", "Build", 40));
    Portfolio portfolio =
        portfolio(
            ANA,
            List.of(Project.of("P1", "X", MONDAY, tasks), Project.of("P2", "Y", MONDAY, tasks)));
    ThesisResult result = Cases.solve(portfolio, ANNEX, WindowRule.C, null);
    assertThat(result.status()).isEqualTo("no plan");
    assertThat(result.lowerBoundWeeks()).isNull();
    assertThat(result.notes()).last().asString().contains("windows hold no solution");
  }
}
