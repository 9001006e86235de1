/** Writes {@code plan.json}. */
@NullMarked
package p3d.output.json;

import org.jspecify.annotations.NullMarked;
