package p3d.input.generate;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import p3d.input.text.BadValue;
import p3d.input.text.PublicHolidays;
import p3d.model.Dependency;
import p3d.model.Limits;
import p3d.model.Need;
import p3d.model.Person;
import p3d.model.Portfolio;
import p3d.model.Project;
import p3d.model.Repeat;
import p3d.model.Task;

/**
 * Gives a portfolio its prices and clients, and a share of it each way in which firms sell work and
 * employ people.
 */
public final class Contracts {
  private static final int CLIENTS = 8;

  private final double share;
  private final Random random;

  public Contracts(double share, Random random) {
    this.share = share;
    this.random = random;
  }

  private boolean drawn() {
    return random.nextDouble() < share;
  }

  public Portfolio addTo(Portfolio portfolio) {
    List<Person> people = new ArrayList<>();
    portfolio
        .people()
        .forEach(person -> people.add(terms(person, Department.hasOneForEachRole(people.size()))));
    // A project gains up to three tasks.
    boolean hasRoom =
        portfolio.projects().stream().mapToInt(project -> project.tasks().size() + 3).sum()
            <= Limits.TASKS;
    return portfolio.toBuilder()
        .people(people)
        .projects(
            portfolio.projects().stream()
                .map(project -> sold(hasRoom ? withKinds(project) : project))
                .toList())
        .build();
  }

  private Person terms(Person person, boolean hasColleague) {
    double rate = Objects.requireNonNullElse(person.rate(), 50.0 + 5 * random.nextInt(15));
    Person.Builder terms =
        person.toBuilder()
            .rate(rate)
            .billRate(1.5 * rate)
            .external(hasColleague && random.nextDouble() < share / 2);
    if (drawn()) {
      try {
        terms.holidays(
            new PublicHolidays(Department.FIRST_DAY).parse(random.nextBoolean() ? "DE-BY" : "ES"));
      } catch (BadValue unknown) {
        throw new IllegalStateException(unknown);
      }
    }
    if (!drawn()) {
      return terms.build();
    }
    LocalDate monday = Department.FIRST_DAY.plusWeeks(1 + random.nextInt(Department.START_WEEKS));
    Person before = terms.until(monday.minusDays(1)).build();
    terms.from(monday).until(null).rate(rate + 5);
    if (person.workDays() == null) {
      terms
          .workDays(EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY))
          .shortDays(Map.of(DayOfWeek.FRIDAY, 4.0))
          .weeklyHours(Math.min(36, person.weeklyHours()));
    }
    return Person.of(List.of(before, terms.build()));
  }

  /** What lengthens a project is left to those with no deadline to miss. */
  private Project withKinds(Project project) {
    List<Task> tasks = new ArrayList<>(project.tasks());
    String consultant = project.type().equals("AI") ? Department.AI : Department.BI;
    if (project.deadline() == null
        && project.tasks().stream().allMatch(task -> task.deadline() == null)
        && drawn()) {
      Need either =
          Need.builder(consultant + " or " + Department.ENGINEER, 16)
              .alternatives(List.of(consultant, Department.ENGINEER))
              .build();
      tasks.add(
          Task.builder("Aftercare", List.of(either))
              .links(
                  List.of(
                      new Dependency(null, Projects.DEPLOYMENT, false, 8.0, true),
                      new Dependency(null, Projects.DEPLOYMENT, true, null)))
              .duration(80.0)
              .build());
    }
    if (drawn()) {
      tasks.add(
          Task.builder("Steering", List.of(Need.of(Department.MANAGER, 8)))
              .links(List.of(new Dependency(null, tasks.get(0).name(), true, null)))
              .throughout(true)
              .build());
    }
    if (project.deadline() == null && drawn()) {
      Repeat repeat = List.of(Repeat.values()).get(random.nextInt(Repeat.values().length));
      tasks.add(
          Task.builder(
                  "Support",
                  List.of(
                      Need.of(
                          consultant,
                          repeat == Repeat.WEEKLY ? 2 : repeat == Repeat.MONTHLY ? 8 : 24)))
              .repeat(repeat)
              .deadline(project.start().plusWeeks(12))
              .build());
    }
    return project.toBuilder().tasks(tasks).build();
  }

  private Project sold(Project project) {
    return project.toBuilder()
        .client("C" + (1 + random.nextInt(CLIENTS)))
        .price(
            random.nextBoolean()
                ? Double.valueOf(100 * Math.ceil(1.4 * Projects.hours(List.of(project))))
                : null)
        .chance(drawn() ? (1 + random.nextInt(3)) / 4.0 : 1)
        .build();
  }
}
