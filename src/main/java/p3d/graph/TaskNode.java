package p3d.graph;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A task with work left, or a milestone.
 *
 * @param index in an order that keeps every link
 * @param project the index of its project
 * @param needs none for a milestone
 * @param release the first step that its project's start and fixed work allow
 * @param deadline the clock by which it must end, or {@link TaskGraph#NEVER}
 * @param seats how many people may still join its team
 * @param meeting the unbroken steps for which all its people meet, or 0 if it is no meeting
 * @param course whether that begins at a day's first hour
 * @param links to the tasks that it follows
 */
public record TaskNode(
    int index,
    int project,
    String name,
    List<NeedNode> needs,
    int release,
    int deadline,
    int seats,
    int meeting,
    boolean course,
    List<Link> links,
    Past past) {

  public TaskNode withNeeds(List<NeedNode> others) {
    return new TaskNode(
        index, project, name, others, release, deadline, seats, meeting, course, links, past);
  }

  public boolean isMilestone() {
    return needs.isEmpty();
  }

  public boolean isMeeting() {
    return meeting > 0;
  }

  /**
   * Returns the earliest start that its release and its placed predecessors allow, given the
   * placements by index.
   */
  public int ready(Placement[] placements) {
    int ready = release;
    for (int at = 0; at < links.size(); at++) {
      Link link = links.get(at);
      Placement before = placements[link.before()];
      ready = before.isPlaced() ? Math.max(ready, link.ready(before.start(), before.end())) : ready;
    }
    return ready;
  }

  /**
   * Returns the index of the predecessor that sets its ready hour or its end, or -1 if its release
   * does.
   */
  public int lastAwaited(Placement[] placements) {
    int ready = ready(placements);
    for (int at = 0; at < links.size(); at++) {
      Placement before = placements[links.get(at).before()];
      Link link = links.get(at);
      if (link.isToEnd()
          ? link.leastEnd(before.start(), before.end()) >= placements[index].end()
          : link.ready(before.start(), before.end()) == ready) {
        return link.before();
      }
    }
    return -1;
  }

  /** Returns the most work that any team does on a need in a step. */
  public double pace(NeedNode need) {
    double pace = 0;
    for (int at = 0;
        at < Math.min(need.candidates().size(), need.isForManager() ? 1 : mostOnANeed());
        at++) {
      pace += need.role().rate(need.candidates().get(at).index());
    }
    return pace;
  }

  /** Returns the fewest steps that a booking of a person in a week may add. */
  public int least(int need, PersonNode person, int week) {
    return Math.max(
        1,
        needs.get(need).least(person, week, person.availability().least(week))
            - past.begun(person.index(), week));
  }

  /** Returns the most steps that the rules "load" and "duration" let it add. */
  public int most(int need, PersonNode person, int week) {
    return needs.get(need).most(person, week) - past.begun(person.index(), week);
  }

  /** Returns how many people must at least join the team for a need. */
  public int fewestSeats(NeedNode need) {
    for (int at = 0; !past.veterans().isEmpty() && at < need.candidates().size(); at++) {
      if (past.veterans().contains(need.candidates().get(at).index())) {
        return (int)
            need.required().stream().filter(person -> !past.isVeteran(person.index())).count();
      }
    }
    return Math.max(need.required().size(), 1);
  }

  /** Returns whether someone is pinned to another of its needs, which bars them from one. */
  public boolean pinsElsewhere(NeedNode need, PersonNode person) {
    for (int at = 0; at < needs.size(); at++) {
      if (!needs.get(at).equals(need) && needs.get(at).required().contains(person)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns the person whose work in a placement makes them the manager, or {@link
   * PersonNode#NOBODY}.
   */
  public int managerIn(Placement placement) {
    for (int at = placement.size() - 1; at >= 0; at--) {
      if (needs.get(placement.need(at)).role().manages(placement.person(at))) {
        return placement.person(at);
      }
    }
    return PersonNode.NOBODY;
  }

  /** Returns the most people who can work on one of the needs. */
  public int mostOnANeed() {
    int veterans = past.veterans().size();
    return veterans > 0 ? seats + veterans : seats - needs.size() + 1;
  }

  /** Returns all its work, whatever the role. */
  public double work() {
    double work = 0;
    for (int at = 0; at < needs.size(); at++) {
      work += needs.get(at).work();
    }
    return work;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TaskNode task && task.index == index;
  }

  @Override
  public int hashCode() {
    return index;
  }
}
