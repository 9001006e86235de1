package p3d.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static p3d.Portfolios.day;
import static p3d.Portfolios.portfolio;

import java.lang.reflect.RecordComponent;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import p3d.Portfolios;
import p3d.input.PortfolioGenerator;
import p3d.model.Actual;
import p3d.model.Dependency;
import p3d.model.HalfDay;
import p3d.model.Holidays;
import p3d.model.Person;
import p3d.model.PlanFigures;
import p3d.model.Portfolio;
import p3d.model.Repeat;
import p3d.past.Fingerprints;
import p3d.scenario.Change;

/** What counts as news, and that nothing else moves work. */
class NewsTest {
  private static final PlanOptions OPTIONS = Way.TIMEFOLD.options();

  private static Portfolio firm(long seed) {
    return PortfolioGenerator.generateVaried(
        new PortfolioGenerator.Options(6, 0, 1, seed, 0.5, 1, 0));
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4})
  void noNewsMovesNothingUnlessAfreshGainsByIt(long seed) throws NoPlanException {
    Portfolio firm = firm(seed);
    PlanResult first = Planner.plan(firm, OPTIONS.withMoveLimit(3000));
    SplittableRandom random = new SplittableRandom(seed);
    for (boolean afresh : List.of(false, true)) {
      for (int freeze = 0; freeze < 3; freeze++) {
        LocalDate asOf = first.plan().start().plusDays(random.nextInt(30));
        PlanResult again =
            Way.replan(firm, first, asOf, OPTIONS.withAfresh(afresh).withFreeze(freeze));
        boolean gains = afresh && Arrays.compare(levels(again), levels(first)) < 0;
        LocalDate until = gains ? asOf.plusWeeks(freeze) : LocalDate.MAX;

        assertThat(again.changes().people())
            .as("afresh %s, freeze %s", afresh, freeze)
            .allMatch(person -> !person.mondays().get(0).plusDays(6).isBefore(until));
      }
    }
  }

  private static double[] levels(PlanResult result) {
    PlanFigures figures = result.figures();
    return new double[] {figures.valueLost(), figures.lateness(), figures.weeks(), figures.flow()};
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void anIdleHireMovesNothing(long seed) throws NoPlanException {
    Portfolio firm = firm(seed);
    PlanResult first = Planner.plan(firm, Way.DRAFT.options());
    Person hire =
        firm.people().get(0).toBuilder()
            .name("New")
            .from(first.plan().start().plusYears(5))
            .until(null)
            .build();

    PlanResult again =
        Way.replan(Change.hire(firm, hire).portfolio(), first, first.plan().start(), OPTIONS);

    assertThat(again.changes().isEmpty()).isTrue();
  }

  /** Each field of this input is set, so that each can be given another value. */
  private static Portfolio withEveryField() {
    Portfolio built =
        portfolio()
            .person("Ada", "Dev", "Test", Portfolios.MANAGER)
            .groups("North")
            .rate(50)
            .from(day(0, 1))
            .until(day(40, 5))
            .ownDays(DayOfWeek.MONDAY, DayOfWeek.TUESDAY)
            .planEnd(day(30, 5))
            .remainingAsOf(day(1, 1))
            .reserved("Ada", day(2, 1), day(2, 5), 4)
            .halfDay("Ada", day(3, 1), HalfDay.MORNING)
            .person("Bo", Portfolios.MANAGER)
            .person("Cy", "Dev")
            .person("Spare", "Dev")
            .billRate(90)
            .shortDay(DayOfWeek.FRIDAY, 4)
            .publicHoliday(day(5, 1))
            .firmsShortDay(DayOfWeek.THURSDAY, 6)
            .person("Dee", "Dev")
            .then(day(4, 1), terms -> terms.weeklyHours(20))
            .project("Base")
            .task("Plan", "Dev", 8)
            .task("Build", "Dev", 8)
            .project("Test")
            .task("Build", "Dev", 8)
            .or("Test")
            .duration(40)
            .price(900)
            .projectBillRate(80)
            .task("Care", "Dev", 4)
            .taskDeadline(day(9, 5))
            .repeat(Repeat.WEEKLY)
            .project("Shop")
            .start(day(2, 1))
            .earliestStart(day(1, 1))
            .due(day(9, 5))
            .deadline(day(12, 5))
            .manager("Ada")
            .afterProjects("Base")
            .projectMaxPeople(3)
            .lateCost(5)
            .task("Plan", "Dev", 8)
            .task("Build", "Dev", 40)
            .people("Cy")
            .remaining(20)
            .done(0.25)
            .maxPeople(2)
            .taskStart(day(2, 1))
            .taskDeadline(day(11, 5))
            .maxLoad(0.5)
            .link(new Dependency("Base", "Build", false, 8.0))
            .worked(Actual.of("Ada", "Shop", "Build", day(0, 1), 4).withRole("Dev"))
            .build();
    return built.toBuilder()
        .settings(
            built.settings().toBuilder()
                .dayStarts(LocalTime.NOON)
                .holidays(new Holidays("DE", new TreeMap<>()))
                .timeZone(ZoneId.of("UTC"))
                .build())
        .build();
  }

  @Test
  void everyFieldOfTheInputIsSeen() throws ReflectiveOperationException {
    Portfolio firm = withEveryField();
    Set<String> seen = new TreeSet<>();
    Set<String> all = new TreeSet<>();

    for (Variant variant : variants(firm, all)) {
      if (!Fingerprints.of((Portfolio) variant.value()).equals(Fingerprints.of(firm))) {
        seen.add(variant.field());
      }
    }

    all.removeAll(seen);
    // A region's days follow from its name, and what only forecasts read moves no plan.

    assertThat(all)
        .as("fields that no digest has")
        .containsExactlyInAnyOrder(
            "Portfolio.history",
            "Portfolio.thesisIds",
            "Portfolio.standing",
            "Holidays.days",
            "Need.low",
            "Need.high",
            "Portfolio.pastEstimates");
    assertThat(seen).hasSizeGreaterThan(60);
  }

  private record Variant(String field, Object value) {}

  /**
   * Returns the copies of a record that differ in one field at any depth, and lists every field.
   */
  private static List<Variant> variants(Record record, Set<String> fields)
      throws ReflectiveOperationException {
    RecordComponent[] parts = record.getClass().getRecordComponents();
    Object[] values = new Object[parts.length];
    for (int at = 0; at < parts.length; at++) {
      values[at] = parts[at].getAccessor().invoke(record);
    }
    Class<?>[] types = Stream.of(parts).map(RecordComponent::getType).toArray(Class<?>[]::new);
    List<Variant> found = new ArrayList<>();
    for (int at = 0; at < parts.length; at++) {
      String field = record.getClass().getSimpleName() + "." + parts[at].getName();
      fields.add(field);
      for (Variant other : others(field, values[at], fields)) {
        Object[] changed = values.clone();
        changed[at] = other.value();
        try {
          Object copy = record.getClass().getConstructor(types).newInstance(changed);
          found.add(new Variant(other.field(), copy));
          found.add(new Variant(field, copy));
        } catch (java.lang.reflect.InvocationTargetException refused) {
          assertThat(refused).hasCauseInstanceOf(IllegalArgumentException.class);
        }
      }
    }
    return found.stream().distinct().toList();
  }

  private static List<Variant> others(String field, Object value, Set<String> fields)
      throws ReflectiveOperationException {
    if (value instanceof Record record) {
      return variants(record, fields);
    }
    List<Variant> found = new ArrayList<>();
    if (value instanceof List<?> list && !list.isEmpty()) {
      found.add(new Variant(field, list.subList(1, list.size())));
      for (int at = 0; at < list.size(); at++) {
        for (Variant other : others(field, list.get(at), fields)) {
          List<Object> changed = new ArrayList<>(list);
          changed.set(at, other.value());
          found.add(new Variant(other.field(), changed));
        }
      }
    }
    simple(value).forEach(other -> found.add(new Variant(field, other)));
    return found;
  }

  private static Stream<?> simple(Object value) {
    if (value instanceof String text) {
      return Stream.of(text + "x", "Test", "Plan", "Shop", "Bo");
    }
    if (value instanceof Double number) {
      return Stream.of(number + 1, number / 2);
    }
    if (value instanceof Integer number) {
      return Stream.of(number + 1);
    }
    if (value instanceof Boolean flag) {
      return Stream.of(!flag);
    }
    if (value instanceof LocalDate date) {
      return Stream.of(date.plusDays(1), date.minusDays(1));
    }
    if (value instanceof Set<?> set) {
      return Stream.of(
          set.stream().skip(1).collect(Collectors.toSet()), Set.of(DayOfWeek.values()));
    }
    if (value instanceof NavigableMap<?, ?>) {
      return Stream.of(new TreeMap<>(Map.of(day(6, 1), "Feast")));
    }
    if (value instanceof Repeat) {
      return Stream.of(Repeat.MONTHLY);
    }
    if (value instanceof Map<?, ?> map) {
      return Stream.of(map.keySet().stream().collect(Collectors.toMap(key -> key, key -> 2.0)));
    }
    return value instanceof LocalTime
        ? Stream.of(LocalTime.of(8, 0))
        : value instanceof ZoneId
            ? Stream.of(ZoneId.of("Europe/Madrid"))
            : value instanceof HalfDay ? Stream.of(HalfDay.AFTERNOON) : Stream.of();
  }
}
