/** Parses {@code plan.json} as a stream, so that a large plan needs little memory. */
@NullMarked
package p3d.input.json;

import org.jspecify.annotations.NullMarked;
