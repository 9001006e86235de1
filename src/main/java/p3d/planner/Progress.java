package p3d.planner;

/**
 * Where a search stands.
 *
 * @param seconds since planning began
 * @param makespanWeeks of the best plan so far; 0 while there is none
 */
public record Progress(double seconds, int makespanWeeks, int lowerBoundWeeks) {}
