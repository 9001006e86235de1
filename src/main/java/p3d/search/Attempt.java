package p3d.search;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleFunction;
import p3d.graph.Schedule;
import p3d.search.timefold.model.Objective;

/**
 * One descent from the best plan so far.
 *
 * @param aim names it in the statistics
 * @param objective for a price on passing a limit
 * @param moves for each worker
 * @param done true once it should end early
 */
public record Attempt(
    String aim,
    Schedule start,
    DoubleFunction<Objective> objective,
    List<Phase> phases,
    double moves,
    BooleanSupplier done) {}
