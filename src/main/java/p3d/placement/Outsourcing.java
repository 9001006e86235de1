package p3d.placement;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import p3d.graph.NeedNode;
import p3d.graph.TaskGraph;
import p3d.graph.TaskNode;

/**
 * Staffs a need that subcontractors could do: with the firm's own people if they end it in time,
 * and else with as few external hours as that takes.
 */
final class Outsourcing {
  /** How many times longer than the fastest team a cheaper one may take, where no date binds. */
  private static final int PATIENCE = 4;

  private final TaskGraph graph;
  private final TeamFinder finder;
  private final Eligibility eligible;
  private final Split split;

  Outsourcing(TaskGraph graph, TeamFinder finder, Eligibility eligible, Split split) {
    this.graph = graph;
    this.finder = finder;
    this.eligible = eligible;
    this.split = split;
  }

  /** Leaves the work divided in the split, and returns false if no team can do it. */
  boolean staff(
      TaskNode task, int position, int from, int seats, Preferences preferences, int wantedEnd) {
    NeedNode need = task.needs().get(position);
    int week = from / graph.weekSteps();
    boolean hasStaff =
        need.required().isEmpty()
            && need.candidates().stream().anyMatch(person -> !person.terms(week).external());
    List<Integer> staff =
        hasStaff ? team(task, position, from, seats, preferences, week) : List.of();
    if (!staff.isEmpty() && split.end() <= wantedEnd) {
      return true;
    }
    List<Integer> fastest = team(task, position, from, seats, preferences, -1);
    if (fastest.isEmpty()) {
      return !staff.isEmpty() && !team(task, position, from, seats, preferences, week).isEmpty();
    }
    int soonest = split.end();
    int by =
        Math.min(
            graph.lastClock(),
            Math.max(soonest, Math.min(wantedEnd, soonest + PATIENCE * (soonest - from))));
    Comparator<Integer> cheapest =
        Comparator.comparingDouble(
            person -> graph.person(person).externalRate(week) / need.role().rate(person));
    List<Integer> byCost = fastest.stream().sorted(cheapest).toList();
    for (List<Integer> wished :
        List.of(
            Stream.concat(staff.stream(), byCost.stream()).toList(),
            Stream.concat(byCost.stream(), staff.stream()).toList())) {
      List<Integer> team = seated(task, need, wished, seats).stream().sorted(cheapest).toList();
      split.clear();
      team.forEach(
          person ->
              split.add(
                  person,
                  need.role().rate(person),
                  need.required().contains(graph.person(person))));
      if (split.divideSparing(
          task,
          need,
          from,
          by,
          (int)
              team.stream()
                  .filter(person -> graph.person(person).terms(week).external())
                  .count())) {
        return true;
      }
    }
    return !team(task, position, from, seats, preferences, -1).isEmpty();
  }

  /**
   * Divides the work among the team that ends it soonest, and returns its members; none if there is
   * no team.
   */
  private List<Integer> team(
      TaskNode task, int position, int from, int seats, Preferences preferences, int staffWeek) {
    NeedNode need = task.needs().get(position);
    eligible.beginNeed(task, position, preferences, staffWeek);
    return finder.find(task, need, from, seats, eligible, preferences, split)
            && split.divideOrShrink(task, need, from, preferences.heldBack, preferences.wastePrice)
        ? IntStream.range(0, split.size()).mapToObj(split::member).toList()
        : List.of();
  }

  /**
   * Returns those of some people who find a seat in their turn. Only one of them may be a manager.
   */
  private static List<Integer> seated(
      TaskNode task, NeedNode need, List<Integer> wished, int seats) {
    List<Integer> team = new ArrayList<>();
    int left = seats;
    for (int person : wished) {
      boolean veteran = task.past().isVeteran(person);
      if (!team.contains(person)
          && (veteran || left > 0)
          && !(need.role().manages(person) && team.stream().anyMatch(need.role()::manages))) {
        team.add(person);
        left -= veteran ? 0 : 1;
      }
    }
    return team;
  }
}
