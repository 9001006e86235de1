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
  private final TaskGraph graph;
  private final Occupancy occupancy;
  private final int weekSteps;
  private final LastWeek last;

  private final int[] people;

  /** By member. They are the best, where a rate changes from week to week. */
  private final double[] rates;

  private boolean ratesVary;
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
    this.graph = graph;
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
    begin(task, need, from);
    if (!collectOffers((int) Math.min(limit / weekSteps + 1, Limits.WEEKS), heldBack, 0)) {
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

  private void begin(TaskNode task, NeedNode current, int from) {
    past = task.past();
    need = current;
    ratesVary = current.role().varies();
    needed = current.safeWork();
    firstWeek = from / weekSteps;
    firstStep = from - firstWeek * weekSteps;
  }

  /**
   * Splits the work so that it ends by a clock, and the last members do as little as they can.
   * Returns false if the team cannot.
   */
  boolean divideSparing(TaskNode task, NeedNode need, int from, int by, int spared) {
    begin(task, need, from);
    int week = (by - 1) / weekSteps;
    if (by <= from || !collectOffers(week + 1, 0, week)) {
      return false;
    }
    loadLastWeek();
    int step = by - week * weekSteps;
    if (step <= tooEarly || workBy(step, size, false) < needed) {
      return false;
    }
    take(step, size, false);
    for (int member = size - 1; member >= size - spared; member--) {
      for (int each = lastWeek; each >= firstWeek; each--) {
        cut(member, each, false);
      }
    }
    trim(false);
    measure();
    return true;
  }

  /** Returns a member, whether or not they get work. */
  int member(int member) {
    return people[member];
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

  /** Collects each week's offers until they suffice, and at least up to some week. */
  private boolean collectOffers(int weeks, int heldBack, int leastWeek) {
    Arrays.fill(totals, 0, size, 0);
    double work = 0;
    for (lastWeek = firstWeek; lastWeek < weeks; lastWeek++) {
      occupancy.reach(lastWeek);
      if (slot(size, lastWeek) > offers.length) {
        offers = Arrays.copyOf(offers, 2 * slot(size, lastWeek));
        steps = new int[offers.length];
      }
      beforeLastWeek = work;
      for (int member = 0; member < size; member++) {
        int offer =
            occupancy.usable(
                Objects.requireNonNull(need),
                people[member],
                lastWeek,
                from(lastWeek),
                past.begun(people[member], lastWeek));
        offers[slot(member, lastWeek)] =
            heldBack > 0 && offer > 0 && totals[member] == 0
                ? Math.max(least(member, lastWeek), offer - heldBack)
                : offer;
      }
      if (Objects.requireNonNull(need).isPaced()) {
        divideShare(need);
      }
      boolean complete = true;
      for (int member = 0; member < size; member++) {
        totals[member] += offers[slot(member, lastWeek)];
        work += offers[slot(member, lastWeek)] * rate(member, lastWeek);
        complete &= totals[member] > 0 || !required[member];
      }
      if (complete && work >= needed && lastWeek >= leastWeek) {
        return true;
      }
    }
    return false;
  }

  /** Cuts the last week's offers to one even share. Pinned people who have had no turn go first. */
  private void divideShare(NeedNode paced) {
    double used = 0;
    for (int turn = 0; turn < 2 * size; turn++) {
      int member = turn % size;
      if ((required[member] && totals[member] == 0) == (turn < size)) {
        PersonNode person = graph.person(people[member]);
        int offer =
            Math.min(offers[slot(member, lastWeek)], paced.shareLeft(person, lastWeek, used));
        offers[slot(member, lastWeek)] = offer < least(member, lastWeek) ? 0 : offer;
        used += (double) offers[slot(member, lastWeek)] / paced.share(person, lastWeek);
      }
    }
  }

  private double rate(int member, int week) {
    return ratesVary
        ? Objects.requireNonNull(need).role().rate(people[member], week)
        : rates[member];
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
    take(high, members, clean);
    trim(clean);
    measure();
    return high;
  }

  /** Gives the members all that they offer, and the first ones their last week up to a step. */
  private void take(int step, int members, boolean clean) {
    excess = workBy(step, members, clean) - needed;
    System.arraycopy(offers, 0, steps, 0, slot(0, lastWeek));
    for (int member = 0; member < size; member++) {
      steps[slot(member, lastWeek)] = member < members ? lastBooking(member, step, clean) : 0;
      totals[member] = 0;
      for (int week = firstWeek; week <= lastWeek; week++) {
        totals[member] += steps[slot(member, week)];
      }
    }
  }

  private double workBy(int step, int members, boolean clean) {
    double work = beforeLastWeek;
    for (int member = 0; member < members; member++) {
      work += lastBooking(member, step, clean) * rate(member, lastWeek);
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
      double rate = rate(member, lastWeek) > 0 ? rate(member, lastWeek) : rates[member];
      slowest = rate < slowest ? rate : slowest;
      if (!required[member] && totals[member] * rates[member] <= excess) {
        for (int week = firstWeek; week <= lastWeek; week++) {
          change(member, week, 0);
        }
      }
    }
    for (int pass = clean ? 0 : 1; pass < 2; pass++) {
      for (int week = lastWeek; week >= firstWeek && excess >= slowest; week--) {
        for (int member = size - 1; member >= 0; member--) {
          if (excess >= rate(member, week)
              && cut(member, week, pass == 0)
              && clean
              && week < lastWeek) {
            widenScrap(member, week);
          }
        }
      }
    }
  }

  private boolean cut(int member, int week, boolean onlyCleanly) {
    int booked = steps[slot(member, week)];
    int spare = (int) Math.min(booked, excess / rate(member, week));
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
        && rate(member, week) == rate(member, lastWeek)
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
    excess -= fewer * rate(member, week);
  }

  private void measure() {
    end = 0;
    waste = excess;
    for (int week = lastWeek; week >= firstWeek; week--) {
      boolean isLast = end == 0;
      for (int member = 0; member < size; member++) {
        int booked = steps[slot(member, week)];
        if (booked > 0) {
          waste += occupancy.stranded(people[member], week, booked) * rate(member, week);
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
