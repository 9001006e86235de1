package p3d.input.generate;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import p3d.model.Leave;
import p3d.model.Limits;
import p3d.model.Person;

/** Makes up people and their leave. */
public final class Department {
  /** The Monday on which every generated plan starts. */
  public static final LocalDate FIRST_DAY = LocalDate.of(2027, 1, 4);

  /** The weeks over which projects start. */
  public static final int START_WEEKS = 26;

  static final String MANAGER = "Project manager";
  static final String ENGINEER = "Data engineer";
  static final String AI = "AI consultant";
  static final String BI = "BI consultant";

  private static final List<String> ROLES = List.of(MANAGER, BI, ENGINEER, AI);

  /** The roles of each twenty people, ordered so that any number of them is a balanced team. */
  private static final List<String> MIX =
      List.of("M B E A BE B MB A B E M B AE B BE M A B E B".split(" ", -1));

  private static final Map<Character, String> ROLE_BY_LETTER =
      Map.of('M', MANAGER, 'B', BI, 'E', ENGINEER, 'A', AI);

  private static final List<Double> FACTORS =
      List.of(1.0, 1.0, 1.0, 1.0, 1.25, 1.25, 1.5, 1.5, 2.0, 3.0);
  private static final List<Double> WEEKLY_HOURS =
      List.of(40.0, 40.0, 40.0, 40.0, 40.0, 40.0, 40.0, 32.0, 32.0, 20.0);

  private Department() {}

  public static List<Person> ofSize(int size, Random random) {
    return IntStream.range(0, size).mapToObj(index -> person(index, size, random)).toList();
  }

  /** Returns the fewest people, at least one for each role, who get through so many hours. */
  public static List<Person> ableToDo(double hoursInStartWeeks, Random random) {
    List<Person> people = new ArrayList<>();
    double hours = 0;
    while (people.size() < ROLES.size()
        || (hours < hoursInStartWeeks && people.size() < Limits.PEOPLE)) {
      Person person = person(people.size(), Limits.PEOPLE, random);
      people.add(person);
      hours += pace(person) * START_WEEKS;
    }
    return people;
  }

  /** Returns the estimated hours that someone gets through in a week. */
  static double pace(Person person) {
    return person.weeklyHours() / Collections.max(person.factors().values());
  }

  /** Returns whether so many people can fill two roles of one task with different people. */
  public static boolean hasOneForEachRole(int size) {
    return size >= ROLES.size();
  }

  private static Person person(int index, int size, Random random) {
    List<String> roles =
        hasOneForEachRole(size)
            ? MIX.get(index % MIX.size())
                .chars()
                .mapToObj(letter -> Objects.requireNonNull(ROLE_BY_LETTER.get((char) letter)))
                .toList()
            : ROLES.stream().filter(role -> ROLES.indexOf(role) % size == index).toList();
    // Each role has one full-timer of factor 1, so that bad luck cannot starve it.
    boolean first = index < ROLES.size();
    double factor = first ? 1 : pick(FACTORS, random);
    Map<String, Double> factors = new LinkedHashMap<>();
    roles.forEach(role -> factors.put(role, factor));
    return new Person(
        String.format(Locale.ROOT, "E%04d", index + 1),
        factors,
        first ? 40 : pick(WEEKLY_HOURS, random),
        null,
        null);
  }

  private static double pick(List<Double> values, Random random) {
    return values.get(random.nextInt(values.size()));
  }

  /**
   * Gives a share of the people a holiday, some of them support duty, and everyone two days off.
   */
  public static List<Leave> leave(List<Person> people, double share, Random random) {
    List<Leave> leave = new ArrayList<>();
    if (share > 0) {
      for (LocalDate holiday : List.of(LocalDate.of(2027, 3, 26), LocalDate.of(2027, 3, 29))) {
        leave.add(new Leave(null, holiday, holiday, null));
      }
    }
    for (Person person : people) {
      if (random.nextDouble() < share) {
        LocalDate from = workDay(random.nextInt(5 * (START_WEEKS + 10)));
        leave.add(new Leave(person.name(), from, from.plusDays(random.nextInt(14)), null));
        if (random.nextInt(4) == 0) {
          LocalDate monday = FIRST_DAY.plusWeeks(random.nextInt(START_WEEKS));
          leave.add(new Leave(person.name(), monday, monday.plusWeeks(8).minusDays(3), 4.0));
        }
      }
    }
    return leave;
  }

  /** Counts Monday to Friday, from 0 for the first day. */
  static LocalDate workDay(int index) {
    return FIRST_DAY.plusWeeks(index / 5).plusDays(index % 5);
  }
}
