package p3d.placement;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import p3d.bounds.TeamCover;
import p3d.graph.NeedNode;
import p3d.graph.PersonNode;
import p3d.graph.Placement;
import p3d.graph.TaskGraph;
import p3d.graph.TaskNode;

/**
 * Places one task into the free hours. What it places keeps every rule but the deadline. It works
 * in its own arrays, and makes no object but the placement that it books, except for a meeting, a
 * mend, or under a limit on the project's team.
 */
public final class Placer {
  private final TaskGraph graph;
  private final WorkingSchedule schedule;
  private final Eligibility eligible;
  private final TeamFinder finder;
  private final Split split;
  private final Estimates estimates;
  private final Outsourcing outsourcing;
  private final MeetingPlacer meetings;
  private final Mender mender;
  private final ProjectTeam team;
  private final Placement.Builder builder;

  public Placer(WorkingSchedule schedule, Estimates estimates) {
    this.schedule = schedule;
    graph = schedule.graph();
    eligible = new Eligibility(graph, estimates.prices());
    finder = new TeamFinder(estimates, schedule.occupancy);
    split = new Split(graph, schedule.occupancy);
    this.estimates = estimates;
    outsourcing = new Outsourcing(graph, finder, eligible, split);
    meetings = new MeetingPlacer(schedule);
    mender = new Mender(schedule);
    team = new ProjectTeam(schedule);
    builder = new Placement.Builder(graph.weekSteps());
  }

  /** Places a removed task whose predecessors are placed, and returns false if it finds no team. */
  public boolean place(TaskNode task, Preferences preferences) {
    Placement usual = schedule.committed(task.index());
    if (task.isMilestone()) {
      int clock = schedule.ready(task);
      schedule.put(task, usual.start() == clock ? usual : Placement.at(clock));
      return graph.projectOf(task).canBeManaged(graph);
    }
    if (preferences.base.isPlaced()) {
      Placement mended = mender.mend(task, preferences, wantedEnd(task, preferences));
      if (mended.end() >= schedule.leastEnd(task)
          && mended.isPlaced()
          && team.allows(task, mended)) {
        schedule.put(task, mended);
        return true;
      }
    }
    boolean found = tryOut(task, preferences) < TaskGraph.NEVER;
    if (found) {
      schedule.put(task, builder.build(usual));
    }
    return found;
  }

  /** Holds for a removed task those of a placement's hours that are free. They may fall short. */
  void reserve(TaskNode task, Placement wished, int manager) {
    Placement held = mender.stillFree(task, wished, manager);
    schedule.put(task, team.allows(task, held) ? held : Placement.NONE);
  }

  /**
   * Returns the clock at which a task with work would end, or {@link TaskGraph#NEVER}. It books
   * nothing.
   */
  public int tryOut(TaskNode task, Preferences preferences) {
    int from = Math.max(schedule.ready(task), preferences.notBefore) + preferences.delay;
    int leastEnd = schedule.leastEnd(task);
    while (leastEnd <= graph.lastClock() && staff(task, from, preferences)) {
      if (builder.end() >= leastEnd) {
        return builder.end();
      }
      // A link binds its end, so it starts later until it keeps that.
      from =
          Math.min(
              leastEnd,
              Math.max(from, builder.start()) + Math.max(1, (leastEnd - builder.end()) / 2));
    }
    return TaskGraph.NEVER;
  }

  private boolean staff(TaskNode task, int from, Preferences preferences) {
    int tied = schedule.manager(task.project());
    int manager = tied == PersonNode.NOBODY ? preferences.manager : tied;
    if (!staff(task, from, preferences, manager, null)) {
      return false;
    }
    if (!graph.projectOf(task).team().binds()) {
      return true;
    }
    Placement wished = builder.build(Placement.NONE);
    if (team.welcomes(task, wished)) {
      return true;
    }
    TeamCover cover = team.nearest(task, wished);
    return cover != null
        && staff(
            task,
            from,
            preferences,
            cover.manager() == PersonNode.NOBODY ? manager : cover.manager(),
            cover);
  }

  private boolean staff(
      TaskNode task, int from, Preferences preferences, int manager, @Nullable TeamCover cover) {
    builder.clear();
    if (task.isMeeting()) {
      return meet(task, from, preferences, manager, cover == null ? null : cover.members());
    }
    eligible.beginTask(task, manager, cover);
    int seatsLeft = task.seats();
    for (int position = 0; position < task.needs().size(); position++) {
      NeedNode need = task.needs().get(position);
      int seats = seatsFor(task, position, seatsLeft);
      if (need.hasExternal()) {
        if (!outsourcing.staff(
            task, position, from, seats, preferences, wantedEnd(task, preferences))) {
          return false;
        }
      } else {
        eligible.beginNeed(task, position, preferences, -1);
        if (!finder.find(task, need, from, seats, eligible, preferences, split)
            || !split.divideOrShrink(
                task, need, from, preferences.heldBack, preferences.wastePrice)) {
          return false;
        }
      }
      split.addTo(builder, position);
      for (int member = 0; position + 1 < task.needs().size() && member < split.size(); member++) {
        int person = split.working(member);
        if (person != PersonNode.NOBODY) {
          eligible.take(person);
          seatsLeft -= task.past().isVeteran(person) ? 0 : 1;
        }
      }
    }
    return true;
  }

  /** A subcontractor attends only where a row has nobody else, or the staff would be too late. */
  private boolean meet(
      TaskNode task, int from, Preferences preferences, int manager, @Nullable BitSet members) {
    if (graph.hasExternals()) {
      BitSet staff = new BitSet();
      for (NeedNode need : task.needs()) {
        List<PersonNode> own =
            need.candidates().stream()
                .filter(person -> !person.terms(from / graph.weekSteps()).external())
                .toList();
        (own.isEmpty() || !need.required().isEmpty() ? need.candidates() : own)
            .forEach(
                person ->
                    staff.set(person.index(), members == null || members.get(person.index())));
      }
      if (meetings.find(task, from, preferences, manager, staff, builder)
          && builder.end() <= wantedEnd(task, preferences)) {
        return true;
      }
      builder.clear();
    }
    return meetings.find(task, from, preferences, manager, members, builder);
  }

  private int wantedEnd(TaskNode task, Preferences preferences) {
    return preferences.wantedEnd == Preferences.BY_DATES
        ? estimates.latestEnd(task.index())
        : preferences.wantedEnd;
  }

  /** Shares the free seats by work, and keeps back those that the later needs cannot do without. */
  private static int seatsFor(TaskNode task, int position, int seatsLeft) {
    if (position == task.needs().size() - 1) {
      return seatsLeft;
    }
    NeedNode need = task.needs().get(position);
    int spare = seatsLeft;
    double work = 0;
    for (int at = position; at < task.needs().size(); at++) {
      spare -= task.fewestSeats(task.needs().get(at));
      work += task.needs().get(at).work();
    }
    return Math.min(
        seatsLeft,
        task.fewestSeats(need) + (int) Math.round(Math.max(0, spare) * need.work() / work));
  }
}
