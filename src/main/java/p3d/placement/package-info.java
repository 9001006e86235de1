/**
 * Putting one task somewhere: the free hours, the placer and its teams, and the ripple to the tasks
 * that follow.
 */
@NullMarked
package p3d.placement;

import org.jspecify.annotations.NullMarked;
