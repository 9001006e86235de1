package p3d.thesis;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the published MILP gives. Status and bound speak of the chosen formulation, whose hand-over
 * rule differs from p3d's: a valid plan can be shorter than its optimum.
 *
 * @param status "optimal", "feasible", "impossible" (within the horizon) or "no plan"
 * @param makespanWeeks the last week with work; null without a solution
 * @param lowerBoundWeeks null where none is proven, as always with windows
 * @param flow the sum of priority x finish week, which the model does not minimise
 * @param horizon the weeks in the last model that was solved
 * @param workable whether this solution can be laid out as a timetable; null without a solution, or
 *     where time ran out before that was settled
 * @param workability the same as a sentence, with the first week and cause of a failure
 */
public record ThesisResult(
    String status,
    @Nullable Integer makespanWeeks,
    @Nullable Integer lowerBoundWeeks,
    @Nullable Double flow,
    int horizon,
    double seconds,
    int variables,
    int constraints,
    @Nullable Boolean workable,
    String workability,
    List<String> notes) {

  public ThesisResult {
    notes = List.copyOf(notes);
  }
}
