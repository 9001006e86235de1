/** The exact model and the LP bound, on OR-Tools. Internal. */
@NullMarked
package p3d.milp;

import org.jspecify.annotations.NullMarked;
