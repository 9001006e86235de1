package p3d.model.grid;

import java.util.Map;
import java.util.Set;

/**
 * What a job inherits from an earlier plan.
 *
 * @param veterans who already holds a seat on the team
 * @param week the week in which the re-plan begins
 * @param begunSteps by person, the fixed steps on this job in that week
 * @param formerTeam who was still to work on it
 * @param formerBookings the bookings that they were to have
 */
public record Past(
    Set<Integer> veterans,
    int week,
    Map<Integer, Integer> begunSteps,
    Set<Integer> formerTeam,
    Set<Size> formerBookings) {

  public static final Past NONE = new Past(Set.of(), -1, Map.of(), Set.of(), Set.of());

  /** A booking without its hours of the day. */
  public record Size(int person, int week, int steps) {}

  /** Returns the steps that already count toward a booking. */
  public int begun(int person, int inWeek) {
    return inWeek == week ? begunSteps.getOrDefault(person, 0) : 0;
  }
}
