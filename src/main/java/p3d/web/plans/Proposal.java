package p3d.web.plans;

/**
 * A plan that waits to be accepted or discarded.
 *
 * @param replaces the digest of the plan that was accepted when this one's search began
 */
public record Proposal(HeldPlan plan, String replaces) {}
