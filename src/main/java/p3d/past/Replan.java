package p3d.past;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import p3d.check.PlanChecker;
import p3d.model.History;
import p3d.model.Leave;
import p3d.model.Ledger;
import p3d.model.Limits;
import p3d.model.NeedId;
import p3d.model.Person;
import p3d.model.Plan;
import p3d.model.Portfolio;
import p3d.model.Project;
import p3d.model.SavedPlan;
import p3d.model.Slot;
import p3d.model.WorkCalendar;
import p3d.model.past.TaskIndex;

/** Gives a portfolio the history of an earlier plan. */
public final class Replan {
  private final Portfolio portfolio;
  private final SavedPlan earlier;
  private final LocalDate asOf;
  private final Map<String, Person> people;
  private final Map<String, Project> projects;
  private final Remarks remarks = new Remarks();

  private Replan(Portfolio portfolio, SavedPlan earlier, LocalDate asOf) {
    this.portfolio = portfolio;
    this.earlier = earlier;
    this.asOf = asOf;
    people = portfolio.people().stream().collect(Collectors.toMap(Person::name, person -> person));
    projects =
        portfolio.projects().stream().collect(Collectors.toMap(Project::name, project -> project));
  }

  /**
   * Throws {@link IllegalArgumentException} if the plan does not go with the portfolio or the day.
   */
  public static Portfolio continuing(Portfolio portfolio, SavedPlan earlier, LocalDate asOf) {
    return continuing(portfolio, earlier, asOf, note -> {});
  }

  /** Does the same, and tells of what the user should check. */
  public static Portfolio continuing(
      Portfolio portfolio, SavedPlan earlier, LocalDate asOf, Consumer<String> notes) {
    Replan replan = new Replan(portfolio, earlier, asOf);
    Portfolio continued = portfolio.withHistory(replan.history());
    replan.remarks.report(notes);
    return continued;
  }

  /**
   * Returns whether a plan has nothing in common with a portfolio, so that no re-plan can go on
   * from it.
   */
  public static boolean isOfAnother(Portfolio portfolio, SavedPlan plan) {
    return new Replan(portfolio, plan, plan.plan().start()).isOfAnother();
  }

  /** Throws what {@link #continuing} would, and does none of its work. */
  public static void checkFit(Portfolio portfolio, SavedPlan earlier, LocalDate asOf) {
    Replan replan = new Replan(portfolio, earlier, asOf);
    replan.refuseMismatch();
    replan.weekOne();
  }

  private History history() {
    refuseMismatch();
    LocalDate weekOne = weekOne();
    TaskIndex tasks = new TaskIndex(portfolio.projects());
    TimeOff timeOff = new TimeOff(portfolio);
    DoneHours doneHours = new DoneHours(portfolio, earlier, tasks);
    PastWork past =
        new PastWork(
            portfolio, earlier, doneHours.before(), weekOne, asOf, tasks, timeOff, remarks);
    DoneHours.Count done = doneHours.count(past, asOf, remarks);
    List<Slot> future =
        earlier.plan().timetable().stream()
            .filter(slot -> !slot.date().isBefore(asOf))
            .sorted(Slot.BY_TIME)
            .toList();
    Ledger ledger = past.ledger(done);
    Function<Set<String>, History> releasing =
        released ->
            new History(
                weekOne,
                asOf,
                past.slots(),
                done.hours(),
                released,
                earlier.plan().managers(),
                future,
                ledger);
    History open = releasing.apply(Set.of());
    noteDoubts(past.assumed().toList(), new WorkCalendar(portfolio.withHistory(open)));
    Releases releases = new Releases(portfolio, earlier, open, timeOff);
    Set<String> released = releases.certain();
    History history = completed(releasing.apply(released), done);
    // Leavers keep their seats for as long as the earlier plan can stand.
    return released.addAll(releases.leavers()) && !stillStands(history)
        ? completed(releasing.apply(released), done)
        : history;
  }

  private LocalDate weekOne() {
    LocalDate start = earlier.plan().start();
    LocalDate ownStart = WorkCalendar.mondayOf(portfolio.settings().planStart());
    LocalDate weekOne = ownStart.isBefore(start) && asOf.isBefore(start) ? ownStart : start;
    if (ChronoUnit.WEEKS.between(weekOne, asOf) >= Limits.WEEKS) {
      throw new IllegalArgumentException(
          "The as-of day "
              + asOf
              + " lies more than "
              + Limits.WEEKS
              + " weeks after the plan's start, "
              + weekOne
              + ".");
    }
    return weekOne;
  }

  /** Tells of past work that the input casts doubt on, without saying which hours were lost. */
  private void noteDoubts(List<Slot> assumed, WorkCalendar calendar) {
    List<Leave> reserved =
        portfolio.leave().stream().filter(leave -> leave.reservedHours() != null).toList();
    Map<PersonWeek, Double> hours = new HashMap<>();
    String mend =
        " count as worked: %s. If they were not, add days away to Leave, or fill in Actuals.";
    for (Slot slot : assumed) {
      Person person = people.get(slot.person());
      if (person == null) {
        continue;
      }
      PersonWeek week = PersonWeek.of(person.name(), slot.date());
      LocalDate from = person.from();
      LocalDate until = person.until();
      if ((from != null && slot.date().isBefore(from))
          || (until != null && slot.date().isAfter(until))) {
        remarks.add("Planned hours outside someone's From and Until" + mend, week.label());
      } else if (hours.merge(week, slot.hours(), Double::sum)
              > calendar.capacityHours(person, calendar.weekOf(slot.date()))
          && reserved.stream().anyMatch(leave -> covers(leave, person, slot.date()))) {
        remarks.add("Planned hours beyond what Reserved hours leave" + mend, week.label());
      }
    }
  }

  private static boolean covers(Leave leave, Person person, LocalDate day) {
    String name = leave.person();
    return (name == null || name.equals(person.name()) || person.groups().contains(name))
        && !WorkCalendar.mondayOf(leave.from()).isAfter(day)
        && !leave.to().isBefore(WorkCalendar.mondayOf(day));
  }

  private History completed(History open, DoneHours.Count done) {
    Set<NeedId> overtaken = new HashSet<>(done.restated());
    overtaken.addAll(done.waived().keySet());
    return new BegunBookings(portfolio.withHistory(open), open, overtaken).completed();
  }

  private boolean stillStands(History history) {
    List<Slot> slots =
        Stream.concat(history.fixed().stream(), history.formerFuture().stream()).toList();
    Plan same =
        new Plan(
            history.weekOne(),
            earlier.plan().managers(),
            earlier.plan().leftOut(),
            slots,
            earlier.plan().standing());
    return PlanChecker.check(portfolio.withHistory(history), same).isEmpty();
  }

  private void refuseMismatch() {
    History before = earlier.history();
    if (before != null && asOf.isBefore(before.asOf())) {
      throw new IllegalArgumentException(
          "The earlier plan was itself made as of "
              + before.asOf()
              + ", so the as-of day cannot be "
              + asOf
              + ".");
    }
    List<Slot> slots = earlier.plan().timetable();
    if (isOfAnother()) {
      throw new IllegalArgumentException(
          "The earlier plan is of another portfolio: its work ("
              + slots.get(0).person()
              + " on "
              + slots.get(0).project()
              + " / "
              + slots.get(0).task()
              + ", from "
              + slots.get(0).date()
              + ") matches nothing in this input.");
    }
  }

  private boolean isOfAnother() {
    List<Slot> slots = earlier.plan().timetable();
    return !slots.isEmpty()
        && (slots.stream().noneMatch(this::isOfAKnownTask)
            || slots.stream()
                .noneMatch(
                    slot -> people.containsKey(slot.person()) || portfolio.people().size() == 1))
        && !sharesAProject();
  }

  /** A plan may hold nothing but the past of cancelled projects, and still be of this portfolio. */
  private boolean sharesAProject() {
    Map<String, String> now = Fingerprints.of(portfolio);
    return projects.keySet().stream()
        .map(Fingerprints::project)
        .anyMatch(key -> Objects.equals(now.get(key), earlier.fingerprints().get(key)));
  }

  /**
   * Names such as P01 recur between portfolios, so work from years before the project does not
   * count.
   */
  private boolean isOfAKnownTask(Slot slot) {
    Project project = projects.get(slot.project());
    return project != null
        && slot.date().isAfter(project.firstDay().minusYears(2))
        && project.tasks().stream().anyMatch(task -> task.name().equals(slot.task()));
  }
}
