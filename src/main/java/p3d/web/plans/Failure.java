package p3d.web.plans;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The last search, which found no valid plan.
 *
 * @param nearest the plan that misses deadlines, if there is one
 * @param workbook the version of the workbook that it was for
 */
public record Failure(
    String heading, List<String> reasons, @Nullable Proposal nearest, String workbook) {}
