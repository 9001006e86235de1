package p3d.planner;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import p3d.model.Actual;
import p3d.model.HalfDay;
import p3d.model.Leave;
import p3d.model.Need;
import p3d.model.NeedId;
import p3d.model.Person;
import p3d.model.Plan;
import p3d.model.Portfolio;
import p3d.model.Project;
import p3d.model.Settings;
import p3d.model.Slot;
import p3d.model.Task;

/**
 * Seeded news of the past, and changes to every setting. Like a workbook, it adds up over the
 * weeks.
 */
final class RandomNews {
  private final SplittableRandom random;
  private final int scale;
  private final List<Leave> leave = new ArrayList<>();
  private final List<Actual> actuals = new ArrayList<>();
  private final List<UnaryOperator<Settings.Builder>> settings = new ArrayList<>();
  private final List<UnaryOperator<Portfolio>> statements = new ArrayList<>();

  RandomNews(SplittableRandom random, int scale) {
    this.random = random;
    this.scale = scale;
  }

  Portfolio added(Portfolio portfolio, Plan earlier, LocalDate asOf) {
    List<Slot> slots = earlier.timetable();
    List<Slot> past = slots.stream().filter(slot -> slot.date().isBefore(asOf)).toList();
    for (int count = random.nextInt(4); count > 0; count--) {
      settings.add(setting(portfolio.settings(), asOf));
    }
    if (!past.isEmpty() && random.nextInt(3) == 0) {
      Slot slot = pick(past);
      leave.add(
          Leave.builder(slot.date())
              .person(random.nextInt(4) == 0 ? null : slot.person())
              .halfDay(random.nextBoolean() ? null : pick(List.of(HalfDay.values())))
              .build());
    }
    if (!slots.isEmpty() && random.nextInt(3) == 0) {
      timesheet(portfolio, slots, past, asOf);
    }
    if (!slots.isEmpty() && random.nextInt(4) == 0) {
      statement(pick(slots).need(), asOf);
    }
    Portfolio changed = withSettings(portfolio);
    for (UnaryOperator<Portfolio> statement : statements) {
      changed = statement.apply(changed);
    }
    return changed.toBuilder()
        .leave(Stream.concat(portfolio.leave().stream(), leave.stream()).toList())
        .actuals(actuals)
        .build();
  }

  private UnaryOperator<Settings.Builder> setting(Settings first, LocalDate asOf) {
    double dayHours =
        scale == 1 ? pick(List.of(1.0, 2.0, 3.0)) : pick(List.of(4.0, 6.0, 7.5, 10.0));
    Set<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
    random.ints(scale == 1 ? 2 : 7, 1, 8).mapToObj(DayOfWeek::of).forEach(days::add);
    int few = 1 + random.nextInt(3);
    LocalDate near = asOf.plusDays(random.nextInt(-9, 4));
    return switch (random.nextInt(16)) {
      case 0, 1, 2 -> builder -> builder.dayHours(dayHours);
      case 3, 4, 5 -> builder -> builder.workDays(days);
      case 6 -> builder -> builder.planStart(near);
      case 7 -> builder -> builder.planEnd(near.plusWeeks(few));
      case 8 -> builder -> builder.managerRole("Test");
      case 9 -> builder -> builder.managersMayHelp(!first.managersMayHelp());
      case 10 -> builder -> builder.maxPeoplePerTask(few);
      case 11 -> builder -> builder.maxTasksPerWeek(few);
      case 12 -> builder -> builder.minBookingHours(scale * (few - 1.0));
      case 13 -> builder -> builder.padSmallTasks(!first.padSmallTasks());
      case 14 -> builder -> builder.preferFallback(!first.preferFallback());
      default ->
          builder ->
              builder.dayStarts(LocalTime.of(6 * few, 0)).timeZone(ZoneId.of("Europe/Madrid"));
    };
  }

  /** Changes the settings, and what else must then change for the portfolio to be read. */
  private Portfolio withSettings(Portfolio portfolio) {
    Settings.Builder builder = portfolio.settings().toBuilder();
    for (UnaryOperator<Settings.Builder> setting : settings) {
      builder = setting.apply(builder);
    }
    Settings now = builder.build();
    List<Person> people =
        portfolio.people().stream()
            .map(
                person ->
                    Person.of(
                        person.periods().stream()
                            .map(
                                terms ->
                                    terms.toBuilder()
                                        .workDays(
                                            terms.workDays() == null
                                                    || now.workDays().containsAll(terms.workDays())
                                                ? terms.workDays()
                                                : null)
                                        .shortDays(
                                            terms.shortDays().values().stream()
                                                    .allMatch(hours -> hours <= now.dayHours())
                                                ? terms.shortDays()
                                                : Map.of())
                                        .build())
                            .toList()))
            .toList();
    boolean sameRole = now.managerRole().equals(portfolio.settings().managerRole());
    List<Project> projects =
        portfolio.projects().stream()
            .map(project -> sameRole ? project : project.toBuilder().manager(null).build())
            .toList();
    return portfolio.toBuilder().settings(now).people(people).projects(projects).build();
  }

  /** Reports a week much as planned, and adds rows for anyone, on any work and any day. */
  private void timesheet(Portfolio portfolio, List<Slot> slots, List<Slot> past, LocalDate asOf) {
    if (!actuals.isEmpty() && random.nextBoolean()) {
      actuals.remove(random.nextInt(actuals.size()));
    }
    String person = pick(slots).person();
    for (Slot slot : past) {
      if (slot.person().equals(person)
          && slot.date().isAfter(asOf.minusDays(7))
          && random.nextInt(4) > 0) {
        actuals.add(row(person, slot, slot.date(), slot.hours()));
      }
    }
    List<Double> hours =
        scale == 1 ? List.of(0.0, 1.0, 1.0, 2.0, 3.0, 0.5) : List.of(0.0, 2.0, 7.3, 11.0, 40.0);
    for (int count = random.nextInt(4); count > 0; count--) {
      actuals.add(
          row(
              pick(portfolio.people()).name(),
              pick(slots),
              asOf.plusDays(random.nextInt(-10, 2)),
              pick(hours)));
    }
  }

  private Actual row(String person, Slot work, LocalDate day, double hours) {
    return Actual.of(person, work.project(), work.task(), day, hours)
        .withRole(random.nextBoolean() ? work.role() : null);
  }

  private void statement(NeedId id, LocalDate asOf) {
    double share = pick(List.of(0.0, 0.25, 0.5, 1.0));
    boolean asDone = random.nextBoolean();
    UnaryOperator<Need> stated =
        need ->
            (asDone ? need.toBuilder().done(share) : need.toBuilder().remaining(share * 2 * scale))
                .build();
    statements.add(
        portfolio ->
            portfolio.withProjects(
                portfolio.projects().stream().map(project -> with(project, id, stated)).toList()));
    LocalDate day = random.nextInt(3) == 0 ? null : asOf.plusDays(random.nextInt(-9, 3));
    settings.add(builder -> builder.remainingAsOf(day));
  }

  private static Project with(Project project, NeedId id, UnaryOperator<Need> change) {
    List<Task> tasks = new ArrayList<>();
    for (Task task : project.tasks()) {
      List<Need> needs =
          task.needs().stream()
              .map(
                  need ->
                      id.equals(new NeedId(project.name(), task.name(), need.role()))
                          ? change.apply(need)
                          : need)
              .toList();
      tasks.add(task.toBuilder().needs(needs).build());
    }
    return project.toBuilder().tasks(tasks).build();
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
