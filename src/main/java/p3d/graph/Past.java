package p3d.graph;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What a task inherits from an earlier plan.
 *
 * @param veterans who already holds a seat on the team
 * @param week the week in which the re-plan begins, or -1 if the task has no fixed steps in it
 * @param begunSteps by person, the fixed steps on this task in that week
 * @param formerTeam who was still to work on it
 * @param formerBookings the bookings that they were to have
 */
public record Past(
    List<Integer> veterans,
    int week,
    Map<Integer, Integer> begunSteps,
    Set<Integer> formerTeam,
    Set<Size> formerBookings) {

  public static final Past NONE = new Past(List.of(), -1, Map.of(), Set.of(), Set.of());

  /** A booking without its hours of the day. */
  public record Size(int person, int week, int steps) {}

  public boolean isVeteran(int person) {
    return !veterans.isEmpty() && veterans.contains(person);
  }

  /** Returns the steps that already count toward a booking. */
  public int begun(int person, int inWeek) {
    return inWeek == week ? begunSteps.getOrDefault(person, 0) : 0;
  }
}
