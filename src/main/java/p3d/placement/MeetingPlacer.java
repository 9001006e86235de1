package p3d.placement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import p3d.graph.Meetings;
import p3d.graph.NeedNode;
import p3d.graph.PersonNode;
import p3d.graph.Placement;
import p3d.graph.TaskGraph;
import p3d.graph.TaskNode;
import p3d.model.Limits;

/** Finds the first hours in which someone is free for each seat of a meeting. */
final class MeetingPlacer {
  private static final int ANY_HOUR = -1;

  private final TaskGraph graph;
  private final WorkingSchedule schedule;
  private final Occupancy occupancy;
  private final int weekSteps;

  MeetingPlacer(WorkingSchedule schedule) {
    this.schedule = schedule;
    graph = schedule.graph();
    occupancy = schedule.occupancy;
    weekSteps = graph.weekSteps();
  }

  /**
   * Adds the bookings to a builder, and returns false if there are no such hours.
   *
   * @param members the only people to use, or null for anyone
   */
  boolean find(
      TaskNode task,
      int from,
      Preferences preferences,
      int manager,
      @Nullable BitSet members,
      Placement.Builder builder) {
    Seating seating = new Seating(task, preferences, manager, members);
    if (seating.seats.size() > task.seats() + task.past().veterans().size()) {
      return false;
    }
    int weeks =
        Math.min(graph.weeksUntil(seating.lastClock), graph.weeksUntil(preferences.notAfter));
    for (int week = from / weekSteps; week < weeks; week++) {
      occupancy.reach(week);
      int start = seating.beginWeek(week) ? Math.max(from, week * weekSteps) : TaskGraph.NEVER;
      for (;
          start < (week + 1) * weekSteps && start + task.meeting() <= seating.lastClock;
          start++) {
        if (Meetings.nextStart(graph, task, start) == start && seating.fill(start)) {
          seating.addTo(builder, start);
          return true;
        }
      }
    }
    return false;
  }

  /** One person's place in the meeting. */
  private static final class Seat {
    final int position;
    final NeedNode need;

    /** Who may take it, the most wanted first, and those of them who have room in the week. */
    final int[] able;

    final int[] withRoom;
    int count;
    int person;

    Seat(int position, NeedNode need, int[] able) {
      this.position = position;
      this.need = need;
      this.able = able;
      withRoom = new int[able.length];
    }
  }

  private final class Seating {
    final TaskNode task;
    final List<Seat> seats = new ArrayList<>();
    final BitSet tried = new BitSet();
    int lastClock = graph.lastClock();

    Seating(TaskNode task, Preferences preferences, int manager, @Nullable BitSet members) {
      this.task = task;
      BitSet colleagues = schedule.people(graph.projectOf(task));
      for (int position = 0; position < task.needs().size(); position++) {
        NeedNode need = task.needs().get(position);
        IntPredicate may =
            person ->
                need.isOpenTo(person)
                    && (members == null || members.get(person))
                    && (manager == PersonNode.NOBODY
                        || person == manager
                        || !need.role().manages(person));
        for (PersonNode person : need.required()) {
          add(position, IntStream.of(person.index()).filter(may).toArray());
        }
        if (need.required().isEmpty()) {
          add(position, byPreference(need, preferences, colleagues).filter(may).toArray());
        }
      }
    }

    private void add(int position, int[] able) {
      seats.add(new Seat(position, task.needs().get(position), able));
      lastClock =
          Math.min(
              lastClock,
              Arrays.stream(able)
                  .map(person -> graph.person(person).availability().end())
                  .max()
                  .orElse(0));
    }

    /** Speed does not count in a meeting, so it goes to those who know the project. */
    private IntStream byPreference(NeedNode need, Preferences preferences, BitSet colleagues) {
      List<PersonNode> all = need.candidates();
      int first = (int) (preferences.rotation * all.size());
      IntPredicate[] ranks = {
        person -> person == preferences.with,
        person ->
            task.past().isVeteran(person)
                || (preferences.loyal && task.past().formerTeam().contains(person)),
        colleagues::get,
        person -> true
      };
      return Arrays.stream(ranks)
          .flatMapToInt(
              rank ->
                  IntStream.range(0, all.size())
                      .map(at -> all.get((first + at) % all.size()).index())
                      .filter(rank))
          .distinct()
          .filter(person -> person != preferences.without || all.size() == 1);
    }

    /** Returns false if those with room in a week cannot fill the seats, whatever the hour. */
    boolean beginWeek(int week) {

      for (Seat seat : seats) {
        seat.count = 0;
        for (int person : seat.able) {
          if (hasRoom(seat, person, week)) {
            seat.withRoom[seat.count++] = person;
          }
        }
        if (seat.count == 0) {
          return false;
        }
      }
      return matchAll(ANY_HOUR);
    }

    /** A meeting of over a day may run into the next week, and one of over a week further. */
    private boolean hasRoom(Seat seat, int person, int week) {
      int room = usable(seat, person, week);
      if (room > 0 && task.meeting() > graph.calendar().daySteps() && week + 1 < Limits.WEEKS) {
        occupancy.reach(week + 1);
        room += usable(seat, person, week + 1);
      }
      return room >= (task.meeting() > weekSteps ? 1 : task.meeting());
    }

    boolean fill(int start) {
      return matchAll(start)
          && seats.stream().filter(seat -> !task.past().isVeteran(seat.person)).count()
              <= task.seats();
    }

    private boolean matchAll(int start) {
      seats.forEach(seat -> seat.person = PersonNode.NOBODY);
      for (Seat seat : seats) {
        tried.clear();
        if (!match(seat, start)) {
          return false;
        }
      }
      return true;
    }

    /**
     * Seats someone, if need be by finding another person for the seat that stands in their way.
     */
    private boolean match(Seat seat, int start) {
      for (int at = 0; at < seat.count; at++) {
        int person = seat.withRoom[at];
        int claim = claim(seat, person);
        if (!tried.get(claim) && (start == ANY_HOUR || isFree(seat, person, start))) {
          tried.set(claim);
          Seat rival = null;
          for (Seat other : seats) {
            rival =
                other.person != PersonNode.NOBODY && claim(other, other.person) == claim
                    ? other
                    : rival;
          }
          if (rival == null || match(rival, start)) {
            seat.person = person;
            return true;
          }
        }
      }
      return false;
    }

    /** Only one manager may attend, so they all claim the same number. */
    private int claim(Seat seat, int person) {
      return seat.need.role().manages(person) && !graph.settings().managersMayHelp()
          ? graph.people().size()
          : person;
    }

    private boolean isFree(Seat seat, int person, int start) {
      int end = start + task.meeting();
      for (int week = start / weekSteps; week * weekSteps < end; week++) {
        int from = Math.max(0, start - week * weekSteps);
        int to = Math.min(weekSteps, end - week * weekSteps);
        occupancy.reach(week);
        if (!occupancy.isFree(person, week, from, to) || usable(seat, person, week) < to - from) {
          return false;
        }
      }
      return true;
    }

    private int usable(Seat seat, int person, int week) {
      return occupancy.usable(seat.need, person, week, 0, task.past().begun(person, week));
    }

    void addTo(Placement.Builder builder, int start) {
      int end = start + task.meeting();
      seats.sort(
          Comparator.<Seat>comparingInt(seat -> seat.position)
              .thenComparingInt(seat -> seat.person));
      for (Seat seat : seats) {
        for (int week = start / weekSteps; week * weekSteps < end; week++) {
          int from = Math.max(0, start - week * weekSteps);
          occupancy.addTo(
              builder,
              seat.person,
              seat.position,
              week,
              from,
              Math.min(weekSteps, end - week * weekSteps) - from);
        }
      }
    }
  }
}
