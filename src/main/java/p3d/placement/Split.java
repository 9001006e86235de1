package p3d.placement;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import p3d.graph.NeedNode;
import p3d.graph.Past;
import p3d.graph.PersonNode;
import p3d.graph.Placement;
import p3d.graph.TaskGraph;
import p3d.graph.TaskNode;
import p3d.model.Limits;

/**
 * Splits a need's work among a given team, so that it ends soonest and wastes little. It books
 * nothing.
 */
public final class Split {
  private final Occupancy occupancy;
  private final int weekSteps;
  private final LastWeek last;

  private final int[] people;
  private final double[] rates;
  private final boolean[] required;
  private final int[] totals;
  private final int[] byIndex;
  private int size;

  /** By member: their largest clean booking in the last week, short of their whole offer. */
  private final int[] mostClean;

  /** By week and member: all that they have free, and what they get. */
  private int[] offers = new int[64];

  private int[] steps = new int[64];

  private Past past = Past.NONE;
  private @Nullable NeedNode need;
  private double needed;
  private int firstWeek;
  private int firstStep;
  private int lastWeek;
  private double beforeLastWeek;

  /** No split ends by this step of the last week. */
  private int tooEarly;

  /** How many of the first members must be in the last week, as pins put one of them there. */
  private int fewestInLastWeek;

  private double excess;
  private double slowest;
  private int end;
  private double waste;

  public Split(TaskGraph graph, Occupancy occupancy) {
    this.occupancy = occupancy;
    weekSteps = graph.weekSteps();
    people = new int[graph.people().size()];
    rates = new double[people.length];
    required = new boolean[people.length];
    totals = new int[people.length];
    mostClean = new int[people.length];
    last = new LastWeek(graph, occupancy);
    byIndex = new int[people.length];
  }

  public void clear() {
    size = 0;
  }

  /** Adds a member. Those added last are the first to be spared. */
  public void add(int person, double rate, boolean mustWork) {
    people[size] = person;
    rates[size] = rate;
    required[size++] = mustWork;
  }

  /**
   * Splits the work, and drops members while that saves enough waste. Returns false if the team
   * cannot do it.
   */
  boolean divideOrShrink(TaskNode task, NeedNode need, int from, int heldBack, double wastePrice) {
    if (!divide(task, need, from, TaskGraph.NEVER, heldBack, wastePrice)) {
      return false;
    }
    while (wastePrice > 0 && isWasteful() && size > 1 && !required[size - 1]) {
      double cost = cost(wastePrice);
      size--;
      if (!divide(task, need, from, cost, heldBack, wastePrice) || cost(wastePrice) >= cost) {
        size++;
        return divide(task, need, from, TaskGraph.NEVER, heldBack, wastePrice);
      }
    }
    return true;
  }

  /** Splits the work, and returns false if the team cannot do it by a clock. */
  public boolean divide(
      TaskNode task, NeedNode need, int from, double limit, int heldBack, double wastePrice) {
    past = task.past();
    this.need = need;
    needed = need.safeWork();
    firstWeek = from / weekSteps;
    firstStep = from - firstWeek * weekSteps;
    if (!collectOffers((int) Math.min(limit / weekSteps + 1, Limits.WEEKS), heldBack)) {
      return false;
    }
    loadLastWeek();
    int stepsAllowed = (int) Math.min(weekSteps, limit - lastWeek * weekSteps);
    if (stepsAllowed <= tooEarly || workBy(stepsAllowed, size, false) < needed) {
      return false;
    }
    tooEarly = share(size, false) - 1;
    if (wastePrice > 0 && isWasteful()) {
      // Clean hours: try whole weeks and usable gaps, then also fewer people in the last week.
      double least = cost(wastePrice);
      int best = 0;
      for (int members = size;
          members >= fewestInLastWeek && isWasteful() && share(members, true) > 0;
          members = lastInLastWeek()) {
        if (cost(wastePrice) < least) {
          least = cost(wastePrice);
          best = members;
        }
      }
      if (best == 0 || cost(wastePrice) > least) {
        share(best == 0 ? size : best, best > 0);
      }
    }
    return true;
  }

  /** Returns the clock at which the work ends. */
  public int end() {
    return end;
  }

  /** Returns the work that is padded, or stranded in scraps of weeks. */
  public double waste() {
    return waste;
  }

  /** Returns whether more is wasted than rounding to whole steps explains. */
  private boolean isWasteful() {
    return waste >= slowest;
  }

  public double cost(double wastePrice) {
    return end + wastePrice * waste;
  }

  public int size() {
    return size;
  }

  /** Returns a member who gets work, or {@link PersonNode#NOBODY}. */
  public int working(int member) {
    return totals[member] > 0 ? people[member] : PersonNode.NOBODY;
  }

  /** Adds the bookings, by person and then by week. */
  public void addTo(Placement.Builder builder, int need) {
    for (int member = 0; member < size; member++) {
      int at = member;
      for (; at > 0 && people[byIndex[at - 1]] > people[member]; at--) {
        byIndex[at] = byIndex[at - 1];
      }
      byIndex[at] = member;
    }
    for (int at = 0; at < size; at++) {
      int member = byIndex[at];
      for (int week = firstWeek; week <= lastWeek; week++) {
        int booked = steps[slot(member, week)];
        if (booked > 0) {
          occupancy.addTo(builder, people[member], need, week, from(week), booked);
        }
      }
    }
  }

  private boolean collectOffers(int weeks, int heldBack) {
    Arrays.fill(totals, 0, size, 0);
    double work = 0;
    for (lastWeek = firstWeek; lastWeek < weeks; lastWeek++) {
      occupancy.reach(lastWeek);
      if (slot(size, lastWeek) > offers.length) {
        offers = Arrays.copyOf(offers, 2 * slot(size, lastWeek));
        steps = new int[offers.length];
      }
      beforeLastWeek = work;
      boolean complete = true;
      for (int member = 0; member < size; member++) {
        int offer =
            occupancy.usable(
                Objects.requireNonNull(need),
                people[member],
                lastWeek,
                from(lastWeek),
                past.begun(people[member], lastWeek));
        if (heldBack > 0 && offer > 0 && totals[member] == 0) {
          offer = Math.max(least(member, lastWeek), offer - heldBack);
        }
        offers[slot(member, lastWeek)] = offer;
        totals[member] += offer;
        work += offer * rates[member];
        complete &= totals[member] > 0 || !required[member];
      }
      if (complete && work >= needed) {
        return true;
      }
    }
    return false;
  }

  private void loadLastWeek() {
    tooEarly = from(lastWeek);
    fewestInLastWeek = 1;
    for (int member = 0; member < size; member++) {
      int person = people[member];
      int offer = offers[slot(member, lastWeek)];
      last.load(member, person, lastWeek, from(lastWeek), offer, least(member, lastWeek));
      int leavingAGap = occupancy.mostLeavingAGap(person, lastWeek);
      mostClean[member] = leavingAGap >= last.least(member) ? leavingAGap : 0;
      if (required[member] && totals[member] == offer) {
        fewestInLastWeek = member + 1;
        mostClean[member] = offer;
        tooEarly =
            Math.max(
                tooEarly,
                occupancy.endOf(person, lastWeek, from(lastWeek), last.least(member)) - 1);
      }
    }
  }

  /**
   * Ends the work at the earliest step, with only the first members in its last week. Returns that
   * step, or 0 with nothing changed if they do not suffice.
   */
  private int share(int members, boolean clean) {
    if (members < size && workBy(weekSteps, members, clean) < needed) {
      return 0;
    }
    int low = tooEarly;
    int high = weekSteps;
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (workBy(middle, members, clean) >= needed) {
        high = middle;
      } else {
        low = middle;
      }
    }
    excess = workBy(high, members, clean) - needed;
    System.arraycopy(offers, 0, steps, 0, slot(0, lastWeek));
    for (int member = 0; member < size; member++) {
      steps[slot(member, lastWeek)] = member < members ? lastBooking(member, high, clean) : 0;
      totals[member] = 0;
      for (int week = firstWeek; week <= lastWeek; week++) {
        totals[member] += steps[slot(member, week)];
      }
    }
    trim(clean);
    measure();
    return high;
  }

  private double workBy(int step, int members, boolean clean) {
    double work = beforeLastWeek;
    for (int member = 0; member < members; member++) {
      work += lastBooking(member, step, clean) * rates[member];
    }
    return work;
  }

  /**
   * Returns a member's largest booking that ends by a step of the last week. A clean one is their
   * whole offer, or leaves a usable gap.
   */
  private int lastBooking(int member, int step, boolean clean) {
    int booked = last.booking(member, step);
    return clean && booked < last.offer(member) ? Math.min(booked, mostClean[member]) : booked;
  }

  /** Takes the excess off: whole members first, then bookings from the last week back. */
  private void trim(boolean clean) {
    slowest = Double.MAX_VALUE;
    for (int member = size - 1; member >= 0; member--) {
      slowest = rates[member] < slowest ? rates[member] : slowest;
      if (!required[member] && totals[member] * rates[member] <= excess) {
        for (int week = firstWeek; week <= lastWeek; week++) {
          change(member, week, 0);
        }
      }
    }
    for (int pass = clean ? 0 : 1; pass < 2; pass++) {
      for (int week = lastWeek; week >= firstWeek && excess >= slowest; week--) {
        for (int member = size - 1; member >= 0; member--) {
          if (excess >= rates[member] && cut(member, week, pass == 0) && clean && week < lastWeek) {
            widenScrap(member, week);
          }
        }
      }
    }
  }

  private boolean cut(int member, int week, boolean onlyCleanly) {
    int booked = steps[slot(member, week)];
    int spare = (int) Math.min(booked, excess / rates[member]);
    if (spare <= 0) {
      return false;
    }
    boolean mayDrop = spare == booked && !(required[member] && booked == totals[member]);
    int kept = mayDrop ? 0 : Math.max(booked - spare, least(member, week));
    if (onlyCleanly && kept > 0 && occupancy.stranded(people[member], week, kept) > 0) {
      return false;
    }
    change(member, week, kept);
    return kept < booked;
  }

  /**
   * Moves more steps, or the whole booking, into the last week, so that the gap that a cut left can
   * take a booking.
   */
  private void widenScrap(int member, int week) {
    int person = people[member];
    int booked = steps[slot(member, week)];
    int inLastWeek = steps[slot(member, lastWeek)];
    int lacking = occupancy.least(person, week) - occupancy.room(person, week) + booked;
    int moved = booked - lacking >= least(member, week) ? lacking : booked;
    if (lacking > 0
        && inLastWeek > 0
        && (moved == booked || occupancy.stranded(person, week, booked - moved) == 0)
        && inLastWeek + moved <= offers[slot(member, lastWeek)]) {
      steps[slot(member, week)] -= moved;
      steps[slot(member, lastWeek)] += moved;
    }
  }

  private void change(int member, int week, int booked) {
    int fewer = steps[slot(member, week)] - booked;
    steps[slot(member, week)] = booked;
    totals[member] -= fewer;
    excess -= fewer * rates[member];
  }

  private void measure() {
    end = 0;
    waste = excess;
    for (int week = lastWeek; week >= firstWeek; week--) {
      boolean isLast = end == 0;
      for (int member = 0; member < size; member++) {
        int booked = steps[slot(member, week)];
        if (booked > 0) {
          waste += occupancy.stranded(people[member], week, booked) * rates[member];
          end =
              isLast
                  ? Math.max(
                      end,
                      week * weekSteps + occupancy.endOf(people[member], week, from(week), booked))
                  : end;
        }
      }
    }
  }

  /** Returns the last member with a booking in the last week, or 0. */
  private int lastInLastWeek() {
    int member = size - 1;
    while (member > 0 && steps[slot(member, lastWeek)] == 0) {
      member--;
    }
    return member;
  }

  private int least(int member, int week) {
    return occupancy.fewest(
        Objects.requireNonNull(need), people[member], week, past.begun(people[member], week));
  }

  private int from(int week) {
    return week == firstWeek ? firstStep : 0;
  }

  private int slot(int member, int week) {
    return (week - firstWeek) * size + member;
  }
}
