/** Why a plan is as it is, or why there is none. */
@NullMarked
package p3d.explain;

import org.jspecify.annotations.NullMarked;
