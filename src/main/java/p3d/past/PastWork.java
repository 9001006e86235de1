package p3d.past;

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
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import p3d.model.Actual;
import p3d.model.HalfDay;
import p3d.model.History;
import p3d.model.Ledger;
import p3d.model.Need;
import p3d.model.NeedId;
import p3d.model.Person;
import p3d.model.Portfolio;
import p3d.model.SavedPlan;
import p3d.model.Slot;
import p3d.model.past.Effort;
import p3d.model.past.TaskIndex;
import p3d.model.text.Words;
import p3d.model.time.OwnWeek;

/** What was worked before the as-of day: the earlier timetable, as Actuals and Leave correct it. */
final class PastWork {
  private final Portfolio portfolio;
  private final SavedPlan earlier;
  private final Ledger before;
  private final LocalDate firstDay;
  private final LocalDate asOf;
  private final TimeOff timeOff;
  private final Remarks remarks;
  private final Map<String, Person> people = new HashMap<>();
  private final Map<PersonWeek, Ledger.Reported> reported = new LinkedHashMap<>();
  private final List<Slot> slots = new ArrayList<>();
  private final List<Actual> opening = new ArrayList<>();
  private final Map<NeedId, Double> shortfalls = new HashMap<>();

  PastWork(
      Portfolio portfolio,
      SavedPlan earlier,
      Ledger before,
      LocalDate weekOne,
      LocalDate asOf,
      TaskIndex tasks,
      TimeOff timeOff,
      Remarks remarks) {
    this.portfolio = portfolio;
    this.earlier = earlier;
    this.before = before;
    this.asOf = asOf;
    this.timeOff = timeOff;
    this.remarks = remarks;
    portfolio.people().forEach(person -> people.put(person.name(), person));
    LocalDate firstPlanned = Collections.max(List.of(asOf, portfolio.settings().planStart()));
    firstDay =
        Collections.max(
            List.of(weekOne, Collections.min(List.of(before.firstDay(), firstPlanned))));
    before
        .reported()
        .forEach(days -> reported.put(PersonWeek.of(days.person(), days.from()), days));
    Timesheet timesheet = new Timesheet(portfolio, earlier, before, firstDay, asOf, tasks, remarks);
    before.opening().stream()
        .filter(row -> row.date().isBefore(firstDay))
        .filter(row -> !timesheet.opening.containsKey(PersonWeek.of(row.person(), row.date())))
        .forEach(opening::add);
    timesheet.opening.values().forEach(opening::addAll);
    correct(timesheet.weeks);
  }

  private void correct(Map<PersonWeek, List<Actual>> rows) {
    Map<PersonWeek, List<Slot>> planned =
        earlier.plan().timetable().stream()
            .filter(slot -> slot.date().isBefore(asOf))
            .collect(
                Collectors.groupingBy(
                    slot -> PersonWeek.of(slot.person(), slot.date()),
                    LinkedHashMap::new,
                    Collectors.toList()));
    rows.forEach(
        (week, own) -> {
          if (replace(week, own, planned.getOrDefault(week, List.of()))) {
            planned.remove(week);
          }
        });
    planned.forEach(this::keepLessLeave);
    slots.sort(Slot.BY_TIME);
  }

  /** Returns false if the rows cannot be true. */
  private boolean replace(PersonWeek week, List<Actual> rows, List<Slot> planned) {
    List<LocalDate> days =
        week.monday()
            .datesUntil(week.monday().plusDays(7))
            .filter(day -> !day.isBefore(firstDay) && day.isBefore(asOf))
            .toList();
    WeekLayout layout = new WeekLayout(week.person(), rows, planned);
    if (!layout.fits(days.size())) {
      remarks.warn(
          "Actuals has more hours than the days before the as-of day hold, and is passed over for %s.",
          week.label());
      return false;
    }
    List<LocalDate> atWork = days.stream().filter(day -> isAtWork(week.person(), day)).toList();
    List<Slot> worked =
        layout.isWeekly()
            ? layout.spread(layout.fits(atWork.size()) ? atWork : days, dayHoursOn(week.monday()))
            : layout.byDay();
    slots.addAll(worked);
    planned.forEach(slot -> shortfalls.merge(slot.need(), slot.hours(), Double::sum));
    worked.forEach(slot -> shortfalls.merge(slot.need(), -slot.hours(), Double::sum));
    reported.put(week, new Ledger.Reported(week.person(), days.get(0), days.get(days.size() - 1)));
    if (!Set.copyOf(worked).equals(Set.copyOf(planned))) {
      remarks.add(
          "Actuals replaces the earlier plan's hours of %s.",
          week.label()
              + " ("
              + Words.number(hours(worked))
              + " h for "
              + Words.number(hours(planned))
              + ")");
      noteLayout(week, layout, rows, worked);
    }
    return true;
  }

  private void noteLayout(
      PersonWeek week, WeekLayout layout, List<Actual> rows, List<Slot> worked) {
    if (layout.isWeekly()) {
      remarks.add(
          "Actuals has over 24 h on one date, so the hours are spread over the week for %s.",
          week.label());
    }
    if (rows.stream()
        .anyMatch(row -> Math.abs(4 * row.hours() - Math.rint(4 * row.hours())) > Need.TOLERANCE)) {
      remarks.add("Actuals is rounded to quarter hours for %s.", week.label());
    }
    worked.stream()
        .filter(slot -> timeOff.isAway(slot.person(), slot.date()))
        .forEach(
            slot ->
                remarks.add(
                    "Actuals has work on days of Leave, and it counts: %s.",
                    slot.person() + " on " + slot.date()));
  }

  private boolean isAtWork(String name, LocalDate day) {
    Person person = people.get(name);
    Set<DayOfWeek> days =
        Objects.requireNonNullElse(
            person == null ? null : person.on(day).workDays(), portfolio.settings().workDays());
    return days.contains(day.getDayOfWeek()) && !timeOff.isAway(name, day);
  }

  private void keepLessLeave(PersonWeek week, List<Slot> planned) {
    Ledger.Reported known = reported.get(week);
    double lost = 0;
    for (Slot slot : planned) {
      Set<HalfDay> off =
          known != null && !slot.date().isAfter(known.to())
              ? Set.of()
              : timeOff.halves(slot.person(), slot.date());
      // The halves are those of the day as it was then, in whole quarter hours as the calendar has
      // them.
      double quarters = Math.floor(4 * ownDayHours(slot) + Need.TOLERANCE);
      double from =
          off.contains(HalfDay.MORNING)
              ? Math.max(slot.from(), Math.ceil(quarters / 2) / 4)
              : slot.from();
      double to =
          off.contains(HalfDay.AFTERNOON)
              ? Math.min(slot.to(), Math.floor(quarters / 2) / 4)
              : slot.to();
      if (from < to) {
        slots.add(
            new Slot(
                slot.person(), slot.project(), slot.task(), slot.role(), slot.date(), from, to));
      }
      lost += slot.hours() - Math.max(0, to - from);
    }
    if (lost > 0) {
      remarks.add(
          "Leave says that planned hours were not worked: %s.",
          week.label() + " (" + Words.number(lost) + " h)");
    }
  }

  private double ownDayHours(Slot slot) {
    Person person = people.get(slot.person());
    double usual = portfolio.settings().dayHours();
    double own =
        person == null
            ? usual
            : new OwnWeek(person.on(slot.date()), portfolio.settings())
                .hoursOf(slot.date().getDayOfWeek());
    return own < usual ? own : dayHoursOn(slot.date());
  }

  /** Returns the length of the working day for which a date was planned. */
  private double dayHoursOn(LocalDate date) {
    Map.Entry<LocalDate, Double> since = before.dayHours().floorEntry(date);
    return (since == null ? before.dayHours().firstEntry() : since).getValue();
  }

  /** Returns the first day that the timetable covers. */
  LocalDate firstDay() {
    return firstDay;
  }

  /** Returns the past timetable. */
  List<Slot> slots() {
    return slots;
  }

  /** Returns all that was worked, also before the timetable begins. */
  List<Actual> work() {
    return work(opening, slots.stream());
  }

  static List<Actual> work(List<Actual> opening, Stream<Slot> slots) {
    return Stream.concat(opening.stream(), slots.map(Effort::rowOf)).toList();
  }

  /** Returns the slots that only the earlier plan vouches for, and that no re-plan has counted. */
  Stream<Slot> assumed() {
    History history = earlier.history();
    return slots.stream()
        .filter(slot -> history == null || !slot.date().isBefore(history.asOf()))
        .filter(slot -> !isReported(slot));
  }

  /** Returns the work that a timesheet vouches for, be it today's or an earlier one. */
  List<Actual> reportedWork() {
    return work(opening, slots.stream().filter(this::isReported));
  }

  private boolean isReported(Slot slot) {
    Ledger.Reported known = reported.get(PersonWeek.of(slot.person(), slot.date()));
    return known != null && !slot.date().isAfter(known.to());
  }

  /** Returns whether Actuals has fewer hours on a need than the earlier plan had in its weeks. */
  boolean fallsShort(NeedId need) {
    return shortfalls.getOrDefault(need, 0.0) > Need.TOLERANCE;
  }

  /** Returns the new plan's ledger, whose surplus is settled when the plan is saved. */
  Ledger ledger(DoneHours.Count done) {
    NavigableMap<LocalDate, Double> dayHours = new TreeMap<>(before.dayHours().headMap(asOf));
    if (dayHours.isEmpty() || dayHours.lastEntry().getValue() != portfolio.settings().dayHours()) {
      dayHours.put(asOf, portfolio.settings().dayHours());
    }
    return new Ledger(
        firstDay,
        opening,
        dayHours,
        new LinkedHashSet<>(reported.values()),
        standIns(),
        done.statements(),
        Map.of(),
        done.waived(),
        headStarts(done.hours()),
        before.promised());
  }

  /** A task's head start is settled once the timetable has work on it. */
  private Map<NeedId, Double> headStarts(Map<NeedId, Double> done) {
    Set<List<String>> begun =
        slots.stream()
            .map(slot -> List.of(slot.project(), slot.task()))
            .collect(Collectors.toSet());
    Map<NeedId, Double> all = new LinkedHashMap<>();
    Saving.needs(portfolio)
        .forEach(
            (id, need) ->
                all.put(
                    id,
                    Math.min(
                        need.hours(),
                        (begun.contains(List.of(id.project(), id.task()))
                                ? before.headStarts()
                                : done)
                            .getOrDefault(id, 0.0))));
    all.values().removeIf(hours -> hours <= 0);
    return all;
  }

  /** Someone is a stand-in until a plan gives them that work. */
  private Set<Ledger.StandIn> standIns() {
    if (reported.isEmpty()) {
      return Set.of();
    }
    History history = earlier.history();
    Set<Ledger.StandIn> seated = new HashSet<>();
    for (Slot slot : earlier.plan().timetable()) {
      Ledger.StandIn pair = new Ledger.StandIn(slot.person(), slot.need());
      if (history == null
          || !slot.date().isBefore(history.asOf())
          || !before.standIns().contains(pair)) {
        seated.add(pair);
      }
    }
    return slots.stream()
        .map(slot -> new Ledger.StandIn(slot.person(), slot.need()))
        .filter(pair -> !seated.contains(pair))
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  private static double hours(List<Slot> slots) {
    return slots.stream().mapToDouble(Slot::hours).sum();
  }
}
