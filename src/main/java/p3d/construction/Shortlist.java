package p3d.construction;

import java.util.function.IntPredicate;
import p3d.graph.NeedNode;
import p3d.graph.Placement;
import p3d.graph.RoleNode;
import p3d.graph.TaskGraph;
import p3d.graph.TaskNode;
import p3d.placement.Split;
import p3d.placement.WorkingSchedule;

/**
 * Chooses the team for someone who falls free: the best of the splits among them and the few who
 * are free next.
 */
final class Shortlist {

  private final TaskGraph graph;
  private final Split split;
  private final Placement.Builder builder;
  private final int[] freeAt;
  private final double leastBooking;
  private final double[] weekShares;

  private final int[] mates;
  private final double[] soonness;
  private int count;

  /** A bit for each mate in the best team. */
  private int chosen;

  private int end;
  private double waste;

  /**
   * @param freeAt by person, the clock at which they can next begin a booking; the dispatcher keeps
   *     it up
   */
  Shortlist(WorkingSchedule schedule, int[] freeAt, int length) {
    this.freeAt = freeAt;
    mates = new int[length];
    soonness = new double[length];
    graph = schedule.graph();
    split = new Split(graph, schedule.occupancy);
    builder = new Placement.Builder(graph.weekSteps());
    leastBooking = Math.max(1, graph.calendar().stepsCovering(graph.settings().minBookingHours()));
    weekShares =
        graph.people().stream()
            .mapToDouble(
                person ->
                    Math.max(1e-3, person.input().weeklyHours() / graph.settings().weekHours()))
            .toArray();
  }

  /**
   * Finds the team for a task with one need, and returns false if none with that person can do it.
   */
  boolean choose(
      TaskNode task,
      int person,
      int clock,
      double latestEnd,
      PriorityRule rule,
      IntPredicate mayJoin) {
    NeedNode need = task.needs().get(0);
    int most =
        need.isForManager()
            ? 1
            : (int)
                Math.min(task.seats(), 1 + need.work() / need.role().rate(person) / leastBooking);
    count = 0;
    if (most > 1) {
      listMates(
          need, person, clock, rule.get(PriorityRule.Weight.SPEED) * need.work() / most, mayJoin);
    }
    double wastePrice = rule.get(PriorityRule.Weight.WASTE_PRICE);
    double least = Double.MAX_VALUE;
    // Large teams come first, since their cost cuts the others' walk short.
    for (int members = (1 << count) - 1; members >= 0; members--) {
      if (Integer.bitCount(members) >= most) {
        continue;
      }
      double meanStart = form(need, person, members, clock);
      double startCost = rule.get(PriorityRule.Weight.START_PRICE) * (meanStart - clock);
      if (meanStart >= 0
          && soonestEnd(need, person, members, clock) + startCost < least
          && split.divide(task, need, clock, least - startCost - 1, 0, wastePrice)) {
        double cost =
            split.cost(wastePrice)
                + startCost
                + rule.get(PriorityRule.Weight.OVERDUE_PRICE)
                    * Math.max(0, split.end() - latestEnd);
        if (cost < least && split.working(0) == person) {
          least = cost;
          chosen = members;
          end = split.end();
          waste = split.waste();
        }
      }
    }
    return least < Double.MAX_VALUE;
  }

  int end() {
    return end;
  }

  double waste() {
    return waste;
  }

  /** Returns the placement of the last choice. */
  Placement placement(TaskNode task, int person, int clock, PriorityRule rule, Placement usual) {
    NeedNode need = task.needs().get(0);
    form(need, person, chosen, clock);
    split.divide(task, need, clock, TaskGraph.NEVER, 0, rule.get(PriorityRule.Weight.WASTE_PRICE));
    builder.clear();
    split.addTo(builder, 0);
    return builder.build(usual);
  }

  private void listMates(NeedNode need, int person, int clock, double work, IntPredicate mayJoin) {
    RoleNode role = need.role();
    double limit =
        clock + graph.weekSteps() + need.work() / (role.rate(person) * weekShares[person]);
    for (int rank = 0, holders = role.holders().size(); rank < holders; rank++) {
      int mate = role.holder(rank);
      if (freeAt[mate] >= limit || mate == person) {
        continue;
      }
      double own = Math.max(clock, freeAt[mate]) + work / (role.rate(mate) * weekShares[mate]);
      if (own < limit && mayJoin.test(mate)) {
        int at = count < mates.length ? count++ : mates.length - 1;
        for (; at > 0 && soonness[at - 1] > own; at--) {
          mates[at] = mates[at - 1];
          soonness[at] = soonness[at - 1];
        }
        mates[at] = mate;
        soonness[at] = own;
        limit = count == mates.length ? soonness[mates.length - 1] : limit;
      }
    }
  }

  /** Puts a team into the split and returns its mean start, or -1 if it has two managers. */
  private double form(NeedNode need, int person, int members, int clock) {
    split.clear();
    split.add(person, need.role().rate(person), false);
    int managers = need.role().manages(person) ? 1 : 0;
    double starts = clock;
    for (int rest = members; rest != 0; rest &= rest - 1) {
      int mate = mates[Integer.numberOfTrailingZeros(rest)];
      split.add(mate, need.role().rate(mate), false);
      managers += need.role().manages(mate) ? 1 : 0;
      starts += Math.max(clock, freeAt[mate]);
    }
    return managers > 1 ? -1 : starts / split.size();
  }

  /** Returns the end if every member worked without a break. */
  private double soonestEnd(NeedNode need, int person, int members, int clock) {
    double pace = need.role().rate(person);
    double work = need.work();
    for (int rest = members; rest != 0; rest &= rest - 1) {
      int mate = mates[Integer.numberOfTrailingZeros(rest)];
      pace += need.role().rate(mate);
      work += need.role().rate(mate) * Math.max(0, freeAt[mate] - clock);
    }
    return clock + work / pace;
  }
}
