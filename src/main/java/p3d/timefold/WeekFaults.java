package p3d.timefold;

import java.util.List;
import p3d.model.grid.Costs;
import p3d.model.grid.Stint;

/** How far one person's bookings in one week break each rule. */
final class WeekFaults {
  private WeekFaults() {}

  static long capacity(List<Booked> bookings) {
    long steps = 0;
    int room = 0;
    for (Booked booked : bookings) {
      steps += booked.stint().steps();
      room = booked.worker().availability().room(booked.stint().week());
    }
    return Math.max(0, steps - room);
  }

  static long tasksPerWeek(List<Booked> bookings) {
    long tasks = 0;
    int places = 0;
    for (Booked booked : bookings) {
      Stint stint = booked.stint();
      tasks += booked.job().past().begun(stint.person(), stint.week()) == 0 ? 1 : 0;
      places = booked.worker().availability().taskPlaces(stint.week());
    }
    return Math.max(0, tasks - places);
  }

  static long oneThingAtATime(List<Booked> bookings) {
    long overlaps = 0;
    for (int first = 0; first < bookings.size(); first++) {
      for (int second = 0; second < first; second++) {
        overlaps += bookings.get(first).stint().overlaps(bookings.get(second).stint()) ? 1 : 0;
      }
    }
    return overlaps;
  }

  static long noFallback(List<Booked> bookings) {
    return bookings.stream().allMatch(booked -> booked.project() == bookings.get(0).project())
        ? Costs.NO_FALLBACK
        : 0;
  }
}
