package p3d.past;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import p3d.model.History;
import p3d.model.Ledger;
import p3d.model.Need;
import p3d.model.Person;
import p3d.model.Portfolio;
import p3d.model.Project;
import p3d.model.SavedPlan;
import p3d.model.Settings;
import p3d.model.Slot;
import p3d.model.Task;
import p3d.model.past.TaskIndex;
import p3d.model.time.OwnWeek;

/** Finds those who cannot go on as the earlier plan had them. */
final class Releases {
  /** Work waits for someone who is away for up to so many days on end. */
  private static final int LONGEST_WAIT = 28;

  /** Ends the walk through an absence where a holiday for everyone goes on for years. */
  private static final int LONGEST_WALK = 366;

  private final Portfolio portfolio;
  private final SavedPlan earlier;
  private final History history;
  private final TimeOff timeOff;
  private final TaskIndex tasks;
  private final Set<Ledger.StandIn> standIns;
  private final Map<String, Person> people = new HashMap<>();
  private final Map<String, Project> projects = new HashMap<>();

  /** Takes the history with nobody released. */
  Releases(Portfolio portfolio, SavedPlan earlier, History history, TimeOff timeOff) {
    this.portfolio = portfolio.withHistory(history);
    this.earlier = earlier;
    this.history = history;
    this.timeOff = timeOff;
    tasks = new TaskIndex(portfolio.projects());
    standIns = Objects.requireNonNull(history.ledger()).standIns();
    portfolio.people().forEach(person -> people.put(person.name(), person));
    portfolio.projects().forEach(project -> projects.put(project.name(), project));
  }

  /** Returns those who are released whether or not the earlier plan still stands. */
  Set<String> certain() {
    History before = earlier.history();
    Set<String> released = new TreeSet<>(before == null ? Set.of() : before.released());
    for (Slot slot : projectWork(history.formerFuture())) {
      Person manager = people.get(earlier.plan().managers().getOrDefault(slot.project(), ""));
      if (manager != null && manager.until() != null && manager.until().isBefore(history.asOf())) {
        released.add(manager.name());
      }
      Person person = people.get(slot.person());
      if (person != null && isGone(person, slot.date())) {
        released.add(person.name());
      }
    }
    Set<Ledger.StandIn> seen = new HashSet<>(standIns);
    for (Slot slot : earlier.plan().projectWork()) {
      Person person = people.get(slot.person());
      if (seen.add(new Ledger.StandIn(slot.person(), slot.need()))
          && (person == null
              || person.weeklyHours() == 0
              || needOf(slot)
                      .paceOf(
                          person.inWeekOf(
                              slot.date().isBefore(history.asOf()) ? history.asOf() : slot.date()))
                  == 0
              || isOverruled(person, slot))) {
        released.add(slot.person());
      }
    }
    history.fixed().stream()
        .map(Slot::person)
        .distinct()
        .map(people::get)
        .filter(person -> person != null && isLongAway(person, history.asOf()))
        .forEach(person -> released.add(person.name()));
    return released;
  }

  /**
   * Returns those whose Until may come before the end of a project that they are in. A last day
   * that is far beyond it must not let someone else's sick day release them.
   */
  Set<String> leavers() {
    Map<String, LocalDate> finishes = earlier.plan().finishByProject();
    Map<String, Double> coming = new HashMap<>();
    projectWork(history.formerFuture())
        .forEach(slot -> coming.merge(slot.project(), effort(slot), Double::sum));
    Set<String> leavers = new TreeSet<>();
    Set<List<String>> seen = new HashSet<>();
    for (Slot slot : projectWork(history.fixed())) {
      Person person = people.get(slot.person());
      Project project = projects.get(slot.project());
      LocalDate until = person == null ? null : person.until();
      if (person == null
          || project == null
          || until == null
          || !seen.add(List.of(person.name(), project.name()))) {
        continue;
      }
      double left = hoursLeft(project);
      double unplanned = Math.max(0, left - coming.getOrDefault(project.name(), 0.0));
      double slowest = person.factors().values().stream().reduce(1.0, Math::max);
      LocalDate finish = finishes.getOrDefault(project.name(), history.asOf());
      long spare =
          ChronoUnit.DAYS.between(finish.isAfter(history.asOf()) ? finish : history.asOf(), until);
      if (left > Need.TOLERANCE
          && spare <= LONGEST_WAIT + 7 * unplanned * slowest / Math.max(1, person.weeklyHours())) {
        leavers.add(person.name());
      }
    }
    return leavers;
  }

  private double effort(Slot slot) {
    Person person = people.get(slot.person());
    return person == null ? 0 : slot.hours() * needOf(slot).paceOf(person.inWeekOf(slot.date()));
  }

  private Need needOf(Slot slot) {
    return Objects.requireNonNullElseGet(tasks.get(slot.need()), () -> Need.of(slot.role(), 0));
  }

  /** Standing work holds no seat, and finds its own stand-ins. */
  private List<Slot> projectWork(List<Slot> slots) {
    return slots.stream().filter(slot -> !earlier.plan().isStanding(slot)).toList();
  }

  private double hoursLeft(Project project) {
    return project.tasks().stream()
        .filter(task -> !task.isStanding())
        .flatMapToDouble(
            task ->
                task.needs().stream().mapToDouble(need -> portfolio.hoursLeft(project, task, need)))
        .sum();
  }

  private boolean isGone(Person person, LocalDate day) {
    LocalDate from = person.from();
    LocalDate until = person.until();
    return (until != null && day.isAfter(until))
        || (from != null && from.isAfter(day.plusDays(LONGEST_WAIT)))
        || isLongAway(person, day);
  }

  /** Returns whether the first of someone's work days from a day on lies in a long absence. */
  private boolean isLongAway(Person person, LocalDate day) {
    List<LocalDate> ahead = absence(person, day, 1);
    if (ahead.isEmpty()) {
      return false;
    }
    List<LocalDate> behind = absence(person, ahead.get(0), -1);
    return ChronoUnit.DAYS.between(behind.get(behind.size() - 1), ahead.get(ahead.size() - 1))
        >= LONGEST_WAIT;
  }

  /**
   * Returns the work days missed on end, walking one way. Everyone's holidays neither count nor end
   * it.
   */
  private List<LocalDate> absence(Person person, LocalDate first, int step) {
    return Stream.iterate(first, day -> day.plusDays(step))
        .limit(LONGEST_WALK)
        .filter(
            day ->
                new OwnWeek(person.on(day), portfolio.settings())
                        .days()
                        .contains(day.getDayOfWeek())
                    && !timeOff.isHoliday(person.name(), day))
        .takeWhile(day -> timeOff.isAway(person.name(), day))
        .toList();
  }

  /** Returns whether a pin, or a role gained since, now bars someone from work that they had. */
  private boolean isOverruled(Person person, Slot slot) {
    Project project = projects.get(slot.project());
    if (project == null) {
      return false;
    }

    List<String> claims = new ArrayList<>();
    Stream.of(project.manager(), earlier.plan().managers().get(project.name()))
        .filter(Objects::nonNull)
        .forEach(claims::add);
    for (Task task : project.tasks().stream().filter(each -> !each.isStanding()).toList()) {
      for (Need need : task.needs()) {
        if (task.name().equals(slot.task())
            && need.role().equals(slot.role())
            && !need.people().isEmpty()
            && !need.people().contains(person.name())) {
          return true;
        }
        need.people().stream()
            .map(people::get)
            .filter(pinned -> pinned != null && manages(pinned, need))
            .forEach(pinned -> claims.add(pinned.name()));
      }
    }
    // The earlier plan names no manager if nobody held the role then.
    boolean hadManager = earlier.plan().managers().containsKey(project.name());
    return manages(person, needOf(slot))
        && (!hadManager || claims.stream().anyMatch(name -> !name.equals(person.name())));
  }

  /** Returns whether someone's work in a role makes them the project's manager. */
  private boolean manages(Person person, Need need) {
    Settings settings = portfolio.settings();
    return person.holds(settings.managerRole())
        && (!settings.managersMayHelp() || need.roles().contains(settings.managerRole()));
  }
}
