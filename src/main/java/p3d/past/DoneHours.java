package p3d.past;

import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import p3d.model.Actual;
import p3d.model.History;
import p3d.model.Ledger;
import p3d.model.Ledger.Statement;
import p3d.model.Need;
import p3d.model.NeedId;
import p3d.model.Person;
import p3d.model.Portfolio;
import p3d.model.SavedPlan;
import p3d.model.Slot;
import p3d.model.past.Effort;
import p3d.model.past.Statements;
import p3d.model.past.TaskIndex;

/**
 * Works out how much of each estimate is done. It adds to the earlier plan's figure only what the
 * past has gained or lost since, so that old work keeps the factors at which it was counted.
 */
final class DoneHours {
  private final Portfolio portfolio;
  private final SavedPlan earlier;
  private final TaskIndex tasks;
  private final Map<String, Person> people = new HashMap<>();
  private final Map<NeedId, Need> needs;

  /** The earlier plan's first planned day. */
  private final LocalDate countedUntil;

  /** The work that the earlier plan's figures hold. */
  private final Effort counted;

  private final Ledger before;

  /**
   * The outcome.
   *
   * @param restated the needs whose Remaining or Done is news
   * @param waived the part of the hours that nobody worked
   */
  record Count(
      Map<NeedId, Double> hours,
      Map<NeedId, Statement> statements,
      Set<NeedId> restated,
      Map<NeedId, Double> waived) {}

  DoneHours(Portfolio portfolio, SavedPlan earlier, TaskIndex tasks) {
    this.portfolio = portfolio;
    this.earlier = earlier;
    this.tasks = tasks;
    portfolio.people().forEach(person -> people.put(person.name(), person));
    needs = Saving.needs(portfolio);
    Ledger ledger = earlier.ledger();
    History history = earlier.history();
    LocalDate firstDay = ledger == null ? earlier.plan().start() : ledger.firstDay();
    countedUntil = history == null ? firstDay : Collections.max(List.of(firstDay, history.asOf()));
    counted =
        effort(
            ledger == null ? List.of() : ledger.opening(),
            planned().filter(slot -> slot.date().isBefore(countedUntil)));
    before = ledger == null ? inferredLedger() : ledger;
  }

  /** Returns the earlier plan's ledger. */
  Ledger before() {
    return before;
  }

  /** In a file with no ledger, a figure that its past does not explain came from a Remaining. */
  private Ledger inferredLedger() {
    Map<NeedId, Statement> statements = new LinkedHashMap<>();
    Map<NeedId, Double> surplus = new LinkedHashMap<>();
    needs.forEach(
        (id, need) -> {
          double done = earlier.doneHours().getOrDefault(id, 0.0);
          double worked = counted.since(id, LocalDate.MIN);
          if (worked > done && done >= need.hours() - Need.TOLERANCE) {
            surplus.put(id, worked - done);
          } else if (earlier.doneHours().containsKey(id)
              && Math.abs(worked - done) > Need.TOLERANCE) {
            statements.put(id, new Statement(countedUntil, need.hours(), need.hours() - done));
          }
        });
    LocalDate start = earlier.plan().start();
    double dayHours =
        planned().mapToDouble(Slot::to).reduce(portfolio.settings().dayHours(), Math::max);
    return new Ledger(
        start,
        List.of(),
        new TreeMap<>(Map.of(start, dayHours)),
        Set.of(),
        Set.of(),
        statements,
        surplus);
  }

  Count count(PastWork past, LocalDate asOf, Remarks remarks) {
    Effort worked = Effort.of(past.work(), tasks, this::factorThen);
    Map<NeedId, Double> done = carried(worked);
    Map<NeedId, Statement> statements = new LinkedHashMap<>(before.statements());
    Set<NeedId> restated = new HashSet<>();
    LocalDate firstPlanned = Collections.max(List.of(asOf, past.firstDay()));
    needs.forEach(
        (id, need) -> {
          Statement now = Statements.of(need, portfolio.settings(), firstPlanned);
          if (now != null && !now.equals(statements.put(id, now))) {
            restated.add(id);
            done.put(id, need.hours() - now.remaining() + worked.since(id, now.date()));
            note(id, need, now, worked, remarks);
          }
        });
    LocalDate dated = portfolio.settings().remainingAsOf();
    if (dated != null
        && dated.isAfter(firstPlanned)
        && needs.values().stream().anyMatch(need -> Statements.remainingOf(need) != null)) {
      remarks.add(
          "Remaining as of, %s, lies after the as-of day, so Remaining and Done count as true on "
              + firstPlanned
              + ".",
          dated.toString());
    }
    Endings endings =
        new Endings(portfolio, tasks, past, worked, straddling(asOf), before.waived(), remarks);
    Effort expected =
        effort(
            List.of(),
            planned()
                .filter(slot -> !slot.date().isBefore(countedUntil) && slot.date().isBefore(asOf)));
    needs.forEach(
        (id, need) -> {
          double left = need.hours() - done.getOrDefault(id, 0.0);
          boolean wasToBe =
              earlier.doneHours().getOrDefault(id, 0.0)
                      + before.surplus().getOrDefault(id, 0.0)
                      + expected.since(id, LocalDate.MIN)
                  >= need.hours() - Need.TOLERANCE;
          if (restated.contains(id)
              || Objects.requireNonNull(tasks.get(id.project(), id.task())).isStanding()) {
            endings.waived.remove(id);
          } else if (endings.settle(id, need, left, wasToBe, statements.get(id))) {
            done.put(id, need.hours());
          }
        });
    return new Count(done, statements, restated, endings.waived);
  }

  private Set<NeedId> straddling(LocalDate asOf) {
    Set<NeedId> begun = new HashSet<>();
    Set<NeedId> coming = new HashSet<>();
    planned().forEach(slot -> (slot.date().isBefore(asOf) ? begun : coming).add(slot.need()));
    begun.retainAll(coming);
    return begun;
  }

  private Map<NeedId, Double> carried(Effort worked) {
    Map<NeedId, Double> done = new HashMap<>(earlier.doneHours());
    before.surplus().forEach((id, hours) -> done.merge(id, hours, Double::sum));
    before.waived().entrySet().stream()
        .filter(waived -> needs.containsKey(waived.getKey()))
        .forEach(waived -> done.merge(waived.getKey(), -waived.getValue(), Double::sum));
    Set<NeedId> touched = new HashSet<>(counted.needs());
    touched.addAll(worked.needs());
    for (NeedId id : touched) {
      // A statement already holds whatever happened before its day.
      Statement statement = before.statements().get(id);
      LocalDate since = statement == null ? LocalDate.MIN : statement.date();
      done.merge(id, worked.since(id, since) - counted.since(id, since), Double::sum);
    }
    return done;
  }

  /** Tells of a figure that is older than its date, or younger. */
  private void note(NeedId id, Need need, Statement now, Effort worked, Remarks remarks) {
    Statement last = before.statements().get(id);
    if (last != null && isSameFigure(need, last, now)) {
      if (now.remaining() > 0
          && worked.since(id, last.date()) > worked.since(id, now.date()) + Need.TOLERANCE) {
        remarks.add(
            (need.remaining() == null ? "Done" : "Remaining")
                + " is the same as at the last plan, although work was planned since: %s. Those hours are planned again;"
                + " update or clear the cell, or set Remaining as of to the day on which it was true.",
            Remarks.name(id));
      }
    } else if (now.date().isBefore(countedUntil) && worked.since(id, now.date()) > 0) {
      remarks.add(
          "A new Remaining or Done counts as true on "
              + now.date()
              + ", before the last plan was made, and all work since counts against it: %s."
              + " If it is newer, update Remaining as of.",
          Remarks.name(id));
    }
  }

  private static boolean isSameFigure(Need need, Statement last, Statement now) {
    Double share = need.remaining() == null ? need.done() : null;
    double then = share == null ? now.remaining() : last.hours() * (1 - share);
    return Math.abs(last.remaining() - then) < Need.TOLERANCE;
  }

  private Stream<Slot> planned() {
    return earlier.plan().timetable().stream();
  }

  private Effort effort(List<Actual> opening, Stream<Slot> slots) {
    return Effort.of(PastWork.work(opening, slots), tasks, this::factorThen);
  }

  /**
   * Someone's periods say what held when. Otherwise the earlier plan knows better than today's
   * input.
   */
  private double factorThen(Actual row) {
    Person person = people.get(row.person());
    Double today = person == null ? null : tasks.factor(person, row);
    Map<String, Double> then = earlier.factors().getOrDefault(row.person(), Map.of());
    NeedId id = Effort.needOf(row);
    Need need = needs.get(id);
    return person != null && !person.terms().isEmpty()
        ? Objects.requireNonNullElse(today, 1.0)
        : (need == null ? Stream.of(id.role()) : need.roles().stream())
            .map(then::get)
            .filter(Objects::nonNull)
            .min(Double::compare)
            .orElse(Objects.requireNonNullElse(today, 1.0));
  }
}
