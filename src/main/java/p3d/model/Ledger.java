package p3d.model;

import java.time.LocalDate;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/**
 * How a plan counted its past, so that a later re-plan can correct it and count nothing twice. p3d
 * makes it; a program only hands it on.
 *
 * @param firstDay the first day that the timetable covers
 * @param opening the timesheet's rows before that day, each with its role
 * @param dayHours the length of the working day, from each date on; never empty
 * @param reported the days whose slots come from the timesheet
 * @param standIns who worked on what by the timesheet alone, and so holds no seat
 * @param statements each need's last Remaining or Done
 * @param surplus the hours done that a plan's {@code doneHours} leave out: those beyond an
 *     estimate, and those of a need that has left the portfolio
 * @param waived the hours that count as done although nobody worked them, because the timesheet
 *     shows a meeting held or a need all but finished
 * @param headStarts the hours that were done before the timetable had any work on their task. They
 *     shorten its Duration, and have earned their part of a Price
 * @param promised each project's P80 date in the first forecast that had it
 */
public record Ledger(
    LocalDate firstDay,
    List<Actual> opening,
    NavigableMap<LocalDate, Double> dayHours,
    Set<Reported> reported,
    Set<StandIn> standIns,
    Map<NeedId, Statement> statements,
    Map<NeedId, Double> surplus,
    Map<NeedId, Double> waived,
    Map<NeedId, Double> headStarts,
    Map<String, LocalDate> promised) {

  /** A person's days in one week, the last included. */
  public record Reported(String person, LocalDate from, LocalDate to) {}

  /** Someone whom no plan had on this work. */
  public record StandIn(String person, NeedId need) {}

  /**
   * What a need's Remaining or Done said.
   *
   * @param date the day at whose start it was true
   * @param hours the estimate then
   */
  public record Statement(LocalDate date, double hours, double remaining) {}

  public Ledger {
    Require.that(!dayHours.isEmpty(), "A ledger must know the length of a working day");
    opening = List.copyOf(opening);
    dayHours = Collections.unmodifiableNavigableMap(new TreeMap<>(dayHours));
    reported = Collections.unmodifiableSet(new LinkedHashSet<>(reported));
    standIns = Collections.unmodifiableSet(new LinkedHashSet<>(standIns));
    statements = Collections.unmodifiableMap(new LinkedHashMap<>(statements));
    surplus = Collections.unmodifiableMap(new LinkedHashMap<>(surplus));
    waived = Collections.unmodifiableMap(new LinkedHashMap<>(waived));
    promised = Collections.unmodifiableMap(new LinkedHashMap<>(promised));
    headStarts = Collections.unmodifiableMap(new LinkedHashMap<>(headStarts));
  }

  /** Takes the defaults for all that is not named. */
  public Ledger(
      LocalDate firstDay,
      List<Actual> opening,
      NavigableMap<LocalDate, Double> dayHours,
      Set<Reported> reported,
      Set<StandIn> standIns,
      Map<NeedId, Statement> statements,
      Map<NeedId, Double> surplus,
      Map<NeedId, Double> waived) {
    this(
        firstDay,
        opening,
        dayHours,
        reported,
        standIns,
        statements,
        surplus,
        waived,
        Map.of(),
        Map.of());
  }

  /** Makes a ledger with no waived hours. */
  public Ledger(
      LocalDate firstDay,
      List<Actual> opening,
      NavigableMap<LocalDate, Double> dayHours,
      Set<Reported> reported,
      Set<StandIn> standIns,
      Map<NeedId, Statement> statements,
      Map<NeedId, Double> surplus) {
    this(firstDay, opening, dayHours, reported, standIns, statements, surplus, Map.of());
  }
}
