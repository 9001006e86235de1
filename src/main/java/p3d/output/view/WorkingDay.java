package p3d.output.view;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import p3d.model.Settings;
import p3d.model.Slot;

/** Puts hours into the working day on the wall clock, for formats that need a time of day. */
public final class WorkingDay {
  private static final double USUAL_START = 9;

  private final LocalTime start;

  /** The day begins at 09:00, or as much earlier as it takes to end by midnight. */
  public WorkingDay(Settings settings) {
    double hour = Math.min(USUAL_START, 24 - settings.dayHours());
    start = LocalTime.MIDNIGHT.plusMinutes((long) Math.floor(hour * 60));
  }

  public LocalDateTime at(LocalDate date, double hours) {
    return date.atTime(start).plusMinutes(Math.round(hours * 60));
  }

  public LocalDateTime startOf(Slot slot) {
    return at(slot.date(), slot.from());
  }

  public LocalDateTime endOf(Slot slot) {
    return at(slot.date(), slot.to());
  }
}
