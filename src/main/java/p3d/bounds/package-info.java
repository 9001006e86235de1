/** What can be proven without a solver: time windows and workload bounds. Internal. */
@NullMarked
package p3d.bounds;

import org.jspecify.annotations.NullMarked;
