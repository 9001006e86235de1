package p3d.graph;

import java.util.BitSet;
import java.util.List;
import p3d.model.Limits;
import p3d.model.Person;
import p3d.model.Settings;
import p3d.model.Slot;
import p3d.model.WorkCalendar;

/** When and how much someone can still be booked. People with the same calendar share one. */
public final class Availability {
  private final int weekSteps;
  private final long[] open;
  private final short[] room;
  private final short[] least;
  private final int[] roomBefore = new int[Limits.WEEKS + 1];
  private final int maxTasks;
  private final int begunWeek;
  private final int begunTasks;
  private final int end;
  private final boolean shortBookings;

  /**
   * @param now the clock from which work can be planned
   * @param begun the person's fixed slots in the week of {@code now}
   * @param begunTasks how many bookings of project work those are
   * @param shortBookings whether any task's bookings may be shorter than the usual minimum
   */
  Availability(
      WorkCalendar calendar,
      Settings settings,
      Person person,
      int now,
      List<Slot> begun,
      int begunTasks,
      boolean shortBookings) {
    this.shortBookings = shortBookings;
    this.begunTasks = begunTasks;
    weekSteps = calendar.weekSteps();
    maxTasks = settings.maxTasksPerWeek();
    open = Bits.of(Limits.WEEKS * weekSteps);
    room = new short[Limits.WEEKS];
    least = new short[Limits.WEEKS];
    int minimum = calendar.stepsCovering(settings.minBookingHours());
    for (int week = now / weekSteps; week < Limits.WEEKS; week++) {
      BitSet steps = calendar.openSteps(person, week + 1);
      for (int from = steps.nextSetBit(0);
          from >= 0;
          from = steps.nextSetBit(steps.nextClearBit(from))) {
        Bits.set(
            open,
            Math.max(now, week * weekSteps + from),
            week * weekSteps + steps.nextClearBit(from),
            true);
      }
      room[week] = (short) calendar.capacitySteps(person, week + 1);
      least[week] = (short) Math.max(1, Math.min(minimum, room[week]));
    }
    begunWeek = begun.isEmpty() ? -1 : now / weekSteps;
    end = take(calendar, begun);
  }

  /** Copies one, less some slots of standing work. */
  Availability(Availability whole, WorkCalendar calendar, List<Slot> standing) {
    shortBookings = whole.shortBookings;
    begunTasks = whole.begunTasks;
    weekSteps = whole.weekSteps;
    maxTasks = whole.maxTasks;
    open = whole.open.clone();
    room = whole.room.clone();
    least = whole.least;
    begunWeek = whole.begunWeek;
    end = take(calendar, standing);
  }

  /** Takes some slots off, sums up what is left, and returns its end. */
  private int take(WorkCalendar calendar, List<Slot> slots) {
    for (Slot slot : slots) {
      Bits.set(
          open,
          calendar.clockAt(slot.date(), slot.from()),
          calendar.clockAt(slot.date(), slot.to()),
          false);
      // Past work counts in full, also where it lies outside today's working days and hours.
      int week = calendar.weekOf(slot.date()) - 1;
      room[week] = (short) Math.max(0, room[week] - calendar.stepsCovering(slot.hours()));
    }
    for (int week = 0; week < Limits.WEEKS; week++) {
      room[week] =
          (short) Math.min(room[week], openSteps(week * weekSteps, (week + 1) * weekSteps));
      roomBefore[week + 1] = roomBefore[week] + room[week];
    }
    int last = Limits.WEEKS * weekSteps;
    while (last > 0 && (room[(last - 1) / weekSteps] == 0 || !isOpen(last - 1))) {
      last--;
    }
    return last;
  }

  int weekSteps() {
    return weekSteps;
  }

  /** Returns the clock at the end of the last step that can be booked, or 0 if none can. */
  public int end() {
    return end;
  }

  /**
   * Returns one word of a week's bits for the steps at which the person is present and has no fixed
   * work.
   */
  public long openBits(int week, int word) {
    int first = word * Long.SIZE;
    return Bits.wordAt(open, week * weekSteps + first) & ~Bits.from(weekSteps - first);
  }

  public boolean isOpen(int step) {
    return Bits.get(open, step);
  }

  public int openSteps(int from, int to) {
    return Bits.count(open, from, to);
  }

  /** Returns the capacity that fixed work leaves in a week. */
  public int room(int week) {
    return room[week];
  }

  /** Returns the usual minimum booking in a week. */
  public int least(int week) {
    return least[week];
  }

  /** Returns how many new bookings a week can take. */
  public int taskPlaces(int week) {
    return week == begunWeek ? Math.max(0, maxTasks - begunTasks) : maxTasks;
  }

  /** Returns an upper bound on the steps that can be booked within a stretch of the clock. */
  public int mostSteps(int from, int to) {
    return mostSteps(from, to, BookingLimits.UNLIMITED);
  }

  /** Returns the same for at most so many steps in each week. */
  int mostSteps(int from, int to, int weekly) {
    if (from >= to) {
      return 0;
    }
    int first = from / weekSteps;
    int last = (to - 1) / weekSteps;
    if (first == last) {
      return Math.min(weekly, within(first, from, to));
    }
    return Math.min(weekly, within(first, from, (first + 1) * weekSteps))
        + Math.min(weekly * (last - first - 1), roomBefore[last] - roomBefore[first + 1])
        + Math.min(weekly, within(last, last * weekSteps, to));
  }

  private int within(int week, int from, int to) {
    int steps = Math.min(room[week], openSteps(from, to));
    // A begun booking can be topped up by less than the minimum.
    return steps >= least[week] || week == begunWeek || shortBookings ? steps : 0;
  }
}
