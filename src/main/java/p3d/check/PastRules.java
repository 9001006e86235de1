package p3d.check;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import p3d.model.Actual;
import p3d.model.HalfDay;
import p3d.model.History;
import p3d.model.Leave;
import p3d.model.Ledger;
import p3d.model.Ledger.Statement;
import p3d.model.Need;
import p3d.model.NeedId;
import p3d.model.Person;
import p3d.model.Portfolio;
import p3d.model.Project;
import p3d.model.Rule;
import p3d.model.Settings;
import p3d.model.Slot;
import p3d.model.Task;
import p3d.model.text.Words;

/** Holds a saved re-plan's past against what the input says has happened. */
final class PastRules {
  /** The timetable has a week's hours on each need to the nearest quarter. */
  private static final double ROUNDING = 0.125 + Timetable.TOLERANCE;

  private final Portfolio portfolio;
  private final History history;
  private final Ledger ledger;
  private final List<Violation> found;
  private final Map<String, Person> people = new HashMap<>();
  private final Map<List<String>, Task> tasks = new HashMap<>();
  private final Map<Week, LocalDate> reported = new HashMap<>();
  private final List<Slot> past;

  private record Week(String person, LocalDate monday) {
    static Week of(String person, LocalDate day) {
      return new Week(person, day.with(DayOfWeek.MONDAY));
    }
  }

  PastRules(Portfolio portfolio, History history, Ledger ledger, List<Violation> found) {
    this.portfolio = portfolio;
    this.history = history;
    this.ledger = ledger;
    this.found = found;
    portfolio.people().forEach(person -> people.put(person.name(), person));
    ledger.reported().forEach(days -> reported.put(Week.of(days.person(), days.from()), days.to()));
    past = history.fixed().stream().filter(slot -> slot.date().isBefore(history.asOf())).toList();
  }

  void check() {
    for (Project project : portfolio.projects()) {
      for (Task task : project.tasks()) {
        tasks.put(List.of(project.name(), task.name()), task);
        task.needs()
            .forEach(need -> statement(new NeedId(project.name(), task.name(), need.role()), need));
      }
    }
    leave();
    actuals();
    waived();
  }

  /** Hours that nobody worked count only for a meeting that is reported, or if they are slight. */
  private void waived() {
    Set<List<String>> inTimesheet = new HashSet<>();
    ledger.opening().stream()
        .filter(row -> row.hours() > 0)
        .forEach(row -> inTimesheet.add(List.of(row.project(), row.task())));
    past.stream()
        .filter(this::isReported)
        .forEach(slot -> inTimesheet.add(List.of(slot.project(), slot.task())));
    ledger
        .waived()
        .forEach(
            (id, hours) -> {
              List<String> name = List.of(id.project(), id.task());
              Task task = tasks.get(name);
              if (task != null
                  && !(task.together() && inTimesheet.contains(name))
                  && task.needs().stream()
                      .anyMatch(
                          need -> need.role().equals(id.role()) && hours >= need.hours() / 10)) {
                report(
                    String.join(" / ", name)
                        + " counts as finished, but has "
                        + Words.number(hours)
                        + " h of "
                        + id.role()
                        + " work left");
              }
            });
  }

  private boolean isReported(Slot slot) {
    return !slot.date()
        .isAfter(reported.getOrDefault(Week.of(slot.person(), slot.date()), LocalDate.MIN));
  }

  private void statement(NeedId id, Need need) {
    Double stated = Timetable.stated(need);
    if (stated == null) {
      return;
    }
    LocalDate now = Collections.max(List.of(history.asOf(), ledger.firstDay()));
    LocalDate day =
        Collections.min(
            List.of(now, Objects.requireNonNullElse(portfolio.settings().remainingAsOf(), now)));
    Statement counted = ledger.statements().get(id);
    double left = Math.max(0, need.hours() - history.doneHours().getOrDefault(id, 0.0));
    boolean agrees =
        day.equals(now)
            ? Math.abs(left - stated) < Timetable.TOLERANCE
            : counted != null
                && counted.date().equals(day)
                && Math.abs(counted.remaining() - stated) < Timetable.TOLERANCE;
    if (!agrees) {
      report(
          id.project()
              + " / "
              + id.task()
              + " had "
              + Words.number(stated)
              + " h of "
              + id.role()
              + " work left on "
              + day
              + ", which the plan does not count from");
    }
  }

  private void leave() {
    Map<String, List<Leave>> byName =
        portfolio.leave().stream()
            .filter(leave -> leave.reservedHours() == null)
            .collect(
                Collectors.groupingBy(leave -> Objects.requireNonNullElse(leave.person(), "")));
    for (Slot slot : past) {
      Person person = people.get(slot.person());
      List<String> names = new ArrayList<>(List.of("", slot.person()));
      names.addAll(person == null ? List.of() : WorkTime.termsOn(person, slot.date()).groups());
      if (!isReported(slot)
          && names.stream()
              .flatMap(name -> byName.getOrDefault(name, List.of()).stream())
              .anyMatch(leave -> liesIn(slot, leave))) {
        report(Timetable.describe(slot) + " counts as done, but lies in their leave");
      }
    }
  }

  private boolean liesIn(Slot slot, Leave leave) {
    if (slot.date().isBefore(leave.from()) || slot.date().isAfter(leave.to())) {
      return false;
    }
    Map.Entry<LocalDate, Double> then = ledger.dayHours().floorEntry(slot.date());
    double dayHours = (then == null ? ledger.dayHours().firstEntry() : then).getValue();
    Person person = people.get(slot.person());
    Settings settings = portfolio.settings();
    double own =
        person == null
            ? settings.dayHours()
            : WorkTime.lengthOf(
                slot.date().getDayOfWeek(), WorkTime.termsOn(person, slot.date()), settings);
    dayHours = own < settings.dayHours() ? own : dayHours;
    double noon = Math.floor(4 * dayHours + Timetable.TOLERANCE) / 8;
    return leave.halfDay() == null
        || (leave.halfDay() == HalfDay.MORNING ? slot.from() < noon : slot.to() > noon);
  }

  /** Compares the people and tasks that the input has; only the earlier plan knew the others. */
  private void actuals() {
    Map<Week, Map<List<String>, Double>> rows = new LinkedHashMap<>();
    for (Actual row : portfolio.actuals()) {
      if (people.containsKey(row.person()) && isPast(row.date())) {
        rows.computeIfAbsent(Week.of(row.person(), row.date()), week -> new LinkedHashMap<>())
            .merge(List.of(row.project(), row.task()), row.hours(), Double::sum);
      }
    }
    Map<Week, List<Slot>> slots =
        past.stream().collect(Collectors.groupingBy(slot -> Week.of(slot.person(), slot.date())));
    rows.forEach(
        (week, hours) -> {
          long days =
              week.monday().datesUntil(week.monday().plusDays(7)).filter(this::isPast).count();
          // A re-plan passes over hours that cannot have been worked.
          if (hours.values().stream().mapToDouble(Double::doubleValue).sum() <= 24.0 * days) {
            compare(week, hours, slots.getOrDefault(week, List.of()));
          }
        });
  }

  private void compare(Week week, Map<List<String>, Double> rows, List<Slot> slots) {
    Map<List<String>, Double> worked = new LinkedHashMap<>();
    slots.forEach(
        slot ->
            worked.merge(List.of(slot.project(), slot.task()), Timetable.hours(slot), Double::sum));
    Set<List<String>> all = new LinkedHashSet<>(rows.keySet());
    all.addAll(worked.keySet());
    for (List<String> id : all) {
      Task task = tasks.get(id);
      double stated = rows.getOrDefault(id, 0.0);
      double counted = worked.getOrDefault(id, 0.0);
      if (task != null
          && !task.needs().isEmpty()
          && Math.abs(stated - counted) > ROUNDING * task.needs().size()) {
        report(
            week.person()
                + " has "
                + Words.number(counted)
                + " h on "
                + String.join(" / ", id)
                + " in the week of "
                + week.monday()
                + ", but Actuals has "
                + Words.number(stated));
      }
    }
  }

  private boolean isPast(LocalDate day) {
    return !day.isBefore(ledger.firstDay()) && day.isBefore(history.asOf());
  }

  private void report(String message) {
    found.add(new Violation(Rule.PAST, message));
  }
}
