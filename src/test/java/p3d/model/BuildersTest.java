package p3d.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static p3d.Portfolios.MONDAY;
import static p3d.Portfolios.day;

import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import p3d.input.PortfolioReader;

class BuildersTest {
  private static final Need PLAIN_NEED = Need.builder("Tester", 16).build();
  private static final Task PLAIN_TASK = Task.builder("Test", List.of(PLAIN_NEED)).build();
  private static final Project PLAIN_PROJECT =
      Project.builder("Atlas", MONDAY, List.of(PLAIN_TASK)).build();
  private static final Person PLAIN_PERSON = Person.builder("Bo", Map.of("Tester", 1.0)).build();
  private static final Leave PLAIN_LEAVE = Leave.builder(day(1, 3)).build();
  private static final Settings PLAIN_SETTINGS = Settings.defaults(MONDAY);
  private static final Portfolio PLAIN =
      Portfolio.builder(List.of(PLAIN_PERSON), List.of(PLAIN_PROJECT), PLAIN_SETTINGS).build();

  private static final Need NEED =
      Need.builder("Dev", 40)
          .remaining(12.0)
          .done(0.5)
          .people(List.of("Ana"))
          .alternatives(List.of("Dev", "Lead"))
          .low(30.0)
          .high(70.0)
          .build();
  private static final Task TASK =
      Task.builder("Fix", List.of(NEED))
          .after(List.of("Test"))
          .lagHours(-8)
          .maxPeople(2)
          .links(List.of(new Dependency(null, "Test", true, 4.0)))
          .start(day(4, 1))
          .deadline(day(7, 5))
          .maxLoad(0.5)
          .together(true)
          .duration(16.0)
          .build();
  private static final Holidays HOLIDAYS =
      new Holidays("DE", new TreeMap<>(Map.of(MONDAY, "Feast")));
  private static final Project PROJECT =
      Project.builder("Beacon", day(3, 1), List.of(PLAIN_TASK, TASK))
          .type("BI")
          .earliestStart(day(2, 1))
          .due(day(8, 5))
          .deadline(day(9, 5))
          .priority(2)
          .manager("Ana")
          .optional(true)
          .value(7)
          .after(List.of("Atlas"))
          .maxPeople(3)
          .lateCost(2)
          .client("Bank")
          .price(900.0)
          .billRate(80.0)
          .chance(0.5)
          .build();
  private static final Person TERMS =
      Person.builder("Ana", Map.of("Dev", 1.5, "Lead", 1.0))
          .weeklyHours(12)
          .from(day(2, 1))
          .until(day(20, 5))
          .workDays(Set.of(DayOfWeek.MONDAY))
          .groups(List.of("North"))
          .rate(90.0)
          .billRate(120.0)
          .external(true)
          .holidays(HOLIDAYS)
          .shortDays(Map.of(DayOfWeek.MONDAY, 6.0))
          .build();
  private static final Person PERSON =
      Person.of(List.of(TERMS, TERMS.toBuilder().from(day(21, 1)).until(day(30, 5)).build()));
  private static final Leave LEAVE =
      Leave.builder(day(4, 1))
          .to(day(5, 5))
          .person("Ana")
          .reservedHours(4.0)
          .halfDay(HalfDay.MORNING)
          .build();
  private static final Settings SETTINGS =
      Settings.builder(day(2, 1))
          .planEnd(day(30, 5))
          .managerRole("Lead")
          .maxPeoplePerTask(5)
          .maxTasksPerWeek(2)
          .minBookingHours(4)
          .dayHours(7)
          .workDays(Set.of(DayOfWeek.MONDAY, DayOfWeek.TUESDAY))
          .preferFallback(true)
          .managersMayHelp(true)
          .padSmallTasks(false)
          .dayStarts(LocalTime.NOON)
          .holidays(HOLIDAYS)
          .shortDays(Map.of(DayOfWeek.MONDAY, 6.0))
          .remainingAsOf(day(2, 3))
          .timeZone(ZoneId.of("Europe/Madrid"))
          .build();
  private static final Portfolio FULL =
      Portfolio.builder(List.of(PERSON), List.of(PLAIN_PROJECT, PROJECT), SETTINGS)
          .leave(List.of(LEAVE))
          .standing(List.of(new Slot("Ana", "Beacon", "Care", "Dev", MONDAY, 0, 1)))
          .actuals(List.of(Actual.of("Ana", "Beacon", "Fix", MONDAY, 3)))
          .pastEstimates(List.of(new PastEstimate("Old", "Fix", "Dev", "", 8, 9)))
          .thesisIds(new ThesisIds(Map.of("Ana", 1), Map.of(), Map.of()))
          .history(
              new History(MONDAY, day(3, 1), List.of(), Map.of(), Set.of(), Map.of(), List.of()))
          .build();

  /** No task has these beside links and a Duration. */
  private static final Set<String> RIVALS = Set.of("repeat", "throughout");

  /** A record with the defaults, and one that differs from it in every component. */
  record Pair(Record plain, Record full) {
    @Override
    public String toString() {
      return full.getClass().getSimpleName();
    }
  }

  static Stream<Pair> pairs() {
    return Stream.of(
        new Pair(PLAIN_NEED, NEED),
        new Pair(PLAIN_TASK, TASK),
        new Pair(PLAIN_PROJECT, PROJECT),
        new Pair(PLAIN_PERSON, PERSON),
        new Pair(PLAIN_LEAVE, LEAVE),
        new Pair(PLAIN_SETTINGS, SETTINGS),
        new Pair(PLAIN, FULL));
  }

  /** Fails for a new component until its sample sets it, so that the other tests cover it. */
  @ParameterizedTest
  @MethodSource("pairs")
  void samplesDifferInEveryComponent(Pair pair) throws Exception {
    for (RecordComponent component : pair.full().getClass().getRecordComponents()) {
      if (RIVALS.contains(component.getName())) {
        continue;
      }
      assertThat(component.getAccessor().invoke(pair.full()))
          .as(component.getName())
          .isNotEqualTo(component.getAccessor().invoke(pair.plain()));
    }
  }

  @ParameterizedTest
  @MethodSource("pairs")
  void aCopyKeepsEveryComponent(Pair pair) throws Exception {
    assertThat(call(call(pair.full(), "toBuilder"), "build")).isEqualTo(pair.full());
  }

  @ParameterizedTest
  @MethodSource("pairs")
  void eachComponentHasAMethodThatSetsIt(Pair pair) throws Exception {
    Object builder = call(pair.plain(), "toBuilder");
    for (RecordComponent component : pair.full().getClass().getRecordComponents()) {
      builder
          .getClass()
          .getMethod(component.getName(), component.getType())
          .invoke(builder, component.getAccessor().invoke(pair.full()));
    }
    assertThat(call(builder, "build")).isEqualTo(pair.full());
  }

  @Test
  void defaultsAreThoseOfEmptyCells(@TempDir Path dir) throws Exception {
    Files.writeString(dir.resolve("People.csv"), "Person,Roles\nBo,Tester\n");
    Files.writeString(dir.resolve("Projects.csv"), "Project,Start\nAtlas,2027-01-04\n");
    Files.writeString(dir.resolve("Tasks.csv"), "Project,Task,Role,Hours\nAtlas,Test,Tester,16\n");
    assertThat(PortfolioReader.read(dir)).isEqualTo(PLAIN);

    Files.writeString(dir.resolve("Leave.csv"), "Person,From\n,2027-01-06\n");
    assertThat(PortfolioReader.read(dir).leave()).containsExactly(PLAIN_LEAVE);
  }

  @Test
  void leaveWithNoLastDayEndsOnItsFirst() {
    assertThat(Leave.builder(MONDAY).from(day(2, 1)).build().to()).isEqualTo(day(2, 1));
  }

  @Test
  void buildingRefusesWhatTheConstructorRefuses() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> TASK.toBuilder().maxPeople(0).build())
        .withMessage("Max people must be at least 1");
  }

  @Test
  void droppingPinsKeepsAllElse() {
    Task freed =
        TASK.toBuilder().needs(List.of(NEED.toBuilder().people(List.of()).build())).build();
    assertThat(PROJECT.withoutPins("Ana"::equals))
        .isEqualTo(PROJECT.toBuilder().manager(null).tasks(List.of(PLAIN_TASK, freed)).build());
    assertThat(PROJECT.withoutPins("Bo"::equals)).isEqualTo(PROJECT);
  }

  private static Object call(Object target, String method) throws Exception {
    return target.getClass().getMethod(method).invoke(target);
  }

  @Test
  void aCopyKeepsATasksKind() {
    assertThat(PLAIN_TASK.toBuilder().repeat(Repeat.WEEKLY).build().toBuilder().build().repeat())
        .isEqualTo(Repeat.WEEKLY);
    assertThat(PLAIN_TASK.toBuilder().throughout(true).build().toBuilder().build().throughout())
        .isTrue();
  }
}
