package p3d.placement;

import java.util.Arrays;
import java.util.List;
import p3d.graph.Bits;
import p3d.graph.Meetings;
import p3d.graph.NeedNode;
import p3d.graph.PersonNode;
import p3d.graph.Placement;
import p3d.graph.TaskGraph;
import p3d.graph.TaskNode;
import p3d.model.Limits;
import p3d.placement.MendedBookings.Part;

/**
 * Places a task as it was before, as far as that still fits: it keeps the bookings, makes up what
 * is missing in the earliest free hours of the same people, and gives back what is too much.
 */
final class Mender {
  /** The free people to compare before one joins a team. */
  private static final int RECRUITS_COMPARED = 8;

  private static final int NO_NEED = -1;

  private final TaskGraph graph;
  private final WorkingSchedule schedule;
  private final int weekSteps;
  private final MendedBookings parts;

  /** By person, the position of their need. */
  private final int[] needs;

  private final int[] team;
  private int members;
  private int seats;
  private int manager;
  private int from;

  /** No subcontractor joins in a week that ends by then. */
  private int wantedEnd;

  Mender(WorkingSchedule schedule) {
    this.schedule = schedule;
    graph = schedule.graph();
    weekSteps = graph.weekSteps();
    parts = new MendedBookings(schedule);
    team = new int[graph.people().size()];
    needs = new int[team.length];
    Arrays.fill(needs, NO_NEED);
  }

  /**
   * Returns a placement for a removed task, or {@link Placement#NONE} if the base leads to none.
   */
  Placement mend(TaskNode task, Preferences wanted, int wantedEnd) {
    this.wantedEnd = wantedEnd;
    begin(task, Math.max(schedule.ready(task), wanted.notBefore), wanted.manager);
    for (int at = 0; at < wanted.base.size(); at++) {
      if (wanted.base.person(at) != wanted.without) {
        keep(task, wanted.base, at, wanted.keptUntil, task.isMeeting());
      }
    }
    for (int need = 0; need < task.needs().size(); need++) {
      if (!makeUp(task, need, wanted)) {
        return Placement.NONE;
      }
    }
    Placement usual = schedule.committed(task.index());
    Placement whole = parts.build(usual);
    if (task.isMeeting()) {
      return Meetings.isKept(graph, task, whole) ? whole : Placement.NONE;
    }
    Placement trimmed = wanted.trimmed && trim(task) ? parts.build(usual) : whole;
    return trimmed.end() < schedule.leastEnd(task) ? whole : trimmed;
  }

  /** Returns those of a placement's hours that are free, in bookings that keep the rules. */
  Placement stillFree(TaskNode task, Placement wished, int wantedManager) {
    begin(task, task.release(), wantedManager);
    for (int at = 0; at < wished.size(); at++) {
      keep(task, wished, at, TaskGraph.NEVER, true);
    }
    return parts.build(Placement.NONE);
  }

  private void begin(TaskNode task, int clock, int wantedManager) {
    parts.clear();
    for (; members > 0; members--) {
      needs[team[members - 1]] = NO_NEED;
    }
    from = clock;
    seats = task.seats();
    int tied = schedule.manager(task.project());
    manager = tied == PersonNode.NOBODY ? wantedManager : tied;
  }

  /**
   * @param exactly whether to do without hours that are taken, or to take others of their week
   */
  private void keep(TaskNode task, Placement base, int booking, int until, boolean exactly) {
    if (!join(task, base.person(booking), base.need(booking))) {
      return;
    }
    Part part =
        parts.open(task, base.person(booking), base.need(booking), base.week(booking), from);
    int wished = 0;
    for (int word = 0; word < part.wished.length; word++) {
      part.wished[word] =
          base.bits(booking, word)
              & ~Bits.from(until - part.week * weekSteps - word * Long.SIZE)
              & (exactly ? parts.free(part, word) : -1L);
      wished += Long.bitCount(part.wished[word]);
    }
    if (parts.most(part) > 0 && wished >= (exactly ? part.fewest : 1)) {
      part.steps = Math.min(parts.most(part), Math.max(wished, part.fewest));
      parts.add(part);
    }
  }

  /** Adds hours, week by week, until a need is met. Returns false if it cannot be. */
  private boolean makeUp(TaskNode task, int need, Preferences wanted) {
    for (PersonNode pinned : task.needs().get(need).required()) {
      if (parts.count(pinned.index()) == 0) {
        return false;
      }
    }
    if (missing(task, need) <= 0 || task.isMeeting()) {
      return missing(task, need) <= 0;
    }
    for (int veteran : task.past().veterans()) {
      if (veteran != wanted.without) {
        join(task, veteran, need);
      }
    }
    if (wanted.with != PersonNode.NOBODY) {
      join(task, wanted.with, need);
    }
    for (int week = from / weekSteps; week < Limits.WEEKS; week++) {
      boolean anyoneLeft = useTeam(task, need, week);
      if (missing(task, need) > 0 && (!anyoneLeft || (week + 1) * weekSteps > wanted.recruitFrom)) {
        if (!anyoneLeft) {
          dismissIdle(task, need);
        }
        if (!recruit(task, need, week, wanted) && !anyoneLeft) {
          return false;
        }
      }
      if (missing(task, need) <= 0) {
        return true;
      }
    }
    return false;
  }

  /**
   * Tops bookings up before it begins new ones. Returns false if all of the need's team have left
   * the firm.
   */
  private boolean useTeam(TaskNode task, int need, int week) {
    for (int at = 0; at < members; at++) {
      Part part = needs[team[at]] == need ? parts.of(team[at], week) : null;
      if (part != null) {
        extend(task, part);
      }
    }
    boolean anyoneLeft = false;
    for (int at = 0; at < members; at++) {
      int person = team[at];
      if (needs[person] == need
          && staysInto(person, week)
          && task.needs().get(need).role().endWeek(person) > week) {
        anyoneLeft = true;
        Part part = parts.open(task, person, need, week, from);
        if (parts.most(part) > 0 && parts.of(person, week) == null && extend(task, part)) {
          parts.add(part);
        }
      }
    }
    return anyoneLeft;
  }

  /** Frees the seats of those who never got to work. */
  private void dismissIdle(TaskNode task, int need) {
    for (int at = members - 1; at >= 0; at--) {
      int person = team[at];
      if (needs[person] == need && parts.count(person) == 0) {
        needs[person] = NO_NEED;
        team[at] = team[--members];
        seats += task.past().isVeteran(person) ? 0 : 1;
      }
    }
  }

  /** Takes on whoever can do the most in a week. Returns false if nobody could ever join. */
  private boolean recruit(TaskNode task, int need, int week, Preferences wanted) {
    List<PersonNode> candidates = task.needs().get(need).candidates();
    int count = seats > 0 ? candidates.size() : 0;
    double missing = missing(task, need);
    boolean anyone = false;
    Part best = null;
    double most = 0;
    for (int at = 0, compared = 0; at < count && compared < RECRUITS_COMPARED; at++) {
      int person = candidates.get((at + (int) (wanted.rotation * count)) % count).index();
      if (needs[person] == NO_NEED
          && person != wanted.without
          && staysInto(person, week)
          && mayJoin(task, person, need)
          && !(graph.person(person).terms(week).external()
              && (week + 1L) * weekSteps <= wantedEnd)) {
        anyone = true;
        Part part = parts.open(task, person, need, week, from);
        double work = Math.min(missing, parts.most(part) * part.rate);
        compared += work > 0 ? 1 : 0;
        best = work > most ? part : best;
        most = Math.max(most, work);
      }
    }
    if (best != null && join(task, best.person, need) && extend(task, best)) {
      parts.add(best);
    }
    return anyone;
  }

  /** Returns false if nothing was missing. */
  private boolean extend(TaskNode task, Part part) {
    double missing = missing(task, part.need);
    if (missing > 0) {
      part.steps =
          (int)
              Math.min(
                  parts.most(part),
                  Math.max(part.fewest, part.steps + Math.ceil(missing / part.rate)));
    }
    return missing > 0;
  }

  /** Gives back the last hours that no need requires, and returns whether there were any. */
  private boolean trim(TaskNode task) {
    boolean any = false;
    for (Part part : parts.lastFirst()) {
      int spare = (int) (-missing(task, part.need) / part.rate);
      if (spare > 0) {
        boolean pinned =
            task.needs().get(part.need).required().contains(graph.person(part.person))
                && parts.count(part.person) == 1;
        int left = spare >= part.steps && !pinned ? 0 : Math.max(part.fewest, part.steps - spare);
        any |= left < part.steps;
        part.steps = left;
      }
    }
    return any;
  }

  /** Returns whether someone is on the team for a need, now or already. */
  private boolean join(TaskNode task, int person, int need) {
    if (needs[person] == NO_NEED && mayJoin(task, person, need)) {
      needs[person] = need;
      team[members++] = person;
      seats -= task.past().isVeteran(person) ? 0 : 1;
      manager = task.needs().get(need).role().manages(person) ? person : manager;
    }
    return needs[person] == need;
  }

  private boolean mayJoin(TaskNode task, int person, int position) {
    NeedNode need = task.needs().get(position);
    return need.isOpenTo(person)
        && !task.pinsElsewhere(need, graph.person(person))
        && (seats > 0 || task.past().isVeteran(person))
        && (!need.role().manages(person) || manager == PersonNode.NOBODY || manager == person);
  }

  private boolean staysInto(int person, int week) {
    return graph.person(person).availability().end() > Math.max(from, week * weekSteps);
  }

  private double missing(TaskNode task, int need) {
    return task.needs().get(need).safeWork() - parts.work(need);
  }
}
