/** The problem and its answer, as immutable values. Part of the public API. */
@NullMarked
package p3d.model;

import org.jspecify.annotations.NullMarked;
