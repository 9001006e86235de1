package p3d.reasons;

import java.util.List;

/**
 * Why a project fares as it does.
 *
 * @param standing the rest of a sentence that begins with the project's name
 * @param complete false if the effort ran out before its trials
 */
public record Reason(
    String project, String standing, List<Statement> statements, boolean complete) {}
