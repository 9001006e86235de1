package p3d.graph;

import org.jspecify.annotations.Nullable;

/**
 * What the followers of a task wait for.
 *
 * @param node null for a milestone that is settled
 * @param firstStep the start of its fixed work
 * @param clock the end of all that is settled about it
 * @param open whether it has work left, or waits for some
 * @param duration the steps after its start before which it does not end
 */
record Handover(@Nullable TaskNode node, long firstStep, long clock, boolean open, int duration) {
  /** Before any clock, with room for a lag. */
  static final long NO_CLOCK = Long.MIN_VALUE / 2;

  static final Handover NONE = new Handover(null, NO_CLOCK, 0, false, 0);

  boolean hasWork() {
    return node != null && !node.isMilestone();
  }
}
