/** Plans a portfolio: options, progress, cancellation and the result. Part of the public API. */
@NullMarked
package p3d.planner;

import org.jspecify.annotations.NullMarked;
