package p3d.check;

import static org.assertj.core.api.Assertions.assertThat;
import static p3d.Portfolios.MONDAY;
import static p3d.Portfolios.day;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import p3d.Portfolios;
import p3d.model.HalfDay;
import p3d.model.History;
import p3d.model.Leave;
import p3d.model.Limits;
import p3d.model.Need;
import p3d.model.Person;
import p3d.model.Portfolio;
import p3d.model.Project;
import p3d.model.Settings;
import p3d.model.Slot;
import p3d.model.Task;
import p3d.model.WorkCalendar;

/** The checker's reading of time, against the manual and against the engines' reading. */
class WorkTimeTest {
  /** Whom leave may name. A group may share its name with a person. */
  private static final List<String> NAMES = List.of("Ann", "Bob", "Oslo", "Rome");

  @Test
  void capacityIsTheManualsExample() {
    Portfolio portfolio =
        Portfolios.portfolio()
            .person("Ann", "Dev")
            .weeklyHours(20)
            .holiday(day(1, 2))
            .reserved("Ann", day(1, 5), day(2, 1), 4)
            .reserved("Ann", day(3, 6), day(3, 7), 4)
            .build();
    WorkTime time = new WorkTime(portfolio);

    assertThat(List.of(1, 2, 3))
        .map(week -> time.capacity(portfolio.people().get(0), week))
        .containsExactly(12.0, 16.0, 20.0);
  }

  @Test
  void capacityCountsTheHalvesOfOwnWorkDays() {
    Portfolio portfolio =
        Portfolios.portfolio()
            .person("Ann", "Dev")
            .ownDays(DayOfWeek.MONDAY, DayOfWeek.TUESDAY, DayOfWeek.THURSDAY)
            .weeklyHours(18)
            .groups("Oslo", "Ann")
            .holiday(day(1, 3))
            .halfDay("Ann", day(2, 1), HalfDay.MORNING)
            .halfDay("Oslo", day(3, 1), HalfDay.MORNING)
            .halfDay(null, day(3, 1), HalfDay.AFTERNOON)
            .leave("Rome", day(4, 1), day(4, 5))
            .reserved("Ann", day(4, 1), day(4, 1), 2)
            .build();
    WorkTime time = new WorkTime(portfolio);

    assertThat(List.of(1, 2, 3, 4))
        .map(week -> time.capacity(portfolio.people().get(0), week))
        .containsExactly(18.0, 15.0, 12.0, 16.0);
  }

  /** Ann has 34 x 9/10 = 30.6 hours, and a load of 34 x 20% = 6.8. */
  @ParameterizedTest
  @CsvSource({"8, 2, 1", "7, 2, 0.5", "8, 1.5, 0.5", "8, 1.1, 0.25", "8, 0.8, 1"})
  void halfDaysAndMeetingsRefineTheStepButNotCapacityOrLoad(
      double dayHours, double meeting, double step) {
    Portfolio portfolio =
        Portfolios.portfolio()
            .dayHours(dayHours)
            .person("Ann", "Dev")
            .weeklyHours(34)
            .halfDay("Ann", MONDAY, HalfDay.MORNING)
            .project("P")
            .task("A", "Dev", meeting)
            .together()
            .maxLoad(0.2)
            .build();
    WorkTime time = new WorkTime(portfolio);

    assertThat(time.step()).isEqualTo(step);
    Person ann = portfolio.people().get(0);
    assertThat(time.capacity(ann, 1)).isEqualTo(30);
    assertThat(time.loadLimit(ann, portfolio.projects().get(0).tasks().get(0), 1)).isEqualTo(6);
  }

  @Property(seed = "1", tries = 1000)
  void checkerAndEnginesAgree(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    // Some cases lie around the last week that a plan may have.
    LocalDate around = random.nextInt(8) == 0 ? day(Limits.WEEKS - 3, 1) : MONDAY;
    Portfolio portfolio = portfolio(random, around);
    WorkTime checker = new WorkTime(portfolio);
    WorkCalendar engines = new WorkCalendar(portfolio);
    double perHour = engines.stepsPerHour();

    assertThat(checker.step()).isEqualTo(1 / perHour);
    for (LocalDate date : around.minusDays(10).datesUntil(around.plusDays(50)).toList()) {
      int week = engines.weekOf(date);
      double hours = random.nextInt(100) / 4.0;
      double lag = random.nextInt(-2000, 2000) / 20.0;
      assertThat(checker.weekOf(date)).isEqualTo(week);
      assertThat(checker.monday(week)).isEqualTo(engines.monday(week));
      assertThat(checker.label(week)).isEqualTo(WorkCalendar.weekLabel(date));
      assertThat(checker.clock(date, hours)).isEqualTo(engines.clockAt(date, hours) / perHour);
      assertThat(checker.roundedUp(lag)).isEqualTo(engines.stepsCovering(lag) / perHour);
      assertThat(checker.endOf(date)).isEqualTo(engines.clockAt(date.plusDays(1)) / perHour);
      for (Person person : portfolio.people()) {
        Set<HalfDay> halves = checker.halvesAtWork(person, date);
        assertThat(!halves.isEmpty()).isEqualTo(engines.isPresent(person, date));
        if (!halves.isEmpty()) {
          assertThat(checker.arrival(person, date, halves))
              .isEqualTo(engines.arrives(person, date) / perHour);
          assertThat(checker.departure(person, date, halves))
              .isEqualTo(engines.leaves(person, date) / perHour);
        }
        assertThat(checker.capacity(person, week)).isEqualTo(engines.capacityHours(person, week));
      }
    }
  }

  private static Portfolio portfolio(SplittableRandom random, LocalDate around) {
    Set<DayOfWeek> workDays = EnumSet.noneOf(DayOfWeek.class);
    random.ints(random.nextInt(1, 12), 1, 8).mapToObj(DayOfWeek::of).forEach(workDays::add);
    Settings settings =
        Settings.builder(MONDAY.plusDays(random.nextInt(10)))
            .workDays(workDays)
            .dayHours(pick(random, 8, 8, 8, 7, 7.5, 7.25, 7.6, 0.25, 24))
            .build();
    List<Person> people = new ArrayList<>();
    for (String name : List.of("Ann", "Bob")) {
      people.add(
          new Person(
              name,
              Map.of(),
              pick(random, 40, 40, 30, 17, 0, 200, 37.5, 18.75, 38.4),
              random.nextInt(3) == 0 ? date(random, around) : null,
              random.nextInt(3) == 0 ? date(random, around) : null,
              random.nextBoolean() ? null : someOf(random, List.copyOf(workDays)),
              random.nextBoolean() ? List.of() : List.copyOf(someOf(random, NAMES)),
              null));
    }
    List<Leave> leave = new ArrayList<>();
    for (int left = random.nextInt(8); left > 0; left--) {
      LocalDate from = date(random, around);
      leave.add(
          new Leave(
              random.nextInt(3) == 0 ? null : NAMES.get(random.nextInt(NAMES.size())),
              from,
              from.plusDays((long) pick(random, 0, 0, 1, 3, 9, 5000)),
              random.nextBoolean() ? null : pick(random, 0, 0.1, 2.5, 4, 50),
              random.nextInt(3) == 0
                  ? (random.nextBoolean() ? HalfDay.MORNING : HalfDay.AFTERNOON)
                  : null));
    }
    Task task =
        Task.builder("A", List.of(Need.of("Dev", pick(random, 0, 2, 1.5, 0.8, 0.3, 1.1))))
            .together(random.nextInt(3) == 0)
            .build();
    List<Project> projects = List.of(Project.of("P", "", MONDAY, List.of(task)));
    Portfolio portfolio = Portfolio.of(people, projects, leave, settings);
    if (random.nextInt(3) > 0) {
      return portfolio;
    }
    Slot past =
        new Slot("Ann", "P", "A", "Dev", MONDAY, pick(random, 0, 0.5), pick(random, 8, 7.75));
    LocalDate weekOne = MONDAY.plusWeeks(random.nextInt(-1, 2));
    return portfolio.withHistory(
        new History(weekOne, day(2, 3), List.of(past), Map.of(), Set.of(), Map.of(), List.of()));
  }

  private static <T> Set<T> someOf(SplittableRandom random, List<T> all) {
    Set<T> some = new LinkedHashSet<>();
    random.ints(random.nextInt(1, 5), 0, all.size()).mapToObj(all::get).forEach(some::add);
    return some;
  }

  private static LocalDate date(SplittableRandom random, LocalDate around) {
    return around.plusDays(random.nextInt(-10, 45));
  }

  private static double pick(SplittableRandom random, double... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
