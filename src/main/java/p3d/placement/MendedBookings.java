package p3d.placement;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import p3d.graph.Bits;
import p3d.graph.NeedNode;
import p3d.graph.Placement;
import p3d.graph.TaskGraph;
import p3d.graph.TaskNode;
import p3d.model.Limits;

/** The bookings of a task that is being mended, while their sizes may still change. */
final class MendedBookings {
  private final TaskGraph graph;
  private final Occupancy occupancy;
  private final int weekSteps;
  private final Placement.Builder builder;
  private final long[] taken;

  /** By need, person and week, as a placement has them. */
  private final List<Part> parts = new ArrayList<>();

  /** One booking, with the limits that the rules and the free hours set. */
  static final class Part {
    final int person;
    final int need;
    final int week;
    final double rate;
    final int first;
    final int fewest;
    private final int most;
    private final NeedNode node;

    /** A bit for each step to take before any other. */
    final long[] wished;

    int steps;

    private Part(
        Occupancy occupancy, TaskNode task, int person, int need, int week, int first, int words) {
      this.person = person;
      this.need = need;
      this.week = week;
      this.first = first;
      NeedNode node = task.needs().get(need);
      int begun = task.past().begun(person, week);
      rate = node.role().rate(person, week);
      this.node = node;
      fewest = occupancy.fewest(node, person, week, begun);
      most = occupancy.usable(node, person, week, first, begun);
      wished = new long[words];
    }

    private long rank() {
      return ((long) need * Limits.PEOPLE + person) * Limits.WEEKS + week;
    }
  }

  MendedBookings(WorkingSchedule schedule) {
    graph = schedule.graph();
    occupancy = schedule.occupancy;
    weekSteps = schedule.graph().weekSteps();
    builder = new Placement.Builder(weekSteps);
    taken = new long[Bits.words(weekSteps)];
  }

  void clear() {
    parts.clear();
  }

  /** Returns an empty booking that starts no sooner than a clock. It counts once it is added. */
  Part open(TaskNode task, int person, int need, int week, int from) {
    occupancy.reach(week);
    return new Part(
        occupancy,
        task,
        person,
        need,
        week,
        Math.max(0, Math.min(weekSteps, from - week * weekSteps)),
        taken.length);
  }

  /**
   * Returns the most steps that a booking can have, beside the others that divide its week's share.
   */
  int most(Part part) {
    if (!part.node.isPaced()) {
      return part.most;
    }
    double used = 0;
    for (Part other : parts) {
      used +=
          other.need == part.need && other.week == part.week && other.person != part.person
              ? (double) other.steps / part.node.share(graph.person(other.person), part.week)
              : 0;
    }
    int most = Math.min(part.most, part.node.shareLeft(graph.person(part.person), part.week, used));
    return most < part.fewest ? 0 : most;
  }

  void add(Part part) {
    int at = parts.size();
    while (at > 0 && parts.get(at - 1).rank() > part.rank()) {
      at--;
    }
    parts.add(at, part);
  }

  @Nullable Part of(int person, int week) {
    for (int at = 0; at < parts.size(); at++) {
      if (parts.get(at).person == person && parts.get(at).week == week) {
        return parts.get(at);
      }
    }
    return null;
  }

  /** Returns how many bookings someone has. */
  int count(int person) {
    int count = 0;
    for (int at = 0; at < parts.size(); at++) {
      count += parts.get(at).person == person && parts.get(at).steps > 0 ? 1 : 0;
    }
    return count;
  }

  double work(int need) {
    double work = 0;
    for (int at = 0; at < parts.size(); at++) {
      work += parts.get(at).need == need ? parts.get(at).steps * parts.get(at).rate : 0;
    }
    return work;
  }

  List<Part> lastFirst() {
    List<Part> sorted = new ArrayList<>(parts);
    sorted.sort((one, other) -> other.week - one.week);
    return sorted;
  }

  /** Returns one word of the bits for the steps that a booking could take. */
  long free(Part part, int word) {
    return occupancy.free(part.person, part.week, word) & Bits.from(part.first - word * Long.SIZE);
  }

  /** Returns the placement, which is {@code usual} itself if they are equal. */
  Placement build(Placement usual) {
    builder.clear();
    for (int at = 0; at < parts.size(); at++) {
      Part part = parts.get(at);
      int left = part.steps;
      for (int word = 0; word < taken.length; word++) {
        taken[word] = Bits.lowest(free(part, word) & part.wished[word], left);
        left -= Long.bitCount(taken[word]);
      }
      for (int word = 0; word < taken.length; word++) {
        long more = Bits.lowest(free(part, word) & ~part.wished[word], left);
        taken[word] |= more;
        left -= Long.bitCount(more);
      }
      if (part.steps > 0) {
        builder.add(part.person, part.need, part.week, taken, 0, 0, part.steps);
      }
    }
    return builder.build(usual);
  }
}
