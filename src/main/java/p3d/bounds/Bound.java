package p3d.bounds;

/**
 * A proof that no valid plan is shorter than so many weeks.
 *
 * @param cause why, in a sentence
 */
public record Bound(int weeks, String cause) {}
