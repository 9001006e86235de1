package p3d.planner;

/**
 * One round of the local search. The last four figures are those of the best plan so far.
 *
 * @param aim the level that its attempt works on, or "steady"
 * @param round within its phase, from 1
 * @param moves of all workers
 * @param seconds since the search began
 * @param penalty the price of a week past a deadline, or past a makespan that must hold
 * @param cost where it ended, by its own measure, which differs between attempts
 * @param gain by how much that is less than where it began
 */
public record Iteration(
    String aim,
    String phase,
    int round,
    long moves,
    double seconds,
    double penalty,
    double cost,
    double gain,
    double valueLost,
    double lateness,
    int weeks,
    double flow) {}
