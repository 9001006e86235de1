package p3d.search;

import java.util.List;
import java.util.function.BooleanSupplier;
import p3d.graph.Schedule;
import p3d.search.timefold.model.Objective;

/**
 * One descent from a schedule.
 *
 * @param aim names it in the statistics
 * @param moves for each worker
 * @param done true once it should end early
 */
public record Attempt(
    String aim,
    Schedule start,
    Objectives objective,
    List<Phase> phases,
    double moves,
    BooleanSupplier done) {
  /** Gives each round its objective. */
  public interface Objectives {
    /**
     * Returns that of one round.
     *
     * @param penalty the price on passing a limit
     * @param progress from 0, while plans are being built, to 1 at the attempt's end
     */
    Objective at(double penalty, double progress);
  }
}
