package p3d.placement;

import p3d.graph.NeedNode;
import p3d.graph.Past;
import p3d.graph.PersonNode;
import p3d.graph.RoleNode;
import p3d.graph.TaskGraph;
import p3d.graph.TaskNode;
import p3d.model.Limits;

/**
 * Walks the weeks until some team can have done a need, and picks the smallest one that ends it
 * soonest.
 */
final class TeamFinder {

  /** The work of a whole need, in fixed point. */
  private static final int WHOLE = 1 << 20;

  private final TaskGraph graph;
  private final Occupancy occupancy;
  private final RolePrices prices;
  private final int weekSteps;
  private final int spareLooks;

  /** The people considered: those who must work first. */
  private final int[] candidates;

  private int count;
  private int mustWork;
  private final int[] team;
  private int teamSize;

  // By person.
  private final boolean[] listed;
  private final boolean[] seated;
  private final double[] earlierWork;
  private final double[] work;
  private final int[] offers;

  // By slot of the last week: who is in it, and their work before it and in a step of it, in fixed
  // point.
  private final LastWeek last;
  private final int[] inSlot;
  private final int[] fixedEarlier;
  private final int[] fixedRate;
  private int slots;
  private int managerSlots;

  private Past past = Past.NONE;
  private double needed;
  private double allWork;
  private int seats;
  private int largestTeam;

  TeamFinder(Estimates estimates, Occupancy occupancy) {
    graph = estimates.graph();
    this.occupancy = occupancy;
    prices = estimates.prices();
    spareLooks = estimates.settings().placer().spareLooks();
    weekSteps = graph.weekSteps();
    int people = graph.people().size();
    candidates = new int[people];
    team = new int[people];
    listed = new boolean[people];
    seated = new boolean[people];
    earlierWork = new double[people];
    work = new double[people];
    offers = new int[people];
    last = new LastWeek(graph, occupancy);
    inSlot = new int[people];
    fixedEarlier = new int[people];
    fixedRate = new int[people];
  }

  /** Puts the team into a split, and returns false if there is none. */
  boolean find(
      TaskNode task,
      NeedNode need,
      int from,
      int freeSeats,
      Eligibility eligible,
      Preferences preferences,
      Split split) {
    past = task.past();
    needed = need.safeWork();
    seats = freeSeats;
    largestTeam = preferences.teamSize;
    boolean found =
        listKnown(need, eligible, preferences) && walk(need, from, eligible, preferences);
    split.clear();
    for (int at = 0; found && at < teamSize; at++) {
      split.add(team[at], need.role().rate(team[at]), at < mustWork);
    }
    for (; count > 0; count--) {
      listed[candidates[count - 1]] = false;
    }
    return found;
  }

  /**
   * Lists the people whom a look at the role's free holders could miss. Returns false if a pinned
   * one may not join.
   */
  private boolean listKnown(NeedNode need, Eligibility eligible, Preferences preferences) {
    for (int at = 0; at < need.required().size(); at++) {
      consider(need.required().get(at).index(), eligible);
    }
    if (count < need.required().size()) {
      return false;
    }
    if (count == 0 && seats > 0 && preferences.with != PersonNode.NOBODY) {
      consider(preferences.with, eligible);
    }
    mustWork = count;
    for (int at = 0; at < past.veterans().size(); at++) {
      consider(past.veterans().get(at), eligible);
    }
    if (eligible.manager() != PersonNode.NOBODY) {
      consider(eligible.manager(), eligible);
    }
    for (int at = 0;
        (!need.isOpenToAll() || need.hasLimits())
            && at < Math.min(need.candidates().size(), 2 * spareLooks);
        at++) {
      consider(need.candidates().get(at).index(), eligible);
    }
    return true;
  }

  private boolean walk(NeedNode need, int from, Eligibility eligible, Preferences preferences) {
    RoleNode role = need.role();
    int holders = role.holders().size();
    boolean allListed =
        (need.isForManager() && eligible.manager() != PersonNode.NOBODY)
            || count == need.candidates().size();
    int looks = Math.min(Math.min(seats, largestTeam), 1 + (int) needed) + spareLooks;
    // No team does a paced need in fewer weeks, so it is chosen for all of them.
    int pacedWeeks = need.isPaced() ? (int) Math.ceil(needed / need.mostWorkInAWeek()) : 0;
    int firstRank = (int) (preferences.rotation * holders);
    int weeks = Math.min(Limits.WEEKS, graph.weeksUntil(preferences.notAfter));
    for (int week = from / weekSteps; week < weeks && (count > 0 || !allListed); week++) {
      occupancy.reach(week);
      if (!allListed) {
        look(
            role,
            week,
            0,
            firstRank,
            look(role, week, firstRank, holders, looks, eligible),
            eligible);
      }
      int first = Math.max(0, from - week * weekSteps);
      boolean offered = offer(need, week, first, preferences.heldBack);
      pacedWeeks -= offered ? 1 : 0;
      if (offered && pacedWeeks <= 0 && allWork >= needed && pickSoonest(need, week, first)) {
        return true;
      }
      if (count > mustWork + past.veterans().size() + 2 * looks) {
        dropWeakest(role, mustWork + looks);
      }
    }
    return false;
  }

  private int look(RoleNode role, int week, int from, int to, int most, Eligibility eligible) {
    int looks = most;
    for (int rank = occupancy.nextBookable(role.index(), week, from, to);
        rank < to && looks > 0;
        rank = occupancy.nextBookable(role.index(), week, rank + 1, to)) {
      looks -= consider(role.holder(rank), eligible) ? 1 : 0;
    }
    return looks;
  }

  /** Lists a person as a candidate, and returns false if they may not do the work. */
  private boolean consider(int person, Eligibility eligible) {
    if (!listed[person] && eligible.test(person)) {
      listed[person] = true;
      seated[person] = past.isVeteran(person);
      work[person] = 0;
      candidates[count++] = person;
    }
    return listed[person];
  }

  /** Gives each candidate all that they have free in a week, and returns whether there was any. */
  private boolean offer(NeedNode need, int week, int first, int heldBack) {
    RoleNode role = need.role();
    allWork = 0;
    int any = 0;
    for (int at = 0; at < count; at++) {
      int person = candidates[at];
      int begun = past.begun(person, week);
      int steps = occupancy.usable(need, person, week, first, begun);
      if (heldBack > 0 && steps > 0 && work[person] == 0) {
        steps = Math.max(occupancy.fewest(need, person, week, begun), steps - heldBack);
      }
      offers[person] = steps;
      earlierWork[person] = work[person];
      work[person] += steps * role.rate(person, week);
      allWork += work[person];
      any |= steps;
    }
    return any > 0;
  }

  /**
   * Bisects a week for the first step by which some team suffices, and picks that team. Returns
   * false if none does by its end.
   */
  private boolean pickSoonest(NeedNode need, int week, int first) {
    RoleNode role = need.role();
    if (count == 1 || count == mustWork || need.isPaced()) {
      return pickTeam(role);
    }
    load(need, week, first);
    int size = Math.min(seats + past.veterans().size(), largestTeam);
    if (!maySuffice(weekSteps, size)) {
      return false;
    }
    int low = first;
    int high = weekSteps;
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      boolean enough = maySuffice(middle, size);
      high = enough ? middle : high;
      low = enough ? low : middle;
    }
    // Only pins, seats held from the past, teams of over four and rounding make the first step
    // fail.
    for (int step = high; step <= weekSteps; step++) {
      for (int slot = 0; slot < slots; slot++) {
        work[inSlot[slot]] =
            earlierWork[inSlot[slot]] + role.rate(inSlot[slot], week) * last.booking(slot, step);
      }
      if (pickTeam(role)) {
        return true;
      }
    }
    return false;
  }

  /** Gives a slot to each candidate with any work, the managers first. */
  private void load(NeedNode need, int week, int first) {
    RoleNode role = need.role();
    slots = 0;
    managerSlots = 0;
    for (int at = 0; at < count; at++) {
      int person = candidates[at];
      if (work[person] > 0) {
        inSlot[slots++] = person;
        if (role.manages(person)) {
          inSlot[slots - 1] = inSlot[managerSlots];
          inSlot[managerSlots++] = person;
        }
      }
    }
    double scale = WHOLE / needed;
    for (int slot = 0; slot < slots; slot++) {
      int person = inSlot[slot];
      last.load(
          slot,
          person,
          week,
          first,
          offers[person],
          occupancy.fewest(need, person, week, past.begun(person, week)));
      fixedEarlier[slot] = Math.min(WHOLE, (int) (earlierWork[person] * scale)) + 1;
      fixedRate[slot] = Math.min(WHOLE, (int) (role.rate(person, week) * scale)) + 1;
    }
  }

  /**
   * Returns false only if no team of a size, with one manager at most, has done the need by a step.
   */
  private boolean maySuffice(int step, int size) {
    int first = 0;
    for (int slot = 0; slot < managerSlots; slot++) {
      first = Math.max(first, fixedWork(slot, step));
    }
    // The four largest are kept in order without a branch, as this is the search's innermost loop.
    int second = 0;
    int third = 0;
    int fourth = 0;
    long all = first;
    for (int slot = managerSlots; slot < slots; slot++) {
      int rest = fixedWork(slot, step);
      all += rest;
      fourth = Math.max(fourth, Math.min(third, rest));
      third = Math.max(third, Math.min(second, rest));
      second = Math.max(second, Math.min(first, rest));
      first = Math.max(first, rest);
    }
    long most =
        (long) first
            + (size > 1 ? second : 0)
            + (size > 2 ? third : 0)
            + (long) Math.max(0, size - 3) * fourth;
    return Math.min(all, most) >= WHOLE;
  }

  private int fixedWork(int slot, int step) {
    return fixedEarlier[slot] + fixedRate[slot] * last.booking(slot, step);
  }

  /** Takes those with the most work until they complete the need, and returns whether they do. */
  private boolean pickTeam(RoleNode role) {
    teamSize = 0;
    double sum = 0;
    int seatsLeft = seats;
    boolean hasManager = false;
    for (int at = 0;
        at < count && (at < mustWork || (sum < needed && teamSize < largestTeam));
        at++) {
      int person = at < mustWork ? candidates[at] : bringBestTo(at, role);
      if (work[person] > 0
          && (seatsLeft > 0 || seated[person])
          && !(hasManager && role.manages(person))) {
        team[teamSize++] = person;
        sum += work[person];
        seatsLeft -= seated[person] ? 0 : 1;
        hasManager |= role.manages(person);
      } else if (at < mustWork || work[person] == 0) {
        return false;
      }
    }
    return sum >= needed;
  }

  /**
   * Swaps the best of the candidates from a position on into it. Of those who could each do it all,
   * that is the one least needed elsewhere.
   */
  private int bringBestTo(int position, RoleNode role) {
    int best = position;
    double most = -1;
    for (int at = position; at < count; at++) {
      double own = work[candidates[at]];
      own = own >= needed ? needed + prices.merit(role, candidates[at]) : own;
      if (own > most) {
        most = own;
        best = at;
      }
    }
    int person = candidates[best];
    candidates[best] = candidates[position];
    candidates[position] = person;
    return person;
  }

  private void dropWeakest(RoleNode role, int most) {
    for (int at = mustWork; at < most; at++) {
      bringBestTo(at, role);
    }
    int kept = most;
    for (int at = most; at < count; at++) {
      int person = candidates[at];
      listed[person] = seated[person];
      if (seated[person]) {
        candidates[kept++] = person;
      }
    }
    count = kept;
  }
}
