package p3d.graph;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import p3d.model.History;
import p3d.model.Need;
import p3d.model.NeedId;
import p3d.model.Person;
import p3d.model.Portfolio;
import p3d.model.Project;
import p3d.model.Repeat;
import p3d.model.Slot;
import p3d.model.Task;
import p3d.model.WorkCalendar;
import p3d.model.text.Notes;
import p3d.model.text.Words;
import p3d.model.time.Days;

/**
 * Staffs the standing work, week by week and before any engine runs. To the engines it is only
 * hours that are taken.
 */
public final class StandingWork {
  private static final int MOST_NAMED = 10;

  private final Portfolio portfolio;
  private final WorkCalendar calendar;
  private final List<StandingRow> rows = new ArrayList<>();
  private final Map<String, List<Slot>> byProject = new HashMap<>();
  private final Map<String, List<Slot>> byPerson = new HashMap<>();
  private final Map<StandingRow, SortedMap<Integer, Double>> uncovered = new LinkedHashMap<>();

  /** By role, the weeks that its holders would take for all its project work. */
  private final Map<String, Double> backlogs = new HashMap<>();

  /**
   * Those whom a meeting cannot do without. It needs its hours in one week, which standing work
   * might never leave.
   */
  private final Set<String> attendsAlone = new HashSet<>();

  /** One row's part of the week in hand, and the steps that each person is to keep of it. */
  private record Turn(StandingRow row, StandingRow.Part part, Map<String, BitSet> kept) {}

  StandingWork(
      Portfolio portfolio,
      WorkCalendar calendar,
      int now,
      List<PersonNode> people,
      Predicate<Slot> isStanding) {
    this.portfolio = portfolio;
    this.calendar = calendar;
    Map<Repeat, Map<Days, Double>> shares = new EnumMap<>(Repeat.class);
    for (Project project : portfolio.projects()) {
      project.tasks().stream()
          .filter(Task::isStanding)
          .forEach(
              task ->
                  task.needs()
                      .forEach(
                          need ->
                              rows.add(
                                  new StandingRow(
                                      portfolio,
                                      calendar,
                                      project,
                                      task,
                                      need,
                                      people,
                                      shares.computeIfAbsent(
                                          Objects.requireNonNull(task.repeat()),
                                          kind -> new HashMap<>())))));
    }
    if (rows.isEmpty()) {
      return;
    }
    portfolio.projects().stream()
        .flatMap(project -> project.tasks().stream())
        .filter(Task::together)
        .flatMap(task -> task.needs().stream())
        .distinct()
        .forEach(
            need -> {
              List<String> able =
                  portfolio.people().stream()
                      .filter(person -> need.roleOf(person) != null)
                      .map(Person::name)
                      .limit(2)
                      .toList();
              attendsAlone.addAll(
                  need.people().isEmpty() && able.size() == 1 ? able : need.people());
            });
    // Signed work goes first, and of that the rows with the least choice.
    rows.sort(
        Comparator.<StandingRow, Boolean>comparing(
                row -> row.project.optional() || row.project.isTentative())
            .thenComparingInt(row -> row.candidates.size())
            .thenComparingDouble(row -> -row.project.priority()));
    History history = portfolio.history();
    List<Slot> former = history == null ? List.of() : history.formerFuture();
    List<Slot> fixed =
        history == null ? List.of() : history.fixed().stream().filter(isStanding).toList();
    List<Slot> wished =
        portfolio.standing().isEmpty()
            ? former.stream().filter(isStanding).toList()
            : portfolio.standing();
    recall(fixed, wished, people);
    Map<Integer, List<Slot>> projectWork =
        byWeek(former.stream().filter(isStanding.negate()).toList());
    Map<Integer, List<Slot>> fixedByWeek = byWeek(fixed);
    Map<Integer, List<Slot>> wishedByWeek = byWeek(wished);
    int weeks = rows.stream().mapToInt(row -> calendar.weekOf(row.days.last())).max().orElseThrow();
    for (int week = now / calendar.weekSteps(); week < weeks; week++) {
      StandingWeek hours =
          new StandingWeek(
              calendar,
              portfolio.settings(),
              week,
              projectWork.getOrDefault(week, List.of()),
              fixedByWeek.getOrDefault(week, List.of()));
      List<Turn> turns = turns(week, now, hours, wishedByWeek.getOrDefault(week, List.of()));
      staff(turns, hours);
      keep(week, turns, hours);
    }
  }

  private Map<Integer, List<Slot>> byWeek(List<Slot> slots) {
    return slots.stream().collect(Collectors.groupingBy(slot -> calendar.weekOf(slot.date()) - 1));
  }

  /** Counts what is fixed, and makes the regular of each row whoever was to do the most of it. */
  private void recall(List<Slot> fixed, List<Slot> wished, List<PersonNode> people) {
    Map<String, Person> byName =
        people.stream().collect(Collectors.toMap(PersonNode::name, PersonNode::input));
    Map<NeedId, List<Slot>> fixedByNeed =
        fixed.stream()
            .filter(slot -> byName.containsKey(slot.person()))
            .collect(Collectors.groupingBy(Slot::need));
    Map<NeedId, List<Slot>> wishedByNeed =
        wished.stream().collect(Collectors.groupingBy(Slot::need));
    for (StandingRow row : rows) {
      List<Slot> done = fixedByNeed.getOrDefault(row.id, List.of());
      done.forEach(
          slot ->
              row.countFixed(
                  slot,
                  Objects.requireNonNull(byName.get(slot.person())),
                  !slot.date().isBefore(Objects.requireNonNull(portfolio.history()).asOf())));
      Map<String, Double> hours =
          wishedByNeed.getOrDefault(row.id, done).stream()
              .collect(Collectors.toMap(Slot::person, Slot::hours, Double::sum));
      row.candidates.stream()
          .filter(person -> hours.containsKey(person.name()))
          .sorted(Comparator.comparingDouble(person -> -hours.getOrDefault(person.name(), 0.0)))
          .forEach(row.team::add);
    }
  }

  private List<Turn> turns(int week, int now, StandingWeek hours, List<Slot> wished) {
    Map<NeedId, List<Slot>> byNeed = wished.stream().collect(Collectors.groupingBy(Slot::need));
    List<Turn> turns = new ArrayList<>();
    for (StandingRow row : rows) {
      for (StandingRow.Part part : row.parts(Days.weekOf(calendar.monday(week + 1)))) {
        // What the days before the as-of day did not use has lapsed.
        if (calendar.clockAt(part.days.last().plusDays(1)) > now) {
          turns.add(
              new Turn(row, part, hours.stepsByPerson(byNeed.getOrDefault(row.id, List.of()))));
        }
      }
    }
    return turns;
  }

  /**
   * Hours stay where they were, then the regulars take theirs, and only then do others stand in.
   * Subcontractors come last.
   */
  private void staff(List<Turn> all, StandingWeek hours) {
    for (boolean external : List.of(false, true)) {
      List<Turn> turns =
          all.stream().filter(turn -> turn.part().missing > StandingRow.NOISE).toList();
      BiPredicate<Turn, PersonNode> may =
          (turn, person) ->
              external || !hours.isExternal(person) || !turn.row().need.people().isEmpty();
      for (Turn turn : turns) {
        (turn.kept().isEmpty() ? List.<PersonNode>of() : List.copyOf(turn.row().team))
            .stream()
                .filter(person -> may.test(turn, person) && turn.kept().containsKey(person.name()))
                .forEach(
                    person ->
                        hours.book(
                            turn.row(),
                            turn.part(),
                            person,
                            turn.part().missing,
                            turn.kept().get(person.name())));
      }
      for (Turn turn : turns) {
        StandingRow row = turn.row();
        List<PersonNode> regulars =
            row.need.people().isEmpty()
                ? row.team.stream().limit(1).filter(person -> may.test(turn, person)).toList()
                : row.candidates;
        for (int at = 0; at < regulars.size(); at++) {
          hours.book(
              row,
              turn.part(),
              regulars.get(at),
              turn.part().missing / (regulars.size() - at),
              null);
        }
      }
      turns.stream()
          .filter(turn -> turn.part().missing > StandingRow.NOISE)
          .forEach(turn -> standIn(turn, hours, person -> may.test(turn, person)));
    }
  }

  private void standIn(Turn turn, StandingWeek hours, Predicate<PersonNode> may) {
    StandingRow row = turn.row();
    StandingRow.Part part = turn.part();
    Comparator<PersonNode> order =
        Comparator.<PersonNode>comparingInt(
                person -> row.team.contains(person) ? row.team.indexOf(person) : Integer.MAX_VALUE)
            .thenComparing(
                person -> hours.offer(row, part, person) < part.missing - StandingRow.NOISE)
            .thenComparing(
                person -> person.availability().end() < calendar.clockAt(row.days.last()))
            .thenComparing(person -> attendsAlone.contains(person.name()))
            .thenComparingDouble(this::backlog)
            .thenComparingInt(person -> -hours.room(person));
    while (part.missing > StandingRow.NOISE) {
      PersonNode next =
          row.candidates.stream()
              .filter(person -> may.test(person) && hours.offer(row, part, person) > 0)
              .min(order)
              .orElse(null);
      if (next == null) {
        return;
      }
      hours.book(row, part, next, part.missing, null);
    }
  }

  /** Returns how sorely the projects would miss someone: the backlog of their scarcest role. */
  private double backlog(PersonNode person) {
    return person.input().factors().keySet().stream()
        .mapToDouble(role -> backlogs.computeIfAbsent(role, this::backlog))
        .max()
        .orElse(0);
  }

  private double backlog(String role) {
    double work =
        portfolio.projects().stream()
            .flatMap(project -> project.tasks().stream())
            .filter(task -> !task.isStanding())
            .flatMap(task -> task.needs().stream())
            .filter(need -> need.role().equals(role))
            .mapToDouble(Need::hours)
            .sum();
    return work
        / (1
            + portfolio.people().stream()
                .filter(person -> person.holds(role) && !person.external())
                .mapToDouble(person -> person.weeklyHours() / person.factor(role))
                .sum());
  }

  private void keep(int week, List<Turn> turns, StandingWeek hours) {
    for (Slot slot : hours.slots()) {
      byProject.computeIfAbsent(slot.project(), name -> new ArrayList<>()).add(slot);
      byPerson.computeIfAbsent(slot.person(), name -> new ArrayList<>()).add(slot);
    }
    for (Turn turn : turns) {
      double lost = turn.row().lost(turn.part());
      if (lost > StandingRow.NOISE) {
        uncovered
            .computeIfAbsent(turn.row(), row -> new TreeMap<>())
            .merge(week + 1, lost / calendar.stepsPerHour(), Double::sum);
      }
    }
  }

  /** Returns a person with the hours that they have left for projects. */
  PersonNode leftOf(PersonNode person) {
    List<Slot> own = byPerson.get(person.name());
    return own == null
        ? person
        : new PersonNode(
            person.index(),
            person.input(),
            new Availability(person.availability(), calendar, own),
            person.manages(),
            person.weekly());
  }

  /** Returns a project's slots, less those that a re-plan has fixed. */
  public List<Slot> slotsOf(String project) {
    return byProject.getOrDefault(project, List.of());
  }

  public boolean isEmpty() {
    return byProject.isEmpty();
  }

  /** Returns a warning on the hours that nobody can cover, if there are any. */
  public Optional<String> warning() {
    List<String> cases = new ArrayList<>();
    uncovered.forEach(
        (row, weeks) ->
            cases.add(
                row.id.project()
                    + " / "
                    + row.id.task()
                    + " ("
                    + Words.number(weeks.values().stream().mapToDouble(hours -> hours).sum())
                    + " h of "
                    + row.id.role()
                    + " work, in "
                    + Words.list(
                        weeks.keySet().stream()
                            .map(calendar::monday)
                            .map(WorkCalendar::weekLabel)
                            .toList(),
                        3)
                    + ")"));
    return cases.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Notes.warning(
                "Nobody can cover some standing work: " + Words.list(cases, MOST_NAMED) + "."));
  }
}
