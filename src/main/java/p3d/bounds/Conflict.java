package p3d.bounds;

import java.util.List;
import p3d.model.Project;

/**
 * A proof that no plan exists.
 *
 * @param projects those that cannot all be done as asked
 * @param reason a sentence in the planner's terms
 */
public record Conflict(List<Project> projects, String reason) {}
