/** Why a project ends when it does, and what a bid costs, from a plan in hand. Internal. */
@NullMarked
package p3d.reasons;

import org.jspecify.annotations.NullMarked;
