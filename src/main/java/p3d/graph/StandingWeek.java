package p3d.graph;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import p3d.model.NeedId;
import p3d.model.Settings;
import p3d.model.Slot;
import p3d.model.WorkCalendar;

/**
 * The hours that people have left in one week while standing work is staffed, and the bookings so
 * far.
 */
final class StandingWeek {
  private final WorkCalendar calendar;
  private final Settings settings;
  private final int week;

  /** By person's name, the steps that the earlier plan gave to project work. */
  private final Map<String, BitSet> former;

  private final Map<PersonNode, Hours> hours = new HashMap<>();

  /** By project and task, each member's steps. */
  private final Map<List<String>, Map<String, Integer>> teams = new HashMap<>();

  private final Map<Seat, BitSet> booked = new LinkedHashMap<>();

  private record Seat(String person, NeedId need) {}

  private static final class Hours {
    final BitSet free = new BitSet();
    int room;
  }

  /**
   * @param fixed the week's standing slots that a re-plan carries
   */
  StandingWeek(
      WorkCalendar calendar, Settings settings, int week, List<Slot> formerWork, List<Slot> fixed) {
    this.calendar = calendar;
    this.settings = settings;
    this.week = week;
    former = stepsByPerson(formerWork);
    fixed.forEach(
        slot ->
            team(slot.need())
                .merge(slot.person(), calendar.stepsCovering(slot.hours()), Integer::sum));
  }

  Map<String, BitSet> stepsByPerson(List<Slot> slots) {
    Map<String, BitSet> steps = new HashMap<>();
    slots.forEach(
        slot ->
            steps
                .computeIfAbsent(slot.person(), name -> new BitSet())
                .set(step(slot.date(), slot.from()), step(slot.date(), slot.to())));
    return steps;
  }

  private int step(LocalDate day, double hour) {
    return calendar.clockAt(day, hour) - week * calendar.weekSteps();
  }

  private Map<String, Integer> team(NeedId need) {
    return teams.computeIfAbsent(List.of(need.project(), need.task()), key -> new HashMap<>());
  }

  private Hours hoursOf(PersonNode person) {
    return hours.computeIfAbsent(
        person,
        key -> {
          Hours own = new Hours();
          int steps = calendar.weekSteps();
          for (int step = 0; step < steps; step++) {
            own.free.set(step, person.availability().isOpen(week * steps + step));
          }
          own.room = person.availability().room(week);
          return own;
        });
  }

  boolean isExternal(PersonNode person) {
    return person.terms(week).external();
  }

  int room(PersonNode person) {
    return hoursOf(person).room;
  }

  private BitSet free(PersonNode person, StandingRow.Part part) {
    BitSet free = new BitSet();
    free.set(step(part.days.first(), 0), step(part.days.last().plusDays(1), 0));
    free.and(hoursOf(person).free);
    return free;
  }

  /** Returns the most steps that someone can add to a part. */
  private int most(StandingRow row, StandingRow.Part part, PersonNode person) {
    Map<String, Integer> team = team(row.id);
    if (room(person) == 0
        || (!team.containsKey(person.name()) && team.size() >= row.task.teamLimit(settings))) {
      return 0;
    }
    int load =
        new BookingLimits(row.task, row.need, settings, calendar).most(person.terms(week))
            - team.getOrDefault(person.name(), 0);
    return Math.max(0, Math.min(Math.min(load, room(person)), free(person, part).cardinality()));
  }

  /** Returns the most work that they can. */
  double offer(StandingRow row, StandingRow.Part part, PersonNode person) {
    return most(row, part, person) * row.need.paceOf(person.terms(week));
  }

  /**
   * Books up to so much of a part's work. It goes at the end of the week, which leaves whole days
   * for the projects, and where the earlier plan had nothing else.
   *
   * @param only the steps to keep to, or null for any
   */
  void book(
      StandingRow row,
      StandingRow.Part part,
      PersonNode person,
      double work,
      @Nullable BitSet only) {
    double pace = row.need.paceOf(person.terms(week));
    int wanted =
        work <= StandingRow.NOISE || pace == 0
            ? 0
            : (int) Math.min(most(row, part, person), Math.ceil((work - StandingRow.NOISE) / pace));
    if (wanted == 0) {
      return;
    }
    BitSet choices = free(person, part);
    if (only != null) {
      choices.and(only);
    }
    BitSet unused = (BitSet) choices.clone();
    unused.andNot(former.getOrDefault(person.name(), new BitSet()));
    BitSet taken = new BitSet();
    for (BitSet steps : List.of(unused, choices)) {
      for (int step = steps.length() - 1;
          step >= 0 && taken.cardinality() < wanted;
          step = steps.previousSetBit(step - 1)) {
        taken.set(step);
      }
    }
    if (!taken.isEmpty()) {
      hoursOf(person).free.andNot(taken);
      hoursOf(person).room -= taken.cardinality();
      team(row.id).merge(person.name(), taken.cardinality(), Integer::sum);
      booked.computeIfAbsent(new Seat(person.name(), row.id), seat -> new BitSet()).or(taken);
      row.count(part, person, taken.cardinality() * pace);
    }
  }

  List<Slot> slots() {
    List<Slot> slots = new ArrayList<>();
    booked.forEach(
        (seat, steps) ->
            Placements.addSlots(
                calendar,
                seat.person(),
                seat.need(),
                steps,
                day -> calendar.dateAt(week * calendar.weekSteps() + day * calendar.daySteps()),
                slots));
    return slots;
  }
}
