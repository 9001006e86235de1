package p3d.graph;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import p3d.model.Level;

/** The objective, term by term. The schedule and Timefold's constraints both add these up. */
public final class Costs {

  // The weights of tidiness. A padded hour and a break within a week cost 1.
  public static final int NO_FALLBACK = 50;
  public static final int EMPTY_WEEK = 40;
  public static final int TEAM_MEMBER = 20;
  public static final int PROJECT_MEMBER = 10;
  public static final int INTERRUPTION = 20;
  private static final int MOVED_BOOKING = 30;

  private Costs() {}

  /**
   * Returns whether a level ranks above makespan by default, so that {@link Stakes} give its costs.
   */
  public static boolean isDated(Level level) {
    return level.compareTo(Level.MAKESPAN) < 0;
  }

  /** Returns whether it is one on which leaving a bid out costs something. */
  public static boolean isOfValue(Level level) {
    return level == Level.VALUE_LEFT_OUT || level == Level.TENTATIVE_VALUE || level == Level.MARGIN;
  }

  /** Returns whether it is one on which external hours do. */
  public static boolean isOfHours(Level level) {
    return level == Level.EXTERNAL_COST
        || level == Level.TENTATIVE_EXTERNAL_COST
        || level == Level.MARGIN;
  }

  /** Returns the cost on a level of someone's step on a project. */
  public static long externalStep(
      Level level, TaskGraph graph, ProjectNode project, PersonNode person, int week) {
    return (long)
        Math.ceil(
            person.externalRate(week)
                    * project.stakes().externalShare(level)
                    * ProjectNode.THOUSANDTHS
                    / graph.calendar().stepsPerHour()
                - 1e-6);
  }

  /** Returns that of a task's hours. */
  public static long external(Level level, TaskGraph graph, TaskNode task, Placement placement) {
    long cost = 0;
    for (int at = 0; graph.hasExternals() && isOfHours(level) && at < placement.size(); at++) {
      cost +=
          placement.steps(at)
              * externalStep(
                  level,
                  graph,
                  graph.projectOf(task),
                  graph.person(placement.person(at)),
                  placement.week(at));
    }
    return cost;
  }

  /** Returns those of an objective's levels that results are told by. */
  public static List<Level> downToFlow(List<Level> levels) {
    return levels.stream().filter(level -> level.compareTo(Level.FLOW) <= 0).toList();
  }

  /** A project that must be planned and is not weighs more than any missed deadline. */
  public static long unplanned(TaskGraph graph, ProjectNode project, Placement finish) {
    return finish.isPlaced() || project.optional() ? 0 : graph.lastClock();
  }

  /** Returns the steps by which a task ends after its deadline. */
  public static int overrun(TaskNode task, Placement placement) {
    return Math.max(0, placement.end() - task.deadline());
  }

  /**
   * Returns a project's cost on a level, as far as its finish or its end decides it.
   *
   * @param last the placement of the node {@link ProjectNode#deciding} that level
   */
  public static long byFinish(Level level, TaskGraph graph, ProjectNode project, Placement last) {
    return switch (level) {
      case FLOW -> project.priority() * graph.weeksUntil(project.finish(last));
      case PROMPTNESS -> project.priority() * graph.daysUntil(project.finish(last));
      case MAKESPAN, CHANGES, TIDINESS -> 0;
      default ->
          !last.isPlaced()
              ? project.stakes().leftOut(level)
              : project.stakes().lateWeek(level) * graph.weeksLate(project, project.end(last));
    };
  }

  /** Counts a new manager, and each working day by which the project starts before its Start. */
  public static long changes(TaskGraph graph, ProjectNode project, Placement[] placements) {
    int start = TaskGraph.NEVER;
    for (TaskNode task : project.tasks()) {
      start = Math.min(start, placements[task.index()].start());
    }
    boolean newManager =
        start != TaskGraph.NEVER
            && project.formerManager() != PersonNode.NOBODY
            && project.manager(placements) != project.formerManager();
    return (newManager ? 1L : 0L) + graph.daysUntil(Math.max(0, project.wantedStart() - start));
  }

  /** Counts each person who joins or leaves a task's team. */
  public static long changes(TaskNode task, Placement placement) {
    Past past = task.past();
    if (past.formerTeam().isEmpty() || !placement.isPlaced()) {
      return 0;
    }
    long changes = past.formerTeam().size();
    for (int at = 0; at < placement.size(); at++) {
      changes += placement.joinsAt(at) ? changeByJoining(past, placement.person(at)) : 0;
    }
    return changes;
  }

  /** Returns -1 for someone who stays on a team, and 1 for someone new to it. */
  public static int changeByJoining(Past past, int person) {
    if (past.formerTeam().contains(person)) {
      return -1;
    }
    return past.veterans().contains(person) ? 0 : 1;
  }

  /** Weighs the people on a project, and the weeks inside it that have no work. */
  public static long tidiness(List<Placement> ofProject) {
    BitSet people = new BitSet();
    BitSet weeks = new BitSet();
    for (Placement placement : ofProject) {
      for (int at = 0; at < placement.size(); at++) {
        people.set(placement.person(at));
        weeks.set(placement.week(at));
      }
    }
    int empty = weeks.isEmpty() ? 0 : weeks.length() - weeks.nextSetBit(0) - weeks.cardinality();
    return (long) PROJECT_MEMBER * people.cardinality() + (long) EMPTY_WEEK * empty;
  }

  /** Weighs a task's team, its gaps and its padding. */
  public static long tidiness(TaskGraph graph, TaskNode task, Placement placement) {
    long cost = 0;
    Set<Past.Size> former = task.past().formerBookings();
    for (int at = 0; at < placement.size(); at++) {
      if (placement.joinsAt(at)) {
        cost += TEAM_MEMBER;
      } else if (placement.week(at) > placement.week(at - 1) + 1) {
        cost += INTERRUPTION;
      }
      cost += placement.stretches(at) - 1;
      if (!former.isEmpty()
          && !former.contains(
              new Past.Size(placement.person(at), placement.week(at), placement.steps(at)))) {
        cost += MOVED_BOOKING;
      }
    }
    for (int need = 0; need < task.needs().size() && !task.isMeeting(); need++) {
      double padding = placement.workDone(task, need) - task.needs().get(need).work();
      cost += Math.max(0, (long) (padding / graph.calendar().stepsPerHour()));
    }
    return cost;
  }
}
